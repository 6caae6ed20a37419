//! The sketch of milling: a view along the feed on the left, and one from above on the right.

use std::f32::consts::TAU;

use egui::Align2;

use super::canvas::{Canvas, Part, SIZE};
use crate::catalog::Shape;
use crate::plan::{Field, Kind};

/// More teeth than this would merge into a blot.
const MOST_TEETH_SHOWN: f32 = 16.0;

/// Where things lie across the feed, in points from the cutter's axis.
struct Across {
    radius: f32,
    cut: [f32; 2],
    work: [f32; 2],
}

pub fn milling(canvas: &Canvas) {
    let radius = match canvas.operation.tool.shape {
        Shape::FaceMill => 24.0,
        Shape::EndMill | Shape::ShoulderMill | Shape::TurningTool | Shape::BoringBar => 14.0,
    };
    let width =
        (2.0 * radius * canvas.size(Field::Width) / canvas.size(Field::CutterDiameter)).max(2.0);
    let (cut, work) = match canvas.operation.kind {
        Kind::FaceMilling => ([-width / 2.0, width / 2.0], [-width / 2.0, width / 2.0]),
        _ if canvas.operation.is_a_full_slot() => {
            ([-radius, radius], [-radius - 12.0, radius + 12.0])
        }
        _ => ([radius - width, radius], [radius - width, radius + 14.0]),
    };

    let across = Across { radius, cut, work };
    along_the_feed(canvas, &across);
    from_above(canvas, &across);
}

fn along_the_feed(canvas: &Canvas, across: &Across) {
    let axis = 74.0;
    let holder = 8.0;
    let tip = 62.0;
    let placed = |span: [f32; 2]| span.map(|x| axis + x);
    let [left, right] = placed([-across.radius, across.radius]);

    let per_mm = (tip - holder) / canvas.size(Field::Overhang);
    let surface = tip - (per_mm * canvas.size(Field::Depth)).clamp(2.0, 36.0);
    let flutes = tip - (per_mm * canvas.size(Field::EdgeLength)).clamp(6.0, tip - holder);

    canvas.block(Part::Work, placed(across.work), [surface, tip + 11.0]);
    canvas.block(Part::Machine, [axis - 20.0, axis + 20.0], [0.0, holder]);
    canvas.block(Part::Tool, [axis - 13.0, axis + 13.0], [holder, flutes]);
    canvas.block(Part::Tool, [left, right], [flutes, tip]);
    for x in [left, axis - 4.0, right - 8.0] {
        canvas.mark([x, tip], [x + 8.0, flutes]);
    }
    canvas.block(Part::Layer, placed(across.cut), [surface, tip]);

    let [cut_left, cut_right] = placed(across.cut);
    canvas.dimension(
        Field::Width,
        [cut_left, tip + 15.0],
        [cut_right, tip + 15.0],
    );
    canvas.label(
        Field::Width,
        "B",
        [(cut_left + cut_right) / 2.0, SIZE.y],
        Align2::CENTER_BOTTOM,
    );
    let beside = (axis + across.work[1]).max(right) + 5.0;
    canvas.dimension(Field::Depth, [beside, surface], [beside, tip]);
    canvas.label(
        Field::Depth,
        "t",
        [beside + 5.0, (surface + tip) / 2.0],
        Align2::LEFT_CENTER,
    );
    let before = (axis + across.work[0]).min(left).min(axis - 20.0) - 5.0;
    canvas.dimension(Field::Overhang, [before, holder], [before, tip]);
    canvas.label(
        Field::Overhang,
        "ℓ",
        [before - 4.0, (holder + tip) / 2.0],
        Align2::RIGHT_CENTER,
    );
}

fn from_above(canvas: &Canvas, across: &Across) {
    let start = 180.0;
    let end = 272.0;
    let centre = [start + 14.0, 44.0];
    let [x, y] = centre;
    let placed = |span: [f32; 2]| span.map(|offset| y + offset);

    canvas.block(Part::Work, [start, end], placed(across.work));
    canvas.block(Part::Layer, [x, end], placed(across.cut));
    canvas.disc(Part::Tool, centre, across.radius);
    let teeth = canvas.size(Field::Teeth).min(MOST_TEETH_SHOWN);
    for tooth in 0..teeth as usize {
        let (sin, cos) = (0.4 + TAU * tooth as f32 / teeth).sin_cos();
        let on_the_tooth = |share: f32| {
            [
                x + share * across.radius * cos,
                y + share * across.radius * sin,
            ]
        };
        canvas.mark(on_the_tooth(0.4), on_the_tooth(1.0));
    }
    canvas.feed([x + across.radius + 5.0, y], [x + across.radius + 25.0, y]);

    let above = y + across.work[0].min(-across.radius) - 4.0;
    canvas.dimension(
        Field::CutterDiameter,
        [x - across.radius, above],
        [x + across.radius, above],
    );
    canvas.label(
        Field::CutterDiameter,
        "Ø",
        [x, above - 1.0],
        Align2::CENTER_BOTTOM,
    );
    canvas.label(Field::Teeth, "z", [end, above - 1.0], Align2::RIGHT_BOTTOM);
    canvas.dimension(Field::Length, [start, 77.0], [end, 77.0]);
    canvas.label(
        Field::Length,
        "L",
        [(start + end) / 2.0, SIZE.y],
        Align2::CENTER_BOTTOM,
    );
}
