//! The analysis of variance, with lack of fit against pure error.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use statrs::distribution::{ContinuousCDF, FisherSnedecor};

use super::{Data, Part};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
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

impl Origin {
    pub fn id(self) -> &'static str {
        [
            "model",
            "blocks",
            "linear",
            "interactions",
            "powers",
            "residual",
            "lack_of_fit",
            "pure_error",
            "total",
        ][self as usize]
    }

    /// Whether it is a share of the line above it.
    pub fn is_part(self) -> bool {
        !matches!(self, Self::Model | Self::Residual | Self::Total)
    }

    fn of(part: &Part) -> Option<Self> {
        match part {
            Part::Block(_) => Some(Self::Blocks),
            Part::Term(term) if term.0.len() == 1 => Some(Self::Linear),
            Part::Term(term) if term.is_interaction() => Some(Self::Interactions),
            Part::Term(term) if !term.0.is_empty() => Some(Self::Powers),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    pub origin: Origin,
    pub freedom: usize,
    pub sum: f64,
    /// Fisher's F and its p-value.
    pub test: Option<(f64, f64)>,
}

impl Line {
    pub fn mean(&self) -> f64 {
        self.sum / self.freedom as f64
    }

    fn tested_against(self, error: Self) -> Self {
        let (f, distribution) = (
            self.mean() / error.mean(),
            FisherSnedecor::new(self.freedom as f64, error.freedom as f64),
        );
        Self {
            test: distribution
                .ok()
                .filter(|_| f.is_finite() && f >= 0.0)
                .map(|it| (f, it.sf(f))),
            ..self
        }
    }
}

/// The model's shares are sequential: each is what it adds to those above it.
#[derive(Clone, Debug, PartialEq)]
pub struct Anova(pub Vec<Line>);

impl Anova {
    /// `response` is on the scale that was fitted. `total` and `residual` are degrees of freedom and sums of squares.
    pub(super) fn new(
        data: &Data,
        response: &[f64],
        total: (usize, f64),
        residual: (usize, f64),
        shares: &[(&Part, f64)],
    ) -> Self {
        let line = |origin, (freedom, sum): (usize, f64)| Line {
            origin,
            freedom,
            sum: sum.max(0.0),
            test: None,
        };
        let error = line(Origin::Residual, residual);
        let mut lines = vec![
            line(
                Origin::Model,
                (total.0.saturating_sub(residual.0), total.1 - residual.1),
            )
            .tested_against(error),
        ];
        for origin in [
            Origin::Blocks,
            Origin::Linear,
            Origin::Interactions,
            Origin::Powers,
        ] {
            let sums = shares
                .iter()
                .filter(|(part, _)| Origin::of(part) == Some(origin))
                .map(|(_, sum)| sum);
            lines.push(line(origin, (sums.clone().count(), sums.sum())).tested_against(error));
        }
        lines.push(error);
        let pure = line(Origin::PureError, pure_error(data, response));
        if pure.freedom > 0 {
            lines.push(
                line(
                    Origin::LackOfFit,
                    (
                        residual.0.saturating_sub(pure.freedom),
                        residual.1 - pure.sum,
                    ),
                )
                .tested_against(pure),
            );
            lines.push(pure);
        }
        lines.push(line(Origin::Total, total));
        lines.retain(|line| line.freedom > 0);
        Self(lines)
    }

    pub fn line(&self, origin: Origin) -> Option<&Line> {
        self.0.iter().find(|line| line.origin == origin)
    }

    pub fn test(&self, origin: Origin) -> Option<(f64, f64)> {
        self.line(origin)?.test
    }

    /// The model's test with the blocks' share left out. Factors that add nothing to the blocks get a p of 1.
    pub fn p_of_factors(&self) -> Option<f64> {
        let (model, error) = (*self.line(Origin::Model)?, *self.line(Origin::Residual)?);
        let (freedom, sum) = self
            .line(Origin::Blocks)
            .map_or((0, 0.0), |blocks| (blocks.freedom, blocks.sum));
        let factors = Line {
            freedom: model.freedom.saturating_sub(freedom),
            sum: (model.sum - sum).max(0.0),
            ..model
        };
        if factors.freedom == 0 {
            Some(1.0)
        } else {
            factors.tested_against(error).test.map(|(_, p)| p)
        }
    }
}

/// The scatter among runs that repeat the same settings in the same block.
fn pure_error(data: &Data, response: &[f64]) -> (usize, f64) {
    // Settings are told apart by a 64-bit hash: a million runs collide once in thirty million tables.
    let mut groups: HashMap<u64, (f64, f64)> = HashMap::new();
    let mut sum = 0.0;
    for (run, value) in response.iter().enumerate() {
        let mut hasher = DefaultHasher::new();
        data.blocks.of_run.get(run).hash(&mut hasher);
        data.settings(run)
            .for_each(|setting| (setting + 0.0).to_bits().hash(&mut hasher));
        // Welford's update.
        let (count, mean) = groups.entry(hasher.finish()).or_default();
        let deviation = value - *mean;
        *count += 1.0;
        *mean += deviation / *count;
        sum += deviation * (value - *mean);
    }
    (response.len() - groups.len(), sum)
}
