//! The box around a solid surface: its far walls, and scales on whichever edges face the viewer.

use emath::{Pos2, Rect, Vec2, pos2, vec2};

use super::Surface;
use super::camera::{Camera, FLOOR_CENTRE};
use super::field::FLOOR_CORNERS;
use super::tick::Tick;
use crate::figure::{Axis, Canvas, Font, Mark, Pen, Text};

/// Draws the floor and the two walls that stand behind the surface, with their grid.
pub fn walls(surface: &Surface, canvas: Canvas, camera: &Camera) -> Vec<Mark> {
    let palette = canvas.palette;
    let far = camera.far_corner();
    let near = camera.near_corner();

    // A line of equal x or y crosses the floor and climbs a wall. One of equal height runs along
    // both walls.
    let at = |x, y, height| camera.project(pos2(x, y), height);
    let line_at_x = |x| vec![at(x, near.y, 0.0), at(x, far.y, 0.0), at(x, far.y, 1.0)];
    let line_at_y = |y| vec![at(near.x, y, 0.0), at(far.x, y, 0.0), at(far.x, y, 1.0)];
    let line_at_height = |height| {
        vec![
            at(near.x, far.y, height),
            at(far.x, far.y, height),
            at(far.x, near.y, height),
        ]
    };

    let floor = FLOOR_CORNERS.map(|corner| camera.project(corner, 0.0));
    let mut marks = vec![Mark::Fill(floor.to_vec(), palette.panel)];

    let grid_pen = Pen::solid(1.0, palette.grid);
    for x in grid_fractions(&surface.x) {
        marks.push(Mark::Line(line_at_x(x), grid_pen));
    }
    for y in grid_fractions(&surface.y) {
        marks.push(Mark::Line(line_at_y(y), grid_pen));
    }
    for height in grid_fractions(&surface.z) {
        marks.push(Mark::Line(line_at_height(height), grid_pen));
    }

    let edge_pen = Pen::solid(1.0, palette.border);
    for end in [0.0, 1.0] {
        marks.push(Mark::Line(line_at_x(end), edge_pen));
        marks.push(Mark::Line(line_at_y(end), edge_pen));
        marks.push(Mark::Line(line_at_height(end), edge_pen));
    }

    if let Some(level) = surface.level_in_view() {
        marks.push(Mark::Line(
            line_at_height(level.height),
            Pen::dashed(1.5, level.colour),
        ));
    }
    marks
}

/// Returns how far along an axis each of its grid lines lies.
fn grid_fractions(axis: &Axis) -> impl Iterator<Item = f32> {
    const MAX_LINES: f32 = 6.0;

    axis.ticks(MAX_LINES)
        .into_iter()
        .map(|tick| axis.fraction_of(tick) as f32)
}

/// Draws the ticks and titles of the axes within `area`. Text is always level, and ticks thin out
/// as an edge foreshortens, so the scales read at any angle.
pub fn scales(surface: &Surface, canvas: Canvas, camera: &Camera, area: Rect) -> Vec<Mark> {
    let near = camera.near_corner();
    let x_edge = Edge::on_floor(&surface.x, camera, pos2(0.0, near.y), pos2(1.0, near.y));
    let y_edge = Edge::on_floor(&surface.y, camera, pos2(near.x, 0.0), pos2(near.x, 1.0));
    let z_edge = Edge::leftmost_upright(&surface.z, camera);

    let mut scales = Scales {
        canvas,
        area,
        taken: Vec::new(),
        marks: Vec::new(),
    };
    scales.draw_ticks(&x_edge);
    scales.draw_ticks(&y_edge);
    scales.draw_ticks(&z_edge);
    // The vertical axis needs no title, because the colour bar has it.
    scales.draw_title(&x_edge);
    scales.draw_title(&y_edge);
    scales.marks
}

/// An edge of the box that carries a scale, as it lies on the screen.
struct Edge<'a> {
    axis: &'a Axis,
    low_end: Pos2,
    high_end: Pos2,
    /// The unit vector from the edge away from the box.
    outward: Vec2,
}

impl<'a> Edge<'a> {
    fn on_floor(axis: &'a Axis, camera: &Camera, low_corner: Pos2, high_corner: Pos2) -> Self {
        let low_end = camera.project(low_corner, 0.0);
        let high_end = camera.project(high_corner, 0.0);
        let centre = camera.project(FLOOR_CENTRE, 0.0);
        let normal = (high_end - low_end).normalized().rot90();
        let outward = normal * normal.dot(low_end - centre).signum();
        Self {
            axis,
            low_end,
            high_end,
            outward,
        }
    }

    fn leftmost_upright(axis: &'a Axis, camera: &Camera) -> Self {
        let far = camera.far_corner();
        let near = camera.near_corner();
        let one_side = pos2(near.x, far.y);
        let other_side = pos2(far.x, near.y);
        let corner = if camera.project(one_side, 0.0).x < camera.project(other_side, 0.0).x {
            one_side
        } else {
            other_side
        };
        Self {
            axis,
            low_end: camera.project(corner, 0.0),
            high_end: camera.project(corner, 1.0),
            outward: -Vec2::X,
        }
    }
}

/// The scales that are drawn so far.
struct Scales<'a> {
    canvas: Canvas<'a>,
    area: Rect,
    /// The rectangles that text already covers.
    taken: Vec<Rect>,
    marks: Vec<Mark>,
}

impl Scales<'_> {
    fn is_free(&self, bounds: Rect) -> bool {
        const MARGIN: Vec2 = vec2(3.0, 0.0);

        !self
            .taken
            .iter()
            .any(|taken| taken.expand2(MARGIN).intersects(bounds))
    }

    /// Draws those of an edge's ticks that have room for their labels.
    fn draw_ticks(&mut self, edge: &Edge) {
        /// Ticks are at least this many points apart, either across the screen or up it.
        const SPACING: Vec2 = vec2(34.0, 16.0);
        const MAX_TICKS: f32 = 7.0;

        let run = edge.high_end - edge.low_end;
        let max_count = (run.abs() / SPACING).max_elem().min(MAX_TICKS);
        for value in edge.axis.ticks(max_count) {
            let foot = edge.low_end + run * edge.axis.fraction_of(value) as f32;
            let tick = Tick::new(self.canvas, edge.axis, value, foot, edge.outward);
            if self.area.contains_rect(tick.label_bounds) && self.is_free(tick.label_bounds) {
                self.taken.push(tick.label_bounds);
                tick.draw(self.canvas.palette.weak, &mut self.marks);
            }
        }
    }

    /// Draws an edge's title at the first free place: beside the middle of the edge if it can be,
    /// and as near to the edge as it can be.
    fn draw_title(&mut self, edge: &Edge) {
        const FRACTIONS_ALONG: [f32; 7] = [0.5, 0.25, 0.75, 0.0, 1.0, -0.3, 1.3];
        /// The title is tried at steps of this many points, from 28 to 76 points off the edge.
        const STEP: f32 = 4.0;
        const MARGIN: Vec2 = vec2(6.0, 2.0);

        let title = self.canvas.lang.titled(&edge.axis.name, &edge.axis.unit);
        for fraction in FRACTIONS_ALONG {
            let foot = edge.low_end.lerp(edge.high_end, fraction);
            for step in 7..20 {
                let at = foot + edge.outward * STEP * step as f32;
                let (text, bounds) = self
                    .canvas
                    .text_beyond(&title, Font::LABEL, at, edge.outward);
                let shift = shift_into(self.area, bounds);
                let bounds = bounds.translate(shift);
                if self.is_free(bounds.expand2(MARGIN)) {
                    self.taken.push(bounds);
                    self.marks.push(Mark::Text(Text {
                        centre: text.centre + shift,
                        plate: Some(self.canvas.palette.paper.gamma_multiply(0.8)),
                        ..text
                    }));
                    return;
                }
            }
        }
    }
}

/// Returns the least shift that brings `bounds` inside `area`.
fn shift_into(area: Rect, bounds: Rect) -> Vec2 {
    (area.min - bounds.min).max(Vec2::ZERO) + (area.max - bounds.max).min(Vec2::ZERO)
}
