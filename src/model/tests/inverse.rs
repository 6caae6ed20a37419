//! Solving the built-in models for one of their inputs.

use super::{inputs_of, predict};
use crate::model::{Inverse, Model, Root, Standing, Sweep};
use crate::project::builtin;
use crate::testing::{assert_close, model};
use crate::units::number;

/// A response surface whose temperature has a minimum over the speed.
const SURFACE: &str = "tialn-rsm/ss316";

fn solve(id: &str, given: &[(&str, f64)], input: &str, output: &str, target: f64) -> Inverse {
    let model = model(id);
    let input = model.input_named(input).unwrap();
    let output = model.output_named(output).unwrap();
    model.solve(&inputs_of(&model, given), input, output, target)
}

#[test]
fn ingemanssons_feed_for_a_roughness_is_that_of_the_closed_form() {
    let given = [("s", 0.4), ("v", 90.0), ("lambda", 27.0), ("hv", 300.0)];
    let inverse = solve("ingemansson/steel-turning-rough", &given, "s", "ra", 3.2);

    let other_factors = 130.7 * 90f64.powf(-0.09) * 27f64.powf(0.02) * 300f64.powf(-0.36);
    let closed_form = (3.2 / other_factors).powf(1.0 / 1.18);
    assert_close(inverse.roots[0].value, closed_form, 1e-9);
}

#[test]
fn ingemanssons_formulas_turned_round_give_their_first_input_back() {
    let family: Vec<_> = builtin::catalog()
        .models
        .iter()
        .filter(|model| model.id.starts_with("ingemansson/"))
        .collect();
    let output_count: usize = family.iter().map(|model| model.outputs.len()).sum();
    assert_eq!(output_count, 24);

    for model in family {
        let slots = model.evaluate(&model.typical_inputs());
        for output in [0, 1] {
            let equation = model.inverse_equation(output, 0, &slots).unwrap();
            let first_input = equation.formula.unwrap().evaluate(&slots);
            assert_close(first_input, slots[0], 1e-12);
        }
    }
}

#[test]
fn of_two_solutions_the_tested_one_comes_first() {
    let roots = solve(SURFACE, &[], "v", "temperature", 760.0).roots;
    assert_eq!(roots.len(), 2);
    assert!(roots[0].tested);
    assert!(!roots[1].tested);

    for root in roots {
        let temperature = predict(SURFACE, &[("v", root.value)], "temperature");
        assert_close(temperature, 760.0, 1e-9);
    }
}

#[test]
fn with_no_solution_the_closest_output_is_given() {
    let too_cool = solve(SURFACE, &[], "v", "temperature", 500.0);
    assert!(too_cool.roots.is_empty(), "{too_cool:?}");
    let lowest = too_cool.closest.unwrap().output;
    assert!((690.0..695.0).contains(&lowest), "{too_cool:?}");

    let just_above = solve(SURFACE, &[], "v", "temperature", lowest + 1e-3);
    assert_eq!(just_above.roots.len(), 2, "both are between two samples");
}

#[test]
fn a_table_gives_a_level_stretch_and_its_jumps_are_no_solutions() {
    let feeds_for = |speed| solve("speed-table/steel", &[("hb", 190.0)], "s", "v", speed).roots;

    let level = feeds_for(75.0);
    assert_eq!(level.len(), 1);
    assert_eq!(level[0].value, 0.25);
    assert_eq!(number::round(level[0].from.unwrap(), 6), 0.22);

    assert!(feeds_for(80.0).is_empty(), "the table jumps from 85 to 75");
}

#[test]
fn every_model_is_finite_over_its_range_and_its_inverse_is_consistent() {
    let models = &builtin::catalog().models;
    assert_eq!(models.len(), 70);

    for model in models {
        for point in 0..24 {
            let inputs = lattice_point(model, point);
            let slots = model.evaluate(&inputs);
            assert!(
                slots.iter().all(|value| value.is_finite()),
                "{} at {inputs:?}",
                model.id
            );

            let input = point % inputs.len();
            for (output, _) in model.results() {
                if model.standing(output, &slots) != Standing::Invalid {
                    let target = slots[model.output_slot(output)];
                    assert_input_is_recovered(model, &inputs, input, output, target);
                }
            }
        }
    }
}

/// Gives inputs within the model's ranges. Point 0 is the lowest corner and point 1 the highest. The rest are a
/// lattice with an irrational step for each input, which covers the box evenly.
fn lattice_point(model: &Model, point: usize) -> Vec<f64> {
    let mut inputs = Vec::new();
    for (index, input) in model.inputs.iter().enumerate() {
        let step = (index as f64 + 1.5).sqrt();
        let share = match point {
            0 => 0.0,
            1 => 1.0,
            _ => (point as f64 * step).fract(),
        };
        let range = input.tested.unwrap_or(input.span());
        inputs.push(range.at(share));
    }
    inputs
}

/// Checks that solving for `target` finds the input that gave it, and that every other root gives it too.
fn assert_input_is_recovered(
    model: &Model,
    inputs: &[f64],
    input: usize,
    output: usize,
    target: f64,
) {
    let roots = model.solve(inputs, input, output, target).roots;

    let slack = 1e-5 * model.inputs[input].span().width();
    let covers_the_input = |root: &Root| {
        let low = root.from.unwrap_or(root.value);
        (low - slack..=root.value + slack).contains(&inputs[input])
    };
    assert!(
        roots.iter().any(covers_the_input),
        "{}: input {input} of {inputs:?} for output {output} is not among {roots:?}",
        model.id
    );

    let sweep = Sweep::new(model, inputs, [input], output);
    for root in roots {
        let (value, _) = sweep.at([root.value]);
        assert_close(value, target, 2e-6);
    }
}
