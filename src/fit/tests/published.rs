//! Fits that must agree with the TiAlN study and with other published models.

use super::*;
use crate::bilingual::Bilingual;
use crate::project::builtin;
use crate::project::experiment::{Experiment, Fitted, Outcome, Response, make};
use crate::testing::model;
use crate::units::Span;

/// The study's table has three factors, then Ra of each material, then the temperature of each.
const MATERIALS: [&str; 4] = ["ss316", "en8", "sae8620", "al380"];
const FIRST_ROUGHNESS_COLUMN: usize = 3;
const FIRST_TEMPERATURE_COLUMN: usize = 7;

/// A published surface evaluates to its three inputs, then Ra, then the temperature.
const ROUGHNESS_SLOT: usize = 3;
const TEMPERATURE_SLOT: usize = 4;

fn outcome(experiment: &Experiment, response: &Response) -> Outcome {
    experiment
        .outcome(response, &AtomicBool::new(false))
        .unwrap()
}

/// Fits one of an experiment's responses, as it is set up.
fn fit_response(experiment: &Experiment, index: usize) -> Result<Fit, FitError> {
    let fitted = outcome(experiment, &experiment.responses[index]).fitted?;
    Ok(fitted.fit)
}

fn study_outcome(column: usize, form: Option<Form>) -> Outcome {
    let example = builtin::EXAMPLES
        .iter()
        .find(|example| example.id == "tialn-study");
    let project = example.unwrap().project();
    outcome(&project.experiments[0], &Response::new(column, form))
}

fn study_fit(column: usize, form: Form) -> Fitted {
    study_outcome(column, Some(form)).fitted.unwrap()
}

/// Checks one response of the study, given the R² that is stated for each material.
fn assert_surfaces_agree(first_column: usize, slot: usize, stated_r2: [f64; 4]) {
    let settings = [200.0, 0.1, 0.9];
    for (index, material) in MATERIALS.into_iter().enumerate() {
        let fit = study_fit(first_column + index, Form::Quadratic).fit;
        let published = model(&format!("tialn-rsm/{material}"));

        assert_close(fit.quality.r2, stated_r2[index], 6e-5);
        assert_close(
            fit.predict(settings),
            published.evaluate(&settings)[slot],
            1e-6,
        );
    }
}

#[test]
fn the_tialn_runs_give_the_refitted_surfaces() {
    let roughness_r2 = [0.9915, 0.9950, 0.9883, 0.9640];
    assert_surfaces_agree(FIRST_ROUGHNESS_COLUMN, ROUGHNESS_SLOT, roughness_r2);

    let temperature_r2 = [0.9821, 0.9253, 0.9750, 0.9701];
    assert_surfaces_agree(FIRST_TEMPERATURE_COLUMN, TEMPERATURE_SLOT, temperature_r2);
}

#[test]
fn roughness_gets_a_power_law_in_which_feed_matters_most() {
    let roughness = study_outcome(FIRST_ROUGHNESS_COLUMN, None);
    assert_eq!(roughness.request.form, Form::Power);

    let findings = roughness.fitted.unwrap().findings;
    assert!(matches!(findings[0], Finding::Good(_)), "{findings:?}");
    assert!(
        matches!(findings[1], Finding::MattersMost { factor: 1, .. }),
        "{findings:?}"
    );
}

#[test]
fn temperature_gets_a_quadratic_and_a_plane_lacks_fit() {
    let recommended = study_outcome(FIRST_TEMPERATURE_COLUMN, None).request.form;
    assert_eq!(recommended, Form::Quadratic);

    let findings = study_fit(FIRST_TEMPERATURE_COLUMN, Form::Linear).findings;
    assert!(
        findings
            .iter()
            .any(|finding| matches!(finding, Finding::LackOfFit(_)))
    );

    let quadratic = study_fit(FIRST_TEMPERATURE_COLUMN, Form::Quadratic).fit;
    assert_close(quadratic.quality.r2_predicted.unwrap(), 0.8706735, 1e-6);
}

#[test]
fn the_pi_model_reaches_the_least_sums_of_squares() {
    let materials = make::dimensional_materials();
    let source = make::RowSource::MeasuredRuns;
    let experiment = make::dimensional(Bilingual::default(), &materials, source);
    let residual_sum = |fit: &Fit| fit.anova.line(Source::Residual).unwrap().sum;

    let roughness = fit_response(&experiment, 0).unwrap();
    assert_eq!(roughness.residuals.len(), 80);
    assert_close(residual_sum(&roughness), 5.4942, 1e-5);

    let temperature = fit_response(&experiment, 1).unwrap();
    assert_eq!(temperature.residuals.len(), 80);
    assert_close(residual_sum(&temperature), 845_069.0, 1e-5);
}

#[test]
fn the_pi_model_is_fitted_to_the_surfaces_as_in_the_paper() {
    let materials = make::dimensional_materials();
    let source = make::RowSource::ResponseSurfaces;
    let experiment = make::dimensional(Bilingual::default(), &materials, source);

    assert_eq!(fit_response(&experiment, 0).unwrap().residuals.len(), 500);
}

#[test]
fn one_material_cannot_determine_the_pi_model() {
    let materials = make::dimensional_materials();
    let source = make::RowSource::MeasuredRuns;
    let experiment = make::dimensional(Bilingual::default(), &materials[..1], source);

    assert!(matches!(
        fit_response(&experiment, 0),
        Err(FitError::Inseparable(_))
    ));
}

/// Fits a power law in speed and feed to a published model's temperature.
fn power_law_of(id: &str) -> Fit {
    let model = model(id);
    let speed = (0, Span::new(20.0, 80.0));
    let feed = (1, Span::new(0.2, 0.6));
    let experiment = make::from_model(
        Bilingual::default(),
        &model,
        &model.typical_inputs(),
        &[speed, feed],
        model.output_named("temperature").unwrap(),
    );
    fit_response(&experiment, 0).unwrap()
}

#[test]
fn a_power_law_is_fitted_to_any_model() {
    assert_coefficients(&power_law_of("zantur/x18n9t"), &[57.6, 0.71, 0.46], 1e-7);

    let heat_balance = power_law_of("heat-balance/x18n9t");
    let speed_exponent = coefficients(&heat_balance)[1];
    assert!((0.13..0.19).contains(&speed_exponent), "{speed_exponent}");
    assert!(heat_balance.quality.worst_error < 0.05);
}
