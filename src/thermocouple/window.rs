//! Means, drift and noise over a sliding stretch of time, in memory that does not grow with the sampling rate.

use std::collections::VecDeque;

/// The sums of a straight-line fit.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sums {
    count: f64,
    mean: [f64; 2],
    /// Of the deviations from the means: xx, xy and yy.
    products: [f64; 3],
}

impl Sums {
    pub fn of(points: impl IntoIterator<Item = [f64; 2]>) -> Self {
        points
            .into_iter()
            .map(|mean| Self {
                count: 1.0,
                mean,
                products: [0.0; 3],
            })
            .fold(Self::default(), Self::merged)
    }

    /// Chan's update, which loses no digits to a large mean.
    fn merged(self, other: Self) -> Self {
        let count = self.count + other.count;
        let ([x, y], weight) = (
            [0, 1].map(|it| other.mean[it] - self.mean[it]),
            self.count * other.count / count,
        );
        Self {
            count,
            mean: [
                self.mean[0] + x * other.count / count,
                self.mean[1] + y * other.count / count,
            ],
            products: std::array::from_fn(|it| {
                self.products[it] + other.products[it] + weight * [x * x, x * y, y * y][it]
            }),
        }
    }

    pub fn count(&self) -> usize {
        self.count as usize
    }

    pub fn mean(&self) -> f64 {
        self.mean[1]
    }

    pub fn slope(&self) -> f64 {
        if self.products[0] > 0.0 {
            self.products[1] / self.products[0]
        } else {
            0.0
        }
    }

    /// The standard deviation about the line.
    pub fn noise(&self) -> f64 {
        ((self.products[2] - self.slope() * self.products[1]).max(0.0)
            / (self.count - 2.0).max(1.0))
        .sqrt()
    }

    /// The share of y's variation that the line explains.
    pub fn explained(&self) -> f64 {
        if self.products[2] > 0.0 {
            self.slope() * self.products[1] / self.products[2]
        } else {
            0.0
        }
    }
}

const SLICES: f64 = 60.0;

/// Three channels against time, in slices that each start at a known time.
#[derive(Clone, Debug, Default)]
pub struct Window {
    slices: VecDeque<(f64, [Sums; 3])>,
    /// When the unbroken readings began, and the time of the latest.
    since: f64,
    latest: f64,
}

impl Window {
    pub fn clear(&mut self) {
        self.slices.clear();
    }

    /// Says whether the reading began a new slice, which is often enough to look at the statistics.
    pub fn push(&mut self, time: f64, values: [f64; 3], length: f64) -> bool {
        // After a long gap the earlier readings say nothing of the present.
        if self.slices.is_empty() || time - self.latest > length / 2.0 {
            self.slices.clear();
            self.since = time;
        }
        self.latest = time;
        while self
            .slices
            .front()
            .is_some_and(|(start, _)| *start < time - length)
        {
            self.slices.pop_front();
        }
        let new = values.map(|value| Sums::of([[time, value]]));
        match self
            .slices
            .back_mut()
            .filter(|(start, _)| time - *start < length / SLICES)
        {
            Some((_, sums)) => {
                *sums = std::array::from_fn(|channel| sums[channel].merged(new[channel]))
            }
            None => self.slices.push_back((time, new)),
        }
        self.slices
            .back()
            .is_some_and(|(_, sums)| sums[0].count() == 1)
    }

    /// For how long there have been unbroken readings.
    pub fn filled(&self) -> f64 {
        if self.slices.is_empty() {
            0.0
        } else {
            self.latest - self.since
        }
    }

    /// Over the last so many seconds, and at least the last slice.
    pub fn sums(&self, seconds: f64) -> Option<[Sums; 3]> {
        let recent = self
            .slices
            .iter()
            .rev()
            .enumerate()
            .take_while(|(age, (start, _))| *age == 0 || *start >= self.latest - seconds);
        recent
            .map(|(_, (_, sums))| *sums)
            .reduce(|all, more| std::array::from_fn(|channel| all[channel].merged(more[channel])))
    }
}
