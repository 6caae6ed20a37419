//! The Library workspace: the built-in catalog, and the user's own materials, tools, machines and
//! models. A list on the left chooses what the card on the right shows.

mod entries;
mod header;
mod models;
mod transfer;

use egui::{Button, CentralPanel, Frame, Panel, ScrollArea, TextEdit, Ui};
use strum::{IntoStaticStr, VariantArray};

use super::{Cx, widgets};
use crate::catalog::{Catalog, Machine, Material, Tool};
use crate::project::Project;

const LIST_WIDTH: f32 = 370.0;
const MIN_LIST_WIDTH: f32 = 280.0;
const MAX_QUERY_LENGTH: usize = 100;

/// One of the kinds of thing that the library holds, each under its own tab.
#[derive(Clone, Copy, Default, PartialEq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Shelf {
    #[default]
    Materials,
    Tools,
    Machines,
    Models,
}

impl Shelf {
    /// The ending of the keys of its names.
    fn id(self) -> &'static str {
        self.into()
    }

    /// The ids of what a catalog has on this shelf, in order.
    fn ids_in(self, catalog: &Catalog) -> Vec<&str> {
        match self {
            Self::Materials => entries::ids::<Material>(catalog),
            Self::Tools => entries::ids::<Tool>(catalog),
            Self::Machines => entries::ids::<Machine>(catalog),
            Self::Models => catalog
                .models
                .iter()
                .map(|model| model.id.as_str())
                .collect(),
        }
    }
}

/// Which of a shelf's two lists an item is in.
#[derive(Clone, Copy, Default, PartialEq)]
enum Source {
    /// The user's own library, which can be edited.
    Own,
    /// The catalog, which can only be copied from.
    #[default]
    BuiltIn,
}

/// The item whose card is shown.
#[derive(Clone, Copy, Default, PartialEq)]
struct Selection {
    source: Source,
    index: usize,
}

impl Selection {
    fn own(index: usize) -> Self {
        Self {
            source: Source::Own,
            index,
        }
    }
}

/// An item that suits the search.
struct SearchHit {
    /// Its index in the whole list.
    index: usize,
    name: String,
    /// The ISO 513 letter of a material.
    letter: Option<char>,
}

/// The state of the workspace. The library itself is in `Cx`.
#[derive(Default)]
pub struct LibraryWorkspace {
    shelf: Shelf,
    query: String,
    selection: Selection,
    /// The id of the selected item, if it is the user's own. Its index moves when another window
    /// deletes an entry, and the id finds it again.
    selected_id: Option<String>,
    model_editor: models::Editor,
    transfer: transfer::Transfer,
}

impl LibraryWorkspace {
    pub fn show(&mut self, ui: &mut Ui, project: &Project, cx: &mut Cx) {
        self.follow_selected_id(&cx.library.own);

        let shelf_before = self.shelf;
        let selection_before = self.selection;
        // The list may take two fifths of the window, and always has some room to be resized.
        let max_list_width = (ui.available_width() / 2.5).max(300.0);
        Panel::left("library-list")
            .default_size(LIST_WIDTH)
            .size_range(MIN_LIST_WIDTH..=max_list_width)
            .show(ui, |ui| self.side_panel(ui, cx, project));
        if self.shelf != shelf_before || self.selection != selection_before {
            cx.drafts.clear();
        }

        CentralPanel::default()
            .frame(widgets::figure_frame(cx))
            .show(ui, |ui| {
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .show(ui, |ui| self.card(ui, cx, project));
            });

        self.remember_selected_id(&cx.library.own);
        cx.has_unapplied_model = self.model_editor.has_drafts(&cx.library.own.models);
    }

    fn follow_selected_id(&mut self, own: &Catalog) {
        let Some(selected_id) = &self.selected_id else {
            return;
        };
        if selected_id.is_empty() {
            return;
        }
        let ids = self.shelf.ids_in(own);
        if let Some(index) = ids.iter().position(|id| id == selected_id) {
            self.selection.index = index;
        }
    }

    fn remember_selected_id(&mut self, own: &Catalog) {
        self.selected_id = match self.selection.source {
            Source::Own => {
                let ids = self.shelf.ids_in(own);
                ids.get(self.selection.index).map(|&id| id.to_owned())
            }
            Source::BuiltIn => None,
        };
    }

    fn card(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project) {
        let selection = &mut self.selection;
        match self.shelf {
            Shelf::Materials => entries::card::<Material>(ui, cx, project, selection),
            Shelf::Tools => entries::card::<Tool>(ui, cx, project, selection),
            Shelf::Machines => entries::card::<Machine>(ui, cx, project, selection),
            Shelf::Models => self.model_editor.card(ui, cx, project, selection),
        }
    }

    fn side_panel(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project) {
        ui.add_space(4.0);
        ui.horizontal_wrapped(|ui| self.shelf_tabs(ui, cx));

        let search_name = cx.lang.t("search");
        let search = TextEdit::singleline(&mut self.query)
            .hint_text(search_name)
            .char_limit(MAX_QUERY_LENGTH)
            .desired_width(ui.available_width());
        ui.add(search).accessible_name(search_name);

        Panel::bottom("library-transfer")
            .frame(Frame::NONE)
            .show(ui, |ui| self.footer(ui, cx));

        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            self.list(ui, cx, project, Source::Own);
            self.list(ui, cx, project, Source::BuiltIn);
        });
    }

    fn shelf_tabs(&mut self, ui: &mut Ui, cx: &Cx) {
        for &shelf in Shelf::VARIANTS {
            let tab = ui
                .selectable_value(&mut self.shelf, shelf, cx.lang.of("library", shelf.id()))
                .accessible_name(cx.lang.of("library-shelf", shelf.id()));
            if tab.changed() {
                self.selection = Selection::default();
                self.query.clear();
            }
        }
    }

    /// The buttons that act on the whole library.
    fn footer(&mut self, ui: &mut Ui, cx: &mut Cx) {
        ui.add_space(6.0);
        ui.horizontal_wrapped(|ui| {
            self.transfer.buttons(ui, cx);
            let undo = Button::new(cx.lang.t("library-undo"));
            if ui.add_enabled(cx.library.can_undo(), undo).clicked() {
                cx.library.undo();
                cx.drafts.clear();
            }
        });
        self.transfer.show(ui, cx);
    }

    /// The items from one source that suit the search, under their heading.
    fn list(&mut self, ui: &mut Ui, cx: &Cx, project: &Project, source: Source) {
        let lang = cx.lang;
        let heading = match source {
            Source::Own => lang.t("library-own"),
            Source::BuiltIn => lang.t("library-built-in"),
        };
        widgets::section(ui, heading);

        let hits = match self.shelf {
            Shelf::Materials => entries::search::<Material>(cx, source, &self.query),
            Shelf::Tools => entries::search::<Tool>(cx, source, &self.query),
            Shelf::Machines => entries::search::<Machine>(cx, source, &self.query),
            Shelf::Models => models::search(cx, project, source, &self.query),
        };
        if hits.is_empty() {
            let reason = if self.query.is_empty() {
                lang.t("library-empty")
            } else {
                lang.t("search-nothing")
            };
            widgets::small_print(ui, reason);
        }

        for SearchHit {
            index,
            name,
            letter,
        } in hits
        {
            let item = Selection { source, index };
            if widgets::lettered_row(ui, item == self.selection, letter, &name).clicked() {
                self.selection = item;
            }
        }
    }
}
