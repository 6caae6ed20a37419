//! An operation as it is written.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::checks::{
    at_most, checked, is_default, known, member_or_default, quantity, unless_default,
};
use super::entries::{MachineRecord, MaterialRecord, ModelUseRecord, ToolRecord};
use super::numbers::{Cut, Economy, NumbersRecord, Pair, Requirements, Scatter, Simulation};
use super::shelf::ModelShelf;
use super::words::Words;
use crate::catalog::Material;
use crate::field::Numbers;
use crate::plan::{Invalid, LimitId, Operation, OwnLimit};
use crate::project::Fault;
use crate::units::{Quantity, Span};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OperationRecord {
    pub name: Words,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub kind: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub finishing: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub objective: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub holding: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub skin: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub interrupted: bool,
    pub cut: NumbersRecord<Cut>,
    pub requirements: NumbersRecord<Requirements>,
    #[serde(default, skip_serializing_if = "NumbersRecord::is_empty")]
    pub pair: NumbersRecord<Pair>,
    #[serde(default, skip_serializing_if = "NumbersRecord::is_empty")]
    pub economy: NumbersRecord<Economy>,
    #[serde(default, skip_serializing_if = "NumbersRecord::is_empty")]
    pub simulation: NumbersRecord<Simulation>,
    #[serde(default, skip_serializing_if = "NumbersRecord::is_empty")]
    pub scatter: NumbersRecord<Scatter>,
    pub limits: Vec<String>,
    /// For a quantity, the place of a model among the material's, from 1.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub chosen: BTreeMap<String, usize>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub own_limits: Vec<OwnLimitRecord>,
    pub material: MaterialRecord,
    pub tool: ToolRecord,
    pub machine: MachineRecord,
}

impl OperationRecord {
    pub fn of(operation: &Operation, shelf: &mut ModelShelf) -> Self {
        let numbers = &operation.numbers;
        let chosen = operation
            .chosen
            .iter()
            .map(|(quantity, place)| (quantity.id().to_owned(), place + 1));
        Self {
            name: Words::of(&operation.name),
            kind: unless_default(operation.kind),
            finishing: operation.finishing,
            objective: unless_default(operation.objective),
            holding: unless_default(operation.holding),
            skin: unless_default(operation.skin),
            interrupted: operation.interrupted,
            cut: NumbersRecord::of(numbers),
            requirements: NumbersRecord::of(numbers),
            pair: NumbersRecord::of(numbers),
            economy: NumbersRecord::of(numbers),
            simulation: NumbersRecord::of(numbers),
            scatter: NumbersRecord::of(numbers),
            limits: operation
                .limits
                .iter()
                .map(|limit| limit.key().to_owned())
                .collect(),
            chosen: chosen.collect(),
            material: MaterialRecord::of(&operation.material, shelf),
            own_limits: operation
                .own_limits
                .iter()
                .map(|own| OwnLimitRecord::of(own, shelf))
                .collect(),
            tool: ToolRecord::of(&operation.tool),
            machine: MachineRecord::of(&operation.machine),
        }
    }

    pub fn into_operation(self, shelf: &ModelShelf) -> Result<Operation, Fault> {
        at_most("own_limits", self.own_limits.len(), LimitId::MOST_OWN)?;
        let sections = [
            self.cut.numbers,
            self.requirements.numbers,
            self.pair.numbers,
            self.economy.numbers,
            self.simulation.numbers,
            self.scatter.numbers,
        ];
        let material = self.material.into_material(shelf)?;
        let limits = self.limits.iter().map(|key| known(key, LimitId::from_key));
        let own_limits = self.own_limits.into_iter().map(|own| own.into_limit(shelf));

        let operation = Operation {
            name: self.name.0,
            kind: member_or_default(self.kind.as_deref())?,
            finishing: self.finishing,
            objective: member_or_default(self.objective.as_deref())?,
            holding: member_or_default(self.holding.as_deref())?,
            skin: member_or_default(self.skin.as_deref())?,
            interrupted: self.interrupted,
            numbers: sections.iter().flat_map(Numbers::iter).collect(),
            limits: limits.collect::<Result<_, _>>()?,
            chosen: chosen_models(self.chosen, &material)?,
            own_limits: own_limits.collect::<Result<_, _>>()?,
            material,
            tool: self.tool.into_tool()?,
            machine: self.machine.into_machine()?,
            observations: Vec::new(),
        };
        check(&operation)?;
        Ok(operation)
    }
}

fn chosen_models(
    written: BTreeMap<String, usize>,
    material: &Material,
) -> Result<BTreeMap<Quantity, usize>, Fault> {
    let places = Span::new(1.0, material.models.len() as f64);
    let mut chosen = BTreeMap::new();
    for (id, place) in written {
        let quantity = quantity(&id)?;
        checked(&id, place as f64, places)?;
        chosen.insert(quantity, place - 1);
    }
    Ok(chosen)
}

/// Whether an operation can be planned, as a fault of its file.
pub fn check(operation: &Operation) -> Result<(), Fault> {
    operation.validate().map_err(|error| {
        let value = match &error {
            Invalid::Field(error) => error.field.get(operation),
            Invalid::WrongTool { .. } => None,
        };
        Fault::Operation {
            name: Box::new(operation.name.clone()),
            error,
            value,
        }
    })
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OwnLimitRecord {
    model: ModelUseRecord,
    output: String,
    value: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    at_least: bool,
}

impl OwnLimitRecord {
    fn of(own: &OwnLimit, shelf: &mut ModelShelf) -> Self {
        Self {
            model: ModelUseRecord::of(&own.used, shelf),
            output: own.used.model.outputs[own.output].variable.name.clone(),
            value: own.value,
            at_least: !own.is_ceiling,
        }
    }

    fn into_limit(self, shelf: &ModelShelf) -> Result<OwnLimit, Fault> {
        let used = self.model.into_use(shelf)?;
        Ok(OwnLimit {
            output: known(&self.output, |name| used.model.output_named(name))?,
            value: checked("value", self.value, OwnLimit::VALUES)?,
            is_ceiling: !self.at_least,
            used,
        })
    }
}
