//! The forms side by side.

use egui::{Grid, Label, RichText, ScrollArea, Ui};

use super::{Target, form};
use crate::project::experiment::Outcome;
use crate::text::Naming;
use crate::text::tr;
use crate::ui::{Cx, widgets};

pub(super) fn show(ui: &mut Ui, cx: &mut Cx, target: Target, outcome: &Outcome) {
    let (lang, analysis, current) = (cx.lang, &outcome.analysis, &outcome.request.form);
    ScrollArea::both().auto_shrink(false).show(ui, |ui| {
        if let Some(form) = &analysis.recommended {
            widgets::heading(ui, &tr!(lang, "forms-recommended", form = lang.form(form)));
            ui.add(Label::new(lang.t("forms-why")).wrap());
            ui.add_space(6.0);
        }
        // The fit in hand gets a row of its own when it is none of the usual ones as they stand.
        let is_usual = analysis.candidates.iter().any(|it| it.form == *current)
            && outcome.request.switched_off.is_empty()
            && outcome.request.intercept;
        let own = outcome
            .fitted
            .as_ref()
            .ok()
            .filter(|_| !is_usual)
            .map(|fitted| fitted.fit.score());
        Grid::new("forms")
            .striped(true)
            .spacing([14.0, 6.0])
            .show(ui, |ui| {
                ui.label("");
                for (name, hint) in lang.score_headings() {
                    widgets::number_cell(ui, RichText::new(name).weak()).on_hover_text(hint);
                }
                ui.end_row();
                for candidate in &analysis.candidates {
                    let star = if analysis.recommended.as_ref() == Some(&candidate.form) {
                        " ★"
                    } else {
                        ""
                    };
                    let choice = egui::RadioButton::new(
                        is_usual && candidate.form == *current,
                        lang.form(&candidate.form) + star,
                    );
                    if ui.add_enabled(candidate.score.is_ok(), choice).clicked() {
                        form::choose(cx, target, Some(candidate.form.clone()));
                    }
                    candidate
                        .score
                        .iter()
                        .flat_map(|score| lang.score(score))
                        .for_each(|cell| _ = widgets::number_cell(ui, cell));
                    ui.end_row();
                }
                if let Some(score) = own {
                    _ = ui.radio(true, lang.t("forms-current"));
                    lang.score(&score)
                        .into_iter()
                        .for_each(|cell| _ = widgets::number_cell(ui, cell));
                    ui.end_row();
                }
            });
        ui.add_space(6.0);
        for (form, error) in analysis
            .candidates
            .iter()
            .filter_map(|it| Some((&it.form, it.score.as_ref().err()?)))
        {
            widgets::small_print(
                ui,
                format!(
                    "{}. {}",
                    lang.form(form),
                    Naming::of(outcome, lang).error(error)
                ),
            );
        }
        widgets::section(ui, lang.t("forms-how-to-read"));
        for (name, hint) in lang.score_headings() {
            widgets::small_print(ui, format!("{name} — {hint}"));
        }
    });
}
