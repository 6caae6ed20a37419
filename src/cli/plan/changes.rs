//! The changes that `--set KEY=VALUE` makes to an operation.

use clap::ArgMatches;
use strum::VariantArray;

use crate::cli::arguments;
use crate::plan::{Field, FieldError, Holding, Kind, Objective, Operation};
use crate::text::{Lang, tr};
use crate::units::{InputFault, number};

/// The keys that take a word. All others are fields, and take a number.
const WORD_KEYS: [&str; 4] = ["objective", "kind", "holding", "finishing"];

/// One `--set` argument.
pub enum Change {
    Objective(Objective),
    Kind(Kind),
    Holding(Holding),
    Finishing(bool),
    /// A field and its new value. `None` empties it.
    Number(Field, Option<f64>),
}

impl Change {
    /// Makes the change without checking it, since a later one may be needed for the operation to be valid again.
    pub fn apply(&self, operation: &mut Operation) {
        match *self {
            Self::Objective(objective) => operation.objective = objective,
            Self::Kind(kind) => operation.kind = kind,
            Self::Holding(holding) => operation.holding = holding,
            Self::Finishing(finishing) => operation.finishing = finishing,
            Self::Number(field, value) => field.set(operation, value),
        }
    }
}

/// Reads all `--set` arguments, in their order. The error is a message for the user.
pub fn parse(matches: &ArgMatches, lang: Lang) -> Result<Vec<Change>, String> {
    let mut changes = Vec::new();
    for (key, value) in arguments::pairs(matches, "set", lang)? {
        changes.push(Assignment { key, value, lang }.parse()?);
    }
    Ok(changes)
}

/// A `KEY=VALUE` as it was typed, with the language to complain in.
struct Assignment<'a> {
    key: &'a str,
    value: &'a str,
    lang: Lang,
}

impl Assignment<'_> {
    fn parse(&self) -> Result<Change, String> {
        let change = match self.key {
            "objective" => Change::Objective(self.one_of(Objective::VARIANTS, Objective::id)?),
            "kind" => Change::Kind(self.one_of(Kind::VARIANTS, Kind::id)?),
            "holding" => Change::Holding(self.one_of(Holding::VARIANTS, Holding::id)?),
            "finishing" => Change::Finishing(self.one_of(&[true, false], bool_id)?),
            _ => {
                let field = self.field()?;
                Change::Number(field, self.number_for(field)?)
            }
        };
        Ok(change)
    }

    /// Returns the option whose id is the value.
    fn one_of<T: Copy>(&self, options: &[T], id: fn(T) -> &'static str) -> Result<T, String> {
        if let Some(&option) = options.iter().find(|&&option| id(option) == self.value) {
            return Ok(option);
        }
        let known: Vec<&str> = options.iter().copied().map(id).collect();
        Err(tr!(
            self.lang,
            "cli-plan-choice",
            name = self.key,
            found = self.value,
            known = known.join(", ")
        ))
    }

    fn field(&self) -> Result<Field, String> {
        if let Some(field) = Field::from_key(self.key) {
            return Ok(field);
        }
        let mut known: Vec<&str> = Field::all().map(Field::key).collect();
        known.extend(WORD_KEYS);
        Err(tr!(
            self.lang,
            "cli-plan-unknown-key",
            found = self.key,
            known = known.join(", ")
        ))
    }

    /// Reads the value as a number. "none", or nothing at all, empties the field.
    fn number_for(&self, field: Field) -> Result<Option<f64>, String> {
        if let Some(number) = number::parse(self.value) {
            return Ok(Some(number));
        }
        if matches!(self.value, "" | "none") {
            return Ok(None);
        }
        Err(self.lang.field_error(&FieldError {
            field,
            fault: InputFault::NotANumber,
        }))
    }
}

fn bool_id(value: bool) -> &'static str {
    if value { "true" } else { "false" }
}
