//! A link to an instrument, with timeouts, retries and a record of the traffic.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::InstrumentError;

/// A reply that has grown to this many bytes without making sense never will.
const LONGEST_REPLY: usize = 4096;

/// No single wait lasts longer than this many seconds, so that a request to stop is soon noticed.
const LONGEST_WAIT: f64 = 0.05;

/// If nobody collects the traffic, this many earlier transfers are kept beside the newest.
const KEPT_TRANSFERS: usize = 64;

/// A link carries bytes to and from an instrument.
///
/// Times are in seconds by the link's own clock, which runs fast on a simulated link.
pub trait Link: Send {
    fn send(&mut self, bytes: &[u8]) -> Result<(), InstrumentError>;

    /// Appends whatever has arrived, waiting at most `timeout` for the first byte.
    fn receive(&mut self, into: &mut Vec<u8>, timeout: f64) -> Result<(), InstrumentError>;

    fn now(&self) -> f64;

    fn is_simulated(&self) -> bool;
}

/// The direction of a transfer is as the computer sees it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    Sent,
    Received,
}

/// A transfer is the bytes of one write or one read, kept for the log of raw traffic.
#[derive(Clone, Debug, PartialEq)]
pub struct Transfer {
    pub direction: Direction,
    pub bytes: Vec<u8>,
}

/// A wire is a link as the drivers use it: it records the traffic, retries requests and can be stopped.
pub struct Wire {
    link: Box<dyn Link>,
    stop: Arc<AtomicBool>,
    /// The transfers since the reader last emptied this list.
    pub traffic: Vec<Transfer>,
    /// The number of lines and replies that made no sense.
    pub rejected: usize,
}

impl Wire {
    pub fn new(link: Box<dyn Link>, stop: Arc<AtomicBool>) -> Self {
        Self {
            link,
            stop,
            traffic: Vec::new(),
            rejected: 0,
        }
    }

    /// Returns the time in seconds, by the link's clock.
    pub fn now(&self) -> f64 {
        self.link.now()
    }

    pub fn is_simulated(&self) -> bool {
        self.link.is_simulated()
    }

    fn record(&mut self, direction: Direction, bytes: &[u8]) {
        let excess = self.traffic.len().saturating_sub(KEPT_TRANSFERS);
        self.traffic.drain(..excess);
        if !bytes.is_empty() {
            self.traffic.push(Transfer {
                direction,
                bytes: bytes.to_vec(),
            });
        }
    }

    pub fn send(&mut self, bytes: &[u8]) -> Result<(), InstrumentError> {
        self.record(Direction::Sent, bytes);
        self.link.send(bytes)
    }

    /// Appends whatever arrives within `timeout` seconds, but waits no longer than `LONGEST_WAIT`.
    pub fn receive(&mut self, into: &mut Vec<u8>, timeout: f64) -> Result<(), InstrumentError> {
        if self.stop.load(Ordering::Relaxed) {
            return Err(InstrumentError::Stopped);
        }

        let old_length = into.len();
        self.link.receive(into, timeout.clamp(0.0, LONGEST_WAIT))?;
        self.record(Direction::Received, &into[old_length..]);
        Ok(())
    }

    /// Waits until `time`, and discards what arrives meanwhile, such as a late reply to an earlier request.
    pub fn drain_until(&mut self, time: f64) -> Result<(), InstrumentError> {
        loop {
            self.receive(&mut Vec::new(), time - self.now())?;
            if self.now() >= time {
                return Ok(());
            }
        }
    }

    /// Sends a request, and waits until `parse` finds the reply in all that has arrived since.
    ///
    /// The request is sent up to `attempts` times, and each attempt waits for `timeout` seconds.
    pub fn ask<T>(
        &mut self,
        request: &[u8],
        timeout: f64,
        attempts: usize,
        parse: impl Fn(&[u8]) -> Option<T>,
    ) -> Result<T, InstrumentError> {
        let mut trouble = InstrumentError::Silence;
        for _ in 0..attempts {
            self.drain_until(self.now())?;
            self.send(request)?;

            let deadline = self.now() + timeout;
            let mut received = Vec::new();
            while self.now() < deadline && received.len() < LONGEST_REPLY {
                self.receive(&mut received, deadline - self.now())?;
                if let Some(reply) = parse(&received) {
                    return Ok(reply);
                }
            }

            // Some adapters echo the request. An echo alone counts as silence.
            if !received.is_empty() && received != request {
                trouble = InstrumentError::Junk;
                self.rejected += 1;
            }
        }
        Err(trouble)
    }
}
