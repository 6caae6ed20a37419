//! The speed is at most that of a fit to a handbook's table of 1972.
//! The table is evidently for parting and grooving, so in turning it is far too slow.

use super::{Context, LimitRule, Scatters, Switch};
use crate::model::PowerLaw;
use crate::model::formula::Scalar;
use crate::plan::bound::{Comparison, Demand, Origin};
use crate::plan::{Bound, Limit, Missing, Operation, Plan, Response, Warning};
use crate::units::Quantity;

pub struct SpeedTable;

impl LimitRule for SpeedTable {
    fn key(&self) -> &'static str {
        "speed_table"
    }

    fn switch(&self) -> Switch {
        Switch::Off
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let table = context.laws.get(Quantity::Speed)?.clone();
        let source = context
            .laws
            .source(Quantity::Speed)
            .ok_or(Missing::NoModel)?;
        let share = match table.pieces[..] {
            [law] => PowerLaw::SPEED.over(law).into(),
            _ => Response::curve(move |v, s| v / table.at(v, s)),
        };
        let demand = Demand {
            symbol: "v/v_t".into(),
            unit: "".into(),
            comparison: Comparison::ShareOfSpeed,
            ..context.demand(Quantity::Speed, share, Origin::MaterialModel(source))
        };
        Ok(demand.at_most(1.0))
    }

    fn scatters(&self) -> Scatters {
        Scatters::WithSizesOnly
    }

    fn models(&self) -> &'static [Quantity] {
        &[Quantity::Speed]
    }

    fn estimate(&self, _: &Operation, _: &Plan) -> Option<Warning> {
        Some(Warning::TableIsForParting)
    }

    fn protects_the_edge(&self, _: &Operation, _: &Limit) -> bool {
        true
    }
}

#[cfg(test)]
mod tests {
    use crate::field::Field;
    use crate::plan::{Kind, LimitId};
    use crate::testing::{STEEL, assert_close, job, optimum_of};

    #[test]
    fn switched_on_it_sets_the_speed() {
        let mut operation = job(STEEL, Kind::Turning, &[(Field::MaxRa, 3.2)]);
        operation.limits.insert(LimitId::SpeedTable);
        let optimum = optimum_of(&operation);
        assert_close(
            optimum.v,
            4475.08 * 190f64.powf(-0.97911) * optimum.s.powf(-0.7982),
            1e-9,
        );
    }
}
