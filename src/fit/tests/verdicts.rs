//! The verdict must point out bad runs, and must not flatter a bad model.

use super::*;

#[test]
fn a_wild_run_is_pointed_out() {
    let noise = [0.1, -0.1, 0.0];
    let settings: Vec<Vec<f64>> = (0..12).map(|x| vec![f64::from(x)]).collect();
    let mut data = runs_at(&settings, |run, x| x[0] + noise[run % noise.len()]);
    data.response[7] += 3.0;

    assert_eq!(fit(&data, Form::Linear).unwrap().outliers(&data), [7]);
}

#[test]
fn a_useless_model_is_not_called_adequate() {
    let data = data(&[
        [1.0, 1.0],
        [1.0, 9.0],
        [2.0, 2.0],
        [2.0, 9.0],
        [3.0, 1.0],
        [3.0, 8.0],
    ]);

    let findings = fit(&data, Form::Linear).unwrap().findings(&data);
    assert_eq!(findings, [Finding::NotSignificant]);
}

#[test]
fn a_missing_intercept_does_not_pass_for_merit() {
    let data = data(&[
        [10.0, 101.0],
        [11.0, 97.0],
        [12.0, 104.0],
        [13.0, 99.0],
        [10.0, 98.0],
        [11.0, 103.0],
        [12.0, 96.0],
        [13.0, 100.0],
    ]);
    let through_origin = Request {
        intercept: false,
        ..request(&data, Form::Linear)
    };

    let fit = fit_request(&data, &through_origin).unwrap();
    assert_eq!(fit.findings(&data)[0], Finding::Poor(0.0));
}

#[test]
fn blocks_do_not_pass_for_merit() {
    let data = in_two_blocks(data(&[
        [0.0, 10.1],
        [1.0, 9.8],
        [2.0, 10.2],
        [3.0, 9.9],
        [0.0, 20.0],
        [1.0, 20.2],
        [2.0, 19.8],
        [3.0, 20.1],
    ]));

    let fit = fit(&data, Form::Linear).unwrap();
    assert!(fit.quality.r2 > 0.99);
    assert!(fit.quality.own_r2 < 0.02);
    assert_eq!(fit.findings(&data)[0], Finding::NotSignificant);
}
