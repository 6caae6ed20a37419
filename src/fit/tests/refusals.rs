use super::*;

fn curve(function: fn(f64) -> f64) -> Data {
    data(
        &(1..=8)
            .map(f64::from)
            .map(|x| vec![x, function(x)])
            .collect::<Vec<_>>(),
    )
}

fn plane() -> Data {
    data(
        &design::lattice(2, 3)
            .map(|x| vec![x[0] + 2.0, x[1] + 2.0, x[0] + x[1] + 5.0])
            .collect::<Vec<_>>(),
    )
}

#[test]
fn a_useless_model_is_not_called_adequate() {
    let rows = [
        [1.0, 1.0],
        [1.0, 9.0],
        [2.0, 2.0],
        [2.0, 9.0],
        [3.0, 1.0],
        [3.0, 8.0],
    ]
    .map(Vec::from);
    let runs = data(&rows);
    assert_eq!(
        fit(&runs, Form::Linear).unwrap().findings(&runs),
        [Finding::NotSignificant]
    );
}

#[test]
fn terms_that_the_runs_cannot_carry_are_dropped_with_the_reason() {
    let corners = design::lattice(2, 2).chain([vec![0.0, 0.0], vec![0.0, 0.0], vec![0.0, 0.0]]);
    let rows: Vec<Vec<f64>> = corners
        .zip(1..)
        .map(|(x, run)| vec![x[0], x[1], 5.0, f64::from(run * run)])
        .collect();
    let aliased = fit(&data(&rows), Form::Quadratic).unwrap().aliased;
    let one_level = Alias::Levels {
        factor: 2,
        count: 1,
    };
    assert_eq!(
        aliased.last(),
        Some(&(Term(vec![2]), one_level)),
        "the higher orders come first"
    );
    assert!(
        aliased.contains(&(Term(vec![1, 1]), Alias::Confounded)) && aliased.len() == 5,
        "{aliased:?}"
    );
}

#[test]
fn a_fit_that_cannot_be_made_says_why() {
    let cases = [
        (curve(|_| 3.0), Form::Linear, FitError::ConstantResponse),
        (
            data(&[vec![1.0, 2.0], vec![1.0, 3.0]]),
            Form::Linear,
            FitError::ConstantFactors,
        ),
        (
            curve(f64::sqrt),
            Form::Polynomial(7),
            FitError::TooFewRuns { runs: 8, needed: 9 },
        ),
        (
            curve(|x| 4.0 - x),
            Form::Power,
            FitError::NotPositive {
                row: 3,
                factor: None,
            },
        ),
        (curve(|x| x * 1e200), Form::Linear, FitError::TooLarge),
        (curve(f64::sqrt), typed("2*x", &[]), FitError::NoParameters),
        (
            curve(f64::sqrt),
            typed("a*u^b", &[]),
            FitError::NoFactorInFormula(vec!["x".into()]),
        ),
        (
            curve(f64::sqrt),
            typed("a*X^b", &[]),
            FitError::Misspelt(vec![["X".into(), "x".into()]]),
        ),
        (
            plane(),
            typed("a*X*y^b", &[]),
            FitError::Misspelt(vec![["X".into(), "x".into()]]),
        ),
        (
            plane(),
            Form::Polynomial(3),
            FitError::FactorCount(Form::Polynomial(3), 1),
        ),
        (
            curve(f64::sqrt),
            typed("a/(x - 3)", &[]),
            FitError::NotFiniteAtStart { row: 2 },
        ),
        (
            curve(f64::sqrt),
            typed("a*b*x", &[]),
            FitError::Inseparable("b".into()),
        ),
    ];
    for (data, form, error) in cases {
        assert_eq!(fit(&data, form).err(), Some(error));
    }
    // The best fit lies at infinity.
    let runaway = fit(&curve(|x| x), typed("a*(1 - exp(-b*x))", &[])).map(|fit| values(&fit));
    assert!(
        matches!(
            runaway,
            Err(FitError::NoConvergence | FitError::Inseparable(_))
        ),
        "{runaway:?}"
    );
}

#[test]
fn a_fit_can_be_stopped() {
    let data = curve(f64::sqrt);
    for form in [Form::Linear, typed("a*x^b", &[])] {
        assert_eq!(
            Fit::new(&data, &request(&data, form), &AtomicBool::new(true)).err(),
            Some(FitError::Cancelled)
        );
    }
}

#[test]
fn neither_a_missing_intercept_nor_blocks_pass_for_merit() {
    let level = [
        [10, 101],
        [11, 97],
        [12, 104],
        [13, 99],
        [10, 98],
        [11, 103],
        [12, 96],
        [13, 100],
    ];
    let runs = data(&level.map(|row| row.map(f64::from).to_vec()));
    let through_zero = Request {
        intercept: false,
        ..request(&runs, Form::Linear)
    };
    assert_eq!(
        Fit::new(&runs, &through_zero, &AtomicBool::new(false))
            .unwrap()
            .findings(&runs)[0],
        Finding::Poor(0.0)
    );

    let responses = [10.1, 9.8, 10.2, 9.9, 20.0, 20.2, 19.8, 20.1];
    let mut runs = data(
        &(0..8)
            .map(|run| vec![(run % 4) as f64, responses[run]])
            .collect::<Vec<_>>(),
    );
    runs.blocks = Blocks {
        names: ["A", "B"].map(String::from).into(),
        of_run: (0..8).map(|run| run / 4).collect(),
    };
    let blocked = fit(&runs, Form::Linear).unwrap();
    assert!(blocked.quality.r2 > 0.99 && blocked.quality.own_r2 < 0.02);
    assert_eq!(blocked.findings(&runs)[0], Finding::NotSignificant);
}

#[test]
fn a_model_with_nothing_left_in_it_says_so() {
    let runs = curve(f64::sqrt);
    let nothing = Request {
        intercept: false,
        switched_off: [Term(vec![0])].into(),
        ..request(&runs, Form::Linear)
    };
    assert_eq!(
        Fit::new(&runs, &nothing, &AtomicBool::new(false)),
        Err(FitError::NoTerms)
    );
}
