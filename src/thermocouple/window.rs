//! Means, drift and noise over a sliding stretch of time, in memory that does not grow with the sampling rate.

use std::collections::VecDeque;

use super::Observation;
use super::line_fit::LineFit;

/// The window is kept as about this many slices of time.
const SLICE_COUNT: f64 = 60.0;

/// The trends are a straight line against time, in seconds, for each channel.
#[derive(Clone, Copy, Debug, Default)]
pub struct Trends {
    pub celsius: LineFit,
    pub emf: LineFit,
    pub cold: LineFit,
}

impl Trends {
    fn add(&mut self, observation: Observation) {
        self.celsius.add(observation.time, observation.celsius);
        self.emf.add(observation.time, observation.emf);
        self.cold.add(observation.time, observation.cold);
    }

    fn merge(&mut self, other: &Self) {
        self.celsius.merge(&other.celsius);
        self.emf.merge(&other.emf);
        self.cold.merge(&other.cold);
    }
}

#[derive(Clone, Debug)]
struct Slice {
    /// The time of the slice's first observation.
    start: f64,
    trends: Trends,
}

/// A window sums up the latest observations in short slices, and drops each slice when it grows too old.
#[derive(Clone, Debug, Default)]
pub struct Window {
    /// The slices, with the oldest first.
    slices: VecDeque<Slice>,
    /// The time at which the unbroken readings began.
    unbroken_since: f64,
    /// The time of the latest observation.
    latest: f64,
}

impl Window {
    pub fn clear(&mut self) {
        self.slices.clear();
    }

    /// Adds an observation to a window of `length` seconds, and says whether it began a new slice.
    pub fn push(&mut self, observation: Observation, length: f64) -> bool {
        let time = observation.time;

        // After a long gap, the earlier readings say nothing about the present.
        if self.slices.is_empty() || time - self.latest > length / 2.0 {
            self.slices.clear();
            self.unbroken_since = time;
        }
        self.latest = time;

        while let Some(oldest) = self.slices.front()
            && oldest.start < time - length
        {
            self.slices.pop_front();
        }

        if let Some(newest) = self.slices.back_mut()
            && time - newest.start < length / SLICE_COUNT
        {
            newest.trends.add(observation);
            return false;
        }

        let mut trends = Trends::default();
        trends.add(observation);
        self.slices.push_back(Slice {
            start: time,
            trends,
        });
        true
    }

    /// Returns for how many seconds there have been readings without a break.
    pub fn unbroken_time(&self) -> f64 {
        if self.slices.is_empty() {
            0.0
        } else {
            self.latest - self.unbroken_since
        }
    }

    /// Returns the trends over the last so many seconds, and always over at least the newest slice.
    pub fn trends(&self, seconds: f64) -> Option<Trends> {
        let mut newest_first = self.slices.iter().rev();
        let mut trends = newest_first.next()?.trends;
        for slice in newest_first.take_while(|slice| slice.start >= self.latest - seconds) {
            trends.merge(&slice.trends);
        }
        Some(trends)
    }
}
