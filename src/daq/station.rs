//! What the worker thread and the window share. Points are taken and journalled here, on the worker's side, so a
//! minimised or busy window loses nothing.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::{Reading, Trouble};
use crate::files::WriteError;
use crate::project::journal::Journal;
use crate::thermocouple::check::{self, Zero};
use crate::thermocouple::{History, Observation, Recorder, Run};

const TRAFFIC_LINES: usize = 200;

/// More points than this add nothing to a curve, and each one rewrites the run in the journal.
pub const MOST_POINTS: usize = 1000;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Status {
    #[default]
    Off,
    Connecting,
    Live,
    /// It goes on trying by itself.
    Troubled(Trouble),
}

#[derive(Default)]
pub struct Live {
    pub status: Status,
    /// The port in use, and whether the simulator is behind it.
    pub port: String,
    pub simulated: bool,
    /// The reference in °C, the pair in mV, and the cold junction in °C.
    pub latest: Option<[Reading; 3]>,
    /// Seconds of readings so far. Breaks do not count.
    pub time: f64,
    pub samples: u64,
    pub rejected: usize,
    /// Each with whether it was sent.
    pub traffic: VecDeque<(bool, Vec<u8>)>,
    pub history: History,
    pub zero: Option<Zero>,
    pub recorder: Recorder,
    pub recording: bool,
    /// A cut that is being captured, and the time at which that began.
    pub capture: Option<(f64, History)>,
    /// With one, the pair's channel is a spindle's load.
    pub adviser: Option<super::Adviser>,
    pub journal: Option<Journal>,
    pub journal_error: Option<WriteError>,
    run: Run,
}

#[derive(Clone, Default)]
pub struct Station(Arc<Mutex<Live>>);

impl Station {
    pub fn live(&self) -> MutexGuard<'_, Live> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Live {
    pub fn run(&self) -> &Run {
        &self.run
    }

    /// The only way to change the run, so that the journal always has it.
    pub fn edit(&mut self, change: impl FnOnce(&mut Run)) {
        change(&mut self.run);
        self.journal
            .iter_mut()
            .for_each(|journal| journal.note_run(&self.run));
        self.flush();
    }

    /// Whether another run may take this one's place.
    pub fn is_free(&self) -> bool {
        self.run.points.is_empty() && !self.recording
    }

    /// Takes a point now, steady or not. Says whether there were readings to take it from.
    pub fn take_point(&mut self) -> bool {
        let point = self.recorder.point(&self.run.points);
        point.map(|point| self.add(point)).is_some()
    }

    fn add(&mut self, point: crate::thermocouple::Point) {
        let simulated = self.simulated;
        self.edit(|run| {
            run.points.push(point);
            run.setup.simulated |= simulated;
        });
    }

    /// One sample, so many seconds after the last.
    pub fn take(&mut self, elapsed: f64, readings: [Reading; 3]) {
        self.time += elapsed;
        (self.latest, self.samples, self.status) = (Some(readings), self.samples + 1, Status::Live);
        self.journal.iter_mut().for_each(|journal| {
            journal.note_sample(self.time, readings.map(|it| it.map_err(super::Fault::id)))
        });
        self.adviser
            .iter_mut()
            .for_each(|adviser| adviser.take(self.time, elapsed, readings[1].ok()));
        let [celsius, emf, _] = readings.map(|reading| reading.unwrap_or(f64::NAN));
        self.history.push([self.time, celsius, emf]);
        self.capture
            .iter_mut()
            .for_each(|(start, trace)| trace.push([self.time - *start, celsius, emf]));

        let [Ok(celsius), Ok(emf), Ok(cold)] = readings else {
            return self.recorder.interrupt();
        };
        let seen = Observation {
            time: self.time,
            celsius,
            emf,
            cold,
        };
        self.zero = check::zero(seen).or(self.zero);
        if let Some(point) = self
            .recorder
            .push(seen, &self.run.points)
            .filter(|_| self.recording && self.run.points.len() < MOST_POINTS)
        {
            // An open input floats, and looks like a steady reading.
            if check::response(&self.history) != Some(check::Response::DoesNotFollow) {
                self.add(point);
            }
        }
    }

    /// The readings have stopped, for this reason.
    pub fn pause(&mut self, status: Status) {
        if self.status == Status::Live {
            let gap = [self.time, f64::NAN, f64::NAN];
            self.history.push(gap);
            self.capture
                .iter_mut()
                .for_each(|(start, trace)| trace.push([self.time - *start, f64::NAN, f64::NAN]));
        }
        (self.status, self.latest) = (status, None);
        self.recorder.interrupt();
    }

    pub fn log(&mut self, traffic: impl IntoIterator<Item = (bool, Vec<u8>)>) {
        self.traffic.extend(traffic);
        self.traffic
            .drain(..self.traffic.len().saturating_sub(TRAFFIC_LINES));
    }

    /// A failure is shown, and the run goes on.
    pub fn flush(&mut self) {
        if let Some(journal) = &mut self.journal {
            self.journal_error = journal.flush().err();
        }
    }
}
