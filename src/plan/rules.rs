//! The formulas of a plan that hold for every material. Units: mm, N, MPa, kW, m/min, min, degrees.

use std::sync::OnceLock;

use super::{Kind, Operation, Regime};
use crate::catalog::{Tool, search};
use crate::model::PowerLaw;
use crate::model::formula::{Equation, Formula, Scalar};
use crate::units::{Quantity, Span};

/// Written once, a rule both computes a number and explains it.
pub struct Rule<const N: usize> {
    symbol: &'static str,
    quantity: Quantity,
    names: [&'static str; N],
    text: &'static str,
    parsed: OnceLock<Formula>,
}

impl<const N: usize> Rule<N> {
    const fn new(
        symbol: &'static str,
        quantity: Quantity,
        names: [&'static str; N],
        text: &'static str,
    ) -> Self {
        Self {
            symbol,
            quantity,
            names,
            text,
            parsed: OnceLock::new(),
        }
    }

    fn formula(&self) -> &Formula {
        self.parsed.get_or_init(|| {
            Formula::parse(self.text, &self.names).expect("the rules below are well formed")
        })
    }

    pub fn of<S: Scalar>(&self, values: [S; N]) -> S {
        self.formula().evaluate(&values)
    }

    pub fn worked(&self, values: [f64; N]) -> Equation {
        Equation {
            symbol: self.symbol.to_owned(),
            formula: Some(self.formula().clone()),
            names: self
                .names
                .into_iter()
                .map(str::to_owned)
                .zip(values)
                .collect(),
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
static HOLDER_FORCE: Rule<4> = Rule::new(
    "P_max",
    Quantity::Force,
    ["σ_a", "B", "H", "l"],
    "σ_a*B*H^2/(6*l)",
);

/// The same for a round boring bar.
static BAR_FORCE: Rule<4> = Rule::new(
    "P_max",
    Quantity::Force,
    ["σ_a", "B", "H", "l"],
    "pi*σ_a*B*H^2/(32*l)",
);

pub fn holder_force(operation: &Operation) -> &'static Rule<4> {
    if operation.kind == Kind::Boring {
        &BAR_FORCE
    } else {
        &HOLDER_FORCE
    }
}

pub fn section(tool: &Tool) -> [f64; 4] {
    [
        tool.holder_stress,
        tool.holder_width,
        tool.holder_height,
        tool.overhang,
    ]
}

/// Zantur et al. print 34 (kgf) and c^1.35, but only 340 (N) and c^1.25 give the numbers of their examples.
pub static INSERT_FORCE: Rule<3> = Rule::new(
    "P_max",
    Quantity::Force,
    ["c", "t", "φ"],
    "340*c^1.25*t^0.77*(sind(60)/sind(φ))^0.8",
);

/// The mean deviation of the arcs that the nose leaves, in µm. Real surfaces are usually rougher.
pub static GEOMETRIC_RA: Rule<2> =
    Rule::new("Ra", Quantity::Roughness, ["s", "r"], "1000*s^2/(31.2*r)");

/// The marks repeat once a turn: in milling, the tooth that stands out most leaves them.
pub static GEOMETRIC_SM: Rule<2> = Rule::new("Sm", Quantity::Spacing, ["z", "s"], "z*s");

pub static NOSE_FEED: Rule<2> = Rule::new("s_max", Quantity::Feed, ["k", "r"], "k*r");
pub static CUT_WIDTH: Rule<2> = Rule::new("b", Quantity::CutWidth, ["t", "φ"], "t/sind(φ)");
pub static USABLE_EDGE: Rule<2> = Rule::new("b_max", Quantity::CutWidth, ["k", "l_e"], "k*l_e");
pub static THICKEST_CHIP: Rule<3> = Rule::new(
    "h_max",
    Quantity::ChipThickness,
    ["s_z", "φ", "ψ"],
    "s_z*sind(φ)*sind(ψ)",
);

pub static FEED_RATE: Rule<3> = Rule::new("v_f", Quantity::FeedRate, ["n", "z", "s"], "n*z*s");
pub static MILLING_TIME: Rule<2> = Rule::new("t_c", Quantity::Time, ["L", "v_f"], "L/v_f");
pub static MILLED_VOLUME: Rule<3> = Rule::new(
    "Q",
    Quantity::RemovalRate,
    ["v_f", "B", "t"],
    "v_f*B*t/1000",
);
pub static TORQUE: Rule<2> = Rule::new("M", Quantity::Torque, ["P_z", "D"], "P_z*D/2000");

/// Assumed, where no model gives it.
pub static RADIAL_FORCE: Rule<1> = Rule::new("P_y", Quantity::RadialForce, ["P_z"], "0.5*P_z");
/// In mm⁴, which is no quantity of a plan, so it is never shown worked.
pub static INERTIA: Rule<1> = Rule::new("I", Quantity::Deflection, ["d"], "pi*d^4/64");
/// E is in GPa.
pub static DEFLECTION: Rule<5> = Rule::new(
    "y",
    Quantity::Deflection,
    ["P_y", "L", "k", "E", "I"],
    "P_y*L^3/(1000*k*E*I)",
);
/// A deflection changes the diameter by twice as much.
pub static ALLOWED_DEFLECTION: Rule<2> =
    Rule::new("y_max", Quantity::Deflection, ["k_y", "Δ"], "k_y*Δ/2");

pub static PIECE_TIME: Rule<3> = Rule::new(
    "t_p",
    Quantity::PieceTime,
    ["t_c", "t_ch", "T"],
    "t_c*(1 + t_ch/T)",
);
pub static COST: Rule<5> = Rule::new(
    "C",
    Quantity::Cost,
    ["t_c", "R", "t_ch", "C_e", "T"],
    "t_c*(R + (R*t_ch + C_e)/T)",
);

/// m/min: where a built-up edge may form on a ductile metal, and where it is worst.
pub const BUILT_UP_EDGE: Span = Span::new(10.0, 70.0);
pub const WORST_BUILT_UP_EDGE: Span = Span::new(18.0, 30.0);

/// °C, assumed. The heat balance gives the rise above it.
pub const WORK_TEMPERATURE: f64 = 20.0;

/// The speed at which the edge lasts just as long as required.
pub static LIFE_SPEED: Rule<4> = Rule::new(
    "v_T",
    Quantity::Speed,
    ["v", "T", "T_min", "m"],
    "v*(T/T_min)^m",
);

// The corner where two limits C·v^z·s^y = A meet.
pub static FEED_FROM_ONE: Rule<3> = Rule::new(
    "s",
    Quantity::Feed,
    ["A_1", "C_1", "y_1"],
    "(A_1/C_1)^(1/y_1)",
);
pub static FEED_FROM_TWO: Rule<8> = Rule::new(
    "s",
    Quantity::Feed,
    ["A_1", "C_1", "z_1", "y_1", "A_2", "C_2", "z_2", "y_2"],
    "((A_1/C_1)^z_2/(A_2/C_2)^z_1)^(1/(y_1*z_2 - y_2*z_1))",
);
pub static SPEED_AT_FEED: Rule<5> = Rule::new(
    "v",
    Quantity::Speed,
    ["A_2", "C_2", "s", "y_2", "z_2"],
    "(A_2/(C_2*s^y_2))^(1/z_2)",
);

/// One of those two limits at the corner, with its figures numbered as they are above.
pub fn reduced(number: usize, [symbol, unit]: [&str; 2], law: PowerLaw, at: Regime) -> Equation {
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
    equation.names[..3]
        .iter_mut()
        .for_each(|(name, _)| *name = format!("{name}_{number}"));
    Equation {
        symbol: symbol.to_owned(),
        unit: unit.to_owned(),
        ..equation
    }
}

/// How the lead angle scales the speed for a given tool life, as teaching material quotes the handbook of Kosilova
/// and Meshcheryakov. Interpolated between the listed angles, and held level beyond them.
pub fn lead_angle_factor(degrees: f64) -> f64 {
    const TABLE: [(f64, f64); 5] = [
        (30.0, 1.2),
        (45.0, 1.0),
        (60.0, 0.9),
        (75.0, 0.8),
        (90.0, 0.7),
    ];
    let degrees = degrees.clamp(30.0, 90.0);
    let above = TABLE
        .iter()
        .position(|(angle, _)| degrees < *angle)
        .unwrap_or(TABLE.len() - 1)
        .max(1);
    let ((from, low), (to, high)) = (TABLE[above - 1], TABLE[above]);
    low + (high - low) * (degrees - from) / (to - from)
}

/// From the same source: the factor for each grade, on the law for steel and on that for iron. The law's own is first.
const GRADES: [&[(&str, f64)]; 2] = [
    &[
        ("Т15К6", 1.0),
        ("Т5К10", 0.65),
        ("Т14К8", 0.8),
        ("Т30К4", 1.4),
        ("ВК8", 0.4),
    ],
    &[("ВК6", 1.0), ("ВК8", 0.83), ("ВК4", 1.1), ("ВК3", 1.15)],
];

pub fn grade_factor(tested: &str, used: &str) -> Option<f64> {
    let (tested, used) = (as_listed(tested)?, as_listed(used)?);
    let table = GRADES.into_iter().find(|table| table[0].0 == tested)?;
    table
        .iter()
        .find(|(grade, _)| *grade == used)
        .map(|(_, factor)| *factor)
}

/// Comparing across alphabets is slow, so the usual spelling is tried first.
fn as_listed(grade: &str) -> Option<&'static str> {
    let listed = || {
        GRADES
            .iter()
            .flat_map(|table| table.iter().map(|(name, _)| *name))
    };
    listed()
        .find(|name| *name == grade)
        .or_else(|| listed().find(|name| search::same(name, grade)))
}

/// A grade for iron on steel, or the reverse, would wear far faster than the law says.
pub fn is_for_other_work(tested: &str, used: &str) -> bool {
    grade_factor(tested, tested).is_some()
        && grade_factor(tested, used).is_none()
        && GRADES
            .iter()
            .any(|table| grade_factor(table[0].0, used).is_some())
}

/// From the same source, by the ratio of the inner diameter to the outer.
pub fn facing_factor(ratio: f64) -> f64 {
    if ratio <= 0.4 {
        1.24
    } else if ratio <= 0.7 {
        1.18
    } else {
        1.04
    }
}

/// By its name: Р6М5 and its kin in either alphabet, M2 and T1 of AISI, or anything with HSS in it.
pub fn is_high_speed_steel(grade: &str) -> bool {
    let grade = grade.trim().to_uppercase();
    let is_numbered = |rest: &str| rest.starts_with(|digit: char| digit.is_ascii_digit());
    grade.contains("HSS")
        || grade.strip_prefix(['Р', 'R']).is_some_and(is_numbered)
        || ["P18", "P6M5", "M2", "M35", "M42", "T1"].contains(&grade.as_str())
}
