//! The sketches of turning, facing and boring, seen from above, with the chuck on the left.

use egui::Align2;

use super::canvas::{Canvas, Part, SIZE};
use crate::plan::{Field, Holding};

/// Where the work leaves the chuck.
const JAWS: f32 = 62.0;

pub fn turning(canvas: &Canvas) {
    let axis = 43.0;
    let slenderness = canvas.size(Field::Length) / canvas.size(Field::Diameter);
    let length = (44.0 * slenderness).clamp(44.0, 140.0);
    let radius = (length / slenderness / 2.0).clamp(8.0, 22.0);
    let left_over = radius - shown_depth(canvas, radius);
    let start = JAWS + 10.0;
    let end = start + length;
    let tip = start + 0.6 * length;

    holding(canvas, axis, radius, end);
    canvas.block(Part::Work, [tip, end], [axis - left_over, axis + left_over]);
    canvas.block(Part::Work, [JAWS, tip], [axis - radius, axis + radius]);
    canvas.block(Part::Layer, [start, tip], [axis - radius, axis - left_over]);
    canvas.block(Part::Layer, [start, tip], [axis + left_over, axis + radius]);
    canvas.centre_line([JAWS, axis], [end + 6.0, axis]);

    let edge = axis + left_over;
    // The edge leans back by the lead angle.
    let lean = 12.0 * canvas.size(Field::LeadAngle).to_radians().cos();
    let heel = tip - lean;
    canvas.polygon(
        Part::Tool,
        &[
            [tip, edge],
            [tip + 12.0, edge + 5.0],
            [tip + 12.0, SIZE.y],
            [heel, SIZE.y],
            [heel, edge + 11.0],
        ],
    );
    canvas.feed([heel - 5.0, 82.0], [heel - 25.0, 82.0]);

    diameter(canvas, axis, radius);
    length_of_cut(canvas, start, end, axis - radius - 5.0);
    canvas.dimension(Field::Depth, [end + 5.0, edge], [end + 5.0, axis + radius]);
    canvas.label(
        Field::Depth,
        "t",
        [end + 11.0, axis + radius + 2.0],
        Align2::LEFT_CENTER,
    );
}

pub fn facing(canvas: &Canvas) {
    let axis = 48.0;
    let radius = 30.0;
    let bore = radius * canvas.size(Field::InnerDiameter) / canvas.size(Field::Diameter);
    let face = JAWS + 70.0;
    let rough_face = face + shown_depth(canvas, radius);
    let reached = (bore + radius) / 2.0;

    holding(canvas, axis, radius, face);
    canvas.block(Part::Work, [JAWS, face], [axis - radius, axis + radius]);
    canvas.block(
        Part::Layer,
        [face, rough_face],
        [axis - reached, axis - bore],
    );
    canvas.block(
        Part::Layer,
        [face, rough_face],
        [axis + bore, axis + reached],
    );
    canvas.centre_line([JAWS, axis], [rough_face + 8.0, axis]);

    let edge = axis + reached;
    canvas.polygon(
        Part::Tool,
        &[
            [face, edge],
            [face + 16.0, edge],
            [face + 16.0, SIZE.y],
            [face + 4.0, SIZE.y],
        ],
    );
    canvas.feed([face + 24.0, 88.0], [face + 24.0, 70.0]);

    diameter(canvas, axis, radius);
    let above = axis - radius - 4.0;
    canvas.dimension(Field::Depth, [face, above], [rough_face, above]);
    canvas.label(
        Field::Depth,
        "t",
        [rough_face + 6.0, above],
        Align2::LEFT_CENTER,
    );
    if bore > 0.0 {
        canvas.block(Part::Air, [JAWS, face + 1.0], [axis - bore, axis + bore]);
        canvas.dimension(
            Field::InnerDiameter,
            [face + 34.0, axis - bore],
            [face + 34.0, axis + bore],
        );
        canvas.label(
            Field::InnerDiameter,
            "d",
            [face + 40.0, axis],
            Align2::LEFT_CENTER,
        );
    }
}

pub fn boring(canvas: &Canvas) {
    let axis = 52.0;
    let outside = 32.0;
    let radius = 18.0;
    let per_mm = 2.0 * radius / canvas.size(Field::Diameter);
    let length = (per_mm * canvas.size(Field::Length)).clamp(40.0, 90.0);
    let bored = radius + shown_depth(canvas, radius);
    let start = JAWS + 10.0;
    let end = start + length;
    let tip = start + 0.5 * length;

    holding(canvas, axis, outside, end);
    canvas.block(Part::Work, [JAWS, end], [axis - outside, axis + outside]);
    canvas.block(Part::Layer, [start, tip], [axis - bored, axis + bored]);
    canvas.block(Part::Air, [JAWS, tip], [axis - radius, axis + radius]);
    canvas.block(Part::Air, [tip, end + 1.0], [axis - bored, axis + bored]);

    let bar = (per_mm * canvas.size(Field::HolderHeight) / 2.0).clamp(3.0, radius - 2.0);
    let clamp = (tip + per_mm * canvas.size(Field::Overhang)).clamp(end + 40.0, 230.0);
    canvas.polygon(
        Part::Tool,
        &[
            [tip, axis - bored],
            [tip + 14.0, axis - bar],
            [tip + 2.0, axis - bar],
        ],
    );
    canvas.block(Part::Tool, [tip + 2.0, clamp], [axis - bar, axis + bar]);
    canvas.block(
        Part::Machine,
        [clamp, clamp + 18.0],
        [axis - 22.0, axis + 22.0],
    );
    canvas.feed([tip + 30.0, axis], [tip + 12.0, axis]);

    diameter(canvas, axis, radius);
    length_of_cut(canvas, start, end, axis - outside - 4.0);
    canvas.dimension(
        Field::Depth,
        [end + 5.0, axis - bored],
        [end + 5.0, axis - radius],
    );
    canvas.label(
        Field::Depth,
        "t",
        [end + 10.0, axis - bored],
        Align2::LEFT_BOTTOM,
    );
    let below = axis + bar + 4.0;
    canvas.dimension(Field::Overhang, [tip, below], [clamp, below]);
    canvas.label(
        Field::Overhang,
        "ℓ",
        [(end + clamp) / 2.0, below + 2.0],
        Align2::CENTER_TOP,
    );
}

/// The depth at twice its scale, since a true one is too thin to see.
fn shown_depth(canvas: &Canvas, radius: f32) -> f32 {
    let share = 2.0 * canvas.size(Field::Depth) / canvas.size(Field::Diameter);
    (2.0 * radius * share).clamp(2.0, radius / 2.0)
}

/// The chuck, and the tailstock's centre if the work has one.
fn holding(canvas: &Canvas, axis: f32, radius: f32, end: f32) {
    let has_supports = Field::FreeLength.applies(canvas.operation);
    let holding = if has_supports {
        canvas.operation.holding
    } else {
        Holding::Chuck
    };
    let centre = |point: f32, base: f32| {
        canvas.polygon(
            Part::Machine,
            &[[point, axis], [base, axis - 7.0], [base, axis + 7.0]],
        )
    };

    if holding == Holding::Centres {
        centre(JAWS, JAWS - 12.0);
    } else {
        canvas.block(
            Part::Machine,
            [JAWS - 8.0, JAWS + 5.0],
            [axis - radius - 6.0, axis + radius + 6.0],
        );
    }
    if holding != Holding::Chuck {
        centre(end, end + 14.0);
    }
}

fn diameter(canvas: &Canvas, axis: f32, radius: f32) {
    let x = JAWS - 15.0;
    canvas.dimension(Field::Diameter, [x, axis - radius], [x, axis + radius]);
    canvas.label(Field::Diameter, "Ø", [x - 4.0, axis], Align2::RIGHT_CENTER);
}

fn length_of_cut(canvas: &Canvas, start: f32, end: f32, y: f32) {
    canvas.dimension(Field::Length, [start, y], [end, y]);
    let middle = (start + end) / 2.0;
    canvas.label(Field::Length, "L", [middle, y - 1.0], Align2::CENTER_BOTTOM);
}
