//! A fit or a term that cannot be made is refused, with the reason.

use super::*;

/// Makes runs of a function at x = 1 to 8.
fn curve(function: fn(f64) -> f64) -> Data {
    let settings: Vec<Vec<f64>> = (1..=8).map(|x| vec![f64::from(x)]).collect();
    runs_at(&settings, |_, x| function(x[0]))
}

/// Makes runs on a plane over two factors, each at the levels 1, 2 and 3.
fn plane() -> Data {
    let mut rows = Vec::new();
    for coded in design::lattice(2, 3) {
        rows.push([coded[0] + 2.0, coded[1] + 2.0, coded[0] + coded[1] + 5.0]);
    }
    data(&rows)
}

#[track_caller]
fn refusal(data: &Data, form: Form) -> FitError {
    fit(data, form).unwrap_err()
}

#[test]
fn terms_that_the_runs_cannot_carry_are_dropped_with_the_reason() {
    // Four corners and three centre points cannot tell y² from x², and z never changes.
    let mut settings: Vec<Vec<f64>> = design::lattice(2, 2).collect();
    settings.extend(vec![vec![0.0, 0.0]; 3]);
    for run in &mut settings {
        run.push(5.0);
    }
    let data = runs_at(&settings, |run, _| (run + 1).pow(2) as f64);

    let aliased = fit(&data, Form::Quadratic).unwrap().aliased;
    let one_level = Alias::Levels {
        factor: 2,
        count: 1,
    };
    assert_eq!(
        aliased.last(),
        Some(&(Term(vec![2]), one_level)),
        "the higher degrees come first"
    );
    assert!(
        aliased.contains(&(Term(vec![1, 1]), Alias::Confounded)),
        "{aliased:?}"
    );
    assert_eq!(aliased.len(), 5, "{aliased:?}");
}

#[test]
fn runs_that_suit_no_form_are_refused() {
    let constant_response = curve(|_| 3.0);
    assert_eq!(
        refusal(&constant_response, Form::Linear),
        FitError::ConstantResponse
    );

    let constant_factor = data(&[[1.0, 2.0], [1.0, 3.0]]);
    assert_eq!(
        refusal(&constant_factor, Form::Linear),
        FitError::ConstantFactors
    );

    let huge = curve(|x| x * 1e200);
    assert_eq!(refusal(&huge, Form::Linear), FitError::TooLarge);
}

#[test]
fn a_form_that_does_not_suit_the_runs_is_refused() {
    assert_eq!(
        refusal(&curve(f64::sqrt), Form::Polynomial(7)),
        FitError::TooFewRuns { runs: 8, needed: 9 }
    );
    assert_eq!(
        refusal(&curve(|x| 4.0 - x), Form::Power),
        FitError::NotPositive {
            row: 3,
            factor: None,
        }
    );
    assert_eq!(
        refusal(&plane(), Form::Polynomial(3)),
        FitError::FactorCount(Form::Polynomial(3), 1)
    );
}

#[test]
fn a_formula_that_cannot_be_fitted_is_refused() {
    let refusal_of = |text: &str| refusal(&curve(f64::sqrt), typed(text, &[]));

    assert_eq!(refusal_of("2*x"), FitError::NoParameters);
    assert_eq!(
        refusal_of("a*u^b"),
        FitError::NoFactorInFormula(vec!["x".to_owned()])
    );
    assert_eq!(
        refusal_of("a/(x - 3)"),
        FitError::NotFiniteAtStart { row: 2 }
    );
    assert_eq!(refusal_of("a*b*x"), FitError::Inseparable("b".to_owned()));
}

#[test]
fn a_factor_in_the_wrong_case_is_pointed_out() {
    let misspelt = FitError::Misspelt(vec![Misspelling {
        typed: "X".to_owned(),
        factor: "x".to_owned(),
    }]);

    assert_eq!(refusal(&curve(f64::sqrt), typed("a*X^b", &[])), misspelt);
    assert_eq!(refusal(&plane(), typed("a*X*y^b", &[])), misspelt);
}

#[test]
fn a_formula_whose_best_fit_lies_at_infinity_is_refused() {
    let error = refusal(&curve(|x| x), typed("a*(1 - exp(-b*x))", &[]));
    assert!(
        matches!(error, FitError::NoConvergence | FitError::Inseparable(_)),
        "{error:?}"
    );
}

#[test]
fn a_fit_can_be_stopped() {
    let data = curve(f64::sqrt);
    let cancelled = AtomicBool::new(true);

    for form in [Form::Linear, typed("a*x^b", &[])] {
        let result = Fit::new(&data, &request(&data, form), &cancelled);
        assert_eq!(result, Err(FitError::Cancelled));
    }
}

#[test]
fn a_model_with_nothing_left_in_it_says_so() {
    let data = curve(f64::sqrt);
    let nothing = Request {
        intercept: false,
        switched_off: [Term(vec![0])].into(),
        ..request(&data, Form::Linear)
    };

    assert_eq!(fit_request(&data, &nothing), Err(FitError::NoTerms));
}
