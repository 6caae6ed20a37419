//! Marks on a sheet of a known size, as SVG and as pixels.

use std::fmt::Write;
use std::path::Path;
use std::sync::{Arc, LazyLock};

use ecolor::Color32;
use emath::{Pos2, Rect, Vec2, vec2};
use resvg::{tiny_skia, usvg};

use super::{Canvas, Face, Font, Glyph, Mark, Palette, Pen, Text};
use crate::files::{self, Contents, FileFault};
use crate::text::Lang;

/// Pixels for each point, in a PNG.
const SHARPNESS: f32 = 2.0;

#[derive(Clone)]
pub struct Picture {
    pub frame: Rect,
    pub paper: Color32,
    pub marks: Vec<Mark>,
}

pub fn font_bytes(face: Face) -> &'static [u8] {
    match face {
        Face::Plain => dejavu::sans_condensed::regular(),
        Face::Bold => dejavu::sans_condensed::bold(),
        Face::Math => dejavu::serif_condensed::regular(),
        Face::MathItalic => dejavu::serif_condensed::italic(),
    }
}

const FACES: [Face; 4] = [Face::Plain, Face::Bold, Face::Math, Face::MathItalic];

/// DejaVu's ascent and its descent, as shares of the size.
const ASCENT: f32 = 0.928;
const DESCENT: f32 = 0.236;

fn measure(text: &str, font: Font) -> Vec2 {
    static PARSED: LazyLock<[Option<ttf_parser::Face>; 4]> =
        LazyLock::new(|| FACES.map(|face| ttf_parser::Face::parse(font_bytes(face), 0).ok()));
    let advance = |letter| {
        let face = PARSED[font.face as usize].as_ref()?;
        Some(
            f32::from(face.glyph_hor_advance(face.glyph_index(letter)?)?)
                / f32::from(face.units_per_em()),
        )
    };
    font.size
        * vec2(
            text.chars()
                .map(|letter| advance(letter).unwrap_or(0.6))
                .sum(),
            ASCENT + DESCENT,
        )
}

impl Canvas<'static> {
    pub fn for_paper(lang: Lang) -> Self {
        Self {
            palette: Palette::of(false),
            lang,
            measure: &measure,
        }
    }
}

/// For HTML and SVG. XML has no way to write a control character, so each becomes a space.
pub fn escaped(text: &str) -> String {
    let text = text.replace(
        |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'),
        " ",
    );
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

fn paint(attribute: &str, colour: Color32) -> String {
    match colour.to_srgba_unmultiplied() {
        [red, green, blue, 255] => format!(r##"{attribute}="#{red:02x}{green:02x}{blue:02x}""##),
        [red, green, blue, alpha] => format!(
            r##"{attribute}="#{red:02x}{green:02x}{blue:02x}" {attribute}-opacity="{:.2}""##,
            f32::from(alpha) / 255.0
        ),
    }
}

fn path(points: &[Pos2]) -> String {
    points
        .iter()
        .enumerate()
        .map(|(index, at)| {
            format!(
                "{}{:.1} {:.1}",
                if index == 0 { 'M' } else { 'L' },
                at.x,
                at.y
            )
        })
        .collect()
}

fn stroked(path: &str, pen: Pen) -> String {
    let dashes = if pen.dashed {
        r#" stroke-dasharray="6 4""#
    } else {
        ""
    };
    format!(
        r#"<path d="{path}" fill="none" {} stroke-width="{}"{dashes}/>"#,
        paint("stroke", pen.colour),
        pen.width
    )
}

/// An opaque shape gets a rim of its own colour, or hairlines would show between neighbours.
fn filled(corners: &[Pos2], colour: Color32) -> String {
    let rim = if colour.is_opaque() {
        paint("stroke", colour)
    } else {
        String::new()
    };
    format!(
        r#"<path d="{}Z" {} {rim}/>"#,
        path(corners),
        paint("fill", colour)
    )
}

fn written(
    Text {
        text,
        centre,
        angle,
        font,
        colour,
        plate,
    }: &Text,
    fixes_width: bool,
) -> String {
    let size = measure(text, *font);
    let (half, turn) = (
        size / 2.0,
        format!(
            r#"transform="translate({:.1} {:.1})rotate({:.1})""#,
            centre.x,
            centre.y,
            angle.to_degrees()
        ),
    );
    let plate = plate.map(|it| {
        format!(
            r#"<rect {turn} x="{:.1}" y="{:.1}" width="{:.1}" height="{:.1}" {}/>"#,
            -half.x - 2.5,
            -half.y,
            size.x + 5.0,
            size.y,
            paint("fill", it)
        )
    });
    let face = match font.face {
        Face::Plain => "",
        Face::Bold => r#" font-weight="bold""#,
        Face::Math => r#" font-family="DejaVu Serif Condensed,DejaVu Serif,serif""#,
        Face::MathItalic => {
            r#" font-family="DejaVu Serif Condensed,DejaVu Serif,serif" font-style="italic""#
        }
    };
    let width = if fixes_width {
        format!(
            r#" textLength="{:.1}" lengthAdjust="spacingAndGlyphs""#,
            size.x
        )
    } else {
        String::new()
    };
    let place = format!(
        r#"x="{:.1}" y="{:.1}" font-size="{}""#,
        -half.x,
        ASCENT * font.size - half.y,
        font.size
    );
    format!(
        "{}<text {turn} {place}{face}{width} {}>{}</text>",
        plate.unwrap_or_default(),
        paint("fill", *colour),
        escaped(text)
    )
}

fn element(mark: &Mark, fixes_width: bool) -> String {
    match mark {
        Mark::Line(points, pen) => stroked(&path(points), *pen),
        Mark::Segments(pairs, pen) => stroked(
            &pairs.iter().map(|pair| path(pair)).collect::<String>(),
            Pen {
                dashed: false,
                ..*pen
            },
        ),
        Mark::Fill(corners, colour) => filled(corners, *colour),
        Mark::Mesh { vertices, indices } => {
            let triangle = |three: &[u32; 3]| {
                let [first, second, third] = three.map(|index| vertices[index as usize]);
                filled(
                    &[first.0, second.0, third.0],
                    first
                        .1
                        .lerp_to_gamma(second.1, 0.5)
                        .lerp_to_gamma(third.1, 1.0 / 3.0),
                )
            };
            indices.as_chunks().0.iter().map(triangle).collect()
        }
        Mark::Dot {
            at,
            radius,
            glyph,
            fill,
            rim,
        } => {
            let corners = |first: Vec2| {
                format!(
                    r#"path d="{}Z""#,
                    path(&[first, first.rot90(), -first, -first.rot90()].map(|it| *at + it))
                )
            };
            let shape = match glyph {
                Glyph::Circle => {
                    format!(r#"circle cx="{:.1}" cy="{:.1}" r="{radius}""#, at.x, at.y)
                }
                Glyph::Square => corners(Vec2::splat(*radius)),
                Glyph::Diamond => corners(vec2(1.15 * radius, 0.0)),
            };
            format!(
                "<{shape} {} {}/>",
                paint("fill", *fill),
                paint("stroke", *rim)
            )
        }
        Mark::Text(text) => written(text, fixes_width),
    }
}

impl Picture {
    /// A viewer may lack the font, so each text is given its width.
    pub fn svg(&self) -> String {
        self.markup(true)
    }

    fn markup(&self, fixes_width: bool) -> String {
        let (
            Pos2 { x, y },
            Vec2 {
                x: width,
                y: height,
            },
        ) = (self.frame.min, self.frame.size());
        let mut svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0}" height="{height:.0}" viewBox="{x} {y} {width} {height}" "#
        );
        svg += r#"font-family="DejaVu Sans Condensed,DejaVu Sans,sans-serif" font-stretch="condensed" stroke-linejoin="round" xml:space="preserve">"#;
        _ = write!(
            svg,
            r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" {}/>"#,
            paint("fill", self.paper)
        );
        self.marks
            .iter()
            .for_each(|mark| svg += &element(mark, fixes_width));
        svg + "</svg>\n"
    }

    /// With the embedded fonts only, so that it comes out the same on every computer.
    pub fn tree(&self) -> Result<usvg::Tree, String> {
        static FONTS: LazyLock<Arc<usvg::fontdb::Database>> = LazyLock::new(|| {
            let mut fonts = usvg::fontdb::Database::new();
            FACES.into_iter().for_each(|face| {
                _ = fonts.load_font_source(usvg::fontdb::Source::Binary(Arc::new(font_bytes(face))))
            });
            Arc::new(fonts)
        });
        usvg::Tree::from_str(
            &self.markup(false),
            &usvg::Options {
                fontdb: FONTS.clone(),
                ..Default::default()
            },
        )
        .map_err(|error| error.to_string())
    }

    pub fn pixels(&self) -> Result<tiny_skia::Pixmap, String> {
        let size = self.frame.size() * SHARPNESS;
        let mut pixels = tiny_skia::Pixmap::new(size.x as u32, size.y as u32)
            .ok_or_else(|| format!("{size:?}"))?;
        resvg::render(
            &self.tree()?,
            tiny_skia::Transform::from_scale(SHARPNESS, SHARPNESS),
            &mut pixels.as_mut(),
        );
        Ok(pixels)
    }

    /// PNG if the name ends so, and otherwise SVG.
    pub fn contents(&self, path: &Path) -> Contents {
        match files::ending(path).as_str() {
            "png" => self
                .pixels()
                .map_err(FileFault::Other)?
                .encode_png()
                .map_err(FileFault::other),
            _ => Ok(self.svg().into_bytes()),
        }
    }
}
