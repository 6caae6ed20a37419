//! Finds what a reader of a plan must be told.

use super::solve::models_in_use;
use super::{
    Field, Kind, LimitId, Objective, Operation, Plan, Regime, Warning, feeding, laws, rules,
};
use crate::catalog::{ModelUse, search};
use crate::model::{Caveat, NoteKind};
use crate::units::Quantity;

impl Plan {
    pub(super) fn cautions(&self, operation: &Operation) -> Vec<Warning> {
        let (models, has) = (
            models_in_use(operation, &self.laws, &self.limits, self.objective),
            |id| self.limit(id).is_some(),
        );
        let is_geometric = |id, quantity| has(id) && self.model(operation, quantity).is_none();
        let speed = self.regime().map_or(f64::NAN, |regime| regime.v);
        let inputs = || {
            models
                .iter()
                .flat_map(|used| &used.model.inputs)
                .filter_map(|input| input.variable.quantity)
        };
        let counts_wear = self.objective != Objective::Productivity;
        let matters = |field: &Field| {
            self.limits
                .iter()
                .any(|limit| limit.id.fields().contains(field))
                || inputs().any(|input| feeding::source_of(input) == Some(*field))
                || (counts_wear
                    && matches!(field, Field::ChangeTime | Field::Rate | Field::EdgeCost))
        };
        let assumed: Vec<Field> = Field::ALL
            .iter()
            .copied()
            .filter(|it| it.is_assumed(operation) && it.applies(operation) && matters(it))
            .collect();
        let found = [
            (!self.bounds_speed(operation), Warning::NoRecommendation),
            (
                self.optimum.is_some() && self.setting.is_none(),
                Warning::NoSteps,
            ),
            (
                operation.machine.mill != operation.is_milling(),
                Warning::WrongMachine,
            ),
            (
                self.objective != operation.objective,
                Warning::NoLifeForObjective,
            ),
            (
                operation.knows(LimitId::BuiltUpEdge)
                    && speed > rules::BUILT_UP_EDGE.low
                    && speed < rules::BUILT_UP_EDGE.high - 1e-6,
                Warning::BuiltUpEdge,
            ),
            (
                operation.kind == Kind::Boring
                    && models
                        .iter()
                        .any(|used| feeding::takes_corrections(&used.model)),
                Warning::OutsideLaws,
            ),
            (
                operation.kind == Kind::Boring
                    && operation
                        .tool
                        .holder_width
                        .max(operation.tool.holder_height)
                        >= operation.diameter,
                Warning::BarTooThick,
            ),
            (
                is_geometric(LimitId::Roughness, Quantity::Roughness),
                Warning::RoughnessEstimated,
            ),
            (
                is_geometric(LimitId::Spacing, Quantity::Spacing),
                Warning::SpacingEstimated,
            ),
            (
                is_geometric(LimitId::Deflection, Quantity::RadialForce),
                Warning::RadialForceAssumed,
            ),
            (!assumed.is_empty(), Warning::Assumed(assumed)),
        ];
        let mut warnings: Vec<Warning> = found
            .into_iter()
            .filter(|(holds, _)| *holds)
            .map(|(_, warning)| warning)
            .collect();
        warnings.extend(
            unused(operation, &models).chain(
                self.regime()
                    .into_iter()
                    .flat_map(|at| self.hazards(operation, at))
                    .flatten(),
            ),
        );
        for warning in models
            .iter()
            .flat_map(|used| self.beyond_model(operation, used))
        {
            if !warnings.contains(&warning) {
                warnings.push(warning);
            }
        }
        warnings
    }

    /// What no limit in force prevents.
    fn hazards(&self, operation: &Operation, regime: Regime) -> [Option<Warning>; 2] {
        /// mm, assumed: more than this shows in the size of the part.
        const NOTICEABLE: f64 = 0.1;
        let is_free =
            operation.knows(LimitId::Deflection) && self.limit(LimitId::Deflection).is_none();
        let bend = self
            .value(Quantity::Deflection, regime)
            .filter(|by| is_free && *by > NOTICEABLE);
        let life = self
            .value(Quantity::ToolLife, regime)
            .filter(|life| *life < regime.time.max(1.0));
        [
            bend.map(|by| Warning::Bends {
                by,
                is_grave: by > operation.depth / 4.0,
            }),
            life.map(Warning::ShortLife),
        ]
    }

    /// Power and the heat balance do not count: they would pass speeds that burn a tool.
    fn bounds_speed(&self, operation: &Operation) -> bool {
        let caps = |limit: &super::Limit| match limit.id {
            LimitId::ToolLife | LimitId::Temperature | LimitId::SpeedTable => true,
            LimitId::TestedRange => limit.planes().any(|plane| plane.a1 > 0.0),
            LimitId::Own(place) => {
                operation
                    .own_limits
                    .get(usize::from(place))
                    .is_some_and(|own| {
                        let quantity = own.used.model.outputs[own.output].variable.quantity;
                        !own.used.advisory
                            && quantity
                                == Some(if own.is_ceiling {
                                    Quantity::Temperature
                                } else {
                                    Quantity::ToolLife
                                })
                    })
            }
            _ => false,
        };
        self.objective != Objective::Productivity || self.limits.iter().any(caps)
    }

    /// Where this operation takes a model beyond what it was made for.
    fn beyond_model(&self, operation: &Operation, used: &ModelUse) -> Vec<Warning> {
        let (model, tool, mut warnings) = (&used.model, &operation.tool, Vec::new());
        let slots = self
            .regime()
            .and_then(|regime| feeding::slots(operation, used, regime.v, regime.s).ok());
        let caveats = slots.map(|slots| model.caveats(&slots)).unwrap_or_default();
        let concerns_a_plan =
            |caveat: &Caveat| matches!(caveat.code(model), "out_of_range" | "untested_corner");
        warnings.extend(
            caveats
                .into_iter()
                .filter(concerns_a_plan)
                .map(|caveat| Warning::OfModel(model.clone(), caveat)),
        );
        warnings.extend(used.foreign.then(|| Warning::OtherMaterial(model.clone())));
        warnings.extend(
            (!laws::suits_the_process(operation, model))
                .then(|| Warning::OtherProcess(model.clone())),
        );
        for input in model.inputs.iter().filter(|input| input.tested.is_none()) {
            let quantity = input
                .variable
                .quantity
                .filter(|it| matches!(it, Quantity::Emf | Quantity::Strength | Quantity::Hardness));
            let found = quantity
                .and_then(feeding::source_of)
                .zip(input.shown)
                .filter(|(field, usual)| !usual.contains(operation.value(*field)));
            warnings.extend(
                found
                    .filter(|(field, _)| field.get(operation).is_some())
                    .map(|(field, usual)| Warning::Implausible(field, usual)),
            );
        }
        if used.only.is_empty() {
            warnings.extend(
                model
                    .notes
                    .iter()
                    .filter(|note| note.kind == NoteKind::Caution)
                    .map(|note| {
                        Warning::Note(
                            note.text.clone(),
                            model.outputs.iter().any(|it| it.band.is_some()),
                        )
                    }),
            );
        }
        let [lead, grade, _] = feeding::corrections(operation, model);
        for &(quantity, tested) in &model.conditions {
            if let Some(value) = feeding::property(operation, quantity)
                .filter(|value| (*value - tested).abs() > 1e-9)
            {
                warnings.push(match quantity {
                    Quantity::LeadAngle if lead != 1.0 => Warning::LeadCorrected {
                        angle: value,
                        tested,
                        factor: lead,
                    },
                    _ => Warning::OtherCondition {
                        quantity,
                        value,
                        tested,
                    },
                });
            }
        }
        let gives_life = self
            .model(operation, Quantity::ToolLife)
            .is_some_and(|(it, _)| std::ptr::eq(it, used));
        let grade_matters = gives_life
            || model.output_of(Quantity::Temperature).is_some()
            || !feeding::takes_corrections(model);
        if let Some(tested) = model
            .grade
            .clone()
            .filter(|tested| grade_matters && !search::same(&tested.ru, &tool.grade.ru))
        {
            let used = tool.grade.clone();
            warnings.push(match feeding::grade_factor(operation, model) {
                Some(_) => Warning::GradeCorrected {
                    used,
                    factor: grade,
                },
                None => Warning::OtherGrade { tested, used },
            });
        }
        if !used.changed.is_empty() {
            warnings.push(Warning::ChangedCoefficients(
                used.changed.keys().cloned().collect(),
            ));
        }
        if model.inputs.iter().all(|input| input.tested.is_none()) {
            warnings.push(Warning::NoTestedRange);
        }
        warnings
    }
}

/// The figures that the user gave, and may expect to count.
fn unused(operation: &Operation, models: &[&ModelUse]) -> impl Iterator<Item = Warning> {
    let (tool, details) = (&operation.tool, &operation.details);
    let given = [
        (
            Field::Hardness,
            operation.material.hardness.is_some() && !Field::Hardness.is_assumed(operation),
        ),
        (Field::Emf, details.emf.is_some()),
        (Field::QuotedSpeed, details.quoted_speed.is_some()),
        (Field::RakeAngle, tool.rake_angle != 0.0),
        (Field::FlankWear, tool.flank_wear > 0.2),
        (
            Field::Tolerance,
            details.tolerance.is_some() && !operation.knows(LimitId::Deflection),
        ),
    ];
    let inputs = models
        .iter()
        .flat_map(|used| &used.model.inputs)
        .filter_map(|input| input.variable.quantity);
    let known = inputs.chain(
        models
            .iter()
            .flat_map(|used| &used.model.conditions)
            .map(|(quantity, _)| *quantity),
    );
    let is_known = move |field: Field| {
        known
            .clone()
            .any(|quantity| feeding::source_of(quantity) == Some(field))
    };
    given
        .into_iter()
        .filter(move |(field, is_given)| *is_given && !is_known(*field))
        .map(|(field, _)| Warning::Unused(field))
}
