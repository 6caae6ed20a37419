//! The published models against the values worked from their papers, and the caveats that they carry.

use super::{inputs_of, predict};
use crate::model::Model;
use crate::model::points::Agreement;
use crate::project::builtin;
use crate::testing::{assert_close, model};

/// Compares a model with its first set of points.
fn agreement(id: &str, output: &str) -> Agreement {
    let model = model(id);
    let output = model.output_named(output).unwrap();
    model.points[0]
        .agreement(&model, output, &model.typical_inputs())
        .unwrap()
}

fn caveat_codes(id: &str, given: &[(&str, f64)]) -> Vec<&'static str> {
    let model = model(id);
    let slots = model.evaluate(&inputs_of(&model, given));
    let caveats = model.caveats(&slots);
    caveats.iter().map(|caveat| caveat.code(&model)).collect()
}

#[test]
fn the_tialn_models_give_their_worked_values_at_the_centre() {
    for (id, ra, temperature) in [
        ("tialn-pi/ss316", 0.8026, 798.4),
        ("tialn-pi/en8", 0.9545, 832.3),
        ("tialn-pi/sae8620", 1.1092, 745.1),
        ("tialn-pi/al380", 2.5111, 272.7),
    ] {
        assert_close(predict(id, &[], "ra"), ra, 1e-4);
        assert_close(predict(id, &[], "temperature"), temperature, 2e-4);
    }

    for (id, output, expected) in [
        ("tialn-rsm-printed/sae8620", "ra", -10.583),
        ("tialn-rsm-printed/ss316", "temperature", -3257.3),
        ("tialn-rsm-printed/al380", "temperature", 261.44),
    ] {
        assert_close(predict(id, &[], output), expected, 1e-4);
    }
}

#[test]
fn the_tialn_models_have_the_stated_mean_error_over_their_four_materials() {
    let mean_error = |output: &str| {
        let mut sum = 0.0;
        for material in ["ss316", "en8", "sae8620", "al380"] {
            sum += agreement(&format!("tialn-pi/{material}"), output).mean;
        }
        sum / 4.0
    };
    assert_close(mean_error("ra"), 0.169, 4e-3);
    assert_close(mean_error("temperature"), 0.140, 4e-3);
}

/// Checks R² of one output over the 20 runs that it was fitted to, and that each run counts as tested.
#[track_caller]
fn assert_r_squared(model: &Model, output: usize, stated: f64) {
    let inputs = model.typical_inputs();
    let runs: Vec<_> = model.points[0]
        .observations(model, output, &inputs)
        .collect();
    let mean = runs.iter().map(|run| run.value).sum::<f64>() / 20.0;

    let mut residual_squares = 0.0;
    let mut total_squares = 0.0;
    for run in &runs {
        assert!(model.is_tested_at(&run.inputs));
        let predicted = model.evaluate(&run.inputs)[model.output_slot(output)];
        residual_squares += (predicted - run.value).powi(2);
        total_squares += (run.value - mean).powi(2);
    }
    assert_close(1.0 - residual_squares / total_squares, stated, 6e-5);
}

#[test]
fn the_refitted_surfaces_have_the_stated_r_squared() {
    for (id, of_first_output, of_second_output) in [
        ("tialn-rsm/ss316", 0.9915, 0.9821),
        ("tialn-rsm/en8", 0.9950, 0.9253),
        ("tialn-rsm/sae8620", 0.9883, 0.9750),
        ("tialn-rsm/al380", 0.9640, 0.9701),
    ] {
        let model = model(id);
        assert_r_squared(&model, 0, of_first_output);
        assert_r_squared(&model, 1, of_second_output);
    }
}

#[test]
fn ingemanssons_force_comes_out() {
    let given = [("s", 0.4), ("v", 90.0), ("lambda", 27.0), ("hv", 300.0)];
    let force = predict("ingemansson/steel-turning-rough", &given, "pz");
    assert_close(force, 8028.0, 1e-4);
}

#[test]
fn the_speed_formulas_match_the_paper() {
    let steel = predict("kudryavtsev/steel", &[("hb", 140.0), ("s", 0.09)], "v");
    assert_close(steel, 232.20, 3e-5);

    let iron = predict("kudryavtsev/iron", &[("hb", 156.0), ("s", 0.09)], "v");
    assert_close(iron, 103.65, 6e-5);

    let given = [("strength", 588.399), ("s", 0.11)];
    assert_close(predict("kudryavtsev-strength", &given, "v"), 159.478, 1e-5);

    let on_a_line = predict("kudryavtsev-lines/iron", &[("hb", 200.0), ("s", 0.3)], "v");
    assert_close(on_a_line, -0.236 * 200.0 + 92.907, 1e-12);
}

#[test]
fn the_speed_formulas_miss_the_table_as_stated() {
    for (id, worst) in [
        ("kudryavtsev/steel", 0.206),
        ("kudryavtsev/iron", 0.156),
        ("speed-power-law/steel", 0.032),
        ("speed-power-law/iron", 0.034),
    ] {
        assert!((agreement(id, "v").worst - worst).abs() < 6e-4, "{id}");
    }
}

#[test]
fn the_table_is_read_without_interpolation() {
    let speed =
        |hardness, feed| predict("speed-table/steel", &[("hb", hardness), ("s", feed)], "v");
    assert_eq!(speed(190.0, 0.25), 75.0);
    assert_eq!(speed(200.0, 0.23), 75.0);
    assert_eq!(speed(200.5, 0.25), 67.0);
    assert_eq!(speed(100.0, 0.01), 245.0);

    for (material, cells) in [("steel", 77), ("iron", 108)] {
        let table = model(&format!("speed-table/{material}"));
        let formula = model(&format!("kudryavtsev/{material}"));
        let agreement = formula.points[0].agreement(&table, 0, &[0.0; 2]).unwrap();
        assert_eq!(agreement.count, cells);
        assert_eq!(agreement.worst, 0.0);
    }
}

#[test]
fn the_emf_model_is_near_the_measured_forces_at_ten_millivolts() {
    let radial_force = predict("emf-forces", &[("t", 1.2), ("s", 0.3)], "py");
    assert_close(radial_force, 1038.9166, 1e-7);
    assert!(agreement("emf-forces", "pz").worst < 0.0315);
}

#[test]
fn doubtful_answers_carry_their_caveats() {
    let surface = "tialn-rsm/ss316";
    assert!(caveat_codes(surface, &[]).is_empty());
    assert_eq!(caveat_codes(surface, &[("t", 3.0)]), ["out_of_range"]);
    assert_eq!(
        caveat_codes(surface, &[("v", 340.0), ("s", 0.24)]),
        ["untested_corner"]
    );
    assert_eq!(
        caveat_codes("tialn-rsm-printed/sae8620", &[])[0],
        "impossible"
    );
    assert_eq!(
        caveat_codes("tialn-pi/en8", &[("rho", 4500.0)]),
        ["out_of_range", "caution", "misprint"]
    );

    let codes = caveat_codes("heat-balance/x18n9t", &[("s", 0.02), ("wear", 0.8)]);
    let out_of_range = codes.iter().filter(|code| **code == "out_of_range");
    assert_eq!(out_of_range.count(), 1);
}

#[test]
fn the_manual_has_every_equation() {
    let manual = include_str!("../../../docs/equations.md");
    for model in &builtin::catalog().models {
        assert!(manual.contains(&model.id), "{}", model.id);

        let slots = model.evaluate(&model.typical_inputs());
        for output in &model.outputs {
            if let Some(formula) = output.law.formula_at(&slots) {
                let text = formula.text();
                assert!(manual.contains(text), "{}: {text}", model.id);
            }
        }
    }
}
