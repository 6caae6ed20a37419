//! Which runs to make.

use super::MOST_FACTORS;
use crate::units::{Span, number};

pub const MOST_RUNS: usize = 100_000;
pub const MOST_CENTRE_POINTS: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Factorial { levels: usize },
    Composite(Alpha),
    BoxBehnken,
}

/// How far out the star points of a composite design lie, with the ranges' ends at ±1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Alpha {
    Rotatable,
    Orthogonal,
    Face,
    Given(f64),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Design {
    pub kind: Kind,
    /// The −1 and +1 levels of each factor.
    pub ranges: Vec<Span>,
    pub centre_points: usize,
    /// Of the order of the runs.
    pub seed: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    pub alpha: Option<f64>,
    pub runs: Vec<Vec<f64>>,
    /// Each factor that is positive in its range but not at its low star point, with that value.
    pub not_positive: Vec<(usize, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DesignError {
    FactorCount {
        least: usize,
        most: usize,
    },
    /// This factor's high level is not above its low one.
    EmptyRange(usize),
    Levels,
    Alpha,
    CentrePoints,
    TooManyRuns,
}

impl Kind {
    pub const ALL: [Self; 3] = [
        Self::Composite(Alpha::Rotatable),
        Self::BoxBehnken,
        Self::Factorial { levels: 3 },
    ];

    pub fn id(self) -> &'static str {
        match self {
            Self::Factorial { .. } => "factorial",
            Self::Composite(_) => "ccd",
            Self::BoxBehnken => "box-behnken",
        }
    }

    pub fn usual_centre_points(self, factors: usize) -> usize {
        match self {
            Self::Factorial { .. } => 0,
            Self::Composite(_) if factors <= 2 => 5,
            Self::BoxBehnken if factors <= 4 => 3,
            _ => 6,
        }
    }
}

impl Alpha {
    pub const NAMED: [Self; 3] = [Self::Rotatable, Self::Orthogonal, Self::Face];

    pub fn id(self) -> &'static str {
        match self {
            Self::Rotatable => "rotatable",
            Self::Orthogonal => "orthogonal",
            Self::Face => "face",
            Self::Given(_) => "given",
        }
    }
}

/// Every combination of evenly spaced levels from −1 to 1, the first factor changing fastest.
pub fn lattice(factors: usize, levels: usize) -> impl Iterator<Item = Vec<f64>> {
    let level = move |run: usize, factor: usize| {
        2.0 * (run / levels.pow(factor as u32) % levels) as f64 / (levels - 1) as f64 - 1.0
    };
    (0..levels.pow(factors as u32))
        .map(move |run| (0..factors).map(|factor| level(run, factor)).collect())
}

/// The factors that Box and Behnken (1960) vary together, with the rest at the centre.
fn varied_together(factors: usize) -> Vec<Vec<usize>> {
    let triples: &[[usize; 3]] = match factors {
        6 => &[
            [0, 1, 3],
            [1, 2, 4],
            [2, 3, 5],
            [0, 3, 4],
            [1, 4, 5],
            [0, 2, 5],
        ],
        7 => &[
            [3, 4, 5],
            [0, 5, 6],
            [1, 4, 6],
            [0, 1, 3],
            [2, 3, 6],
            [0, 2, 4],
            [1, 2, 5],
        ],
        _ => {
            return (0..factors)
                .flat_map(|one| (one + 1..factors).map(move |other| vec![one, other]))
                .collect();
        }
    };
    triples.iter().map(|triple| triple.to_vec()).collect()
}

impl Design {
    pub fn sheet(&self) -> Result<Sheet, DesignError> {
        let factors = self.ranges.len();
        self.check(factors)?;
        let only = |chosen: &[usize], values: &[f64]| {
            (0..factors)
                .map(|factor| {
                    chosen
                        .iter()
                        .position(|it| *it == factor)
                        .map_or(0.0, |place| values[place])
                })
                .collect::<Vec<f64>>()
        };
        let alpha = self.alpha();
        let mut coded: Vec<Vec<f64>> = match self.kind {
            Kind::Factorial { levels } => lattice(factors, levels).collect(),
            Kind::Composite(_) => lattice(factors, 2).collect(),
            Kind::BoxBehnken => varied_together(factors)
                .iter()
                .flat_map(|set| lattice(set.len(), 2).map(|it| only(set, &it)))
                .collect(),
        };
        coded.extend(alpha.into_iter().flat_map(|alpha| {
            (0..factors).flat_map(move |factor| [-alpha, alpha].map(|it| only(&[factor], &[it])))
        }));
        coded.extend(std::iter::repeat_n(vec![0.0; factors], self.centre_points));
        // Fisher and Yates, on 32-bit draws so that a seed gives the same order on every computer.
        let mut random = fastrand::Rng::with_seed(self.seed);
        (1..coded.len())
            .rev()
            .for_each(|last| coded.swap(last, random.u32(..=last as u32) as usize));

        let natural = |range: Span, coded: f64| {
            let value = range.at(0.5 + coded / 2.0);
            if value.abs() < 1e-12 * range.width() {
                0.0
            } else {
                number::round(value, 13)
            }
        };
        let runs = coded.into_iter().map(|run| {
            self.ranges
                .iter()
                .zip(run)
                .map(|(range, coded)| natural(*range, coded))
                .collect()
        });
        let stars = self
            .ranges
            .iter()
            .enumerate()
            .filter(|(_, range)| range.low > 0.0)
            .filter_map(|(factor, range)| Some((factor, natural(*range, -alpha?))));
        Ok(Sheet {
            alpha,
            runs: runs.collect(),
            not_positive: stars.filter(|(_, value)| *value <= 0.0).collect(),
        })
    }

    /// The runs with no more digits than a machine can be set to: a thousandth of each factor's range is finer.
    pub fn settable(&self, sheet: &Sheet) -> Vec<Vec<f64>> {
        let rounded = |(value, range): (&f64, &Span)| {
            let digits = (value.abs().max(range.width()) / range.width())
                .log10()
                .ceil() as usize
                + 4;
            number::round(*value, digits.min(13))
        };
        sheet
            .runs
            .iter()
            .map(|run| run.iter().zip(&self.ranges).map(rounded).collect())
            .collect()
    }

    fn alpha(&self) -> Option<f64> {
        let Kind::Composite(alpha) = self.kind else {
            return None;
        };
        let corners = 2f64.powi(self.ranges.len() as i32);
        let runs = corners + (2 * self.ranges.len() + self.centre_points) as f64;
        Some(match alpha {
            Alpha::Rotatable => corners.powf(0.25),
            Alpha::Orthogonal => (((corners * runs).sqrt() - corners) / 2.0).sqrt(),
            Alpha::Face => 1.0,
            Alpha::Given(alpha) => alpha,
        })
    }

    fn check(&self, factors: usize) -> Result<(), DesignError> {
        let (least, most) = match self.kind {
            Kind::Factorial { .. } => (1, MOST_FACTORS),
            Kind::Composite(_) => (2, MOST_FACTORS),
            Kind::BoxBehnken => (3, 7),
        };
        match (
            self.kind,
            self.ranges
                .iter()
                .position(|range| !(range.width() > 0.0 && range.width() < 1e100)),
        ) {
            _ if !(least..=most).contains(&factors) => {
                Err(DesignError::FactorCount { least, most })
            }
            (_, Some(factor)) => Err(DesignError::EmptyRange(factor)),
            _ if self.centre_points > MOST_CENTRE_POINTS => Err(DesignError::CentrePoints),
            (Kind::Factorial { levels }, _) if !(2..=5).contains(&levels) => {
                Err(DesignError::Levels)
            }
            (Kind::Factorial { levels }, _) if levels.pow(factors as u32) > MOST_RUNS => {
                Err(DesignError::TooManyRuns)
            }
            (Kind::Composite(Alpha::Given(alpha)), _) if !(alpha > 0.0 && alpha <= 10.0) => {
                Err(DesignError::Alpha)
            }
            _ => Ok(()),
        }
    }
}
