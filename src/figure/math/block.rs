//! Boxes of typeset mathematics, and the ways of joining them.

use ecolor::Color32;
use emath::{Align2, Pos2, Vec2, pos2, vec2};

use crate::figure::{Canvas, Face, Font, Mark, Pen};

/// Its origin is at its left edge, on the line where a minus sign or a fraction bar would be.
#[derive(Clone, Default)]
pub struct Block {
    pub width: f32,
    pub above: f32,
    pub below: f32,
    pub marks: Vec<Mark>,
}

impl Block {
    pub fn text(canvas: Canvas, text: &str, face: Face, size: f32) -> Self {
        let (text, room) = canvas.text(text, Font { face, size }, Align2::LEFT_CENTER, Pos2::ZERO);
        Self {
            width: room.width(),
            above: 0.58 * size,
            below: 0.58 * size,
            marks: vec![Mark::Text(text)],
        }
    }

    pub fn gap(width: f32) -> Self {
        Self {
            width,
            ..Self::default()
        }
    }

    pub fn row(blocks: impl IntoIterator<Item = Self>) -> Self {
        blocks.into_iter().fold(Self::default(), |row, block| {
            let right = row.width;
            row.with(block, vec2(right, 0.0))
        })
    }

    pub fn with(mut self, mut other: Self, offset: Vec2) -> Self {
        other.marks.iter_mut().for_each(|mark| mark.shift(offset));
        self.marks.append(&mut other.marks);
        self.width = self.width.max(offset.x + other.width);
        self.above = self.above.max(other.above - offset.y);
        self.below = self.below.max(other.below + offset.y);
        self
    }

    pub fn raised(self, exponent: Self) -> Self {
        let offset = vec2(
            self.width + 1.0,
            -(self.above - 0.25 * exponent.above)
                .max(exponent.below)
                .min(self.above),
        );
        self.with(exponent, offset)
    }

    pub fn fraction(numerator: Self, denominator: Self, colour: Color32) -> Self {
        let width = numerator.width.max(denominator.width) + 8.0;
        let bar = Mark::Line(
            vec![pos2(2.0, 0.0), pos2(width - 2.0, 0.0)],
            Pen::solid(1.0, colour),
        );
        let up = vec2((width - numerator.width) / 2.0, -numerator.below - 1.5);
        let down = vec2((width - denominator.width) / 2.0, denominator.above + 1.5);
        Self {
            width,
            marks: vec![bar],
            ..Self::default()
        }
        .with(numerator, up)
        .with(denominator, down)
    }

    /// Round brackets drawn as arcs, so that they grow with what they hold.
    pub fn bracketed(self, colour: Color32) -> Self {
        let (top, bottom) = (1.0 - self.above, self.below - 1.0);
        let bulge = ((bottom - top) * 0.16).min(5.0);
        let arc = |opening: bool| {
            let points = (0..=10).map(|step| {
                let share = step as f32 / 10.0;
                let out = bulge * 4.0 * share * (1.0 - share);
                pos2(
                    1.5 + if opening { bulge - out } else { out },
                    top + share * (bottom - top),
                )
            });
            Self {
                width: bulge + 3.0,
                marks: vec![Mark::Line(points.collect(), Pen::solid(1.1, colour))],
                ..Self::default()
            }
        };
        Self::row([arc(true), self, arc(false)])
    }

    pub fn under_root(self, colour: Color32) -> Self {
        let (top, bottom, right) = (-self.above - 0.5, self.below - 1.0, self.width + 12.0);
        let sign = vec![
            pos2(1.0, bottom - 7.0),
            pos2(3.0, bottom - 8.0),
            pos2(6.0, bottom),
            pos2(10.0, top),
            pos2(right, top),
        ];
        let marks = vec![Mark::Line(sign, Pen::solid(1.0, colour))];
        Self {
            width: right + 1.0,
            above: 2.0 - top,
            below: 0.0,
            marks,
        }
        .with(self, vec2(11.0, 0.0))
    }
}
