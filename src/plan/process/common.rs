//! What turning and milling share. Both take a layer off in passes, with an edge whose nose marks the surface.

use crate::field::Field;
use crate::plan::rule::{Derivation, Term};
use crate::plan::{LimitId, Missing, Operation, formulas};
use crate::units::Quantity;

pub const FIELDS: &[Field] = &[
    Field::Depth,
    Field::ToolLife,
    Field::MaxTemperature,
    Field::MaxRa,
    Field::MaxSm,
    Field::Allowance,
    Field::FinishDepth,
    Field::ReturnTime,
    Field::QuotedSpeed,
    Field::QuotedLife,
    Field::TaylorExponent,
    Field::NoseShare,
    Field::EdgeShare,
];

pub const LIMITS: &[LimitId] = &[
    LimitId::ToolLife,
    LimitId::Power,
    LimitId::Temperature,
    LimitId::Roughness,
    LimitId::Spacing,
    LimitId::NoseFeed,
    LimitId::EdgeLength,
    LimitId::ShortestLife,
    LimitId::PowerCurve,
    LimitId::FeedForce,
    LimitId::Torque,
    LimitId::FeedRate,
    LimitId::BuiltUpEdge,
    LimitId::TestedRange,
];

pub fn derivation(operation: &Operation, quantity: Quantity) -> Result<Derivation, Missing> {
    let force = Term::Of(Quantity::Force);
    let edges = || Term::Number(operation.geometry().edges);
    Ok(match quantity {
        Quantity::FeedRate => formulas::FEED_RATE.with([Term::SpindleSpeed, edges(), Term::Feed]),
        Quantity::Power => formulas::POWER.with([force, Term::Speed]),
        Quantity::Torque => {
            formulas::TORQUE.with([force, Term::Number(operation.geometry().diameter)])
        }
        Quantity::RadialForce => formulas::RADIAL_FORCE.with([force]),
        Quantity::Roughness => {
            let nose_radius = operation.number(Field::NoseRadius);
            // A sharp corner leaves no arcs to estimate from.
            if nose_radius == 0.0 {
                return Err(Missing::Needs(Field::NoseRadius));
            }
            formulas::GEOMETRIC_RA.with([Term::Feed, Term::Number(nose_radius)])
        }
        Quantity::Spacing => formulas::GEOMETRIC_SM.with([edges(), Term::Feed]),
        _ => return Err(Missing::NoModel),
    })
}
