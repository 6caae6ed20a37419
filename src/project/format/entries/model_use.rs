//! The use of a model as it is written. It refers to the model by its id.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::catalog::ModelUse;
use crate::project::Fault;
use crate::project::format::checks::{checked, finite, is_default, known, quantity};
use crate::project::format::shelf::ModelShelf;
use crate::units::Span;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ModelUseRecord {
    id: String,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    changed: BTreeMap<String, f64>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    held: BTreeMap<String, f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    only: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    advisory: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    cautious: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    foreign: bool,
}

impl ModelUseRecord {
    pub fn of(used: &ModelUse, shelf: &mut ModelShelf) -> Self {
        Self {
            id: shelf.put(&used.model),
            changed: used.changed.clone(),
            held: used.held.clone(),
            only: used
                .only
                .iter()
                .map(|quantity| quantity.id().to_owned())
                .collect(),
            advisory: used.advisory,
            cautious: used.cautious,
            foreign: used.foreign,
        }
    }

    pub fn into_use(self, shelf: &ModelShelf) -> Result<ModelUse, Fault> {
        let model = shelf.get(&self.id)?;
        for (name, value) in &self.changed {
            let coefficient = known(name, |name| {
                model
                    .coefficients
                    .iter()
                    .find(|coefficient| coefficient.name == name)
            })?;
            let range = match &coefficient.adjustable {
                Some((_, range)) => *range,
                None => Span::new(f64::MIN, f64::MAX),
            };
            checked(name, *value, range)?;
        }
        for (name, value) in &self.held {
            known(name, |name| model.input_named(name))?;
            finite(name, *value)?;
        }

        Ok(ModelUse {
            model,
            changed: self.changed,
            held: self.held,
            only: self
                .only
                .iter()
                .map(|id| quantity(id))
                .collect::<Result<_, _>>()?,
            advisory: self.advisory,
            cautious: self.cautious,
            foreign: self.foreign,
        })
    }
}
