//! Running statistics of a column, against which a row that may be a summary is checked.

use crate::table::Cell;

/// A difference within this share of a column's largest number is put down to floating-point error.
const ROUNDING_ERROR: f64 = 1e-9;

/// What a summary row may hold.
#[derive(Clone, Copy)]
pub enum Statistic {
    Sum,
    SampleDeviation,
    PopulationDeviation,
    SampleVariance,
    Mean,
    Min,
    Max,
}

/// The statistics of the cells that a column has had so far.
#[derive(Clone, Default)]
pub struct Tally {
    /// How many of the cells were numbers.
    pub numbers: usize,
    /// How many of the cells were text.
    pub texts: usize,
    mean: f64,
    /// The sum of the squared differences from the mean.
    sum_of_squares: f64,
    min: f64,
    pub max: f64,
}

impl Tally {
    pub fn add(&mut self, cell: &Cell) {
        match cell {
            Cell::Empty => {}
            Cell::Text(_) => self.texts += 1,
            Cell::Number(value) => self.add_number(*value),
        }
    }

    fn add_number(&mut self, value: f64) {
        if self.numbers == 0 {
            self.min = value;
            self.max = value;
        } else {
            self.min = self.min.min(value);
            self.max = self.max.max(value);
        }

        // This is Welford's update.
        let from_old_mean = value - self.mean;
        self.numbers += 1;
        self.mean += from_old_mean / self.numbers as f64;
        self.sum_of_squares += from_old_mean * (value - self.mean);
    }

    fn get(&self, statistic: Statistic) -> f64 {
        let count = self.numbers as f64;
        match statistic {
            Statistic::Sum => self.mean * count,
            Statistic::SampleDeviation => (self.sum_of_squares / (count - 1.0)).sqrt(),
            Statistic::PopulationDeviation => (self.sum_of_squares / count).sqrt(),
            Statistic::SampleVariance => self.sum_of_squares / (count - 1.0),
            Statistic::Mean => self.mean,
            Statistic::Min => self.min,
            Statistic::Max => self.max,
        }
    }

    /// Whether a value is the statistic to its last written digit, and also within a relative tolerance of it.
    pub fn matches(&self, statistic: Statistic, value: f64, tolerance: f64) -> bool {
        if self.numbers < 2 {
            return false;
        }

        let difference = (self.get(statistic) - value).abs();
        if difference <= ROUNDING_ERROR * self.min.abs().max(self.max.abs()) {
            return true;
        }
        difference <= tolerance * value.abs() && difference < 0.1f64.powi(decimal_places(value))
    }
}

/// Returns how many digits a number needs after its decimal point.
pub fn decimal_places(value: f64) -> i32 {
    match value.to_string().split_once('.') {
        Some((_, fraction)) => fraction.len() as i32,
        None => 0,
    }
}
