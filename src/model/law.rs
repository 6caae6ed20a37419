//! How an output follows from the slots before it.

use super::formula::{Formula, Scalar};

/// The rule that computes one output.
#[derive(Clone, Debug, PartialEq)]
pub enum Law {
    Formula(Formula),
    /// A piecewise formula. The first branch whose upper bound is at or above the slot `by` applies.
    Branches {
        /// The slot whose value chooses the branch.
        by: usize,
        /// Each branch's upper bound, with its formula.
        up_to: Vec<(f64, Formula)>,
        /// The formula for values above the last bound.
        beyond: Formula,
    },
    Table(Table),
}

/// A lookup table, read as a handbook is, with no interpolation.
///
/// The first row and column whose upper bound is at or above the input apply. Past the last bound, the
/// last row or column holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// The slot that chooses the row, and the rows' upper bounds. With `None`, there is one row.
    pub rows: Option<(usize, Vec<f64>)>,
    /// The slot that chooses the column, and the columns' upper bounds.
    pub columns: (usize, Vec<f64>),
    /// The values, row by row.
    pub cells: Vec<Vec<f64>>,
}

impl Law {
    /// Computes the output from the slots before it.
    ///
    /// If no branch or cell can be chosen, the result is NaN, which later formulas carry on as they do
    /// any undefined arithmetic.
    pub fn evaluate<S: Scalar>(&self, slots: &[S]) -> S {
        let value = match self {
            Self::Formula(_) | Self::Branches { .. } => {
                let formula = self.formula_at(slots);
                formula.map(|formula| formula.evaluate(slots))
            }
            Self::Table(table) => table.look_up(slots).map(S::constant),
        };
        value.unwrap_or(S::constant(f64::NAN))
    }

    /// Gives the formula that applies at these slots, or `None` for a table or if no branch can be chosen.
    pub fn formula_at<S: Scalar>(&self, slots: &[S]) -> Option<&Formula> {
        match self {
            Self::Formula(formula) => Some(formula),
            Self::Branches { by, up_to, beyond } => {
                let value = slots.get(*by)?.as_number()?;
                for (bound, formula) in up_to {
                    if is_at_most(value, *bound) {
                        return Some(formula);
                    }
                }
                Some(beyond)
            }
            Self::Table(_) => None,
        }
    }

    /// Whether the law reads this slot directly.
    pub fn uses(&self, slot: usize) -> bool {
        match self {
            Self::Formula(formula) => formula.uses(slot),
            Self::Branches { by, up_to, beyond } => {
                *by == slot
                    || beyond.uses(slot)
                    || up_to.iter().any(|(_, formula)| formula.uses(slot))
            }
            Self::Table(table) => table.uses(slot),
        }
    }
}

impl Table {
    /// Gives the row and the column that apply at these slots.
    pub fn place<S: Scalar>(&self, slots: &[S]) -> Option<(usize, usize)> {
        let row = match &self.rows {
            Some((slot, bounds)) => index_among(bounds, *slots.get(*slot)?)?,
            None => 0,
        };
        let (slot, bounds) = &self.columns;
        let column = index_among(bounds, *slots.get(*slot)?)?;
        Some((row, column))
    }

    fn look_up<S: Scalar>(&self, slots: &[S]) -> Option<f64> {
        let (row, column) = self.place(slots)?;
        self.cells.get(row)?.get(column).copied()
    }

    fn uses(&self, slot: usize) -> bool {
        let (column_slot, _) = self.columns;
        column_slot == slot || matches!(self.rows, Some((row_slot, _)) if row_slot == slot)
    }
}

/// Finds the first upper bound at or above `value`, or else the last one.
fn index_among(bounds: &[f64], value: impl Scalar) -> Option<usize> {
    let value = value.as_number()?;
    let last = bounds.len().checked_sub(1)?;
    let first_above = bounds.iter().position(|bound| is_at_most(value, *bound));
    Some(first_above.unwrap_or(last))
}

/// Forgives rounding, so that a computed value on the bound does not slip into the next row or branch.
fn is_at_most(value: f64, bound: f64) -> bool {
    value <= bound + 1e-12 * bound.abs()
}
