//! A model's card: its formulas, ranges, error, source and misprints.

use egui::{Grid, Label, RichText, ScrollArea, Ui};

use crate::model::{Law, Model, NoteKind, Table};
use crate::plan::Severity;
use crate::text::{plain, tr};
use crate::ui::{Cx, widgets};
use crate::units::Quantity;

pub fn show(ui: &mut Ui, cx: &Cx, model: &Model, slots: &[f64]) {
    let lang = cx.lang;
    ui.set_max_width(ui.available_width().min(900.0));
    widgets::heading(ui, lang.t("card-formulas"));
    for (index, output) in model.outputs.iter().enumerate() {
        widgets::small_print(
            ui,
            lang.titled(&lang.variable(&output.variable), &output.variable.unit),
        );
        match &output.law {
            Law::Table(table) => self::table(ui, cx, model, index, table, slots),
            _ => widgets::stated(ui, cx, model, &model.equation(index, slots)),
        }
    }
    inverses(ui, cx, model, slots);

    widgets::section(ui, lang.t("card-ranges"));
    Grid::new("ranges")
        .striped(true)
        .spacing([18.0, 0.0])
        .show(ui, |ui| {
            for input in &model.inputs {
                ui.label(lang.variable_with_symbol(&input.variable));
                let typical = lang.given_amount(input.typical, &input.variable.unit);
                ui.label(
                    match (input.optional && input.tested.is_none(), input.assumed) {
                        (true, true) => tr!(lang, "card-assumed", value = typical),
                        (true, false) => tr!(lang, "card-default", value = typical),
                        (false, _) => lang.tested_range(input),
                    },
                );
                ui.end_row();
            }
            for (quantity, value) in &model.conditions {
                ui.label(lang.quantity(*quantity));
                ui.label(tr!(
                    lang,
                    "card-held",
                    value = lang.given_amount(*value, quantity.unit())
                ));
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

    widgets::section(ui, lang.t("card-error"));
    for (index, output) in model.results() {
        let agreements = model
            .points
            .iter()
            .filter(|set| set.basis)
            .filter_map(|set| {
                let agreement = set.agreement(model, index, &slots[..model.inputs.len()])?;
                let (mean, worst) = (lang.percent(agreement.mean), lang.percent(agreement.worst));
                Some(tr!(
                    lang,
                    "card-agreement",
                    points = lang.pick(&set.name),
                    count = agreement.count,
                    mean = mean,
                    worst = worst
                ))
            });
        let known: Vec<String> = output
            .error
            .iter()
            .map(|error| lang.pick(error).to_owned())
            .chain(agreements)
            .collect();
        let known = if known.is_empty() {
            lang.t("model-not-given").to_owned()
        } else {
            known.join(". ")
        };
        ui.label(format!("{}: {known}.", lang.variable(&output.variable)));
    }

    let (misprints, remarks): (Vec<_>, Vec<_>) = model
        .notes
        .iter()
        .partition(|note| note.kind == NoteKind::Misprint);
    if !misprints.is_empty() {
        widgets::section(ui, lang.t("card-misprints"));
        misprints
            .into_iter()
            .for_each(|note| widgets::notice(ui, cx, Severity::Caution, lang.pick(&note.text)));
    }
    if !remarks.is_empty() {
        widgets::section(ui, lang.t("card-notes"));
        remarks
            .into_iter()
            .for_each(|note| _ = ui.label(lang.pick(&note.text)));
    }
    widgets::section(ui, lang.t("card-source"));
    ui.add(Label::new(lang.pick(&model.source)).selectable(true));
}

/// The feed for a required Ra or Sm, where the formula can be turned round.
fn inverses(ui: &mut Ui, cx: &Cx, model: &Model, slots: &[f64]) {
    let feed = model.inputs.iter().position(|it| {
        matches!(
            it.variable.quantity,
            Some(Quantity::Feed | Quantity::FeedPerTooth)
        )
    });
    let outputs = [Quantity::Roughness, Quantity::Spacing]
        .into_iter()
        .filter_map(|quantity| model.output_of(quantity));
    let equations: Vec<_> = outputs
        .filter_map(|output| model.inverse_equation(output, feed?, slots))
        .collect();
    if !equations.is_empty() {
        widgets::section(ui, cx.lang.t("card-inverses"));
        equations
            .iter()
            .for_each(|equation| widgets::stated(ui, cx, model, equation));
    }
}

/// With the cell that is in use picked out.
fn table(ui: &mut Ui, cx: &Cx, model: &Model, output: usize, table: &Table, slots: &[f64]) {
    let (lang, place) = (cx.lang, table.place(slots));
    let symbol = |slot| plain(model.symbols().nth(slot).unwrap_or_default());
    ScrollArea::horizontal()
        .id_salt(("table", output))
        .show(ui, |ui| {
            Grid::new(("table", output))
                .striped(true)
                .spacing([9.0, 0.0])
                .min_row_height(18.0)
                .min_col_width(20.0)
                .show(ui, |ui| {
                    let heading = |ui: &mut Ui, text: String| {
                        _ = ui.label(RichText::new(text).small().weak())
                    };
                    heading(ui, format!("{} ≤", symbol(table.columns.0)));
                    table
                        .columns
                        .1
                        .iter()
                        .for_each(|bound| heading(ui, lang.given(*bound)));
                    ui.end_row();
                    for (row, cells) in table.cells.iter().enumerate() {
                        let bound = table.rows.as_ref().map(|(slot, bounds)| {
                            format!("{} ≤ {}", symbol(*slot), lang.given(bounds[row]))
                        });
                        heading(
                            ui,
                            bound.unwrap_or_else(|| symbol(model.output_slot(output))),
                        );
                        for (column, cell) in cells.iter().enumerate() {
                            let text = RichText::new(lang.given(*cell)).small();
                            ui.label(if place == Some((row, column)) {
                                text.background_color(cx.palette.selection)
                            } else {
                                text
                            });
                        }
                        ui.end_row();
                    }
                });
        });
}
