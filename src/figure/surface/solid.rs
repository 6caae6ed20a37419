//! The surface in three dimensions.

use ecolor::Color32;
use emath::{Pos2, Rect, Vec2, vec2};

use super::camera::{Camera, HEIGHT, View};
use super::field::HeightField;
use super::{Surface, cage};
use crate::figure::labels::{self, Spot};
use crate::figure::{Canvas, Glyph, Mark, Pen};

pub const CONTOUR: Pen = Pen::solid(0.8, Color32::from_black_alpha(90));

pub fn draw(
    surface: &Surface,
    canvas: Canvas,
    stage: Rect,
    view: View,
    pointer: Option<Pos2>,
) -> (Vec<Mark>, Option<Pos2>) {
    // The margins hold the ticks and the names of the axes.
    let camera = Camera::new(
        view,
        Rect::from_min_max(stage.min + vec2(52.0, 10.0), stage.max - vec2(36.0, 30.0)),
    );
    let (field, palette) = (&surface.field, canvas.palette);
    let mut marks = cage::walls(surface, canvas, &camera);
    marks.push(mesh(surface, canvas, &camera));

    let draped = |segments: Vec<[Pos2; 2]>, pen| {
        let seen = segments.into_iter().filter_map(|ends| {
            let heights = ends.map(|end| field.at(end));
            let shows = heights.iter().all(|height| height.is_finite())
                && camera.sees(field, ends[0], heights[0]);
            shows.then(|| [0, 1].map(|end| camera.project(ends[end], heights[end])))
        });
        Mark::Segments(seen.collect(), pen)
    };
    let contours = surface
        .contour_values()
        .into_iter()
        .flat_map(|value| field.contour(surface.z.fraction_of(value) as f32));
    marks.push(draped(contours.collect(), CONTOUR));
    // A mesh has hard edges, and a line along them hides the steps.
    let rim = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0), (0.0, 0.0)].map(Pos2::from);
    let rim = rim
        .windows(2)
        .flat_map(|ends| short_pieces([ends[0], ends[1]]));
    marks.push(draped(
        rim.collect(),
        Pen::solid(1.2, palette.weak.lerp_to_gamma(palette.paper, 0.3)),
    ));
    marks.push(draped(
        surface.unit_outline().flat_map(short_pieces).collect(),
        Pen::solid(2.0, palette.text),
    ));
    if let Some((height, colour)) = surface.level_height() {
        marks.push(draped(field.contour(height), Pen::solid(2.5, colour)));
    }

    let mut spots = Vec::new();
    for pin in surface.pins_in_view() {
        let (floor, height) = (surface.unit(pin.at), surface.z.fraction_of(pin.z) as f32);
        let (at, on_surface) = (camera.project(floor, height), field.at(floor));
        if !at.is_finite() {
            continue;
        }
        if on_surface.is_finite() {
            marks.push(Mark::Line(
                vec![at, camera.project(floor, on_surface)],
                Pen::solid(1.0, pin.colour),
            ));
        }
        let behind = !camera.sees(field, floor, height);
        let (fill, rim) = if behind {
            (Color32::TRANSPARENT, pin.colour)
        } else {
            (pin.colour, palette.paper)
        };
        marks.push(Mark::Dot {
            at,
            radius: pin.radius(),
            glyph: pin.glyph,
            fill,
            rim,
        });
        spots.push(Spot {
            name: &pin.label,
            colour: pin.colour,
            at,
            radius: pin.radius() + 1.0,
        });
    }
    marks.extend(labels::place(canvas, stage, &spots, &[]));
    marks.extend(cage::scales(surface, canvas, &camera, stage));

    let pointed = pointer.and_then(|pointer| camera.pick(field, pointer));
    if let Some(at) = pointer.filter(|_| pointed.is_some()) {
        marks.push(Mark::Dot {
            at,
            radius: 3.0,
            glyph: Glyph::Circle,
            fill: palette.paper,
            rim: palette.text,
        });
    }
    (marks, pointed)
}

/// Cells go from the far corner to the near one, which for a field of heights is all the sorting there is to do.
fn mesh(surface: &Surface, canvas: Canvas, camera: &Camera) -> Mark {
    let field = &surface.field;
    // The lamp is above the viewer's left shoulder, and turns with the viewer.
    let (lamp, lamp_height): (Vec2, f32) = (-0.45 * camera.right - 0.4 * camera.away, 0.8);
    let vertices = field.heights.iter().enumerate().map(|(sample, height)| {
        let slope = Vec2::from(field.slope(sample)) * HEIGHT;
        let light = 0.72
            + 0.32 * ((lamp_height - slope.dot(lamp)) / (1.0 + slope.length_sq()).sqrt()).max(0.0);
        let [r, g, b, _] = surface
            .colour(canvas, sample)
            .to_array()
            .map(|channel| (f32::from(channel) * light) as u8);
        (
            camera.project(HeightField::place(sample), height.max(0.0)),
            Color32::from_rgb(r, g, b),
        )
    });
    Mark::Mesh {
        vertices: vertices.collect(),
        indices: field.triangles(camera.away.x > 0.0, camera.away.y > 0.0),
    }
}

/// Short enough to follow the surface.
fn short_pieces([from, to]: [Pos2; 2]) -> impl Iterator<Item = [Pos2; 2]> {
    let count = (from.distance(to) * 48.0).ceil().max(1.0);
    (0..count as usize)
        .map(move |piece| [0.0, 1.0].map(|end| from.lerp(to, (piece as f32 + end) / count)))
}
