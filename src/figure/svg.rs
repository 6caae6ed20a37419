//! Writes marks as SVG.

use ecolor::Color32;
use emath::{Pos2, Vec2};

use super::fonts::{ASCENT, measure};
use super::{Face, Glyph, Mark, Pen, Picture, Text};

/// The root element sets these for everything in it.
const ROOT_STYLE: &str = concat!(
    r#"font-family="DejaVu Sans Condensed,DejaVu Sans,sans-serif" font-stretch="condensed" "#,
    r#"stroke-linejoin="round" xml:space="preserve""#,
);

/// This says whether the SVG states the width of each text.
#[derive(Clone, Copy)]
pub enum TextWidth {
    /// The width is stated, because a viewer may lack the font and use a wider one.
    Fixed,
    /// The width is left to the font, for rendering with the embedded fonts.
    Natural,
}

/// Writes a picture as a whole SVG document.
pub fn document(picture: &Picture, text_width: TextWidth) -> String {
    let Pos2 { x, y } = picture.frame.min;
    let width = picture.frame.width();
    let height = picture.frame.height();
    let size =
        format!(r#"width="{width:.0}" height="{height:.0}" viewBox="{x} {y} {width} {height}""#);
    let paper = colour_attribute("fill", picture.paper);

    let mut svg = format!(r#"<svg xmlns="http://www.w3.org/2000/svg" {size} {ROOT_STYLE}>"#);
    svg += &format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" {paper}/>"#);
    for mark in &picture.marks {
        svg += &element(mark, text_width);
    }
    svg + "</svg>\n"
}

/// Escapes text for HTML and SVG. XML has no way to write a control character, so each becomes a
/// space.
pub fn escaped(text: &str) -> String {
    let is_forbidden =
        |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
    text.replace(is_forbidden, " ")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

fn element(mark: &Mark, text_width: TextWidth) -> String {
    match mark {
        Mark::Line(points, pen) => stroked_path(&path_data(points), *pen),
        Mark::Segments(segments, pen) => {
            let data: String = segments.iter().map(|ends| path_data(ends)).collect();
            stroked_path(&data, Pen::solid(pen.width, pen.colour))
        }
        Mark::Fill(corners, colour) => polygon(corners, *colour),
        Mark::Mesh { vertices, indices } => mesh(vertices, indices),
        Mark::Dot {
            at,
            radius,
            glyph,
            fill,
            rim,
        } => {
            let shape = glyph_shape(*glyph, *at, *radius);
            let fill = colour_attribute("fill", *fill);
            let stroke = colour_attribute("stroke", *rim);
            format!("<{shape} {fill} {stroke}/>")
        }
        Mark::Text(text) => text_element(text, text_width),
    }
}

/// Writes a `fill` or `stroke` attribute, with its opacity if the colour is not opaque.
fn colour_attribute(name: &str, colour: Color32) -> String {
    let [red, green, blue, alpha] = colour.to_srgba_unmultiplied();
    let attribute = format!(r##"{name}="#{red:02x}{green:02x}{blue:02x}""##);
    if colour.is_opaque() {
        return attribute;
    }
    let opacity = f32::from(alpha) / 255.0;
    format!(r#"{attribute} {name}-opacity="{opacity:.2}""#)
}

/// Writes the `d` attribute's value for a line through points.
fn path_data(points: &[Pos2]) -> String {
    let mut data = String::new();
    for (index, Pos2 { x, y }) in points.iter().enumerate() {
        let command = if index == 0 { 'M' } else { 'L' };
        data += &format!("{command}{x:.1} {y:.1}");
    }
    data
}

fn stroked_path(data: &str, pen: Pen) -> String {
    let stroke = colour_attribute("stroke", pen.colour);
    let width = pen.width;
    let dashes = if pen.dashed {
        format!(r#" stroke-dasharray="{} {}""#, Pen::DASH, Pen::DASH_GAP)
    } else {
        String::new()
    };
    format!(r#"<path d="{data}" fill="none" {stroke} stroke-width="{width}"{dashes}/>"#)
}

fn polygon(corners: &[Pos2], colour: Color32) -> String {
    let data = path_data(corners);
    let fill = colour_attribute("fill", colour);
    // An opaque shape gets a rim of its own colour, or hairlines would show between neighbours.
    let rim = if colour.is_opaque() {
        colour_attribute("stroke", colour)
    } else {
        String::new()
    };
    format!(r#"<path d="{data}Z" {fill} {rim}/>"#)
}

/// SVG cannot blend between vertices, so each triangle gets the mean of its corners' colours.
fn mesh(vertices: &[(Pos2, Color32)], indices: &[u32]) -> String {
    let (triangles, _) = indices.as_chunks::<3>();
    let mut svg = String::new();
    for triangle in triangles {
        let corners = triangle.map(|index| vertices[index as usize]);
        let [first, second, third] = corners.map(|(_, colour)| colour);
        let mean = first
            .lerp_to_gamma(second, 0.5)
            .lerp_to_gamma(third, 1.0 / 3.0);
        svg += &polygon(&corners.map(|(position, _)| position), mean);
    }
    svg
}

/// Writes the element name and the geometry of a glyph.
fn glyph_shape(glyph: Glyph, centre: Pos2, radius: f32) -> String {
    let Pos2 { x, y } = centre;
    match glyph.corners(centre, radius) {
        Some(corners) => format!(r#"path d="{}Z""#, path_data(&corners)),
        None => format!(r#"circle cx="{x:.1}" cy="{y:.1}" r="{radius}""#),
    }
}

/// Writes a text and its plate. Both are laid out about the origin, and then turned and moved.
fn text_element(text: &Text, text_width: TextWidth) -> String {
    let size = measure(&text.text, text.font);
    let Pos2 { x, y } = text.centre;
    let degrees = text.angle.to_degrees();
    let transform = format!(r#"transform="translate({x:.1} {y:.1})rotate({degrees:.1})""#);
    let plate = match text.plate {
        Some(colour) => plate_element(size, colour, &transform),
        None => String::new(),
    };

    let font_size = text.font.size;
    let left = -size.x / 2.0;
    let baseline = ASCENT * font_size - size.y / 2.0;
    let place = format!(r#"x="{left:.1}" y="{baseline:.1}" font-size="{font_size}""#);
    let face = face_attributes(text.font.face);
    let width = match text_width {
        TextWidth::Fixed => format!(
            r#" textLength="{:.1}" lengthAdjust="spacingAndGlyphs""#,
            size.x
        ),
        TextWidth::Natural => String::new(),
    };
    let fill = colour_attribute("fill", text.colour);
    let content = escaped(&text.text);
    format!("{plate}<text {transform} {place}{face}{width} {fill}>{content}</text>")
}

fn plate_element(text_size: Vec2, colour: Color32, transform: &str) -> String {
    let x = -text_size.x / 2.0 - Text::PLATE_MARGIN;
    let y = -text_size.y / 2.0;
    let width = text_size.x + 2.0 * Text::PLATE_MARGIN;
    let height = text_size.y;
    let fill = colour_attribute("fill", colour);
    format!(
        r#"<rect {transform} x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" {fill}/>"#
    )
}

/// Returns the attributes by which a face differs from the root element's.
fn face_attributes(face: Face) -> &'static str {
    match face {
        Face::Plain => "",
        Face::Bold => r#" font-weight="bold""#,
        Face::Math => r#" font-family="DejaVu Serif Condensed,DejaVu Serif,serif""#,
        Face::MathItalic => {
            r#" font-family="DejaVu Serif Condensed,DejaVu Serif,serif" font-style="italic""#
        }
    }
}
