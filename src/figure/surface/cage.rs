//! The box around a solid surface: its far walls, and scales on whichever edges face the viewer.

use emath::{Pos2, Rect, Vec2, pos2, vec2};

use super::Surface;
use super::camera::Camera;
use crate::figure::{Axis, Canvas, Font, Mark, Pen, Text};

/// The x and y of the two walls that stand behind the surface.
fn far_corner(camera: &Camera) -> Pos2 {
    pos2(
        f32::from(camera.away.x > 0.0),
        f32::from(camera.away.y > 0.0),
    )
}

fn fractions(axis: &Axis, most: f32) -> impl Iterator<Item = f32> {
    axis.ticks(most)
        .into_iter()
        .map(|tick| axis.fraction_of(tick) as f32)
}

pub fn walls(surface: &Surface, canvas: Canvas, camera: &Camera) -> Vec<Mark> {
    let far = far_corner(camera);
    let at = |x, y, height| camera.project(pos2(x, y), height);
    let across_x = |x| {
        vec![
            at(x, 1.0 - far.y, 0.0),
            at(x, far.y, 0.0),
            at(x, far.y, 1.0),
        ]
    };
    let across_y = |y| {
        vec![
            at(1.0 - far.x, y, 0.0),
            at(far.x, y, 0.0),
            at(far.x, y, 1.0),
        ]
    };
    let around = |height| {
        vec![
            at(1.0 - far.x, far.y, height),
            at(far.x, far.y, height),
            at(far.x, 1.0 - far.y, height),
        ]
    };

    let palette = canvas.palette;
    let floor = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(|(x, y)| at(x, y, 0.0));
    let mut marks = vec![Mark::Fill(floor.to_vec(), palette.panel)];
    let grid = (fractions(&surface.x, 6.0).map(across_x))
        .chain(fractions(&surface.y, 6.0).map(across_y))
        .chain(fractions(&surface.z, 6.0).map(around));
    marks.extend(grid.map(|line| Mark::Line(line, Pen::solid(1.0, palette.grid))));
    let edges = [0.0, 1.0]
        .into_iter()
        .flat_map(|end| [across_x(end), across_y(end), around(end)]);
    marks.extend(edges.map(|line| Mark::Line(line, Pen::solid(1.0, palette.border))));
    marks.extend(
        surface
            .level_height()
            .map(|(height, colour)| Mark::Line(around(height), Pen::dashed(1.5, colour))),
    );
    marks
}

/// An edge of the box that carries a scale.
struct Edge<'a> {
    axis: &'a Axis,
    ends: [Pos2; 2],
    outward: Vec2,
}

/// Text is always level, and ticks thin out as an edge foreshortens, so the scales read at any angle.
pub fn scales(surface: &Surface, canvas: Canvas, camera: &Camera, stage: Rect) -> Vec<Mark> {
    let far = far_corner(camera);
    let near = pos2(1.0 - far.x, 1.0 - far.y);
    let centre = camera.project(pos2(0.5, 0.5), 0.0);
    let on_floor = |axis, ends: [Pos2; 2]| {
        let ends = ends.map(|end| camera.project(end, 0.0));
        let normal = (ends[1] - ends[0]).normalized().rot90();
        Edge {
            axis,
            ends,
            outward: normal * normal.dot(ends[0] - centre).signum(),
        }
    };
    let sides = [pos2(near.x, far.y), pos2(far.x, near.y)];
    let left = if camera.project(sides[0], 0.0).x < camera.project(sides[1], 0.0).x {
        sides[0]
    } else {
        sides[1]
    };
    let edges = [
        on_floor(&surface.x, [pos2(0.0, near.y), pos2(1.0, near.y)]),
        on_floor(&surface.y, [pos2(near.x, 0.0), pos2(near.x, 1.0)]),
        Edge {
            axis: &surface.z,
            ends: [0.0, 1.0].map(|height| camera.project(left, height)),
            outward: -Vec2::X,
        },
    ];

    let (mut marks, mut taken) = (Vec::new(), Vec::<Rect>::new());
    let is_free = |room: Rect, taken: &[Rect]| {
        !taken
            .iter()
            .any(|other| other.expand2(vec2(3.0, 0.0)).intersects(room))
    };
    for Edge {
        axis,
        ends,
        outward,
    } in &edges
    {
        let run = ends[1] - ends[0];
        for tick in axis.ticks((run.abs() / vec2(34.0, 16.0)).max_elem().min(7.0)) {
            let foot = ends[0] + run * axis.fraction_of(tick) as f32;
            let (text, room) = canvas.text_beyond(
                &axis.tick_text(tick, canvas.lang),
                Font::TICK,
                foot + *outward * 6.0,
                *outward,
            );
            if stage.contains_rect(room) && is_free(room, &taken) {
                taken.push(room);
                marks.push(Mark::Line(
                    vec![foot, foot + *outward * 4.0],
                    Pen::solid(1.0, canvas.palette.weak),
                ));
                marks.push(Mark::Text(Text {
                    colour: canvas.palette.weak,
                    ..text
                }));
            }
        }
    }
    // The colour bar names the vertical axis.
    for Edge {
        axis,
        ends,
        outward,
    } in &edges[..2]
    {
        let title = canvas.lang.titled(&axis.name, &axis.unit);
        let mut offers = [0.5, 0.25, 0.75, 0.0, 1.0, -0.3, 1.3]
            .into_iter()
            .flat_map(|share| {
                (7..20).map(move |step| ends[0].lerp(ends[1], share) + *outward * 4.0 * step as f32)
            });
        marks.extend(offers.find_map(|at| {
            let (text, room) = canvas.text_beyond(&title, Font::LABEL, at, *outward);
            let inward =
                (stage.min - room.min).max(Vec2::ZERO) + (stage.max - room.max).min(Vec2::ZERO);
            is_free(room.translate(inward).expand2(vec2(6.0, 2.0)), &taken).then(|| {
                taken.push(room.translate(inward));
                Mark::Text(Text {
                    centre: text.centre + inward,
                    plate: Some(canvas.palette.paper.gamma_multiply(0.8)),
                    ..text
                })
            })
        }));
    }
    marks
}
