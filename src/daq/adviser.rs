//! The feed controller on a live channel. It steps on the worker's thread, once for each reading.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use crate::adaptive::{Controller, Tuning};

/// Seconds: how much is kept for the charts, and in what detail.
const KEPT: f64 = 60.0;
const DETAIL: f64 = 0.05;

/// A reading as old as this says nothing of the cut.
const STALE: Duration = Duration::from_secs(1);

pub struct Adviser {
    pub controller: Controller,
    /// Seconds, the load and the factor.
    rows: VecDeque<[f64; 3]>,
    heard: Instant,
}

impl Adviser {
    pub fn new(tuning: Tuning) -> Self {
        Self {
            controller: Controller::new(tuning),
            rows: VecDeque::new(),
            heard: Instant::now(),
        }
    }

    pub fn take(&mut self, time: f64, elapsed: f64, load: Option<f64>) {
        (self.controller, self.heard) = (self.controller.step(load, elapsed), Instant::now());
        if self.rows.back().is_none_or(|last| time - last[0] >= DETAIL) {
            self.rows
                .push_back([time, load.unwrap_or(f64::NAN), self.controller.factor]);
        }
        self.rows
            .drain(..self.rows.partition_point(|row| row[0] < time - KEPT));
    }

    pub fn advice(&mut self) -> Controller {
        if self.heard.elapsed() > STALE {
            self.controller = self.controller.step(None, 0.0);
        }
        self.controller
    }

    pub fn rows(&self) -> Vec<[f64; 3]> {
        self.rows.iter().copied().collect()
    }

    /// The mean of the last second, for teaching.
    pub fn recent_load(&self) -> Option<f64> {
        let now = self.rows.back().filter(|_| self.heard.elapsed() <= STALE)?[0];
        let loads = self
            .rows
            .iter()
            .rev()
            .take_while(|row| row[0] > now - 1.0)
            .map(|row| row[1]);
        Some(loads.clone().sum::<f64>() / loads.count() as f64).filter(|mean| mean.is_finite())
    }
}
