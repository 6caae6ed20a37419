//! An instrument on a bench, with no hardware. It speaks bytes, so its readings pass through the real codecs.

mod bench;
mod device;
mod terminal;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

pub use bench::{Activity, Bench, InjectedFault};
use device::Device;
pub use terminal::{Terminal, serves};

use super::{InstrumentError, Link, Protocol, Settings};
use crate::thermocouple::ThermocoupleType;

/// Every wait moves the clock by at least this many seconds. Otherwise a wait for a remainder that rounding has left
/// would never end.
const SHORTEST_STEP: f64 = 1e-4;

/// Sleeps are saved up until they come to this many real seconds.
const SHORTEST_SLEEP: f64 = 0.005;

/// A simulator is a handle on a bench. Its clones share the bench, so the user can steer it while a link reads it.
#[derive(Clone, Default)]
pub struct Simulator(Arc<Mutex<Bench>>);

impl Simulator {
    /// Locks the bench.
    pub fn bench(&self) -> MutexGuard<'_, Bench> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Returns the settings that read the simulator over a protocol.
    pub fn settings(protocol: Protocol) -> Settings {
        let mut settings = Settings::default_for(protocol);
        settings.simulated = true;
        if protocol == Protocol::Lines {
            settings.clock = Some(Device::CLOCK_CHANNEL);
        }
        settings
    }

    /// Opens a link to an instrument that speaks `protocol`, and has a `reference` thermocouple of this type.
    pub fn link(
        &self,
        protocol: Protocol,
        reference: ThermocoupleType,
    ) -> Result<SimulatedLink, InstrumentError> {
        let bench = self.bench();
        if bench.mishap == InjectedFault::Unplugged {
            return Err(InstrumentError::NoPort);
        }
        Ok(SimulatedLink {
            simulator: self.clone(),
            device: Device::new(protocol, reference),
            opened_at: bench.time(),
            pending_sleep: 0.0,
        })
    }
}

/// A simulated link leads straight to the simulator, with no port.
///
/// Its clock moves only while it is waited on, so a busy computer slows the run and does not spoil it.
pub struct SimulatedLink {
    simulator: Simulator,
    device: Device,
    /// The bench's time when the link was opened, in seconds.
    opened_at: f64,
    /// The real seconds that are still to be slept, to keep to the bench's speed.
    pending_sleep: f64,
}

impl Link for SimulatedLink {
    fn send(&mut self, bytes: &[u8]) -> Result<(), InstrumentError> {
        self.device.receive(bytes, &mut self.simulator.bench());
        Ok(())
    }

    fn receive(&mut self, into: &mut Vec<u8>, timeout: f64) -> Result<(), InstrumentError> {
        let mut bench = self.simulator.bench();
        if bench.mishap == InjectedFault::Unplugged {
            return Err(InstrumentError::Unplugged);
        }
        if !self.device.has_output() {
            bench.advance(timeout.max(SHORTEST_STEP));
            self.pending_sleep += timeout / bench.speed;
        }
        into.extend(self.device.transmit(&mut bench));
        drop(bench);

        if self.pending_sleep > SHORTEST_SLEEP {
            std::thread::sleep(Duration::from_secs_f64(self.pending_sleep));
            self.pending_sleep = 0.0;
        }
        Ok(())
    }

    fn now(&self) -> f64 {
        self.simulator.bench().time() - self.opened_at
    }

    fn is_simulated(&self) -> bool {
        true
    }
}
