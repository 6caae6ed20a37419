//! Figures from the TiAlN study, and ones that can be worked by hand.

use super::*;
use crate::model::{Model, Variable};
use crate::project::builtin;
use crate::project::experiment::{Experiment, Outcome, Response, make};
use crate::testing::{assert_close, model};
use crate::units::{Conversion, Quantity, Span};

fn outcome(experiment: &Experiment, response: &Response) -> Outcome {
    experiment
        .outcome(response, &AtomicBool::new(false))
        .unwrap()
}

fn study(column: usize, form: Option<Form>) -> Outcome {
    let project = builtin::EXAMPLES
        .iter()
        .find(|example| example.id == "tialn-study")
        .unwrap()
        .project();
    outcome(&project.experiments[0], &Response::new(column, form))
}

#[test]
fn the_tialn_runs_give_the_refitted_surfaces() {
    let stated = [
        0.9915, 0.9950, 0.9883, 0.9640, 0.9821, 0.9253, 0.9750, 0.9701,
    ];
    for (index, r2) in stated.into_iter().enumerate() {
        let fit = study(3 + index, Some(Form::Quadratic))
            .fitted
            .ok()
            .unwrap()
            .fit;
        assert_close(fit.quality.r2, r2, 6e-5);
        let published = model(&format!(
            "tialn-rsm/{}",
            ["ss316", "en8", "sae8620", "al380"][index % 4]
        ));
        assert_close(
            fit.predict([200.0, 0.1, 0.9]),
            published.evaluate(&[200.0, 0.1, 0.9])[3 + index / 4],
            1e-6,
        );
    }
}

#[test]
fn the_verdict_names_the_main_factor_and_a_lack_of_fit() {
    let roughness = study(3, None);
    assert_eq!(
        (&roughness.request.form, study(7, None).request.form),
        (&Form::Power, Form::Quadratic)
    );
    let findings = roughness.fitted.ok().unwrap().findings;
    assert!(
        matches!(
            findings[..2],
            [Finding::Good(_), Finding::MattersMost { factor: 1, .. }]
        ),
        "{findings:?}"
    );
    let linear = study(7, Some(Form::Linear)).fitted.ok().unwrap();
    assert!(
        linear
            .findings
            .iter()
            .any(|finding| matches!(finding, Finding::LackOfFit(_)))
    );
    assert_close(
        study(7, Some(Form::Quadratic))
            .fitted
            .ok()
            .unwrap()
            .fit
            .quality
            .r2_predicted
            .unwrap(),
        0.8706735,
        1e-6,
    );
}

#[test]
fn the_pi_model_reaches_the_least_sums_of_squares() {
    let experiment = make::dimensional(Default::default(), &make::dimensional_materials(), false);
    for (response, least) in experiment.responses.iter().zip([5.4942, 845_069.0]) {
        let fit = outcome(&experiment, response).fitted.ok().unwrap().fit;
        assert_eq!(fit.residuals.len(), 80);
        assert_close(fit.anova.line(Origin::Residual).unwrap().sum, least, 1e-5);
    }
    let as_in_the_paper =
        make::dimensional(Default::default(), &make::dimensional_materials(), true);
    assert_eq!(
        outcome(&as_in_the_paper, &as_in_the_paper.responses[0])
            .fitted
            .ok()
            .unwrap()
            .fit
            .residuals
            .len(),
        500
    );
    let one = make::dimensional(
        Default::default(),
        &make::dimensional_materials()[..1],
        false,
    );
    assert!(matches!(
        outcome(&one, &one.responses[0]).fitted,
        Err(FitError::Inseparable(_))
    ));
}

#[test]
fn a_power_law_is_fitted_to_any_model() {
    let power_law = |id: &str| {
        let (model, varied) = (
            model(id),
            [(0, Span::new(20.0, 80.0)), (1, Span::new(0.2, 0.6))],
        );
        let experiment = make::from_model(
            Default::default(),
            &model,
            &model.typical_inputs(),
            &varied,
            model.output_named("temperature").unwrap(),
        );
        outcome(&experiment, &experiment.responses[0])
            .fitted
            .ok()
            .unwrap()
            .fit
    };
    values(&power_law("zantur/x18n9t"))
        .into_iter()
        .zip([57.6, 0.71, 0.46])
        .for_each(|(got, want)| assert_close(got, want, 1e-7));
    let heat = power_law("heat-balance/x18n9t");
    assert!(
        (0.13..0.19).contains(&values(&heat)[1]) && heat.quality.worst_error < 0.05,
        "{:?}",
        values(&heat)
    );
}

/// y = 2.2 + 0.6·x, with s² = 0.8, Sxx = 10 and t = 3.182 for three degrees of freedom.
#[test]
fn a_straight_line_has_the_textbook_errors_and_intervals() {
    let data = data(&[[1.0, 2.0], [2.0, 4.0], [3.0, 5.0], [4.0, 4.0], [5.0, 5.0]].map(Vec::from));
    for form in [Form::Linear, typed("a + b*x", &[])] {
        let fit = fit(&data, form).unwrap();
        let slope = &fit.natural[1];
        let found = [
            slope.value,
            slope.error,
            slope.p,
            fit.quality.r2_adjusted,
            fit.anova.test(Origin::Model).unwrap().0,
        ];
        found
            .into_iter()
            .zip([0.6, 0.08f64.sqrt(), 0.12403, 0.46667, 4.5])
            .for_each(|(got, want)| assert_close(got, want, 1e-4));
        let intervals = published(&fit, &data, [Conversion::NONE; 2])
            .intervals(0, &[4.0, 2.2, 0.6, 4.6])
            .unwrap();
        assert_close(
            intervals.confidence.width() / 2.0,
            3.18245 * (0.8f64 * 0.3).sqrt(),
            1e-5,
        );
        assert_close(
            intervals.prediction.width() / 2.0,
            3.18245 * (0.8f64 * 1.3).sqrt(),
            1e-5,
        );
    }
}

fn published(fit: &Fit, data: &Data, conversions: [Conversion; 2]) -> Model {
    let [factor, response] =
        [("x", conversions[0]), ("y", conversions[1])].map(|(name, conversion)| {
            let variable = Variable {
                name: name.into(),
                symbol: name.into(),
                unit: String::new(),
                quantity: None,
                label: None,
            };
            Meaning {
                variable,
                conversion,
            }
        });
    fit.publish(
        data,
        &[factor],
        &response,
        Model::default(),
        Default::default(),
    )
    .unwrap()
}

#[test]
fn a_saved_model_answers_in_our_units() {
    let data = data(
        &[
            [300.0, 1010.0],
            [400.0, 1150.0],
            [500.0, 1310.0],
            [600.0, 1420.0],
        ]
        .map(Vec::from),
    );
    let unit = |quantity: Quantity, written| {
        quantity
            .units()
            .nth(quantity.other_unit(written).unwrap())
            .unwrap()
            .1
    };
    for form in [Form::Power, Form::Exponential, Form::Quadratic] {
        let fit = fit(&data, form).unwrap();
        let (theirs, ours) = (
            published(&fit, &data, [Conversion::NONE; 2]),
            published(
                &fit,
                &data,
                [
                    unit(Quantity::Speed, "sfm"),
                    unit(Quantity::Temperature, "°F"),
                ],
            ),
        );
        assert_eq!(ours.inputs[0].tested, Some(Span::new(91.44, 182.88)));
        let (in_feet, in_metres) = (theirs.evaluate(&[450.0]), ours.evaluate(&[450.0 * 0.3048]));
        assert_close(
            in_metres[ours.output_slot(0)],
            (fit.predict([450.0]) - 32.0) / 1.8,
            1e-12,
        );
        let highest = |model: &Model, slots| model.intervals(0, slots).unwrap().prediction.high;
        assert_close(
            highest(&ours, &in_metres),
            (highest(&theirs, &in_feet) - 32.0) / 1.8,
            1e-9,
        );
    }
}

#[test]
fn blocks_get_offsets_and_pure_error_is_taken_within_them() {
    let runs = [(-1.0, 0.0), (0.0, 0.1), (0.0, -0.1), (1.0, 0.0), (2.0, 0.0)];
    let rows: Vec<Vec<f64>> = [0.0, 7.0]
        .into_iter()
        .flat_map(|offset| {
            runs.map(|(x, noise)| vec![x, 10.0 + offset - (x - 0.5) * (x - 0.5) + noise])
        })
        .collect();
    let blocks = Blocks {
        names: vec!["a".into(), "b".into()],
        of_run: (0..10).map(|run| run / 5).collect(),
    };
    let fit = fit(
        &Data {
            blocks,
            ..data(&rows)
        },
        Form::Quadratic,
    )
    .unwrap();
    values(&fit)
        .into_iter()
        .zip([9.75, 7.0, 1.0, -1.0])
        .for_each(|(got, want)| assert_close(got, want, 1e-12));
    let (pure, top) = (
        fit.anova.line(Origin::PureError).unwrap(),
        fit.stationary.as_ref().unwrap(),
    );
    assert_eq!(
        (pure.freedom, top.shape.id(), top.inside),
        (2, "maximum", true)
    );
    [
        (pure.sum, 0.04),
        (top.settings[0].1, 0.5),
        (fit.predict([0.5]), 13.5),
    ]
    .into_iter()
    .for_each(|(got, want)| assert_close(got, want, 1e-9));
}

#[test]
fn an_ill_conditioned_polynomial_keeps_its_digits() {
    let rows: Vec<Vec<f64>> = (0..=20)
        .map(f64::from)
        .map(|x| vec![x, (0..=5).map(|power| x.powi(power)).sum()])
        .collect();
    values(&fit(&data(&rows), Form::Polynomial(5)).unwrap())
        .into_iter()
        .for_each(|value| assert_close(value, 1.0, 1e-13));
}

/// Sixth differences are orthogonal to every quintic, so however large they are, each coefficient is still 1.
#[test]
fn huge_residuals_leave_the_coefficients_their_digits() {
    let scatter = |x: i32| 1e6 * [1.0, -6.0, 15.0, -20.0, 15.0, -6.0, 1.0][x as usize % 7];
    let rows: Vec<Vec<f64>> = (0..=20)
        .map(|x| {
            vec![
                f64::from(x),
                scatter(x) + (0..=5).map(|power| f64::from(x).powi(power)).sum::<f64>(),
            ]
        })
        .collect();
    values(&fit(&data(&rows), Form::Polynomial(5)).unwrap())
        .into_iter()
        .for_each(|value| assert_close(value, 1.0, 1e-7));
}

#[test]
fn backward_elimination_keeps_the_hierarchy() {
    let noise = |run: usize| [0.02, -0.03, 0.01, 0.03, -0.02, -0.01, 0.0][run % 7];
    let rows: Vec<Vec<f64>> = design::lattice(3, 3)
        .enumerate()
        .map(|(run, x)| vec![x[0], x[1], x[2], 5.0 + 3.0 * x[0] * x[1] + noise(run)])
        .collect();
    let data = data(&rows);
    let off = eliminate_backward(
        &data,
        &request(&data, Form::Quadratic),
        &AtomicBool::new(false),
    )
    .unwrap();
    let kept: Vec<Term> = Term::of_form(&Form::Quadratic, 3)
        .unwrap()
        .into_iter()
        .filter(|term| !off.contains(term))
        .collect();
    assert_eq!(kept, [vec![0], vec![1], vec![0, 1]].map(Term));
}

#[test]
fn a_wild_run_is_pointed_out() {
    let rows: Vec<Vec<f64>> = (0..12)
        .map(|run| {
            vec![
                f64::from(run),
                f64::from(run) + [0.1, -0.1, 0.0][run as usize % 3] + f64::from(run == 7) * 3.0,
            ]
        })
        .collect();
    assert_eq!(
        fit(&data(&rows), Form::Linear)
            .unwrap()
            .outliers(&data(&rows)),
        [7]
    );
}
