//! A drop-down list with a search field.

use egui::{Button, Key, Modifiers, Popup, PopupCloseBehavior, ScrollArea, TextEdit, Ui, vec2};

use crate::catalog::search;
use crate::ui::{Cx, theme};

pub struct Chooser<'a> {
    /// What is being chosen, for screen readers.
    pub name: &'a str,
    pub current: &'a str,
    pub width: f32,
}

impl Chooser<'_> {
    /// `found` lists the items that suit a query, each with its name. Arrows move through them and Enter takes one.
    pub fn show<T>(
        self,
        ui: &mut Ui,
        cx: &Cx,
        found: impl FnOnce(&str) -> Vec<(String, T)>,
    ) -> Option<T> {
        let button = Button::new(self.current)
            .right_text("▾")
            .truncate()
            .min_size(vec2(self.width, theme::ROW));
        let button = ui
            .allocate_ui(vec2(self.width, theme::ROW), |ui| ui.add(button))
            .inner;
        let button = button.accessible_name(format!("{}: {}", self.name, self.current));
        let id = button.id.with("search");
        if button.clicked() {
            ui.data_mut(|data| data.remove::<(String, usize)>(id));
        }
        let popup = Popup::menu(&button)
            .close_behavior(PopupCloseBehavior::CloseOnClickOutside)
            .width(self.width.max(240.0));
        let chosen = popup.show(|ui| {
            let (mut query, mut place) = ui
                .data(|data| data.get_temp::<(String, usize)>(id))
                .unwrap_or_default();
            let pressed = |key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
            let [down, up, enter] = [Key::ArrowDown, Key::ArrowUp, Key::Enter]
                .map(|key| !button.clicked() && pressed(key));
            let search = TextEdit::singleline(&mut query)
                .id(id)
                .hint_text(cx.lang.t("search"))
                .char_limit(100);
            let search = ui
                .add(search.desired_width(ui.available_width()))
                .accessible_name(cx.lang.t("search"));
            if !search.has_focus() && !ui.input(|input| input.pointer.any_down()) {
                search.request_focus();
            }
            let mut items = found(&query);
            items.sort_by_cached_key(|(name, _)| !search::names_exactly(name, &query));
            place = if search.changed() {
                0
            } else {
                (place + usize::from(down)).saturating_sub(usize::from(up))
            };
            place = place.min(items.len().saturating_sub(1));
            let mut chosen = enter.then_some(place).filter(|_| !items.is_empty());
            ScrollArea::vertical()
                .max_height(320.0)
                .min_scrolled_height(320.0)
                .show(ui, |ui| {
                    for (index, (name, _)) in items.iter().enumerate() {
                        let item = ui.add(Button::selectable(name == self.current, name));
                        let item = if index == place {
                            item.highlight()
                        } else {
                            item
                        };
                        if index == place && (up || down) {
                            item.scroll_to_me(None);
                        }
                        chosen = chosen.or(item.clicked().then_some(index));
                    }
                    if items.is_empty() {
                        ui.weak(cx.lang.t("search-nothing"));
                    }
                });
            ui.data_mut(|data| data.insert_temp(id, (query, place)));
            chosen.map(|index| {
                ui.close();
                items.swap_remove(index).1
            })
        });
        chosen?.inner
    }
}
