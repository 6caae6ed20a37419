//! Turns the columns that a user chose into the numbers that a fit takes.

use std::collections::{BTreeSet, HashMap};

use super::{Table, read};
use crate::fit::{Blocks, Data};

/// A cell that holds text where a number is needed. Its row and column count from 0.
#[derive(Clone, Debug, PartialEq)]
pub struct CellError {
    pub row: usize,
    pub column: usize,
    pub text: String,
    /// Whether the text is a number such as `1,435`, whose mark could be decimal or could separate thousands.
    pub ambiguous: bool,
}

/// The numbers in the chosen columns.
pub struct Selection {
    pub data: Data,
    /// The rows that were left out because they lack a value.
    pub skipped: Vec<usize>,
}

impl Table {
    /// Collects the numbers of the factors and of the response, and the block of each run if a column names it.
    ///
    /// Rows count from 0, in `excluded` and in the result.
    pub fn select(
        &self,
        factors: &[usize],
        response: usize,
        block: Option<usize>,
        excluded: &BTreeSet<usize>,
    ) -> Result<Selection, CellError> {
        let numeric_columns = [factors, &[response]].concat();
        let mut data = Data {
            factors: vec![Vec::new(); factors.len()],
            ..Data::default()
        };
        let mut skipped = Vec::new();

        for row in 0..self.rows() {
            if excluded.contains(&row) {
                continue;
            }
            self.check_for_text(row, &numeric_columns)?;

            let cell = |column: usize| self.columns[column].get(row);
            let lacks_number = numeric_columns
                .iter()
                .any(|&column| cell(column).is_missing());
            // Only an empty cell lacks a block, since "NA" may well be the name of one.
            let lacks_block = block.is_some_and(|column| cell(column).is_empty());
            if lacks_number || lacks_block {
                skipped.push(row);
                continue;
            }

            for (values, &column) in data.factors.iter_mut().zip(factors) {
                values.extend(cell(column).number());
            }
            data.response.extend(cell(response).number());
            data.rows.push(row);
        }

        if let Some(column) = block {
            data.blocks = self.blocks(column, &data.rows);
        }
        Ok(Selection { data, skipped })
    }

    fn check_for_text(&self, row: usize, columns: &[usize]) -> Result<(), CellError> {
        for &column in columns {
            if let Some(text) = self.columns[column].get(row).word() {
                return Err(CellError {
                    row,
                    column,
                    text: text.to_owned(),
                    ambiguous: read::is_ambiguous(text),
                });
            }
        }
        Ok(())
    }

    /// Groups rows by what they hold in a column. The blocks are numbered in the order in which they first appear.
    fn blocks(&self, column: usize, rows: &[usize]) -> Blocks {
        let mut blocks = Blocks::default();
        let mut index_by_name = HashMap::new();

        for &row in rows {
            let name = self.columns[column].get(row).to_string();
            let index = *index_by_name.entry(name).or_insert_with_key(|name| {
                blocks.names.push(name.clone());
                blocks.names.len() - 1
            });
            blocks.of_run.push(index);
        }
        blocks
    }
}
