//! Takes today's catalog data into an operation. This is done only when its user asks, since it changes answers.

use std::sync::Arc;

use super::Project;
use super::builtin::catalog;
use crate::catalog::{About, Machine, Material, ModelUse, Speeds, VdiGroup};
use crate::field::Field;
use crate::plan::{LimitId, Operation};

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
    operation.chosen.clear();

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
    material.speeds = entry.speeds.clone();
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
    if material.about.id == entry.about.id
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
        // A model that the user has adjusted stays as it is.
        let adjusted = find(&earlier, published)
            .map(|place| &earlier[place])
            .filter(|used| is_adjusted(used, published));
        models.push(adjusted.unwrap_or(published).clone());
    }

    operation
        .chosen
        .retain(|_, place| match find(&models, &earlier[*place]) {
            Some(new_place) => {
                *place = new_place;
                true
            }
            None => false,
        });
    operation.material.models = models;
}

fn is_adjusted(used: &ModelUse, published: &ModelUse) -> bool {
    used.changed != published.changed
        || used.held != published.held
        || used.cautious != published.cautious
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
