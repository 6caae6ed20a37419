//! A model's inputs as they are written, and what they share with its outputs.

use serde::{Deserialize, Serialize};

use super::checks::{ends, finite, is_default, quantity, span};
use super::words::Words;
use crate::model::{Input, Variable};
use crate::project::Fault;
use crate::units::number;

/// How a variable is named and shown. A quantity brings its own symbol, unit and name.
///
/// The records of inputs and outputs repeat these fields, since RON cannot flatten one struct into another.
pub struct VariableRecord {
    pub name: String,
    pub quantity: Option<String>,
    pub symbol: Option<String>,
    pub unit: String,
    pub label: Option<Words>,
}

impl VariableRecord {
    pub fn of(variable: &Variable) -> Self {
        let mut record = Self {
            name: variable.name.clone(),
            quantity: None,
            symbol: None,
            unit: variable.unit.clone(),
            label: variable.label.as_ref().map(Words::of),
        };
        let mut usual_symbol = variable.name.as_str();
        if let Some(quantity) = variable.quantity {
            record.quantity = Some(quantity.id().to_owned());
            record.unit.clear();
            usual_symbol = quantity.symbol();
        }
        if variable.symbol != usual_symbol {
            record.symbol = Some(variable.symbol.clone());
        }
        record
    }

    pub fn into_variable(self) -> Result<Variable, Fault> {
        let quantity = self.quantity.as_deref().map(quantity).transpose()?;
        let mut unit = self.unit;
        let mut usual_symbol = self.name.as_str();
        if let Some(quantity) = quantity {
            if !unit.is_empty() && unit != quantity.unit() {
                return Err(Fault::Unknown(unit));
            }
            unit = quantity.unit().to_owned();
            usual_symbol = quantity.symbol();
        }
        Ok(Variable {
            symbol: self.symbol.unwrap_or_else(|| usual_symbol.to_owned()),
            name: self.name,
            unit,
            quantity,
            label: self.label.map(|words| words.0),
        })
    }
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct InputRecord {
    pub name: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    quantity: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    symbol: Option<String>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    unit: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    label: Option<Words>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    typical: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    optional: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    assumed: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    tested: Option<(f64, f64)>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    shown: Option<(f64, f64)>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    accepted: Option<(f64, f64)>,
}

impl InputRecord {
    pub fn of(input: &Input) -> Self {
        let VariableRecord {
            name,
            quantity,
            symbol,
            unit,
            label,
        } = VariableRecord::of(&input.variable);
        Self {
            name,
            quantity,
            symbol,
            unit,
            label,
            typical: Some(input.typical),
            optional: input.optional,
            assumed: input.assumed,
            tested: input.tested.map(ends),
            shown: input.shown.map(ends),
            accepted: input.accepted.map(ends),
        }
    }

    /// Gives it another usual value. If it is a property that the model was fitted with, that moves too.
    pub fn set_typical(&mut self, value: f64) {
        self.typical = Some(value);
        if self.tested.is_some_and(|(low, high)| low == high) {
            self.tested = Some((value, value));
        }
    }

    pub fn into_input(self) -> Result<Input, Fault> {
        let Self {
            name,
            quantity,
            symbol,
            unit,
            label,
            ..
        } = self;
        let tested = span("tested", self.tested)?;
        let shown = span("shown", self.shown)?.filter(|shown| shown.width() > 0.0);
        let middle = tested
            .or(shown)
            .map_or(1.0, |span| number::round(span.at(0.5), 9));
        Ok(Input {
            variable: VariableRecord {
                name,
                quantity,
                symbol,
                unit,
                label,
            }
            .into_variable()?,
            typical: finite("typical", self.typical.unwrap_or(middle))?,
            optional: self.optional,
            assumed: self.assumed,
            tested,
            shown,
            accepted: span("accepted", self.accepted)?,
        })
    }
}
