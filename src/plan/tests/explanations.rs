//! Every explanation arrives at the number that it explains.

use crate::model::formula::Equation;
use crate::plan::{Field, LimitId, Pass, Remark, Sequence, Step, Topic};
use crate::project::builtin::EXAMPLES;
use crate::testing::{assert_close, example_with};
use crate::units::Quantity;

/// Every pass of every example, and the paper's shaft at other corners.
fn passes() -> Vec<Pass> {
    let variants: [&[(Field, f64)]; 3] = [
        &[(Field::NMax, 100.0)],
        &[(Field::MaxRa, 3.2), (Field::LeadAngle, 60.0)],
        &[(Field::Overhang, 400.0), (Field::MaxTemperature, 1300.0)],
    ];
    let mut passes = Vec::new();
    for fields in variants {
        passes.extend(Sequence::solve(&example_with("shaft-x18n9t", fields)).passes);
    }
    for operation in EXAMPLES
        .iter()
        .flat_map(|example| example.project().operations)
    {
        passes.extend(Sequence::solve(&operation).passes);
    }
    passes
}

fn last_equation_of(quantity: Quantity, Pass { operation, plan }: &Pass) -> Option<Equation> {
    let steps = plan.explain(operation, Topic::Value(quantity)).steps;
    steps.into_iter().rev().find_map(|step| match step {
        Step::Work(equation) if equation.symbol == quantity.symbol() => Some(equation),
        Step::Work(_) | Step::Say(_) => None,
    })
}

#[test]
fn the_working_of_a_value_ends_in_that_value() {
    for pass in passes() {
        let Pass { operation, plan } = &pass;
        let regime = plan.regime().unwrap();
        let mut quantities = plan.readings(operation);
        quantities.push(Quantity::Time);
        // A step of the machine, or a point that was searched for, has no formula of its own.
        if plan.corners.contains(&regime) && regime.feed == Quantity::Feed {
            quantities.extend([Quantity::Speed, Quantity::Feed, Quantity::SpindleSpeed]);
        }

        for quantity in quantities {
            if let Some(value) = plan.value(quantity, regime) {
                assert_close(
                    last_equation_of(quantity, &pass).unwrap().result,
                    value,
                    1e-9,
                );
            }
        }
    }
}

#[test]
fn the_working_of_a_limit_ends_in_its_use() {
    for Pass { operation, plan } in passes() {
        for limit in &plan.limits {
            let explanation = plan.explain(&operation, Topic::Limit(limit.id));
            let Some(Step::Say(Remark::Use {
                value,
                allowed,
                used,
                unit,
            })) = explanation.steps.last()
            else {
                panic!("{:?} does not end in its use", limit.id);
            };

            let is_told_as_a_speed =
                [LimitId::ToolLife, LimitId::ShortestLife].contains(&limit.id) && unit == "m/min";
            let is_ceiling = limit.tightest(plan.regime().unwrap().point()).is_ceiling();
            let ratio = if is_ceiling || is_told_as_a_speed {
                value / allowed
            } else {
                allowed / value
            };
            // The tested ellipse, which has no unit, is told by its squared distance.
            let expected = if unit.is_empty() { ratio.sqrt() } else { ratio };
            assert_close(*used, expected, 1e-9);
        }
    }
}
