//! Designs of experiments: which runs to make, and in what order.

mod points;

use std::ops::RangeInclusive;

pub use points::lattice;

use strum::IntoStaticStr;

use super::MOST_FACTORS;
use crate::units::{Span, number};

pub const MOST_RUNS: usize = 100_000;
pub const MOST_CENTRE_POINTS: usize = 100;

/// The numbers of levels that a factorial design may have.
pub const FACTORIAL_LEVELS: RangeInclusive<usize> = 2..=5;

const LARGEST_ALPHA: f64 = 10.0;

/// A factor's range must be narrower than this, or its runs could be too large to fit.
const WIDEST_RANGE: f64 = 1e100;

/// A level is cut to this many significant digits, which hides the rounding of its arithmetic.
const LEVEL_DIGITS: usize = 13;

/// A level smaller than this share of its factor's range is zero but for rounding.
const ZERO_SHARE: f64 = 1e-12;

/// A machine is set to this many significant digits of a factor's range.
const SETTABLE_DIGITS: usize = 4;

/// The family that a design belongs to.
#[derive(Clone, Copy, Debug, PartialEq, IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum DesignFamily {
    /// Every combination of this many levels of each factor.
    Factorial { levels: usize },
    /// A central composite design: the corners, and two star points on each axis.
    #[strum(serialize = "ccd")]
    Composite(Alpha),
    #[strum(serialize = "box-behnken")]
    BoxBehnken,
}

impl DesignFamily {
    /// One of each family, with its usual settings, in the order in which they are offered.
    pub const USUAL: [Self; 3] = [
        Self::Composite(Alpha::Rotatable),
        Self::BoxBehnken,
        Self::Factorial { levels: 3 },
    ];

    /// Returns the family's name on the command line and in the keys of messages.
    pub fn id(self) -> &'static str {
        self.into()
    }

    /// Returns the number of centre points to offer for this many factors.
    pub fn usual_centre_points(self, factors: usize) -> usize {
        match self {
            Self::Factorial { .. } => 0,
            Self::Composite(_) if factors <= 2 => 5,
            Self::BoxBehnken if factors <= 4 => 3,
            Self::Composite(_) | Self::BoxBehnken => 6,
        }
    }

    fn factor_counts(self) -> RangeInclusive<usize> {
        match self {
            Self::Factorial { .. } => 1..=MOST_FACTORS,
            Self::Composite(_) => 2..=MOST_FACTORS,
            Self::BoxBehnken => 3..=7,
        }
    }
}

/// α is how far out the star points of a composite design lie, with the ranges' ends at ±1.
#[derive(Clone, Copy, Debug, PartialEq, IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Alpha {
    /// Predictions are equally precise at equal distances from the centre.
    Rotatable,
    /// The squared terms are estimated independently of each other.
    Orthogonal,
    /// The star points lie on the faces of the cube, so α is 1.
    Face,
    Given(f64),
}

impl Alpha {
    /// The choices that need no number.
    pub const NAMED: [Self; 3] = [Self::Rotatable, Self::Orthogonal, Self::Face];

    /// Returns the choice's name on the command line and in the keys of messages.
    pub fn id(self) -> &'static str {
        self.into()
    }

    fn value(self, factor_count: usize, centre_points: usize) -> f64 {
        let corners = 2f64.powi(factor_count as i32);
        let star_points = 2 * factor_count;
        let runs = corners + (star_points + centre_points) as f64;

        match self {
            Self::Rotatable => corners.powf(0.25),
            Self::Orthogonal => (((corners * runs).sqrt() - corners) / 2.0).sqrt(),
            Self::Face => 1.0,
            Self::Given(alpha) => alpha,
        }
    }
}

/// The choices from which a run sheet is made.
#[derive(Clone, Debug, PartialEq)]
pub struct Design {
    pub kind: DesignFamily,
    /// The −1 and +1 levels of each factor.
    pub ranges: Vec<Span>,
    pub centre_points: usize,
    /// The seed of the random order of the runs.
    pub seed: u64,
}

/// A star point's level, in the unit of the factor with this index.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StarPoint {
    pub factor: usize,
    pub level: f64,
}

/// The runs of a design, in the order in which to make them.
#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    /// Only a composite design has an α.
    pub alpha: Option<f64>,
    /// Each run has a value for each factor, in the factor's own unit.
    pub runs: Vec<Vec<f64>>,
    /// Each factor that is positive in its range but not at its low star point, with its value
    /// there.
    pub not_positive: Vec<StarPoint>,
}

/// The reason why a design cannot be made.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DesignError {
    /// The design takes from `least` to `most` factors.
    FactorCount {
        least: usize,
        most: usize,
    },
    /// This factor's high level is not above its low one.
    EmptyRange(usize),
    /// The number of levels is out of range.
    Levels,
    /// The given α is out of range.
    Alpha,
    /// There are too many centre points.
    CentrePoints,
    TooManyRuns,
}

impl Design {
    /// Makes the runs, in the random order that the seed gives.
    pub fn sheet(&self) -> Result<Sheet, DesignError> {
        self.check()?;

        let factor_count = self.ranges.len();
        let mut runs = match self.kind {
            DesignFamily::Factorial { levels } => lattice(factor_count, levels).collect(),
            DesignFamily::Composite(_) => lattice(factor_count, 2).collect(),
            DesignFamily::BoxBehnken => points::box_behnken(factor_count),
        };
        let alpha = self.alpha();
        if let Some(alpha) = alpha {
            runs.extend(points::star_points(factor_count, alpha));
        }
        let centre = vec![0.0; factor_count];
        runs.extend(std::iter::repeat_n(centre, self.centre_points));
        shuffle(&mut runs, self.seed);

        // So far the levels are coded.
        for run in &mut runs {
            for (level, range) in run.iter_mut().zip(&self.ranges) {
                *level = natural_level(*range, *level);
            }
        }

        Ok(Sheet {
            alpha,
            runs,
            not_positive: self.star_points_not_positive(),
        })
    }

    /// Returns the runs with no more digits than a machine can be set to. A thousandth of each
    /// factor's range is fine enough.
    pub fn settable(&self, sheet: &Sheet) -> Vec<Vec<f64>> {
        let mut runs = sheet.runs.clone();
        for run in &mut runs {
            for (level, range) in run.iter_mut().zip(&self.ranges) {
                *level = settable_level(*range, *level);
            }
        }
        runs
    }

    fn alpha(&self) -> Option<f64> {
        match self.kind {
            DesignFamily::Composite(alpha) => {
                Some(alpha.value(self.ranges.len(), self.centre_points))
            }
            DesignFamily::Factorial { .. } | DesignFamily::BoxBehnken => None,
        }
    }

    fn star_points_not_positive(&self) -> Vec<StarPoint> {
        let Some(alpha) = self.alpha() else {
            return Vec::new();
        };

        let mut not_positive = Vec::new();
        for (factor, range) in self.ranges.iter().enumerate() {
            let low_star = natural_level(*range, -alpha);
            if range.low > 0.0 && low_star <= 0.0 {
                not_positive.push(StarPoint {
                    factor,
                    level: low_star,
                });
            }
        }
        not_positive
    }

    fn check(&self) -> Result<(), DesignError> {
        let factor_count = self.ranges.len();
        let allowed = self.kind.factor_counts();
        if !allowed.contains(&factor_count) {
            return Err(DesignError::FactorCount {
                least: *allowed.start(),
                most: *allowed.end(),
            });
        }

        let is_usable = |range: &Span| range.width() > 0.0 && range.width() < WIDEST_RANGE;
        if let Some(factor) = self.ranges.iter().position(|range| !is_usable(range)) {
            return Err(DesignError::EmptyRange(factor));
        }
        if self.centre_points > MOST_CENTRE_POINTS {
            return Err(DesignError::CentrePoints);
        }

        match self.kind {
            DesignFamily::Factorial { levels } if !FACTORIAL_LEVELS.contains(&levels) => {
                Err(DesignError::Levels)
            }
            DesignFamily::Factorial { levels } if levels.pow(factor_count as u32) > MOST_RUNS => {
                Err(DesignError::TooManyRuns)
            }
            DesignFamily::Composite(Alpha::Given(alpha))
                if !(alpha > 0.0 && alpha <= LARGEST_ALPHA) =>
            {
                Err(DesignError::Alpha)
            }
            DesignFamily::Factorial { .. }
            | DesignFamily::Composite(_)
            | DesignFamily::BoxBehnken => Ok(()),
        }
    }
}

/// Returns the value at a coded level, where −1 and 1 are the ends of `range`.
pub fn decode(range: Span, coded: f64) -> f64 {
    range.at(0.5 + coded / 2.0)
}

fn natural_level(range: Span, coded: f64) -> f64 {
    let value = decode(range, coded);
    if value.abs() < ZERO_SHARE * range.width() {
        0.0
    } else {
        number::round(value, LEVEL_DIGITS)
    }
}

fn settable_level(range: Span, level: f64) -> f64 {
    // A level that is large beside its range needs more digits to be set as finely.
    let size_in_ranges = level.abs().max(range.width()) / range.width();
    let digits = size_in_ranges.log10().ceil() as usize + SETTABLE_DIGITS;
    number::round(level, digits.min(LEVEL_DIGITS))
}

/// This is the Fisher–Yates shuffle, on 32-bit draws so that a seed gives the same order on every
/// computer.
fn shuffle(runs: &mut [Vec<f64>], seed: u64) {
    let mut random = fastrand::Rng::with_seed(seed);
    for last in (1..runs.len()).rev() {
        let other = random.u32(..=last as u32) as usize;
        runs.swap(last, other);
    }
}
