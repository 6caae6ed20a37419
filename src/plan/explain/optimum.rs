//! The working of the optimum itself. Where two limits C·v^z·s^y = A meet, it has a closed form.

use super::{Remark, Writer};
use crate::model::PowerLaw;
use crate::model::formula::Equation;
use crate::plan::limit::ON_THE_LINE;
use crate::plan::rule::Rule;
use crate::plan::{Bound, LimitId, Plan, Regime, formulas};
use crate::units::Quantity;

static FEED_FROM_ONE: Rule<3> = Rule::new(
    "s",
    Quantity::Feed,
    &["A_1", "C_1", "y_1"],
    "(A_1/C_1)^(1/y_1)",
);

static FEED_FROM_TWO: Rule<8> = Rule::new(
    "s",
    Quantity::Feed,
    &["A_1", "C_1", "z_1", "y_1", "A_2", "C_2", "z_2", "y_2"],
    "((A_1/C_1)^z_2/(A_2/C_2)^z_1)^(1/(y_1*z_2 - y_2*z_1))",
);

static SPEED_AT_FEED: Rule<5> = Rule::new(
    "v",
    Quantity::Speed,
    &["A_2", "C_2", "s", "y_2", "z_2"],
    "(A_2/(C_2*s^y_2))^(1/z_2)",
);

/// The names in a side's power law. The first three belong to that side, and take its number.
const NAMES: &[&str; 5] = &["C", "z", "y", "v", "s"];

// A side gives these its own symbol and unit.
static OF_BOTH: Rule<5> = Rule::new("", Quantity::Force, NAMES, "C*v^z*s^y");
static OF_FEED: Rule<5> = Rule::new("", Quantity::Force, NAMES, "C*s^y");
static OF_SPEED: Rule<5> = Rule::new("", Quantity::Force, NAMES, "C*v^z");

/// A straight side of the region that passes through the optimum.
#[derive(Clone, Copy)]
struct Side<'a> {
    limit: LimitId,
    bound: &'a Bound,
    law: PowerLaw,
}

impl Side<'_> {
    fn crosses(&self, other: &Self) -> bool {
        (self.law.speed * other.law.feed - self.law.feed * other.law.speed).abs() > 1e-9
    }

    fn equation(&self, number: usize, at: Regime) -> Equation {
        let PowerLaw {
            factor,
            speed,
            feed,
        } = self.law;
        let rule = if speed == 0.0 {
            &OF_FEED
        } else if feed == 0.0 {
            &OF_SPEED
        } else {
            &OF_BOTH
        };

        let mut equation = rule.worked([factor, speed, feed, at.v, at.s]);
        for (name, _) in &mut equation.names[..3] {
            *name = format!("{name}_{number}");
        }
        equation.symbol = self.bound.symbol.to_string();
        equation.unit = self.bound.unit.to_string();
        equation
    }
}

/// Two sides that cross at the optimum. If one has no speed term, it is the first.
fn corner_sides(plan: &Plan, optimum: Regime) -> Option<[Side<'_>; 2]> {
    let mut sides = Vec::new();
    for limit in plan.binding() {
        for bound in &limit.bounds {
            if let Some(law) = bound.law()
                && bound.excess(optimum.point()).abs() < ON_THE_LINE
            {
                sides.push(Side {
                    limit: limit.id,
                    bound,
                    law,
                });
            }
        }
    }
    sides.sort_by_key(|side| side.law.speed != 0.0);

    for (place, first) in sides.iter().enumerate() {
        if let Some(second) = sides[place + 1..]
            .iter()
            .find(|second| first.crosses(second))
        {
            return Some([*first, *second]);
        }
    }
    None
}

impl Writer<'_> {
    /// How the speed, the feed or the spindle speed was found.
    pub(super) fn regime(&mut self, quantity: Quantity, regime: Regime) {
        let plan = self.plan;
        let Some(optimum) = plan.optimum else {
            return;
        };
        match corner_sides(plan, optimum) {
            Some(sides) => self.corner(sides, optimum),
            None => {
                let binding = plan.binding().map(|limit| limit.id).collect();
                self.say(Remark::Searched(plan.objective, binding));
            }
        }

        let diameter = self.operation.geometry().diameter;
        if quantity == Quantity::SpindleSpeed {
            self.work(formulas::SPINDLE_SPEED.worked([optimum.v, diameter]));
        }
        if regime != optimum {
            self.say(Remark::Stepped(regime));
            self.work(formulas::SPEED.worked([diameter, regime.n]));
        }
    }

    /// The feed follows from both sides, or from one with no speed term. The speed follows from the feed.
    fn corner(&mut self, sides: [Side; 2], optimum: Regime) {
        self.say(Remark::Corner);
        for (side, number) in sides.iter().zip(1..) {
            self.say(Remark::Binding(
                number,
                side.limit,
                Box::new(side.bound.clone()),
            ));
            self.work(side.equation(number, optimum));
            self.note_an_omitted_speed_term(side.bound, optimum);
        }
        self.say(Remark::Solve);

        let [first, second] = sides;
        let a1 = first.bound.allowed;
        let a2 = second.bound.allowed;
        let PowerLaw {
            factor: c1,
            speed: z1,
            feed: y1,
        } = first.law;
        let PowerLaw {
            factor: c2,
            speed: z2,
            feed: y2,
        } = second.law;
        let feed = if z1 == 0.0 {
            FEED_FROM_ONE.worked([a1, c1, y1])
        } else {
            FEED_FROM_TWO.worked([a1, c1, z1, y1, a2, c2, z2, y2])
        };
        let s = self.work(feed);
        self.work(SPEED_AT_FEED.worked([a2, c2, s, y2, z2]));
    }
}
