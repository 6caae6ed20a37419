//! The working behind each number of a plan.

use std::sync::Arc;

use super::{Limit, LimitId, Operation, Plan, Regime, laws, rules};
use crate::model::Model;
use crate::model::formula::Equation;
use crate::units::Quantity;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Topic {
    Value(Quantity),
    Limit(LimitId),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Explanation {
    pub steps: Vec<Step>,
    /// The model behind it and which output, for its source, range and error.
    pub model: Option<(Arc<Model>, usize)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    Say(Remark),
    Work(Equation),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Remark {
    /// What the limit means and where it comes from.
    About(LimitId),
    /// The optimum is the corner of the two limits that follow.
    Corner,
    /// One of those two. Its power law follows.
    Binding(usize, Limit),
    /// The insert is checked against a force without its speed term, which is not the plan's cutting force.
    SpeedOmitted {
        checked: f64,
        actual: f64,
    },
    Solve,
    /// The gearbox cannot be set to the optimum.
    Stepped(Regime),
    LeadCorrection(f64),
    Use {
        value: f64,
        allowed: f64,
        quantity: Quantity,
        used: f64,
    },
}

impl Plan {
    pub fn explain(&self, operation: &Operation, topic: Topic) -> Explanation {
        let mut writer = Writer { plan: self, operation, done: Explanation::default() };
        match (topic, self.regime()) {
            (Topic::Value(quantity), Some(regime)) => writer.value(quantity, regime),
            (Topic::Limit(id), regime) => {
                writer.say(Remark::About(id));
                if let Some((limit, regime)) = self.limit(id).zip(regime) {
                    writer.limit(limit, regime);
                }
            }
            (Topic::Value(_), None) => {}
        }
        writer.done
    }
}

struct Writer<'a> {
    plan: &'a Plan,
    operation: &'a Operation,
    done: Explanation,
}

impl Writer<'_> {
    fn say(&mut self, remark: Remark) {
        self.done.steps.push(Step::Say(remark));
    }

    fn work(&mut self, equation: Equation) -> f64 {
        let result = equation.result;
        self.done.steps.push(Step::Work(equation));
        result
    }

    fn value(&mut self, quantity: Quantity, regime: Regime) {
        let (Regime { v, s, n, .. }, operation) = (regime, self.operation);
        match quantity {
            Quantity::Speed | Quantity::Feed | Quantity::SpindleSpeed => self.regime(quantity, regime),
            Quantity::Time => _ = self.work(rules::TIME.worked([operation.length, n, s])),
            Quantity::RemovalRate => _ = self.work(rules::REMOVAL_RATE.worked([v, s, operation.depth])),
            Quantity::Roughness => {
                self.work(rules::GEOMETRIC_RA.worked([s, operation.tool.nose_radius]));
            }
            Quantity::Power => {
                if let Some(force) = self.modelled(Quantity::Force, v, s) {
                    self.work(rules::POWER.worked([force, v]));
                }
            }
            other => _ = self.modelled(other, v, s),
        }
    }

    fn modelled(&mut self, quantity: Quantity, v: f64, s: f64) -> Option<f64> {
        let (used, output) = laws::model_for(self.operation, quantity)?;
        let slots = laws::slots(self.operation, used, v, s).ok()?;
        for step in used.model.steps_to(output) {
            self.work(used.model.equation(step, &slots));
        }
        let result = slots[used.model.output_slot(output)];
        let correction = laws::lead_correction(self.operation, &used.model);
        if quantity == Quantity::ToolLife && correction != 1.0 {
            self.say(Remark::LeadCorrection(correction));
        }
        self.done.model = Some((used.model.clone(), output));
        Some(result)
    }

    fn regime(&mut self, quantity: Quantity, regime: Regime) {
        let diameter = self.operation.diameter;
        if let Some(optimum) = self.plan.optimum {
            self.corner(optimum);
            if quantity == Quantity::SpindleSpeed {
                self.work(rules::SPINDLE.worked([optimum.v, diameter]));
            }
            if optimum != regime {
                self.say(Remark::Stepped(regime));
                self.work(rules::SPEED.worked([diameter, regime.n]));
            }
        }
    }

    /// The closed form of the optimum: s from the two binding limits (or from one with no speed term), then v.
    fn corner(&mut self, optimum: Regime) {
        let mut binding: Vec<&Limit> = self.plan.binding().collect();
        binding.sort_by_key(|limit| limit.demand.speed != 0.0);
        let crosses = |p: &Limit, q: &Limit| (p.plane.a1 * q.plane.a2 - p.plane.a2 * q.plane.a1).abs() > 1e-9;
        let mut pairs = binding.iter().enumerate().flat_map(|(at, p)| binding[at..].iter().map(move |q| (*p, *q)));
        let Some((first, second)) = pairs.find(|(p, q)| crosses(p, q)) else { return };
        self.say(Remark::Corner);
        for (number, limit) in [(1, first), (2, second)] {
            self.say(Remark::Binding(number, limit.clone()));
            self.work(rules::reduced(number, limit.id.quantity(), limit.demand, optimum));
            self.mind_the_speed_term(limit, optimum);
        }
        self.say(Remark::Solve);
        let figures = |limit: &Limit| [limit.allowed, limit.demand.factor, limit.demand.speed, limit.demand.feed];
        let ([a1, c1, z1, y1], [a2, c2, z2, y2]) = (figures(first), figures(second));
        let s = self.work(match z1 == 0.0 {
            true => rules::FEED_FROM_ONE.worked([a1, c1, y1]),
            false => rules::FEED_FROM_TWO.worked([a1, c1, z1, y1, a2, c2, z2, y2]),
        });
        self.work(rules::SPEED_AT_FEED.worked([a2, c2, s, y2, z2]));
    }

    fn mind_the_speed_term(&mut self, limit: &Limit, at: Regime) {
        let force = laws::Laws::of(self.operation).get(Quantity::Force).ok();
        if let Some(force) = force.filter(|force| limit.id == LimitId::InsertStrength && force.speed != 0.0) {
            self.say(Remark::SpeedOmitted { checked: limit.demand.at(at.v, at.s), actual: force.at(at.v, at.s) });
        }
    }

    fn limit(&mut self, limit: &Limit, regime: Regime) {
        let Operation { tool, machine, depth, .. } = self.operation;
        let mut quantity = limit.id.quantity();
        let (mut value, mut allowed) = (limit.demand.at(regime.v, regime.s), limit.allowed);
        match limit.id {
            LimitId::ToolLife => {
                self.value(quantity, regime);
                allowed = self.work(rules::LIFE_SPEED.worked([regime.v, value, allowed, -limit.sense]));
                (quantity, value) = (Quantity::Speed, regime.v);
            }
            LimitId::Power => {
                self.value(quantity, regime);
                self.work(rules::SPINDLE_POWER.worked([machine.power, machine.efficiency]));
            }
            LimitId::Temperature | LimitId::Roughness => self.value(quantity, regime),
            LimitId::HolderStrength => {
                self.value(quantity, regime);
                let section = [tool.holder_stress, tool.holder_width, tool.holder_height, tool.overhang];
                self.work(rules::HOLDER_FORCE.worked(section));
            }
            LimitId::InsertStrength => {
                self.modelled(quantity, 1.0, regime.s);
                self.mind_the_speed_term(limit, regime);
                self.work(rules::INSERT_FORCE.worked([tool.insert_thickness, *depth, tool.lead_angle]));
            }
            LimitId::NoseFeed => _ = self.work(rules::NOSE_FEED.worked([tool.nose_radius])),
            LimitId::EdgeLength => {
                self.work(rules::CUT_WIDTH.worked([*depth, tool.lead_angle]));
                self.work(rules::USABLE_EDGE.worked([tool.edge_length]));
            }
            LimitId::NMin | LimitId::NMax | LimitId::SMin | LimitId::SMax => {}
        }
        self.say(Remark::Use { value, allowed, quantity, used: limit.use_at(regime) });
    }
}
