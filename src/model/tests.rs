//! The published models against the values worked from their papers.

use super::*;
use crate::project::builtin;
use crate::testing::{assert_close, model};

const MATERIALS: [&str; 4] = ["ss316", "en8", "sae8620", "al380"];

fn inputs_of(model: &Model, given: &[(&str, f64)]) -> Vec<f64> {
    let mut inputs = model.typical_inputs();
    given
        .iter()
        .for_each(|(name, value)| inputs[model.input_named(name).unwrap()] = *value);
    inputs
}

fn predict(id: &str, given: &[(&str, f64)], output: &str) -> f64 {
    let model = model(id);
    model.evaluate(&inputs_of(&model, given))
        [model.output_slot(model.output_named(output).unwrap())]
}

fn codes(id: &str, given: &[(&str, f64)]) -> Vec<&'static str> {
    let model = model(id);
    model
        .caveats(&model.evaluate(&inputs_of(&model, given)))
        .into_iter()
        .map(|caveat| caveat.code(&model))
        .collect()
}

fn agreement(id: &str, output: &str) -> points::Agreement {
    let model = model(id);
    model.points[0]
        .agreement(
            &model,
            model.output_named(output).unwrap(),
            &model.typical_inputs(),
        )
        .unwrap()
}

fn solve(id: &str, given: &[(&str, f64)], input: &str, output: &str, target: f64) -> Inverse {
    let model = model(id);
    model.solve(
        &inputs_of(&model, given),
        model.input_named(input).unwrap(),
        model.output_named(output).unwrap(),
        target,
    )
}

#[test]
fn the_tialn_models_give_their_worked_values_at_the_centre() {
    let worked = [
        (0.8026, 798.4),
        (0.9545, 832.3),
        (1.1092, 745.1),
        (2.5111, 272.7),
    ];
    for (material, (ra, temperature)) in MATERIALS.into_iter().zip(worked) {
        assert_close(
            predict(&format!("tialn-pi/{material}"), &[], "ra"),
            ra,
            1e-4,
        );
        assert_close(
            predict(&format!("tialn-pi/{material}"), &[], "temperature"),
            temperature,
            2e-4,
        );
    }
    for (output, mean) in [("ra", 0.169), ("temperature", 0.140)] {
        assert_close(
            MATERIALS
                .map(|it| agreement(&format!("tialn-pi/{it}"), output).mean / 4.0)
                .iter()
                .sum(),
            mean,
            4e-3,
        );
    }
    assert_close(
        predict("tialn-rsm-printed/sae8620", &[], "ra"),
        -10.583,
        1e-4,
    );
    assert_close(
        predict("tialn-rsm-printed/ss316", &[], "temperature"),
        -3257.3,
        1e-4,
    );
    assert_close(
        predict("tialn-rsm-printed/al380", &[], "temperature"),
        261.44,
        1e-4,
    );
}

#[test]
fn the_refitted_surfaces_have_the_stated_r_squared() {
    let stated = [
        [0.9915, 0.9821],
        [0.9950, 0.9253],
        [0.9883, 0.9750],
        [0.9640, 0.9701],
    ];
    for (material, stated) in MATERIALS.into_iter().zip(stated) {
        let model = model(&format!("tialn-rsm/{material}"));
        for (output, stated) in stated.into_iter().enumerate() {
            let inputs = model.typical_inputs();
            let runs: Vec<_> = model.points[0]
                .observations(&model, output, &inputs)
                .collect();
            let mean = runs.iter().map(|run| run.value).sum::<f64>() / 20.0;
            let left: f64 = runs
                .iter()
                .map(|run| {
                    (model.evaluate(&run.inputs)[model.output_slot(output)] - run.value).powi(2)
                })
                .sum();
            assert_close(
                1.0 - left
                    / runs
                        .iter()
                        .map(|run| (run.value - mean).powi(2))
                        .sum::<f64>(),
                stated,
                6e-5,
            );
            assert!(runs.iter().all(|run| model.is_tested_at(&run.inputs)));
        }
    }
}

#[test]
fn ingemanssons_force_and_inverse_come_out() {
    let at = [("s", 0.4), ("v", 90.0), ("lambda", 27.0), ("hv", 300.0)];
    assert_close(
        predict("ingemansson/steel-turning-rough", &at, "pz"),
        8028.0,
        1e-4,
    );
    let closed_form = (3.2 / (130.7 * 90f64.powf(-0.09) * 27f64.powf(0.02) * 300f64.powf(-0.36)))
        .powf(1.0 / 1.18);
    assert_close(
        solve("ingemansson/steel-turning-rough", &at, "s", "ra", 3.2).roots[0].value,
        closed_form,
        1e-9,
    );

    let family: Vec<_> = builtin::catalog()
        .models
        .iter()
        .filter(|model| model.id.starts_with("ingemansson/"))
        .collect();
    assert_eq!(
        family
            .iter()
            .map(|model| model.outputs.len())
            .sum::<usize>(),
        24
    );
    for (model, output) in family
        .into_iter()
        .flat_map(|model| [(model, 0), (model, 1)])
    {
        let slots = model.evaluate(&model.typical_inputs());
        assert_close(
            model
                .inverse_equation(output, 0, &slots)
                .unwrap()
                .formula
                .unwrap()
                .evaluate(&slots),
            slots[0],
            1e-12,
        );
    }
}

#[test]
fn the_speed_formulas_match_the_paper_and_miss_the_table_as_stated() {
    assert_close(
        predict("kudryavtsev/steel", &[("hb", 140.0), ("s", 0.09)], "v"),
        232.20,
        3e-5,
    );
    assert_close(
        predict("kudryavtsev/iron", &[("hb", 156.0), ("s", 0.09)], "v"),
        103.65,
        6e-5,
    );
    assert_close(
        predict(
            "kudryavtsev-strength",
            &[("strength", 588.399), ("s", 0.11)],
            "v",
        ),
        159.478,
        1e-5,
    );
    assert_close(
        predict("kudryavtsev-lines/iron", &[("hb", 200.0), ("s", 0.3)], "v"),
        -0.236 * 200.0 + 92.907,
        1e-12,
    );
    let worst = [
        ("kudryavtsev/steel", 0.206),
        ("kudryavtsev/iron", 0.156),
        ("speed-power-law/steel", 0.032),
        ("speed-power-law/iron", 0.034),
    ];
    for (id, worst) in worst {
        assert!((agreement(id, "v").worst - worst).abs() < 6e-4, "{id}");
    }
}

#[test]
fn the_table_is_read_without_interpolation() {
    for (hb, s, v) in [
        (190.0, 0.25, 75.0),
        (200.0, 0.23, 75.0),
        (200.5, 0.25, 67.0),
        (100.0, 0.01, 245.0),
    ] {
        assert_eq!(
            predict("speed-table/steel", &[("hb", hb), ("s", s)], "v"),
            v
        );
    }
    for (material, cells) in [("steel", 77), ("iron", 108)] {
        let table = model(&format!("speed-table/{material}"));
        let agreement = model(&format!("kudryavtsev/{material}")).points[0]
            .agreement(&table, 0, &[0.0; 2])
            .unwrap();
        assert_eq!((agreement.count, agreement.worst), (cells, 0.0));
    }
}

#[test]
fn the_emf_model_is_near_the_measured_forces_at_ten_millivolts() {
    assert_close(
        predict("emf-forces", &[("t", 1.2), ("s", 0.3)], "py"),
        1038.9166,
        1e-7,
    );
    assert!(agreement("emf-forces", "pz").worst < 0.0315);
}

#[test]
fn the_heat_balance_gives_its_worked_values() {
    let names = [
        "l",
        "M_1",
        "M_2",
        "N_m",
        "θ_d",
        "q1",
        "q2",
        "theta1",
        "theta2",
        "temperature",
    ];
    let worked = [
        (
            "heat-balance/x18n9t",
            [
                1.2728e-3, 1.7422, 2.9790, 1.7791, 338.98, 11.374, -9.424, 402.0, 370.2, 397.7,
            ],
        ),
        (
            "heat-balance/ei867",
            [
                1.2728e-3, 1.7422, 2.9790, 1.7791, 1005.34, 33.980, -30.045, 1188.6, 1085.3, 1174.5,
            ],
        ),
    ];
    for (id, values) in worked {
        names
            .into_iter()
            .zip(values)
            .for_each(|(name, value)| assert_close(predict(id, &[], name), value, 2e-4));
    }
}

#[test]
fn the_heat_balance_conserves_energy_and_agrees_on_each_pad() {
    for given in [
        [("v", 30.0), ("rake", 0.0)],
        [("s", 0.7), ("rake", 15.0)],
        [("wear", 0.0), ("k", 3.0)],
        [("wear", 0.5), ("lead", 75.0)],
    ] {
        let of = |name| predict("heat-balance/ei867", &given, name);
        assert_close(
            of("W_d") + of("W_1") + of("W_2"),
            of("u") * of("P_z"),
            1e-12,
        );
        let (rake, flank) = (
            1e6 * of("q1") * of("l") / 54.4,
            1e6 * of("q2") * of("h") / 54.4,
        );
        assert_close(of("M_1") * rake + of("N_m") * flank, of("theta1"), 1e-9);
        if of("h") > 0.0 {
            assert_close(of("M_2") * flank + of("N_m") * rake, of("theta2"), 1e-9);
        }
    }
    let barely_worn = predict("heat-balance/x18n9t", &[("wear", 1e-7)], "temperature");
    assert_close(
        predict("heat-balance/x18n9t", &[("wear", 0.0)], "temperature"),
        barely_worn,
        1e-3,
    );
}

#[test]
fn the_closed_form_of_the_coupling_is_the_mean_that_defines_it() {
    let of = |name| predict("heat-balance/x18n9t", &[("t", 0.8), ("wear", 0.4)], name);
    let (b, l, h) = (of("b"), of("l"), of("h"));
    let cells = (0..400 * 400).map(|cell| {
        ((f64::from(cell / 400) + 0.5) * l / 400.0).hypot((f64::from(cell % 400) + 0.5) * h / 400.0)
    });
    let sum: f64 = cells
        .map(|d| {
            (2.0 * b * (2.0 * b / d).asinh() - (2.0 * b).hypot(d) + d) / (std::f64::consts::PI * b)
        })
        .sum();
    assert_close(of("N_m"), 90.0 / 82.0 * sum / 160_000.0, 1e-5);
}

#[test]
fn doubtful_answers_carry_their_caveats() {
    assert!(codes("tialn-rsm/ss316", &[]).is_empty());
    assert_eq!(codes("tialn-rsm/ss316", &[("t", 3.0)]), ["out_of_range"]);
    assert_eq!(
        codes("tialn-rsm/ss316", &[("v", 340.0), ("s", 0.24)]),
        ["untested_corner"]
    );
    assert_eq!(codes("tialn-rsm-printed/sae8620", &[])[0], "impossible");
    assert_eq!(
        codes("tialn-pi/en8", &[("rho", 4500.0)]),
        ["out_of_range", "caution", "misprint"]
    );
    assert_eq!(
        codes("heat-balance/x18n9t", &[("s", 0.02), ("wear", 0.8)])
            .iter()
            .filter(|it| **it == "out_of_range")
            .count(),
        1
    );
}

#[test]
fn no_solution_two_solutions_and_a_level_stretch_are_told() {
    let two = solve("tialn-rsm/ss316", &[], "v", "temperature", 760.0).roots;
    assert_eq!(
        two.iter().map(|root| root.tested).collect::<Vec<_>>(),
        [true, false]
    );
    two.iter().for_each(|root| {
        assert_close(
            predict("tialn-rsm/ss316", &[("v", root.value)], "temperature"),
            760.0,
            1e-9,
        )
    });

    let none = solve("tialn-rsm/ss316", &[], "v", "temperature", 500.0);
    let [lowest, _] = none.closest.unwrap();
    assert!(
        none.roots.is_empty() && (690.0..695.0).contains(&lowest),
        "{none:?}"
    );
    assert_eq!(
        solve("tialn-rsm/ss316", &[], "v", "temperature", lowest + 1e-3)
            .roots
            .len(),
        2,
        "both are between two samples"
    );

    let level = solve("speed-table/steel", &[("hb", 190.0)], "s", "v", 75.0).roots;
    assert_eq!(
        (
            level.len(),
            level[0].value,
            crate::units::number::round(level[0].from.unwrap(), 6)
        ),
        (1, 0.25, 0.22)
    );
    assert!(
        solve("speed-table/steel", &[("hb", 190.0)], "s", "v", 80.0)
            .roots
            .is_empty(),
        "the table jumps from 85 to 75"
    );
}

#[test]
fn every_model_is_finite_over_its_range_and_its_inverse_is_consistent() {
    assert_eq!(builtin::catalog().models.len(), 40);
    for model in &builtin::catalog().models {
        // A lattice with an irrational step for each input covers the box evenly.
        for point in 0..24 {
            let share = |index: usize| {
                if point < 2 {
                    f64::from(point)
                } else {
                    (f64::from(point) * (index as f64 + 1.5).sqrt()).fract()
                }
            };
            let inputs: Vec<f64> = model
                .inputs
                .iter()
                .enumerate()
                .map(|(index, it)| it.tested.unwrap_or(it.span()).at(share(index)))
                .collect();
            let slots = model.evaluate(&inputs);
            assert!(
                slots.iter().all(|value| value.is_finite()),
                "{} at {inputs:?}",
                model.id
            );

            let input = point as usize % inputs.len();
            for (output, _) in model
                .results()
                .filter(|(output, _)| model.standing(*output, &slots) != Standing::Invalid)
            {
                let (target, roots) = (slots[model.output_slot(output)], |target| {
                    model.solve(&inputs, input, output, target).roots
                });
                let (x, slack) = (inputs[input], 1e-5 * model.inputs[input].span().width());
                let found = roots(target);
                let has_it = found.iter().any(|root| {
                    (root.from.unwrap_or(root.value) - slack..=root.value + slack).contains(&x)
                });
                assert!(
                    has_it,
                    "{}: input {input} of {inputs:?} for output {output} is not among {found:?}",
                    model.id
                );
                for root in found {
                    assert_close(
                        Sweep::new(&**model, &inputs, [input], output)
                            .at([root.value])
                            .0,
                        target,
                        2e-6,
                    );
                }
            }
        }
    }
}

#[test]
fn the_manual_has_every_equation() {
    let manual = include_str!("../../docs/equations.md");
    for (model, output) in builtin::catalog()
        .models
        .iter()
        .flat_map(|model| model.outputs.iter().map(move |it| (model, it)))
    {
        let formula = output
            .law
            .formula_at(&model.evaluate(&model.typical_inputs()))
            .map_or("", |it| it.text())
            .to_owned();
        assert!(
            manual.contains(&model.id) && manual.contains(&formula),
            "{}: {formula}",
            model.id
        );
    }
}
