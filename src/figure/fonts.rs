//! The embedded fonts, and the size of text in them.

use std::sync::{Arc, LazyLock};

use emath::{Vec2, vec2};
use resvg::usvg::fontdb::{Database, Source};

use super::{Canvas, Face, Font, Palette};
use crate::text::Lang;

/// DejaVu's ascent, as a fraction of the font's size.
pub const ASCENT: f32 = 0.928;
/// DejaVu's descent, as a fraction of the font's size.
const DESCENT: f32 = 0.236;
/// The width assumed for a letter that the font lacks, as a fraction of the font's size.
const MISSING_LETTER_WIDTH: f32 = 0.6;

impl Canvas<'static> {
    /// Returns the canvas for a file or a page, which needs no window and has the light palette.
    pub fn for_paper(lang: Lang) -> Self {
        Self {
            palette: Palette::light(),
            lang,
            measure: &measure,
        }
    }
}

/// Returns the TrueType file of a face.
pub fn font_bytes(face: Face) -> &'static [u8] {
    match face {
        Face::Plain => dejavu::sans_condensed::regular(),
        Face::Bold => dejavu::sans_condensed::bold(),
        Face::Math => dejavu::serif_condensed::regular(),
        Face::MathItalic => dejavu::serif_condensed::italic(),
    }
}

/// Returns a database of the embedded fonts and no others, for rendering SVG.
pub fn database() -> Arc<Database> {
    static DATABASE: LazyLock<Arc<Database>> = LazyLock::new(|| {
        let mut database = Database::new();
        for face in [Face::Plain, Face::Bold, Face::Math, Face::MathItalic] {
            database.load_font_source(Source::Binary(Arc::new(font_bytes(face))));
        }
        Arc::new(database)
    });
    DATABASE.clone()
}

/// Returns the size of a line of text in points, without kerning.
pub fn measure(text: &str, font: Font) -> Vec2 {
    let width = text
        .chars()
        .map(|letter| letter_width(letter, font.face).unwrap_or(MISSING_LETTER_WIDTH))
        .sum();
    font.size * vec2(width, ASCENT + DESCENT)
}

/// Returns the width of a letter as a fraction of the font's size.
fn letter_width(letter: char, face: Face) -> Option<f32> {
    let metrics = metrics(face)?;
    let advance = metrics.glyph_hor_advance(metrics.glyph_index(letter)?)?;
    Some(f32::from(advance) / f32::from(metrics.units_per_em()))
}

/// Returns the tables of a face, which are parsed once.
fn metrics(face: Face) -> Option<&'static ttf_parser::Face<'static>> {
    type Parsed = Option<ttf_parser::Face<'static>>;

    fn parse(face: Face) -> Parsed {
        ttf_parser::Face::parse(font_bytes(face), 0).ok()
    }

    static PLAIN: LazyLock<Parsed> = LazyLock::new(|| parse(Face::Plain));
    static BOLD: LazyLock<Parsed> = LazyLock::new(|| parse(Face::Bold));
    static MATH: LazyLock<Parsed> = LazyLock::new(|| parse(Face::Math));
    static MATH_ITALIC: LazyLock<Parsed> = LazyLock::new(|| parse(Face::MathItalic));

    match face {
        Face::Plain => PLAIN.as_ref(),
        Face::Bold => BOLD.as_ref(),
        Face::Math => MATH.as_ref(),
        Face::MathItalic => MATH_ITALIC.as_ref(),
    }
}
