//! The surface as a contour map.

use emath::{Align2, Pos2, Rect, pos2, vec2};

use super::Surface;
use super::field::HeightField;
use super::solid::CONTOUR;
use crate::figure::labels::{self, Spot, Track};
use crate::figure::{Canvas, Font, Mark, Pen, Text};

pub fn draw(
    surface: &Surface,
    canvas: Canvas,
    stage: Rect,
    pointer: Option<Pos2>,
) -> (Vec<Mark>, Option<Pos2>) {
    let map = Rect::from_min_max(stage.min + vec2(62.0, 10.0), stage.max - vec2(12.0, 42.0));
    if !map.is_positive() {
        return (Vec::new(), None);
    }
    let (field, palette) = (&surface.field, canvas.palette);
    let to_screen = |unit: Pos2| map.lerp_inside(vec2(unit.x, 1.0 - unit.y));
    let on_screen = |segments: Vec<[Pos2; 2]>| {
        segments
            .into_iter()
            .map(|ends| ends.map(to_screen))
            .collect::<Vec<_>>()
    };

    let vertices = (0..field.heights.len()).map(|sample| {
        (
            to_screen(HeightField::place(sample)),
            surface.colour(canvas, sample),
        )
    });
    let mut marks = vec![Mark::Mesh {
        vertices: vertices.collect(),
        indices: field.triangles(false, false),
    }];
    let mut contours = Vec::new();
    for value in surface.contour_values() {
        let segments = on_screen(field.contour(surface.z.fraction_of(value) as f32));
        contours.push((
            surface.z.tick_text(value, canvas.lang),
            middle_stretch(&segments),
        ));
        marks.push(Mark::Segments(segments, CONTOUR));
    }
    marks.push(Mark::Segments(
        on_screen(surface.unit_outline().collect()),
        Pen::solid(2.0, palette.text),
    ));
    if let Some((height, colour)) = surface.level_height() {
        marks.push(Mark::Segments(
            on_screen(field.contour(height)),
            Pen::solid(2.5, colour),
        ));
    }

    let mut spots = Vec::new();
    for pin in surface.pins_in_view() {
        let at = to_screen(surface.unit(pin.at));
        marks.push(Mark::Dot {
            at,
            radius: pin.radius(),
            glyph: pin.glyph,
            fill: pin.colour,
            rim: palette.paper,
        });
        spots.push(Spot {
            name: &pin.label,
            colour: pin.colour,
            at,
            radius: pin.radius() + 1.0,
        });
    }
    let tracks: Vec<Track> = contours
        .iter()
        .map(|(name, piece)| Track {
            name,
            colour: palette.text,
            pieces: vec![piece.clone()],
            beyond: None,
        })
        .collect();
    marks.extend(labels::place(canvas, map, &spots, &tracks));
    scales(surface, canvas, stage, map, &mut marks);

    let pointed = pointer
        .filter(|pointer| map.contains(*pointer))
        .map(|pointer| (pointer - map.min) / map.size());
    (marks, pointed.map(|share| pos2(share.x, 1.0 - share.y)))
}

/// A connected run of a contour, from its middle on, to write its value along.
fn middle_stretch(segments: &[[Pos2; 2]]) -> Vec<Pos2> {
    let mut run = segments
        .get(segments.len() / 2)
        .map_or(Vec::new(), |ends| ends.to_vec());
    for _ in 0..2 {
        for _ in 0..12 {
            let [.., before, last] = run[..] else { break };
            let mut ends = segments
                .iter()
                .flat_map(|&[one, other]| [(one, other), (other, one)]);
            let onward = ends.find(|(from, to)| {
                from.distance(last) < 0.01 && to.distance(before) > 0.01 && from != to
            });
            run.extend(onward.map(|(_, to)| to));
        }
        run.reverse();
    }
    run
}

fn scales(surface: &Surface, canvas: Canvas, stage: Rect, map: Rect, marks: &mut Vec<Mark>) {
    let (lang, weak) = (canvas.lang, canvas.palette.weak);
    let border = vec![
        map.left_top(),
        map.right_top(),
        map.right_bottom(),
        map.left_bottom(),
        map.left_top(),
    ];
    marks.push(Mark::Line(border, Pen::solid(1.0, canvas.palette.border)));
    let edges = [
        (&surface.x, map.right_bottom(), vec2(0.0, 1.0), 64.0),
        (&surface.y, map.left_top(), vec2(-1.0, 0.0), 36.0),
    ];
    for (axis, end, outward, spacing) in edges {
        for tick in axis.ticks(map.left_bottom().distance(end) / spacing) {
            let foot = map.left_bottom().lerp(end, axis.fraction_of(tick) as f32);
            let (text, _) = canvas.text_beyond(
                &axis.tick_text(tick, lang),
                Font::TICK,
                foot + outward * 6.0,
                outward,
            );
            marks.push(Mark::Line(
                vec![foot, foot + outward * 4.0],
                Pen::solid(1.0, weak),
            ));
            marks.push(Mark::Text(Text {
                colour: weak,
                ..text
            }));
        }
    }
    let title = |axis: &crate::figure::Axis, at| {
        canvas
            .text(
                &lang.titled(&axis.name, &axis.unit),
                Font::LABEL,
                Align2::CENTER_CENTER,
                at,
            )
            .0
    };
    marks.push(Mark::Text(title(
        &surface.x,
        pos2(map.center().x, stage.bottom() - 10.0),
    )));
    let upright = title(&surface.y, pos2(stage.left() + 10.0, map.center().y));
    marks.push(Mark::Text(Text {
        angle: -std::f32::consts::FRAC_PI_2,
        ..upright
    }));
}
