use serde::{Deserialize, Serialize};

use super::entries::{MachineRecord, MaterialRecord, ToolRecord};
use super::shelf::ModelShelf;
use super::words::Words;
use crate::plan::{LimitId, Operation};
use crate::project::Fault;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OperationRecord {
    name: Words,
    diameter: f64,
    length: f64,
    depth: f64,
    tool_life: f64,
    max_temperature: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    max_ra: Option<f64>,
    limits: Vec<String>,
    material: MaterialRecord,
    tool: ToolRecord,
    machine: MachineRecord,
}

impl OperationRecord {
    pub fn of(operation: &Operation, shelf: &mut ModelShelf) -> Self {
        Self {
            name: Words::of(&operation.name),
            diameter: operation.diameter,
            length: operation.length,
            depth: operation.depth,
            tool_life: operation.tool_life,
            max_temperature: operation.max_temperature,
            max_ra: operation.max_ra,
            limits: operation.limits.iter().map(|limit| limit.key().to_owned()).collect(),
            material: MaterialRecord::of(&operation.material, shelf),
            tool: (&operation.tool).into(),
            machine: (&operation.machine).into(),
        }
    }

    pub fn into_operation(self, shelf: &ModelShelf) -> Result<Operation, Fault> {
        let limit = |key: String| LimitId::ALL.into_iter().find(|limit| limit.key() == key).ok_or(Fault::Unknown(key));
        let operation = Operation {
            name: self.name.0,
            diameter: self.diameter,
            length: self.length,
            depth: self.depth,
            tool_life: self.tool_life,
            max_temperature: self.max_temperature,
            max_ra: self.max_ra,
            limits: self.limits.into_iter().map(limit).collect::<Result<_, _>>()?,
            material: self.material.into_material(shelf)?,
            tool: self.tool.into(),
            machine: self.machine.into_machine()?,
        };
        match operation.validate() {
            Ok(()) => Ok(operation),
            Err(error) => {
                Err(Fault::Field { value: error.field.get(&operation), operation: Box::new(operation.name), error })
            }
        }
    }
}
