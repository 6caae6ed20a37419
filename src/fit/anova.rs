//! The analysis of variance, with lack of fit against pure error.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use statrs::distribution::{ContinuousCDF, FisherSnedecor};

use strum::{IntoStaticStr, VariantArray};

use super::residual::FittedRun;
use super::{Data, Part};

/// The source of variation that a line of the table stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Source {
    Model,
    Blocks,
    Linear,
    Interactions,
    Powers,
    Residual,
    LackOfFit,
    PureError,
    Total,
}

impl Source {
    /// Returns the source's name in JSON and in the keys of messages.
    pub fn id(self) -> &'static str {
        self.into()
    }

    /// Tells whether the line is a share of the model's line or of the residual's.
    pub fn is_share(self) -> bool {
        match self {
            Self::Model | Self::Residual | Self::Total => false,
            Self::Blocks
            | Self::Linear
            | Self::Interactions
            | Self::Powers
            | Self::LackOfFit
            | Self::PureError => true,
        }
    }

    /// Returns the share of the model that a coefficient counts towards.
    fn of(part: &Part) -> Option<Self> {
        match part {
            Part::Block(_) => Some(Self::Blocks),
            Part::Parameter(_) => None,
            Part::Term(term) if term.is_intercept() => None,
            Part::Term(term) if term.degree() == 1 => Some(Self::Linear),
            Part::Term(term) if term.is_interaction() => Some(Self::Interactions),
            Part::Term(_) => Some(Self::Powers),
        }
    }
}

/// A sum of squares, with its degrees of freedom.
#[derive(Clone, Copy, Default)]
pub(super) struct Variation {
    pub degrees_of_freedom: usize,
    pub sum: f64,
}

impl Variation {
    pub fn mean_square(self) -> f64 {
        self.sum / self.degrees_of_freedom as f64
    }

    fn minus(self, share: Self) -> Self {
        Self {
            degrees_of_freedom: self
                .degrees_of_freedom
                .saturating_sub(share.degrees_of_freedom),
            sum: self.sum - share.sum,
        }
    }
}

/// The sum of squares that one part of a model explains beyond the parts before it.
pub(super) struct Contribution<'a> {
    pub part: &'a Part,
    pub sum: f64,
}

/// Fisher's F, the ratio of two mean squares, with its p-value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FTest {
    pub f: f64,
    pub p: f64,
}

/// One line of the ANOVA table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    pub origin: Source,
    pub degrees_of_freedom: usize,
    /// The sum of squares.
    pub sum: f64,
    pub test: Option<FTest>,
}

impl Line {
    fn new(origin: Source, variation: Variation) -> Self {
        Self {
            origin,
            degrees_of_freedom: variation.degrees_of_freedom,
            // Rounding can take a difference of two sums a little below zero.
            sum: variation.sum.max(0.0),
            test: None,
        }
    }

    pub fn mean_square(&self) -> f64 {
        self.variation().mean_square()
    }

    fn variation(&self) -> Variation {
        Variation {
            degrees_of_freedom: self.degrees_of_freedom,
            sum: self.sum,
        }
    }

    /// Returns `None` if either line has no degrees of freedom, or the error is zero.
    fn f_test(&self, error: &Self) -> Option<FTest> {
        let distribution = FisherSnedecor::new(
            self.degrees_of_freedom as f64,
            error.degrees_of_freedom as f64,
        )
        .ok()?;

        let f = self.mean_square() / error.mean_square();
        if !f.is_finite() || f < 0.0 {
            return None;
        }
        Some(FTest {
            f,
            p: distribution.sf(f),
        })
    }

    fn tested_against(self, error: &Self) -> Self {
        Self {
            test: self.f_test(error),
            ..self
        }
    }
}

/// The ANOVA table of a fit. The model's shares are sequential: each is what it adds to those above
/// it. A line with no degrees of freedom is left out.
#[derive(Clone, Debug, PartialEq)]
pub struct Anova {
    pub lines: Vec<Line>,
}

impl Anova {
    pub(super) fn new(
        data: &Data,
        runs: &[FittedRun],
        total: Variation,
        unexplained: Variation,
        contributions: &[Contribution],
    ) -> Self {
        let residual = Line::new(Source::Residual, unexplained);
        let model = Line::new(Source::Model, total.minus(unexplained));

        let mut lines = vec![model.tested_against(&residual)];
        for origin in [
            Source::Blocks,
            Source::Linear,
            Source::Interactions,
            Source::Powers,
        ] {
            let share = Line::new(origin, share_of_model(origin, contributions));
            lines.push(share.tested_against(&residual));
        }
        lines.push(residual);

        let pure_error = Line::new(Source::PureError, pure_error(data, runs));
        if pure_error.degrees_of_freedom > 0 {
            let lack_of_fit =
                Line::new(Source::LackOfFit, unexplained.minus(pure_error.variation()));
            lines.push(lack_of_fit.tested_against(&pure_error));
            lines.push(pure_error);
        }
        lines.push(Line::new(Source::Total, total));

        lines.retain(|line| line.degrees_of_freedom > 0);
        Self { lines }
    }

    pub fn line(&self, origin: Source) -> Option<&Line> {
        self.lines.iter().find(|line| line.origin == origin)
    }

    pub fn test(&self, origin: Source) -> Option<FTest> {
        self.line(origin)?.test
    }

    /// Returns the p-value of the model with the blocks' share left out. Factors that add nothing
    /// to the blocks get a p of 1.
    pub fn p_of_factors(&self) -> Option<f64> {
        let model = self.line(Source::Model)?;
        let residual = self.line(Source::Residual)?;
        let blocks = self
            .line(Source::Blocks)
            .map(Line::variation)
            .unwrap_or_default();

        let factors = Line::new(Source::Model, model.variation().minus(blocks));
        if factors.degrees_of_freedom == 0 {
            return Some(1.0);
        }
        Some(factors.f_test(residual)?.p)
    }
}

fn share_of_model(origin: Source, contributions: &[Contribution]) -> Variation {
    let mut share = Variation::default();
    for contribution in contributions {
        if Source::of(contribution.part) == Some(origin) {
            share.degrees_of_freedom += 1;
            share.sum += contribution.sum;
        }
    }
    share
}

/// The runs seen so far that have the same settings in the same block.
#[derive(Default)]
struct Replicates {
    count: f64,
    mean: f64,
}

/// Returns the variation among runs that repeat the same settings in the same block.
fn pure_error(data: &Data, runs: &[FittedRun]) -> Variation {
    let mut groups: HashMap<u64, Replicates> = HashMap::new();
    let mut sum = 0.0;
    for (index, run) in runs.iter().enumerate() {
        let group = groups.entry(settings_hash(data, index)).or_default();

        // Welford's update of the mean and of the sum of squares about it.
        let deviation = run.response - group.mean;
        group.count += 1.0;
        group.mean += deviation / group.count;
        sum += deviation * (run.response - group.mean);
    }

    Variation {
        degrees_of_freedom: runs.len() - groups.len(),
        sum,
    }
}

/// Hashes a run's block and settings. With 64 bits, a million runs collide once in thirty million
/// tables, so the hash alone tells settings apart.
fn settings_hash(data: &Data, run: usize) -> u64 {
    let mut hasher = DefaultHasher::new();
    data.blocks.of_run.get(run).hash(&mut hasher);
    for setting in data.settings(run) {
        // Adding zero turns −0 into 0, whose bits differ.
        (setting + 0.0).to_bits().hash(&mut hasher);
    }
    hasher.finish()
}
