use super::design::*;
use super::*;
use crate::testing::{assert_close, model};
use crate::units::Span;

fn sheet(kind: Kind, factors: usize, centre_points: usize) -> Result<Sheet, DesignError> {
    Design {
        kind,
        ranges: vec![Span::new(-1.0, 1.0); factors],
        centre_points,
        seed: 1,
    }
    .sheet()
}

#[test]
fn alpha_and_the_number_of_runs_are_the_textbook_ones() {
    for (alpha, factors, centre, expected) in [
        (Alpha::Orthogonal, 2, 5, 1.2671),
        (Alpha::Orthogonal, 3, 6, 1.5246),
        (Alpha::Rotatable, 3, 6, 1.6818),
    ] {
        assert_close(
            sheet(Kind::Composite(alpha), factors, centre)
                .unwrap()
                .alpha
                .unwrap(),
            expected,
            5e-5,
        );
    }
    assert_eq!(
        sheet(Kind::Factorial { levels: 3 }, 4, 0)
            .unwrap()
            .runs
            .len(),
        81
    );
    assert_eq!(
        [3, 4, 5, 6, 7].map(|factors| sheet(Kind::BoxBehnken, factors, 0).unwrap().runs.len()),
        [12, 24, 40, 48, 56]
    );
    assert_eq!(
        sheet(Kind::BoxBehnken, 2, 3),
        Err(DesignError::FactorCount { least: 3, most: 7 })
    );
    assert_eq!(
        sheet(Kind::Factorial { levels: 5 }, 12, 0),
        Err(DesignError::TooManyRuns)
    );
}

#[test]
fn every_box_behnken_design_carries_a_full_quadratic() {
    for factors in 3..=7 {
        let runs = sheet(Kind::BoxBehnken, factors, 3).unwrap().runs;
        let data = data(
            &runs
                .into_iter()
                .zip(0..)
                .map(|(run, count)| [run, vec![f64::from(count)]].concat())
                .collect::<Vec<_>>(),
        );
        let request = Request::new(
            Form::Quadratic,
            &(0..factors)
                .map(|factor| format!("x{factor}"))
                .collect::<Vec<_>>(),
        );
        assert!(
            Fit::new(&data, &request, &AtomicBool::new(false))
                .unwrap()
                .aliased
                .is_empty(),
            "{factors}"
        );
    }
}

#[test]
fn the_tialn_design_comes_out_in_a_seeded_order() {
    let ranges = vec![
        Span::new(190.0, 290.0),
        Span::new(0.12, 0.2),
        Span::new(0.7, 0.9),
    ];
    let design = Design {
        kind: Kind::Composite(Alpha::Given(2.0)),
        ranges,
        centre_points: 6,
        seed: 7,
    };
    let sorted = |mut runs: Vec<Vec<f64>>| {
        runs.sort_by(|one, other| one.partial_cmp(other).unwrap());
        runs
    };
    let (runs, reseeded) = (
        design.sheet().unwrap().runs,
        Design {
            seed: 8,
            ..design.clone()
        }
        .sheet()
        .unwrap()
        .runs,
    );
    assert!(runs == design.sheet().unwrap().runs && runs != reseeded);
    assert_eq!(
        sorted(runs),
        sorted(
            model("tialn-rsm/en8").points[0]
                .rows
                .iter()
                .map(|row| row[..3].to_vec())
                .collect()
        )
    );

    let wide = Design {
        ranges: vec![Span::new(0.1, 0.3), Span::new(-5.0, 5.0)],
        ..design
    };
    assert_eq!(wide.sheet().unwrap().not_positive, [(0, 0.0)]);
}
