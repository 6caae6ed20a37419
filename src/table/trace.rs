//! Takes the rows of a table as a recorded load.

use super::{Cell, Column, Table};
use crate::adaptive::{Reading, Trace};

/// Parts of a header that mark the load, in lower case, the likeliest first.
const LOAD_NAMES: [&str; 9] = [
    "load",
    "нагруз",
    "s1_currentfeedback",
    "fz",
    "pz",
    "fc",
    "spindle",
    "power",
    "force",
];

/// Parts of a header that mark the time, in lower case, the likeliest first.
const TIME_NAMES: [&str; 3] = ["time", "врем", "x_value"];

/// How many rows are looked at to tell whether a column holds numbers.
const SAMPLE_ROWS: usize = 50;

/// The indices of the columns that a trace is read from.
#[derive(Clone, Copy, PartialEq)]
pub struct TraceColumns {
    pub load: usize,
    /// With no column of time, the rows are evenly spaced.
    pub time: Option<usize>,
}

/// The first row of a trace whose time is missing or runs backwards.
#[derive(Debug)]
pub struct BadTime {
    /// The row counts from 0.
    pub row: usize,
}

impl Table {
    /// Guesses the columns of the load and of the time.
    pub fn trace_columns(&self) -> TraceColumns {
        let has_numbers = |column: &Column| column.cells().take(SAMPLE_ROWS).any(Cell::is_number);
        let load = self
            .column_containing(&LOAD_NAMES)
            .or_else(|| self.columns.iter().rposition(has_numbers))
            .unwrap_or(0);

        let mut time = self
            .column_containing(&TIME_NAMES)
            .or_else(|| self.find("t").ok());
        if time == Some(load) {
            time = None;
        }
        TraceColumns { load, time }
    }

    /// Reads the trace. With no column of time, the rows are `period` seconds apart.
    pub fn trace(&self, columns: TraceColumns, period: f64) -> Result<Trace, BadTime> {
        let times = columns.time.map(|column| &self.columns[column]);
        let seconds_per_unit = times.map_or(1.0, |times| seconds_in(times.bare_unit()));

        let mut readings: Vec<Reading> = Vec::new();
        for (row, cell) in self.columns[columns.load].cells().enumerate() {
            let time = match times {
                Some(times) => times.get(row).number().ok_or(BadTime { row })? * seconds_per_unit,
                None => row as f64 * period,
            };
            if readings.last().is_some_and(|last| time < last.time) {
                return Err(BadTime { row });
            }

            let load = cell.number();
            readings.push(Reading { time, load });
        }
        Ok(Trace { readings })
    }

    /// Finds a column whose header contains one of these parts. The earlier parts are tried first.
    fn column_containing(&self, parts: &[&str]) -> Option<usize> {
        parts.iter().find_map(|part| {
            let has_part = |column: &Column| column.name.to_lowercase().contains(part);
            self.columns.iter().position(has_part)
        })
    }
}

/// Returns the length of a unit of time in seconds. A unit that is not known is taken for seconds.
fn seconds_in(unit: &str) -> f64 {
    match unit.trim_end_matches('.').to_lowercase().as_str() {
        "µs" | "μs" | "us" | "мкс" => 1e-6,
        "ms" | "msec" | "мс" => 1e-3,
        "min" | "minutes" | "мин" => 60.0,
        "h" | "hr" | "hours" | "ч" => 3600.0,
        _ => 1.0,
    }
}

#[cfg(test)]
mod tests {
    use crate::table::{Options, Source};

    #[test]
    fn time_is_taken_in_its_headers_unit() {
        for (unit, seconds) in [("s", 2.0), ("ms", 0.002), ("min", 120.0), ("мин", 120.0)] {
            let text = format!("Time, {unit};Load\n0;5\n1;6\n2;7\n");
            let table = Source::of(text).read(&Options::default()).unwrap().table;

            let trace = table.trace(table.trace_columns(), 0.1).unwrap();
            assert_eq!(trace.readings[2].time, seconds, "{unit}");
            assert_eq!(trace.readings[2].load, Some(7.0), "{unit}");
        }
    }
}
