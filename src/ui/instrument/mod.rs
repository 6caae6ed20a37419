//! The window's end of the connection: the settings as they are edited, and the worker that uses them.

mod connect;
mod line;
mod status;

pub use connect::ConnectPage;

use crate::daq::simulator::{Activity, Simulator};
use crate::daq::{Reading, Settings, Station, Status, Worker};
use crate::text::Lang;
use crate::thermocouple::check::Zero;
use crate::thermocouple::{History, Kind, Rules, Run, Stability};

/// Of the simulator's speed-up. A cut lasts seconds, and would be over before it was seen.
const SHARE_WHILE_CUTTING: f64 = 0.03;

pub const REFRESH: std::time::Duration = std::time::Duration::from_millis(125);

#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Thermocouple,
    /// One channel only, which takes the pair's place.
    Load,
}

pub struct Instrument {
    purpose: Purpose,
    pub settings: Settings,
    pub station: Station,
    pub simulator: Simulator,
    /// The simulator's.
    pub speed_up: f64,
    /// With what it was started on: the settings, the reference, and whether the cold junction is measured.
    worker: Option<(Worker, Settings, (Kind, bool))>,
}

/// A copy of what the views show, so that drawing never holds up the worker.
pub struct Snapshot {
    pub status: Status,
    pub simulated: bool,
    pub latest: Option<[Reading; 3]>,
    pub rejected: usize,
    pub history: History,
    pub zero: Option<Zero>,
    pub stability: Option<Stability>,
    pub rules: Rules,
    pub recording: bool,
    pub run: Run,
}

impl Instrument {
    pub fn new(settings: Settings, rules: Rules, purpose: Purpose) -> Self {
        let (station, simulator) = (Station::default(), Simulator::default());
        station.live().recorder.rules = rules;
        let speed_up = simulator.bench().speed;
        Self {
            purpose,
            settings,
            station,
            simulator,
            speed_up,
            worker: None,
        }
    }

    pub fn snapshot(&self) -> Snapshot {
        let live = self.station.live();
        Snapshot {
            status: live.status.clone(),
            simulated: live.simulated,
            latest: live.latest,
            rejected: live.rejected,
            history: live.history.clone(),
            zero: live.zero,
            stability: live.recorder.stability(),
            rules: live.recorder.rules,
            recording: live.recording,
            run: live.run().clone(),
        }
    }

    pub fn is_on(&self) -> bool {
        self.worker.is_some()
    }

    /// Whether it reads the simulator of this window, which the user can then steer.
    pub fn is_simulator(&self) -> bool {
        self.worker
            .as_ref()
            .is_some_and(|(_, settings, _)| settings.simulated)
    }

    pub fn has_unapplied_settings(&self) -> bool {
        self.worker
            .as_ref()
            .is_some_and(|(_, settings, _)| *settings != self.settings)
    }

    pub fn can_connect(&self) -> bool {
        self.settings.simulated || !self.settings.port.trim().is_empty()
    }

    pub fn connect(&mut self) {
        if self.purpose == Purpose::Load {
            self.settings.reference = self.settings.pair;
        }
        self.start(self.settings.clone());
    }

    pub fn disconnect(&mut self) {
        self.worker = None;
        self.station.live().pause(Status::Off);
    }

    /// The worker must start anew when the reference or the cold junction is changed.
    pub fn follow_setup(&mut self) {
        if let Some((_, settings, _)) = self
            .worker
            .as_ref()
            .filter(|(.., setup)| *setup != self.setup())
        {
            self.start(settings.clone());
        }
        let mut bench = self.simulator.bench();
        let is_cutting = matches!(bench.activity, Activity::Cutting(..));
        bench.speed = if is_cutting {
            self.cutting_speed_up()
        } else {
            self.speed_up
        };
    }

    fn cutting_speed_up(&self) -> f64 {
        (SHARE_WHILE_CUTTING * self.speed_up).max(1.0)
    }

    pub fn start_simulated_cut(&self, celsius: f64) {
        let mut bench = self.simulator.bench();
        bench.speed = self.cutting_speed_up();
        bench.start_cut(celsius);
    }

    /// For the certificate.
    pub fn description(&self, lang: Lang) -> String {
        let protocol = lang.of("protocol", self.settings.protocol.id());
        if self.settings.simulated {
            lang.t("daq-simulator").to_owned()
        } else {
            format!("{protocol}, {}", self.settings.port)
        }
    }

    fn setup(&self) -> (Kind, bool) {
        let live = self.station.live();
        (
            live.run().setup.reference,
            live.run().setup.cold_is_measured,
        )
    }

    fn start(&mut self, settings: Settings) {
        let (earlier, setup) = (self.worker.take().map(|(worker, ..)| worker), self.setup());
        let worker = Worker::start(
            settings.clone(),
            self.station.clone(),
            self.simulator.clone(),
            earlier,
        );
        let mut live = self.station.live();
        (live.rejected, live.zero) = (0, None);
        // What other settings gave would mislead the checks. A run's own record is kept.
        if live.journal.is_none() && live.run().points.is_empty() {
            live.history = History::default();
        }
        self.worker = Some((worker, settings, setup));
    }
}
