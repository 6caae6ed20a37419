//! The fitted formula, its coefficients and its ANOVA. Each term can be switched off.

use std::collections::BTreeSet;

use egui::{Button, Checkbox, Grid, RichText, ScrollArea, Ui};

use super::Target;
use crate::fit::{self, Estimate, FitError, Part, SIGNIFICANT, Term};
use crate::project::experiment::Outcome;
use crate::text::{Naming, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, Job};

type Elimination = Job<Result<BTreeSet<Term>, FitError>>;

#[derive(Default)]
pub struct TermsView {
    /// With the request that it was started for.
    eliminating: Option<(fit::Request, Elimination)>,
}

impl TermsView {
    pub(super) fn show(&mut self, ui: &mut Ui, cx: &mut Cx, target: Target, outcome: &Outcome) {
        let (lang, naming, fitted) = (
            cx.lang,
            Naming::of(outcome, cx.lang),
            outcome.fitted.as_ref().ok(),
        );
        if outcome.request.form.has_terms() {
            ui.horizontal_wrapped(|ui| self.toolbar(ui, cx, target, outcome));
        }
        let Some(fitted) = fitted else {
            ui.centered_and_justified(|ui| ui.weak(lang.t("experiments-no-fit")));
            return;
        };
        let (fit, model) = (&fitted.fit, &fitted.model);
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            widgets::stated(
                ui,
                cx,
                model,
                &model.equation(0, &model.evaluate(&model.typical_inputs())),
            );
            if !outcome.data.blocks.names.is_empty() {
                widgets::small_print(ui, lang.t("terms-average-block"));
            }
            fit.stationary
                .iter()
                .for_each(|point| _ = ui.label(naming.stationary(point)));
            if !fit.coded.is_empty() {
                widgets::section(ui, lang.t("estimates-coded"));
                widgets::small_print(
                    ui,
                    if fit.form.is_logarithmic() {
                        lang.t("terms-hint-log")
                    } else {
                        lang.t("terms-hint")
                    },
                );
                Grid::new("coded")
                    .striped(true)
                    .spacing([18.0, 0.0])
                    .show(ui, |ui| switches(ui, cx, target, outcome, fit));
            }
            widgets::section(ui, lang.t("anova-title"));
            widgets::text_table(ui, "anova", &lang.anova(&fit.anova));
            widgets::section(ui, lang.t("estimates-natural"));
            widgets::text_table(ui, "natural", &naming.estimates(&fit.natural));
        });
    }

    fn toolbar(&mut self, ui: &mut Ui, cx: &mut Cx, target: Target, outcome: &Outcome) {
        let (lang, request) = (cx.lang, &outcome.request);
        let eliminate = ui.add_enabled(
            outcome.fitted.is_ok(),
            Button::new(lang.t("terms-eliminate")),
        );
        if eliminate
            .on_hover_text(lang.t("terms-eliminate-hint"))
            .clicked()
        {
            let (data, asked) = (outcome.data.clone(), request.clone());
            self.eliminating = Some((
                request.clone(),
                Job::start(ui.ctx(), move |cancel| {
                    fit::eliminate_backward(&data, &asked, cancel)
                }),
            ));
        }
        if ui
            .add_enabled(
                !request.switched_off.is_empty(),
                Button::new(lang.t("terms-restore")),
            )
            .clicked()
        {
            switch_off(
                cx,
                target,
                outcome,
                lang.t("terms-restore"),
                BTreeSet::new(),
            );
        }
        let mut intercept = request.intercept;
        if ui
            .checkbox(&mut intercept, lang.t("terms-intercept"))
            .changed()
        {
            let form = request.form.clone();
            target.edit_response(cx, lang.t("terms-intercept"), None, move |it| {
                (it.form, it.intercept) = (Some(form), intercept)
            });
        }
        if let Some((asked, job)) = self
            .eliminating
            .take()
            .filter(|(asked, _)| asked == request)
        {
            match job.finished() {
                Some(off) => off.into_iter().for_each(|off| {
                    switch_off(cx, target, outcome, lang.t("terms-eliminate"), off)
                }),
                None if job.progress(ui, cx, lang.t("experiments-fitting")) => {}
                None => self.eliminating = Some((asked, job)),
            }
        }
    }
}

/// Choosing terms settles the form too, or a change in the data could swap it from under them.
fn switch_off(cx: &mut Cx, target: Target, outcome: &Outcome, label: &str, terms: BTreeSet<Term>) {
    let form = outcome.request.form.clone();
    target.edit_response(cx, label, None, |response| {
        (response.form, response.switched_off) = (Some(form), terms)
    });
}

fn figures(ui: &mut Ui, naming: Naming, estimate: &Estimate) {
    for cell in naming.estimate(estimate).into_iter().skip(1) {
        let text = RichText::new(cell);
        widgets::number_cell(
            ui,
            if estimate.p < SIGNIFICANT {
                text
            } else {
                text.weak()
            },
        );
    }
}

fn switches(ui: &mut Ui, cx: &mut Cx, target: Target, outcome: &Outcome, fit: &fit::Fit) {
    let (naming, off) = (Naming::of(outcome, cx.lang), &outcome.request.switched_off);
    let [first, rest @ ..] = naming.estimate_headings();
    ui.weak(first);
    rest.into_iter()
        .for_each(|heading| _ = widgets::number_cell(ui, RichText::new(heading).weak()));
    ui.end_row();
    for estimate in fit
        .coded
        .iter()
        .filter(|it| !matches!(&it.part, Part::Term(term) if !term.0.is_empty()))
    {
        ui.label(naming.part(&estimate.part));
        figures(ui, naming, estimate);
        ui.end_row();
    }
    for term in Term::of_form(&fit.form, outcome.data.factors.len()).unwrap_or_default() {
        let (name, alias) = (
            naming.term(&term),
            fit.aliased.iter().find(|(dropped, _)| *dropped == term),
        );
        let mut on = !off.contains(&term) && alias.is_none();
        let switch = ui.add_enabled(alias.is_none(), Checkbox::new(&mut on, &name));
        if let Some((_, alias)) = alias {
            switch.on_disabled_hover_text(naming.alias(*alias));
        } else if switch.changed() {
            let terms = off ^ &BTreeSet::from([term.clone()]);
            switch_off(
                cx,
                target,
                outcome,
                &tr!(cx.lang, "terms-switch", term = name),
                terms,
            );
        }
        fit.coded
            .iter()
            .filter(|estimate| estimate.part == Part::Term(term.clone()))
            .for_each(|estimate| figures(ui, naming, estimate));
        ui.end_row();
    }
}
