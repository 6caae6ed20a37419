//! Fits and designs in plain words. This file names forms, terms and rows for the others.

mod design;
mod error;
pub(super) mod tables;
mod verdict;

use super::{Lang, plain, tr};
use crate::fit::{Data, Form, Part, Power, Term};
use crate::project::experiment::Outcome;
use crate::units::number;

/// From this size up, a statistic is cut to `LARGE_DIGITS` significant digits.
const LARGE: f64 = 1e5;
const LARGE_DIGITS: usize = 3;

/// A p-value has `P_DECIMALS` decimals, so a smaller one than this is shown only as a bound.
const SMALLEST_P: f64 = 1e-4;
const P_DECIMALS: usize = 4;

impl Lang {
    pub fn form(self, form: &Form) -> String {
        if let Form::Polynomial(degree) = form {
            return tr!(self, "form-of-degree", degree = degree);
        }
        self.of("form", form.id()).to_owned()
    }

    /// Writes a value to a fixed number of decimals, or a dash if it is missing or not finite.
    pub fn fixed(self, value: impl Into<Option<f64>>, decimals: usize) -> String {
        let value = match value.into() {
            Some(value) if value.is_finite() => value,
            Some(_) | None => return "—".to_owned(),
        };

        let half_of_last_place = 0.5 * 10f64.powi(-(decimals as i32));
        let digits = if value.abs() >= LARGE {
            number::short(value, LARGE_DIGITS)
        } else if value.abs() < half_of_last_place {
            // What rounds to zero has no sign.
            format!("{:.decimals$}", 0.0)
        } else {
            format!("{value:.decimals$}").replace('-', "−")
        };
        self.decimal(digits)
    }

    /// Writes "0.0123", or "< 0.0001".
    fn p_value(self, p: impl Into<Option<f64>>) -> String {
        let p = p.into();
        if p.is_some_and(|p| p < SMALLEST_P) {
            format!("<\u{a0}{}", self.fixed(SMALLEST_P, P_DECIMALS))
        } else {
            self.fixed(p, P_DECIMALS)
        }
    }
}

/// The names that the user knows the columns, blocks and rows of a fit by.
#[derive(Clone, Copy)]
pub struct Naming<'a> {
    pub lang: Lang,
    /// The titles of the factors, and then that of the response.
    pub titles: &'a [String],
    pub data: &'a Data,
    /// There is a unit for each title.
    pub units: &'a [String],
    /// This takes a row's index in the table to the number that the user knows it by.
    pub row_number: &'a dyn Fn(usize) -> usize,
}

impl<'a> Naming<'a> {
    /// Returns the naming of a table in the window, whose rows count from 1.
    pub fn of(outcome: &'a Outcome, lang: Lang) -> Self {
        Self {
            lang,
            titles: &outcome.titles,
            data: &outcome.data,
            units: &outcome.units,
            row_number: &|row| row + 1,
        }
    }

    /// Writes a term as "v·s" or "t²".
    pub fn term(self, term: &Term) -> String {
        let mut pieces = Vec::new();
        for Power { factor, exponent } in term.powers() {
            let mut piece = self.titles[factor].clone();
            if exponent > 1 {
                piece += &number::superscript(exponent as i32);
            }
            pieces.push(piece);
        }
        pieces.join("·")
    }

    /// Names the part of a model that a coefficient belongs to.
    pub fn part(self, part: &Part) -> String {
        match part {
            Part::Term(term) if term.is_intercept() => self.lang.t("term-constant").to_owned(),
            Part::Term(term) => self.term(term),
            Part::Block(block) => {
                let name = &self.data.blocks.names[*block];
                tr!(self.lang, "term-block", name = name)
            }
            Part::Parameter(name) => plain(name),
        }
    }

    /// Says that these rows were left out for a missing value.
    pub fn skipped(self, rows: &[usize]) -> String {
        tr!(self.lang, "fit-skipped", rows = self.rows(rows))
    }

    fn rows(self, rows: &[usize]) -> String {
        let numbers = rows.iter().map(|row| (self.row_number)(*row));
        self.lang.rows(numbers)
    }

    /// The title is empty for an error that arose before any column was chosen.
    fn response_title(self) -> &'a str {
        self.titles.last().map_or("", String::as_str)
    }
}
