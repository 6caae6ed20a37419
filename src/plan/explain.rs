//! The working behind each number of a plan.

use std::sync::Arc;

use super::bounds::Builder;
use super::{
    Bound, Field, Limit, LimitId, Objective, Operation, Plan, Regime, feeding, laws, rules,
};
use crate::catalog::ModelUse;
use crate::model::Model;
use crate::model::formula::Equation;
use crate::units::Quantity;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Topic {
    Value(Quantity),
    Limit(LimitId),
}

#[derive(Default)]
pub struct Explanation {
    pub steps: Vec<Step>,
    /// The model behind it and which output, for its source, range and error.
    pub model: Option<(Arc<Model>, usize)>,
}

pub enum Step {
    Say(Remark),
    Work(Equation),
}

pub enum Remark {
    /// What the limit means and where it comes from.
    About(LimitId),
    /// The optimum is the corner of the two limits that follow.
    Corner,
    /// One of those two. Its power law follows.
    Binding(usize, LimitId, Bound),
    /// The optimum is no corner of two power laws, and was searched for.
    Searched(Objective, Vec<LimitId>),
    /// The limit takes the far end of a fit's prediction interval.
    Cautious,
    /// No model gives the tool life, so the tool's share is left out.
    NoWear,
    /// The insert is checked against a force without its speed term, which is not the plan's cutting force.
    SpeedOmitted {
        checked: f64,
        actual: f64,
    },
    Solve,
    /// The gearbox cannot be set to the optimum.
    Stepped(Regime),
    /// On Kv: for the lead angle, the grade, and facing.
    Corrections([f64; 3]),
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
            done: Explanation::default(),
        };
        match (topic, self.regime()) {
            (Topic::Value(quantity), Some(regime)) => _ = writer.value(quantity, regime),
            (Topic::Limit(id), regime) => {
                writer.say(Remark::About(id));
                if let Some((limit, regime)) = self
                    .limit(id)
                    .or(self.advice.as_ref().filter(|advice| advice.id == id))
                    .zip(regime)
                {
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

    fn value(&mut self, quantity: Quantity, regime: Regime) -> Option<f64> {
        let (Regime { v, s, n, time, .. }, operation) = (regime, self.operation);
        if let Some((used, output)) = self
            .plan
            .model(operation, quantity)
            .filter(|_| quantity != Quantity::Speed)
        {
            return self.modelled(used, output, v, s);
        }
        let [change, rate, edge] = self.plan.prices;
        let equation = match quantity {
            Quantity::Speed | Quantity::Feed | Quantity::FeedPerTooth | Quantity::SpindleSpeed => {
                self.regime(quantity, regime);
                return None;
            }
            Quantity::FeedRate => rules::FEED_RATE.worked([n, operation.teeth(), s]),
            Quantity::Time if operation.is_milling() => rules::MILLING_TIME
                .worked([operation.travel(), self.value(Quantity::FeedRate, regime)?]),
            Quantity::Time => rules::TIME.worked([operation.travel(), n, s]),
            Quantity::RemovalRate if operation.is_milling() => rules::MILLED_VOLUME.worked([
                self.value(Quantity::FeedRate, regime)?,
                operation.value(Field::Width),
                operation.depth,
            ]),
            Quantity::RemovalRate => rules::REMOVAL_RATE.worked([v, s, operation.depth]),
            Quantity::Roughness => rules::GEOMETRIC_RA.worked([s, operation.tool.nose_radius]),
            Quantity::Spacing => rules::GEOMETRIC_SM.worked([operation.teeth(), s]),
            Quantity::Power => rules::POWER.worked([self.value(Quantity::Force, regime)?, v]),
            Quantity::Torque => rules::TORQUE.worked([
                self.value(Quantity::Force, regime)?,
                operation.cutting_diameter(),
            ]),
            Quantity::RadialForce => {
                rules::RADIAL_FORCE.worked([self.value(Quantity::Force, regime)?])
            }
            Quantity::Deflection => {
                let [length, k, modulus, inertia] = laws::beam(operation).ok()?;
                rules::DEFLECTION.worked([
                    self.value(Quantity::RadialForce, regime)?,
                    length,
                    k,
                    modulus,
                    inertia,
                ])
            }
            Quantity::PieceTime | Quantity::Cost => match self.value(Quantity::ToolLife, regime) {
                Some(life) if quantity == Quantity::Cost => {
                    rules::COST.worked([time, rate, change, edge, life])
                }
                Some(life) => rules::PIECE_TIME.worked([time, change, life]),
                None => {
                    self.say(Remark::NoWear);
                    return None;
                }
            },
            _ => return None,
        };
        Some(self.work(equation))
    }

    fn modelled(&mut self, used: &ModelUse, output: usize, v: f64, s: f64) -> Option<f64> {
        let (model, slots) = (
            &used.model,
            feeding::slots(self.operation, used, v, s).ok()?,
        );
        for step in model.steps_to(output) {
            self.work(model.equation(step, &slots));
        }
        let (corrections, is_life) = (
            feeding::corrections(self.operation, model),
            model.outputs[output].variable.quantity == Some(Quantity::ToolLife),
        );
        if is_life && corrections != [1.0; 3] {
            self.say(Remark::Corrections(corrections));
        }
        self.done.model = Some((model.clone(), output));
        let bound = model
            .intervals(output, &slots)
            .filter(|_| used.cautious)
            .map(|it| {
                if is_life {
                    it.prediction.low
                } else {
                    it.prediction.high
                }
            });
        bound.into_iter().for_each(|_| self.say(Remark::Cautious));
        bound.or(Some(slots[model.output_slot(output)]))
    }

    fn regime(&mut self, quantity: Quantity, regime: Regime) {
        let diameter = self.operation.cutting_diameter();
        if let Some(optimum) = self.plan.optimum {
            if self.corner(optimum).is_none() {
                self.say(Remark::Searched(
                    self.plan.objective,
                    self.plan.binding().map(|limit| limit.id).collect(),
                ));
            }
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
    fn corner(&mut self, optimum: Regime) -> Option<()> {
        let plan = self.plan;
        let sides = plan
            .binding()
            .flat_map(|limit| limit.bounds.iter().map(|bound| (limit.id, bound)));
        let sides = sides.filter(|(_, bound)| bound.excess(optimum.point()).abs() < 1e-6);
        let mut sides: Vec<_> = sides
            .filter_map(|(id, bound)| Some((id, bound, bound.law()?)))
            .collect();
        sides.sort_by_key(|(.., law)| law.speed != 0.0);
        let mut pairs = sides
            .iter()
            .enumerate()
            .flat_map(|(at, p)| sides[at..].iter().map(move |q| [*p, *q]));
        let pair =
            pairs.find(|[(.., p), (.., q)]| (p.speed * q.feed - p.feed * q.speed).abs() > 1e-9)?;
        self.say(Remark::Corner);
        for ((id, bound, law), number) in pair.into_iter().zip(1..) {
            self.say(Remark::Binding(number, id, bound.clone()));
            self.work(rules::reduced(
                number,
                [&bound.symbol, &bound.unit],
                law,
                optimum,
            ));
            self.mind_the_speed_term(id, optimum);
        }
        self.say(Remark::Solve);
        let [[a1, c1, z1, y1], [a2, c2, z2, y2]] =
            pair.map(|(_, bound, law)| [bound.allowed, law.factor, law.speed, law.feed]);
        let s = self.work(match z1 == 0.0 {
            true => rules::FEED_FROM_ONE.worked([a1, c1, y1]),
            false => rules::FEED_FROM_TWO.worked([a1, c1, z1, y1, a2, c2, z2, y2]),
        });
        self.work(rules::SPEED_AT_FEED.worked([a2, c2, s, y2, z2]));
        Some(())
    }

    fn omitted_speed_term(&self, limit: LimitId) -> Option<crate::model::PowerLaw> {
        let force = Builder {
            operation: self.operation,
            laws: &self.plan.laws,
        }
        .handbook_force();
        force.filter(|force| limit == LimitId::InsertStrength && force.speed != 0.0)
    }

    fn mind_the_speed_term(&mut self, limit: LimitId, at: Regime) {
        if let Some(force) = self.omitted_speed_term(limit) {
            self.say(Remark::SpeedOmitted {
                checked: force.at(1.0, at.s),
                actual: force.at(at.v, at.s),
            });
        }
    }

    /// How the limited quantity is found.
    fn demand(&mut self, id: LimitId, regime: Regime) -> Option<f64> {
        let (operation, Regime { v, s, .. }) = (self.operation, regime);
        let quantity =
            match id {
                LimitId::InsertStrength if self.omitted_speed_term(id).is_some() => {
                    return self.value(Quantity::Force, Regime { v: 1.0, ..regime });
                }
                LimitId::EdgeLength => {
                    return Some(self.work(
                        rules::CUT_WIDTH.worked([operation.depth, operation.tool.lead_angle]),
                    ));
                }
                LimitId::ChipThickness => {
                    return Some(self.work(rules::THICKEST_CHIP.worked([
                        s,
                        operation.tool.lead_angle,
                        operation.thickest_at(),
                    ])));
                }
                LimitId::SpeedTable | LimitId::HeatBalance | LimitId::Own(_) => {
                    let (used, output) = match id {
                        LimitId::Own(place) => operation
                            .own_limits
                            .get(usize::from(place))
                            .map(|own| (&own.used, own.output)),
                        LimitId::HeatBalance => operation.material.adviser(),
                        _ => self.plan.model(operation, Quantity::Speed),
                    }?;
                    return self.modelled(used, output, v, s);
                }
                LimitId::Power => Quantity::Power,
                LimitId::Torque => Quantity::Torque,
                LimitId::FeedRate => Quantity::FeedRate,
                LimitId::Deflection => Quantity::Deflection,
                other => *other.models().first()?,
            };
        self.value(quantity, regime)
    }

    fn limit(&mut self, limit: &Limit, regime: Regime) {
        let operation @ Operation {
            tool,
            machine,
            depth,
            ..
        } = self.operation;
        let bound = limit.tightest(regime.point());
        let (mut value, mut allowed, mut unit) = (
            bound.demand.at(regime.v, regime.s),
            bound.allowed,
            &*bound.unit,
        );
        let found = self.demand(limit.id, regime);
        self.mind_the_speed_term(limit.id, regime);
        let how_allowed = match limit.id {
            LimitId::ToolLife if bound.law().is_some() => {
                let speed = rules::LIFE_SPEED.worked([regime.v, value, allowed, -bound.sense]);
                (value, allowed, unit) = (regime.v, speed.result, "m/min");
                Some(speed)
            }
            LimitId::SpeedTable => {
                (value, allowed, unit) = (regime.v, found.unwrap_or(f64::NAN), "m/min");
                None
            }
            LimitId::Power => {
                Some(rules::SPINDLE_POWER.worked([machine.power, machine.efficiency]))
            }
            LimitId::HolderStrength => {
                Some(rules::holder_force(operation).worked(rules::section(tool)))
            }
            LimitId::InsertStrength => {
                Some(rules::INSERT_FORCE.worked([tool.insert_thickness, *depth, tool.lead_angle]))
            }
            LimitId::NoseFeed => {
                Some(rules::NOSE_FEED.worked([operation.value(Field::NoseShare), tool.nose_radius]))
            }
            LimitId::EdgeLength => Some(
                rules::USABLE_EDGE.worked([operation.value(Field::EdgeShare), tool.edge_length]),
            ),
            LimitId::Deflection => {
                Some(rules::ALLOWED_DEFLECTION.worked(
                    [Field::DeflectionShare, Field::Tolerance].map(|it| operation.value(it)),
                ))
            }
            _ => None,
        };
        how_allowed
            .into_iter()
            .for_each(|equation| _ = self.work(equation));
        self.say(Remark::Use {
            value,
            allowed,
            unit: unit.to_owned(),
            used: limit.use_at(regime),
        });
    }
}
