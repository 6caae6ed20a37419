use emath::vec2;

use super::camera::Camera;
use super::*;
use crate::testing::{assert_apart_and_within, canvas, rooms_of_text};

const FRAME: Rect = Rect {
    min: Pos2::ZERO,
    max: pos2(660.0, 310.0),
};

fn surface(function: fn(f64, f64) -> f64) -> Surface {
    let axis = |name: &str, low, high| Axis::new(name, "", Span::new(low, high), false);
    Surface::sample(
        axis("Speed", 10.0, 100.0),
        axis("Feed", 0.1, 1.0),
        axis("Force", f64::NAN, f64::NAN),
        function,
    )
}

#[test]
fn scales_stay_readable_at_any_angle() {
    let surface = surface(|v, s| 57.6 * v.powf(0.71) * s.powf(0.46));
    for (yaw, pitch) in
        (0..48).flat_map(|yaw| [0.05, 0.45, 1.0, 1.5].map(|pitch| (yaw as f32 * 0.1309, pitch)))
    {
        let marks = surface
            .draw(
                canvas(),
                FRAME,
                View {
                    yaw,
                    pitch,
                    ..View::default()
                },
                None,
            )
            .marks;
        let rooms = rooms_of_text(&marks);
        assert_apart_and_within(&rooms, FRAME);
        for title in ["Speed", "Feed", "Force"] {
            assert!(
                rooms.iter().any(|(text, _)| text == title),
                "{title} is lost at {yaw}, {pitch}"
            );
        }
    }
}

#[test]
fn the_pointer_finds_the_point_that_is_drawn_under_it() {
    let surface = surface(|v, s| v * s);
    for pitch in [0.3, 0.9, 1.5] {
        let camera = Camera::new(
            View {
                pitch,
                ..View::default()
            },
            FRAME,
        );
        let floor = pos2(0.3, 0.7);
        let picked = camera
            .pick(
                &surface.field,
                camera.project(floor, surface.field.at(floor)),
            )
            .unwrap();
        assert!(
            picked.distance(floor) < 0.005,
            "{picked:?} at pitch {pitch}"
        );
        assert_eq!(
            camera.pick(&surface.field, FRAME.min - vec2(50.0, 50.0)),
            None
        );
    }
}

#[test]
fn a_ridge_hides_what_is_behind_it() {
    let ridge = surface(|_, s| (-(10.0 * (s - 0.55)).powi(2)).exp());
    let camera = Camera::new(
        View {
            yaw: 0.0,
            pitch: 0.2,
            ..View::default()
        },
        FRAME,
    );
    assert!(camera.sees(&ridge.field, pos2(0.5, 0.1), 0.0));
    assert!(!camera.sees(&ridge.field, pos2(0.5, 0.9), 0.0));
}

#[test]
fn contours_lie_at_their_value() {
    let surface = surface(|v, s| v * s);
    let segments = surface.field.contour(surface.z.fraction_of(30.0) as f32);
    assert!(segments.len() > 30);
    for end in segments.into_iter().flatten() {
        let value = surface.value_at([
            surface.x.value_at(end.x.into()),
            surface.y.value_at(end.y.into()),
        ]);
        assert!((value - 30.0).abs() < 0.01, "{value}");
    }
}

#[test]
fn holes_and_flat_functions_draw_only_finite_points() {
    for function in [|_, _| f64::NAN, |_, _| 0.0, |v: f64, _| (v - 50.0).ln()] {
        for flat in [false, true] {
            for mark in surface(function)
                .draw(
                    canvas(),
                    FRAME,
                    View {
                        flat,
                        ..View::default()
                    },
                    Some(FRAME.center()),
                )
                .marks
            {
                match mark {
                    Mark::Mesh { vertices, .. } => {
                        assert!(vertices.iter().all(|(at, _)| at.is_finite()))
                    }
                    Mark::Segments(pairs, _) => {
                        assert!(pairs.iter().flatten().all(|at| at.is_finite()))
                    }
                    _ => {}
                }
            }
        }
    }
}
