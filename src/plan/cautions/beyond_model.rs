//! Where an operation takes a model beyond what it was made for.

use crate::catalog::{ModelUse, search};
use crate::field::Field;
use crate::model::{Basis, Input, Model, NoteKind};
use crate::plan::laws::corrections::{self, Cause};
use crate::plan::laws::inputs::{self, Given};
use crate::plan::{Operation, Plan, Warning, laws};
use crate::units::Quantity;

impl Plan {
    pub(super) fn beyond_model(&self, operation: &Operation, used: &ModelUse) -> Vec<Warning> {
        let model = &used.model;
        let mut warnings = self.beyond_its_tests(operation, used);
        if used.foreign {
            warnings.push(Warning::OtherMaterial(model.clone()));
        }
        if !laws::suits_the_process(operation, model) {
            warnings.push(Warning::OtherProcess(model.clone()));
        }
        warnings.extend(
            model
                .inputs
                .iter()
                .filter_map(|input| implausible(operation, input)),
        );

        // The cautions of a restricted model are about the outputs that a plan does not take.
        if used.only.is_empty() {
            warnings.extend(its_own_cautions(model));
        }
        for &(quantity, tested) in &model.conditions {
            warnings.extend(other_condition(operation, model, quantity, tested));
        }
        warnings.extend(self.other_grade(operation, used));

        if !used.changed.is_empty() {
            warnings.push(Warning::ChangedCoefficients(
                used.changed.keys().cloned().collect(),
            ));
        }
        // The makers' law says how sure it is in its own way.
        if model.basis != Basis::Makers && model.inputs.iter().all(|input| input.tested.is_none()) {
            warnings.push(Warning::NoTestedRange);
        }
        warnings
    }

    fn beyond_its_tests(&self, operation: &Operation, used: &ModelUse) -> Vec<Warning> {
        let model = &used.model;
        let (Some(regime), Ok(given)) = (self.regime(), Given::to(operation, used)) else {
            return Vec::new();
        };
        let mut caveats = model.caveats(&given.evaluate(model, regime.v, regime.s));
        caveats.retain(|caveat| matches!(caveat.code(model), "out_of_range" | "untested_corner"));
        caveats
            .into_iter()
            .map(|caveat| Warning::OfModel(model.clone(), caveat))
            .collect()
    }

    fn other_grade(&self, operation: &Operation, used: &ModelUse) -> Option<Warning> {
        let model = &used.model;
        let tested = model.grade.as_ref()?;
        let grade = &operation.tool.grade;
        if search::same(&tested.ru, &grade.ru) {
            return None;
        }

        // A handbook's law that gives only the force holds for any grade.
        let life = self.model(operation, Quantity::ToolLife);
        let gives_life = life.is_some_and(|(giver, _)| std::ptr::eq(giver, used));
        let gives_temperature = model.output_of(Quantity::Temperature).is_some();
        if model.corrections.is_some() && !gives_life && !gives_temperature {
            return None;
        }

        Some(
            match corrections::factor_for(Cause::Grade, operation, model) {
                Some(factor) => Warning::GradeCorrected {
                    used: grade.clone(),
                    factor,
                },
                None => Warning::OtherGrade {
                    tested: tested.clone(),
                    used: grade.clone(),
                },
            },
        )
    }
}

/// With no tested range to go by, a figure far from the usual ones is probably a slip.
fn implausible(operation: &Operation, input: &Input) -> Option<Warning> {
    let quantity = input.variable.quantity?;
    let is_watched = matches!(
        quantity,
        Quantity::Emf | Quantity::Strength | Quantity::Hardness
    );
    if !is_watched || input.tested.is_some() {
        return None;
    }
    let field = Field::giving(quantity)?;
    let usual = input.shown?;
    if usual.contains(field.get(operation)?) {
        return None;
    }
    Some(Warning::Implausible(field, usual))
}

fn its_own_cautions(model: &Model) -> impl Iterator<Item = Warning> {
    let is_of_a_fit = model.outputs.iter().any(|output| output.band.is_some());
    let cautions = model
        .notes
        .iter()
        .filter(|note| note.kind == NoteKind::Caution);
    cautions.map(move |note| Warning::Note {
        text: note.text.clone(),
        is_of_a_fit,
    })
}

fn other_condition(
    operation: &Operation,
    model: &Model,
    quantity: Quantity,
    tested: f64,
) -> Option<Warning> {
    let value = inputs::fixed_value(operation, quantity)?;
    if (value - tested).abs() <= 1e-9 {
        return None;
    }
    if quantity == Quantity::LeadAngle
        && let Some(factor) = corrections::factor_for(Cause::LeadAngle, operation, model)
        && factor != 1.0
    {
        return Some(Warning::LeadCorrected {
            angle: value,
            tested,
            factor,
        });
    }
    Some(Warning::OtherCondition {
        quantity,
        value,
        tested,
    })
}
