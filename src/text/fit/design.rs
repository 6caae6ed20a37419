//! What is wrong with a design, in words.

use crate::fit::design::{DesignError, MOST_CENTRE_POINTS, MOST_RUNS, StarPoint};
use crate::text::{Lang, tr};
use crate::units::number;

/// The significant digits to which a star point is shown.
const STAR_POINT_DIGITS: usize = 4;

impl Lang {
    /// Says why a design cannot be made. `names` are those of its factors.
    pub fn design_error(self, error: DesignError, names: &[&str]) -> String {
        match error {
            DesignError::FactorCount { least, most } => {
                tr!(self, "design-factor-count", least = least, most = most)
            }
            DesignError::EmptyRange(factor) => {
                tr!(self, "design-empty-range", factor = names[factor])
            }
            DesignError::Levels => self.t("design-bad-levels").to_owned(),
            DesignError::Alpha => self.t("design-bad-alpha").to_owned(),
            DesignError::CentrePoints => tr!(self, "design-bad-centre", most = MOST_CENTRE_POINTS),
            DesignError::TooManyRuns => tr!(self, "design-too-many-runs", most = MOST_RUNS),
        }
    }

    /// Warns that a factor's low star point is at or below zero.
    pub fn low_star(self, star: StarPoint, names: &[&str]) -> String {
        let value = self.given(number::round(star.level, STAR_POINT_DIGITS));
        tr!(
            self,
            "design-low-star",
            factor = names[star.factor],
            value = value
        )
    }
}
