//! An operation of format 1, whose numbers all stand side by side.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::entries::{MachineRecord, MaterialRecord, ToolRecord};
use super::given;
use crate::field::{Field, Numbers};
use crate::project::format::numbers::NumbersRecord;
use crate::project::format::operation::{self, OwnLimitRecord};
use crate::project::format::words::Words;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OperationRecord {
    name: Words,
    kind: Option<String>,
    #[serde(default)]
    finishing: bool,
    objective: Option<String>,
    diameter: f64,
    length: f64,
    depth: f64,
    tool_life: f64,
    max_temperature: f64,
    max_ra: Option<f64>,
    max_sm: Option<f64>,
    inner_diameter: Option<f64>,
    width: Option<f64>,
    allowance: Option<f64>,
    finish_depth: Option<f64>,
    return_time: Option<f64>,
    tolerance: Option<f64>,
    deflection_share: Option<f64>,
    free_length: Option<f64>,
    quoted_speed: Option<f64>,
    quoted_life: Option<f64>,
    taylor_exponent: Option<f64>,
    emf: Option<f64>,
    change_time: Option<f64>,
    rate: Option<f64>,
    edge_cost: Option<f64>,
    nose_share: Option<f64>,
    edge_share: Option<f64>,
    hard_spot: Option<f64>,
    spot_at: Option<f64>,
    spot_length: Option<f64>,
    step: Option<f64>,
    step_at: Option<f64>,
    run_out: Option<f64>,
    wear_growth: Option<f64>,
    noise: Option<f64>,
    sensor_lag: Option<f64>,
    delay: Option<f64>,
    seed: Option<f64>,
    target_load: Option<f64>,
    feed_floor: Option<f64>,
    response_time: Option<f64>,
    probability: Option<f64>,
    hardness_scatter: Option<f64>,
    depth_scatter: Option<f64>,
    insert_scatter: Option<f64>,
    force_error: Option<f64>,
    model_error: Option<f64>,
    holding: Option<String>,
    limits: Vec<String>,
    #[serde(default)]
    chosen: BTreeMap<String, usize>,
    #[serde(default)]
    own_limits: Vec<OwnLimitRecord>,
    material: MaterialRecord,
    tool: ToolRecord,
    machine: MachineRecord,
}

impl OperationRecord {
    pub fn migrate(self) -> operation::OperationRecord {
        let numbers = self.numbers();
        let kind = self.kind.as_deref().unwrap_or("turning");
        operation::OperationRecord {
            tool: self.tool.migrate(Some(kind)),
            name: self.name,
            kind: self.kind,
            finishing: self.finishing,
            objective: self.objective,
            holding: self.holding,
            skin: None,
            interrupted: false,
            cut: NumbersRecord::of(&numbers),
            requirements: NumbersRecord::of(&numbers),
            pair: NumbersRecord::of(&numbers),
            economy: NumbersRecord::of(&numbers),
            simulation: NumbersRecord::of(&numbers),
            scatter: NumbersRecord::of(&numbers),
            limits: self.limits,
            chosen: self.chosen,
            own_limits: self.own_limits,
            material: self.material.migrate(),
            machine: self.machine.migrate(),
        }
    }

    fn numbers(&self) -> Numbers {
        given(&[
            (Field::Diameter, Some(self.diameter)),
            (Field::Length, Some(self.length)),
            (Field::Depth, Some(self.depth)),
            (Field::ToolLife, Some(self.tool_life)),
            (Field::MaxTemperature, Some(self.max_temperature)),
            (Field::MaxRa, self.max_ra),
            (Field::MaxSm, self.max_sm),
            (Field::InnerDiameter, self.inner_diameter),
            (Field::Width, self.width),
            (Field::Allowance, self.allowance),
            (Field::FinishDepth, self.finish_depth),
            (Field::ReturnTime, self.return_time),
            (Field::Tolerance, self.tolerance),
            (Field::DeflectionShare, self.deflection_share),
            (Field::FreeLength, self.free_length),
            (Field::QuotedSpeed, self.quoted_speed),
            (Field::QuotedLife, self.quoted_life),
            (Field::TaylorExponent, self.taylor_exponent),
            (Field::Emf, self.emf),
            (Field::ChangeTime, self.change_time),
            (Field::Rate, self.rate),
            (Field::EdgeCost, self.edge_cost),
            (Field::NoseShare, self.nose_share),
            (Field::EdgeShare, self.edge_share),
            (Field::HardSpot, self.hard_spot),
            (Field::SpotAt, self.spot_at),
            (Field::SpotLength, self.spot_length),
            (Field::Step, self.step),
            (Field::StepAt, self.step_at),
            (Field::RunOut, self.run_out),
            (Field::WearGrowth, self.wear_growth),
            (Field::Noise, self.noise),
            (Field::SensorLag, self.sensor_lag),
            (Field::Delay, self.delay),
            (Field::Seed, self.seed),
            (Field::TargetLoad, self.target_load),
            (Field::FeedFloor, self.feed_floor),
            (Field::ResponseTime, self.response_time),
            (Field::Probability, self.probability),
            (Field::HardnessScatter, self.hardness_scatter),
            (Field::DepthScatter, self.depth_scatter),
            (Field::InsertScatter, self.insert_scatter),
            (Field::ForceError, self.force_error),
            (Field::ModelError, self.model_error),
        ])
    }
}
