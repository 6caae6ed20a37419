//! Turns a figure's marks into egui's shapes.

use egui::emath::Rot2;
use egui::epaint::{CircleShape, Mesh, TextShape, Vertex};
use egui::{Color32, Painter, Pos2, Shape, Stroke, vec2};

use crate::figure::{Glyph, Mark, Pen, Text};
use crate::ui::theme;

/// The rim of a dot is this many points wide.
const RIM_WIDTH: f32 = 1.2;

/// Paints marks in order.
pub fn paint(painter: &Painter, marks: impl IntoIterator<Item = Mark>) {
    let mut shapes = Vec::new();
    for mark in marks {
        match mark {
            Mark::Line(points, pen) => add_line(points, pen, &mut shapes),
            Mark::Segments(segments, pen) => {
                shapes.push(soft_segments(&segments, pen, painter.pixels_per_point()));
            }
            Mark::Fill(corners, colour) => {
                shapes.push(Shape::convex_polygon(corners, colour, Stroke::NONE));
            }
            Mark::Mesh { vertices, indices } => shapes.push(mesh(vertices, indices)),
            Mark::Dot {
                at,
                radius,
                glyph,
                fill,
                rim,
            } => shapes.push(dot(at, radius, glyph, fill, rim)),
            Mark::Text(text) => add_text(painter, text, &mut shapes),
        }
    }
    painter.extend(shapes);
}

fn add_line(points: Vec<Pos2>, pen: Pen, shapes: &mut Vec<Shape>) {
    let stroke = Stroke::new(pen.width, pen.colour);
    if pen.dashed {
        shapes.extend(Shape::dashed_line(
            &points,
            stroke,
            Pen::DASH,
            Pen::DASH_GAP,
        ));
    } else {
        shapes.push(Shape::line(points, stroke));
    }
}

/// Makes short segments into one mesh with soft edges. egui would snap each level segment to the
/// pixel grid, and so break the curve that they form.
fn soft_segments(segments: &[[Pos2; 2]], pen: Pen, pixels_per_point: f32) -> Shape {
    // Across a segment, the colour fades in over a pixel, stays solid, and fades out again.
    let pixel = 1.0 / pixels_per_point;
    let half_core = ((pen.width - pixel) / 2.0).max(0.0);
    let cross_section = [
        (-half_core - pixel, Color32::TRANSPARENT),
        (-half_core, pen.colour),
        (half_core, pen.colour),
        (half_core + pixel, Color32::TRANSPARENT),
    ];

    let mut mesh = Mesh::default();
    for &[from, to] in segments {
        let across = (to - from).normalized().rot90();
        let first = mesh.vertices.len() as u32;
        for (offset, colour) in cross_section {
            mesh.vertices
                .push(Vertex::untextured(from + across * offset, colour));
            mesh.vertices
                .push(Vertex::untextured(to + across * offset, colour));
        }
        // The eight vertices make a strip of six triangles.
        for corner in first..first + 6 {
            mesh.add_triangle(corner, corner + 1, corner + 2);
        }
    }
    Shape::mesh(mesh)
}

fn mesh(vertices: Vec<(Pos2, Color32)>, indices: Vec<u32>) -> Shape {
    let vertices = vertices
        .into_iter()
        .map(|(at, colour)| Vertex::untextured(at, colour))
        .collect();
    Shape::mesh(Mesh {
        vertices,
        indices,
        ..Mesh::default()
    })
}

fn dot(center: Pos2, radius: f32, glyph: Glyph, fill: Color32, rim: Color32) -> Shape {
    let stroke = Stroke::new(RIM_WIDTH, rim);
    match glyph.corners(center, radius) {
        Some(mut corners) => {
            // egui wants the corners clockwise.
            corners.reverse();
            Shape::convex_polygon(corners.to_vec(), fill, stroke)
        }
        None => Shape::Circle(CircleShape {
            center,
            radius,
            fill,
            stroke,
        }),
    }
}

fn add_text(painter: &Painter, text: Text, shapes: &mut Vec<Shape>) {
    let galley = painter.layout_no_wrap(text.text, theme::font_id(text.font), Color32::PLACEHOLDER);
    let half_size = galley.size() / 2.0;
    let rotation = Rot2::from_angle(text.angle);

    if let Some(colour) = text.plate {
        let half_plate = half_size + vec2(Text::PLATE_MARGIN, -0.5);
        let corner = |x: f32, y: f32| text.centre + rotation * (vec2(x, y) * half_plate);
        let corners = vec![
            corner(-1.0, -1.0),
            corner(1.0, -1.0),
            corner(1.0, 1.0),
            corner(-1.0, 1.0),
        ];
        shapes.push(Shape::convex_polygon(corners, colour, Stroke::NONE));
    }

    // egui places and turns text by its top left corner.
    let top_left = text.centre - rotation * half_size;
    let shape = TextShape::new(top_left, galley, text.colour).with_angle(text.angle);
    shapes.push(shape.into());
}
