//! How an output follows from the slots before it.

use super::formula::{Formula, Scalar};

#[derive(Clone, Debug, PartialEq)]
pub enum Law {
    Formula(Formula),
    /// The first branch whose upper bound is at or above the slot `by`, or else `beyond`.
    Branches {
        by: usize,
        up_to: Vec<(f64, Formula)>,
        beyond: Formula,
    },
    Table(Table),
}

/// Read as a handbook is: the first row and column whose upper bound is at or above the input, with no interpolation.
/// Past the last bound, the last row or column holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// A slot and its upper bounds. With none, there is one row.
    pub rows: Option<(usize, Vec<f64>)>,
    pub columns: (usize, Vec<f64>),
    pub cells: Vec<Vec<f64>>,
}

fn reaches(bound: f64, value: f64) -> bool {
    value <= bound + 1e-12 * bound.abs()
}

impl Table {
    /// The row and the column in use.
    pub fn place<S: Scalar>(&self, slots: &[S]) -> Option<(usize, usize)> {
        let find = |(slot, bounds): &(usize, Vec<f64>)| {
            let value = slots.get(*slot)?.plain()?;
            bounds
                .iter()
                .position(|bound| reaches(*bound, value))
                .or(bounds.len().checked_sub(1))
        };
        self.rows
            .as_ref()
            .map_or(Some(0), find)
            .zip(find(&self.columns))
    }
}

impl Law {
    pub fn evaluate<S: Scalar>(&self, slots: &[S]) -> S {
        let value = match self {
            Self::Table(table) => table
                .place(slots)
                .and_then(|(row, column)| table.cells.get(row)?.get(column))
                .map(|cell| S::constant(*cell)),
            _ => self
                .formula_at(slots)
                .map(|formula| formula.evaluate(slots)),
        };
        value.unwrap_or(S::constant(f64::NAN))
    }

    /// `None` for a table.
    pub fn formula_at<S: Scalar>(&self, slots: &[S]) -> Option<&Formula> {
        match self {
            Self::Formula(formula) => Some(formula),
            Self::Branches { by, up_to, beyond } => {
                let value = slots.get(*by)?.plain()?;
                Some(
                    up_to
                        .iter()
                        .find(|(bound, _)| reaches(*bound, value))
                        .map_or(beyond, |(_, formula)| formula),
                )
            }
            Self::Table(_) => None,
        }
    }

    pub fn uses(&self, slot: usize) -> bool {
        match self {
            Self::Formula(formula) => formula.uses(slot),
            Self::Branches { by, up_to, beyond } => {
                *by == slot || beyond.uses(slot) || up_to.iter().any(|(_, it)| it.uses(slot))
            }
            Self::Table(Table { rows, columns, .. }) => {
                rows.iter().chain([columns]).any(|(key, _)| *key == slot)
            }
        }
    }
}
