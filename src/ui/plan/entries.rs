//! Choosing a material, a tool and a machine, and changing this operation's copy of each.

use egui::{Button, Frame, Id, Ui};

use crate::catalog::{Machine, Material, Tool};
use crate::plan::Group;
use crate::project::builtin;
use crate::project::entry::Entry;
use crate::project::operations;
use crate::ui::forms::{self, Form};
use crate::ui::widgets::{self, Chooser};
use crate::ui::{Cx, theme};

pub fn show(ui: &mut Ui, cx: &mut Cx, form: &mut Form) {
    entry::<Material>(ui, cx, form);
    entry::<Tool>(ui, cx, form);
    entry::<Machine>(ui, cx, form);
}

fn entry<E: Entry>(ui: &mut Ui, cx: &mut Cx, form: &mut Form) {
    let (lang, own, library) = (
        cx.lang,
        E::within(&form.operation).clone(),
        cx.library.own.clone(),
    );
    let (heading, about, all) = (
        if E::GROUP == Group::Tool && form.operation.is_milling() {
            lang.t("plan-cutter")
        } else {
            lang.group(E::GROUP)
        },
        own.about(),
        || E::list(&library).iter().chain(E::list(builtin::catalog())),
    );
    let original = all()
        .find(|entry| entry.about().id == about.id)
        .filter(|entry| **entry != own);
    let open_id = Id::unique(("properties", E::GROUP));
    let mut open = ui.data(|data| data.get_temp(open_id)).unwrap_or(false);

    let row = ui.horizontal(|ui| {
        widgets::row_label(ui, heading);
        let name = format!(
            "{}{}",
            lang.pick(&about.name),
            if original.is_some() { " *" } else { "" }
        );
        let chosen = Chooser {
            name: heading,
            current: &name,
            width: ui.available_width() - 34.0,
        }
        .show(ui, cx, |query| {
            let found =
                all().filter(|entry| entry.suits(&form.operation) && entry.about().matches(query));
            found
                .map(|entry| (lang.pick(&entry.about().name).to_owned(), entry))
                .collect()
        });
        let purpose = lang.t(&format!("plan-{}-properties", E::KEY));
        open ^= ui
            .add(Button::new("✎").selected(open))
            .accessible_name(purpose)
            .on_hover_text(purpose)
            .clicked();
        chosen
    });
    ui.data_mut(|data| data.insert_temp(open_id, open));
    let mut chosen = row.inner;

    if open {
        Frame::new()
            .fill(ui.visuals().faint_bg_color)
            .corner_radius(4)
            .inner_margin(6)
            .show(ui, |ui| {
                forms::properties(ui, cx, form, E::GROUP);
                if original.is_some()
                    && ui
                        .button(lang.t("entry-restore"))
                        .on_hover_text(lang.t("entry-changed"))
                        .clicked()
                {
                    chosen = original;
                }
                let is_kept = E::list(&library).contains(&own);
                if ui
                    .add_enabled(!is_kept, Button::new(lang.t("library-copy")))
                    .clicked()
                {
                    cx.library.add(own.clone()).put(form.edit(heading, None));
                }
            });
    } else {
        widgets::small_print(ui, forms::summary(lang, &form.operation, E::GROUP));
    }
    if let Some(chosen) = chosen.cloned() {
        cx.drafts.clear();
        operations::choose(form.edit(heading, None), chosen);
    }
    ui.add_space(theme::SECTION_GAP / 4.0);
}
