//! Shows figures and formulas that lay themselves out as marks.

mod shapes;

use egui::{Color32, Rect, Role, ScrollArea, Sense, Ui, Vec2, WidgetInfo, vec2};
pub use shapes::paint;

use crate::figure::{Canvas, Font, Mark, math};
use crate::model::Model;
use crate::model::formula::Equation;
use crate::text::plain;
use crate::ui::{Cx, theme};

/// Runs a layout with this window's fonts and colours.
pub fn lay_out<R>(ui: &Ui, cx: &Cx, layout: impl FnOnce(Canvas) -> R) -> R {
    // With no colour of its own, one cached galley serves both measuring and drawing.
    let measure = |text: &str, font: Font| {
        let galley = ui.painter().layout_no_wrap(
            text.to_owned(),
            theme::font_id(font),
            Color32::PLACEHOLDER,
        );
        galley.size()
    };
    layout(Canvas {
        palette: cx.palette,
        lang: cx.lang,
        measure: &measure,
    })
}

/// Shows a formula, then the same with its values put in, then its result.
pub fn equation(ui: &mut Ui, cx: &Cx, equation: &Equation) {
    // A formula's constants hold in its own units only.
    let lang = cx.lang.with_inches(false);
    let typeset = lay_out(ui, cx, |canvas| {
        math::worked(Canvas { lang, ..canvas }, equation, ui.available_width())
    });

    let result = lang.amount(equation.result, &equation.unit);
    let description = format!("{} = {result}", plain(&equation.symbol));
    show_typeset(ui, typeset, &description);

    if equation.formula.is_none() {
        super::small_print(ui, cx.lang.t("models-from-table"));
    }
}

/// Shows a model's formula as a paper would print it, with its coefficients as numbers.
pub fn stated(ui: &mut Ui, cx: &Cx, model: &Model, equation: &Equation) {
    if equation.formula.is_none() {
        return;
    }
    // The coefficients' slots lie between the inputs' and the outputs'.
    let coefficients = model.inputs.len()..model.output_slot(0);
    let typeset = lay_out(ui, cx, |canvas| {
        math::stated(canvas, equation, coefficients, ui.available_width())
    });
    let description = all_text(&typeset.marks);
    show_typeset(ui, typeset, &description);
}

/// Shows a figure that lays itself out in the space that is left. Its texts are its description
/// for screen readers.
pub fn drawing(ui: &mut Ui, cx: &Cx, name: &str, draw: impl Fn(Canvas, Rect) -> Vec<Mark>) {
    const MIN_SIZE: Vec2 = vec2(200.0, 200.0);

    let (frame, response) = ui.allocate_exact_size(ui.available_size().max(MIN_SIZE), Sense::CLICK);
    let marks = lay_out(ui, cx, |canvas| draw(canvas, frame));
    response.widget_info(|| {
        let description = format!("{name}: {}", all_text(&marks));
        WidgetInfo::labeled(Role::Figure, true, description)
    });
    paint(&ui.painter_at(frame), marks);
    super::figure_menu(ui, cx, &response, frame, &draw);
}

/// Joins the texts among some marks with spaces.
fn all_text(marks: &[Mark]) -> String {
    let texts: Vec<&str> = marks
        .iter()
        .filter_map(Mark::as_text)
        .map(|text| text.text.as_str())
        .collect();
    texts.join(" ")
}

/// Shows a typeset formula, which scrolls sideways if it could not be broken to fit.
fn show_typeset(ui: &mut Ui, mut typeset: math::Typeset, description: &str) {
    ScrollArea::horizontal()
        .id_salt(ui.next_auto_id())
        .show(ui, |ui| {
            let (rect, response) = ui.allocate_exact_size(typeset.size, Sense::hover());
            response.widget_info(|| WidgetInfo::labeled(Role::Math, true, description));
            for mark in &mut typeset.marks {
                mark.shift(rect.min.to_vec2());
            }
            paint(ui.painter(), typeset.marks);
        });
}
