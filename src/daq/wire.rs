//! A link to an instrument, with time-outs, retries and a record of the traffic.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::Trouble;

/// A reply that has grown this long without making sense never will.
const LONGEST_REPLY: usize = 4096;

/// Waits are cut into slices of this many seconds, so that a request to stop is soon noticed.
const SLICE: f64 = 0.05;

/// Times are in seconds, by the link's own clock, which for a simulated one runs fast.
pub trait Link: Send {
    fn send(&mut self, bytes: &[u8]) -> Result<(), Trouble>;
    /// Appends whatever has come, waiting at most so long for the first byte.
    fn receive(&mut self, into: &mut Vec<u8>, wait: f64) -> Result<(), Trouble>;
    fn now(&self) -> f64;
    fn is_simulated(&self) -> bool;
}

pub struct Wire {
    link: Box<dyn Link>,
    stop: Arc<AtomicBool>,
    /// Since it was last taken, each with whether it was sent.
    pub traffic: Vec<(bool, Vec<u8>)>,
    /// Lines and replies that made no sense.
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

    pub fn link(&self) -> &dyn Link {
        &*self.link
    }

    fn note(&mut self, sent: bool, bytes: &[u8]) {
        const KEPT: usize = 64;
        self.traffic
            .drain(..self.traffic.len().saturating_sub(KEPT));
        self.traffic
            .extend((!bytes.is_empty()).then(|| (sent, bytes.to_vec())));
    }

    pub fn send(&mut self, bytes: &[u8]) -> Result<(), Trouble> {
        self.note(true, bytes);
        self.link.send(bytes)
    }

    /// One slice of waiting, at most.
    pub fn receive(&mut self, into: &mut Vec<u8>, wait: f64) -> Result<(), Trouble> {
        if self.stop.load(Ordering::Relaxed) {
            return Err(Trouble::Stopped);
        }
        let before = into.len();
        self.link.receive(into, wait.clamp(0.0, SLICE))?;
        self.note(false, &into[before..]);
        Ok(())
    }

    /// Lets time pass, and drops what comes meanwhile, such as a late reply to an earlier request.
    pub fn drain_until(&mut self, time: f64) -> Result<(), Trouble> {
        loop {
            self.receive(&mut Vec::new(), time - self.link.now())?;
            if self.link.now() >= time {
                return Ok(());
            }
        }
    }

    /// Sends a request, and waits until `parse` finds its reply in all that has come.
    pub fn ask<T>(
        &mut self,
        request: &[u8],
        wait: f64,
        tries: usize,
        parse: impl Fn(&[u8]) -> Option<T>,
    ) -> Result<T, Trouble> {
        let mut heard = false;
        for _ in 0..tries {
            self.drain_until(self.link.now())?;
            self.send(request)?;
            let (deadline, mut reply) = (self.link.now() + wait, Vec::new());
            while self.link.now() < deadline && reply.len() < LONGEST_REPLY {
                self.receive(&mut reply, deadline - self.link.now())?;
                if let Some(parsed) = parse(&reply) {
                    return Ok(parsed);
                }
            }
            // An adapter's echo is no answer.
            let is_junk = !reply.is_empty() && reply != request;
            heard |= is_junk;
            self.rejected += usize::from(is_junk);
        }
        Err(if heard {
            Trouble::Junk
        } else {
            Trouble::Silence
        })
    }
}
