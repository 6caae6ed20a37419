//! The thread that owns the port. Whatever goes wrong, it says so and tries again.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::JoinHandle;
use std::time::Duration;

use super::simulator::Simulator;
use super::{
    Channel, Connection, Fault, Link, Port, Reading, Sample, SerialLink, Settings, Station, Status,
    Trouble, Unit, Wanted, ports,
};
use crate::thermocouple::{OutOfRange, Setup};

const RETRY: Duration = Duration::from_millis(400);

/// Dropping it stops the thread.
pub struct Worker {
    stop: Arc<AtomicBool>,
    thread: Option<JoinHandle<()>>,
}

impl Worker {
    /// It waits for the `earlier` one to let go of the port.
    pub fn start(
        settings: Settings,
        station: Station,
        simulator: Simulator,
        earlier: Option<Self>,
    ) -> Self {
        let (stop, earlier) = (
            Arc::new(AtomicBool::new(false)),
            earlier.and_then(|mut worker| worker.thread.take()),
        );
        station.live().pause(Status::Connecting);
        let mut task = Task {
            path: settings.port.trim().to_owned(),
            adapter: None,
            settings,
            station,
            simulator,
            stop: stop.clone(),
        };
        let thread = std::thread::spawn(move || {
            earlier.into_iter().for_each(|thread| _ = thread.join());
            task.run();
        });
        Self {
            stop,
            thread: Some(thread),
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.stop.store(true, Ordering::Relaxed);
        self.thread
            .iter()
            .for_each(|thread| thread.thread().unpark());
    }
}

struct Task {
    settings: Settings,
    station: Station,
    simulator: Simulator,
    stop: Arc<AtomicBool>,
    path: String,
    /// The port as it was listed when it last opened.
    adapter: Option<Port>,
}

/// The new name of an adapter that was plugged in again. Any doubt, and it is left to the user.
pub(super) fn renamed(adapter: &Port, listed: &[Port]) -> Option<String> {
    let same: Vec<&Port> = listed
        .iter()
        .filter(|port| port.identity.is_some() && port.identity == adapter.identity)
        .collect();
    if let [only] = same[..] {
        Some(only.path.clone())
    } else {
        None
    }
}

impl Task {
    fn is_stopped(&self) -> bool {
        self.stop.load(Ordering::Relaxed)
    }

    fn run(&mut self) {
        let mut was_unplugged = false;
        while !self.is_stopped() {
            let setup = self.station.live().run().setup.clone();
            let trouble = self
                .open(&setup)
                .map_or_else(|trouble| trouble, |link| self.read(link, &setup));
            was_unplugged =
                trouble == Trouble::Unplugged || (was_unplugged && trouble == Trouble::NoPort);
            self.report(if was_unplugged {
                Trouble::Unplugged
            } else {
                trouble
            });
        }
    }

    fn report(&self, trouble: Trouble) {
        let mut live = self.station.live();
        if !self.is_stopped() {
            live.pause(Status::Troubled(trouble));
            drop(live);
            std::thread::park_timeout(RETRY);
        }
    }

    fn open(&mut self, setup: &Setup) -> Result<Box<dyn Link>, Trouble> {
        if self.settings.simulated {
            return Ok(Box::new(
                self.simulator
                    .link(self.settings.protocol, setup.reference)?,
            ));
        }
        let listed = ports();
        if let Some(adapter) = self
            .adapter
            .as_ref()
            .filter(|adapter| listed.iter().all(|port| port.path != adapter.path))
        {
            self.path = renamed(adapter, &listed).unwrap_or(self.path.clone());
        }
        self.station.live().port = self.path.clone();
        let link = SerialLink::open(&self.path, &self.settings)?;
        // With a twin plugged in, an adapter's identity would not tell which of them came back.
        self.adapter = listed
            .iter()
            .find(|port| port.path == self.path && renamed(port, &listed).is_some())
            .cloned();
        Ok(Box::new(link))
    }

    /// Returns when the port must be opened anew.
    fn read(&self, link: Box<dyn Link>, setup: &Setup) -> Trouble {
        let Settings {
            reference,
            pair,
            cold,
            clock,
            ..
        } = self.settings;
        let channels: Vec<Channel> = [reference, pair]
            .into_iter()
            .chain(setup.cold_is_measured.then_some(cold))
            .collect();
        let wanted = channels.iter().map(|it| Wanted {
            number: it.number,
            thermocouple: (it.unit == Unit::Celsius).then_some(setup.reference),
        });
        let wanted: Vec<Wanted> = wanted
            .chain(clock.map(|number| Wanted {
                number,
                thermocouple: None,
            }))
            .collect();
        let (simulated, mut last_time) = (link.is_simulated(), None);
        let mut connection = Connection::new(link, &self.settings, &wanted, self.stop.clone());
        loop {
            let samples = connection.read();
            let mut live = self.station.live();
            if self.is_stopped() {
                return Trouble::Stopped;
            }
            live.log(connection.wire.traffic.drain(..));
            (live.simulated, live.rejected) = (
                simulated,
                live.rejected + std::mem::take(&mut connection.wire.rejected),
            );
            for Sample { time, values } in samples.iter().flatten() {
                let time = clock
                    .and(values.last().copied())
                    .and_then(Result::ok)
                    .map_or(*time, |milliseconds| milliseconds / 1000.0);
                // An instrument's clock starts again when it is reset.
                let elapsed = last_time
                    .replace(time)
                    .map_or(0.0, |last: f64| (time - last).clamp(0.0, 3600.0));
                let read =
                    |place: usize| scaled(values[place], &channels[place], connection.unit(place));
                let cold = if setup.cold_is_measured {
                    as_celsius(read(2))
                } else {
                    Ok(live.run().setup.cold)
                };
                live.take(elapsed, convert(read(0), read(1), cold, setup));
            }
            live.flush();
            drop(live);
            match samples {
                Ok(_) => {}
                Err(trouble @ (Trouble::Unplugged | Trouble::Stopped)) => return trouble,
                Err(trouble) => {
                    last_time = None;
                    self.report(trouble);
                }
            }
        }
    }
}

/// A value in mV or °C, and whether it is in °C.
type Scaled = (Reading, bool);

/// The unit that the protocol reports wins over the one that was set.
fn scaled(reading: Reading, channel: &Channel, reported: Option<Unit>) -> Scaled {
    let unit = reported.unwrap_or(channel.unit);
    let value = reading.map(|value| (value * channel.gain + channel.offset) * unit.factor());
    (
        value.and_then(|value| {
            if value.abs() < 1e6 {
                Ok(value)
            } else {
                Err(Fault::Invalid)
            }
        }),
        unit == Unit::Celsius,
    )
}

fn as_celsius((reading, is_celsius): Scaled) -> Reading {
    reading.and_then(|value| {
        if is_celsius {
            Ok(value)
        } else {
            Err(Fault::Invalid)
        }
    })
}

fn convert(
    reference: Scaled,
    (emf, emf_is_celsius): Scaled,
    cold: Reading,
    setup: &Setup,
) -> [Reading; 3] {
    let linearised = |emf: f64| {
        setup
            .reference
            .celsius(emf, cold?)
            .map_err(|error| match error {
                OutOfRange::Emf(covered) if emf > covered.high => Fault::Over,
                OutOfRange::Emf(_) => Fault::Under,
                _ => Fault::Invalid,
            })
    };
    let celsius = if reference.1 {
        reference.0
    } else {
        reference.0.and_then(linearised)
    };
    [
        celsius,
        if emf_is_celsius {
            Err(Fault::Invalid)
        } else {
            emf
        },
        cold,
    ]
}
