//! Choosing a material, a tool and a machine, and changing this operation's copy of each.

use egui::{Button, CollapsingHeader, Frame, Id, Ui};

use super::{Target, inputs};
use crate::bilingual::Bilingual;
use crate::catalog::{About, Machine, Material, Tool};
use crate::plan::{Group, Operation};
use crate::project::builtin;
use crate::text::{plain, tr};
use crate::ui::widgets::{self, Chooser, NumberField};
use crate::ui::{Cx, theme};
use crate::units::check_range;

trait Entry: Clone + PartialEq + 'static {
    const GROUP: Group;
    /// The key of its heading.
    const NAME: &str;
    fn all() -> &'static [Self];
    fn about(&self) -> &About;
    fn within(operation: &Operation) -> &Self;
    fn put(self, operation: &mut Operation);
}

macro_rules! entry {
    ($kind:ident, $field:ident, $list:ident) => {
        impl Entry for $kind {
            const GROUP: Group = Group::$kind;
            const NAME: &str = concat!("plan-", stringify!($field));

            fn all() -> &'static [Self] {
                &builtin::catalog().$list
            }

            fn about(&self) -> &About {
                &self.about
            }

            fn within(operation: &Operation) -> &Self {
                &operation.$field
            }

            fn put(self, operation: &mut Operation) {
                operation.$field = self;
            }
        }
    };
}

entry!(Material, material, materials);
entry!(Tool, tool, tools);
entry!(Machine, machine, machines);

pub fn show(ui: &mut Ui, cx: &mut Cx, target: Target) {
    entry::<Material>(ui, cx, target, coefficients);
    entry::<Tool>(ui, cx, target, grade);
    entry::<Machine>(ui, cx, target, steps);
}

fn entry<E: Entry>(ui: &mut Ui, cx: &mut Cx, target: Target, particulars: fn(&mut Ui, &mut Cx, Target)) {
    let (lang, own) = (cx.lang, E::within(target.operation));
    let (heading, about) = (lang.t(E::NAME), own.about());
    let original = E::all().iter().find(|entry| entry.about().id == about.id).filter(|entry| *entry != own);
    let open_id = Id::unique(("properties", E::GROUP));
    let mut open = ui.data(|data| data.get_temp(open_id)).unwrap_or(false);

    let row = ui.horizontal(|ui| {
        widgets::row_label(ui, heading);
        let name = format!("{}{}", lang.pick(&about.name), if original.is_some() { " *" } else { "" });
        let chosen =
            Chooser { name: heading, current: &name, width: ui.available_width() - 34.0 }.show(ui, cx, |query| {
                let found = E::all().iter().filter(|entry| entry.about().matches(query));
                found.map(|entry| (lang.pick(&entry.about().name).to_owned(), entry)).collect()
            });
        let purpose = lang.t(&format!("{}-properties", E::NAME));
        open ^= ui.add(Button::new("✎").selected(open)).accessible_name(purpose).on_hover_text(purpose).clicked();
        chosen
    });
    ui.data_mut(|data| data.insert_temp(open_id, open));
    let mut chosen = row.inner;

    if open {
        Frame::new().fill(ui.visuals().faint_bg_color).corner_radius(4).inner_margin(6).show(ui, |ui| {
            if let Some((name, id)) = widgets::text_row(ui, lang.t("entry-name"), lang.pick(&about.name)) {
                target.edit(cx, heading, Some(id), move |operation| {
                    operation.about_mut(E::GROUP).into_iter().for_each(|about| about.name = Bilingual::same(&name));
                });
            }
            inputs::fields(ui, cx, target, E::GROUP);
            particulars(ui, cx, target);
            widgets::small_print(ui, lang.pick(&about.source));
            if original.is_some() && ui.button(lang.t("entry-restore")).on_hover_text(lang.t("entry-changed")).clicked()
            {
                chosen = original;
            }
        });
    } else {
        widgets::small_print(ui, summary(cx, target.operation, E::GROUP));
    }
    if let Some(chosen) = chosen.cloned() {
        cx.drafts.clear();
        target.edit(cx, heading, None, |operation| chosen.put(operation));
    }
    ui.add_space(theme::SECTION_GAP / 4.0);
}

fn summary(cx: &Cx, operation: &Operation, group: Group) -> String {
    let (lang, Operation { material, tool, machine, .. }) = (cx.lang, operation);
    let figure = |symbol: &str, value, unit| format!("{symbol} {}", lang.given_amount(value, unit));
    let range = |low, high, unit| lang.span(crate::units::Span::new(low, high), unit);
    let parts = match group {
        Group::Material => {
            [material.strength.map(|it| figure("σ", it, "MPa")), material.hardness.map(|it| figure("HB", it, ""))]
                .into_iter()
                .flatten()
                .collect()
        }
        Group::Tool => vec![
            figure("φ", tool.lead_angle, "°"),
            figure("r", tool.nose_radius, "mm"),
            figure("c", tool.insert_thickness, "mm"),
        ],
        _ => vec![
            lang.given_amount(machine.power, "kW"),
            range(machine.n_min, machine.n_max, "rpm"),
            range(machine.s_min, machine.s_max, "mm/rev"),
        ],
    };
    parts.join(" · ")
}

fn coefficients(ui: &mut Ui, cx: &mut Cx, target: Target) {
    let lang = cx.lang;
    CollapsingHeader::new(lang.t("entry-coefficients")).id_salt("coefficients").show_unindented(ui, |ui| {
        for (place, used) in target.operation.material.models.iter().enumerate() {
            widgets::small_print(ui, lang.model(&used.model));
            for coefficient in &used.model.coefficients {
                let Some((label, range)) = &coefficient.adjustable else { continue };
                let (id, check) =
                    (Id::unique(("coefficient", place, &coefficient.name)), |value| check_range(value, *range));
                let (name, symbol) = (lang.pick(label), plain(&coefficient.name));
                let field = NumberField {
                    hint: &tr!(lang, "entry-published", symbol = symbol, value = lang.given(coefficient.value)),
                    flag: used.changed.contains_key(&coefficient.name).then(|| lang.t("flag-changed")),
                    ..NumberField::new(id, &format!("{name} {symbol}"), "", Some(used.value_of(coefficient)), &check)
                }
                .show(ui, cx);
                if let Some(Some(value)) = field {
                    let coefficient = coefficient.clone();
                    target.edit(cx, name, Some(id), move |operation| {
                        operation.material.models[place].set(&coefficient, value)
                    });
                }
            }
        }
    });
}

fn grade(ui: &mut Ui, cx: &mut Cx, target: Target) {
    let name = cx.lang.t("entry-grade");
    if let Some((grade, id)) = widgets::text_row(ui, name, cx.lang.pick(&target.operation.tool.grade)) {
        target.edit(cx, name, Some(id), |operation| operation.tool.grade = Bilingual::same(grade));
    }
}

fn steps(ui: &mut Ui, cx: &mut Cx, target: Target) {
    let (lang, machine) = (cx.lang, &target.operation.machine);
    for (key, steps) in [("entry-n-steps", &machine.n_steps), ("entry-s-steps", &machine.s_steps)] {
        if !steps.is_empty() {
            let steps: Vec<String> = steps.iter().map(|step| lang.given(*step)).collect();
            widgets::small_print(ui, tr!(lang, key, steps = steps.join("; ")));
        }
    }
}
