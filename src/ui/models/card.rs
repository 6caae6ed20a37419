//! A model's card: its formulas, ranges, error, misprints and source.

use egui::{Grid, Label, RichText, ScrollArea, Ui};

use super::feed_input;
use crate::model::{Input, Law, Model, NoteKind, Table};
use crate::plan::Severity;
use crate::text::{Lang, plain, tr};
use crate::ui::{Cx, widgets};
use crate::units::Quantity;

/// Longer lines than this, in points, are hard to read.
const MAX_WIDTH: f32 = 900.0;

/// Shows the card. `slots` are the model's values at the current inputs.
pub fn show(ui: &mut Ui, cx: &Cx, model: &Model, slots: &[f64]) {
    let lang = cx.lang;
    ui.set_max_width(ui.available_width().min(MAX_WIDTH));

    formulas(ui, cx, model, slots);
    feed_formulas(ui, cx, model, slots);
    tested_ranges(ui, lang, model);
    errors(ui, lang, model, slots);
    notes(ui, cx, model);

    widgets::section(ui, lang.t("card-source"));
    ui.add(Label::new(lang.pick(&model.source)).selectable(true));
}

fn formulas(ui: &mut Ui, cx: &Cx, model: &Model, slots: &[f64]) {
    let lang = cx.lang;
    widgets::heading(ui, lang.t("card-formulas"));
    for (index, output) in model.outputs.iter().enumerate() {
        let name = lang.variable(&output.variable);
        widgets::small_print(ui, lang.titled(&name, &output.variable.unit));
        match &output.law {
            Law::Formula(_) | Law::Branches { .. } => {
                widgets::stated(ui, cx, model, &model.equation(index, slots));
            }
            Law::Table(table) => lookup_table(ui, cx, model, index, table, slots),
        }
    }
}

/// Shows the feed for a required Ra or Sm, where the formula can be turned round.
fn feed_formulas(ui: &mut Ui, cx: &Cx, model: &Model, slots: &[f64]) {
    let Some(feed) = feed_input(model) else {
        return;
    };
    let equations: Vec<_> = [Quantity::Roughness, Quantity::Spacing]
        .into_iter()
        .filter_map(|quantity| model.output_of(quantity))
        .filter_map(|output| model.inverse_equation(output, feed, slots))
        .collect();
    if equations.is_empty() {
        return;
    }

    widgets::section(ui, cx.lang.t("card-inverses"));
    for equation in &equations {
        widgets::stated(ui, cx, model, equation);
    }
}

/// Shows the range of each input, and what was held fixed in the tests.
fn tested_ranges(ui: &mut Ui, lang: Lang, model: &Model) {
    widgets::section(ui, lang.t("card-ranges"));
    Grid::new("ranges")
        .striped(true)
        .spacing([18.0, 0.0])
        .show(ui, |ui| {
            for input in &model.inputs {
                ui.label(lang.variable_with_symbol(&input.variable));
                ui.label(range_or_default(input, lang));
                ui.end_row();
            }
            for (quantity, value) in &model.conditions {
                let amount = lang.given_amount(*value, quantity.unit());
                ui.label(lang.quantity(*quantity));
                ui.label(tr!(lang, "card-held", value = amount));
                ui.end_row();
            }
            if let Some(grade) = &model.grade {
                ui.label(lang.t("entry-grade"));
                ui.label(lang.pick(grade));
                ui.end_row();
            }
        });
    if model.edge_of_tests.is_some() {
        widgets::small_print(ui, lang.t("card-corners"));
    }
}

/// An input's tested range. An optional input that has none gives its default instead.
fn range_or_default(input: &Input, lang: Lang) -> String {
    if !input.optional || input.tested.is_some() {
        return lang.tested_range(input);
    }
    let default = lang.given_amount(input.typical, &input.variable.unit);
    if input.assumed {
        tr!(lang, "card-assumed", value = default)
    } else {
        tr!(lang, "card-default", value = default)
    }
}

fn errors(ui: &mut Ui, lang: Lang, model: &Model, slots: &[f64]) {
    let inputs = &slots[..model.inputs.len()];
    widgets::section(ui, lang.t("card-error"));
    for (index, output) in model.results() {
        let name = lang.variable(&output.variable);
        let error = describe_error(model, index, inputs, lang);
        ui.label(format!("{name}: {error}."));
    }
}

/// An output's stated error, and then its errors on each set of points that it should reproduce.
fn describe_error(model: &Model, output: usize, inputs: &[f64], lang: Lang) -> String {
    let mut sentences = Vec::new();
    if let Some(stated) = &model.outputs[output].error {
        sentences.push(lang.pick(stated).to_owned());
    }
    for set in model.points.iter().filter(|set| set.basis) {
        if let Some(agreement) = set.agreement(model, output, inputs) {
            sentences.push(tr!(
                lang,
                "card-agreement",
                points = lang.pick(&set.name),
                count = agreement.count,
                mean = lang.percent(agreement.mean),
                worst = lang.percent(agreement.worst)
            ));
        }
    }

    if sentences.is_empty() {
        lang.t("model-not-given").to_owned()
    } else {
        sentences.join(". ")
    }
}

/// Shows the source's misprints, and then the other notes.
fn notes(ui: &mut Ui, cx: &Cx, model: &Model) {
    let lang = cx.lang;
    let (misprints, others): (Vec<_>, Vec<_>) = model
        .notes
        .iter()
        .partition(|note| note.kind == NoteKind::Misprint);

    if !misprints.is_empty() {
        widgets::section(ui, lang.t("card-misprints"));
        for note in misprints {
            widgets::notice(ui, cx, Severity::Caution, lang.pick(&note.text));
        }
    }
    if !others.is_empty() {
        widgets::section(ui, lang.t("card-notes"));
        for note in others {
            ui.label(lang.pick(&note.text));
        }
    }
}

/// Shows a handbook's table, with the cell that is in use picked out.
fn lookup_table(ui: &mut Ui, cx: &Cx, model: &Model, output: usize, table: &Table, slots: &[f64]) {
    let lang = cx.lang;
    let cell_in_use = table.place(slots);
    let symbol = |slot| plain(model.symbols().nth(slot).unwrap_or_default());

    let contents = |ui: &mut Ui| {
        let (column_slot, column_bounds) = &table.columns;
        table_heading(ui, format!("{} ≤", symbol(*column_slot)));
        for bound in column_bounds {
            table_heading(ui, lang.given(*bound));
        }
        ui.end_row();

        for (row, cells) in table.cells.iter().enumerate() {
            let heading = match &table.rows {
                Some((slot, bounds)) => format!("{} ≤ {}", symbol(*slot), lang.given(bounds[row])),
                None => symbol(model.output_slot(output)),
            };
            table_heading(ui, heading);
            for (column, cell) in cells.iter().enumerate() {
                let mut text = RichText::new(lang.given(*cell)).small();
                if cell_in_use == Some((row, column)) {
                    text = text.background_color(cx.palette.selection);
                }
                ui.label(text);
            }
            ui.end_row();
        }
    };

    let grid = Grid::new(("table", output))
        .striped(true)
        .spacing([9.0, 0.0])
        .min_row_height(18.0)
        .min_col_width(20.0);
    ScrollArea::horizontal()
        .id_salt(("table", output))
        .show(ui, |ui| grid.show(ui, contents));
}

fn table_heading(ui: &mut Ui, text: String) {
    ui.label(RichText::new(text).small().weak());
}
