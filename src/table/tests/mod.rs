mod dialects;
mod reading;
mod runs;
mod writing;

use super::*;

fn read(bytes: impl Into<Vec<u8>>) -> Result<Import, ReadFault> {
    Source::of(bytes).read(&Options::default())
}

/// The names, and then each row, with "|" between the cells.
fn shown(table: &Table) -> Vec<String> {
    let names = table
        .columns
        .iter()
        .map(Column::header)
        .collect::<Vec<_>>()
        .join("|");
    let row = |row| {
        table
            .columns
            .iter()
            .map(|column| column.get(row).to_string())
            .collect::<Vec<_>>()
            .join("|")
    };
    [names]
        .into_iter()
        .chain((0..table.rows()).map(row))
        .collect()
}
