use proptest::prelude::*;

use super::*;

/// Three factors at three levels, each around its own centre and of its own size.
fn settings() -> impl Strategy<Value = Vec<Vec<f64>>> {
    prop::array::uniform3((0.05..300.0f64, 0.1..0.8f64)).prop_map(|factors| {
        design::lattice(3, 3)
            .map(|coded| {
                coded
                    .iter()
                    .zip(factors)
                    .map(|(x, (centre, share))| centre * (1.0 + share * x))
                    .collect()
            })
            .collect()
    })
}

fn with(settings: &[Vec<f64>], response: impl Fn(usize, &[f64]) -> f64) -> Data {
    data(
        &settings
            .iter()
            .enumerate()
            .map(|(run, x)| [&x[..], &[response(run, x)]].concat())
            .collect::<Vec<_>>(),
    )
}

proptest! {
    #![proptest_config(crate::testing::seeded(64))]

    #[test]
    fn a_known_quadratic_is_recovered(settings in settings(), weights in prop::array::uniform10(0.5..5.0f64)) {
        let terms = [vec![Term::default()], Term::of_form(&Form::Quadratic, 3).unwrap()].concat();
        let known: Vec<f64> = terms.iter().zip(weights).map(|(term, weight)| weight / term.value(&settings[13])).collect();
        let fit = fit(&with(&settings, |_, x| terms.iter().zip(&known).map(|(term, b)| b * term.value(x)).sum()), Form::Quadratic).unwrap();
        for (got, want) in values(&fit).into_iter().zip(known) {
            prop_assert!((got / want - 1.0).abs() < 1e-9, "{got} for {want}");
        }
    }

    #[test]
    fn a_known_power_law_is_recovered_and_recommended(settings in settings(), c in 1.0..500.0f64, powers in prop::array::uniform3(0.2..0.9f64)) {
        let data = with(&settings, |_, x| c * x[0].powf(powers[0]) * x[1].powf(-powers[1]) * x[2].powf(powers[2]));
        for form in [Form::Power, typed("c * x^a * y^b * z^d", &[("c", 10.0), ("a", 0.5), ("b", -0.5), ("d", 0.5)])] {
            for (got, want) in values(&fit(&data, form).unwrap()).into_iter().zip([c, powers[0], -powers[1], powers[2]]) {
                prop_assert!((got / want - 1.0).abs() < 1e-7, "{got} for {want}");
            }
        }
        let analysis = Analysis::compare(&data, &request(&data, Form::Power).names, &AtomicBool::new(false));
        prop_assert_eq!(analysis.recommended, Some(Form::Power));
    }

    #[test]
    fn the_anova_adds_up_and_predicted_r2_is_that_of_leaving_runs_out(settings in settings(), noise in prop::collection::vec(1.0..9.0f64, 30)) {
        let repeated = [&settings[..], &settings[..3]].concat();
        let data = with(&repeated, |run, _| noise[run]);
        let whole = fit(&data, Form::Interactions).unwrap();
        let sum = |origin| whole.anova.line(origin).unwrap().sum;
        prop_assert!((sum(Origin::Linear) + sum(Origin::Interactions) + sum(Origin::LackOfFit) + sum(Origin::PureError) - sum(Origin::Total)).abs() < 1e-8);

        let missed = |left_out: usize| {
            let others: Vec<Vec<f64>> = (0..30).filter(|run| *run != left_out).map(|run| [&repeated[run][..], &[noise[run]]].concat()).collect();
            (fit(&self::data(&others), Form::Interactions).unwrap().predict(data.settings(left_out)) - noise[left_out]).powi(2)
        };
        prop_assert!((1.0 - (0..30).map(missed).sum::<f64>() / sum(Origin::Total) - whole.quality.r2_predicted.unwrap()).abs() < 1e-7);
    }

    #[test]
    fn any_small_table_is_fitted_or_refused(
        rows in prop::collection::vec(prop::array::uniform3(prop::sample::select(&[0.0, 1.0, -1.0, 2.0, 1e-300, 1e99, 7.5][..])), 0..12),
        text in prop::sample::select(&["a*x^b", "a/(b + y)", "exp(a*x)", "sqrt(a)*ln(y - b)"][..]),
    ) {
        let data = data(&rows.into_iter().map(Vec::from).collect::<Vec<_>>());
        for form in Form::all().into_iter().chain([typed(text, &[])]) {
            if let Ok(fit) = fit(&data, form) {
                prop_assert!(values(&fit).iter().all(|value| value.is_finite()) && !fit.findings(&data).is_empty());
            }
        }
    }
}
