//! Which response to fit, and in what form.

use egui::{ComboBox, Id, TextEdit, Ui};

use super::Target;
use crate::fit::{self, Form, HIGHEST_DEGREE};
use crate::plan::Severity;
use crate::project::experiment::Outcome;
use crate::table::names;
use crate::text::{plain, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, NumberField};
use crate::units::{Span, check_whole};

pub(super) fn show(
    ui: &mut Ui,
    cx: &mut Cx,
    target: Target,
    outcome: Option<&Outcome>,
    shown: &mut usize,
) {
    let (lang, experiment) = (cx.lang, target.experiment);
    widgets::section(ui, lang.t("experiments-fit"));
    let Some(response) = target.response() else {
        return widgets::notice(ui, cx, Severity::Caution, lang.t("experiments-no-response"));
    };
    let title = |place: usize| experiment.table.title(experiment.responses[place].column);
    let list = |ui: &Ui, name| {
        ComboBox::from_id_salt(name)
            .width(ui.available_width())
            .height(420.0)
            .truncate()
    };
    widgets::labelled(ui, lang.t("role-response"), |ui| {
        list(ui, "response").show_index(ui, shown, experiment.responses.len(), title)
    });

    let recommended = outcome.and_then(|outcome| outcome.analysis.recommended.as_ref());
    let automatic = recommended.map_or(lang.t("form-automatic").to_owned(), |form| {
        tr!(lang, "form-recommended", form = lang.form(form))
    });
    let name = |form: Option<&Form>| {
        form.map_or(automatic.clone(), |form| {
            lang.of("form", form.id()).to_owned()
        })
    };
    let mut chosen = None;
    widgets::labelled(ui, lang.t("experiments-form"), |ui| {
        let options = list(ui, "form")
            .selected_text(name(response.form.as_ref()))
            .show_ui(ui, |ui| {
                for form in [None].into_iter().chain(Form::all().map(Some)) {
                    let is_current =
                        form.as_ref().map(Form::id) == response.form.as_ref().map(Form::id);
                    if ui
                        .selectable_label(is_current, name(form.as_ref()))
                        .clicked()
                        && !is_current
                    {
                        chosen = Some(form);
                    }
                }
            });
        options.response
    });
    let factors = names::identifiers(
        &experiment
            .factors
            .iter()
            .map(|column| experiment.table.title(*column))
            .collect::<Vec<_>>(),
    );
    if let Some(mut form) = chosen {
        if let Some(Form::Formula { text, .. }) = &mut form {
            let powers = factors
                .iter()
                .zip(2..)
                .map(|(name, number)| format!(" * {name}^b{number}"));
            *text = format!("b1{}", powers.collect::<String>());
        }
        choose(cx, target, form);
    }
    match &response.form {
        Some(Form::Polynomial(degree)) => {
            let check = |value| check_whole(value, Span::new(1.0, HIGHEST_DEGREE.into()));
            let (id, label) = (Id::unique("degree"), lang.t("experiments-degree"));
            if let Some(Some(degree)) =
                NumberField::new(id, label, "", Some(f64::from(*degree)), &check).show(ui, cx)
            {
                target.edit_response(cx, label, Some(id), move |response| {
                    response.form = Some(Form::Polynomial(degree as u8))
                });
            }
        }
        Some(Form::Formula { text, starts }) => formula(ui, cx, target, text, starts, &factors),
        _ => {}
    }
}

pub(super) fn choose(cx: &mut Cx, target: Target, form: Option<Form>) {
    cx.drafts.clear();
    target.edit_response(cx, cx.lang.t("experiments-form"), None, |response| {
        (response.form, response.switched_off) = (form, Default::default())
    });
}

fn formula(
    ui: &mut Ui,
    cx: &mut Cx,
    target: Target,
    text: &str,
    starts: &[(String, f64)],
    factors: &[String],
) {
    let (lang, mut typed) = (cx.lang, text.to_owned());
    let field = TextEdit::multiline(&mut typed)
        .font(egui::TextStyle::Monospace)
        .desired_rows(2)
        .desired_width(f32::INFINITY)
        .char_limit(4000);
    let field = ui.add(field).accessible_name(lang.t("experiments-formula"));
    let meanings =
        factors
            .iter()
            .zip(&target.experiment.factors)
            .map(
                |(name, column)| match target.experiment.table.title(*column) {
                    title if title == *name => title,
                    title => format!("{name} ({title})"),
                },
            );
    widgets::small_print(
        ui,
        tr!(
            lang,
            "experiments-formula-hint",
            factors = lang.list(meanings)
        ),
    );

    let (mut starts, mut gesture) = (starts.to_vec(), field.changed().then_some(field.id));
    let parameters = fit::parameters(&typed, factors).unwrap_or_default();
    for name in &parameters {
        let (id, label) = (
            Id::unique(("start", name)),
            tr!(lang, "experiments-start", name = plain(name)),
        );
        let value = starts
            .iter()
            .find(|(known, _)| known == name)
            .map_or(1.0, |(_, value)| *value);
        if let Some(Some(value)) =
            NumberField::new(id, &label, "", Some(value), &|_| Ok(())).show(ui, cx)
        {
            starts.retain(|(known, _)| known != name && parameters.contains(known));
            starts.push((name.clone(), value));
            gesture = Some(id);
        }
    }
    if gesture.is_some() {
        target.edit_response(cx, lang.t("experiments-formula"), gesture, |response| {
            response.form = Some(Form::Formula {
                text: typed,
                starts,
            })
        });
    }
}
