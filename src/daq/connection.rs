//! An instrument that has been greeted, and gives samples.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::protocol::{self, Driver};
use super::wire::Wire;
use super::{Link, Sample, Settings, Trouble, Unit};
use crate::thermocouple::Kind;

/// A channel to read. With a type, it is a thermocouple that the instrument should linearise if it can be asked to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wanted {
    pub number: u16,
    pub thermocouple: Option<Kind>,
}

pub struct Connection {
    pub wire: Wire,
    driver: Box<dyn Driver>,
    greeted: bool,
    period: f64,
    next_poll: f64,
}

impl Connection {
    /// Once `stop` is set, reading soon ends with `Trouble::Stopped`.
    pub fn new(
        link: Box<dyn Link>,
        settings: &Settings,
        channels: &[Wanted],
        stop: Arc<AtomicBool>,
    ) -> Self {
        let driver = protocol::driver(settings, channels);
        let period = if driver.is_polled() {
            settings.period
        } else {
            0.0
        };
        Self {
            wire: Wire::new(link, stop),
            driver,
            greeted: false,
            period,
            next_poll: 0.0,
        }
    }

    /// At least one sample. After a trouble it may be called again, and then greets the instrument anew: that may
    /// have been switched off, or set to another range, meanwhile.
    pub fn read(&mut self) -> Result<Vec<Sample>, Trouble> {
        if !std::mem::take(&mut self.greeted) {
            self.driver.greet(&mut self.wire)?;
        }
        if self.period > 0.0 {
            self.wire.drain_until(self.next_poll)?;
            self.next_poll = self.wire.link().now() + self.period;
        }
        let rows = self.driver.read(&mut self.wire)?;
        self.greeted = true;
        let time = self.wire.link().now();
        Ok(rows
            .into_iter()
            .map(|values| Sample { time, values })
            .collect())
    }

    /// The unit of a channel's numbers, by its place, where the protocol settles it.
    pub fn unit(&self, place: usize) -> Option<Unit> {
        self.driver.unit(place)
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.driver.leave(&mut self.wire);
    }
}
