//! The thread that writes the copy, and decides when.

use std::path::PathBuf;
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use super::Snapshot;
use super::slot::Slot;
use crate::files::WriteError;

/// The least time from an edit to its copy, so that a drag is not written in every frame.
const MIN_DELAY: Duration = Duration::from_secs(1);

/// A large project waits this many times as long as its last writing took.
const DELAY_PER_WRITING_TIME: u32 = 4;

/// The time from a failed writing to the next attempt.
const RETRY_DELAY: Duration = Duration::from_secs(10);

/// What the window asks of the thread.
pub(super) enum Order {
    /// Write this soon, in place of anything that is still waiting.
    Write(Snapshot),
    /// Delete the copy, because nothing is unsaved any more.
    Discard,
    /// Go on in a recovered copy's place, so that there is no moment without a copy.
    MoveTo(Slot),
}

/// Work that waits to be written.
struct Pending {
    snapshot: Snapshot,
    due: Instant,
}

/// The state of the thread.
pub(super) struct Writer {
    folder: PathBuf,
    /// It is claimed when there is first something to write.
    slot: Option<Slot>,
    pending: Option<Pending>,
    /// The time from an edit to its copy.
    delay: Duration,
}

impl Writer {
    pub fn new(folder: PathBuf) -> Self {
        Self {
            folder,
            slot: None,
            pending: None,
            delay: MIN_DELAY,
        }
    }

    /// Follows orders until `inbox` is closed. It calls `report` when a failure begins, changes
    /// or ends.
    pub fn run(mut self, inbox: &Receiver<Order>, report: impl Fn(Option<WriteError>)) {
        let mut reported = None;
        loop {
            let error = match inbox.recv_timeout(self.time_until_due()) {
                Ok(Order::Write(snapshot)) => {
                    self.schedule(snapshot);
                    continue;
                }
                Ok(Order::MoveTo(recovered)) => {
                    self.discard_copy();
                    self.slot = Some(recovered);
                    continue;
                }
                Ok(Order::Discard) => {
                    self.pending = None;
                    self.delay = MIN_DELAY;
                    self.discard_copy();
                    None
                }
                Err(RecvTimeoutError::Timeout) => self.write_pending().err(),
                Err(RecvTimeoutError::Disconnected) => {
                    // Nobody is left to be told of a failure.
                    _ = self.write_pending();
                    return;
                }
            };

            if error != reported {
                reported = error;
                report(reported.clone());
            }
        }
    }

    fn time_until_due(&self) -> Duration {
        match &self.pending {
            Some(pending) => pending.due.saturating_duration_since(Instant::now()),
            None => Duration::MAX,
        }
    }

    /// A later edit does not put off a writing that is already due, or a long drag would never
    /// be copied.
    fn schedule(&mut self, snapshot: Snapshot) {
        let due = match &self.pending {
            Some(pending) => pending.due,
            None => Instant::now() + self.delay,
        };
        self.pending = Some(Pending { snapshot, due });
    }

    /// Writes what is waiting, and schedules another attempt if that fails.
    fn write_pending(&mut self) -> Result<(), WriteError> {
        let Some(Pending { snapshot, .. }) = self.pending.take() else {
            return Ok(());
        };

        let started = Instant::now();
        let outcome = self.write(&snapshot);
        self.delay = MIN_DELAY.max(DELAY_PER_WRITING_TIME * started.elapsed());

        if outcome.is_err() {
            let due = Instant::now() + RETRY_DELAY;
            self.pending = Some(Pending { snapshot, due });
        }
        outcome
    }

    fn write(&mut self, snapshot: &Snapshot) -> Result<(), WriteError> {
        let slot = match self.slot.take() {
            Some(slot) => slot,
            None => {
                Slot::create(&self.folder).map_err(|error| WriteError::at(&self.folder, error))?
            }
        };
        self.slot.insert(slot).write(snapshot)
    }

    fn discard_copy(&mut self) {
        if let Some(slot) = self.slot.take() {
            slot.discard();
        }
    }
}
