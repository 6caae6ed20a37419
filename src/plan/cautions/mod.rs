//! Finds what a reader of a plan must be told. A limit or a process says what is particular to it.

mod beyond_model;
mod of_the_speed;

use super::economy::Prices;
use super::laws::corrections::{self, Cause};
use super::limits::{Context, models_in_use};
use super::{LimitId, Operation, Plan, Regime, Warning};
use crate::catalog::ModelUse;
use crate::field::Field;

/// The flank wear, in mm, that a new tool of the catalog has. More than that is the user's own figure.
const USUAL_FLANK_WEAR: f64 = 0.2;

impl Plan {
    pub(super) fn cautions(&self, operation: &Operation) -> Vec<Warning> {
        let models = models_in_use(operation, &self.laws, &self.limits);
        let mut warnings = self.of_the_whole(operation);
        warnings.extend(self.of_the_speed(operation));
        warnings.extend(operation.process().cautions(operation, &models));

        for limit in &self.limits {
            warnings.extend(limit.id.rule().estimate(operation, self));
        }
        let assumed = self.assumed_fields(operation, &models);
        if !assumed.is_empty() {
            warnings.push(Warning::Assumed(assumed));
        }
        warnings.extend(
            unused_fields(operation, &models)
                .into_iter()
                .map(Warning::Unused),
        );

        if let Some(regime) = self.regime() {
            for id in LimitId::built_in() {
                if let Some(hazard) = id.rule().hazard(operation, self, regime)
                    && operation.can_have(id)
                {
                    warnings.push(hazard);
                }
                warnings.extend(self.breakage(operation, id, regime));
            }
        }

        for used in models {
            for warning in self.beyond_model(operation, used) {
                if !warnings.contains(&warning) {
                    warnings.push(warning);
                }
            }
        }
        warnings
    }

    fn of_the_whole(&self, operation: &Operation) -> Vec<Warning> {
        let mut warnings = Vec::new();
        if !self.protects_the_edge(operation) {
            warnings.push(Warning::NoRecommendation);
        }
        if self.optimum.is_some() && self.setting.is_none() {
            warnings.push(Warning::NoSteps);
        }
        if !operation.machine.does.contains(&operation.kind.machining()) {
            warnings.push(Warning::WrongMachine);
        }
        if !operation.has_a_fitting_tool() {
            warnings.push(Warning::WrongTool {
                shape: operation.tool.shape,
                kind: operation.kind,
            });
        }
        if operation.tool.material.is_none() {
            warnings.push(Warning::UnknownToolMaterial);
        }
        if self.objective != operation.objective {
            warnings.push(Warning::NoLifeForObjective);
        }
        warnings
    }

    /// Whether something that knows of wear bounds the speed. Power does not count: it would pass speeds
    /// that burn a tool.
    fn protects_the_edge(&self, operation: &Operation) -> bool {
        let by_a_limit = self
            .limits
            .iter()
            .any(|limit| limit.id.rule().protects_the_edge(operation, limit));
        operation.has_a_usable_tool() && (by_a_limit || self.objective.counts_wear())
    }

    /// The limits that prevent breakage, are switched off, and that a regime goes beyond.
    pub fn unguarded_breaches(&self, operation: &Operation, regime: Regime) -> Vec<LimitId> {
        LimitId::built_in()
            .filter(|id| self.breakage(operation, *id, regime).is_some())
            .collect()
    }

    /// A limit that prevents breakage is worked out even while it is off.
    fn breakage(&self, operation: &Operation, id: LimitId, regime: Regime) -> Option<Warning> {
        if !id.rule().prevents_breakage() || id.is_asked_for(operation) || !operation.can_have(id) {
            return None;
        }
        let context = Context {
            operation,
            laws: &self.laws,
            earlier: &self.limits,
        };
        let used = context.limit(id).ok()??.use_at(regime);
        (used > 1.0 + 1e-6).then_some(Warning::BeyondLimit { limit: id, used })
    }

    /// The assumed figures that the result rests on, in the order of the fields.
    fn assumed_fields(&self, operation: &Operation, models: &[&ModelUse]) -> Vec<Field> {
        let of_limits = self
            .limits
            .iter()
            .flat_map(|limit| limit.id.rule().fields());
        let mut fields: Vec<Field> = of_limits
            .copied()
            .chain(input_fields(operation, models))
            .collect();
        if self.objective.counts_wear() {
            fields.extend(Prices::FIELDS);
        }
        // A material has a chip for each kind of cutter, and only one of them counts.
        let other_chip = if operation.has_end_mill_data() {
            Field::InsertChip
        } else {
            Field::EndMillChip
        };
        fields.retain(|field| {
            *field != other_chip && field.is_assumed(operation) && field.applies(operation)
        });
        fields.sort();
        fields.dedup();
        fields
    }
}

/// The fields that these models take, as inputs or through a factor.
fn input_fields(operation: &Operation, models: &[&ModelUse]) -> impl Iterator<Item = Field> {
    let follows_hardness = |used: &&&ModelUse| {
        corrections::factor_for(Cause::Hardness, operation, &used.model).is_some()
    };
    let hardness = models
        .iter()
        .find(follows_hardness)
        .map(|_| corrections::measure_of_hardness(operation));
    let inputs = models.iter().flat_map(|used| &used.model.inputs);
    inputs
        .filter_map(|input| Field::giving(input.variable.quantity?))
        .chain(hardness)
}

/// The figures that the user gave and may expect to count, but that nothing takes.
fn unused_fields(operation: &Operation, models: &[&ModelUse]) -> Vec<Field> {
    let is_the_users = |field: Field| {
        let Some(value) = field.get(operation) else {
            return false;
        };
        match field {
            Field::Hardness => !field.is_assumed(operation),
            Field::RakeAngle => value != 0.0,
            Field::FlankWear => value > USUAL_FLANK_WEAR,
            Field::Tolerance => {
                !operation.can_have(LimitId::Deflection)
                    && !operation.applies(LimitId::CutterDeflection)
            }
            _ => true,
        }
    };
    let is_taken = |field: Field| {
        let mut conditions = models.iter().flat_map(|used| &used.model.conditions);
        input_fields(operation, models).any(|input| input == field)
            || conditions.any(|(quantity, _)| Field::giving(*quantity) == Some(field))
    };

    let expected_to_count = [
        Field::Hardness,
        Field::Emf,
        Field::QuotedSpeed,
        Field::RakeAngle,
        Field::FlankWear,
        Field::Tolerance,
    ];
    expected_to_count
        .into_iter()
        .filter(|field| is_the_users(*field) && !is_taken(*field))
        .collect()
}
