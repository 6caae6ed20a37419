//! The polygon and its conflicts, against an independent simplex solver.

use proptest::prelude::*;

use super::{HalfPlane, conflict, polygon};
use crate::testing::simplex;

/// Coarse numbers make ties common: parallel lines, three through a point, and sides along the objective.
fn plane_with_its_twin() -> impl Strategy<Value = Vec<HalfPlane>> {
    (-4..=4i32, -4..=4i32, -8..=24i32, 0..12u8).prop_map(|(a1, a2, b, twin)| {
        let quarters = |count: i32| f64::from(count) / 4.0;
        let scaled = |by: f64, slack: f64| HalfPlane {
            a1: by * quarters(a1),
            a2: by * quarters(a2),
            b: by * quarters(b) + slack,
        };
        let repeated = scaled(3.0, 0.0);
        let redundant = scaled(0.7, 1.0);
        let touching = scaled(-1.0, 0.0);
        let conflicting = scaled(-2.0, -0.5);

        let mut planes = vec![scaled(1.0, 0.0)];
        planes.extend([repeated, redundant, touching, conflicting].get(usize::from(twin)));
        planes
    })
}

fn planes() -> impl Strategy<Value = Vec<HalfPlane>> {
    prop::collection::vec(plane_with_its_twin(), 1..8).prop_map(|planes| planes.concat())
}

proptest! {
    #![proptest_config(crate::testing::seeded(1500))]

    #[test]
    fn the_polygon_agrees_with_the_simplex_method(planes in planes()) {
        let corners = polygon::intersect(planes.iter().copied());
        let best = polygon::best_corner(&corners).map(|[x1, x2]| x1 + x2);
        match (best, simplex(&planes)) {
            (Some(ours), Some(theirs)) => {
                prop_assert!((ours - theirs).abs() < 1e-6, "{ours} against {theirs}");
            }
            (ours, theirs) => prop_assert_eq!(ours, theirs),
        }
        for corner in corners {
            prop_assert!(planes.iter().all(|plane| plane.excess(corner) < 1e-8));
        }
    }

    #[test]
    fn a_conflict_is_real_and_has_no_member_to_spare(planes in planes()) {
        let shapes: Vec<_> = planes.iter().map(|plane| vec![*plane]).collect();
        for set in conflict::smallest_sets(&shapes).into_iter().take(2) {
            let members: Vec<HalfPlane> = set.iter().map(|index| planes[*index]).collect();
            prop_assert_eq!(simplex(&members), None);
            for left_out in 0..members.len() {
                let mut rest = members.clone();
                rest.remove(left_out);
                prop_assert!(simplex(&rest).is_some());
            }
        }
    }
}
