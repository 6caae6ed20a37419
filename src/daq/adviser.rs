//! The feed controller on a live channel. It steps on the worker's thread, once for each reading.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use crate::adaptive::{Advice, Controller, Reading, Tuning};

/// The charts show this many seconds.
const CHART_LENGTH: f64 = 60.0;

/// The charts' rows are at least this many seconds apart.
const ROW_SPACING: f64 = 0.05;

/// The recent load is the mean over this many seconds.
const AVERAGING_TIME: f64 = 1.0;

/// A reading older than this says nothing about the cut.
const STALE_AFTER: Duration = Duration::from_secs(1);

/// The adviser turns live readings of spindle load into an advised factor on the feed.
pub struct Adviser {
    pub controller: Controller,
    rows: VecDeque<Advice>,
    last_reading_at: Instant,
}

impl Adviser {
    pub fn new(tuning: Tuning) -> Self {
        Self {
            controller: Controller::new(tuning),
            rows: VecDeque::new(),
            last_reading_at: Instant::now(),
        }
    }

    /// Steps the controller with a reading taken at `time`, which is `elapsed` seconds after the one before.
    pub fn step(&mut self, time: f64, elapsed: f64, load: Option<f64>) {
        self.controller = self.controller.step(load, elapsed);
        self.last_reading_at = Instant::now();

        let last_row = self.rows.back();
        if last_row.is_none_or(|last| time - last.reading.time >= ROW_SPACING) {
            self.rows.push_back(Advice {
                reading: Reading { time, load },
                factor: self.controller.factor,
            });
        }

        let chart_start = time - CHART_LENGTH;
        let expired_count = self
            .rows
            .partition_point(|row| row.reading.time < chart_start);
        self.rows.drain(..expired_count);
    }

    /// Returns the controller as it stands. If the readings have stopped, the controller is told so first.
    pub fn advice(&mut self) -> Controller {
        if self.is_stale() {
            self.controller = self.controller.step(None, 0.0);
        }
        self.controller
    }

    /// Returns the recent readings for the charts, each with the advice that followed it.
    pub fn rows(&self) -> Vec<Advice> {
        self.rows.iter().copied().collect()
    }

    /// Returns the mean load of the last second, for teaching the controller, unless a reading there is missing.
    pub fn recent_load(&self) -> Option<f64> {
        if self.is_stale() {
            return None;
        }

        let start = self.rows.back()?.reading.time - AVERAGING_TIME;
        let recent = self
            .rows
            .iter()
            .rev()
            .take_while(|row| row.reading.time > start);
        let total: Option<f64> = recent.clone().map(|row| row.reading.load).sum();
        let mean = total? / recent.count() as f64;
        if mean.is_finite() { Some(mean) } else { None }
    }

    fn is_stale(&self) -> bool {
        self.last_reading_at.elapsed() > STALE_AFTER
    }
}
