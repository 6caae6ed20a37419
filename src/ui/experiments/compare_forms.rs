//! The Forms tab: how well each of the usual forms fits, side by side.

use egui::{Grid, Label, RadioButton, RichText, ScrollArea, Ui};

use super::{Target, form_chooser};
use crate::fit::Score;
use crate::project::experiment::Outcome;
use crate::text::{Lang, Naming, tr};
use crate::ui::{Cx, widgets};

/// Shows the recommendation, the table of scores, and why any form could not be fitted.
pub fn show(ui: &mut Ui, cx: &mut Cx, target: Target, outcome: &Outcome) {
    let lang = cx.lang;
    ScrollArea::both().auto_shrink(false).show(ui, |ui| {
        if let Some(form) = &outcome.analysis.recommended {
            widgets::heading(ui, &tr!(lang, "forms-recommended", form = lang.form(form)));
            ui.add(Label::new(lang.t("forms-why")).wrap());
            ui.add_space(6.0);
        }

        Grid::new("forms")
            .striped(true)
            .spacing([14.0, 6.0])
            .show(ui, |ui| score_rows(ui, cx, target, outcome));
        ui.add_space(6.0);

        for candidate in &outcome.analysis.candidates {
            if let Err(error) = &candidate.score {
                let reason = Naming::of(outcome, lang).error(error);
                widgets::small_print(ui, format!("{}. {reason}", lang.form(&candidate.form)));
            }
        }

        widgets::section(ui, lang.t("forms-how-to-read"));
        for heading in lang.score_headings() {
            widgets::small_print(ui, format!("{} — {}", heading.name, heading.hint));
        }
    });
}

fn score_rows(ui: &mut Ui, cx: &mut Cx, target: Target, outcome: &Outcome) {
    let lang = cx.lang;
    ui.label("");
    for heading in lang.score_headings() {
        widgets::number_cell(ui, RichText::new(heading.name).weak()).on_hover_text(heading.hint);
    }
    ui.end_row();

    let is_customised = is_customised(outcome);
    for candidate in &outcome.analysis.candidates {
        let mut name = lang.form(&candidate.form);
        if outcome.analysis.recommended.as_ref() == Some(&candidate.form) {
            name.push_str(" ★");
        }
        let is_current = !is_customised && candidate.form == outcome.request.form;
        let button = RadioButton::new(is_current, name);
        if ui.add_enabled(candidate.score.is_ok(), button).clicked() {
            form_chooser::set_form(cx, target, Some(candidate.form.clone()));
        }
        if let Ok(score) = &candidate.score {
            score_cells(ui, lang, score);
        }
        ui.end_row();
    }

    // No row above describes a customised fit, so it gets one of its own.
    if is_customised && let Ok(fitted) = &outcome.fitted {
        ui.add(RadioButton::new(true, lang.t("forms-current")));
        score_cells(ui, lang, &fitted.fit.score());
        ui.end_row();
    }
}

/// Whether the fit in hand is of a form that is not among the candidates, or lacks some terms.
fn is_customised(outcome: &Outcome) -> bool {
    let request = &outcome.request;
    let mut candidates = outcome.analysis.candidates.iter();
    let is_candidate = candidates.any(|candidate| candidate.form == request.form);
    !is_candidate || !request.switched_off.is_empty() || !request.intercept
}

fn score_cells(ui: &mut Ui, lang: Lang, score: &Score) {
    for cell in lang.score(score) {
        widgets::number_cell(ui, cell);
    }
}
