//! Tests of the surface's scales, picking, hiding and contours.

use emath::vec2;

use super::camera::Camera;
use super::*;
use crate::testing::{assert_apart_and_within, canvas, rooms_of_text};

const FRAME: Rect = Rect {
    min: Pos2::ZERO,
    max: pos2(660.0, 310.0),
};

/// Samples a force as a function of speed and feed.
fn surface(function: fn(f64, f64) -> f64) -> Surface {
    let axis = |name: &str, low, high| Axis::linear(name, "", Span::new(low, high));
    // Ends that are not finite leave the span of z to the values alone.
    Surface::sample(
        axis("Speed", 10.0, 100.0),
        axis("Feed", 0.1, 1.0),
        axis("Force", f64::NAN, f64::NAN),
        Grid::Fine,
        function,
    )
}

fn view_from(yaw: f32, pitch: f32) -> View {
    View {
        yaw,
        pitch,
        ..View::default()
    }
}

#[test]
fn scales_stay_readable_at_any_angle() {
    let surface = surface(|speed, feed| 57.6 * speed.powf(0.71) * feed.powf(0.46));
    // The steps of 7.5° make a whole turn.
    for step in 0..48 {
        let yaw = step as f32 * 0.1309;
        for pitch in [0.05, 0.45, 1.0, 1.5] {
            let drawing = surface.draw(canvas(), FRAME, view_from(yaw, pitch), None);
            let texts = rooms_of_text(&drawing.marks);
            assert_apart_and_within(&texts, FRAME);
            for title in ["Speed", "Feed", "Force"] {
                let is_drawn = texts.iter().any(|(text, _)| text == title);
                assert!(is_drawn, "{title} is lost at {yaw}, {pitch}");
            }
        }
    }
}

#[test]
fn the_pointer_finds_the_point_that_is_drawn_under_it() {
    let field = surface(|speed, feed| speed * feed).field;
    let floor = pos2(0.3, 0.7);
    for pitch in [0.3, 0.9, 1.5] {
        let camera = Camera::new(view_from(View::default().yaw, pitch), FRAME);

        let pointer = camera.project(floor, field.height_at(floor));
        let picked = camera.pick(&field, pointer).unwrap();
        assert!(
            picked.distance(floor) < 0.005,
            "{picked:?} at pitch {pitch}"
        );

        let outside = FRAME.min - vec2(50.0, 50.0);
        assert_eq!(camera.pick(&field, outside), None);
    }
}

#[test]
fn a_ridge_hides_what_is_behind_it() {
    let ridge = surface(|_, feed| (-(10.0 * (feed - 0.55)).powi(2)).exp());
    let camera = Camera::new(view_from(0.0, 0.2), FRAME);
    assert!(camera.sees(&ridge.field, pos2(0.5, 0.1), 0.0));
    assert!(!camera.sees(&ridge.field, pos2(0.5, 0.9), 0.0));
}

#[test]
fn contours_lie_at_their_value() {
    let surface = surface(|speed, feed| speed * feed);
    let segments = surface.field.contour(surface.to_height(30.0));
    assert!(segments.len() > 30);
    for end in segments.into_iter().flatten() {
        let value = surface.value_at(surface.to_inputs(end));
        assert!((value - 30.0).abs() < 0.01, "{value}");
    }
}

#[test]
fn holes_and_flat_functions_draw_only_finite_points() {
    let all_hole = surface(|_, _| f64::NAN);
    let constant = surface(|_, _| 0.0);
    let half_hole = surface(|speed, _| (speed - 50.0).ln());
    for surface in [all_hole, constant, half_hole] {
        for flat in [false, true] {
            let view = View {
                flat,
                ..View::default()
            };
            let drawing = surface.draw(canvas(), FRAME, view, Some(FRAME.center()));
            for mark in &drawing.marks {
                if let Mark::Mesh { vertices, .. } = mark {
                    assert!(vertices.iter().all(|(at, _)| at.is_finite()));
                }
                if let Mark::Segments(segments, _) = mark {
                    assert!(segments.iter().flatten().all(|at| at.is_finite()));
                }
            }
        }
    }
}
