//! The state that the worker thread and the window share.
//!
//! Points are taken and journalled here, on the worker's side, so a minimised or busy window loses nothing.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::{Adviser, Fault, InstrumentError, Readings, Transfer};
use crate::files::WriteError;
use crate::project::journal::Journal;
use crate::thermocouple::check::{self, Response, Zero};
use crate::thermocouple::{History, Observation, Point, Recorder, Run};

/// The log of raw traffic keeps this many transfers.
const TRAFFIC_LOG_LENGTH: usize = 200;

/// More points than this add nothing to a curve, and each one rewrites the run in the journal.
pub const MOST_POINTS: usize = 1000;

/// The status says how the connection to the instrument stands.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    #[default]
    Off,
    Connecting,
    Live,
    /// The readings have stopped, and the worker goes on trying by itself.
    Failed(InstrumentError),
}

/// The trace of a cut, while it is being captured.
pub struct CutTrace {
    /// The time at which the capture began, in seconds.
    pub start: f64,
    /// The readings so far, timed from the start.
    pub history: History,
}

impl CutTrace {
    pub fn starting_at(start: f64) -> Self {
        Self {
            start,
            history: History::default(),
        }
    }
}

/// The live state holds the latest readings and the run that is being recorded from them.
#[derive(Default)]
pub struct Live {
    pub status: Status,
    /// The path of the port in use.
    pub port: String,
    /// Whether the readings come from a simulator.
    pub simulated: bool,
    /// The latest readings of the channels.
    pub latest: Option<Readings>,
    /// The seconds of readings so far. Breaks do not count.
    pub time: f64,
    /// The number of samples so far.
    pub samples: u64,
    /// The number of lines and replies that made no sense.
    pub rejected: usize,
    pub traffic: VecDeque<Transfer>,
    pub history: History,
    /// The result of the latest zero check.
    pub zero: Option<Zero>,
    pub recorder: Recorder,
    /// Whether the recorder's points are added to the run.
    pub recording: bool,
    /// The cut that is being captured, if any.
    pub capture: Option<CutTrace>,
    /// If there is an adviser, the pair's channel carries a spindle load.
    pub adviser: Option<Adviser>,
    pub journal: Option<Journal>,
    pub journal_error: Option<WriteError>,
    run: Run,
}

/// A station is a handle on the live state. Its clones share that state.
#[derive(Clone, Default)]
pub struct Station(Arc<Mutex<Live>>);

impl Station {
    /// Locks the live state. The worker waits for as long as the lock is held.
    pub fn live(&self) -> MutexGuard<'_, Live> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Live {
    pub fn run(&self) -> &Run {
        &self.run
    }

    /// Changes the run. This is the only way to do so, so that the journal always has the latest run.
    pub fn edit(&mut self, change: impl FnOnce(&mut Run)) {
        change(&mut self.run);
        if let Some(journal) = &mut self.journal {
            journal.append_run(&self.run);
        }
        self.flush_journal();
    }

    /// Says whether another run may take this one's place.
    pub fn is_free(&self) -> bool {
        self.run.points.is_empty() && !self.recording
    }

    /// Takes a point now, steady or not, and says whether there were readings to take it from.
    pub fn take_point(&mut self) -> bool {
        let Some(point) = self.recorder.point(&self.run.points) else {
            return false;
        };
        self.add_point(point);
        true
    }

    fn add_point(&mut self, point: Point) {
        let simulated = self.simulated;
        self.edit(|run| {
            run.points.push(point);
            run.setup.simulated |= simulated;
        });
    }

    /// Takes in one sample, `elapsed` seconds after the last.
    pub fn add_sample(&mut self, elapsed: f64, readings: Readings) {
        self.time += elapsed;
        self.latest = Some(readings);
        self.samples += 1;
        self.status = Status::Live;

        let Readings {
            reference,
            pair,
            cold,
        } = readings;
        if let Some(journal) = &mut self.journal {
            journal.append_sample(
                self.time,
                reference.map_err(Fault::id),
                pair.map_err(Fault::id),
                cold.map_err(Fault::id),
            );
        }
        if let Some(adviser) = &mut self.adviser {
            adviser.step(self.time, elapsed, pair.ok());
        }
        self.extend_histories(reference.ok(), pair.ok());

        if let Ok(celsius) = reference
            && let Ok(emf) = pair
            && let Ok(cold) = cold
        {
            self.observe(Observation {
                time: self.time,
                celsius,
                emf,
                cold,
            });
        } else {
            self.recorder.interrupt();
        }
    }

    /// Adds a row to the run's history, and to the trace of a cut that is being captured.
    fn extend_histories(&mut self, celsius: Option<f64>, emf: Option<f64>) {
        self.history.push(self.time, celsius, emf);
        if let Some(cut) = &mut self.capture {
            cut.history.push(self.time - cut.start, celsius, emf);
        }
    }

    /// Passes a sample without faults to the zero check and the recorder, and adds a point if one is due.
    fn observe(&mut self, observation: Observation) {
        if let Some(zero) = check::zero(observation) {
            self.zero = Some(zero);
        }

        let Some(point) = self.recorder.push(observation, &self.run.points) else {
            return;
        };
        if !self.recording || self.run.points.len() >= MOST_POINTS {
            return;
        }

        // An open input floats, and looks like a steady reading.
        let is_floating = check::response(&self.history) == Some(Response::DoesNotFollow);
        if !is_floating {
            self.add_point(point);
        }
    }

    /// Notes that the readings have stopped, for the reason that `status` gives.
    pub fn pause(&mut self, status: Status) {
        if self.status == Status::Live {
            // The empty row shows as a gap in the charts.
            self.extend_histories(None, None);
        }
        self.status = status;
        self.latest = None;
        self.recorder.interrupt();
    }

    pub fn log_traffic(&mut self, transfers: impl IntoIterator<Item = Transfer>) {
        self.traffic.extend(transfers);
        let excess = self.traffic.len().saturating_sub(TRAFFIC_LOG_LENGTH);
        self.traffic.drain(..excess);
    }

    /// Writes out the journal. A failure is kept for the window to show, and the run goes on.
    pub fn flush_journal(&mut self) {
        if let Some(journal) = &mut self.journal {
            self.journal_error = journal.flush().err();
        }
    }
}
