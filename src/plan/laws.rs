//! Chooses a model for each quantity of a plan, and derives the rest.

use std::collections::BTreeMap;

use super::{Field, Kind, Missing, Operation, Response, feeding, rules};
use crate::catalog::{ModelUse, search};
use crate::model::formula::Scalar;
use crate::model::{Input, Model, PowerLaw};
use crate::units::Quantity;

/// The quantities for which a material may have a model. A speed is a handbook's table of speeds.
pub const MODELLED: [Quantity; 7] = [
    Quantity::Force,
    Quantity::Temperature,
    Quantity::ToolLife,
    Quantity::Roughness,
    Quantity::Spacing,
    Quantity::RadialForce,
    Quantity::Speed,
];

#[derive(Clone)]
pub struct Law {
    pub response: Response,
    /// The model's place among the material's, and its output. `None` for a rule of geometry or mechanics.
    pub model: Option<(usize, usize)>,
}

#[derive(Clone)]
pub struct Laws(BTreeMap<Quantity, Result<Law, Missing>>);

impl Laws {
    pub fn of(operation: &Operation) -> Self {
        let mut laws = Self(
            MODELLED
                .map(|quantity| (quantity, choose(operation, quantity)))
                .into(),
        );
        let (v, s, constant, one) = (
            PowerLaw::SPEED,
            PowerLaw::FEED,
            PowerLaw::constant,
            PowerLaw::constant(1.0),
        );
        let diameter = constant(operation.cutting_diameter());
        let feed_rate = rules::FEED_RATE.of([
            rules::SPINDLE.of([v, diameter]),
            constant(operation.teeth()),
            s,
        ]);
        let removal = match operation.is_milling() {
            true => rules::MILLED_VOLUME.of([
                feed_rate,
                constant(operation.value(Field::Width)),
                constant(operation.depth),
            ]),
            false => rules::REMOVAL_RATE.of([v, s, constant(operation.depth)]),
        };
        laws.supply(Quantity::FeedRate, Ok(feed_rate.into()));
        laws.supply(Quantity::RemovalRate, Ok(removal.into()));
        laws.supply(
            Quantity::Roughness,
            Ok(rules::GEOMETRIC_RA
                .of([s, constant(operation.tool.nose_radius)])
                .into()),
        );
        laws.supply(
            Quantity::Spacing,
            Ok(rules::GEOMETRIC_SM
                .of([constant(operation.teeth()), s])
                .into()),
        );
        for (quantity, factor) in [
            (Quantity::Power, rules::POWER.of([one, v])),
            (Quantity::Torque, rules::TORQUE.of([one, diameter])),
            (Quantity::RadialForce, rules::RADIAL_FORCE.of([one])),
        ] {
            laws.supply(
                quantity,
                laws.get(Quantity::Force).map(|force| force.times(factor)),
            );
        }
        let bending = beam(operation).and_then(|[length, k, modulus, inertia]| {
            Ok(laws.get(Quantity::RadialForce)?.times(constant(
                rules::DEFLECTION.of([1.0, length, k, modulus, inertia]),
            )))
        });
        laws.supply(Quantity::Deflection, bending);
        laws
    }

    /// Where no model gives it.
    fn supply(&mut self, quantity: Quantity, response: Result<Response, Missing>) {
        if self.get(quantity).is_err() {
            self.0.insert(
                quantity,
                response.map(|response| Law {
                    response,
                    model: None,
                }),
            );
        }
    }

    pub fn get(&self, quantity: Quantity) -> Result<&Response, Missing> {
        self.0
            .get(&quantity)
            .ok_or(Missing::NoModel)?
            .as_ref()
            .map(|law| &law.response)
            .map_err(|missing| *missing)
    }

    pub fn model<'a>(
        &self,
        operation: &'a Operation,
        quantity: Quantity,
    ) -> Option<(&'a ModelUse, usize)> {
        let (place, output) = self.0.get(&quantity)?.as_ref().ok()?.model?;
        Some((operation.material.models.get(place)?, output))
    }
}

/// What bends, as L, k, E and I: the work in turning, and the bar in boring.
pub fn beam(operation: &Operation) -> Result<[f64; 4], Missing> {
    const STEEL: f64 = 210.0;
    let tool = &operation.tool;
    if operation.kind == Kind::Boring {
        return Ok([
            tool.overhang,
            3.0,
            STEEL,
            rules::INERTIA.of([tool.holder_width.min(tool.holder_height)]),
        ]);
    }
    let (modulus, core) = (
        operation
            .material
            .modulus
            .ok_or(Missing::Needs(Field::Modulus))?,
        operation.diameter - 2.0 * operation.depth,
    );
    Ok([
        operation.value(Field::FreeLength),
        operation.holding.stiffness(),
        modulus,
        rules::INERTIA.of([core.max(0.01)]),
    ])
}

/// The material's models that could give a quantity in this kind of work, with their places and outputs.
pub fn candidates(
    operation: &Operation,
    quantity: Quantity,
) -> impl Iterator<Item = (usize, &ModelUse, usize)> {
    operation
        .material
        .models
        .iter()
        .enumerate()
        .filter_map(move |(place, used)| {
            Some((
                place,
                used,
                used.gives(quantity)
                    .filter(|_| suits_the_process(operation, &used.model))?,
            ))
        })
}

/// A model with no feed in it serves for turning and milling alike.
pub fn suits_the_process(operation: &Operation, model: &Model) -> bool {
    let is_feed = |input: &Input| {
        matches!(
            input.variable.quantity,
            Some(Quantity::Feed | Quantity::FeedPerTooth)
        )
    };
    model.process == operation.kind.process() || !model.inputs.iter().any(is_feed)
}

/// Figures for this very tool come first, and then the model made nearest to this depth.
fn choose(operation: &Operation, quantity: Quantity) -> Result<Law, Missing> {
    let law = |(place, used, output): (usize, &ModelUse, usize)| {
        let response = feeding::response(
            operation,
            used,
            output,
            !matches!(quantity, Quantity::ToolLife | Quantity::Speed),
        )?;
        let rises = quantity == Quantity::ToolLife
            && response.pieces.iter().any(|piece| piece.speed > -1e-3);
        if rises {
            Err(Missing::Unsuitable)
        } else {
            Ok(Law {
                response,
                model: Some((place, output)),
            })
        }
    };
    if let Some(chosen) = candidates(operation, quantity)
        .find(|(place, ..)| operation.chosen.get(&quantity) == Some(place))
    {
        return law(chosen);
    }
    let remoteness = |used: &ModelUse| {
        let is_particular = used.model.inputs.iter().any(|it| {
            matches!(
                it.variable.quantity,
                Some(Quantity::Emf | Quantity::QuotedSpeed)
            )
        });
        let depth = used
            .model
            .conditions
            .iter()
            .find(|(quantity, _)| *quantity == Quantity::Depth);
        if is_particular {
            -1.0
        } else {
            depth.map_or(0.0, |(_, depth)| (depth / operation.depth).ln().abs())
        }
    };
    let mut ranked: Vec<_> = candidates(operation, quantity).collect();
    ranked.sort_by(|(_, one, _), (_, other, _)| remoteness(one).total_cmp(&remoteness(other)));
    let mut missing = None;
    for candidate in ranked {
        match suits_the_tool(operation, candidate.1, quantity).and_then(|()| law(candidate)) {
            Ok(law) => return Ok(law),
            Err(why) => {
                missing = missing
                    .filter(|_| quantity == Quantity::ToolLife)
                    .or(Some(why))
            }
        }
    }
    Err(missing.unwrap_or(Missing::NoModel))
}

fn suits_the_tool(
    operation: &Operation,
    used: &ModelUse,
    quantity: Quantity,
) -> Result<(), Missing> {
    let (model, tool) = (&used.model, &operation.tool);
    let other_grade = model
        .grade
        .as_ref()
        .filter(|grade| !search::same(&grade.ru, &tool.grade.ru));
    let other_nose = model
        .conditions
        .iter()
        .any(|(it, radius)| *it == Quantity::NoseRadius && *radius != tool.nose_radius);
    // The speeds of carbide would burn high-speed steel.
    let is_for_carbide = match &model.grade {
        Some(grade) => quantity != Quantity::Force && !rules::is_high_speed_steel(&grade.ru),
        None => {
            quantity == Quantity::Speed
                || model
                    .inputs
                    .iter()
                    .any(|it| it.variable.quantity == Some(Quantity::Speed) && it.tested.is_some())
        }
    };
    let too_soft = is_for_carbide && rules::is_high_speed_steel(&tool.grade.ru);
    let is_misapplied = quantity == Quantity::ToolLife
        && other_grade.is_some_and(|it| rules::is_for_other_work(&it.ru, &tool.grade.ru));
    let suits = !too_soft
        && !is_misapplied
        && (other_grade.is_none() || feeding::takes_corrections(model))
        && !(other_nose && matches!(quantity, Quantity::Roughness | Quantity::Spacing));
    if suits {
        Ok(())
    } else {
        Err(Missing::OtherTool)
    }
}
