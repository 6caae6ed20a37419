//! The choice of which response to fit, and in what form.

use egui::{ComboBox, Id, Response, TextEdit, TextStyle, Ui};

use super::Target;
use crate::fit::{self, Form, HIGHEST_DEGREE};
use crate::plan::Severity;
use crate::project::experiment::{Experiment, Outcome};
use crate::table::names;
use crate::text::{Lang, plain, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, NumberField};
use crate::units::{Span, check_whole};

const MAX_FORMULA_CHARACTERS: usize = 4000;

/// Where the search for a parameter starts, unless the user gives another value.
const DEFAULT_START: f64 = 1.0;

/// Shows the lists of responses and of forms, and the settings of the chosen form.
pub fn show(
    ui: &mut Ui,
    cx: &mut Cx,
    target: Target,
    outcome: Option<&Outcome>,
    chosen_response: &mut usize,
) {
    let lang = cx.lang;
    widgets::section(ui, lang.t("experiments-fit"));
    let Some(response) = target.response() else {
        widgets::notice(ui, cx, Severity::Caution, lang.t("experiments-no-response"));
        return;
    };

    widgets::labelled(ui, lang.t("role-response"), |ui| {
        response_list(ui, target.experiment, chosen_response)
    });
    let recommended = outcome.and_then(|outcome| outcome.analysis.recommended.as_ref());
    widgets::labelled(ui, lang.t("experiments-form"), |ui| {
        form_list(ui, cx, target, response.form.as_ref(), recommended)
    });

    if let Some(Form::Polynomial(degree)) = response.form {
        degree_field(ui, cx, target, degree);
    } else if let Some(Form::Formula { text, starts }) = &response.form {
        formula_editor(ui, cx, target, text, starts);
    }
}

/// Sets the response's form, with all of its terms on. `None` follows the recommendation.
pub fn set_form(cx: &mut Cx, target: Target, form: Option<Form>) {
    cx.drafts.clear();
    target.edit_response(cx, cx.lang.t("experiments-form"), None, |response| {
        response.form = form;
        response.switched_off.clear();
    });
}

fn full_width_list(ui: &Ui, id: &str) -> ComboBox<'static> {
    ComboBox::from_id_salt(id)
        .width(ui.available_width())
        .height(420.0)
        .truncate()
}

fn response_list(ui: &mut Ui, experiment: &Experiment, chosen: &mut usize) -> Response {
    let responses = &experiment.responses;
    let title = |index: usize| experiment.table.title(responses[index].column);
    full_width_list(ui, "response").show_index(ui, chosen, responses.len(), title)
}

/// The first entry follows the recommendation, and is the one in use while `current` is `None`.
fn form_list(
    ui: &mut Ui,
    cx: &mut Cx,
    target: Target,
    current: Option<&Form>,
    recommended: Option<&Form>,
) -> Response {
    let lang = cx.lang;
    let automatic = match recommended {
        Some(form) => tr!(lang, "form-recommended", form = lang.form(form)),
        None => lang.t("form-automatic").to_owned(),
    };
    let selected_text = match current {
        Some(form) => lang.of("form", form.id()),
        None => &automatic,
    };

    let list = full_width_list(ui, "form")
        .selected_text(selected_text)
        .show_ui(ui, |ui| {
            let is_automatic = current.is_none();
            if ui.selectable_label(is_automatic, &automatic).clicked() && !is_automatic {
                set_form(cx, target, None);
            }
            for mut form in Form::all() {
                let is_current = current.is_some_and(|current| current.id() == form.id());
                let entry = ui.selectable_label(is_current, lang.of("form", form.id()));
                if entry.clicked() && !is_current {
                    if let Form::Formula { text, .. } = &mut form {
                        *text = power_law_text(target.experiment);
                    }
                    set_form(cx, target, Some(form));
                }
            }
        });
    list.response
}

/// The names by which a formula knows the factors.
fn factor_names(experiment: &Experiment) -> Vec<String> {
    let titles: Vec<String> = experiment
        .factors
        .iter()
        .map(|column| experiment.table.title(*column))
        .collect();
    names::identifiers(&titles)
}

/// The text that a formula of the user's own starts as, such as `b1 * v^b2 * s^b3`.
fn power_law_text(experiment: &Experiment) -> String {
    let mut text = "b1".to_owned();
    for (index, name) in factor_names(experiment).iter().enumerate() {
        text += &format!(" * {name}^b{}", index + 2);
    }
    text
}

fn degree_field(ui: &mut Ui, cx: &mut Cx, target: Target, degree: u8) {
    let id = Id::unique("degree");
    let label = cx.lang.t("experiments-degree");
    let check = |value| check_whole(value, Span::new(1.0, HIGHEST_DEGREE.into()));
    let field = NumberField::new(id, label, "", Some(f64::from(degree)), &check);
    if let Some(Some(typed)) = field.show(ui, cx) {
        target.edit_response(cx, label, Some(id), move |response| {
            response.form = Some(Form::Polynomial(typed as u8));
        });
    }
}

/// Shows the user's formula, and a field for the start value of each of its parameters.
fn formula_editor(ui: &mut Ui, cx: &mut Cx, target: Target, text: &str, starts: &[(String, f64)]) {
    let lang = cx.lang;
    let label = lang.t("experiments-formula");
    let factors = factor_names(target.experiment);
    let mut text = text.to_owned();
    let mut starts = starts.to_vec();
    let mut changed_field = None;

    let editor = TextEdit::multiline(&mut text)
        .font(TextStyle::Monospace)
        .desired_rows(2)
        .desired_width(f32::INFINITY)
        .char_limit(MAX_FORMULA_CHARACTERS);
    let editor = ui.add(editor).accessible_name(label);
    if editor.changed() {
        changed_field = Some(editor.id);
    }
    widgets::small_print(ui, formula_hint(target.experiment, &factors, lang));

    let parameters = fit::parameters(&text, &factors).unwrap_or_default();
    for parameter in &parameters {
        let id = Id::unique(("start", parameter));
        let name = tr!(lang, "experiments-start", name = plain(parameter));
        let start = starts
            .iter()
            .find(|(known, _)| known == parameter)
            .map_or(DEFAULT_START, |(_, value)| *value);
        let field = NumberField::new(id, &name, "", Some(start), &|_| Ok(()));
        if let Some(Some(typed)) = field.show(ui, cx) {
            // The starts of parameters that have left the formula go too.
            starts.retain(|(known, _)| known != parameter && parameters.contains(known));
            starts.push((parameter.clone(), typed));
            changed_field = Some(id);
        }
    }

    if changed_field.is_some() {
        target.edit_response(cx, label, changed_field, |response| {
            response.form = Some(Form::Formula { text, starts });
        });
    }
}

/// Lists the factors' names, each with its column's title where that differs.
fn formula_hint(experiment: &Experiment, factors: &[String], lang: Lang) -> String {
    let mut entries = Vec::new();
    for (name, column) in factors.iter().zip(&experiment.factors) {
        let title = experiment.table.title(*column);
        if title == *name {
            entries.push(title);
        } else {
            entries.push(format!("{name} ({title})"));
        }
    }
    tr!(
        lang,
        "experiments-formula-hint",
        factors = lang.list(entries)
    )
}
