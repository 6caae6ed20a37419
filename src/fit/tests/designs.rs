//! The run sheets of the standard designs.

use super::*;
use crate::fit::design::{Alpha, Design, DesignError, DesignFamily, Sheet, StarPoint};
use crate::testing::model;
use crate::units::Span;

fn sheet(
    kind: DesignFamily,
    factor_count: usize,
    centre_points: usize,
) -> Result<Sheet, DesignError> {
    let design = Design {
        kind,
        ranges: vec![Span::new(-1.0, 1.0); factor_count],
        centre_points,
        seed: 1,
    };
    design.sheet()
}

/// The TiAlN study's central composite design in speed, feed and depth.
fn tialn_design(seed: u64) -> Design {
    Design {
        kind: DesignFamily::Composite(Alpha::Given(2.0)),
        ranges: vec![
            Span::new(190.0, 290.0),
            Span::new(0.12, 0.2),
            Span::new(0.7, 0.9),
        ],
        centre_points: 6,
        seed,
    }
}

fn sorted(mut runs: Vec<Vec<f64>>) -> Vec<Vec<f64>> {
    runs.sort_by(|one, other| one.partial_cmp(other).unwrap());
    runs
}

#[test]
fn alpha_is_the_textbook_one() {
    let alpha = |choice, factor_count, centre_points| {
        let sheet = sheet(DesignFamily::Composite(choice), factor_count, centre_points).unwrap();
        sheet.alpha.unwrap()
    };

    assert_close(alpha(Alpha::Orthogonal, 2, 5), 1.2671, 5e-5);
    assert_close(alpha(Alpha::Orthogonal, 3, 6), 1.5246, 5e-5);
    assert_close(alpha(Alpha::Rotatable, 3, 6), 1.6818, 5e-5);
}

#[test]
fn the_number_of_runs_is_the_textbook_one() {
    let run_count = |kind, factor_count| sheet(kind, factor_count, 0).unwrap().runs.len();

    assert_eq!(run_count(DesignFamily::Factorial { levels: 3 }, 4), 81);
    assert_eq!(run_count(DesignFamily::BoxBehnken, 3), 12);
    assert_eq!(run_count(DesignFamily::BoxBehnken, 4), 24);
    assert_eq!(run_count(DesignFamily::BoxBehnken, 5), 40);
    assert_eq!(run_count(DesignFamily::BoxBehnken, 6), 48);
    assert_eq!(run_count(DesignFamily::BoxBehnken, 7), 56);
}

#[test]
fn a_design_that_is_too_small_or_too_large_is_refused() {
    assert_eq!(
        sheet(DesignFamily::BoxBehnken, 2, 3),
        Err(DesignError::FactorCount { least: 3, most: 7 })
    );
    assert_eq!(
        sheet(DesignFamily::Factorial { levels: 5 }, 12, 0),
        Err(DesignError::TooManyRuns)
    );
}

#[test]
fn every_box_behnken_design_carries_a_full_quadratic() {
    for factor_count in 3..=7 {
        let settings = sheet(DesignFamily::BoxBehnken, factor_count, 3)
            .unwrap()
            .runs;
        let data = runs_at(&settings, |run, _| run as f64);
        let names: Vec<String> = (0..factor_count)
            .map(|factor| format!("x{factor}"))
            .collect();

        let fit = fit_request(&data, &Request::new(Form::Quadratic, &names)).unwrap();
        assert!(fit.aliased.is_empty(), "{factor_count} factors");
    }
}

#[test]
fn the_tialn_design_comes_out_in_a_seeded_order() {
    let runs_with_seed = |seed| tialn_design(seed).sheet().unwrap().runs;
    let runs = runs_with_seed(7);
    assert_eq!(runs, runs_with_seed(7));
    assert_ne!(runs, runs_with_seed(8));

    let study = model("tialn-rsm/en8");
    let published = study.points[0].rows.iter().map(|row| row[..3].to_vec());
    assert_eq!(sorted(runs), sorted(published.collect()));
}

#[test]
fn a_star_point_that_takes_a_positive_factor_to_zero_is_pointed_out() {
    let wide = Design {
        ranges: vec![Span::new(0.1, 0.3), Span::new(-5.0, 5.0)],
        ..tialn_design(7)
    };
    assert_eq!(
        wide.sheet().unwrap().not_positive,
        [StarPoint {
            factor: 0,
            level: 0.0
        }]
    );
}
