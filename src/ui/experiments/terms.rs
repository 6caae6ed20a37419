//! The Coefficients tab: the fitted formula, its coefficients and its ANOVA. Each term can be
//! switched off.

use std::collections::BTreeSet;

use egui::{Button, Checkbox, Grid, RichText, ScrollArea, Ui};

use super::{Target, show_no_fit};
use crate::fit::{self, Estimate, Fit, FitError, Part, SIGNIFICANT, Term};
use crate::project::experiment::{Fitted, Outcome};
use crate::text::{Naming, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, Job};

/// A backward elimination of insignificant terms that is under way.
struct Elimination {
    /// The fit that it started from. Its answer is of no use for another.
    request: fit::Request,
    /// It finds the terms to switch off.
    job: Job<Result<BTreeSet<Term>, FitError>>,
}

/// The state of the Coefficients tab.
#[derive(Default)]
pub struct TermsView {
    elimination: Option<Elimination>,
}

impl TermsView {
    /// The toolbar shows even without a fit, so that a switch which broke the fit can be undone.
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx, target: Target, outcome: &Outcome) {
        if outcome.request.form.has_terms() {
            ui.horizontal_wrapped(|ui| {
                self.eliminate_button(ui, cx, outcome);
                restore_button(ui, cx, target, outcome);
                intercept_switch(ui, cx, target, outcome);
                self.poll_elimination(ui, cx, target, outcome);
            });
        }

        let Ok(fitted) = &outcome.fitted else {
            show_no_fit(ui, cx);
            return;
        };
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            formula(ui, cx, outcome, fitted);
            tables(ui, cx, target, outcome, &fitted.fit);
        });
    }

    fn eliminate_button(&mut self, ui: &mut Ui, cx: &Cx, outcome: &Outcome) {
        let button = Button::new(cx.lang.t("terms-eliminate"));
        let button = ui.add_enabled(outcome.fitted.is_ok(), button);
        let hint = cx.lang.t("terms-eliminate-hint");
        if button.on_hover_text(hint).clicked() {
            let data = outcome.data.clone();
            let request = outcome.request.clone();
            self.elimination = Some(Elimination {
                request: request.clone(),
                job: Job::start(ui.ctx(), move |cancel| {
                    fit::eliminate_backward(&data, &request, cancel)
                }),
            });
        }
    }

    /// Applies an elimination that has finished, or shows the progress of one that has not.
    fn poll_elimination(&mut self, ui: &mut Ui, cx: &mut Cx, target: Target, outcome: &Outcome) {
        // Unless it is put back below, the job is dropped, which stops it.
        let Some(elimination) = self.elimination.take() else {
            return;
        };
        if elimination.request != outcome.request {
            return;
        }

        match elimination.job.finished() {
            Some(Ok(terms)) => {
                set_switched_off(cx, target, outcome, cx.lang.t("terms-eliminate"), terms);
            }
            // The terms stay as they are.
            Some(Err(_)) => {}
            None => {
                let stopped = elimination
                    .job
                    .progress(ui, cx, cx.lang.t("experiments-fitting"));
                if !stopped {
                    self.elimination = Some(elimination);
                }
            }
        }
    }
}

fn restore_button(ui: &mut Ui, cx: &mut Cx, target: Target, outcome: &Outcome) {
    let label = cx.lang.t("terms-restore");
    let any_off = !outcome.request.switched_off.is_empty();
    if ui.add_enabled(any_off, Button::new(label)).clicked() {
        set_switched_off(cx, target, outcome, label, BTreeSet::new());
    }
}

fn intercept_switch(ui: &mut Ui, cx: &mut Cx, target: Target, outcome: &Outcome) {
    let label = cx.lang.t("terms-intercept");
    let mut intercept = outcome.request.intercept;
    if ui.checkbox(&mut intercept, label).changed() {
        let form = outcome.request.form.clone();
        target.edit_response(cx, label, None, move |response| {
            response.form = Some(form);
            response.intercept = intercept;
        });
    }
}

/// Sets the terms that are off. That settles the form too, or a change in the data could
/// recommend another form, which has other terms.
fn set_switched_off(
    cx: &mut Cx,
    target: Target,
    outcome: &Outcome,
    label: &str,
    terms: BTreeSet<Term>,
) {
    let form = outcome.request.form.clone();
    target.edit_response(cx, label, None, |response| {
        response.form = Some(form);
        response.switched_off = terms;
    });
}

/// Shows the fitted formula, and its stationary point if it has one.
fn formula(ui: &mut Ui, cx: &Cx, outcome: &Outcome, fitted: &Fitted) {
    let model = &fitted.model;
    let slots = model.evaluate(&model.typical_inputs());
    widgets::stated(ui, cx, model, &model.equation(0, &slots));

    if !outcome.data.blocks.names.is_empty() {
        widgets::small_print(ui, cx.lang.t("terms-average-block"));
    }
    if let Some(point) = &fitted.fit.stationary {
        ui.label(Naming::of(outcome, cx.lang).stationary(point));
    }
}

/// Shows the coefficients of the coded factors, the ANOVA, and the coefficients in natural units.
fn tables(ui: &mut Ui, cx: &mut Cx, target: Target, outcome: &Outcome, fit: &Fit) {
    let lang = cx.lang;
    if !fit.coded.is_empty() {
        let hint = if fit.form.is_logarithmic() {
            lang.t("terms-hint-log")
        } else {
            lang.t("terms-hint")
        };
        widgets::section(ui, lang.t("estimates-coded"));
        widgets::small_print(ui, hint);
        Grid::new("coded")
            .striped(true)
            .spacing([18.0, 0.0])
            .show(ui, |ui| coded_rows(ui, cx, target, outcome, fit));
    }

    widgets::section(ui, lang.t("anova-title"));
    widgets::text_table(ui, "anova", &lang.anova(&fit.anova));

    let natural = Naming::of(outcome, lang).estimates(&fit.natural);
    widgets::section(ui, lang.t("estimates-natural"));
    widgets::text_table(ui, "natural", &natural);
}

/// The coefficients that have no switch come first. Then comes every term of the form, whether
/// it is in the fit or not.
fn coded_rows(ui: &mut Ui, cx: &mut Cx, target: Target, outcome: &Outcome, fit: &Fit) {
    let naming = Naming::of(outcome, cx.lang);
    let [name_heading, number_headings @ ..] = naming.estimate_headings();
    ui.weak(name_heading);
    for heading in number_headings {
        widgets::number_cell(ui, RichText::new(heading).weak());
    }
    ui.end_row();

    for estimate in &fit.coded {
        if !has_switch(&estimate.part) {
            ui.label(naming.part(&estimate.part));
            estimate_cells(ui, naming, estimate);
            ui.end_row();
        }
    }

    let terms = Term::of_form(&fit.form, outcome.data.factors.len()).unwrap_or_default();
    for term in terms {
        term_switch(ui, cx, target, outcome, fit, &term);
        let part = Part::Term(term);
        if let Some(estimate) = fit.coded.iter().find(|estimate| estimate.part == part) {
            estimate_cells(ui, naming, estimate);
        }
        ui.end_row();
    }
}

fn has_switch(part: &Part) -> bool {
    match part {
        // The term with no factors is the intercept, whose switch is in the toolbar.
        Part::Term(Term(factors)) => !factors.is_empty(),
        Part::Block(_) | Part::Parameter(_) => false,
    }
}

/// A term that the runs cannot tell from others stays off, and its hint says why.
fn term_switch(
    ui: &mut Ui,
    cx: &mut Cx,
    target: Target,
    outcome: &Outcome,
    fit: &Fit,
    term: &Term,
) {
    let naming = Naming::of(outcome, cx.lang);
    let name = naming.term(term);
    if let Some((_, alias)) = fit.aliased.iter().find(|(dropped, _)| dropped == term) {
        let switch = ui.add_enabled(false, Checkbox::new(&mut false, &name));
        switch.on_disabled_hover_text(naming.alias(*alias));
        return;
    }

    let switched_off = &outcome.request.switched_off;
    let mut is_on = !switched_off.contains(term);
    if ui.checkbox(&mut is_on, &name).changed() {
        let mut switched_off = switched_off.clone();
        if is_on {
            switched_off.remove(term);
        } else {
            switched_off.insert(term.clone());
        }
        let label = tr!(cx.lang, "terms-switch", term = name);
        set_switched_off(cx, target, outcome, &label, switched_off);
    }
}

/// Shows a coefficient's value, error, t and p. They are grey unless it is significant.
fn estimate_cells(ui: &mut Ui, naming: Naming, estimate: &Estimate) {
    let is_significant = estimate.p < SIGNIFICANT;
    let [_name, numbers @ ..] = naming.estimate(estimate);
    for number in numbers {
        let text = RichText::new(number);
        widgets::number_cell(ui, if is_significant { text } else { text.weak() });
    }
}
