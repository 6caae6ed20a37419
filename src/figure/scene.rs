//! The few kinds of mark that every figure is made of. Positions are in points, with y downward.

use ecolor::Color32;
use emath::{Align2, Pos2, Rect, Vec2, vec2};

use super::Palette;
use crate::text::Lang;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Face {
    Plain,
    Bold,
    Math,
    MathItalic,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub face: Face,
    pub size: f32,
}

impl Font {
    pub const TICK: Self = Self {
        face: Face::Plain,
        size: 12.0,
    };
    pub const LABEL: Self = Self {
        face: Face::Plain,
        size: 13.0,
    };
    pub const STRONG: Self = Self {
        face: Face::Bold,
        size: 13.0,
    };
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub width: f32,
    pub colour: Color32,
    pub dashed: bool,
}

impl Pen {
    pub const fn solid(width: f32, colour: Color32) -> Self {
        Self {
            width,
            colour,
            dashed: false,
        }
    }

    pub const fn dashed(width: f32, colour: Color32) -> Self {
        Self {
            width,
            colour,
            dashed: true,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Glyph {
    Circle,
    Square,
    Diamond,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub text: String,
    pub centre: Pos2,
    /// Radians, clockwise.
    pub angle: f32,
    pub font: Font,
    pub colour: Color32,
    /// A plate behind the text, to keep it readable over lines.
    pub plate: Option<Color32>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Line(Vec<Pos2>, Pen),
    Segments(Vec<[Pos2; 2]>, Pen),
    /// A convex shape.
    Fill(Vec<Pos2>, Color32),
    /// Triangles, painted in order.
    Mesh {
        vertices: Vec<(Pos2, Color32)>,
        indices: Vec<u32>,
    },
    Dot {
        at: Pos2,
        radius: f32,
        glyph: Glyph,
        fill: Color32,
        rim: Color32,
    },
    Text(Text),
}

impl Mark {
    pub fn shift(&mut self, by: Vec2) {
        match self {
            Self::Line(points, _) | Self::Fill(points, _) => {
                points.iter_mut().for_each(|point| *point += by)
            }
            Self::Segments(pairs, _) => pairs.iter_mut().flatten().for_each(|point| *point += by),
            Self::Mesh { vertices, .. } => vertices.iter_mut().for_each(|(point, _)| *point += by),
            Self::Dot { at, .. } | Self::Text(Text { centre: at, .. }) => *at += by,
        }
    }
}

/// What layout must know of where the figure is going.
#[derive(Clone, Copy)]
pub struct Canvas<'a> {
    pub palette: &'a Palette,
    pub lang: Lang,
    pub measure: &'a dyn Fn(&str, Font) -> Vec2,
}

impl Canvas<'_> {
    /// Level text with its `anchor` at a point, and the room that it takes.
    pub fn text(&self, text: &str, font: Font, anchor: Align2, at: Pos2) -> (Text, Rect) {
        let room = anchor.anchor_size(at, (self.measure)(text, font));
        let colour = self.palette.text;
        (
            Text {
                text: text.to_owned(),
                centre: room.center(),
                angle: 0.0,
                font,
                colour,
                plate: None,
            },
            room,
        )
    }

    /// Level text that begins at a point and lies wholly on the side that `outward` points to.
    pub fn text_beyond(&self, text: &str, font: Font, at: Pos2, outward: Vec2) -> (Text, Rect) {
        let half = (self.measure)(text, font) / 2.0;
        let push = vec2(
            half.x * (outward.x * 2.0).clamp(-1.0, 1.0),
            half.y * (outward.y * 2.0).clamp(-1.0, 1.0),
        );
        self.text(text, font, Align2::CENTER_CENTER, at + push)
    }
}
