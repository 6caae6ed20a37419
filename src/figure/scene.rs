//! The few kinds of mark that every figure is made of. Positions are in points, with y downward.

use std::f32::consts::FRAC_PI_2;

use ecolor::Color32;
use emath::{Align2, Pos2, Rect, Vec2, vec2};

use super::{Axis, Palette};
use crate::text::Lang;

/// A face is one of the embedded typefaces.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Face {
    Plain,
    Bold,
    Math,
    MathItalic,
}

/// A font is a typeface at a size in points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub face: Face,
    pub size: f32,
}

impl Font {
    /// Ticks, legends and the labels of lines use this font.
    pub const TICK: Self = Self {
        face: Face::Plain,
        size: 12.0,
    };
    /// The titles of axes use this font.
    pub const LABEL: Self = Self {
        face: Face::Plain,
        size: 13.0,
    };
    /// The labels of points use this font.
    pub const STRONG: Self = Self {
        face: Face::Bold,
        size: 13.0,
    };
}

/// A pen says how a line is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub width: f32,
    pub colour: Color32,
    pub dashed: bool,
}

impl Pen {
    /// The length of a dash, in points.
    pub const DASH: f32 = 6.0;
    /// The gap between dashes, in points.
    pub const DASH_GAP: f32 = 4.0;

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

/// A glyph is the shape that marks a point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Glyph {
    Circle,
    Square,
    Diamond,
}

impl Glyph {
    /// Returns the character that stands for the glyph in a legend.
    pub fn symbol(self) -> char {
        match self {
            Self::Circle => '●',
            Self::Square => '■',
            Self::Diamond => '◆',
        }
    }

    /// Returns the glyph's corners, anticlockwise, or `None` for a circle.
    pub fn corners(self, centre: Pos2, radius: f32) -> Option<[Pos2; 4]> {
        let first = match self {
            Self::Circle => return None,
            Self::Square => Vec2::splat(radius),
            // A diamond looks smaller than a circle of the same radius, so it reaches further.
            Self::Diamond => vec2(1.15 * radius, 0.0),
        };
        let second = first.rot90();
        Some([
            centre + first,
            centre + second,
            centre - first,
            centre - second,
        ])
    }
}

/// A text is one line of writing, placed by its centre.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub text: String,
    pub centre: Pos2,
    /// The angle is in radians, clockwise.
    pub angle: f32,
    pub font: Font,
    pub colour: Color32,
    /// The colour of a plate behind the text, which keeps it readable over lines.
    pub plate: Option<Color32>,
}

impl Text {
    /// A plate reaches this many points beyond each end of its text.
    pub const PLATE_MARGIN: f32 = 2.5;

    pub fn with_colour(self, colour: Color32) -> Self {
        Self { colour, ..self }
    }

    /// Turns the text about its centre, as for the title of a vertical axis.
    pub fn reading_upward(self) -> Self {
        Self {
            angle: -FRAC_PI_2,
            ..self
        }
    }
}

/// A mark is one thing to draw. A figure is a list of marks, drawn in order.
#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    /// A line through the points.
    Line(Vec<Pos2>, Pen),
    /// Separate straight segments, which are never dashed.
    Segments(Vec<[Pos2; 2]>, Pen),
    /// A filled convex polygon.
    Fill(Vec<Pos2>, Color32),
    /// Triangles, three indices to each, painted in order.
    Mesh {
        vertices: Vec<(Pos2, Color32)>,
        indices: Vec<u32>,
    },
    /// A glyph that marks a point.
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
    /// Makes a line around a rectangle.
    pub fn outline(rect: Rect, pen: Pen) -> Self {
        let corners = vec![
            rect.left_top(),
            rect.right_top(),
            rect.right_bottom(),
            rect.left_bottom(),
            rect.left_top(),
        ];
        Self::Line(corners, pen)
    }

    /// Makes a filled rectangle.
    pub fn filled_rect(rect: Rect, colour: Color32) -> Self {
        let corners = vec![
            rect.left_top(),
            rect.right_top(),
            rect.right_bottom(),
            rect.left_bottom(),
        ];
        Self::Fill(corners, colour)
    }

    /// Makes a band of triangles from vertices that alternate between its two edges.
    pub fn triangle_strip(vertices: Vec<(Pos2, Color32)>) -> Self {
        let triangles = vertices.len().saturating_sub(2) as u32;
        let indices = (0..triangles)
            .flat_map(|first| [first, first + 1, first + 2])
            .collect();
        Self::Mesh { vertices, indices }
    }

    pub fn as_text(&self) -> Option<&Text> {
        if let Self::Text(text) = self {
            Some(text)
        } else {
            None
        }
    }

    /// Moves the mark by an offset.
    pub fn shift(&mut self, offset: Vec2) {
        match self {
            Self::Line(points, _) | Self::Fill(points, _) => {
                for point in points {
                    *point += offset;
                }
            }
            Self::Segments(segments, _) => {
                for end in segments.as_flattened_mut() {
                    *end += offset;
                }
            }
            Self::Mesh { vertices, .. } => {
                for (position, _) in vertices {
                    *position += offset;
                }
            }
            Self::Dot { at, .. } => *at += offset,
            Self::Text(text) => text.centre += offset,
        }
    }
}

/// A canvas holds what layout must know about where a figure is going.
#[derive(Clone, Copy)]
pub struct Canvas<'a> {
    pub palette: &'a Palette,
    pub lang: Lang,
    /// Returns the size of a line of text, in points.
    pub measure: &'a dyn Fn(&str, Font) -> Vec2,
}

impl Canvas<'_> {
    /// Returns level text with its `anchor` at a point, and the rectangle that it covers.
    pub fn text(&self, text: &str, font: Font, anchor: Align2, at: Pos2) -> (Text, Rect) {
        let bounds = anchor.anchor_size(at, (self.measure)(text, font));
        let text = Text {
            text: text.to_owned(),
            centre: bounds.center(),
            angle: 0.0,
            font,
            colour: self.palette.text,
            plate: None,
        };
        (text, bounds)
    }

    /// Returns level text that begins at a point and lies wholly on the side that `outward` points
    /// to, and the rectangle that it covers.
    pub fn text_beyond(&self, text: &str, font: Font, at: Pos2, outward: Vec2) -> (Text, Rect) {
        let half_size = (self.measure)(text, font) / 2.0;
        let side = (outward * 2.0).clamp(Vec2::splat(-1.0), Vec2::splat(1.0));
        self.text(text, font, Align2::CENTER_CENTER, at + half_size * side)
    }

    /// Returns the small, faint text of a tick, with its `anchor` at a point.
    pub fn tick_label(&self, text: &str, anchor: Align2, at: Pos2) -> Mark {
        let (text, _) = self.text(text, Font::TICK, anchor, at);
        Mark::Text(text.with_colour(self.palette.weak))
    }

    /// Returns an axis's name and unit as level text.
    pub fn axis_title(&self, axis: &Axis, centre: Pos2) -> Text {
        let title = self.lang.titled(&axis.name, &axis.unit);
        let (text, _) = self.text(&title, Font::LABEL, Align2::CENTER_CENTER, centre);
        text
    }
}
