//! A plan in words: the names of its parts, its cutting data, and the limits that decide them.

mod advice;
mod remarks;
mod warnings;

use super::{Lang, lowered, plain, tr};
use crate::catalog::{Shape, Tool};
use crate::model::ToolMaterial;
use crate::plan::{
    Bound, Field, Group, Kind, Limit, LimitId, Operation, Plan, Regime, Relaxation, Temperature,
};
use crate::units::{Quantity, number};

impl Lang {
    /// Names a limit.
    pub fn limit(self, limit: LimitId) -> &'static str {
        self.of("limit", limit.key())
    }

    /// Names an input of an operation.
    pub fn field(self, field: Field) -> &'static str {
        self.of("field", field.key())
    }

    /// Gives the heading under which a group of inputs stands.
    pub fn group(self, group: Group) -> &'static str {
        self.of("plan", group.id())
    }

    /// Names a kind of work.
    pub fn kind(self, kind: Kind) -> &'static str {
        self.of("kind", kind.id())
    }

    /// Names a shape of tool.
    pub fn shape(self, shape: Shape) -> &'static str {
        self.of("tool-shape", shape.id())
    }

    /// Names what a tool is made of, or says that this is not known.
    pub fn tool_material(self, material: Option<ToolMaterial>) -> &'static str {
        match material {
            Some(material) => self.of("tool-material", material.id()),
            None => self.t("entry-not-given"),
        }
    }

    /// Says that a tool of this shape cannot do this kind of work, and which can.
    pub fn wrong_tool(self, shape: Shape, kind: Kind) -> String {
        tr!(
            self,
            "wrong-tool",
            shape = lowered(self.shape(shape)),
            kind = lowered(self.kind(kind)),
            usual = lowered(self.shape(kind.usual_shape()))
        )
    }

    /// Says what a material's model of this quantity is for. A model of speed is a handbook's table.
    pub fn modelled(self, quantity: Quantity) -> &'static str {
        if quantity == Quantity::Speed {
            self.limit(LimitId::SpeedTable)
        } else {
            self.quantity(quantity)
        }
    }

    /// Names an operation's material, tool and machine, in that order.
    pub fn setup_names(self, operation: &Operation) -> [String; 3] {
        [
            self.pick(&operation.material.about.name).to_owned(),
            self.tool_name(&operation.tool),
            self.pick(&operation.machine.about.name).to_owned(),
        ]
    }

    /// A generic tool's name tells only its shape, so its size and material are added.
    fn tool_name(self, tool: &Tool) -> String {
        let mut name = self.pick(&tool.about.name).to_owned();
        if !tool.is_generic() {
            return name;
        }
        if let Some((diameter, teeth)) = tool
            .sizes
            .get(Field::CutterDiameter)
            .zip(tool.sizes.get(Field::Teeth))
        {
            name += &format!(
                " Ø{}, z{}",
                self.given(self.converted(diameter, "mm")),
                self.given(teeth)
            );
        }
        match self.pick(&tool.grade) {
            "" => format!("{name}, {}", lowered(self.tool_material(tool.material))),
            grade => format!("{name}, {grade}"),
        }
    }

    /// Names a result, and says if it is only an estimate.
    pub fn reading_name(
        self,
        quantity: Quantity,
        operation: &Operation,
        plan: &Plan,
    ) -> &'static str {
        match (quantity, plan.temperature(operation)) {
            (Quantity::Roughness, _) if plan.model(operation, quantity).is_none() => {
                self.t("plan-roughness-estimate")
            }
            (Quantity::Temperature, Some(Temperature::Estimated)) => {
                self.t("plan-temperature-estimate")
            }
            (Quantity::Temperature, Some(Temperature::Calibrated)) => {
                self.t("plan-temperature-calibrated")
            }
            _ => self.quantity(quantity),
        }
    }

    /// Names a pass, as in "3. Rough, 2 mm".
    pub fn pass(self, number: usize, pass: &Operation) -> String {
        let depth = self.given_amount(number::round(pass.depth(), 4), "mm");
        if pass.finishing {
            tr!(self, "plan-pass-finish", number = number, depth = depth)
        } else {
            tr!(self, "plan-pass-rough", number = number, depth = depth)
        }
    }

    /// Gives the cutting speed, the feed and the spindle speed in one line.
    pub fn regime(self, regime: Regime) -> String {
        let cutting_speed = self.amount(regime.v, "m/min");
        let feed = self.amount(regime.s, regime.feed.unit());
        let spindle_speed = self.amount(regime.n, "rpm");
        format!("{cutting_speed}; {feed}; {spindle_speed}")
    }

    /// Says which limits decide the cutting data, or which leave none feasible.
    pub fn verdict(self, plan: &Plan) -> String {
        if !plan.conflict.is_empty() {
            let count = plan.conflict.len();
            let limits = self.limit_list(plan.conflict.iter().map(|remedy| remedy.limit));
            return tr!(self, "plan-conflict", count = count, limits = limits);
        }
        if plan.optimum.is_none() {
            return self.t("plan-infeasible").to_owned();
        }
        if plan.binding().next().is_none() {
            return self.t("plan-unbound").to_owned();
        }

        let limits = self.limit_list(plan.binding().map(|limit| limit.id));
        if plan.setting == plan.optimum {
            tr!(self, "plan-binding", limits = limits)
        } else {
            tr!(self, "plan-binding-stepless", limits = limits)
        }
    }

    /// Gives the cutting speed and time at a trial point, and the limits that it breaks, the worst first.
    pub fn trial_verdict(self, plan: &Plan, regime: Regime) -> String {
        let speed = self.amount(regime.v, "m/min");
        let time = self.amount(regime.time, "min");

        let mut broken: Vec<&Limit> = plan
            .limits
            .iter()
            .filter(|limit| limit.is_broken_by(regime))
            .collect();
        if broken.is_empty() {
            return tr!(self, "trial-holds", speed = speed, time = time);
        }
        broken.sort_by(|one, other| other.use_at(regime).total_cmp(&one.use_at(regime)));

        let mut descriptions = Vec::new();
        for limit in broken {
            let name = lowered(self.limit(limit.id));
            let usage = self.percent(limit.use_at(regime));
            descriptions.push(format!("{name} {usage}"));
        }
        tr!(
            self,
            "trial-breaks",
            speed = speed,
            time = time,
            limits = descriptions.join(", ")
        )
    }

    /// Says how far one limit must be relaxed to end a conflict.
    pub fn remedy(self, remedy: &Relaxation) -> String {
        let limit = self.limit(remedy.limit);
        let bound = &remedy.bound;
        let Some(needed) = remedy.needed.filter(|needed| needed.is_finite()) else {
            return tr!(self, "plan-give-never", limit = limit);
        };
        if has_no_value(remedy.limit, bound) {
            return tr!(self, "plan-give-off", limit = limit);
        }

        // The value is rounded away from the conflict, so that typing it in does end it.
        let (unit, factor) = self.shown(&bound.unit);
        let rounding = if bound.is_ceiling() {
            number::Rounding::Up
        } else {
            number::Rounding::Down
        };
        let needed = number::round_towards(needed * factor, 3, rounding);
        let key = if remedy.suffices {
            "plan-give"
        } else {
            "plan-give-partly"
        };
        tr!(
            self,
            key,
            limit = limit,
            allowed = self.allowed_value(bound),
            needed = self.given_amount(needed, unit),
        )
    }

    /// Gives the heading over the savings, which take no account of a machine's steps.
    pub fn savings_heading(self, plan: &Plan) -> &'static str {
        if plan.setting == plan.optimum {
            self.t("plan-savings")
        } else {
            self.t("plan-savings-stepless")
        }
    }

    /// Says how much of `measure`, a time or a cost, would be saved by relaxing a limit.
    pub fn saving(self, limit: LimitId, saved: f64, measure: Quantity) -> String {
        let limit = self.limit(limit);
        if saved > 0.0 {
            let saved = self.amount(saved, measure.unit());
            tr!(self, "plan-saving", limit = limit, saved = saved)
        } else {
            tr!(self, "plan-saving-none", limit = limit)
        }
    }

    /// States the bound of a limit that is nearest to `regime`, or with no regime its first bound.
    pub fn bound_at(self, limit: &Limit, regime: Option<Regime>) -> String {
        let bound = match regime {
            Some(regime) => limit.tightest(regime.point()),
            None => &limit.bounds[0],
        };
        self.bound(limit.id, bound)
    }

    /// Sets a demand against the bound that it breaks, as in "1220 > 800 °C".
    pub fn excess(self, bound: &Bound, demand: f64) -> String {
        let demand = number::round(demand, 3);
        let demand = if demand.is_finite() {
            self.given(self.converted(demand, &bound.unit))
        } else {
            "?".to_owned()
        };
        let sign = if bound.is_ceiling() { '>' } else { '<' };
        let allowed = self.given_amount(number::round(bound.allowed, 3), &bound.unit);
        format!("{demand} {sign} {allowed}")
    }

    /// States a bound, as in "Θ at most 800 °C".
    fn bound(self, limit: LimitId, bound: &Bound) -> String {
        if has_no_value(limit, bound) {
            return self.of("bound", limit.key()).to_owned();
        }
        let value = self.allowed_value(bound);
        let condition = if bound.is_ceiling() {
            tr!(self, "at-most", value = value)
        } else {
            tr!(self, "at-least", value = value)
        };
        format!("{} {condition}", plain(&bound.symbol))
    }

    fn allowed_value(self, bound: &Bound) -> String {
        self.given_amount(number::round(bound.allowed, 4), &bound.unit)
    }

    /// Lists limits as they stand in the middle of a sentence.
    fn limit_list(self, limits: impl Iterator<Item = LimitId>) -> String {
        self.list(limits.map(|limit| lowered(self.limit(limit))))
    }
}

/// Whether a bound is a mere ratio to a table or to a tested ellipse, whose allowed value means nothing to a user.
fn has_no_value(limit: LimitId, bound: &Bound) -> bool {
    matches!(limit, LimitId::SpeedTable | LimitId::TestedRange) && bound.unit.is_empty()
}
