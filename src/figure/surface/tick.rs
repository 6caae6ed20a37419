//! A tick on the edge of the box or of the contour map.

use ecolor::Color32;
use emath::{Pos2, Rect, Vec2};

use crate::figure::{Axis, Canvas, Font, Mark, Pen, Text};

/// A tick is a short line, and a value beyond it.
pub struct Tick {
    line: [Pos2; 2],
    label: Text,
    pub label_bounds: Rect,
}

impl Tick {
    /// Lays out a tick that starts at `foot` and points along the unit vector `outward`.
    pub fn new(canvas: Canvas, axis: &Axis, value: f64, foot: Pos2, outward: Vec2) -> Self {
        const LENGTH: f32 = 4.0;
        const LABEL_DISTANCE: f32 = 6.0;

        let text = axis.tick_text(value, canvas.lang);
        let label_start = foot + outward * LABEL_DISTANCE;
        let (label, label_bounds) = canvas.text_beyond(&text, Font::TICK, label_start, outward);
        Self {
            line: [foot, foot + outward * LENGTH],
            label,
            label_bounds,
        }
    }

    pub fn draw(self, colour: Color32, marks: &mut Vec<Mark>) {
        marks.push(Mark::Line(self.line.to_vec(), Pen::solid(1.0, colour)));
        marks.push(Mark::Text(self.label.with_colour(colour)));
    }
}
