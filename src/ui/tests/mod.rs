//! The window as a user meets it: widgets are found by their names, clicked and typed into.

mod adaptive;
mod camera;
mod experiments;
mod journeys;
mod lessons;
mod models;
mod plan;
mod projects;
mod safekeeping;
mod screenshots;
mod shop;
mod thermocouple;
mod walk;

use std::path::Path;

use egui::accesskit::Role;
use egui::{Key, Modifiers, Pos2, Rect};
use egui_kittest::Harness;
use egui_kittest::kittest::{NodeT, Queryable};

use super::{App, Settings};
use crate::plan::Operation;
use crate::text::Lang;

pub struct User {
    window: Harness<'static, App>,
}

impl User {
    fn of(start: impl FnOnce(&egui::Context) -> App + 'static) -> Self {
        let builder = Harness::builder()
            .with_size([1280.0, 720.0])
            .with_max_steps(40)
            .with_step_dt(0.1);
        let mut window = builder.build_eframe(|creation| start(&creation.egui_ctx));
        window.run();
        Self { window }
    }

    pub fn speaking(lang: Lang) -> Self {
        Self::of(move |ctx| {
            App::new(
                ctx,
                Settings {
                    language: Some(lang),
                    ..Settings::default()
                },
            )
        })
    }

    /// With the program's own files in `home`, and in English until they say otherwise.
    pub fn at_home(home: &Path) -> Self {
        let (home, fallback) = (
            home.to_owned(),
            Settings {
                language: Some(Lang::EN),
                ..Settings::default()
            },
        );
        let mut user = Self::of(move |ctx| App::at_home(ctx, &home, fallback, None));
        user.settles();
        user
    }

    /// Starts once the last run's copy of its unsaved work is free.
    pub fn returns(home: &Path) -> Self {
        crate::testing::eventually(|| {
            Some(Self::at_home(home)).filter(|it| it.screen().contains("Unsaved work was found"))
        })
    }

    pub fn crashes_and_returns(self, home: &Path) -> Self {
        drop(self);
        Self::returns(home)
    }

    pub fn new() -> Self {
        Self::speaking(Lang::EN)
    }

    /// Runs frames until the window rests, and any work on another thread has ended.
    fn settles(&mut self) {
        self.window.run();
        while self
            .window
            .query_by_label(self.app().settings.lang().t("job-stop"))
            .is_some()
        {
            std::thread::sleep(std::time::Duration::from_millis(5));
            self.window.run();
        }
    }

    pub fn sends(&mut self, event: egui::Event) {
        self.window.event(event);
        self.settles();
    }

    pub fn app(&self) -> &App {
        self.window.state()
    }

    pub fn operation(&self, index: usize) -> &Operation {
        &self.app().document.project().operations[index]
    }

    /// Everything that is written or named in the window, one item to a line.
    pub fn screen(&self) -> String {
        let nodes = self
            .window
            .root()
            .children_recursive()
            .map(|node| node.accesskit_node());
        let texts = nodes
            .flat_map(|node| [node.label(), node.value()])
            .flatten();
        texts.collect::<Vec<_>>().join("\n").replace('\u{a0}', " ")
    }

    #[track_caller]
    pub fn sees(&self, text: &str) {
        assert!(
            self.screen().contains(text),
            "no {text:?} in:\n{}",
            self.screen()
        );
    }

    #[track_caller]
    pub fn does_not_see(&self, text: &str) {
        assert!(!self.screen().contains(text), "{text:?} is there");
    }

    /// The topmost control with that name, or failing that one whose name starts so.
    #[track_caller]
    fn control<'a>(&'a self, name: &str) -> egui_kittest::Node<'a> {
        let controls: Vec<_> = self
            .window
            .root()
            .children_recursive()
            .filter(|it| it.accesskit_node().role() != Role::Label)
            .collect();
        let find = |fits: &dyn Fn(&str) -> bool| {
            controls.iter().rfind(|node| {
                node.accesskit_node()
                    .label()
                    .is_some_and(|label| fits(&label.replace('\u{a0}', " ")))
            })
        };
        let found = find(&|label| label == name).or_else(|| find(&|label| label.starts_with(name)));
        *found.unwrap_or_else(|| panic!("no control {name:?} in:\n{}", self.screen()))
    }

    #[track_caller]
    pub fn place_of(&self, name: &str) -> Rect {
        self.control(name).rect()
    }

    #[track_caller]
    pub fn clicks(&mut self, name: &str) {
        self.control(name).scroll_to_me();
        self.settles();
        self.control(name).click();
        self.settles();
    }

    #[track_caller]
    pub fn clicks_each<const N: usize>(&mut self, names: [&str; N]) {
        for name in names {
            self.clicks(name);
        }
    }

    /// Of several controls with one name.
    pub fn clicks_first(&mut self, name: &str) {
        self.window.query_all_by_label(name).next().unwrap().click();
        self.settles();
    }

    pub fn chooses(&mut self, list: &str, query: &str) {
        self.clicks(list);
        self.enters("Search", query);
    }

    pub fn place_of_text(&self, part: &str) -> Rect {
        self.window
            .query_all_by_label_contains(part)
            .next()
            .unwrap()
            .rect()
    }

    #[track_caller]
    pub fn waits_until(&mut self, holds: impl Fn(&Self) -> bool) {
        for _ in 0..3000 {
            if holds(self) {
                return;
            }
            std::thread::sleep(std::time::Duration::from_millis(30));
            self.settles();
        }
        panic!("it never happened:\n{}", self.screen());
    }

    #[track_caller]
    pub fn waits_for(&mut self, text: &str) {
        self.waits_until(|user| user.screen().contains(text));
    }

    /// Replaces what the field holds.
    #[track_caller]
    pub fn types(&mut self, name: &str, text: &str) {
        for click in [false, true] {
            let is_field = |node: &egui_kittest::Node| {
                matches!(
                    node.accesskit_node().role(),
                    Role::TextInput | Role::MultilineTextInput
                )
            };
            let field = self
                .window
                .query_all_by_label(name)
                .rfind(is_field)
                .unwrap_or_else(|| panic!("no field {name:?}"));
            if click {
                field.click()
            } else {
                field.scroll_to_me()
            }
            self.settles();
        }
        self.presses(Modifiers::COMMAND, Key::A);
        self.presses(Modifiers::NONE, Key::Backspace);
        for letter in text.chars().take(8) {
            self.window.event(egui::Event::Text(letter.to_string()));
        }
        self.window
            .event(egui::Event::Text(text.chars().skip(8).collect()));
        self.settles();
    }

    pub fn enters(&mut self, name: &str, text: &str) {
        self.types(name, text);
        self.presses(Modifiers::NONE, Key::Enter);
    }

    pub fn presses(&mut self, modifiers: Modifiers, key: Key) {
        self.window.key_press_modifiers(modifiers, key);
        self.settles();
    }

    pub fn points_at(&mut self, at: Pos2) {
        self.window.hover_at(at);
        self.window.run_steps(3);
    }

    pub fn drags(&mut self, from: Pos2, to: Pos2) {
        self.points_at(from);
        self.window.drag_at(from);
        self.points_at(from.lerp(to, 0.5));
        self.points_at(to);
        self.window.drop_at(to);
        self.settles();
    }

    pub fn gives_path(&mut self, path: &Path) {
        self.enters("Path of the file", path.to_str().unwrap());
    }

    pub fn drops(&mut self, path: &Path) {
        #[derive(Debug)]
        struct Dropped(std::path::PathBuf);

        impl egui::DroppedFile for Dropped {
            fn path(&self) -> &Path {
                &self.0
            }

            fn bytes(&self) -> Result<Vec<u8>, String> {
                std::fs::read(&self.0).map_err(|error| error.to_string())
            }
        }
        self.window
            .input_mut()
            .dropped_files
            .push(std::sync::Arc::new(Dropped(path.to_owned())));
        self.settles();
    }
}
