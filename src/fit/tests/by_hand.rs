//! Fits whose results can be worked out by hand.

use super::*;
use crate::bilingual::Bilingual;
use crate::model::{Model, Variable};
use crate::units::{Conversion, Quantity, Span};

fn meaning(name: &str, conversion: Conversion) -> Meaning {
    let variable = Variable {
        name: name.to_owned(),
        symbol: name.to_owned(),
        unit: String::new(),
        quantity: None,
        label: None,
    };
    Meaning {
        variable,
        conversion,
    }
}

/// Makes a model of a fit in one factor, given the conversions of the factor and of the response.
fn publish(fit: &Fit, data: &Data, of_factor: Conversion, of_response: Conversion) -> Model {
    let factors = [meaning("x", of_factor)];
    let response = meaning("y", of_response);
    fit.publish(
        data,
        &factors,
        &response,
        Model::default(),
        Bilingual::default(),
    )
    .unwrap()
}

fn conversion_from(unit: &str, quantity: Quantity) -> Conversion {
    let index = quantity.other_unit(unit).unwrap();
    let (_, conversion) = quantity.units().nth(index).unwrap();
    conversion
}

/// The line is y = 2.2 + 0.6·x, with s² = 0.8, Sxx = 10 and t = 3.182 for three degrees of freedom.
#[test]
fn a_straight_line_has_the_textbook_errors_and_intervals() {
    let data = data(&[[1.0, 2.0], [2.0, 4.0], [3.0, 5.0], [4.0, 4.0], [5.0, 5.0]]);

    for form in [Form::Linear, typed("a + b*x", &[])] {
        let fit = fit(&data, form).unwrap();
        let slope = &fit.natural[1];
        assert_close(slope.value, 0.6, 1e-4);
        assert_close(slope.error, 0.08f64.sqrt(), 1e-4);
        assert_close(slope.p, 0.12403, 1e-4);
        assert_close(fit.quality.r2_adjusted, 0.46667, 1e-4);
        assert_close(fit.anova.test(Source::Model).unwrap().f, 4.5, 1e-4);

        // The slots hold x, the two coefficients, and y. At x = 4 the leverage is 0.3.
        let model = publish(&fit, &data, Conversion::NONE, Conversion::NONE);
        let intervals = model.intervals(0, &[4.0, 2.2, 0.6, 4.6]).unwrap();
        let confidence = intervals.confidence.width() / 2.0;
        let prediction = intervals.prediction.width() / 2.0;
        assert_close(confidence, 3.18245 * (0.8f64 * 0.3).sqrt(), 1e-5);
        assert_close(prediction, 3.18245 * (0.8f64 * 1.3).sqrt(), 1e-5);
    }
}

#[test]
fn a_saved_model_answers_in_our_units() {
    // These are speeds in ft/min and temperatures in °F.
    let data = data(&[
        [300.0, 1010.0],
        [400.0, 1150.0],
        [500.0, 1310.0],
        [600.0, 1420.0],
    ]);
    let from_feet = conversion_from("sfm", Quantity::Speed);
    let from_fahrenheit = conversion_from("°F", Quantity::Temperature);
    let celsius = |fahrenheit: f64| (fahrenheit - 32.0) / 1.8;

    for form in [Form::Power, Form::Exponential, Form::Quadratic] {
        let fit = fit(&data, form).unwrap();
        let imperial = publish(&fit, &data, Conversion::NONE, Conversion::NONE);
        let metric = publish(&fit, &data, from_feet, from_fahrenheit);
        assert_eq!(metric.inputs[0].tested, Some(Span::new(91.44, 182.88)));

        let imperial_slots = imperial.evaluate(&[450.0]);
        let metric_slots = metric.evaluate(&[450.0 * 0.3048]);
        let metric_answer = metric_slots[metric.output_slot(0)];
        assert_close(metric_answer, celsius(fit.predict([450.0])), 1e-12);

        let imperial_interval = imperial.intervals(0, &imperial_slots).unwrap().prediction;
        let metric_interval = metric.intervals(0, &metric_slots).unwrap().prediction;
        assert_close(metric_interval.high, celsius(imperial_interval.high), 1e-9);
    }
}

#[test]
fn blocks_get_offsets_and_pure_error_is_taken_within_them() {
    let mut rows = Vec::new();
    for offset in [0.0, 7.0] {
        for (x, noise) in [(-1.0, 0.0), (0.0, 0.1), (0.0, -0.1), (1.0, 0.0), (2.0, 0.0)] {
            rows.push([x, 10.0 + offset - (x - 0.5) * (x - 0.5) + noise]);
        }
    }
    let fit = fit(&in_two_blocks(data(&rows)), Form::Quadratic).unwrap();
    assert_coefficients(&fit, &[9.75, 7.0, 1.0, -1.0], 1e-12);

    let pure_error = fit.anova.line(Source::PureError).unwrap();
    assert_eq!(pure_error.degrees_of_freedom, 2);
    assert_close(pure_error.sum, 0.04, 1e-9);

    let top = fit.stationary.as_ref().unwrap();
    assert_eq!(top.shape.id(), "maximum");
    assert!(top.inside);
    assert_close(top.settings[0].value, 0.5, 1e-9);
    assert_close(fit.predict([0.5]), 13.5, 1e-9);
}

/// Makes runs of 1 + x + … + x⁵ at x = 0 to 20, with `scatter` added in turn.
fn quintic(scatter: &[f64]) -> Data {
    let mut rows = Vec::new();
    for run in 0..=20 {
        let x = run as f64;
        let y: f64 = (0..=5).map(|power| x.powi(power)).sum();
        rows.push([x, scatter[run % scatter.len()] + y]);
    }
    data(&rows)
}

#[test]
fn an_ill_conditioned_polynomial_keeps_its_digits() {
    let fit = fit(&quintic(&[0.0]), Form::Polynomial(5)).unwrap();
    assert_coefficients(&fit, &[1.0; 6], 1e-13);
}

/// Sixth differences are orthogonal to every quintic, so however large they are, each coefficient
/// is still 1.
#[test]
fn huge_residuals_leave_the_coefficients_their_digits() {
    let scatter = [1.0, -6.0, 15.0, -20.0, 15.0, -6.0, 1.0].map(|weight| 1e6 * weight);
    let fit = fit(&quintic(&scatter), Form::Polynomial(5)).unwrap();
    assert_coefficients(&fit, &[1.0; 6], 1e-7);
}

#[test]
fn backward_elimination_keeps_the_hierarchy() {
    let noise = [0.02, -0.03, 0.01, 0.03, -0.02, -0.01, 0.0];
    let settings: Vec<Vec<f64>> = design::lattice(3, 3).collect();
    let data = runs_at(&settings, |run, x| {
        5.0 + 3.0 * x[0] * x[1] + noise[run % noise.len()]
    });

    let request = request(&data, Form::Quadratic);
    let switched_off = eliminate_backward(&data, &request, &AtomicBool::new(false)).unwrap();

    let mut kept = Term::of_form(&Form::Quadratic, 3).unwrap();
    kept.retain(|term| !switched_off.contains(term));
    assert_eq!(kept, [Term(vec![0]), Term(vec![1]), Term(vec![0, 1])]);
}
