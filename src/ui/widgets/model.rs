//! Parts that show a model, wherever it is used.

use std::sync::Arc;

use egui::{
    Align2, ComboBox, Context, FontId, Id, Key, Rect, RichText, ScrollArea, Ui, Window, vec2,
};

use super::{Reading, SurfaceView, notice, small_print};
use crate::figure::study::Study;
use crate::figure::surface::Surface;
use crate::model::{Model, NoteKind, Variable};
use crate::plan::Severity;
use crate::text::{Lang, lowered, tr};
use crate::ui::{Cx, theme};
use crate::units::Span;

/// Shows the window that explains how a number is found, and returns whether it is still open.
///
/// It starts in the top right corner of `stage`, and stays live while the inputs change.
pub fn explanation(
    ctx: &Context,
    title: &str,
    stage: Rect,
    contents: impl FnOnce(&mut Ui),
) -> bool {
    const WIDTH: f32 = 480.0;
    /// The height, in points, that is left for the title bar and for what is above and below.
    const RESERVED_HEIGHT: f32 = 130.0;

    // Escape closes it, unless that is meant for a text field.
    let mut open = ctx.text_edit_focused() || !ctx.input(|input| input.key_pressed(Key::Escape));
    Window::new(RichText::new(title).font(theme::bold(theme::BODY)))
        .id(Id::unique("explanation"))
        .open(&mut open)
        .collapsible(false)
        .resizable(false)
        .pivot(Align2::RIGHT_TOP)
        .default_pos(stage.right_top() + vec2(-10.0, 36.0))
        .show(ctx, |ui| {
            ui.set_width(WIDTH);
            ui.spacing_mut().item_spacing.y = 6.0;
            let max_height = ctx.content_rect().height() - RESERVED_HEIGHT;
            ScrollArea::vertical()
                .max_height(max_height)
                .min_scrolled_height(max_height)
                .show(ui, contents);
        });
    open
}

/// Shows the source, range, error and notes that end an explanation.
pub fn provenance(ui: &mut Ui, cx: &Cx, model: &Model, output: usize) {
    let lang = cx.lang;
    let source = lang.pick(&model.source);
    let ranges = tested_ranges(model, lang);
    let error = match &model.outputs[output].error {
        Some(error) => lang.pick(error),
        None => lang.t("model-not-given"),
    };

    ui.separator();
    small_print(ui, tr!(lang, "model-source", source = source));
    small_print(ui, tr!(lang, "model-range", range = ranges));
    small_print(ui, tr!(lang, "model-error", error = error));

    for note in &model.notes {
        let severity = match note.kind {
            NoteKind::Remark => Severity::Note,
            NoteKind::Misprint | NoteKind::Caution => Severity::Caution,
            // This kind goes with a result, and only when a fixed input was overridden.
            NoteKind::WhenChanged => continue,
        };
        notice(ui, cx, severity, lang.pick(&note.text));
    }
}

/// Lists the inputs that were varied in the tests, each with its range.
fn tested_ranges(model: &Model, lang: Lang) -> String {
    let mut ranges = Vec::new();
    for input in &model.inputs {
        if input.tested.is_some() && !input.is_fixed() {
            let name = lowered(&lang.variable(&input.variable));
            ranges.push(format!("{name} {}", lang.tested_range(input)));
        }
    }
    if ranges.is_empty() {
        lang.t("model-not-given").to_owned()
    } else {
        ranges.join("; ")
    }
}

/// Shows where the mean, and where one new run, should fall. Only a fitted output has these.
pub fn intervals(ui: &mut Ui, cx: &Cx, model: &Model, output: usize, slots: &[f64]) {
    let Some(intervals) = model.intervals(output, slots) else {
        return;
    };
    let unit = &model.outputs[output].variable.unit;
    interval(ui, cx, "confidence", intervals.confidence, unit);
    interval(ui, cx, "prediction", intervals.prediction, unit);
}

fn interval(ui: &mut Ui, cx: &Cx, id: &str, span: Span, unit: &str) {
    let lang = cx.lang;
    let ends = format!("{} … {}", lang.number(span.low), lang.number(span.high));
    let reading = Reading {
        name: lang.of("interval", id),
        amount: &lang.with_unit(ends, unit),
        colour: cx.palette.text,
        strong: false,
    };
    reading
        .show_plain(ui, cx)
        .on_hover_text(lang.of("interval-hint", id));
}

/// Shows a label and a drop-down list of variables. Each option comes with the index that it
/// puts into `chosen`.
pub fn variable_list<'a>(
    ui: &mut Ui,
    cx: &Cx,
    label: &str,
    chosen: &mut usize,
    options: impl Iterator<Item = (usize, &'a Variable)>,
) {
    let options: Vec<(usize, String)> = options
        .map(|(index, variable)| (index, cx.lang.variable_with_symbol(variable)))
        .collect();
    let current = options
        .iter()
        .find(|(index, _)| index == chosen)
        .map_or("", |(_, name)| name);

    wrap_before_list(ui, cx, label, current);
    let label_id = ui.label(label).id;
    let list = ComboBox::from_id_salt(label)
        .height(420.0)
        .truncate()
        .selected_text(current)
        .show_ui(ui, |ui| {
            for (index, name) in &options {
                ui.selectable_value(chosen, *index, name);
            }
        });
    list.response.labelled_by(label_id);
}

/// Starts a new line if a label and its drop-down list would not fit on this one. egui does not
/// wrap a list by itself.
fn wrap_before_list(ui: &mut Ui, cx: &Cx, label: &str, selected_text: &str) {
    let text = ui.painter().layout_no_wrap(
        format!("{label}{selected_text}"),
        FontId::proportional(theme::BODY),
        cx.palette.text,
    );
    let spacing = ui.spacing();
    let margins = spacing.item_spacing.x
        + 2.0 * spacing.button_padding.x
        + spacing.icon_spacing
        + spacing.icon_width;

    let is_first_in_line = ui.cursor().left() <= ui.max_rect().left();
    let overflows = text.size().x + margins > ui.available_size_before_wrap().x;
    if ui.layout().main_wrap() && !is_first_in_line && overflows {
        ui.end_row();
    }
}

/// What a sampled surface depends on, beside the model.
#[derive(PartialEq)]
struct SurfaceKey {
    inputs: Vec<f64>,
    output: usize,
    axes: [usize; 2],
    lang: Lang,
    dark: bool,
}

struct CachedSurface {
    model: Arc<Model>,
    key: SurfaceKey,
    surface: Surface,
}

/// A model's surface over any two of its inputs, sampled again only when something changes.
pub struct ModelSurface {
    pub view: SurfaceView,
    /// The indices of the inputs along x and y.
    pub axes: [usize; 2],
    cache: Option<CachedSurface>,
}

impl Default for ModelSurface {
    fn default() -> Self {
        Self {
            view: SurfaceView::default(),
            axes: Self::DEFAULT_AXES,
            cache: None,
        }
    }
}

impl ModelSurface {
    const DEFAULT_AXES: [usize; 2] = [0, 1];

    /// Goes back to the model's first two inputs.
    pub fn reset_axes(&mut self) {
        self.axes = Self::DEFAULT_AXES;
    }

    /// Shows a list for each axis. Choosing the other axis's input swaps the two.
    pub fn axis_lists(&mut self, ui: &mut Ui, cx: &Cx, model: &Model) {
        let [old_x, old_y] = self.axes;
        let [x, y] = &mut self.axes;
        let inputs = model.inputs.iter().map(|input| &input.variable).enumerate();
        ui.horizontal_wrapped(|ui| {
            variable_list(ui, cx, cx.lang.t("surface-over"), x, inputs.clone());
            variable_list(ui, cx, cx.lang.t("surface-and"), y, inputs);
        });
        if x == y {
            self.axes = [old_y, old_x];
        }
    }

    /// Shows the surface. The model must have two inputs or more.
    pub fn show(&mut self, ui: &mut Ui, cx: &Cx, study: Study) {
        if self.axes.iter().any(|axis| *axis >= study.inputs.len()) {
            self.reset_axes();
        }

        let key = SurfaceKey {
            inputs: study.inputs.to_vec(),
            output: study.output,
            axes: self.axes,
            lang: cx.lang,
            dark: cx.palette.dark,
        };
        self.cache
            .take_if(|cached| !Arc::ptr_eq(&cached.model, study.model) || cached.key != key);
        let cached = self.cache.get_or_insert_with(|| CachedSurface {
            model: study.model.clone(),
            key,
            surface: study.surface(self.axes),
        });
        self.view.show(ui, cx, &cached.surface);
    }
}
