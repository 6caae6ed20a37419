//! An instrument on a bench, with no hardware. It speaks bytes, so they pass through the real codecs.

mod bench;
mod device;
mod terminal;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub use bench::{Activity, Bench, Mishap};
use device::Device;
pub use terminal::{Terminal, serves};

use super::{Link, Protocol, Settings, Trouble};
use crate::thermocouple::Kind;

/// The user steers the bench while a link reads from it.
#[derive(Clone, Default)]
pub struct Simulator(Arc<Mutex<Bench>>);

impl Simulator {
    pub fn bench(&self) -> MutexGuard<'_, Bench> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The settings that suit it.
    pub fn settings(protocol: Protocol) -> Settings {
        Settings {
            simulated: true,
            clock: (protocol == Protocol::Lines).then_some(3),
            ..Settings::usual(protocol)
        }
    }

    pub fn link(&self, protocol: Protocol, reference: Kind) -> Result<SimulatedLink, Trouble> {
        let bench = self.bench();
        if bench.mishap == Mishap::Unplugged {
            return Err(Trouble::NoPort);
        }
        Ok(SimulatedLink {
            simulator: self.clone(),
            device: Device::new(protocol, reference),
            opened: bench.time(),
            owed: 0.0,
        })
    }
}

/// Its clock moves only while it is waited on, so a busy computer slows the run and does not spoil it.
pub struct SimulatedLink {
    simulator: Simulator,
    device: Device,
    opened: f64,
    /// Real seconds that are still to be slept.
    owed: f64,
}

impl Link for SimulatedLink {
    fn send(&mut self, bytes: &[u8]) -> Result<(), Trouble> {
        self.device.hear(bytes, &mut self.simulator.bench());
        Ok(())
    }

    fn receive(&mut self, into: &mut Vec<u8>, wait: f64) -> Result<(), Trouble> {
        let mut bench = self.simulator.bench();
        if bench.mishap == Mishap::Unplugged {
            return Err(Trouble::Unplugged);
        }
        if !self.device.has_reply() {
            // Never less than a tick, or a wait that rounding has left over would never end.
            bench.advance(wait.max(1e-4));
            self.owed += wait / bench.speed;
        }
        into.extend(self.device.speak(&mut bench));
        drop(bench);
        if self.owed > 0.005 {
            std::thread::sleep(std::time::Duration::from_secs_f64(std::mem::take(
                &mut self.owed,
            )));
        }
        Ok(())
    }

    fn now(&self) -> f64 {
        self.simulator.bench().time() - self.opened
    }

    fn is_simulated(&self) -> bool {
        true
    }
}
