//! What turning, facing and boring share: one edge, fed for each turn of the work.

use super::common;
use crate::field::Field;
use crate::plan::rule::{Derivation, Rule, Term};
use crate::plan::{LimitId, Missing, Operation, formulas};
use crate::units::Quantity;

static REMOVAL_RATE: Rule<3> = Rule::new("Q", Quantity::RemovalRate, &["v", "s", "t"], "v*s*t");

/// The share is assumed, at the high end of what a square entering angle gives.
static FEED_FORCE: Rule<1> = Rule::new("P_x", Quantity::FeedForce, &["P_z"], "0.5*P_z");

/// k in the deflection P·L³/(k·E·I) of a beam that is held at one end only.
pub const OVERHUNG: f64 = 3.0;

pub fn has_field(field: Field) -> bool {
    [Field::Diameter, Field::Emf].contains(&field) || common::FIELDS.contains(&field)
}

pub fn has_limit(limit: LimitId) -> bool {
    let own = [
        LimitId::HolderStrength,
        LimitId::InsertStrength,
        LimitId::InsertFeed,
        LimitId::EstimatedTemperature,
        LimitId::SpeedTable,
        LimitId::HeatBalance,
    ];
    own.contains(&limit) || common::LIMITS.contains(&limit)
}

pub fn derivation(operation: &Operation, quantity: Quantity) -> Result<Derivation, Missing> {
    match quantity {
        Quantity::Time => {
            let travel = Term::Number(operation.geometry().travel);
            Ok(formulas::TIME.with([travel, Term::SpindleSpeed, Term::Feed]))
        }
        Quantity::RemovalRate => {
            Ok(REMOVAL_RATE.with([Term::Speed, Term::Feed, Term::Number(operation.depth())]))
        }
        Quantity::FeedForce => Ok(FEED_FORCE.with([Term::Of(Quantity::Force)])),
        _ => common::derivation(operation, quantity),
    }
}

/// A round beam that the radial force bends. Lengths are in mm.
pub struct Beam {
    pub length: f64,
    pub diameter: f64,
    /// k in the deflection P·L³/(k·E·I).
    pub support: f64,
    /// E, in GPa.
    pub modulus: f64,
}

impl Beam {
    pub fn deflection(&self) -> Derivation {
        let inertia = std::f64::consts::PI * self.diameter.powi(4) / 64.0;
        formulas::DEFLECTION.with([
            Term::Of(Quantity::RadialForce),
            Term::Number(self.length),
            Term::Number(self.support),
            Term::Number(self.modulus),
            Term::Number(inertia),
        ])
    }
}
