use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::entries::{MachineRecord, MaterialRecord, ModelUseRecord, ToolRecord};
use super::shelf::ModelShelf;
use super::variables::quantity;
use super::words::Words;
use super::{at_most, checked, is_default};
use crate::plan::{Details, Holding, Kind, LimitId, Objective, Operation, OwnLimit};
use crate::project::Fault;

/// The optional numbers stand among the other fields, and RON cannot flatten one struct into another.
macro_rules! operation_record {
    ($($detail:ident),*) => {
        #[derive(Serialize, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub struct OperationRecord {
            name: Words,
            #[serde(default, skip_serializing_if = "Option::is_none")]
            kind: Option<String>,
            #[serde(default, skip_serializing_if = "is_default")]
            finishing: bool,
            #[serde(default, skip_serializing_if = "Option::is_none")]
            objective: Option<String>,
            diameter: f64,
            length: f64,
            depth: f64,
            tool_life: f64,
            max_temperature: f64,
            $(#[serde(default, skip_serializing_if = "Option::is_none")] $detail: Option<f64>,)*
            #[serde(default, skip_serializing_if = "Option::is_none")]
            holding: Option<String>,
            limits: Vec<String>,
            /// For a quantity, the place of a model among the material's, from 1.
            #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
            chosen: BTreeMap<String, usize>,
            #[serde(default, skip_serializing_if = "Vec::is_empty")]
            own_limits: Vec<OwnLimitRecord>,
            material: MaterialRecord,
            tool: ToolRecord,
            machine: MachineRecord,
        }

        impl OperationRecord {
            pub fn of(operation: &Operation, shelf: &mut ModelShelf) -> Self {
                Self {
                    name: Words::of(&operation.name),
                    kind: unusual(operation.kind, Kind::id),
                    finishing: operation.finishing,
                    objective: unusual(operation.objective, Objective::id),
                    diameter: operation.diameter,
                    length: operation.length,
                    depth: operation.depth,
                    tool_life: operation.tool_life,
                    max_temperature: operation.max_temperature,
                    $($detail: operation.details.$detail,)*
                    holding: unusual(operation.holding, Holding::id),
                    limits: operation.limits.iter().map(|limit| limit.key().to_owned()).collect(),
                    chosen: operation.chosen.iter().map(|(quantity, place)| (quantity.id().to_owned(), place + 1)).collect(),
                    material: MaterialRecord::of(&operation.material, shelf),
                    own_limits: operation.own_limits.iter().map(|own| OwnLimitRecord::of(own, shelf)).collect(),
                    tool: (&operation.tool).into(),
                    machine: (&operation.machine).into(),
                }
            }

            fn details(&self) -> Details {
                Details { $($detail: self.$detail),* }
            }
        }
    };
}

operation_record!(
    max_ra,
    max_sm,
    inner_diameter,
    width,
    allowance,
    finish_depth,
    return_time,
    tolerance,
    deflection_share,
    free_length,
    quoted_speed,
    quoted_life,
    taylor_exponent,
    emf,
    change_time,
    rate,
    edge_cost,
    nose_share,
    edge_share,
    hard_spot,
    spot_at,
    spot_length,
    step,
    step_at,
    run_out,
    wear_growth,
    noise,
    sensor_lag,
    delay,
    seed,
    target_load,
    feed_floor,
    response_time,
    probability,
    hardness_scatter,
    depth_scatter,
    insert_scatter,
    force_error,
    model_error
);

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct OwnLimitRecord {
    model: ModelUseRecord,
    output: String,
    value: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    at_least: bool,
}

impl OwnLimitRecord {
    fn of(own: &OwnLimit, shelf: &mut ModelShelf) -> Self {
        let output = own.used.model.outputs[own.output].variable.name.clone();
        Self {
            model: ModelUseRecord::of(&own.used, shelf),
            output,
            value: own.value,
            at_least: !own.is_ceiling,
        }
    }

    fn into_limit(self, shelf: &ModelShelf) -> Result<OwnLimit, Fault> {
        let used = self.model.into_use(shelf)?;
        let output = used
            .model
            .output_named(&self.output)
            .ok_or(Fault::Unknown(self.output))?;
        Ok(OwnLimit {
            used,
            output,
            value: checked("value", self.value, OwnLimit::VALUES)?,
            is_ceiling: !self.at_least,
        })
    }
}

fn unusual<T: Default + PartialEq>(value: T, id: fn(T) -> &'static str) -> Option<String> {
    (!is_default(&value)).then(|| id(value).to_owned())
}

fn named<T: Default>(name: Option<String>, from_id: fn(&str) -> Option<T>) -> Result<T, Fault> {
    name.map_or(Ok(T::default()), |name| {
        from_id(&name).ok_or(Fault::Unknown(name))
    })
}

impl OperationRecord {
    pub fn into_operation(self, shelf: &ModelShelf) -> Result<Operation, Fault> {
        at_most("own_limits", self.own_limits.len(), LimitId::OWN.len())?;
        let limit = |key: String| {
            LimitId::ALL
                .iter()
                .copied()
                .find(|limit| limit.key() == key)
                .ok_or(Fault::Unknown(key))
        };
        let (details, material) = (self.details(), self.material.into_material(shelf)?);
        let places = crate::units::Span::new(1.0, material.models.len() as f64);
        let choice = |(name, place): (String, usize)| {
            Ok((
                quantity(&name)?,
                checked(&name, place as f64, places)? as usize - 1,
            ))
        };
        valid(Operation {
            name: self.name.0,
            kind: named(self.kind, Kind::from_id)?,
            finishing: self.finishing,
            objective: named(self.objective, Objective::from_id)?,
            diameter: self.diameter,
            length: self.length,
            depth: self.depth,
            tool_life: self.tool_life,
            max_temperature: self.max_temperature,
            holding: named(self.holding, Holding::from_id)?,
            details,
            limits: self
                .limits
                .into_iter()
                .map(limit)
                .collect::<Result<_, _>>()?,
            chosen: self
                .chosen
                .into_iter()
                .map(choice)
                .collect::<Result<_, Fault>>()?,
            own_limits: self
                .own_limits
                .into_iter()
                .map(|own| own.into_limit(shelf))
                .collect::<Result<_, _>>()?,
            material,
            tool: self.tool.into(),
            machine: self.machine.into_machine()?,
        })
    }
}

pub fn valid(operation: Operation) -> Result<Operation, Fault> {
    match operation.validate() {
        Ok(()) => Ok(operation),
        Err(error) => Err(Fault::Field {
            value: error.field.get(&operation),
            operation: Box::new(operation.name),
            error,
        }),
    }
}
