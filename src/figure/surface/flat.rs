//! Draws the surface as a contour map.

use emath::{Pos2, Rect, Vec2, pos2, vec2};

use super::tick::Tick;
use super::{CONTOUR_PEN, Drawing, LEVEL_WIDTH, OUTLINE_WIDTH, Surface};
use crate::figure::labels::{self, PlacedLine, PlacedPoint};
use crate::figure::{Axis, Canvas, Mark, Pen};

/// Ticks are at least this many points apart, along x and along y.
const TICK_SPACING: Vec2 = vec2(64.0, 36.0);
/// The middle of an axis's title is this many points from the edge of the area.
const TITLE_INSET: f32 = 10.0;

/// Draws the map with its scales within `area`.
pub fn draw(surface: &Surface, canvas: Canvas, area: Rect, pointer: Option<Pos2>) -> Drawing {
    // The margins hold the ticks and the titles of the axes.
    let rect = Rect::from_min_max(area.min + vec2(62.0, 10.0), area.max - vec2(12.0, 42.0));
    if !rect.is_positive() {
        return Drawing::default();
    }
    let map = Map {
        surface,
        canvas,
        rect,
    };

    let mut marks = vec![map.mesh()];
    let contour_labels = map.draw_contours(&mut marks);
    map.draw_outline_and_level(&mut marks);
    let pins = map.draw_pins(&mut marks);

    let mut contours = Vec::new();
    for label in &contour_labels {
        contours.push(PlacedLine {
            label: &label.text,
            colour: canvas.palette.text,
            pieces: vec![label.path.clone()],
            arrow: None,
        });
    }
    marks.extend(labels::place(canvas, rect, &pins, &contours));
    map.draw_scales(area, &mut marks);

    let pointed = match pointer {
        Some(pointer) if rect.contains(pointer) => Some(surface.to_inputs(map.to_floor(pointer))),
        _ => None,
    };
    Drawing { marks, pointed }
}

/// A surface seen from above, in a rectangle of the screen.
struct Map<'a> {
    surface: &'a Surface,
    canvas: Canvas<'a>,
    rect: Rect,
}

/// The value of a contour, and a stretch of the contour to write it along.
struct ContourLabel {
    text: String,
    path: Vec<Pos2>,
}

impl Map<'_> {
    fn to_screen(&self, floor: Pos2) -> Pos2 {
        self.rect.lerp_inside(vec2(floor.x, 1.0 - floor.y))
    }

    fn to_floor(&self, screen: Pos2) -> Pos2 {
        let fraction = (screen - self.rect.min) / self.rect.size();
        pos2(fraction.x, 1.0 - fraction.y)
    }

    fn segments_on_screen(&self, segments: impl IntoIterator<Item = [Pos2; 2]>) -> Vec<[Pos2; 2]> {
        segments
            .into_iter()
            .map(|ends| ends.map(|end| self.to_screen(end)))
            .collect()
    }

    fn mesh(&self) -> Mark {
        let field = &self.surface.field;
        let vertices = (0..field.heights.len()).map(|sample| {
            let position = self.to_screen(field.position(sample));
            (position, self.surface.sample_colour(self.canvas, sample))
        });
        Mark::Mesh {
            vertices: vertices.collect(),
            indices: field.triangles(Pos2::ZERO),
        }
    }

    /// Draws the contours, and returns their labels for placing later.
    fn draw_contours(&self, marks: &mut Vec<Mark>) -> Vec<ContourLabel> {
        let surface = self.surface;
        let mut labels = Vec::new();
        for value in surface.contour_values() {
            let segments = self.segments_on_screen(surface.field.contour(surface.to_height(value)));
            labels.push(ContourLabel {
                text: surface.z.tick_text(value, self.canvas.lang),
                path: middle_stretch(&segments),
            });
            marks.push(Mark::Segments(segments, CONTOUR_PEN));
        }
        labels
    }

    fn draw_outline_and_level(&self, marks: &mut Vec<Mark>) {
        let outline = self.segments_on_screen(self.surface.outline_on_floor());
        marks.push(Mark::Segments(
            outline,
            Pen::solid(OUTLINE_WIDTH, self.canvas.palette.text),
        ));

        if let Some(level) = self.surface.level_in_view() {
            let contour = self.segments_on_screen(self.surface.field.contour(level.height));
            marks.push(Mark::Segments(
                contour,
                Pen::solid(LEVEL_WIDTH, level.colour),
            ));
        }
    }

    /// Draws the pins, and returns where they lie.
    fn draw_pins(&self, marks: &mut Vec<Mark>) -> Vec<PlacedPoint<'_>> {
        let mut placed = Vec::new();
        for pin in self.surface.pins_in_view() {
            let at = self.to_screen(self.surface.to_floor(pin.at));
            marks.push(pin.dot(at, pin.colour, self.canvas.palette.paper));
            placed.push(pin.placed(at));
        }
        placed
    }

    fn draw_scales(&self, area: Rect, marks: &mut Vec<Mark>) {
        let Self {
            surface,
            canvas,
            rect,
        } = *self;

        marks.push(Mark::outline(rect, Pen::solid(1.0, canvas.palette.border)));
        self.draw_ticks(
            &surface.x,
            rect.right_bottom(),
            Vec2::DOWN,
            TICK_SPACING.x,
            marks,
        );
        self.draw_ticks(
            &surface.y,
            rect.left_top(),
            Vec2::LEFT,
            TICK_SPACING.y,
            marks,
        );

        let below = pos2(rect.center().x, area.bottom() - TITLE_INSET);
        let beside = pos2(area.left() + TITLE_INSET, rect.center().y);
        marks.push(Mark::Text(canvas.axis_title(&surface.x, below)));
        marks.push(Mark::Text(
            canvas.axis_title(&surface.y, beside).reading_upward(),
        ));
    }

    /// Draws ticks along the edge that runs from the bottom left corner to `high_end`.
    fn draw_ticks(
        &self,
        axis: &Axis,
        high_end: Pos2,
        outward: Vec2,
        spacing: f32,
        marks: &mut Vec<Mark>,
    ) {
        let low_end = self.rect.left_bottom();
        for value in axis.ticks(low_end.distance(high_end) / spacing) {
            let foot = low_end.lerp(high_end, axis.fraction_of(value) as f32);
            let tick = Tick::new(self.canvas, axis, value, foot, outward);
            tick.draw(self.canvas.palette.weak, marks);
        }
    }
}

/// Joins a contour's middle segment with its neighbours on both sides into one line.
fn middle_stretch(segments: &[[Pos2; 2]]) -> Vec<Pos2> {
    const MAX_SEGMENTS_EACH_WAY: usize = 12;

    let Some(middle) = segments.get(segments.len() / 2) else {
        return Vec::new();
    };
    let mut path = middle.to_vec();
    for _end in 0..2 {
        for _ in 0..MAX_SEGMENTS_EACH_WAY {
            match next_point(&path, segments) {
                Some(point) => path.push(point),
                None => break,
            }
        }
        path.reverse();
    }
    path
}

/// Finds the segment that continues a path without turning back, and returns its far end.
fn next_point(path: &[Pos2], segments: &[[Pos2; 2]]) -> Option<Pos2> {
    /// Ends that are nearer than this many points are the same point.
    const SAME_POINT: f32 = 0.01;

    let [previous, last] = *path.last_chunk()?;
    for &[one, other] in segments {
        for (from, to) in [(one, other), (other, one)] {
            if from.distance(last) < SAME_POINT && to.distance(previous) > SAME_POINT && from != to
            {
                return Some(to);
            }
        }
    }
    None
}
