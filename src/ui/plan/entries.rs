//! Choosing a material, a tool and a machine, and changing this operation's copy of each.

use egui::{Button, Frame, Id, Ui};

use super::tool_materials;
use crate::catalog::{Catalog, Machine, Material, Tool};
use crate::model::Machining;
use crate::plan::{Field, Group, Operation};
use crate::project::entry::Entry;
use crate::project::{builtin, operations};
use crate::text::Lang;
use crate::ui::forms::{self, Form};
use crate::ui::widgets::{self, Chooser, Item};
use crate::ui::{Cx, theme};

/// The room for the button that opens an entry's properties, in points.
const EDIT_BUTTON_WIDTH: f32 = 34.0;

/// Shows the operation's material, tool and machine.
pub fn show(ui: &mut Ui, cx: &mut Cx, form: &mut Form) {
    show_entry::<Material>(ui, cx, form, |ui, cx, form| {
        widgets::small_print(ui, forms::material_summary(cx.lang, &form.operation))
    });
    show_entry::<Tool>(ui, cx, form, tool_in_brief);
    show_entry::<Machine>(ui, cx, form, |ui, cx, form| {
        widgets::small_print(ui, forms::machine_summary(cx.lang, &form.operation))
    });
}

/// Shows what sets a tool apart from others of its shape: the material of its edge, and a cutter's diameter and teeth.
fn tool_in_brief(ui: &mut Ui, cx: &mut Cx, form: &mut Form) {
    tool_materials::row(ui, cx, form);
    if form.operation.tool.is_generic() && Field::CutterDiameter.applies(&form.operation) {
        form.field(ui, cx, Field::CutterDiameter);
        form.field(ui, cx, Field::Teeth);
    } else {
        widgets::small_print(ui, forms::tool_summary(cx.lang, &form.operation));
    }
}

/// Shows one entry's row, and under it either all of its properties or a brief view.
fn show_entry<E: Entry>(
    ui: &mut Ui,
    cx: &mut Cx,
    form: &mut Form,
    in_brief: fn(&mut Ui, &mut Cx, &mut Form),
) {
    let library = cx.library.own.clone();
    let row = EntryRow::<E>::new(cx.lang, &form.operation, &library);
    let open_id = Id::unique(("properties", E::GROUP));
    let mut is_open = ui.data(|data| data.get_temp(open_id)).unwrap_or(false);

    let mut chosen = None;
    ui.horizontal(|ui| {
        chosen = row.chooser(ui, cx, &form.operation);
        edit_button::<E>(ui, cx.lang, &mut is_open);
    });
    ui.data_mut(|data| data.insert_temp(open_id, is_open));

    if is_open {
        let frame = Frame::new()
            .fill(ui.visuals().faint_bg_color)
            .corner_radius(4)
            .inner_margin(6);
        frame.show(ui, |ui| {
            forms::properties(ui, cx, form, E::GROUP);
            if let Some(original) = row.restore_button(ui, cx.lang) {
                chosen = Some(original);
            }
            row.copy_to_library_button(ui, cx, form);
        });
    } else {
        in_brief(ui, cx, form);
    }

    if let Some(chosen) = chosen {
        cx.drafts.clear();
        operations::choose(form.edit(row.heading, None), chosen.clone());
    }
    ui.add_space(theme::SECTION_GAP / 4.0);
}

/// An operation's material, tool or machine, with the entries that could take its place.
struct EntryRow<'a, E> {
    heading: &'static str,
    /// The operation's own copy, as it was when the frame began.
    current: E,
    /// The entry that the copy was made from, if the two now differ.
    original: Option<&'a E>,
    library: &'a Catalog,
}

impl<'a, E: Entry> EntryRow<'a, E> {
    fn new(lang: Lang, operation: &Operation, library: &'a Catalog) -> Self {
        let heading = if E::GROUP == Group::Tool && operation.kind.machining() == Machining::Milling
        {
            lang.t("plan-cutter")
        } else {
            lang.group(E::GROUP)
        };
        let current = E::within(operation).clone();
        let original = all_entries::<E>(library)
            .find(|entry| entry.about().id == current.about().id)
            .filter(|entry| **entry != current);
        Self {
            heading,
            current,
            original,
            library,
        }
    }

    /// Shows the searchable list, and returns the entry that was chosen from it. A star marks a changed copy.
    fn chooser(&self, ui: &mut Ui, cx: &Cx, operation: &Operation) -> Option<&'a E> {
        widgets::row_label(ui, self.heading);

        let mut name = cx.lang.pick(&self.current.about().name).to_owned();
        if self.original.is_some() && !self.current.is_generic() {
            name.push_str(" *");
        }
        let chooser = Chooser {
            name: self.heading,
            current: &name,
            width: ui.available_width() - EDIT_BUTTON_WIDTH,
        };
        chooser.show_with_letters(ui, cx, self.current.letter(), |query| {
            all_entries::<E>(self.library)
                .filter(|entry| entry.suits(operation.kind) && entry.about().matches(query))
                .map(|entry| Item {
                    name: cx.lang.pick(&entry.about().name).to_owned(),
                    letter: entry.letter(),
                    value: entry,
                })
                .collect()
        })
    }

    /// Shows a button if the copy was changed, and returns the original when it is clicked.
    fn restore_button(&self, ui: &mut Ui, lang: Lang) -> Option<&'a E> {
        let original = self.original?;
        let button = ui
            .button(lang.t("entry-restore"))
            .on_hover_text(lang.t("entry-changed"));
        button.clicked().then_some(original)
    }

    fn copy_to_library_button(&self, ui: &mut Ui, cx: &mut Cx, form: &mut Form) {
        let is_in_library = E::list(self.library).contains(&self.current);
        let button = Button::new(cx.lang.t("library-copy"));
        if ui.add_enabled(!is_in_library, button).clicked() {
            let stored = cx.library.add(self.current.clone());
            stored.put(form.edit(self.heading, None));
        }
    }
}

/// Lists the entries of the user's library, and then the built-in ones.
fn all_entries<E: Entry>(library: &Catalog) -> impl Iterator<Item = &E> {
    E::list(library).iter().chain(E::list(builtin::catalog()))
}

fn edit_button<E: Entry>(ui: &mut Ui, lang: Lang, is_open: &mut bool) {
    let name = lang.t(&format!("plan-{}-properties", E::GROUP.id()));
    let button = ui
        .add(Button::new("✎").selected(*is_open))
        .accessible_name(name)
        .on_hover_text(name);
    if button.clicked() {
        *is_open = !*is_open;
    }
}
