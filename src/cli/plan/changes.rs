//! The changes that `--set KEY=VALUE` makes to an operation.

use clap::{Arg, ArgAction, ArgMatches};
use strum::VariantArray;

use crate::bilingual::Bilingual;
use crate::catalog::grades;
use crate::cli::arguments;
use crate::model::ToolMaterial;
use crate::plan::{Field, FieldError, Holding, Invalid, Kind, Objective, Operation, Skin};
use crate::project::generic;
use crate::text::{Lang, tr};
use crate::units::{InputFault, number};

/// The keys that take a word. All others are fields, and take a number.
const WORD_KEYS: [&str; 7] = [
    "objective",
    "kind",
    "holding",
    "finishing",
    "skin",
    "interrupted",
    "tool_material",
];

/// One `--set` argument.
pub enum Change {
    Objective(Objective),
    Kind(Kind),
    Holding(Holding),
    Finishing(bool),
    Skin(Skin),
    Interrupted(bool),
    ToolMaterial(ToolMaterial),
    /// A listed grade, which brings its material with it.
    Grade(Bilingual),
    /// A field and its new value. `None` empties it.
    Number(Field, Option<f64>),
}

impl Change {
    /// The error is a message for the user.
    pub fn parse(key: &str, value: &str, lang: Lang) -> Result<Self, String> {
        let yes_or_no = || one_of(key, value, &[true, false], bool_id, lang);
        Ok(match key {
            "objective" => Self::Objective(one_of(
                key,
                value,
                Objective::VARIANTS,
                Objective::id,
                lang,
            )?),
            "kind" => Self::Kind(one_of(key, value, Kind::VARIANTS, Kind::id, lang)?),
            "holding" => Self::Holding(one_of(key, value, Holding::VARIANTS, Holding::id, lang)?),
            "skin" => Self::Skin(one_of(key, value, Skin::VARIANTS, Skin::id, lang)?),
            "finishing" => Self::Finishing(yes_or_no()?),
            "interrupted" => Self::Interrupted(yes_or_no()?),
            "tool_material" => Self::of_the_edge(value, lang)?,
            _ => {
                let field = field(key, lang)?;
                Self::Number(field, number_for(field, value, lang)?)
            }
        })
    }

    /// Reads a class of tool material, or a grade.
    fn of_the_edge(name: &str, lang: Lang) -> Result<Self, String> {
        if let Ok(material) = name.to_lowercase().parse() {
            return Ok(Self::ToolMaterial(material));
        }
        if grades::material_named(name).is_some() {
            return Ok(Self::Grade(Bilingual::same(name)));
        }
        let known: Vec<&str> = ToolMaterial::VARIANTS
            .iter()
            .map(|material| material.id())
            .collect();
        Err(tr!(
            lang,
            "cli-plan-unknown-grade",
            found = name,
            known = known.join(", ")
        ))
    }

    /// Makes the change without checking it, since a later one may be needed for the operation to be valid again.
    pub fn apply(&self, operation: &mut Operation) {
        match *self {
            Self::Objective(objective) => operation.objective = objective,
            Self::Kind(kind) => operation.kind = kind,
            Self::Holding(holding) => operation.holding = holding,
            Self::Finishing(finishing) => operation.finishing = finishing,
            Self::Skin(skin) => operation.skin = skin,
            Self::Interrupted(interrupted) => operation.interrupted = interrupted,
            Self::ToolMaterial(material) => operation.set_tool_material(material),
            Self::Grade(ref grade) => operation.set_grade(grade.clone()),
            Self::Number(field, value) => {
                field.set(operation, value);
                // A size that was given stays, even if it is the one that was assumed.
                if operation.tool.is_generic() {
                    operation
                        .tool
                        .about
                        .assumed
                        .retain(|assumed| *assumed != field);
                }
            }
        }
    }
}

pub fn argument(lang: Lang) -> Arg {
    arguments::option("set", "KEY=VALUE", lang.t("cli-plan-set")).action(ArgAction::Append)
}

/// Reads all `--set` arguments. The error is a message for the user.
pub fn parse(matches: &ArgMatches, lang: Lang) -> Result<Vec<Change>, String> {
    let mut changes = Vec::new();
    for (key, value) in arguments::pairs(matches, "set", lang)? {
        changes.push(Change::parse(key, value, lang)?);
    }
    // Another edge clears what was known of the last, so it comes before the figures that are given for it.
    changes.sort_by_key(|change| matches!(change, Change::Number(..)));
    Ok(changes)
}

/// Makes the changes, and fits a generic tool to them. Sizes may still clash with each other afterwards.
pub fn apply_all(operation: &mut Operation, changes: &[Change]) -> Result<(), Invalid> {
    for change in changes {
        change.apply(operation);
    }
    match operation.validate() {
        Ok(())
        | Err(Invalid::Field(FieldError {
            fault: InputFault::Clashes { .. },
            ..
        })) => {}
        Err(error) => return Err(error),
    }
    if !changes.is_empty() {
        generic::fit_tool(operation);
    }
    Ok(())
}

/// Returns the option whose id is the value.
pub fn one_of<T: Copy>(
    key: &str,
    value: &str,
    options: &[T],
    id: fn(T) -> &'static str,
    lang: Lang,
) -> Result<T, String> {
    if let Some(&option) = options.iter().find(|&&option| id(option) == value) {
        return Ok(option);
    }
    let known: Vec<&str> = options.iter().copied().map(id).collect();
    Err(tr!(
        lang,
        "cli-plan-choice",
        name = key,
        found = value,
        known = known.join(", ")
    ))
}

fn field(key: &str, lang: Lang) -> Result<Field, String> {
    if let Some(field) = Field::from_key(key) {
        return Ok(field);
    }
    let mut known: Vec<&str> = Field::all().map(Field::key).collect();
    known.extend(WORD_KEYS);
    Err(tr!(
        lang,
        "cli-plan-unknown-key",
        found = key,
        known = known.join(", ")
    ))
}

/// Reads the value as a number. "none", or nothing at all, empties the field.
fn number_for(field: Field, value: &str, lang: Lang) -> Result<Option<f64>, String> {
    if let Some(number) = number::parse(value) {
        return Ok(Some(number));
    }
    if matches!(value, "" | "none") {
        return Ok(None);
    }
    Err(lang.field_error(&FieldError {
        field,
        fault: InputFault::NotANumber,
    }))
}

fn bool_id(value: bool) -> &'static str {
    if value { "true" } else { "false" }
}
