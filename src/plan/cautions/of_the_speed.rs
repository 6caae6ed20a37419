//! How far the speed and the temperature of a plan can be trusted.

use crate::field::Field;
use crate::model::{Basis, Model};
use crate::plan::laws::corrections::{self, Cause};
use crate::plan::laws::experience;
use crate::plan::laws::inputs::Given;
use crate::plan::{Operation, Plan, Skin, Temperature, Warning};
use crate::units::{Quantity, Span};

/// The makers' law is not known to hold beyond this many minutes.
const LONGEST_LIFE: f64 = 120.0;

/// Readings that scale the estimate of temperature by more than this are probably of something else.
const BELIEVABLE_CALIBRATION: Span = Span::new(0.5, 2.5);

impl Plan {
    pub(super) fn of_the_speed(&self, operation: &Operation) -> Vec<Warning> {
        let mut warnings = Vec::new();
        warnings.extend(self.of_the_tool_material(operation));
        warnings.extend(self.of_the_temperature(operation));
        if let Some((used, _)) = self.model(operation, Quantity::ToolLife) {
            warnings.extend(self.outruns_the_makers(operation).map(Warning::AboveMakers));
            warnings.extend(self.of_a_long_life(operation, &used.model));
            warnings.extend(of_the_hardness(operation, &used.model));
            warnings.extend(lacking_factors(operation, &used.model));
        }
        warnings
    }

    fn of_the_tool_material(&self, operation: &Operation) -> Option<Warning> {
        let used = operation.tool.material?;
        if operation.rules_out(used) {
            return Some(Warning::UnsuitableMaterial {
                used,
                others: operation.working_tool_materials(),
            });
        }
        if self.law(Quantity::ToolLife).is_some() || operation.makers_speed().is_some() {
            return None;
        }
        let others = operation.working_tool_materials();
        (!others.is_empty()).then_some(Warning::NoData { used, others })
    }

    fn of_the_temperature(&self, operation: &Operation) -> Option<Warning> {
        match self.temperature(operation)? {
            Temperature::Modelled => None,
            Temperature::Estimated => Some(Warning::TemperatureEstimated),
            Temperature::Calibrated
                if operation.readings().any(|(reading, _)| reading.simulated) =>
            {
                Some(Warning::SimulatedReading)
            }
            Temperature::Calibrated => {
                let (used, _) = self.model(operation, Quantity::Temperature)?;
                let Given(slots) = Given::to(operation, used).ok()?;
                let factor = slots[experience::slot_of(&used.model, Quantity::Calibration)?].factor;
                (!BELIEVABLE_CALIBRATION.contains(factor))
                    .then_some(Warning::OddCalibration(factor))
            }
        }
    }

    fn of_a_long_life(&self, operation: &Operation, model: &Model) -> Option<Warning> {
        // Where another limit holds the speed down, a long life is a by-product, and no claim.
        let is_chosen_for_it = if self.objective.counts_wear() {
            self.value(Quantity::ToolLife, self.optimum?)? > LONGEST_LIFE
                && self.binding().count() < 2
        } else {
            self.enforces(Field::ToolLife) && operation.number(Field::ToolLife) > LONGEST_LIFE
        };
        (model.basis == Basis::Makers && is_chosen_for_it)
            .then_some(Warning::LongLife(LONGEST_LIFE))
    }
}

/// A hardness far from the group's is probably in HRC, or the work belongs to another group.
fn of_the_hardness(operation: &Operation, model: &Model) -> Option<Warning> {
    let usual = corrections::usual_hardness(operation, model)?;
    let hardness = corrections::hardness(operation)?;
    if usual.contains(hardness) {
        return None;
    }
    let field = corrections::measure_of_hardness(operation);
    let per_hb = field.get(operation)? / hardness;
    Some(Warning::Implausible(
        field,
        Span::new((usual.low * per_hb).round(), (usual.high * per_hb).round()),
    ))
}

fn lacking_factors(operation: &Operation, model: &Model) -> Vec<Warning> {
    let mut causes = Vec::new();
    if operation.skin != Skin::None {
        causes.push(Cause::Skin);
    }
    if operation.interrupted && operation.can_be_interrupted() {
        causes.push(Cause::Interrupted);
    }
    causes.retain(|cause| corrections::factor_for(*cause, operation, model).is_none());
    causes.into_iter().map(Warning::NotCorrected).collect()
}
