//! The list of tool materials. It opens as a table of what the job would take with each.

use std::sync::Arc;

use egui::{Button, Grid, Id, Popup, RichText, Ui, vec2};

use crate::model::ToolMaterial;
use crate::plan::{Operation, Trial, Verdict};
use crate::text::Lang;
use crate::ui::forms::Form;
use crate::ui::{Cx, theme, widgets};

const TABLE_WIDTH: f32 = 440.0;

/// The trials of one operation. They are kept while the table is open, since each solves the whole job.
struct Solved {
    operation: Operation,
    trials: Vec<Trial>,
}

pub fn row(ui: &mut Ui, cx: &Cx, form: &mut Form) {
    let lang = cx.lang;
    let label = lang.t("entry-tool-material");
    let current = lang.tool_material(form.operation.tool.material);

    let row = ui.horizontal(|ui| {
        widgets::row_label(ui, lang.t("plan-edge"));
        let size = vec2(ui.available_width(), theme::ROW);
        ui.add(
            Button::new(current)
                .right_text("▾")
                .truncate()
                .min_size(size),
        )
        .accessible_name(format!("{label}: {current}"))
        .on_hover_text(lang.t("plan-edge-hint"))
    });

    let popup = Popup::menu(&row.inner).width(TABLE_WIDTH);
    let shown = popup.show(|ui| table(ui, cx, &form.operation));
    if let Some(material) = shown.and_then(|shown| shown.inner) {
        form.edit(label, None).set_tool_material(material);
    }
}

/// Returns the material whose name was clicked.
fn table(ui: &mut Ui, cx: &Cx, operation: &Operation) -> Option<ToolMaterial> {
    let lang = cx.lang;
    let solved = solved(ui, operation);
    ui.set_max_width(TABLE_WIDTH);
    widgets::heading(ui, lang.t("tools-title"));

    let mut clicked = None;
    Grid::new("tool-materials")
        .striped(true)
        .spacing([18.0, 2.0])
        .show(ui, |ui| {
            ui.label("");
            let (speed_unit, _) = lang.shown("m/min");
            for heading in [
                lang.titled(lang.t("tools-speed"), speed_unit),
                lang.titled(lang.t("daq-time"), "min"),
                lang.t("plan-cost").to_owned(),
            ] {
                ui.label(RichText::new(heading).small().weak());
            }
            ui.end_row();

            for trial in &solved.trials {
                let is_current = operation.tool.material == Some(trial.material);
                if ui
                    .add(Button::selectable(
                        is_current,
                        lang.tool_material(Some(trial.material)),
                    ))
                    .clicked()
                {
                    clicked = Some(trial.material);
                }
                for text in cells(lang, trial.verdict) {
                    ui.label(text);
                }
                if let (Verdict::Cuts(..), Some(source)) = (trial.verdict, &trial.source) {
                    ui.label(
                        RichText::new(lang.of("source-in-brief", source.code()))
                            .small()
                            .weak(),
                    );
                }
                ui.end_row();
            }
        });
    // A menu would justify the text.
    ui.vertical(|ui| widgets::small_print(ui, lang.t("tools-hint")));
    clicked
}

fn cells(lang: Lang, verdict: Verdict) -> Vec<RichText> {
    let reason = match verdict {
        Verdict::Cuts(regime, expense) => {
            let (_, factor) = lang.shown("m/min");
            return [regime.v * factor, expense.time, expense.cost]
                .map(|value| RichText::new(lang.number(value)))
                .into();
        }
        Verdict::Unsuitable => lang.t("tools-unsuitable"),
        Verdict::NoData => lang.t("tools-no-data"),
        Verdict::Infeasible => lang.t("plan-pass-fails"),
    };
    vec![RichText::new(reason).weak()]
}

fn solved(ui: &Ui, operation: &Operation) -> Arc<Solved> {
    let id = Id::unique("tool-materials");
    if let Some(kept) = ui.data(|data| data.get_temp::<Arc<Solved>>(id))
        && kept.operation == *operation
    {
        return kept;
    }
    let solved = Arc::new(Solved {
        operation: operation.clone(),
        trials: operation.try_tool_materials(),
    });
    ui.data_mut(|data| data.insert_temp(id, solved.clone()));
    solved
}
