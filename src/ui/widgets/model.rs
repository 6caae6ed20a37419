//! Parts that show a model, wherever it is used.

use std::sync::Arc;

use egui::{
    Align2, ComboBox, Context, FontId, Id, Key, Rect, RichText, ScrollArea, Ui, Window, vec2,
};

use super::{SurfaceView, notice, small_print};
use crate::figure::study::Study;
use crate::figure::surface::Surface;
use crate::model::{Model, NoteKind, Variable};
use crate::plan::Severity;
use crate::text::{Lang, lowered, tr};
use crate::ui::{Cx, theme};

/// The window that shows how a number is found. It stays live while the inputs change. Says whether it is still open.
pub fn explanation(
    ctx: &Context,
    title: &str,
    stage: Rect,
    contents: impl FnOnce(&mut Ui),
) -> bool {
    let mut open = ctx.text_edit_focused() || !ctx.input(|input| input.key_pressed(Key::Escape));
    Window::new(RichText::new(title).font(theme::bold(theme::BODY)))
        .id(Id::unique("explanation"))
        .open(&mut open)
        .collapsible(false)
        .resizable(false)
        .pivot(Align2::RIGHT_TOP)
        .default_pos(stage.right_top() + vec2(-10.0, 36.0))
        .show(ctx, |ui| {
            ui.set_width(480.0);
            ui.spacing_mut().item_spacing.y = 6.0;
            let tallest = ctx.content_rect().height() - 130.0;
            ScrollArea::vertical()
                .max_height(tallest)
                .min_scrolled_height(tallest)
                .show(ui, contents);
        });
    open
}

/// The source, range, error and notes that end an explanation.
pub fn provenance(ui: &mut Ui, cx: &Cx, model: &Model, output: usize) {
    let lang = cx.lang;
    ui.separator();
    small_print(
        ui,
        tr!(lang, "model-source", source = lang.pick(&model.source)),
    );
    let ranged = model
        .inputs
        .iter()
        .filter(|input| input.tested.is_some() && !input.is_fixed());
    let ranges: Vec<String> = ranged
        .map(|input| {
            format!(
                "{} {}",
                lowered(&lang.variable(&input.variable)),
                lang.tested_range(input)
            )
        })
        .collect();
    let ranges = if ranges.is_empty() {
        lang.t("model-not-given").to_owned()
    } else {
        ranges.join("; ")
    };
    small_print(ui, tr!(lang, "model-range", range = ranges));
    let error = model.outputs[output]
        .error
        .as_ref()
        .map_or(lang.t("model-not-given"), |error| lang.pick(error));
    small_print(ui, tr!(lang, "model-error", error = error));
    for note in model
        .notes
        .iter()
        .filter(|note| note.kind != NoteKind::WhenChanged)
    {
        notice(
            ui,
            cx,
            if note.kind == NoteKind::Remark {
                Severity::Note
            } else {
                Severity::Caution
            },
            lang.pick(&note.text),
        );
    }
}

/// For a fitted output: where the mean, and where one new run, should fall.
pub fn intervals(ui: &mut Ui, cx: &Cx, model: &Model, output: usize, slots: &[f64]) {
    let (Some(intervals), lang) = (model.intervals(output, slots), cx.lang) else {
        return;
    };
    for (key, span) in [
        ("confidence", intervals.confidence),
        ("prediction", intervals.prediction),
    ] {
        let amount = lang.with_unit(
            format!("{} … {}", lang.number(span.low), lang.number(span.high)),
            &model.outputs[output].variable.unit,
        );
        let reading = super::Reading {
            name: lang.of("interval", key),
            amount: &amount,
            colour: cx.palette.text,
            strong: false,
        };
        reading
            .show_plain(ui, cx)
            .on_hover_text(lang.of("interval-hint", key));
    }
}

/// A label, and a drop-down list of variables by their indices.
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
    // egui does not wrap a drop-down list to the next line by itself.
    let text = ui.painter().layout_no_wrap(
        format!("{label}{current}"),
        FontId::proportional(theme::BODY),
        cx.palette.text,
    );
    let (spacing, is_first) = (ui.spacing(), ui.cursor().left() <= ui.max_rect().left());
    let list_margins = spacing.item_spacing.x
        + 2.0 * spacing.button_padding.x
        + spacing.icon_spacing
        + spacing.icon_width;
    if ui.layout().main_wrap()
        && !is_first
        && text.size().x + list_margins > ui.available_size_before_wrap().x
    {
        ui.end_row();
    }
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

/// What a sampled surface depends on, beside the model.
type SurfaceKey = (Vec<f64>, usize, [usize; 2], Lang, bool);

/// A model's surface over any two of its inputs, sampled again only when something changes.
pub struct ModelSurface {
    pub view: SurfaceView,
    pub axes: [usize; 2],
    sampled: Option<(Arc<Model>, SurfaceKey, Surface)>,
}

impl Default for ModelSurface {
    fn default() -> Self {
        Self {
            view: SurfaceView::default(),
            axes: [0, 1],
            sampled: None,
        }
    }
}

impl ModelSurface {
    pub fn forget_axes(&mut self) {
        self.axes = [0, 1];
    }

    pub fn axis_lists(&mut self, ui: &mut Ui, cx: &Cx, model: &Model) {
        let before = self.axes;
        ui.horizontal_wrapped(|ui| {
            for (axis, key) in self.axes.iter_mut().zip(["surface-over", "surface-and"]) {
                variable_list(
                    ui,
                    cx,
                    cx.lang.t(key),
                    axis,
                    model.inputs.iter().map(|input| &input.variable).enumerate(),
                );
            }
        });
        if self.axes[0] == self.axes[1] {
            self.axes = [before[1], before[0]];
        }
    }

    /// The model must have two inputs or more.
    pub fn show(&mut self, ui: &mut Ui, cx: &Cx, study: Study) {
        if self.axes.iter().any(|axis| *axis >= study.inputs.len()) {
            self.forget_axes();
        }
        let key = (
            study.inputs.to_vec(),
            study.output,
            self.axes,
            cx.lang,
            cx.palette.dark,
        );
        self.sampled
            .take_if(|(model, known, _)| !Arc::ptr_eq(model, study.model) || *known != key);
        let (_, _, surface) = self
            .sampled
            .get_or_insert_with(|| (study.model.clone(), key, study.surface(self.axes)));
        self.view.show(ui, cx, surface);
    }
}
