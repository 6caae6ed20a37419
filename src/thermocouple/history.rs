//! The readings of a whole run or cut in a fixed number of rows, and the steady part of a cut.

use crate::units::Span;

/// When a history has this many rows, they are merged in pairs. The number must be even.
const MOST_ROWS: usize = 1200;

// These are the columns of a row.
const TIME: usize = 0;
const EMF: usize = 2;

/// The tool is cutting while the EMF is above this share of its peak.
const CUTTING_SHARE_OF_PEAK: f64 = 0.6;

/// An EMF within this share of the plateau is on the plateau, however little the readings scatter.
const PLATEAU_TOLERANCE: f64 = 0.01;

/// A plateau of no more than this many mV, some 30 °C, is a tool in the air.
const LOWEST_PLATEAU: f64 = 0.5;

/// A plateau must last for at least this many rows.
const SHORTEST_PLATEAU: usize = 5;

/// The steady part runs between these shares of the plateau's length, to keep clear of its rise and fall.
const STEADY_FROM: f64 = 0.15;
const STEADY_TO: f64 = 0.95;

/// A row holds the time in seconds, the reference's temperature in °C, and the pair's EMF in mV.
type Row = [f64; 3];

/// A history holds readings against time, for the charts.
///
/// When it fills, neighbouring rows are averaged in pairs, so memory and drawing time stay flat however long the run.
/// A fault or a break is stored as NaN, which survives the averaging and leaves a gap in the plotted line.
#[derive(Clone, Debug, Default)]
pub struct History {
    rows: Vec<Row>,
    /// Readings that are fewer than this many seconds apart share a row.
    row_duration: f64,
    /// The time of the first reading in the last row.
    last_row_start: f64,
    /// The number of readings that the last row is the mean of.
    last_row_count: f64,
}

impl History {
    /// Returns rows of time in seconds, the reference's temperature in °C, and the pair's EMF in mV.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// Adds the readings of one moment. A reading that is missing marks a fault or a break.
    pub fn push(&mut self, time: f64, celsius: Option<f64>, emf: Option<f64>) {
        let row = [time, celsius.unwrap_or(f64::NAN), emf.unwrap_or(f64::NAN)];

        if time - self.last_row_start < self.row_duration
            && let Some(last_row) = self.rows.last_mut()
        {
            self.last_row_count += 1.0;
            for (mean, value) in last_row.iter_mut().zip(row) {
                *mean += (value - *mean) / self.last_row_count;
            }
            return;
        }

        if self.rows.len() == MOST_ROWS {
            let (pairs, _) = self.rows.as_chunks();
            self.rows = pairs.iter().map(mean_of_pair).collect();
            self.row_duration = (time - self.rows[0][TIME]) / self.rows.len() as f64;
        }
        self.rows.push(row);
        self.last_row_start = time;
        self.last_row_count = 1.0;
    }

    /// Finds the times between which a cut is steady: the stretch on its plateau, without its rise and fall.
    pub fn steady_part(&self) -> Option<Span> {
        let cut = self.longest_cut()?;

        // The plateau is the median of the cut's second half, and its scatter is the interquartile range there.
        let later_levels = sorted(cut[cut.len() / 2..].iter().map(level));
        let count = later_levels.len();
        let plateau = *later_levels.get(count / 2)?;
        let scatter = later_levels[count * 3 / 4] - later_levels[count / 4];

        let tolerance = (PLATEAU_TOLERANCE * plateau).max(scatter);
        let is_on_plateau = |row: &Row| (level(row) - plateau).abs() <= tolerance;
        let first = cut.iter().position(is_on_plateau)?;
        let last = cut.iter().rposition(is_on_plateau)?;
        if last - first + 1 < SHORTEST_PLATEAU || plateau <= LOWEST_PLATEAU {
            return None;
        }

        let times = Span::new(cut[first][TIME], cut[last][TIME]);
        Some(Span::new(times.at(STEADY_FROM), times.at(STEADY_TO)))
    }

    /// Returns the longest unbroken stretch of rows in which the tool is cutting.
    fn longest_cut(&self) -> Option<&[Row]> {
        let threshold = CUTTING_SHARE_OF_PEAK * self.peak_level()?;
        let is_cutting = |row: &Row| level(row) > threshold;
        self.rows
            .split(|row| !is_cutting(row))
            .max_by_key(|rows| rows.len())
    }

    /// Returns the highest level, after leaving out the top 2 % and at least two rows, which may be spikes.
    fn peak_level(&self) -> Option<f64> {
        let levels = self.rows.iter().map(level);
        let levels = sorted(levels.filter(|level| level.is_finite()));
        let spike_count = (levels.len() / 50).max(2);
        levels.into_iter().nth_back(spike_count)
    }

    /// Returns the mean EMF between two times.
    ///
    /// It gives `None` if a fault falls there, or if there are fewer than two rows.
    pub fn mean_emf_within(&self, times: Span) -> Option<f64> {
        let rows = self.rows.iter().filter(|row| times.contains(row[TIME]));
        let emfs: Vec<f64> = rows.map(|row| row[EMF]).collect();

        let count = emfs.len() as f64;
        let mean = emfs.iter().sum::<f64>() / count;
        if emfs.len() < 2 || !mean.is_finite() {
            return None;
        }

        Some(mean)
    }
}

fn mean_of_pair([first, second]: &[Row; 2]) -> Row {
    std::array::from_fn(|column| (first[column] + second[column]) / 2.0)
}

/// Returns the magnitude of a row's EMF, so that a reversed pair's cut is found too.
fn level(row: &Row) -> f64 {
    row[EMF].abs()
}

fn sorted(values: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    values
}
