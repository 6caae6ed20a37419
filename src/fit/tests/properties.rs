//! What must hold of a fit for any runs.

use proptest::prelude::*;

use super::*;

/// In a lattice of three factors at three levels, this run is the centre.
const CENTRE_RUN: usize = 13;

/// The 27 runs of that lattice, and the first three again.
const RUNS_WITH_REPEATS: usize = 30;

const AWKWARD_VALUES: &[f64] = &[0.0, 1.0, -1.0, 2.0, 1e-300, 1e99, 7.5];
const AWKWARD_FORMULAS: &[&str] = &["a*x^b", "a/(b + y)", "exp(a*x)", "sqrt(a)*ln(y - b)"];

/// Three factors at three levels, each around its own centre and of its own relative spread.
fn lattices() -> impl Strategy<Value = Vec<Vec<f64>>> {
    let centre_and_spread = (0.05..300.0f64, 0.1..0.8f64);
    prop::array::uniform3(centre_and_spread).prop_map(|factors| {
        let mut settings: Vec<Vec<f64>> = design::lattice(3, 3).collect();
        for run in &mut settings {
            for (level, (centre, spread)) in run.iter_mut().zip(factors) {
                *level = centre * (1.0 + spread * *level);
            }
        }
        settings
    })
}

/// Up to eleven rows of two factors and a response.
fn awkward_tables() -> impl Strategy<Value = Vec<[f64; 3]>> {
    let row = prop::array::uniform3(prop::sample::select(AWKWARD_VALUES));
    prop::collection::vec(row, 0..12)
}

fn without_run(data: &Data, run: usize) -> Data {
    let mut others = data.clone();
    for values in &mut others.factors {
        values.remove(run);
    }
    others.response.remove(run);
    others.rows.remove(run);
    others
}

/// Works out PRESS the slow way, by fitting again without each run in turn.
fn press_by_refitting(data: &Data, form: &Form) -> f64 {
    let mut press = 0.0;
    for run in 0..data.runs() {
        let refitted = fit(&without_run(data, run), form.clone()).unwrap();
        press += (refitted.predict(data.settings(run)) - data.response[run]).powi(2);
    }
    press
}

proptest! {
    #![proptest_config(crate::testing::seeded(64))]

    #[test]
    fn a_known_quadratic_is_recovered(
        settings in lattices(),
        sizes in prop::array::uniform10(0.5..5.0f64),
    ) {
        let mut terms = vec![Term::INTERCEPT];
        terms.extend(Term::of_form(&Form::Quadratic, 3).unwrap());

        // Each term has its drawn size at the centre, so that none is lost beside the others.
        let mut known = Vec::new();
        for (term, size) in terms.iter().zip(sizes) {
            known.push(size / term.value(&settings[CENTRE_RUN]));
        }
        let data = runs_at(&settings, |_, x| {
            terms.iter().zip(&known).map(|(term, b)| b * term.value(x)).sum()
        });

        assert_coefficients(&fit(&data, Form::Quadratic).unwrap(), &known, 1e-9);
    }

    #[test]
    fn a_known_power_law_is_recovered_and_recommended(
        settings in lattices(),
        c in 1.0..500.0f64,
        powers in prop::array::uniform3(0.2..0.9f64),
    ) {
        let data = runs_at(&settings, |_, x| {
            c * x[0].powf(powers[0]) * x[1].powf(-powers[1]) * x[2].powf(powers[2])
        });
        let known = [c, powers[0], -powers[1], powers[2]];

        let starts = [("c", 10.0), ("a", 0.5), ("b", -0.5), ("d", 0.5)];
        for form in [Form::Power, typed("c * x^a * y^b * z^d", &starts)] {
            assert_coefficients(&fit(&data, form).unwrap(), &known, 1e-7);
        }

        let names = request(&data, Form::Power).names;
        let analysis = Analysis::compare(&data, &names, &AtomicBool::new(false));
        prop_assert_eq!(analysis.recommended, Some(Form::Power));
    }

    #[test]
    fn the_anova_adds_up_and_predicted_r2_is_that_of_leaving_runs_out(
        settings in lattices(),
        noise in prop::collection::vec(1.0..9.0f64, RUNS_WITH_REPEATS),
    ) {
        let with_repeats = [&settings[..], &settings[..3]].concat();
        let data = runs_at(&with_repeats, |run, _| noise[run]);
        let whole = fit(&data, Form::Interactions).unwrap();

        let sum = |origin| whole.anova.line(origin).unwrap().sum;
        let total = sum(Source::Total);
        let sum_of_shares = sum(Source::Linear)
            + sum(Source::Interactions)
            + sum(Source::LackOfFit)
            + sum(Source::PureError);
        prop_assert!((sum_of_shares - total).abs() < 1e-8);

        let r2_predicted = 1.0 - press_by_refitting(&data, &Form::Interactions) / total;
        prop_assert!((r2_predicted - whole.quality.r2_predicted.unwrap()).abs() < 1e-7);
    }

    #[test]
    fn any_small_table_is_fitted_or_refused(
        rows in awkward_tables(),
        text in prop::sample::select(AWKWARD_FORMULAS),
    ) {
        let data = data(&rows);
        let mut forms = Vec::from(Form::all());
        forms.push(typed(text, &[]));

        for form in forms {
            if let Ok(fit) = fit(&data, form) {
                prop_assert!(coefficients(&fit).iter().all(|value| value.is_finite()));
                prop_assert!(!fit.findings(&data).is_empty());
            }
        }
    }
}
