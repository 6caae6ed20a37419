//! The Library workspace: the built-in catalog, and the user's own materials, tools, machines and models.

mod entries;
mod models;
mod transfer;

use egui::{Button, CentralPanel, Panel, ScrollArea, TextEdit, Ui};

use super::{Cx, widgets};
use crate::catalog::{Machine, Material, Tool};
use crate::project::Project;

#[derive(Clone, Copy, Default, PartialEq)]
enum Shelf {
    #[default]
    Materials,
    Tools,
    Machines,
    Models,
}

const SHELVES: [(Shelf, &str); 4] = [
    (Shelf::Materials, "materials"),
    (Shelf::Tools, "tools"),
    (Shelf::Machines, "machines"),
    (Shelf::Models, "models"),
];

/// A place in the user's own list, or in the built-in one.
#[derive(Clone, Copy, Default, PartialEq)]
struct Choice {
    is_own: bool,
    place: usize,
}

#[derive(Default)]
pub struct LibraryWorkspace {
    shelf: Shelf,
    query: String,
    chosen: Choice,
    /// Of the chosen one of the user's own, whose place moves when another window deletes an entry.
    chosen_id: Option<String>,
    editor: models::Editor,
    transfer: transfer::Transfer,
}

impl LibraryWorkspace {
    pub fn show(&mut self, ui: &mut Ui, project: &Project, cx: &mut Cx) {
        let moved_to = self
            .own_ids(cx)
            .position(|id| !id.is_empty() && Some(id) == self.chosen_id.as_deref());
        self.chosen.place = moved_to.unwrap_or(self.chosen.place);
        let (before, widest) = (
            (self.shelf, self.chosen),
            (ui.available_width() / 2.5).max(300.0),
        );
        Panel::left("library-list")
            .default_size(370.0)
            .size_range(280.0..=widest)
            .show(ui, |ui| self.list(ui, cx, project));
        if before != (self.shelf, self.chosen) {
            cx.drafts.clear();
        }
        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| {
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .show(ui, |ui| match self.shelf {
                        Shelf::Materials => {
                            entries::card::<Material>(ui, cx, project, &mut self.chosen)
                        }
                        Shelf::Tools => entries::card::<Tool>(ui, cx, project, &mut self.chosen),
                        Shelf::Machines => {
                            entries::card::<Machine>(ui, cx, project, &mut self.chosen)
                        }
                        Shelf::Models => self.editor.card(ui, cx, project, &mut self.chosen),
                    });
            });
        self.chosen_id = self
            .own_ids(cx)
            .nth(self.chosen.place)
            .filter(|_| self.chosen.is_own)
            .map(str::to_owned);
        cx.has_unapplied_model = self.editor.has_drafts(&cx.library.own.models);
    }

    fn own_ids<'a>(&self, cx: &'a Cx) -> impl Iterator<Item = &'a str> + use<'a> {
        let own = &cx.library.own;
        let ids: Vec<&String> = match self.shelf {
            Shelf::Materials => own.materials.iter().map(|it| &it.about.id).collect(),
            Shelf::Tools => own.tools.iter().map(|it| &it.about.id).collect(),
            Shelf::Machines => own.machines.iter().map(|it| &it.about.id).collect(),
            Shelf::Models => own.models.iter().map(|it| &it.id).collect(),
        };
        ids.into_iter().map(String::as_str)
    }

    fn list(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project) {
        let lang = cx.lang;
        ui.add_space(4.0);
        ui.horizontal_wrapped(|ui| {
            for (shelf, key) in SHELVES {
                if ui
                    .selectable_value(&mut self.shelf, shelf, lang.of("library", key))
                    .accessible_name(lang.of("library-shelf", key))
                    .changed()
                {
                    (self.chosen, self.query) = Default::default();
                }
            }
        });
        let search = TextEdit::singleline(&mut self.query)
            .hint_text(lang.t("search"))
            .char_limit(100);
        ui.add(search.desired_width(ui.available_width()))
            .accessible_name(lang.t("search"));
        Panel::bottom("library-transfer")
            .frame(egui::Frame::NONE)
            .show(ui, |ui| {
                ui.add_space(6.0);
                ui.horizontal_wrapped(|ui| {
                    self.transfer.buttons(ui, cx);
                    if ui
                        .add_enabled(cx.library.can_undo(), Button::new(lang.t("library-undo")))
                        .clicked()
                    {
                        cx.library.undo();
                        cx.drafts.clear();
                    }
                });
                self.transfer.show(ui, cx);
            });
        let lists = match self.shelf {
            Shelf::Materials => entries::found::<Material>(cx, &self.query),
            Shelf::Tools => entries::found::<Tool>(cx, &self.query),
            Shelf::Machines => entries::found::<Machine>(cx, &self.query),
            Shelf::Models => models::found(cx, project, &self.query),
        };
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            for (is_own, list) in [true, false].into_iter().zip(lists) {
                widgets::section(
                    ui,
                    lang.t(if is_own {
                        "library-own"
                    } else {
                        "library-built-in"
                    }),
                );
                if list.is_empty() {
                    widgets::small_print(
                        ui,
                        lang.t(if self.query.is_empty() {
                            "library-empty"
                        } else {
                            "search-nothing"
                        }),
                    );
                }
                for (place, name) in list {
                    if widgets::list_row(ui, self.chosen == Choice { is_own, place }, &name)
                        .clicked()
                    {
                        self.chosen = Choice { is_own, place };
                    }
                }
            }
        });
    }
}

enum Action {
    Copy,
    Delete,
}

/// An entry's name, and what can be done with it.
fn header(ui: &mut Ui, cx: &Cx, name: &str, is_own: bool) -> Option<Action> {
    let lang = cx.lang;
    ui.add(egui::Label::new(egui::RichText::new(name).heading()).wrap());
    let row = ui.horizontal_wrapped(|ui| {
        let copy = Button::new(lang.t(if is_own {
            "library-duplicate"
        } else {
            "library-copy"
        }));
        let copy = ui
            .add(if is_own {
                copy
            } else {
                copy.fill(ui.visuals().selection.bg_fill)
            })
            .clicked();
        let delete = is_own && ui.button(lang.t("delete")).clicked();
        widgets::small_print(
            ui,
            lang.t(if is_own {
                "library-own-hint"
            } else {
                "library-built-in-hint"
            }),
        );
        copy.then_some(Action::Copy)
            .or(delete.then_some(Action::Delete))
    });
    ui.separator();
    row.inner.inspect(|_| ui.ctx().request_repaint())
}
