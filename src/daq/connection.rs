//! A connection to one instrument, which initialises it, paces the polls and gives samples.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::protocol::{self, Driver};
use super::wire::Wire;
use super::{InstrumentError, Link, Sample, Settings, Unit};
use crate::thermocouple::ThermocoupleType;

/// A channel request names one channel that the connection is to read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ChannelRequest {
    pub number: u16,
    /// The type of thermocouple that the instrument should linearise, if its protocol can ask for that.
    pub thermocouple: Option<ThermocoupleType>,
}

impl ChannelRequest {
    /// Requests a channel without linearisation.
    pub fn raw(number: u16) -> Self {
        Self {
            number,
            thermocouple: None,
        }
    }
}

/// A connection runs one protocol's driver over a link.
pub struct Connection {
    pub wire: Wire,
    driver: Box<dyn Driver>,
    is_initialised: bool,
    /// The seconds between polls, or zero to read without pausing.
    period: f64,
    /// The time of the next poll, by the link's clock.
    next_poll: f64,
}

impl Connection {
    /// Makes a connection. Once `stop` is set, reading soon ends with `InstrumentError::Stopped`.
    pub fn new(
        link: Box<dyn Link>,
        settings: &Settings,
        channels: &[ChannelRequest],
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
            is_initialised: false,
            period,
            next_poll: 0.0,
        }
    }

    /// Reads at least one sample.
    ///
    /// It may be called again after a trouble. It then initialises the instrument again, because that may have been
    /// switched off, or set to another range, in the meantime.
    pub fn read(&mut self) -> Result<Vec<Sample>, InstrumentError> {
        let samples = self.poll();
        self.is_initialised = samples.is_ok();
        samples
    }

    fn poll(&mut self) -> Result<Vec<Sample>, InstrumentError> {
        if !self.is_initialised {
            self.driver.initialise(&mut self.wire)?;
        }
        if self.period > 0.0 {
            self.wire.drain_until(self.next_poll)?;
            self.next_poll = self.wire.now() + self.period;
        }

        let rows = self.driver.read(&mut self.wire)?;
        let time = self.wire.now();
        let samples = rows.into_iter().map(|values| Sample { time, values });
        Ok(samples.collect())
    }

    /// Returns the unit of the requested channel with this index, if the protocol determines it.
    pub fn unit(&self, index: usize) -> Option<Unit> {
        self.driver.unit(index)
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.driver.release(&mut self.wire);
    }
}
