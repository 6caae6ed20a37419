//! A whole run in a fixed number of points, for its charts.

use crate::units::Span;

const MOST: usize = 1200;

/// Rows of time, reference temperature and EMF. When it fills, neighbours are averaged in pairs, so memory and
/// drawing time stay flat however long the run. A value that is NaN marks a fault or a break.
#[derive(Clone, Debug, Default)]
pub struct History {
    rows: Vec<[f64; 3]>,
    /// Readings less than this far apart in time share a row.
    spacing: f64,
    /// When the last row began, and how many readings it holds.
    last: (f64, f64),
}

impl History {
    pub fn rows(&self) -> &[[f64; 3]] {
        &self.rows
    }

    pub fn push(&mut self, row: [f64; 3]) {
        let (start, count) = &mut self.last;
        if let Some(mean) = self
            .rows
            .last_mut()
            .filter(|_| row[0] - *start < self.spacing)
        {
            *count += 1.0;
            return mean
                .iter_mut()
                .zip(row)
                .for_each(|(mean, value)| *mean += (value - *mean) / *count);
        }
        if self.rows.len() == MOST {
            self.rows = self
                .rows
                .chunks(2)
                .map(|two| std::array::from_fn(|it| (two[0][it] + two[1][it]) / 2.0))
                .collect();
            self.spacing = (row[0] - self.rows[0][0]) / self.rows.len() as f64;
        }
        self.rows.push(row);
        self.last = (row[0], 1.0);
    }

    /// The times between which a cut is steady: the longest stretch near its plateau, without its rise and fall.
    pub fn steady_part(&self) -> Option<Span> {
        let mut levels: Vec<f64> = self
            .rows
            .iter()
            .map(|row| row[2].abs())
            .filter(|level| level.is_finite())
            .collect();
        levels.sort_by(f64::total_cmp);
        // The very highest readings may be spikes.
        let peak = *levels.get(levels.len().checked_sub(1 + (levels.len() / 50).max(2))?)?;
        let longest = |holds: &dyn Fn(f64) -> bool| {
            self.rows
                .split(|row| !holds(row[2].abs()))
                .max_by_key(|rows| rows.len())
        };
        let cut = longest(&|level| level > 0.6 * peak)?;
        let mut later: Vec<f64> = cut[cut.len() / 2..]
            .iter()
            .map(|row| row[2].abs())
            .collect();
        later.sort_by(f64::total_cmp);
        let (plateau, scatter) = (
            *later.get(later.len() / 2)?,
            later[later.len() * 3 / 4] - later[later.len() / 4],
        );
        let is_near =
            |row: &[f64; 3]| (row[2].abs() - plateau).abs() <= (0.01 * plateau).max(scatter);
        let steady = &cut[cut.iter().position(is_near)?..=cut.iter().rposition(is_near)?];
        let whole = Span::new(steady[0][0], steady[steady.len() - 1][0]);
        // Less than half a millivolt, some 30 °C, is a tool in the air.
        (steady.len() >= 5 && plateau > 0.5).then(|| Span::new(whole.at(0.15), whole.at(0.95)))
    }

    /// The mean EMF between two times, and its standard deviation. `None` if a fault falls there.
    pub fn emf_within(&self, times: Span) -> Option<(f64, f64)> {
        let values: Vec<f64> = self
            .rows
            .iter()
            .filter(|row| times.contains(row[0]))
            .map(|row| row[2])
            .collect();
        let mean = values.iter().sum::<f64>() / values.len() as f64;
        let variance = values
            .iter()
            .map(|value| (value - mean).powi(2))
            .sum::<f64>()
            / (values.len() as f64 - 1.0);
        (values.len() > 1 && mean.is_finite()).then(|| (mean, variance.sqrt()))
    }
}
