//! The working behind each number of a plan. It prints the equations that the plan's laws and bounds keep.

mod optimum;

use std::sync::Arc;

use super::bound::{Comparison, Origin};
use super::economy::{COST, PIECE_TIME, Prices};
use super::laws::corrections::{self, Factor};
use super::laws::experience;
use super::laws::inputs::Given;
use super::limits::SPEED_FOR_LIFE;
use super::rule::{Derivation, Term};
use super::{Bound, Limit, LimitId, Objective, Operation, Plan, Regime};
use crate::catalog::ModelUse;
use crate::model::Model;
use crate::model::formula::Equation;
use crate::units::Quantity;

/// What is to be explained.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Topic {
    Value(Quantity),
    Limit(LimitId),
}

/// The working of one topic.
#[derive(Default)]
pub struct Explanation {
    pub steps: Vec<Step>,
    /// The model behind it and which output, for its source, range and error.
    pub model: Option<(Arc<Model>, usize)>,
}

/// A sentence or an equation.
pub enum Step {
    Say(Remark),
    Work(Equation),
}

/// A sentence of an explanation. The faces put it into words.
pub enum Remark {
    /// What the limit means and where it comes from.
    About(LimitId),
    /// The optimum is the corner of the two limits that follow.
    Corner,
    /// One of those two, by its number. Its power law follows.
    Binding(usize, LimitId, Box<Bound>),
    /// Those two are now solved together.
    Solve,
    /// The optimum is no corner of two power laws, and was searched for.
    Searched(Objective, Vec<LimitId>),
    /// The gearbox cannot be set to the optimum, and this is its best setting.
    Stepped(Regime),
    /// The limit takes the far end of a fit's prediction interval.
    Cautious,
    /// No model gives the tool life, so the tool's share is left out.
    NoWear,
    /// The insert is checked against a force without its speed term, which is not the plan's cutting force.
    SpeedOmitted { checked: f64, actual: f64 },
    /// The law's speed and exponent come from recorded tool lives.
    FittedToLives,
    /// The estimate's factor comes from readings of temperature.
    FittedToReadings,
    /// The factors that are in the law.
    Corrections(Vec<Factor>),
    /// How much of a limit is used.
    Use {
        value: f64,
        allowed: f64,
        unit: String,
        used: f64,
    },
}

impl Plan {
    pub fn explain(&self, operation: &Operation, topic: Topic) -> Explanation {
        let mut writer = Writer {
            plan: self,
            operation,
            written: Explanation::default(),
        };
        match topic {
            Topic::Value(quantity) => {
                if let Some(regime) = self.regime() {
                    writer.value(quantity, regime);
                }
            }
            Topic::Limit(id) => {
                writer.say(Remark::About(id));
                let limit = self.limit(id);
                if let (Some(limit), Some(regime)) = (limit, self.regime()) {
                    writer.limit(limit, regime);
                }
            }
        }
        writer.written
    }
}

/// Each of its functions writes some working, and gives the number that the working arrives at.
struct Writer<'a> {
    plan: &'a Plan,
    operation: &'a Operation,
    written: Explanation,
}

impl Writer<'_> {
    fn say(&mut self, remark: Remark) {
        self.written.steps.push(Step::Say(remark));
    }

    fn work(&mut self, equation: Equation) -> f64 {
        let result = equation.result;
        self.written.steps.push(Step::Work(equation));
        result
    }

    fn value(&mut self, quantity: Quantity, regime: Regime) -> Option<f64> {
        let operation = self.operation;
        match quantity {
            Quantity::Speed | Quantity::Feed | Quantity::FeedPerTooth | Quantity::SpindleSpeed => {
                self.regime(quantity, regime);
                self.plan.value(quantity, regime)
            }
            Quantity::PieceTime | Quantity::Cost => self.expense(quantity, regime),
            _ => match self.plan.model(operation, quantity) {
                Some((used, output)) => self.modelled(used, output, regime),
                None => {
                    let derivation = operation.process().derivation(operation, quantity).ok()?;
                    self.derived(&derivation, regime)
                }
            },
        }
    }

    fn derived(&mut self, derivation: &Derivation, regime: Regime) -> Option<f64> {
        let mut values = Vec::new();
        for term in &derivation.terms {
            values.push(match *term {
                Term::Number(value) => value,
                Term::Speed => regime.v,
                Term::Feed => regime.s,
                Term::SpindleSpeed => regime.n,
                Term::Of(quantity) => self.value(quantity, regime)?,
            });
        }
        Some(self.work(derivation.rule.worked(&values)))
    }

    fn modelled(&mut self, used: &ModelUse, output: usize, regime: Regime) -> Option<f64> {
        let model = &used.model;
        let slots = Given::to(self.operation, used)
            .ok()?
            .evaluate(model, regime.v, regime.s);
        self.written.model = Some((model.clone(), output));

        let is_life = model.outputs[output].variable.quantity == Some(Quantity::ToolLife);
        let mut factors: Vec<Factor> = corrections::factors(self.operation, model).collect();
        factors.retain(|factor| factor.value != 1.0);
        if is_life && !factors.is_empty() {
            for derivation in factors.iter().filter_map(|factor| factor.working.as_ref()) {
                self.derived(derivation, regime);
            }
            self.say(Remark::Corrections(factors));
        }
        if experience::calibrates(self.operation, model) {
            self.say(if is_life {
                Remark::FittedToLives
            } else {
                Remark::FittedToReadings
            });
        }
        for step in model.steps_to(output) {
            self.work(model.equation(step, &slots));
        }

        if used.cautious
            && let Some(intervals) = model.intervals(output, &slots)
        {
            self.say(Remark::Cautious);
            return Some(if is_life {
                intervals.prediction.low
            } else {
                intervals.prediction.high
            });
        }
        Some(slots[model.output_slot(output)])
    }

    fn expense(&mut self, quantity: Quantity, regime: Regime) -> Option<f64> {
        let Some(life) = self.value(Quantity::ToolLife, regime) else {
            self.say(Remark::NoWear);
            return None;
        };
        let Prices {
            change_time,
            rate,
            edge_cost,
        } = self.plan.prices;
        let equation = if quantity == Quantity::Cost {
            COST.worked([regime.time, rate, change_time, edge_cost, life])
        } else {
            PIECE_TIME.worked([regime.time, change_time, life])
        };
        Some(self.work(equation))
    }

    fn limit(&mut self, limit: &Limit, regime: Regime) {
        let bound = limit.tightest(regime.point());
        self.demand(&bound.origin, regime);
        self.note_an_omitted_speed_term(bound, regime);
        if let Some(derivation) = &bound.allowed_by {
            self.derived(derivation, regime);
        }

        let used = limit.use_at(regime);
        let demand = bound.demand.at(regime.v, regime.s);
        let against_speed = |allowed: f64| Remark::Use {
            value: regime.v,
            allowed,
            unit: Quantity::Speed.unit().to_owned(),
            used,
        };
        let conclusion = match bound.comparison {
            Comparison::Direct => Remark::Use {
                value: demand,
                allowed: bound.allowed,
                unit: bound.unit.to_string(),
                used,
            },
            Comparison::SpeedForLife => {
                let speed = SPEED_FOR_LIFE.worked([regime.v, demand, bound.allowed, -bound.sense]);
                against_speed(self.work(speed))
            }
            Comparison::ShareOfSpeed => against_speed(regime.v / demand),
        };
        self.say(conclusion);
    }

    fn demand(&mut self, origin: &Origin, regime: Regime) -> Option<f64> {
        let operation = self.operation;
        match origin {
            Origin::Regime => None,
            Origin::Quantity(quantity) => self.value(*quantity, regime),
            // At 1 m/min the speed term is 1.
            Origin::ForceWithoutSpeed(_) => {
                self.value(Quantity::Force, Regime { v: 1.0, ..regime })
            }
            Origin::Rule(derivation) => self.derived(derivation, regime),
            Origin::MaterialModel(source) => self.modelled(
                operation.material.models.get(source.place)?,
                source.output,
                regime,
            ),
            Origin::OwnModel(place) => {
                let own = operation.own_limits.get(*place)?;
                self.modelled(&own.used, own.output, regime)
            }
        }
    }

    fn note_an_omitted_speed_term(&mut self, bound: &Bound, regime: Regime) {
        if let Origin::ForceWithoutSpeed(force) = bound.origin {
            self.say(Remark::SpeedOmitted {
                checked: force.at(1.0, regime.s),
                actual: force.at(regime.v, regime.s),
            });
        }
    }
}
