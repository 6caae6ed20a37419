//! From the columns that a user chose to the numbers that a fit takes.

use std::collections::{BTreeSet, HashMap};

use super::{Cell, Table, read};
use crate::fit::{Blocks, Data};

#[derive(Clone, Debug, PartialEq)]
pub struct CellError {
    pub row: usize,
    pub column: usize,
    pub text: String,
    /// It is a number, but its mark could be decimal or could part the thousands.
    pub ambiguous: bool,
}

pub struct Selection {
    pub data: Data,
    /// The rows that lack a value.
    pub skipped: Vec<usize>,
}

impl Table {
    /// Rows count from 0, here and in what comes back.
    pub fn select(
        &self,
        factors: &[usize],
        response: usize,
        block: Option<usize>,
        excluded: &BTreeSet<usize>,
    ) -> Result<Selection, CellError> {
        let mut data = Data {
            factors: vec![Vec::new(); factors.len()],
            ..Data::default()
        };
        let (mut skipped, mut blocks, mut known) = (Vec::new(), Blocks::default(), HashMap::new());
        let used = || factors.iter().copied().chain([response]);
        for row in (0..self.rows()).filter(|row| !excluded.contains(row)) {
            let cell = |column: usize| self.columns[column].get(row);
            if let Some((column, text)) = used()
                .find_map(|it| Some((it, cell(it).text().filter(|_| !cell(it).is_missing())?)))
            {
                return Err(CellError {
                    row,
                    column,
                    text: text.to_owned(),
                    ambiguous: read::is_ambiguous(text),
                });
            }
            // "NA" may well be the name of a block.
            if used().any(|column| cell(column).is_missing())
                || block.is_some_and(|column| *cell(column) == Cell::Empty)
            {
                skipped.push(row);
                continue;
            }
            data.factors
                .iter_mut()
                .zip(factors)
                .for_each(|(values, column)| values.extend(cell(*column).number()));
            data.response.extend(cell(response).number());
            data.rows.push(row);
            if let Some(name) = block.map(|column| cell(column).to_string()) {
                blocks
                    .of_run
                    .push(*known.entry(name).or_insert_with_key(|name| {
                        blocks.names.push(name.clone());
                        blocks.names.len() - 1
                    }));
            }
        }
        data.blocks = blocks;
        Ok(Selection { data, skipped })
    }
}
