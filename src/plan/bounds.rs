//! What each limit holds, and to what.

use std::borrow::Cow;

use super::laws::Laws;
use super::{Bound, Field, Limit, LimitId, Missing, Operation, Response, feeding, rules};
use crate::catalog::ModelUse;
use crate::model::PowerLaw;
use crate::model::formula::Scalar;
use crate::units::Quantity;

const CEILING: f64 = 1.0;
const FLOOR: f64 = -1.0;

pub struct Builder<'a> {
    pub operation: &'a Operation,
    pub laws: &'a Laws,
}

impl Builder<'_> {
    /// One bound, or one for each branch of a handbook's law.
    fn hold(
        &self,
        name: [impl Into<Cow<'static, str>>; 2],
        demand: &Response,
        allowed: f64,
        sense: f64,
    ) -> Vec<Bound> {
        let ([symbol, unit], speed_per_rpm) =
            (name.map(Into::into), self.operation.speed_per_rpm());
        let whole = Bound {
            symbol,
            unit,
            demand: demand.clone(),
            allowed,
            sense,
            speed_per_rpm,
        };
        if demand.pieces.len() < 2 {
            vec![whole]
        } else {
            demand
                .pieces
                .iter()
                .map(|piece| Bound {
                    demand: (*piece).into(),
                    ..whole.clone()
                })
                .collect()
        }
    }

    fn law(&self, quantity: Quantity, demand: PowerLaw, allowed: f64, sense: f64) -> Vec<Bound> {
        self.hold(
            [quantity.symbol(), quantity.unit()],
            &demand.into(),
            allowed,
            sense,
        )
    }

    fn at_most(&self, quantity: Quantity, allowed: f64) -> Result<Vec<Bound>, Missing> {
        Ok(self.hold(
            [quantity.symbol(), quantity.unit()],
            self.laws.get(quantity)?,
            allowed,
            CEILING,
        ))
    }

    pub fn limit(&self, id: LimitId) -> Result<Limit, Missing> {
        let (operation, constant) = (self.operation, PowerLaw::constant);
        let Operation {
            tool,
            machine,
            depth,
            ..
        } = operation;
        let needed = |field: Field| {
            Some(operation.value(field))
                .filter(|it| it.is_finite())
                .ok_or(Missing::Needs(field))
        };
        let spindle = |allowed, sense| {
            self.law(
                Quantity::SpindleSpeed,
                rules::SPINDLE.of([PowerLaw::SPEED, constant(operation.cutting_diameter())]),
                allowed,
                sense,
            )
        };
        let feed = |allowed, sense| self.law(operation.feed(), PowerLaw::FEED, allowed, sense);
        let bounds = match id {
            LimitId::ToolLife => {
                let life = self.laws.get(Quantity::ToolLife)?;
                self.hold(
                    [Quantity::ToolLife.symbol(), Quantity::ToolLife.unit()],
                    life,
                    operation.tool_life,
                    life.pieces.first().map_or(FLOOR, |law| 1.0 / law.speed),
                )
            }
            LimitId::Power => self.at_most(
                Quantity::Power,
                rules::SPINDLE_POWER.of([machine.power, machine.efficiency]),
            )?,
            LimitId::Temperature => {
                self.at_most(Quantity::Temperature, operation.max_temperature)?
            }
            LimitId::HolderStrength => self.at_most(
                Quantity::Force,
                rules::holder_force(operation).of(rules::section(tool)),
            )?,
            LimitId::InsertStrength => {
                let allowed =
                    rules::INSERT_FORCE.of([tool.insert_thickness, *depth, tool.lead_angle]);
                match self.handbook_force() {
                    Some(force) => self.law(
                        Quantity::Force,
                        PowerLaw {
                            speed: 0.0,
                            ..force
                        },
                        allowed,
                        CEILING,
                    ),
                    None => self.at_most(Quantity::Force, allowed)?,
                }
            }
            LimitId::Roughness => self.at_most(Quantity::Roughness, needed(Field::MaxRa)?)?,
            LimitId::Spacing => self.at_most(Quantity::Spacing, needed(Field::MaxSm)?)?,
            LimitId::NoseFeed => feed(
                rules::NOSE_FEED.of([needed(Field::NoseShare)?, tool.nose_radius]),
                CEILING,
            ),
            LimitId::EdgeLength => {
                let usable = rules::USABLE_EDGE.of([needed(Field::EdgeShare)?, tool.edge_length]);
                self.law(
                    Quantity::CutWidth,
                    constant(rules::CUT_WIDTH.of([*depth, tool.lead_angle])),
                    usable,
                    CEILING,
                )
            }
            LimitId::ChipThickness => {
                let chip = rules::THICKEST_CHIP.of([
                    PowerLaw::FEED,
                    constant(tool.lead_angle),
                    constant(operation.thickest_at()),
                ]);
                self.law(
                    Quantity::ChipThickness,
                    chip,
                    needed(Field::MaxChip)?,
                    CEILING,
                )
            }
            LimitId::Torque => self.at_most(Quantity::Torque, needed(Field::Torque)?)?,
            LimitId::FeedRate => {
                let (rate, ends) = (
                    self.laws.get(Quantity::FeedRate)?,
                    [
                        (machine.feed_rate_max, CEILING),
                        (machine.feed_rate_min, FLOOR),
                    ],
                );
                let bounds: Vec<Bound> = ends
                    .into_iter()
                    .filter_map(|(end, sense)| {
                        Some(self.hold(
                            [Quantity::FeedRate.symbol(), Quantity::FeedRate.unit()],
                            rate,
                            end?,
                            sense,
                        ))
                    })
                    .flatten()
                    .collect();
                if bounds.is_empty() {
                    return Err(Missing::Needs(Field::FeedRateMax));
                } else {
                    bounds
                }
            }
            LimitId::Deflection => self.at_most(
                Quantity::Deflection,
                rules::ALLOWED_DEFLECTION
                    .of([needed(Field::DeflectionShare)?, needed(Field::Tolerance)?]),
            )?,
            LimitId::BuiltUpEdge => self.law(
                Quantity::Speed,
                PowerLaw::SPEED,
                rules::BUILT_UP_EDGE.high,
                FLOOR,
            ),
            LimitId::SpeedTable => {
                let table = self.laws.get(Quantity::Speed)?;
                let share = match table.pieces[..] {
                    [law] => PowerLaw::SPEED.over(law).into(),
                    _ => table.clone().mapped(|tabled, v| v / tabled),
                };
                self.hold(["v/v_t", ""], &share, 1.0, CEILING)
            }
            LimitId::HeatBalance => {
                let (used, output) = operation.material.adviser().ok_or(Missing::NoModel)?;
                let rise = feeding::response(operation, used, output, true)?;
                self.hold(
                    ["Θ", "°C"],
                    &rise.mapped(|rise, _| rise + rules::WORK_TEMPERATURE),
                    operation.max_temperature,
                    CEILING,
                )
            }
            LimitId::Own(place) => {
                let own = operation
                    .own_limits
                    .get(usize::from(place))
                    .ok_or(Missing::NoModel)?;
                let (variable, response) = (
                    &own.used.model.outputs[own.output].variable,
                    feeding::response(operation, &own.used, own.output, own.is_ceiling)?,
                );
                self.hold(
                    [variable.symbol.clone(), variable.unit.clone()],
                    &response,
                    own.value,
                    if own.is_ceiling { CEILING } else { FLOOR },
                )
            }
            LimitId::TestedRange => return Err(Missing::NoModel),
            LimitId::NMin => spindle(machine.n_min, FLOOR),
            LimitId::NMax => spindle(machine.n_max, CEILING),
            LimitId::SMin => feed(machine.s_min, FLOOR),
            LimitId::SMax => feed(machine.s_max, CEILING),
        };
        Ok(Limit { id, bounds })
    }

    /// The handbook's inequality for the insert takes the handbook's force without its speed term.
    pub fn handbook_force(&self) -> Option<PowerLaw> {
        let (used, _) = self.laws.model(self.operation, Quantity::Force)?;
        used.model
            .coefficients
            .iter()
            .find(|coefficient| coefficient.name == "n_p")?;
        self.laws.get(Quantity::Force).ok()?.pieces.first().copied()
    }

    /// `None` if none of the models has a tested range of speed or feed.
    pub fn tested_range(&self, models: &[&ModelUse]) -> Option<Limit> {
        let mut bounds = Vec::new();
        for used in models {
            let mut varies = false;
            for input in &used.model.inputs {
                let Some((law, tested)) =
                    feeding::variable(self.operation, input).zip(input.tested)
                else {
                    continue;
                };
                let (name, ends) = (
                    [&input.variable.symbol, &input.variable.unit],
                    [(tested.low, FLOOR), (tested.high, CEILING)],
                );
                bounds.extend(ends.into_iter().filter(|(end, _)| *end > 0.0).flat_map(
                    |(end, sense)| self.hold(name.map(String::clone), &law.into(), end, sense),
                ));
                varies = true;
            }
            if let Some(edge) = used.model.edge_of_tests.filter(|_| varies)
                && let Ok(distance) = feeding::distance_from_centre(self.operation, used)
            {
                // Just inside, so that the optimum on this edge counts as tested.
                bounds.extend(self.hold(["ρ²", ""], &distance, edge - 1e-6, 0.5));
            }
        }
        (!bounds.is_empty()).then_some(Limit {
            id: LimitId::TestedRange,
            bounds,
        })
    }
}
