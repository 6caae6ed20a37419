//! The window's end of the connection: the settings as they are edited, and the worker that uses them.

mod channels;
mod connect;
mod line;
mod status;
mod traffic;

use std::time::Duration;

pub use connect::ConnectPage;

use crate::daq::simulator::Simulator;
use crate::daq::{Readings, Settings, Station, Status, Worker};
use crate::text::Lang;
use crate::thermocouple::check::Zero;
use crate::thermocouple::{History, Rules, Run, Stability, ThermocoupleType};

/// During a cut the simulator keeps only this share of its speed-up. A cut lasts seconds, and would otherwise be over
/// before it was seen.
const SPEED_UP_SHARE_WHILE_CUTTING: f64 = 0.03;

/// While an instrument is connected, the window is redrawn this often.
pub const REFRESH_INTERVAL: Duration = Duration::from_millis(125);

/// The purpose says what an instrument measures.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// It reads a reference thermocouple, a tool-work pair, and perhaps the cold junction.
    Thermocouple,
    /// It reads only a spindle load, on the channel that is otherwise the pair's.
    Load,
}

/// An instrument is a workspace's source of live readings, real or simulated.
pub struct Instrument {
    purpose: Purpose,
    /// The settings as the user has edited them. They take effect at the next `connect`.
    pub settings: Settings,
    pub station: Station,
    pub simulator: Simulator,
    /// How many times faster than real time the user wants the simulator to run.
    pub speed_up: f64,
    running: Option<RunningWorker>,
}

/// A running worker is kept with what it was started on, to tell when it is out of date.
struct RunningWorker {
    worker: Worker,
    settings: Settings,
    sensors: Sensors,
}

/// The sensors are the part of a run's setup that a worker reads only when it opens the port.
#[derive(PartialEq)]
struct Sensors {
    reference: ThermocoupleType,
    cold_is_measured: bool,
}

/// A snapshot is a copy of what the views show of the live state, so that drawing never holds up the worker.
pub struct Snapshot {
    pub status: Status,
    pub simulated: bool,
    /// The latest readings of the channels.
    pub latest: Option<Readings>,
    /// The number of lines and replies that made no sense.
    pub rejected: usize,
    pub history: History,
    pub zero: Option<Zero>,
    pub stability: Option<Stability>,
    pub rules: Rules,
    pub recording: bool,
    pub run: Run,
}

impl Instrument {
    /// Makes an instrument that is not connected yet.
    pub fn new(settings: Settings, rules: Rules, purpose: Purpose) -> Self {
        let station = Station::default();
        station.live().recorder.rules = rules;

        let simulator = Simulator::default();
        let speed_up = simulator.bench().speed;

        Self {
            purpose,
            settings,
            station,
            simulator,
            speed_up,
            running: None,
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

    /// Says whether a worker is reading the instrument, or trying to.
    pub fn is_connected(&self) -> bool {
        self.running.is_some()
    }

    /// Says whether the worker reads this window's own simulator, which the user can then steer.
    pub fn is_simulator(&self) -> bool {
        self.running
            .as_ref()
            .is_some_and(|running| running.settings.simulated)
    }

    /// Says whether the user has edited the settings since the worker started.
    pub fn has_unapplied_settings(&self) -> bool {
        self.running
            .as_ref()
            .is_some_and(|running| running.settings != self.settings)
    }

    pub fn can_connect(&self) -> bool {
        self.settings.simulated || !self.settings.port.trim().is_empty()
    }

    /// Starts reading with the edited settings, in place of any earlier connection.
    pub fn connect(&mut self) {
        // The worker always reads a reference too, so a load meter's one channel stands in for it.
        if self.purpose == Purpose::Load {
            self.settings.reference = self.settings.pair;
        }
        self.start_worker(self.settings.clone());
    }

    pub fn disconnect(&mut self) {
        self.running = None;
        self.station.live().pause(Status::Off);
    }

    /// Restarts the worker if the reference's type or the measuring of the cold junction was changed, and keeps the
    /// simulator at the right speed. Call it in every frame.
    pub fn follow_setup(&mut self) {
        if let Some(running) = &self.running
            && running.sensors != self.sensors()
        {
            self.start_worker(running.settings.clone());
        }

        let mut bench = self.simulator.bench();
        bench.speed = if bench.is_cutting() {
            self.cutting_speed_up()
        } else {
            self.speed_up
        };
    }

    fn cutting_speed_up(&self) -> f64 {
        (SPEED_UP_SHARE_WHILE_CUTTING * self.speed_up).max(1.0)
    }

    /// Starts a cut on the simulator that settles at this temperature, in °C.
    pub fn start_simulated_cut(&self, celsius: f64) {
        let mut bench = self.simulator.bench();
        bench.speed = self.cutting_speed_up();
        bench.start_cut(celsius);
    }

    /// Describes the instrument for the calibration certificate.
    pub fn description(&self, lang: Lang) -> String {
        if self.settings.simulated {
            return lang.t("daq-simulator").to_owned();
        }
        let protocol = lang.of("protocol", self.settings.protocol.id());
        format!("{protocol}, {}", self.settings.port)
    }

    fn sensors(&self) -> Sensors {
        let live = self.station.live();
        let setup = &live.run().setup;
        Sensors {
            reference: setup.reference,
            cold_is_measured: setup.cold_is_measured,
        }
    }

    fn start_worker(&mut self, settings: Settings) {
        let earlier = self.running.take().map(|running| running.worker);
        let sensors = self.sensors();
        let worker = Worker::start(
            settings.clone(),
            self.station.clone(),
            self.simulator.clone(),
            earlier,
        );

        // Readings made with other settings would mislead the checks. Only a run's own history is kept.
        let mut live = self.station.live();
        live.rejected = 0;
        live.zero = None;
        if live.journal.is_none() && live.run().points.is_empty() {
            live.history = History::default();
        }

        self.running = Some(RunningWorker {
            worker,
            settings,
            sensors,
        });
    }
}
