//! A drop-down list with a search field.

use egui::{
    Button, Id, Key, Modifiers, Popup, PopupCloseBehavior, Response, ScrollArea, TextEdit,
    TextWrapMode, Ui, vec2,
};

use super::layout::lettered;
use crate::catalog::search;
use crate::ui::{Cx, theme};

const MIN_POPUP_WIDTH: f32 = 240.0;
const LIST_HEIGHT: f32 = 320.0;
const MAX_QUERY_LENGTH: usize = 100;

/// A button that shows the current item, and opens a list to choose another from.
pub struct Chooser<'a> {
    /// What is being chosen, for screen readers.
    pub name: &'a str,
    /// The name of the current item.
    pub current: &'a str,
    pub width: f32,
}

/// One of the things to choose from.
pub struct Item<T> {
    pub name: String,
    /// The ISO 513 letter of a material.
    pub letter: Option<char>,
    pub value: T,
}

/// What egui's memory keeps of an open list from frame to frame.
#[derive(Clone, Default)]
struct SearchState {
    query: String,
    /// The index of the item that Enter would take.
    highlighted: usize,
}

/// The keys that were pressed in the list in this frame.
#[derive(Default)]
struct Keys {
    down: bool,
    up: bool,
    enter: bool,
}

impl Keys {
    fn consume(ui: &Ui) -> Self {
        ui.input_mut(|input| Self {
            down: input.consume_key(Modifiers::NONE, Key::ArrowDown),
            up: input.consume_key(Modifiers::NONE, Key::ArrowUp),
            enter: input.consume_key(Modifiers::NONE, Key::Enter),
        })
    }

    /// The index that the arrows move the highlight to.
    fn moved(&self, mut index: usize) -> usize {
        if self.down {
            index += 1;
        }
        if self.up {
            index = index.saturating_sub(1);
        }
        index
    }
}

impl Chooser<'_> {
    /// Shows the chooser, and returns the item that the user takes, by a click or with Enter.
    ///
    /// `find` lists the items that suit a query, each with its name.
    pub fn show<T>(
        self,
        ui: &mut Ui,
        cx: &Cx,
        find: impl FnOnce(&str) -> Vec<(String, T)>,
    ) -> Option<T> {
        self.show_with_letters(ui, cx, None, |query| {
            let items = find(query).into_iter();
            items
                .map(|(name, value)| Item {
                    name,
                    letter: None,
                    value,
                })
                .collect()
        })
    }

    /// As `show`, for items that may be materials. `letter` is the current item's.
    pub fn show_with_letters<T>(
        self,
        ui: &mut Ui,
        cx: &Cx,
        letter: Option<char>,
        find: impl FnOnce(&str) -> Vec<Item<T>>,
    ) -> Option<T> {
        let button = self.button(ui, letter);
        let search_id = button.id.with("search");
        if button.clicked() {
            ui.data_mut(|data| data.remove::<SearchState>(search_id));
        }

        let popup = Popup::menu(&button)
            .close_behavior(PopupCloseBehavior::CloseOnClickOutside)
            .width(self.width.max(MIN_POPUP_WIDTH));
        let shown = popup.show(|ui| {
            // The Enter that opens the list must not also take its first item.
            let keys = if button.clicked() {
                Keys::default()
            } else {
                Keys::consume(ui)
            };
            self.popup_contents(ui, cx, search_id, &keys, find)
        })?;
        shown.inner
    }

    /// A material's name wraps, since its end tells one state of a steel from another.
    fn button(&self, ui: &mut Ui, letter: Option<char>) -> Response {
        let size = vec2(self.width, theme::ROW);
        let wrap_mode = if letter.is_some() {
            TextWrapMode::Wrap
        } else {
            TextWrapMode::Truncate
        };
        let button = Button::new(lettered(letter, self.current))
            .right_text("▾")
            .wrap_mode(wrap_mode)
            .min_size(size);
        let response = ui.allocate_ui(size, |ui| ui.add(button)).inner;
        response
            .accessible_name(format!("{}: {}", self.name, self.current))
            .on_hover_text(self.current)
    }

    fn popup_contents<T>(
        &self,
        ui: &mut Ui,
        cx: &Cx,
        search_id: Id,
        keys: &Keys,
        find: impl FnOnce(&str) -> Vec<Item<T>>,
    ) -> Option<T> {
        let mut state: SearchState = ui.data(|data| data.get_temp(search_id)).unwrap_or_default();
        let field = search_field(ui, cx, search_id, &mut state.query);

        // An item that the query names exactly comes first.
        let mut items = find(&state.query);
        items.sort_by_cached_key(|item| !search::names_exactly(&item.name, &state.query));

        let wanted = if field.changed() {
            0
        } else {
            keys.moved(state.highlighted)
        };
        let highlighted = wanted.min(items.len().saturating_sub(1));
        state.highlighted = highlighted;

        let list = ScrollArea::vertical()
            .max_height(LIST_HEIGHT)
            .min_scrolled_height(LIST_HEIGHT);
        let clicked = list
            .show(ui, |ui| self.rows(ui, cx, &items, highlighted, keys))
            .inner;
        ui.data_mut(|data| data.insert_temp(search_id, state));

        let index = if keys.enter && !items.is_empty() {
            highlighted
        } else {
            clicked?
        };
        ui.close();
        Some(items.swap_remove(index).value)
    }

    /// Shows the items, and returns the index of the one that was clicked.
    fn rows<T>(
        &self,
        ui: &mut Ui,
        cx: &Cx,
        items: &[Item<T>],
        highlighted: usize,
        keys: &Keys,
    ) -> Option<usize> {
        if items.is_empty() {
            ui.weak(cx.lang.t("search-nothing"));
        }

        let mut clicked = None;
        for (index, Item { name, letter, .. }) in items.iter().enumerate() {
            let button = Button::selectable(name == self.current, lettered(*letter, name));
            let mut row = ui.add(button).accessible_name(name);
            if index == highlighted {
                row = row.highlight();
                if keys.up || keys.down {
                    row.scroll_to_me(None);
                }
            }
            if row.clicked() {
                clicked = Some(index);
            }
        }
        clicked
    }
}

/// The field keeps the focus, except during a click, so that the user can type at any time.
fn search_field(ui: &mut Ui, cx: &Cx, id: Id, query: &mut String) -> Response {
    let name = cx.lang.t("search");
    let edit = TextEdit::singleline(query)
        .id(id)
        .hint_text(name)
        .char_limit(MAX_QUERY_LENGTH)
        .desired_width(ui.available_width());
    let field = ui.add(edit).accessible_name(name);

    if !field.has_focus() && !ui.input(|input| input.pointer.any_down()) {
        field.request_focus();
    }
    field
}
