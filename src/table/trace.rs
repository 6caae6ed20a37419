//! A table's rows as a recorded load.

use super::{Column, Table};
use crate::adaptive::Trace;

/// Parts of a header that mark the load, the likeliest first.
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

fn seconds_in(unit: &str) -> f64 {
    match unit.trim_end_matches('.').to_lowercase().as_str() {
        "µs" | "μs" | "us" | "мкс" => 1e-6,
        "ms" | "msec" | "мс" => 1e-3,
        "min" | "minutes" | "мин" => 60.0,
        "h" | "hr" | "hours" | "ч" => 3600.0,
        _ => 1.0,
    }
}

impl Table {
    /// The likeliest columns of the load and of the time.
    pub fn trace_columns(&self) -> (usize, Option<usize>) {
        let named = |part: &str| {
            self.columns
                .iter()
                .position(|column| column.name.to_lowercase().contains(part))
        };
        let has_numbers =
            |column: &Column| column.cells().take(50).any(|cell| cell.number().is_some());
        let load = LOAD_NAMES
            .into_iter()
            .find_map(named)
            .or(self.columns.iter().rposition(has_numbers))
            .unwrap_or(0);
        let time = ["time", "врем", "x_value"]
            .into_iter()
            .find_map(named)
            .or(self.find("t").ok());
        (load, time.filter(|time| *time != load))
    }

    /// With no column of time, the rows are `period` seconds apart. An error is the first row whose time is missing
    /// or runs backwards.
    pub fn trace(&self, load: usize, time: Option<usize>, period: f64) -> Result<Trace, usize> {
        let (clock, mut trace) = (
            time.map(|it| (&self.columns[it], seconds_in(&self.units(&[it])[0]))),
            Trace(Vec::new()),
        );
        for (row, cell) in self.columns[load].cells().enumerate() {
            let at = clock.map_or(Some(row as f64 * period), |(times, unit)| {
                Some(times.get(row).number()? * unit)
            });
            let at = at
                .filter(|at| trace.0.last().is_none_or(|(last, _)| at >= last))
                .ok_or(row)?;
            trace.0.push((at, cell.number()));
        }
        Ok(trace)
    }
}

#[cfg(test)]
mod tests {
    use crate::table::Source;

    #[test]
    fn time_is_taken_in_its_headers_unit() {
        for (unit, seconds) in [("s", 2.0), ("ms", 0.002), ("min", 120.0), ("мин", 120.0)] {
            let text = format!("Time, {unit};Load\n0;5\n1;6\n2;7\n");
            let table = Source::of(text).read(&Default::default()).unwrap().table;
            let (load, time) = table.trace_columns();
            assert_eq!(
                table.trace(load, time, 0.1).unwrap().0[2],
                (seconds, Some(7.0)),
                "{unit}"
            );
        }
    }
}
