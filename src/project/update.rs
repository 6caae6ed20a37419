//! Takes today's catalog data into an operation. This is done only when its user asks, since it changes answers.

use std::sync::Arc;

use super::Project;
use super::builtin::catalog;
use crate::catalog::{About, Machine, Material, ModelUse, Speeds, VdiGroup};
use crate::field::Field;
use crate::model::Basis;
use crate::plan::{LimitId, Operation, Plan};
use crate::units::{Quantity, Span};

/// The limits that came with the makers' speeds. An operation that lacks those never had the choice.
const NEWER_LIMITS: [LimitId; 7] = [
    LimitId::ShortestLife,
    LimitId::InsertFeed,
    LimitId::CutterStrength,
    LimitId::CutterDeflection,
    LimitId::RoughDeflection,
    LimitId::PowerCurve,
    LimitId::FeedForce,
];

/// These describe the user's own stock, so a group's typical figures must not be mixed with them.
const OF_THE_STOCK: [Field; 3] = [Field::Strength, Field::Hardness, Field::Vickers];

/// Whether the catalog has makers' speeds for the operation's material, and the operation lacks them.
pub fn is_outdated(operation: &Operation) -> bool {
    operation.material.speeds.rows.is_empty()
        && counterpart(&operation.material).is_some_and(|entry| !entry.speeds.rows.is_empty())
}

/// Updates each operation of a project that is outdated.
pub fn update_outdated(project: &mut Project) {
    for operation in &mut project.operations {
        if is_outdated(operation) {
            update(Arc::make_mut(operation));
        }
    }
}

/// Adds what the operation lacks, and renews the published laws. The figures that it has stay.
pub fn update(operation: &mut Operation) {
    if is_outdated(operation) {
        operation.limits.extend(NEWER_LIMITS);
    }
    if let Some(entry) = counterpart(&operation.material) {
        update_material(operation, entry);
    }
    update_machine(operation);
}

/// An old operation, or a paper's example, has none of the newer limits. Once an edit has made its speed the makers' or
/// the handbook's, it is the user's own job, and gets the limits that a new operation has.
pub fn complete_the_limits(operation: &mut Operation) {
    let has_had_the_choice = NEWER_LIMITS
        .iter()
        .any(|limit| operation.limits.contains(limit));
    if has_had_the_choice || operation.material.speeds.rows.is_empty() {
        return;
    }
    let plan = Plan::solve(operation);
    let law = plan.model(operation, Quantity::ToolLife);
    if law.is_some_and(|(used, _)| matches!(used.model.basis, Basis::Makers | Basis::Handbook)) {
        operation
            .limits
            .extend(LimitId::built_in().filter(|limit| limit.starts_on()));
    }
}

/// Moves the material to another group, with that group's speeds, laws and typical figures.
pub fn regroup(operation: &mut Operation, group: VdiGroup) {
    let material = &mut operation.material;
    if let Some(earlier) = material.group.and_then(entry_of_group) {
        material
            .models
            .retain(|used| find(&earlier.models, used).is_none());
        // A figure that is the earlier group's came from it, and not from the user.
        for (field, value) in earlier.properties.iter() {
            if material.properties.get(field) == Some(value) {
                material.properties.set(field, None);
                material.about.assumed.retain(|assumed| *assumed != field);
            }
        }
    }
    material.group = Some(group);
    material.speeds = Speeds::default();
    operation.forget_pair();

    if let Some(entry) = entry_of_group(group) {
        operation.material.ductile = entry.ductile;
        update_material(operation, entry);
    }
}

/// The catalog's entry for a group as a whole.
pub fn entry_of_group(group: VdiGroup) -> Option<&'static Material> {
    let id = group.to_string();
    catalog()
        .materials
        .iter()
        .find(|entry| entry.about.id == id)
}

/// The catalog's entry for the same material, or else for its group.
fn counterpart(material: &Material) -> Option<&'static Material> {
    let mut entries = catalog().materials.iter();
    let same =
        entries.find(|entry| entry.about.id == material.about.id && entry.group == material.group);
    same.or_else(|| entry_of_group(material.group?))
}

fn update_material(operation: &mut Operation, entry: &Material) {
    update_properties(&mut operation.material, entry);
    update_models(operation, entry);
    let material = &mut operation.material;
    if material.speeds.rows.is_empty() {
        material.speeds = entry.speeds.clone();
    }
    if material.properties == entry.properties {
        renew(&mut material.about, &entry.about);
    }
}

/// A copy that has all of its entry's figures, under the same name, takes the entry's sources too.
fn renew(copy: &mut About, entry: &About) {
    if copy.id == entry.id && copy.name == entry.name {
        copy.clone_from(entry);
    }
}

fn update_properties(material: &mut Material, entry: &Material) {
    // A hardened group's constant and exponent were fitted together, and hold only as a pair.
    // Format 1 gave these groups a constant within this span, in MPa, and no exponent.
    const WITH_NO_EXPONENT: Span = Span::new(4500.0, 4700.0);
    let is_the_catalogs = material
        .properties
        .get(Field::SpecificForce)
        .is_some_and(|constant| WITH_NO_EXPONENT.contains(constant));
    if is_the_catalogs
        && material.properties.get(Field::ForceExponent).is_none()
        && entry.group.is_some_and(VdiGroup::is_hardened)
    {
        material.properties.set(Field::SpecificForce, None);
    }

    let knows_its_stock = OF_THE_STOCK
        .iter()
        .any(|field| material.properties.get(*field).is_some());
    for (field, value) in entry.properties.iter() {
        if material.properties.get(field).is_some()
            || (knows_its_stock && OF_THE_STOCK.contains(&field))
        {
            continue;
        }
        material.properties.set(field, Some(value));
        material.about.assumed.retain(|assumed| *assumed != field);
        if entry.about.assumed.contains(&field) {
            material.about.assumed.push(field);
        }
    }
}

/// The user's own models stay first, and the entry's follow in its order.
fn update_models(operation: &mut Operation, entry: &Material) {
    let earlier = std::mem::take(&mut operation.material.models);
    let own = earlier
        .iter()
        .filter(|used| find(&entry.models, used).is_none());
    let mut models: Vec<ModelUse> = own.cloned().collect();
    for published in &entry.models {
        // Each use of a model that the user has adjusted stays as it is.
        let count = models.len();
        let uses = earlier
            .iter()
            .filter(|used| used.model.id == published.model.id);
        for used in uses {
            models.push(if is_adjusted(used, published) {
                used.clone()
            } else {
                published.clone()
            });
        }
        if models.len() == count {
            models.push(published.clone());
        }
    }

    operation
        .chosen
        .retain(|_, place| match new_place(&models, &earlier[*place]) {
            Some(new_place) => {
                *place = new_place;
                true
            }
            None => false,
        });
    operation.material.models = models;
}

/// An adjusted use is found as it was, and any other by its model.
fn new_place(models: &[ModelUse], used: &ModelUse) -> Option<usize> {
    let as_it_was = models.iter().position(|other| other == used);
    as_it_was.or_else(|| find(models, used))
}

fn is_adjusted(used: &ModelUse, published: &ModelUse) -> bool {
    used.changed != published.changed
        || used.held != published.held
        || used.cautious != published.cautious
        || used.only != published.only
        || used.advisory != published.advisory
}

/// The place of the same model in a list.
fn find(models: &[ModelUse], used: &ModelUse) -> Option<usize> {
    models
        .iter()
        .position(|other| other.model.id == used.model.id)
}

fn update_machine(operation: &mut Operation) {
    let is_the_same = |entry: &&Machine| entry.about.id == operation.machine.about.id;
    let Some(entry) = catalog().machines.iter().find(is_the_same) else {
        return;
    };

    let machine = &mut operation.machine;
    // A curve goes with its motor.
    if machine.power_curve.is_empty()
        && machine.ratings.get(Field::Power) == entry.ratings.get(Field::Power)
    {
        machine.power_curve.clone_from(&entry.power_curve);
    }
    for field in [Field::Torque, Field::FeedForce, Field::CrossFeedForce] {
        if machine.ratings.get(field).is_none() {
            machine.ratings.set(field, entry.ratings.get(field));
            if entry.about.assumed.contains(&field) {
                machine.about.assumed.push(field);
            }
        }
    }
    if machine.ratings == entry.ratings {
        renew(&mut machine.about, &entry.about);
    }
}
