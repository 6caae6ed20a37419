//! The formulas of a plan that hold for every material. Units: mm, N, MPa, kW, m/min, min, degrees.

use std::sync::OnceLock;

use super::Regime;
use crate::model::PowerLaw;
use crate::model::formula::{Equation, Formula, Scalar};
use crate::units::Quantity;

/// Written once, a rule both computes a number and explains it.
pub struct Rule<const N: usize> {
    symbol: &'static str,
    quantity: Quantity,
    names: [&'static str; N],
    text: &'static str,
    parsed: OnceLock<Formula>,
}

impl<const N: usize> Rule<N> {
    const fn new(symbol: &'static str, quantity: Quantity, names: [&'static str; N], text: &'static str) -> Self {
        Self { symbol, quantity, names, text, parsed: OnceLock::new() }
    }

    fn formula(&self) -> &Formula {
        self.parsed.get_or_init(|| Formula::parse(self.text, &self.names).expect("the rules below are well formed"))
    }

    pub fn of<S: Scalar>(&self, values: [S; N]) -> S {
        self.formula().evaluate(&values)
    }

    pub fn worked(&self, values: [f64; N]) -> Equation {
        Equation {
            symbol: self.symbol.to_owned(),
            formula: Some(self.formula().clone()),
            names: self.names.into_iter().map(str::to_owned).zip(values).collect(),
            result: self.of(values),
            unit: self.quantity.unit().to_owned(),
        }
    }
}

pub static SPEED: Rule<2> = Rule::new("v", Quantity::Speed, ["D", "n"], "pi*D*n/1000");
pub static SPINDLE: Rule<2> = Rule::new("n", Quantity::SpindleSpeed, ["v", "D"], "1000*v/(pi*D)");
pub static TIME: Rule<3> = Rule::new("t_c", Quantity::Time, ["L", "n", "s"], "L/(n*s)");
pub static REMOVAL_RATE: Rule<3> = Rule::new("Q", Quantity::RemovalRate, ["v", "s", "t"], "v*s*t");
pub static POWER: Rule<2> = Rule::new("N_c", Quantity::Power, ["P_z", "v"], "P_z*v/60000");
pub static SPINDLE_POWER: Rule<2> = Rule::new("N_max", Quantity::Power, ["N", "η"], "N*η");

/// A cantilever of rectangular section.
pub static HOLDER_FORCE: Rule<4> = Rule::new("P_max", Quantity::Force, ["σ_a", "B", "H", "l"], "σ_a*B*H^2/(6*l)");

/// Zantur et al. print 34 (kgf) and c^1.35, but only 340 (N) and c^1.25 give the numbers of their examples.
pub static INSERT_FORCE: Rule<3> =
    Rule::new("P_max", Quantity::Force, ["c", "t", "φ"], "340*c^1.25*t^0.77*(sind(60)/sind(φ))^0.8");

/// The mean deviation of the arcs that the nose leaves, in µm. Real surfaces are usually rougher.
pub static GEOMETRIC_RA: Rule<2> = Rule::new("Ra", Quantity::Roughness, ["s", "r"], "1000*s^2/(31.2*r)");

pub static NOSE_FEED: Rule<1> = Rule::new("s_max", Quantity::Feed, ["r"], "2*r/3");
pub static CUT_WIDTH: Rule<2> = Rule::new("b", Quantity::CutWidth, ["t", "φ"], "t/sind(φ)");
pub static USABLE_EDGE: Rule<1> = Rule::new("b_max", Quantity::CutWidth, ["l_e"], "2*l_e/3");

/// The speed at which the edge lasts just as long as required.
pub static LIFE_SPEED: Rule<4> = Rule::new("v_T", Quantity::Speed, ["v", "T", "T_min", "m"], "v*(T/T_min)^m");

// The corner where two limits C·v^z·s^y = A meet.
pub static FEED_FROM_ONE: Rule<3> = Rule::new("s", Quantity::Feed, ["A_1", "C_1", "y_1"], "(A_1/C_1)^(1/y_1)");
pub static FEED_FROM_TWO: Rule<8> = Rule::new(
    "s",
    Quantity::Feed,
    ["A_1", "C_1", "z_1", "y_1", "A_2", "C_2", "z_2", "y_2"],
    "((A_1/C_1)^z_2/(A_2/C_2)^z_1)^(1/(y_1*z_2 - y_2*z_1))",
);
pub static SPEED_AT_FEED: Rule<5> =
    Rule::new("v", Quantity::Speed, ["A_2", "C_2", "s", "y_2", "z_2"], "(A_2/(C_2*s^y_2))^(1/z_2)");

/// One of those two limits at the corner, with its figures numbered as they are above.
pub fn reduced(number: usize, quantity: Quantity, law: PowerLaw, at: Regime) -> Equation {
    static WHOLE: Rule<5> = Rule::new("", Quantity::Force, ["C", "z", "y", "v", "s"], "C*v^z*s^y");
    static OF_FEED: Rule<5> = Rule::new("", Quantity::Force, ["C", "z", "y", "v", "s"], "C*s^y");
    static OF_SPEED: Rule<5> = Rule::new("", Quantity::Force, ["C", "z", "y", "v", "s"], "C*v^z");
    let rule = if law.speed == 0.0 {
        &OF_FEED
    } else if law.feed == 0.0 {
        &OF_SPEED
    } else {
        &WHOLE
    };
    let mut equation = rule.worked([law.factor, law.speed, law.feed, at.v, at.s]);
    equation.names[..3].iter_mut().for_each(|(name, _)| *name = format!("{name}_{number}"));
    Equation { symbol: quantity.symbol().to_owned(), unit: quantity.unit().to_owned(), ..equation }
}

/// How the lead angle scales the speed for a given tool life, as teaching material quotes the handbook of Kosilova
/// and Meshcheryakov. Interpolated between the listed angles, and held level beyond them.
pub fn lead_angle_factor(degrees: f64) -> f64 {
    const TABLE: [(f64, f64); 5] = [(30.0, 1.2), (45.0, 1.0), (60.0, 0.9), (75.0, 0.8), (90.0, 0.7)];
    let degrees = degrees.clamp(30.0, 90.0);
    let above = TABLE.iter().position(|(angle, _)| degrees < *angle).unwrap_or(TABLE.len() - 1).max(1);
    let ((from, low), (to, high)) = (TABLE[above - 1], TABLE[above]);
    low + (high - low) * (degrees - from) / (to - from)
}
