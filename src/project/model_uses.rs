//! Taking a model into an operation.

use std::sync::Arc;

use super::builtin::catalog;
use super::operations;
use crate::catalog::{Material, ModelUse};
use crate::model::Model;
use crate::plan::{self, Field, Kind, LimitId, MODELLED, Operation};
use crate::units::Quantity;

/// The ids of the equations that are kept only to show their misprints begin with this.
const MISPRINTED: &str = "tialn-rsm-printed/";

/// A model as a plan may use it, with the restrictions that the catalog puts on it.
/// `None` for an equation that is kept only to show its misprints.
pub fn use_of(model: &Arc<Model>) -> Option<ModelUse> {
    if model.outputs.is_empty() || is_misprinted(model) {
        return None;
    }
    Some(match restricted_original(model) {
        Some(original) => ModelUse {
            model: model.clone(),
            ..original.clone()
        },
        None => model.clone().into(),
    })
}

/// `use_of`, if the model gives a quantity that a plan takes.
pub fn plannable(model: &Arc<Model>) -> Option<ModelUse> {
    use_of(model).filter(|used| {
        MODELLED
            .into_iter()
            .any(|quantity| used.gives(quantity).is_some())
    })
}

/// It goes by the equations, so that a copy in the user's library is known too.
fn is_misprinted(model: &Model) -> bool {
    let mut misprinted = catalog()
        .models
        .iter()
        .filter(|known| known.id.starts_with(MISPRINTED));
    misprinted
        .any(|known| known.coefficients == model.coefficients && known.outputs == model.outputs)
}

/// It goes by the source and the outputs, so that a copy in the user's library is restricted too.
fn restricted_original(model: &Model) -> Option<&'static ModelUse> {
    fn output_names(model: &Model) -> impl Iterator<Item = &String> {
        model.outputs.iter().map(|output| &output.variable.name)
    }
    let uses = catalog()
        .materials
        .iter()
        .flat_map(|material| &material.models);
    let mut restricted = uses.filter(|used| used.advisory || !used.only.is_empty());
    restricted.find(|used| {
        used.model.source == model.source && output_names(&used.model).eq(output_names(model))
    })
}

/// Whether a model names a material, and it is not this one.
pub fn is_for_another(model: &Model, material: &Material) -> bool {
    if model.material.en.is_empty() {
        return false;
    }
    let is_named = model
        .material
        .both()
        .into_iter()
        .any(|name| material.about.is_called(name));
    let has_its_like = material
        .models
        .iter()
        .any(|used| !used.foreign && used.model.material == model.material);
    !is_named && !has_its_like
}

/// A model as it first enters an operation. The inputs that the operation has no place for are held at
/// their typical values.
pub fn adopt(operation: &Operation, used: &ModelUse) -> ModelUse {
    let model = &used.model;
    let to_hold = model
        .inputs
        .iter()
        .filter(|input| !input.optional && plan::must_be_held(operation, input));
    // A user's own fit names its material in the user's words, and they know what it is for.
    let is_published = catalog()
        .models
        .iter()
        .any(|known| known.source == model.source);
    ModelUse {
        foreign: is_published && is_for_another(model, &operation.material),
        held: to_hold
            .map(|input| (input.variable.name.clone(), input.typical))
            .collect(),
        ..used.clone()
    }
}

/// The model becomes the one in use for all that it gives.
pub fn prefer(operation: &mut Operation, used: ModelUse) {
    let place = operation.material.models.len();
    for quantity in MODELLED {
        if used.gives(quantity).is_some() {
            operation.chosen.insert(quantity, place);
        }
    }
    operation.material.models.push(used);
}

/// A copy of an operation that is limited by a model, at a depth that the model was tested at.
pub fn with_model(like: &Operation, used: &ModelUse) -> Operation {
    let model = &used.model;
    let mut operation = like.clone();
    operation.name = model.name.clone();
    if model.process != operation.kind.machining() {
        operations::change_kind(&mut operation, Kind::usual_for(model.process));
    }

    if let Some(depth) = model.input_of(Quantity::Depth)
        && !depth.is_tested_at(like.depth())
        && Field::Depth.check(&operation, depth.typical).is_ok()
    {
        Field::Depth.set(&mut operation, Some(depth.typical));
    }

    for limit in LimitId::built_in().filter(|limit| limit.starts_on()) {
        let rests_on_the_model = limit
            .models()
            .iter()
            .any(|quantity| used.gives(*quantity).is_some());
        if rests_on_the_model || limit == LimitId::TestedRange {
            operation.limits.insert(limit);
        }
    }

    let adopted = adopt(&operation, used);
    prefer(&mut operation, adopted);
    operation
}
