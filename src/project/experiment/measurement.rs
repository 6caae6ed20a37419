//! Filling in an experiment's runs with temperatures from the thermocouple.

use super::{Experiment, Role};
use crate::table::Cell;
use crate::units::{Quantity, Span};

/// The header of the response that is added when a measurement has no column to go in.
const TEMPERATURE_HEADER: &str = "Θ, °C";

impl Experiment {
    /// Returns the first response whose header calls it a temperature.
    pub fn temperature_column(&self) -> Option<usize> {
        self.responses
            .iter()
            .map(|response| response.column)
            .find(|column| self.quantity_of(*column) == Some(Quantity::Temperature))
    }

    /// Returns the rows in use that have no value in `column`. With no column, that is all of them.
    pub fn unmeasured(&self, column: Option<usize>) -> impl Iterator<Item = usize> {
        let lacks_value = move |row: usize| match column {
            Some(column) => self.table.columns[column].get(row).is_missing(),
            None => true,
        };
        (0..self.table.rows()).filter(move |row| !self.excluded.contains(row) && lacks_value(*row))
    }

    /// Returns a run's level of each factor as a multiple of the middle of that factor's range. A
    /// factor is left out if its quantity is not known, or if the ratio is not positive.
    pub fn relative_levels(&self, row: usize) -> Vec<(Quantity, f64)> {
        let mut departures = Vec::new();
        for &column in &self.factors {
            if let Some(quantity) = self.quantity_of(column)
                && let Some(ratio) = self.ratio_to_middle(column, row)
                && ratio.is_finite()
                && ratio > 0.0
            {
                departures.push((quantity, ratio));
            }
        }
        departures
    }

    /// Puts a measured temperature into a run, in `column` or else in a new response. A `mark` is
    /// the name of a column and a word, which is written there beside the value.
    pub fn record(
        &mut self,
        row: usize,
        column: Option<usize>,
        celsius: f64,
        mark: Option<(&str, &str)>,
    ) {
        let column = match column {
            Some(column) if column < self.table.columns.len() => column,
            Some(_) | None => self.add_temperature_column(),
        };
        self.table.columns[column].set(row, Cell::Number(celsius));

        if let Some((column_name, word)) = mark {
            self.write_mark(row, column_name, word);
        }
    }

    fn add_temperature_column(&mut self) -> usize {
        self.table.add_column(TEMPERATURE_HEADER);
        let column = self.table.columns.len() - 1;
        self.assign(column, Role::Response);
        column
    }

    fn write_mark(&mut self, row: usize, column_name: &str, word: &str) {
        if !self
            .table
            .columns
            .iter()
            .any(|column| column.name == column_name)
        {
            self.table.add_column(column_name);
        }
        for column in &mut self.table.columns {
            if column.name == column_name {
                column.set(row, Cell::from(word));
            }
        }
    }

    fn quantity_of(&self, column: usize) -> Option<Quantity> {
        Quantity::guess(&self.table.title(column))
    }

    fn ratio_to_middle(&self, column: usize, row: usize) -> Option<f64> {
        let column = &self.table.columns[column];
        let range = Span::enclosing(column.cells().filter_map(Cell::number))?;
        let level = column.get(row).number()?;
        Some(level / range.at(0.5))
    }
}
