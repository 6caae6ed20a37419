//! Draws a figure's marks with egui.

use egui::epaint::{Mesh, TextShape, Vertex};
use egui::{
    Painter, Pos2, Role, ScrollArea, Sense, Shape, Stroke, Ui, Vec2, WidgetInfo, emath::Rot2, vec2,
};

use crate::figure::{Canvas, Font, Glyph, Mark, Text, math};
use crate::model::Model;
use crate::model::formula::Equation;
use crate::text::plain;
use crate::ui::{Cx, theme};

/// Runs a layout with this window's fonts and colours.
pub fn lay_out<R>(ui: &Ui, cx: &Cx, layout: impl FnOnce(Canvas) -> R) -> R {
    // With no colour of its own, one cached layout serves both measuring and drawing.
    let measure = |text: &str, font: Font| {
        ui.painter()
            .layout_no_wrap(
                text.to_owned(),
                theme::font_id(font),
                egui::Color32::PLACEHOLDER,
            )
            .size()
    };
    layout(Canvas {
        palette: cx.palette,
        lang: cx.lang,
        measure: &measure,
    })
}

pub fn paint(painter: &Painter, marks: impl IntoIterator<Item = Mark>) {
    let mut shapes = Vec::new();
    for mark in marks {
        match mark {
            Mark::Line(points, pen) if pen.dashed => shapes.extend(Shape::dashed_line(
                &points,
                (pen.width, pen.colour),
                6.0,
                4.0,
            )),
            Mark::Line(points, pen) => {
                shapes.push(Shape::line(points, Stroke::new(pen.width, pen.colour)))
            }
            Mark::Segments(pairs, pen) => shapes.push(Shape::mesh(ribbons(
                &pairs,
                pen.width,
                pen.colour,
                painter.pixels_per_point(),
            ))),
            Mark::Fill(points, colour) => {
                shapes.push(Shape::convex_polygon(points, colour, Stroke::NONE))
            }
            Mark::Mesh { vertices, indices } => {
                let vertices = vertices
                    .into_iter()
                    .map(|(at, colour)| Vertex::untextured(at, colour))
                    .collect();
                shapes.push(Shape::mesh(Mesh {
                    vertices,
                    indices,
                    ..Mesh::default()
                }));
            }
            Mark::Dot {
                at,
                radius,
                glyph,
                fill,
                rim,
            } => {
                let rim = Stroke::new(1.2, rim);
                let corners = |first: Vec2| {
                    [first, first.rot90(), -first, -first.rot90()]
                        .into_iter()
                        .rev()
                        .map(|it| at + it)
                        .collect()
                };
                shapes.push(match glyph {
                    Glyph::Circle => Shape::Circle(egui::epaint::CircleShape {
                        center: at,
                        radius,
                        fill,
                        stroke: rim,
                    }),
                    Glyph::Square => Shape::convex_polygon(corners(Vec2::splat(radius)), fill, rim),
                    Glyph::Diamond => {
                        Shape::convex_polygon(corners(vec2(1.15 * radius, 0.0)), fill, rim)
                    }
                });
            }
            Mark::Text(text) => write(painter, text, &mut shapes),
        }
    }
    painter.extend(shapes);
}

/// Short segments as one mesh with soft edges. egui would snap each level one to the pixel grid, and break the curve.
fn ribbons(pairs: &[[Pos2; 2]], width: f32, colour: egui::Color32, pixels_per_point: f32) -> Mesh {
    let soft = 1.0 / pixels_per_point;
    let (core, clear) = (((width - soft) / 2.0).max(0.0), egui::Color32::TRANSPARENT);
    let mut mesh = Mesh::default();
    for [from, to] in pairs {
        let (across, first) = (
            (*to - *from).normalized().rot90(),
            mesh.vertices.len() as u32,
        );
        for (offset, colour) in [
            (-core - soft, clear),
            (-core, colour),
            (core, colour),
            (core + soft, clear),
        ] {
            mesh.vertices
                .extend([from, to].map(|end| Vertex::untextured(*end + across * offset, colour)));
        }
        mesh.indices
            .extend((first..first + 6).flat_map(|corner| [corner, corner + 1, corner + 2]));
    }
    mesh
}

fn write(painter: &Painter, text: Text, shapes: &mut Vec<Shape>) {
    let galley = painter.layout_no_wrap(
        text.text,
        theme::font_id(text.font),
        egui::Color32::PLACEHOLDER,
    );
    let (half, turn) = (galley.size() / 2.0, Rot2::from_angle(text.angle));
    if let Some(plate) = text.plate {
        let corners = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
        let corners = corners
            .map(|corner| text.centre + turn * (Vec2::from(corner) * (half + vec2(2.5, -0.5))));
        shapes.push(Shape::convex_polygon(corners.to_vec(), plate, Stroke::NONE));
    }
    shapes.push(
        TextShape::new(text.centre - turn * half, galley, text.colour)
            .with_angle(text.angle)
            .into(),
    );
}

/// A formula, then the same with its values put in, then its result.
pub fn equation(ui: &mut Ui, cx: &Cx, equation: &Equation) {
    // A formula's constants hold in its own units only.
    let lang = cx.lang.with_inches(false);
    let typeset = lay_out(ui, cx, |canvas| {
        math::worked(Canvas { lang, ..canvas }, equation, ui.available_width())
    });
    let spoken = format!(
        "{} = {}",
        plain(&equation.symbol),
        lang.amount(equation.result, &equation.unit)
    );
    show_typeset(ui, typeset, &spoken);
    if equation.formula.is_none() {
        super::small_print(ui, cx.lang.t("models-from-table"));
    }
}

/// A model's formula as a paper would print it, with its coefficients as numbers.
pub fn stated(ui: &mut Ui, cx: &Cx, model: &Model, equation: &Equation) {
    if equation.formula.is_some() {
        let coefficients = model.inputs.len()..model.output_slot(0);
        let typeset = lay_out(ui, cx, |canvas| {
            math::stated(canvas, equation, coefficients, ui.available_width())
        });
        let spoken = spoken(&typeset.marks);
        show_typeset(ui, typeset, &spoken);
    }
}

/// A figure that lays itself out in the space that is left. Its texts are its description for screen readers.
pub fn drawing(ui: &mut Ui, cx: &Cx, name: &str, draw: impl Fn(Canvas, egui::Rect) -> Vec<Mark>) {
    let (frame, response) =
        ui.allocate_exact_size(ui.available_size().max(vec2(200.0, 200.0)), Sense::CLICK);
    let marks = lay_out(ui, cx, |canvas| draw(canvas, frame));
    response.widget_info(|| {
        WidgetInfo::labeled(Role::Figure, true, format!("{name}: {}", spoken(&marks)))
    });
    paint(&ui.painter_at(frame), marks);
    super::figure_menu(ui, cx, &response, frame, &draw);
}

fn spoken(marks: &[Mark]) -> String {
    let words = marks.iter().filter_map(|mark| {
        if let Mark::Text(text) = mark {
            Some(text.text.as_str())
        } else {
            None
        }
    });
    words.collect::<Vec<_>>().join(" ")
}

fn show_typeset(ui: &mut Ui, mut typeset: math::Typeset, spoken: &str) {
    ScrollArea::horizontal()
        .id_salt(ui.next_auto_id())
        .show(ui, |ui| {
            let (rect, response) = ui.allocate_exact_size(typeset.size, Sense::hover());
            response.widget_info(|| WidgetInfo::labeled(Role::Math, true, spoken));
            typeset
                .marks
                .iter_mut()
                .for_each(|mark| mark.shift(rect.min.to_vec2()));
            paint(ui.painter(), typeset.marks);
        });
}
