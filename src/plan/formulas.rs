//! The formulas that several processes share. Units: mm, N, MPa, GPa, kW, m/min, min and degrees.

use super::rule::Rule;
use crate::units::Quantity;

pub static SPEED: Rule<2> = Rule::new("v", Quantity::Speed, &["D", "n"], "pi*D*n/1000");

pub static SPINDLE_SPEED: Rule<2> =
    Rule::new("n", Quantity::SpindleSpeed, &["v", "D"], "1000*v/(pi*D)");

/// Here s is the feed for a whole turn.
pub static TIME: Rule<3> = Rule::new("t_c", Quantity::Time, &["L", "n", "s"], "L/(n*s)");

pub static FEED_RATE: Rule<3> = Rule::new("v_f", Quantity::FeedRate, &["n", "z", "s"], "n*z*s");

pub static POWER: Rule<2> = Rule::new("N_c", Quantity::Power, &["P_z", "v"], "P_z*v/60000");

pub static TORQUE: Rule<2> = Rule::new("M", Quantity::Torque, &["P_z", "D"], "P_z*D/2000");

/// The share is assumed. It serves where no model gives the radial force.
pub static RADIAL_FORCE: Rule<1> = Rule::new("P_y", Quantity::RadialForce, &["P_z"], "0.5*P_z");

/// The mean deviation of the arcs that the nose leaves, in µm. Real surfaces are usually rougher.
pub static GEOMETRIC_RA: Rule<2> =
    Rule::new("Ra", Quantity::Roughness, &["s", "r"], "1000*s^2/(31.2*r)");

/// The marks repeat once a turn. In milling, the tooth that stands out most leaves them.
pub static GEOMETRIC_SM: Rule<2> = Rule::new("Sm", Quantity::Spacing, &["z", "s"], "z*s");

/// A beam under a point load. Its supports give k.
pub static DEFLECTION: Rule<5> = Rule::new(
    "y",
    Quantity::Deflection,
    &["P_y", "L", "k", "E", "I"],
    "P_y*L^3/(1000*k*E*I)",
);
