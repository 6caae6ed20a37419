//! Finds what a reader of a plan must be told.

use super::solve::models_in_use;
use super::{Field, Kind, LimitId, Objective, Operation, Plan, Warning, feeding, rules};
use crate::catalog::{ModelUse, search};
use crate::model::{Caveat, NoteKind};
use crate::units::Quantity;

impl Plan {
    pub(super) fn cautions(&self, operation: &Operation) -> Vec<Warning> {
        let (models, has) =
            (models_in_use(operation, &self.laws, &self.limits, self.objective), |id| self.limit(id).is_some());
        let is_geometric = |id, quantity| has(id) && self.model(operation, quantity).is_none();
        let speed = self.regime().map_or(f64::NAN, |regime| regime.v);
        let inputs = || models.iter().flat_map(|used| &used.model.inputs).filter_map(|input| input.variable.quantity);
        let hardness_is_unused = operation.material.hardness.is_some()
            && !Field::Hardness.is_assumed(operation)
            && !inputs().any(|it| it == Quantity::Hardness);
        let counts_wear = self.objective != Objective::Productivity;
        let matters = |field: &Field| {
            self.limits.iter().any(|limit| limit.id.fields().contains(field))
                || inputs().any(|input| feeding::source_of(input) == Some(*field))
                || (counts_wear && matches!(field, Field::ChangeTime | Field::Rate | Field::EdgeCost))
        };
        let assumed: Vec<Field> = Field::ALL
            .iter()
            .copied()
            .filter(|it| it.is_assumed(operation) && it.applies(operation) && matters(it))
            .collect();
        let found = [
            (!self.bounds_speed(operation), Warning::NoRecommendation),
            (self.optimum.is_some() && self.setting.is_none(), Warning::NoSteps),
            (operation.machine.mill != operation.is_milling(), Warning::WrongMachine),
            (self.objective != operation.objective, Warning::NoLifeForObjective),
            (
                operation.knows(LimitId::BuiltUpEdge)
                    && speed > rules::BUILT_UP_EDGE.low
                    && speed < rules::BUILT_UP_EDGE.high - 1e-6,
                Warning::BuiltUpEdge,
            ),
            (
                operation.kind == Kind::Boring && models.iter().any(|used| feeding::takes_corrections(&used.model)),
                Warning::OutsideLaws,
            ),
            (hardness_is_unused, Warning::HardnessUnused),
            (is_geometric(LimitId::Roughness, Quantity::Roughness), Warning::RoughnessEstimated),
            (is_geometric(LimitId::Spacing, Quantity::Spacing), Warning::SpacingEstimated),
            (is_geometric(LimitId::Deflection, Quantity::RadialForce), Warning::RadialForceAssumed),
            (!assumed.is_empty(), Warning::Assumed(assumed)),
        ];
        let mut warnings: Vec<Warning> =
            found.into_iter().filter(|(holds, _)| *holds).map(|(_, warning)| warning).collect();
        for warning in models.iter().flat_map(|used| self.beyond_model(operation, used)) {
            if !warnings.contains(&warning) {
                warnings.push(warning);
            }
        }
        warnings
    }

    /// Power and the heat balance do not count: they would pass speeds that burn a tool.
    fn bounds_speed(&self, operation: &Operation) -> bool {
        let caps = |limit: &super::Limit| match limit.id {
            LimitId::ToolLife | LimitId::Temperature | LimitId::SpeedTable => true,
            LimitId::TestedRange => limit.planes().any(|plane| plane.a1 > 0.0),
            LimitId::Own(place) => operation.own_limits.get(usize::from(place)).is_some_and(|own| {
                let quantity = own.used.model.outputs[own.output].variable.quantity;
                !own.used.advisory
                    && quantity == Some(if own.is_ceiling { Quantity::Temperature } else { Quantity::ToolLife })
            }),
            _ => false,
        };
        self.objective != Objective::Productivity || self.limits.iter().any(caps)
    }

    /// Where this operation takes a model beyond what it was made for.
    fn beyond_model(&self, operation: &Operation, used: &ModelUse) -> Vec<Warning> {
        let (model, tool, mut warnings) = (&used.model, &operation.tool, Vec::new());
        let slots = self.regime().and_then(|regime| feeding::slots(operation, used, regime.v, regime.s).ok());
        let caveats = slots.map(|slots| model.caveats(&slots)).unwrap_or_default();
        let concerns_a_plan = |caveat: &Caveat| matches!(caveat.code(model), "out_of_range" | "untested_corner");
        warnings
            .extend(caveats.into_iter().filter(concerns_a_plan).map(|caveat| Warning::OfModel(model.clone(), caveat)));
        if used.only.is_empty() {
            warnings.extend(
                model
                    .notes
                    .iter()
                    .filter(|note| note.kind == NoteKind::Caution)
                    .map(|note| Warning::Note(note.text.clone())),
            );
        }
        let [lead, grade, _] = feeding::corrections(operation, model);
        for &(quantity, tested) in &model.conditions {
            if let Some(value) = feeding::property(operation, quantity).filter(|value| (*value - tested).abs() > 1e-9) {
                warnings.push(match quantity {
                    Quantity::LeadAngle if lead != 1.0 => Warning::LeadCorrected { angle: value, tested, factor: lead },
                    _ => Warning::OtherCondition { quantity, value, tested },
                });
            }
        }
        let gives_life = self.model(operation, Quantity::ToolLife).is_some_and(|(it, _)| std::ptr::eq(it, used));
        let grade_matters =
            gives_life || model.output_of(Quantity::Temperature).is_some() || !feeding::takes_corrections(model);
        if let Some(tested) =
            model.grade.clone().filter(|tested| grade_matters && !search::same(&tested.ru, &tool.grade.ru))
        {
            let used = tool.grade.clone();
            warnings.push(match feeding::grade_factor(operation, model) {
                Some(_) => Warning::GradeCorrected { used, factor: grade },
                None => Warning::OtherGrade { tested, used },
            });
        }
        if !used.changed.is_empty() {
            warnings.push(Warning::ChangedCoefficients(used.changed.keys().cloned().collect()));
        }
        if model.inputs.iter().all(|input| input.tested.is_none()) {
            warnings.push(Warning::NoTestedRange);
        }
        warnings
    }
}
