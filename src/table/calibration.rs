//! Takes the rows of a table as the points of a thermocouple's calibration.

use std::collections::BTreeSet;

use super::{CellError, Column, Table};
use crate::thermocouple::Point;
use crate::units::{Conversion, Quantity};

/// The units that mark a column, in lower case. The second "°с" has a Cyrillic letter.
const TEMPERATURE_UNITS: [&str; 6] = ["°c", "°с", "c", "ºc", "°f", "k"];
const EMF_UNITS: [&str; 6] = ["mv", "мв", "v", "в", "µv", "мкв"];

/// How many rows are looked at to tell the columns by their numbers.
const SAMPLE_ROWS: usize = 1000;

/// The calibration points in a table. Rows count from 0.
pub struct PointRows {
    /// Each point is a temperature in °C and an EMF in mV.
    pub points: Vec<[f64; 2]>,
    /// The row of each point.
    pub rows: Vec<usize>,
    /// The rows that lack a value.
    pub skipped: Vec<usize>,
}

impl PointRows {
    /// Returns the first row that no thermocouple could give.
    pub fn implausible(&self) -> Option<usize> {
        for (&[celsius, millivolts], &row) in self.points.iter().zip(&self.rows) {
            if !Point::PLAUSIBLE_CELSIUS.contains(celsius)
                || !Point::PLAUSIBLE_EMF.contains(millivolts)
            {
                return Some(row);
            }
        }
        None
    }
}

/// The columns of a table that the points are read from.
#[derive(Clone, Copy, PartialEq)]
pub struct CalibrationColumns {
    pub temperature: usize,
    pub emf: usize,
}

impl Table {
    /// Reads two columns as points, converted from the units that their headers name.
    pub fn calibration_points(
        &self,
        temperature_column: usize,
        emf_column: usize,
    ) -> Result<PointRows, CellError> {
        let selection = self.select(&[emf_column], temperature_column, None, &BTreeSet::new())?;
        let to_celsius = conversion(&self.columns[temperature_column], Quantity::Temperature);
        let to_millivolts = conversion(&self.columns[emf_column], Quantity::Emf);

        let temperatures = &selection.data.response;
        let emfs = &selection.data.factors[0];
        let points = std::iter::zip(temperatures, emfs)
            .map(|(temperature, emf)| [to_celsius.apply(*temperature), to_millivolts.apply(*emf)])
            .collect();

        Ok(PointRows {
            points,
            rows: selection.data.rows,
            skipped: selection.skipped,
        })
    }

    /// Guesses the columns of the temperature and of the EMF.
    ///
    /// They are told by the units in their headers. Failing that, the temperature has the largest numbers, and the EMF
    /// is the last other column with a positive number.
    pub fn calibration_columns(&self) -> CalibrationColumns {
        let columns = 0..self.columns.len();
        let largest = |column: &usize| largest_number(&self.columns[*column]);

        let temperature = self.column_with_unit(&TEMPERATURE_UNITS).or_else(|| {
            let by_size = |one: &usize, other: &usize| largest(one).total_cmp(&largest(other));
            columns.clone().max_by(by_size)
        });
        let emf = self.column_with_unit(&EMF_UNITS).or_else(|| {
            let could_be_emf =
                |column: &usize| Some(*column) != temperature && largest(column) > 0.0;
            columns.clone().rfind(could_be_emf)
        });
        CalibrationColumns {
            temperature: temperature.unwrap_or(0),
            emf: emf.unwrap_or(0),
        }
    }

    fn column_with_unit(&self, units: &[&str]) -> Option<usize> {
        self.columns.iter().position(|column| {
            let unit = column.bare_unit().to_lowercase();
            units.contains(&unit.as_str())
        })
    }
}

/// Returns the conversion from a column's unit to the one that Cutbench uses for the quantity.
fn conversion(column: &Column, quantity: Quantity) -> Conversion {
    if let Some(index) = quantity.other_unit(column.bare_unit())
        && let Some((_, conversion)) = quantity.units().nth(index)
    {
        conversion
    } else {
        Conversion::NONE
    }
}

/// Returns the largest number near the top of a column, or 0 if none is positive.
fn largest_number(column: &Column) -> f64 {
    let sample = column.cells().take(SAMPLE_ROWS);
    sample.filter_map(|cell| cell.number()).fold(0.0, f64::max)
}
