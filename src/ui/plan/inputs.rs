//! The job: its name, material, tool, machine, cut and requirements.

use egui::{CollapsingHeader, Id, RichText, Ui};

use super::{Target, entries};
use crate::bilingual::Bilingual;
use crate::plan::{Field, Group, LimitId};
use crate::text::tr;
use crate::ui::widgets::{self, NumberField};
use crate::ui::{Cx, theme};
use crate::units::Span;

pub fn show(ui: &mut Ui, cx: &mut Cx, target: Target) {
    let lang = cx.lang;
    if let Some((name, id)) = widgets::text_row(ui, lang.t("operation-name"), lang.pick(&target.operation.name)) {
        target.edit(cx, lang.t("operation-name"), Some(id), |operation| operation.name = Bilingual::same(name));
    }
    ui.separator();
    entries::show(ui, cx, target);
    widgets::section(ui, lang.t("plan-cut"));
    fields(ui, cx, target, Group::Cut);
    widgets::section(ui, lang.t("plan-requirements"));
    fields(ui, cx, target, Group::Requirements);
    ui.add_space(theme::SECTION_GAP / 2.0);
    switches(ui, cx, target);
}

pub fn fields(ui: &mut Ui, cx: &mut Cx, target: Target, group: Group) {
    let (lang, operation) = (cx.lang, target.operation);
    for field in Field::ALL.iter().copied().filter(|field| field.group() == group) {
        let (id, name, check) = (Id::unique(("plan", field)), lang.field(field), |value| field.check(operation, value));
        let shown = NumberField {
            optional: field.is_optional(),
            hint: lang.of("hint", field.key()),
            flag: field.is_assumed(operation).then(|| lang.t("flag-assumed")),
            slider: slider(field),
            ..NumberField::new(id, name, field.unit(), field.get(operation), &check)
        };
        if let Some(value) = shown.show(ui, cx) {
            target.edit(cx, name, Some(id), move |operation| field.set(operation, value));
        }
    }
}

/// For the inputs that people like to sweep while watching the polygon. A typed value may lie beyond.
fn slider(field: Field) -> Option<(Span, bool)> {
    match field {
        Field::Depth => Some((Span::new(0.1, 12.0), true)),
        Field::ToolLife => Some((Span::new(5.0, 240.0), true)),
        Field::MaxTemperature => Some((Span::new(300.0, 1300.0), false)),
        _ => None,
    }
}

fn switches(ui: &mut Ui, cx: &mut Cx, target: Target) {
    let lang = cx.lang;
    let optional: Vec<LimitId> = LimitId::ALL.into_iter().filter(|limit| limit.is_optional()).collect();
    let on = optional.iter().filter(|limit| target.operation.applies(**limit)).count();
    let title = RichText::new(tr!(lang, "plan-switches", on = on, all = optional.len())).font(theme::bold(theme::BODY));
    CollapsingHeader::new(title).id_salt("switches").show(ui, |ui| {
        for limit in optional {
            let mut on = target.operation.applies(limit);
            if ui.checkbox(&mut on, lang.limit(limit)).on_hover_text(lang.of("about", limit.key())).changed() {
                target.edit(cx, lang.limit(limit), None, move |operation| {
                    _ = if on { operation.limits.insert(limit) } else { operation.limits.remove(&limit) };
                });
            }
        }
    });
}
