//! The thread that owns the port. Whatever goes wrong, it reports the trouble and tries again.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::JoinHandle;
use std::time::Duration;

use super::convert::Signal;
use super::simulator::Simulator;
use super::{
    Channel, ChannelRequest, Connection, InstrumentError, Link, Port, Readings, Sample, SerialLink,
    Settings, Station, Status, Unit, ports,
};
use crate::thermocouple::Setup;

const RETRY_DELAY: Duration = Duration::from_millis(400);

/// A jump of the clock between two samples counts as at most this many seconds.
const LONGEST_INTERVAL: f64 = 3600.0;

// These are the indices of the channels in a sample, as `Reader::channel_requests` orders them.
const REFERENCE_INDEX: usize = 0;
const PAIR_INDEX: usize = 1;
const COLD_INDEX: usize = 2;

/// A worker is the handle of the thread that reads an instrument into a station. Dropping it stops the thread.
pub struct Worker {
    stop: Arc<AtomicBool>,
    thread: Option<JoinHandle<()>>,
}

impl Worker {
    /// Starts the thread. It first waits for the `earlier` worker to let go of the port.
    pub fn start(
        settings: Settings,
        station: Station,
        simulator: Simulator,
        earlier: Option<Self>,
    ) -> Self {
        let earlier_thread = earlier.and_then(|mut worker| worker.ask_to_stop());
        station.live().pause(Status::Connecting);

        let stop = Arc::new(AtomicBool::new(false));
        let mut reader = Reader {
            path: settings.port.trim().to_owned(),
            adapter: None,
            settings,
            station,
            simulator,
            stop: stop.clone(),
        };
        let thread = std::thread::spawn(move || {
            if let Some(thread) = earlier_thread {
                _ = thread.join();
            }
            reader.run();
        });

        Self {
            stop,
            thread: Some(thread),
        }
    }

    /// Tells the thread to stop, and wakes it in case it is waiting to retry. Returns its handle, the first time.
    fn ask_to_stop(&mut self) -> Option<JoinHandle<()>> {
        self.stop.store(true, Ordering::Relaxed);
        let handle = self.thread.take()?;
        handle.thread().unpark();
        Some(handle)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.ask_to_stop();
    }
}

/// Finds the path of a USB adapter by its identity, since that path may change when it is plugged in again.
///
/// Unless exactly one listed port matches, the choice is left to the user.
pub(super) fn find_adapter(adapter: &Port, listed: &[Port]) -> Option<String> {
    let identity = adapter.identity.as_ref()?;
    let matching: Vec<&Port> = listed
        .iter()
        .filter(|port| port.identity.as_ref() == Some(identity))
        .collect();
    match matching[..] {
        [only] => Some(only.path.clone()),
        _ => None,
    }
}

/// The reader is the part of a worker that lives on its thread.
struct Reader {
    settings: Settings,
    station: Station,
    simulator: Simulator,
    stop: Arc<AtomicBool>,
    /// The path to open. It starts as the one in the settings, and follows a USB adapter to its new name.
    path: String,
    /// The USB adapter as it was listed when the port last opened.
    adapter: Option<Port>,
}

impl Reader {
    fn is_stopped(&self) -> bool {
        self.stop.load(Ordering::Relaxed)
    }

    fn run(&mut self) {
        let mut was_unplugged = false;
        while !self.is_stopped() {
            let setup = self.station.live().run().setup.clone();
            let mut trouble = match self.open(&setup) {
                Ok(link) => self.read_until_lost(link, &setup),
                Err(trouble) => trouble,
            };

            // After a cable is pulled its port disappears, but the cable is still what the user must check.
            if was_unplugged && trouble == InstrumentError::NoPort {
                trouble = InstrumentError::Unplugged;
            }
            was_unplugged = trouble == InstrumentError::Unplugged;
            self.report_and_wait(trouble);
        }
    }

    fn report_and_wait(&self, trouble: InstrumentError) {
        let mut live = self.station.live();
        if self.is_stopped() {
            return;
        }
        live.pause(Status::Failed(trouble));
        drop(live);

        std::thread::park_timeout(RETRY_DELAY);
    }

    fn open(&mut self, setup: &Setup) -> Result<Box<dyn Link>, InstrumentError> {
        if self.settings.simulated {
            let link = self
                .simulator
                .link(self.settings.protocol, setup.reference)?;
            return Ok(Box::new(link));
        }

        let listed = ports();
        self.follow_renamed_adapter(&listed);
        self.station.live().port = self.path.clone();
        let link = SerialLink::open(&self.path, &self.settings)?;

        // If two identical adapters are plugged in, neither is remembered: the identity would not tell them apart.
        self.adapter = listed
            .iter()
            .find(|port| port.path == self.path && find_adapter(port, &listed).is_some())
            .cloned();
        Ok(Box::new(link))
    }

    fn follow_renamed_adapter(&mut self, listed: &[Port]) {
        let Some(adapter) = &self.adapter else {
            return;
        };
        let is_still_listed = listed.iter().any(|port| port.path == adapter.path);
        if !is_still_listed && let Some(path) = find_adapter(adapter, listed) {
            self.path = path;
        }
    }

    /// Reads samples into the station, and returns only when the port must be opened again or the worker is stopped.
    fn read_until_lost(&self, link: Box<dyn Link>, setup: &Setup) -> InstrumentError {
        let is_simulated = link.is_simulated();
        let requests = self.channel_requests(setup);
        let mut connection = Connection::new(link, &self.settings, &requests, self.stop.clone());
        let mut last_time = None;

        loop {
            let outcome = connection.read();

            let mut live = self.station.live();
            if self.is_stopped() {
                return InstrumentError::Stopped;
            }
            live.log_traffic(connection.wire.traffic.drain(..));
            live.simulated = is_simulated;
            live.rejected += std::mem::take(&mut connection.wire.rejected);
            if let Ok(samples) = &outcome {
                for sample in samples {
                    let time = self.time_of(sample);
                    let typed_cold = live.run().setup.cold;
                    let readings = self.convert(sample, &connection, setup, typed_cold);
                    live.add_sample(seconds_since(last_time, time), readings);
                    last_time = Some(time);
                }
            }
            live.flush_journal();
            drop(live);

            if let Err(trouble) = outcome {
                if matches!(
                    trouble,
                    InstrumentError::Unplugged | InstrumentError::Stopped
                ) {
                    return trouble;
                }
                last_time = None;
                self.report_and_wait(trouble);
            }
        }
    }

    /// Requests the reference and the pair, then the cold junction if it is measured, and last the clock if any.
    fn channel_requests(&self, setup: &Setup) -> Vec<ChannelRequest> {
        let request = |channel: Channel| {
            if channel.unit == Unit::Celsius {
                ChannelRequest {
                    number: channel.number,
                    thermocouple: Some(setup.reference),
                }
            } else {
                ChannelRequest::raw(channel.number)
            }
        };

        let mut requests = vec![
            request(self.settings.reference),
            request(self.settings.pair),
        ];
        if setup.cold_is_measured {
            requests.push(request(self.settings.cold));
        }
        if let Some(number) = self.settings.clock {
            requests.push(ChannelRequest::raw(number));
        }
        requests
    }

    /// Returns a sample's time in seconds: by the instrument's own clock if it sent that, and otherwise by the link's.
    fn time_of(&self, sample: &Sample) -> f64 {
        if self.settings.clock.is_some()
            && let Some(Ok(milliseconds)) = sample.values.last()
        {
            milliseconds / 1000.0
        } else {
            sample.time
        }
    }

    /// Converts a sample to the readings that `Live::take` needs.
    ///
    /// `typed_cold` is the cold junction's temperature in °C for when it is not measured. Unlike the rest of the
    /// setup, the user can change it without restarting the worker.
    fn convert(
        &self,
        sample: &Sample,
        connection: &Connection,
        setup: &Setup,
        typed_cold: f64,
    ) -> Readings {
        let signal = |index: usize, channel: &Channel| {
            Signal::new(sample.values[index], channel, connection.unit(index))
        };

        let cold = if setup.cold_is_measured {
            signal(COLD_INDEX, &self.settings.cold).cold_temperature()
        } else {
            Ok(typed_cold)
        };
        let reference = signal(REFERENCE_INDEX, &self.settings.reference)
            .reference_temperature(setup.reference, cold);
        let pair = signal(PAIR_INDEX, &self.settings.pair).pair_emf();
        Readings {
            reference,
            pair,
            cold,
        }
    }
}

/// Returns the seconds since the last sample. They are never negative, although an instrument's clock starts again
/// when it is reset.
fn seconds_since(last_time: Option<f64>, time: f64) -> f64 {
    match last_time {
        Some(last_time) => (time - last_time).clamp(0.0, LONGEST_INTERVAL),
        None => 0.0,
    }
}
