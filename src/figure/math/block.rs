//! Boxes of typeset mathematics, and the ways of joining them. Lengths are in points.

use ecolor::Color32;
use emath::{Align2, Pos2, Vec2, pos2, vec2};

use crate::figure::{Canvas, Face, Font, Mark, Pen};

/// A block is a box of marks. Its origin is at its left edge, on the *axis*: the line where a minus
/// sign or a fraction bar would be.
#[derive(Clone, Default)]
pub struct Block {
    pub width: f32,
    /// How far the block reaches above the axis.
    pub above: f32,
    /// How far the block reaches below the axis.
    pub below: f32,
    pub marks: Vec<Mark>,
}

impl Block {
    /// Makes a block of text that is centred on the axis.
    pub fn text(canvas: Canvas, text: &str, face: Face, size: f32) -> Self {
        /// Half of a line's height, as a fraction of the font's size.
        const HALF_HEIGHT: f32 = 0.58;

        let font = Font { face, size };
        let (text, bounds) = canvas.text(text, font, Align2::LEFT_CENTER, Pos2::ZERO);
        Self {
            width: bounds.width(),
            above: HALF_HEIGHT * size,
            below: HALF_HEIGHT * size,
            marks: vec![Mark::Text(text)],
        }
    }

    /// Makes an empty block of some width.
    pub fn gap(width: f32) -> Self {
        Self {
            width,
            ..Self::default()
        }
    }

    /// Makes a block of one line, which adds no height to the row that it joins.
    fn line(width: f32, points: Vec<Pos2>, pen: Pen) -> Self {
        Self {
            width,
            marks: vec![Mark::Line(points, pen)],
            ..Self::default()
        }
    }

    /// Joins blocks from left to right on one axis.
    pub fn row(blocks: impl IntoIterator<Item = Self>) -> Self {
        let mut row = Self::default();
        for block in blocks {
            row.add(block, vec2(row.width, 0.0));
        }
        row
    }

    /// Puts another block's origin at an offset from this one's, and grows to hold it.
    pub fn add(&mut self, mut other: Self, offset: Vec2) {
        for mark in &mut other.marks {
            mark.shift(offset);
        }
        self.marks.append(&mut other.marks);
        self.width = self.width.max(offset.x + other.width);
        self.above = self.above.max(other.above - offset.y);
        self.below = self.below.max(other.below + offset.y);
    }

    /// Adds an exponent near the top right corner.
    pub fn with_exponent(mut self, exponent: Self) -> Self {
        // The exponent stays above the axis, as long as its own axis stays within the base's height.
        let rise = (self.above - 0.25 * exponent.above)
            .max(exponent.below)
            .min(self.above);
        self.add(exponent, vec2(self.width + 1.0, -rise));
        self
    }

    /// Stacks a fraction, with its bar on the axis.
    pub fn fraction(numerator: Self, denominator: Self, colour: Color32) -> Self {
        /// The gap between the bar and each part.
        const GAP: f32 = 1.5;

        let width = numerator.width.max(denominator.width) + 8.0;
        let bar = vec![pos2(2.0, 0.0), pos2(width - 2.0, 0.0)];
        let numerator_offset = vec2((width - numerator.width) / 2.0, -numerator.below - GAP);
        let denominator_offset = vec2((width - denominator.width) / 2.0, denominator.above + GAP);

        let mut fraction = Self::line(width, bar, Pen::solid(1.0, colour));
        fraction.add(numerator, numerator_offset);
        fraction.add(denominator, denominator_offset);
        fraction
    }

    /// Adds round brackets. They are drawn as arcs, so that they grow with what they hold.
    pub fn bracketed(self, colour: Color32) -> Self {
        const STEPS: u8 = 10;
        /// The gap on each side of a bracket.
        const MARGIN: f32 = 1.5;

        let top = 1.0 - self.above;
        let bottom = self.below - 1.0;
        let bulge = ((bottom - top) * 0.16).min(5.0);

        // Each bracket is a parabola, which bulges most at half of its height.
        let mut opening = Vec::new();
        let mut closing = Vec::new();
        for step in 0..=STEPS {
            let fraction = f32::from(step) / f32::from(STEPS);
            let outward = bulge * 4.0 * fraction * (1.0 - fraction);
            let y = top + fraction * (bottom - top);
            opening.push(pos2(MARGIN + (bulge - outward), y));
            closing.push(pos2(MARGIN + outward, y));
        }

        let width = bulge + 2.0 * MARGIN;
        let pen = Pen::solid(1.1, colour);
        Self::row([
            Self::line(width, opening, pen),
            self,
            Self::line(width, closing, pen),
        ])
    }

    /// Puts the block under a square root sign.
    pub fn under_root(self, colour: Color32) -> Self {
        /// The width of the sign to the left of what it holds.
        const SIGN_WIDTH: f32 = 11.0;

        let top = -self.above - 0.5;
        let bottom = self.below - 1.0;
        let right = self.width + (SIGN_WIDTH + 1.0);
        let sign = vec![
            pos2(1.0, bottom - 7.0),
            pos2(3.0, bottom - 8.0),
            pos2(6.0, bottom),
            pos2(10.0, top),
            pos2(right, top),
        ];

        let mut root = Self::line(right + 1.0, sign, Pen::solid(1.0, colour));
        root.above = 2.0 - top;
        root.add(self, vec2(SIGN_WIDTH, 0.0));
        root
    }
}
