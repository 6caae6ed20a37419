//! The properties of a material, a tool or a machine.

use egui::{CollapsingHeader, Id, Ui};

use super::{Form, model_chooser, model_settings};
use crate::bilingual::Bilingual;
use crate::catalog::Machine;
use crate::plan::{Field, Group, Operation};
use crate::text::{Lang, tr};
use crate::ui::{Cx, widgets};
use crate::units::{Span, check_range, number};

pub fn properties(ui: &mut Ui, cx: &mut Cx, form: &mut Form, group: Group) {
    let (lang, Some(about)) = (cx.lang, form.operation.about(group).cloned()) else {
        return;
    };
    if let Some((name, id)) = widgets::text_row(ui, lang.t("entry-name"), lang.pick(&about.name)) {
        form.edit(lang.group(group), Some(id))
            .about_mut(group)
            .into_iter()
            .for_each(|about| about.name = Bilingual::same(&name));
    }
    if group == Group::Tool {
        let name = lang.t("entry-grade");
        if let Some((grade, id)) =
            widgets::text_row(ui, name, lang.pick(&form.operation.tool.grade))
        {
            form.edit(name, Some(id)).tool.grade = Bilingual::same(grade);
        }
    }
    form.fields(ui, cx, group);
    match group {
        Group::Material => material(ui, cx, form),
        Group::Machine if form.operation.machine.mill => {
            steps(ui, cx, form, Field::NMin, |machine| &mut machine.n_steps);
            steps(ui, cx, form, Field::FeedRateMin, |machine| {
                &mut machine.feed_rate_steps
            });
        }
        Group::Machine => {
            steps(ui, cx, form, Field::NMin, |machine| &mut machine.n_steps);
            steps(ui, cx, form, Field::SMin, |machine| &mut machine.s_steps);
        }
        _ => {}
    }
    widgets::small_print(ui, lang.pick(&about.source));
}

pub fn summary(lang: Lang, operation: &Operation, group: Group) -> String {
    let Operation {
        material,
        tool,
        machine,
        ..
    } = operation;
    let figure = |symbol: &str, value: Option<f64>, unit| {
        value.map(|value| format!("{symbol} {}", lang.given_amount(value, unit)))
    };
    let range = |low, high, unit| Some(lang.span(Span::new(low, high), unit));
    let parts = match group {
        Group::Material => [
            figure("σ", material.strength, "MPa"),
            figure("HB", material.hardness, ""),
            figure("kc1.1", material.kc11, "MPa"),
        ],
        Group::Tool => [
            figure("φ", Some(tool.lead_angle), "°"),
            figure("r", Some(tool.nose_radius), "mm"),
            figure("z", tool.teeth, "").or(figure("c", Some(tool.insert_thickness), "mm")),
        ],
        _ => [
            Some(lang.given_amount(machine.power, "kW")),
            range(machine.n_min, machine.n_max, "rpm"),
            if machine.mill {
                machine
                    .feed_rate_min
                    .zip(machine.feed_rate_max)
                    .and_then(|(low, high)| range(low, high, "mm/min"))
            } else {
                range(machine.s_min, machine.s_max, "mm/rev")
            },
        ],
    };
    let is_stepped = group == Group::Machine
        && !(machine.n_steps.is_empty()
            && machine.s_steps.is_empty()
            && machine.feed_rate_steps.is_empty());
    parts
        .into_iter()
        .flatten()
        .chain(is_stepped.then(|| lang.t("entry-stepped").replace(' ', "\u{a0}")))
        .collect::<Vec<_>>()
        .join(" · ")
}

fn material(ui: &mut Ui, cx: &mut Cx, form: &mut Form) {
    let (lang, mut ductile) = (cx.lang, form.operation.material.ductile);
    if ui.checkbox(&mut ductile, lang.t("entry-ductile")).changed() {
        form.edit(lang.t("entry-ductile"), None).material.ductile = ductile;
    }
    CollapsingHeader::new(lang.t("entry-coefficients"))
        .id_salt("coefficients")
        .show_unindented(ui, |ui| {
            for (place, mut used) in form
                .operation
                .material
                .models
                .clone()
                .into_iter()
                .enumerate()
            {
                let name = tr!(lang, "entry-remove-model", name = lang.model(&used.model));
                let removed = ui.horizontal_top(|ui| {
                    let remove = ui
                        .small_button("×")
                        .accessible_name(&name)
                        .on_hover_text(&name);
                    widgets::small_print(ui, lang.model(&used.model));
                    remove.clicked()
                });
                if removed.inner {
                    let operation = form.edit(&name, None);
                    operation.chosen.clear();
                    operation.material.models.remove(place);
                    break;
                }
                if let Some((label, id)) = model_settings(
                    ui,
                    cx,
                    &form.operation,
                    &mut used,
                    Id::unique(("material", place)),
                ) {
                    form.edit(&label, id).material.models[place] = used;
                }
            }
            if let Some(used) = model_chooser(ui, cx, form, lang.t("entry-add-model")) {
                let operation = form.edit(lang.t("entry-add-model"), None);
                operation.chosen.clear();
                operation.material.models.insert(0, used);
            }
        });
}

/// A list of numbers parted by semicolons or spaces. What does not read stays in the field, with the reason.
fn steps(
    ui: &mut Ui,
    cx: &Cx,
    form: &mut Form,
    like: Field,
    list: fn(&mut Machine) -> &mut Vec<f64>,
) {
    let (lang, id) = (cx.lang, Id::unique(("steps", like)));
    let ((unit, factor), known) = (
        lang.shown(like.unit()),
        list(&mut form.operation.machine).clone(),
    );
    let name = lang.titled(
        lang.t(if like == Field::NMin {
            "entry-n-steps"
        } else {
            "entry-s-steps"
        }),
        unit,
    );
    let written = || {
        known
            .iter()
            .map(|step| lang.given(lang.converted(*step, like.unit())))
            .collect::<Vec<_>>()
            .join("; ")
    };
    let draft = ui
        .data(|data| data.get_temp::<(String, Vec<f64>)>(id))
        .filter(|(_, of)| *of == known);
    let mut text = draft.map_or_else(written, |(text, _)| text);
    let label = ui.label(&name);
    let field = egui::TextEdit::multiline(&mut text)
        .id(id)
        .desired_rows(1)
        .char_limit(4000)
        .hint_text(lang.t("entry-stepless"));
    let field = ui
        .add(field.desired_width(ui.available_width()))
        .labelled_by(label.id);
    let step = |word: &str| {
        let value = number::parse(word.trim_end_matches(','))
            .map(|value| number::round(value / factor, 12));
        value
            .filter(|value| check_range(*value, like.range()).is_ok())
            .ok_or_else(|| tr!(lang, "entry-bad-step", found = word))
    };
    let read: Result<Vec<f64>, String> = text
        .split([';', ' ', '\n', '\t'])
        .filter(|word| !word.is_empty())
        .map(step)
        .collect();
    let read = read.and_then(|steps| {
        if steps.len() > Machine::MOST_STEPS {
            Err(tr!(lang, "entry-many-steps", most = Machine::MOST_STEPS))
        } else {
            Ok(steps)
        }
    });
    match read {
        Ok(steps) if field.changed() => *list(&mut form.edit(&name, Some(id)).machine) = steps,
        Ok(_) if !field.has_focus() => {
            return ui.data_mut(|data| data.remove::<(String, Vec<f64>)>(id));
        }
        Ok(_) => {}
        Err(reason) => _ = ui.colored_label(cx.palette.danger, reason),
    }
    ui.data_mut(|data| data.insert_temp(id, (text, list(&mut form.operation.machine).clone())));
}
