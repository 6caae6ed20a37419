//! A limit of the user's own: any output of any model, held to a value.

use super::{Context, LimitId, LimitRule, Scatters, Switch};
use crate::plan::bound::{Demand, Origin};
use crate::plan::laws::{self, Side};
use crate::plan::{Bound, Limit, Missing, Operation, OwnLimit};
use crate::units::Quantity;

/// One place among an operation's own limits.
pub struct Own {
    place: usize,
    key: &'static str,
}

pub static OWN: [Own; LimitId::MOST_OWN] = [
    Own {
        place: 0,
        key: "own_1",
    },
    Own {
        place: 1,
        key: "own_2",
    },
    Own {
        place: 2,
        key: "own_3",
    },
    Own {
        place: 3,
        key: "own_4",
    },
    Own {
        place: 4,
        key: "own_5",
    },
    Own {
        place: 5,
        key: "own_6",
    },
];

impl Own {
    fn within<'a>(&self, operation: &'a Operation) -> Option<&'a OwnLimit> {
        operation.own_limits.get(self.place)
    }
}

impl LimitRule for Own {
    fn key(&self) -> &'static str {
        self.key
    }

    fn switch(&self) -> Switch {
        Switch::Always
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let own = self.within(context.operation).ok_or(Missing::NoModel)?;
        let side = if own.is_ceiling {
            Side::Ceiling
        } else {
            Side::Floor
        };
        let variable = &own.used.model.outputs[own.output].variable;
        let demand = Demand {
            symbol: variable.symbol.clone().into(),
            unit: variable.unit.clone().into(),
            response: laws::response_of(context.operation, &own.used, own.output, side)?,
            origin: Origin::OwnModel(self.place),
            ..context.speed()
        };
        Ok(match side {
            Side::Ceiling => demand.at_most(own.value),
            Side::Floor => demand.at_least(own.value),
        })
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithOwnModel
    }

    fn concerns(&self, operation: &Operation) -> bool {
        self.within(operation).is_some()
    }

    fn protects_the_edge(&self, operation: &Operation, _: &Limit) -> bool {
        let Some(own) = self.within(operation) else {
            return false;
        };
        let protecting = if own.is_ceiling {
            Quantity::Temperature
        } else {
            Quantity::ToolLife
        };
        let quantity = own.used.model.outputs[own.output].variable.quantity;
        quantity == Some(protecting) && !own.used.advisory
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::project::Project;
    use crate::testing::{STEEL, assert_close, job, optimum_of};

    #[test]
    fn a_fit_is_a_limit_by_its_mean_or_by_its_prediction_bound() {
        let project = Project::open("tests/formats/lab-1.ron".as_ref()).unwrap();
        let model = &project.models[0];
        let value = model.evaluate(&[200.0, 0.2])[model.output_slot(0)];
        let slots_at_the_optimum = |operation: &Operation| {
            let optimum = optimum_of(operation);
            model.evaluate(&[optimum.v, optimum.s])
        };

        let mut operation = job(STEEL, Kind::Turning, &[]);
        operation.limits.remove(&LimitId::TestedRange);
        operation.own_limits.push(OwnLimit {
            used: model.clone().into(),
            output: 0,
            value,
            is_ceiling: true,
        });
        assert_close(
            slots_at_the_optimum(&operation)[model.output_slot(0)],
            value,
            1e-9,
        );

        operation.own_limits[0].used.cautious = true;
        let intervals = model
            .intervals(0, &slots_at_the_optimum(&operation))
            .unwrap();
        assert_close(intervals.prediction.high, value, 1e-6);
    }
}
