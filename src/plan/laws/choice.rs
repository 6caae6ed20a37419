//! Which of a material's models gives a quantity.

use super::corrections::Cause;
use super::{Law, ModelOutput, Side, corrections, experience, response_of};
use crate::catalog::{ModelUse, search};
use crate::field::Field;
use crate::model::{Basis, Model, ToolMaterial};
use crate::plan::{Missing, Operation, Response};
use crate::units::Quantity;

/// A model of the material that could give a quantity.
#[derive(Clone, Copy)]
pub struct Candidate<'a> {
    /// Its place among the material's models.
    pub place: usize,
    pub used: &'a ModelUse,
    output: usize,
}

/// The material's models that could give a quantity in this kind of work.
pub fn candidates(
    operation: &Operation,
    quantity: Quantity,
) -> impl Iterator<Item = Candidate<'_>> {
    let models = operation.material.models.iter().enumerate();
    models
        .filter_map(move |(place, used)| {
            Some(Candidate {
                place,
                used,
                output: used.gives(quantity)?,
            })
        })
        .filter(|candidate| suits_the_process(operation, &candidate.used.model))
}

/// A model with no feed in it serves for turning and milling alike, but the makers have a law for each.
pub fn suits_the_process(operation: &Operation, model: &Model) -> bool {
    let takes_a_feed = model.takes(Quantity::Feed) || model.takes(Quantity::FeedPerTooth);
    model.process == operation.kind.machining() || (!takes_a_feed && model.basis != Basis::Makers)
}

/// The user's choice stands. Otherwise the nearest model that suits the tool is taken.
pub(super) fn choose(operation: &Operation, quantity: Quantity) -> Result<Law, Missing> {
    let mut candidates: Vec<Candidate> = candidates(operation, quantity).collect();
    let chosen = operation.chosen.get(&quantity);
    if let Some(chosen) = candidates
        .iter()
        .find(|candidate| Some(&candidate.place) == chosen)
    {
        return law_of(operation, *chosen, quantity);
    }

    let remoteness = |candidate: &Candidate| remoteness(operation, &candidate.used.model);
    candidates.sort_by(|one, other| remoteness(one).total_cmp(&remoteness(other)));

    let mut reasons = None;
    for candidate in candidates {
        let law = if suits_the_tool(operation, &candidate.used.model, quantity) {
            law_of(operation, candidate, quantity)
        } else {
            Err(Missing::OtherTool)
        };
        match law {
            Ok(law) => return Ok(law),
            Err(reason) => reasons = Some(most_useful_reason(quantity, reasons, reason)),
        }
    }
    Err(reasons.unwrap_or(Missing::NoModel))
}

/// Every model that suits the tool and gives a quantity here, whichever of them the plan takes.
pub fn rivals(
    operation: &Operation,
    quantity: Quantity,
) -> impl Iterator<Item = (&ModelUse, Response)> {
    candidates(operation, quantity)
        .filter(move |candidate| suits_the_tool(operation, &candidate.used.model, quantity))
        .filter_map(move |candidate| {
            Some((
                candidate.used,
                law_of(operation, candidate, quantity).ok()?.response,
            ))
        })
}

/// Why a model that suits the tool gave way to an estimate. `None` if the material has no such model.
pub fn passed_over(operation: &Operation, quantity: Quantity) -> Option<Missing> {
    candidates(operation, quantity)
        .filter(|candidate| candidate.used.model.basis != Basis::Estimate)
        .filter(|candidate| suits_the_tool(operation, &candidate.used.model, quantity))
        .find_map(|candidate| law_of(operation, candidate, quantity).err())
}

/// For tool life, the first model asks only for a quoted speed, which any user can give.
/// For the rest, the last model is the most general one, and what it lacks is the easiest to supply.
fn most_useful_reason(quantity: Quantity, earlier: Option<Missing>, latest: Missing) -> Missing {
    match earlier {
        Some(earlier) if quantity == Quantity::ToolLife => earlier,
        _ => latest,
    }
}

/// Figures for this very tool come first, then what the shop has observed, and then the model made nearest to
/// this depth. Among equals the material's order stands: a paper's law, the handbook's, the makers'.
fn remoteness(operation: &Operation, model: &Model) -> f64 {
    if model.takes(Quantity::Emf) || model.takes(Quantity::QuotedSpeed) {
        return -2.0;
    }
    if experience::calibrates(operation, model) {
        return -1.0;
    }
    if model.basis == Basis::Estimate {
        return f64::INFINITY;
    }
    match model.condition(Quantity::Depth) {
        Some(tested) => (tested / operation.depth()).ln().abs(),
        None => 0.0,
    }
}

fn law_of(operation: &Operation, candidate: Candidate, quantity: Quantity) -> Result<Law, Missing> {
    let Candidate {
        place,
        used,
        output,
    } = candidate;
    let side = match quantity {
        Quantity::ToolLife | Quantity::Speed => Side::Floor,
        _ => Side::Ceiling,
    };
    let response = response_of(operation, used, output, side)?;

    // A tool life that does not fall with speed would set no limit on it.
    const LEAST_FALL: f64 = -1e-3;
    if quantity == Quantity::ToolLife
        && response.pieces.iter().any(|piece| piece.speed > LEAST_FALL)
    {
        return Err(Missing::Unsuitable);
    }
    Ok(Law {
        response,
        model: Some(ModelOutput { place, output }),
    })
}

fn suits_the_tool(operation: &Operation, model: &Model, quantity: Quantity) -> bool {
    let is_of_the_surface = matches!(quantity, Quantity::Roughness | Quantity::Spacing);
    let tested_nose = model.condition(Quantity::NoseRadius);
    if is_of_the_surface
        && tested_nose.is_some_and(|radius| Some(radius) != Field::NoseRadius.get(operation))
    {
        return false;
    }

    let tool = &operation.tool;
    if !model.tool_shapes.is_empty() && !model.tool_shapes.contains(&tool.shape) {
        return false;
    }
    let has_makers_speeds = !operation.material.speeds.rows.is_empty();
    match &model.grade {
        None => holds_for(model, tool.material, quantity),
        Some(grade) if search::same(&grade.ru, &tool.grade.ru) => true,
        // Only a handbook's factors carry a model over to another grade.
        Some(_) if model.corrections.is_none() => false,
        // A guess for a grade that the handbook does not list is worth making only where the makers have no data.
        Some(_)
            if has_makers_speeds
                && corrections::factor_for(Cause::Grade, operation, model).is_none() =>
        {
            false
        }
        // The force hardly depends on what the tool is made of.
        Some(_) if quantity == Quantity::Force => true,
        Some(_) if quantity == Quantity::ToolLife && corrections::rules_out(model, &tool.grade) => {
            false
        }
        Some(_) => holds_for(model, tool.material, quantity),
    }
}

/// Whether a model holds for a tool of this material.
fn holds_for(model: &Model, material: Option<ToolMaterial>, quantity: Quantity) -> bool {
    let names_materials = !model.tool_materials.is_empty();
    // Tests that name no tool are taken to be at the speeds of carbide, which would burn high-speed steel.
    let has_tested_speeds = model
        .input_of(Quantity::Speed)
        .is_some_and(|speed| speed.tested.is_some());
    match material {
        Some(material) if names_materials => model.tool_materials.contains(&material),
        Some(material) => material != ToolMaterial::Hss || !has_tested_speeds,
        None => {
            let sets_the_speed = matches!(
                quantity,
                Quantity::ToolLife | Quantity::Temperature | Quantity::Speed
            );
            !(sets_the_speed && (names_materials || has_tested_speeds))
        }
    }
}
