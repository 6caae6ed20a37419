//! A table's rows as calibration points.

use std::collections::BTreeSet;

use super::{CellError, Table};
use crate::thermocouple::Point;
use crate::units::{Conversion, Quantity};

pub struct PointRows {
    /// In °C and mV.
    pub points: Vec<[f64; 2]>,
    /// The row of each point, and the rows that lack a value. They count from 0.
    pub rows: Vec<usize>,
    pub skipped: Vec<usize>,
}

impl PointRows {
    /// The first row that no thermocouple could give.
    pub fn implausible(&self) -> Option<usize> {
        let is_plausible = |point: &[f64; 2]| {
            point
                .iter()
                .zip(Point::PLAUSIBLE)
                .all(|(it, span)| span.contains(*it))
        };
        self.points
            .iter()
            .position(|point| !is_plausible(point))
            .map(|place| self.rows[place])
    }
}

impl Table {
    /// Converted from the units that the headers name.
    pub fn calibration_points(
        &self,
        temperature: usize,
        emf: usize,
    ) -> Result<PointRows, CellError> {
        let selection = self.select(&[emf], temperature, None, &BTreeSet::new())?;
        let [to_celsius, to_mv] = [(temperature, Quantity::Temperature), (emf, Quantity::Emf)].map(
            |(column, quantity)| {
                let place = quantity.other_unit(self.columns[column].name_and_unit().1);
                place
                    .and_then(|place| quantity.units().nth(place))
                    .map_or(Conversion::NONE, |(_, conversion)| conversion)
            },
        );
        let pairs = selection
            .data
            .response
            .iter()
            .zip(&selection.data.factors[0]);
        let points = pairs
            .map(|(temperature, emf)| [to_celsius.apply(*temperature), to_mv.apply(*emf)])
            .collect();
        Ok(PointRows {
            points,
            rows: selection.data.rows,
            skipped: selection.skipped,
        })
    }

    /// The temperature's and the EMF's, by the units in the headers. Failing that, the temperature has the largest
    /// numbers, and the EMF is the last other column.
    pub fn calibration_columns(&self) -> [usize; 2] {
        let all: Vec<usize> = (0..self.columns.len()).collect();
        let units = self.units(&all);
        let with_unit = |known: &[&str]| {
            units
                .iter()
                .position(|unit| known.contains(&unit.to_lowercase().as_str()))
        };
        let largest = |column: &usize| {
            self.columns[*column]
                .cells()
                .take(1000)
                .filter_map(|it| it.number())
                .fold(0.0, f64::max)
        };
        let celsius = with_unit(&["°c", "°с", "c", "ºc", "°f", "k"]).or(all
            .iter()
            .copied()
            .max_by(|one, other| largest(one).total_cmp(&largest(other))));
        let emf = with_unit(&["mv", "мв", "v", "в", "µv", "мкв"]).or(all
            .iter()
            .copied()
            .rfind(|column| Some(*column) != celsius && largest(column) > 0.0));
        [celsius, emf].map(Option::unwrap_or_default)
    }
}
