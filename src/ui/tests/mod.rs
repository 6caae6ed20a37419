//! The window as a user meets it: widgets are found by their names, clicked and typed into.

mod adaptive;
mod camera;
mod experiments;
mod journeys;
mod lessons;
mod materials;
mod models;
mod plan;
mod projects;
mod safekeeping;
mod screenshots;
mod shop;
mod thermocouple;
mod walk;

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use egui::accesskit::Role;
use egui::{Context, Event, Key, Modifiers, Pos2, Rect, Vec2, vec2};
use egui_kittest::kittest::{NodeT, Queryable};
use egui_kittest::{Harness, Node};

use super::{App, Settings};
use crate::plan::Operation;
use crate::testing::eventually;
use crate::text::Lang;

const WINDOW_SIZE: Vec2 = vec2(1280.0, 720.0);

/// Somebody who sits at a window of their own. Each action runs frames until the window rests.
pub struct User {
    window: Harness<'static, App>,
}

/// Starting the program.
impl User {
    /// A user who speaks English, and whose program keeps no files of its own.
    pub fn new() -> Self {
        Self::speaking(Lang::EN)
    }

    pub fn speaking(lang: Lang) -> Self {
        Self::start(move |ctx| App::new(ctx, settings_in(lang)))
    }

    /// A user whose program keeps its files in `home`. It is in English unless they say otherwise.
    pub fn at_home(home: &Path) -> Self {
        let home = home.to_owned();
        let mut user =
            Self::start(move |ctx| App::at_home(ctx, &home, settings_in(Lang::EN), None));
        user.settles();
        user
    }

    /// Starts the program again, once the last run has let go of its copy of the unsaved work.
    pub fn returns(home: &Path) -> Self {
        eventually(|| {
            let user = Self::at_home(home);
            let is_offered_copy = user.screen().contains("Unsaved work was found");
            is_offered_copy.then_some(user)
        })
    }

    /// Ends the program without saving, and starts it again.
    pub fn crashes_and_returns(self, home: &Path) -> Self {
        drop(self);
        Self::returns(home)
    }

    fn start(create_app: impl FnOnce(&Context) -> App + 'static) -> Self {
        let mut window = Harness::builder()
            .with_size(WINDOW_SIZE)
            .with_max_steps(40)
            .with_step_dt(0.1)
            .build_eframe(|creation| create_app(&creation.egui_ctx));
        window.run();
        Self { window }
    }
}

/// Looking at the window.
impl User {
    pub fn app(&self) -> &App {
        self.window.state()
    }

    pub fn operation(&self, index: usize) -> &Operation {
        &self.app().document.project().operations[index]
    }

    /// Everything that is written or named in the window, one item to a line.
    pub fn screen(&self) -> String {
        let mut lines = Vec::new();
        for node in self.window.root().children_recursive() {
            let node = node.accesskit_node();
            lines.extend(node.label());
            lines.extend(node.value());
        }
        with_plain_spaces(&lines.join("\n"))
    }

    #[track_caller]
    pub fn sees(&self, text: &str) {
        let screen = self.screen();
        assert!(screen.contains(text), "no {text:?} in:\n{screen}");
    }

    #[track_caller]
    pub fn does_not_see(&self, text: &str) {
        assert!(!self.screen().contains(text), "{text:?} is there");
    }

    /// Where the control with that name is.
    #[track_caller]
    pub fn place_of(&self, name: &str) -> Rect {
        self.control(name).rect()
    }

    /// Where the first text that contains `part` is.
    pub fn place_of_text(&self, part: &str) -> Rect {
        let mut texts = self.window.query_all_by_label_contains(part);
        texts.next().unwrap().rect()
    }

    /// Runs frames until the condition holds, and fails after a minute and a half.
    #[track_caller]
    pub fn waits_until(&mut self, holds: impl Fn(&Self) -> bool) {
        for _ in 0..3000 {
            if holds(self) {
                return;
            }
            std::thread::sleep(Duration::from_millis(30));
            self.settles();
        }
        panic!("it never happened:\n{}", self.screen());
    }

    #[track_caller]
    pub fn waits_for(&mut self, text: &str) {
        self.waits_until(|user| user.screen().contains(text));
    }

    /// Runs frames until the window rests, and any job on another thread has ended.
    fn settles(&mut self) {
        self.window.run();
        while self.is_job_running() {
            std::thread::sleep(Duration::from_millis(5));
            self.window.run();
        }
    }

    fn is_job_running(&self) -> bool {
        let stop_button = self.app().settings.lang().t("job-stop");
        self.window.query_by_label(stop_button).is_some()
    }

    /// The topmost control with that name, or failing that one whose name starts with it.
    #[track_caller]
    fn control<'a>(&'a self, name: &str) -> Node<'a> {
        let mut exact = None;
        let mut by_prefix = None;
        // Later nodes lie over earlier ones, so the last match is kept.
        for node in self.window.root().children_recursive() {
            let accessible = node.accesskit_node();
            if accessible.role() == Role::Label {
                continue;
            }
            let Some(label) = accessible.label() else {
                continue;
            };
            let label = with_plain_spaces(&label);
            if label == name {
                exact = Some(node);
            } else if label.starts_with(name) {
                by_prefix = Some(node);
            }
        }

        match exact.or(by_prefix) {
            Some(control) => control,
            None => panic!("no control {name:?} in:\n{}", self.screen()),
        }
    }

    /// The topmost text field with that name.
    #[track_caller]
    fn text_field<'a>(&'a self, name: &'a str) -> Node<'a> {
        let is_field = |node: &Node| {
            let role = node.accesskit_node().role();
            matches!(role, Role::TextInput | Role::MultilineTextInput)
        };
        match self.window.query_all_by_label(name).rfind(is_field) {
            Some(field) => field,
            None => panic!("no field {name:?}"),
        }
    }
}

/// Using the mouse and the keyboard.
impl User {
    pub fn sends(&mut self, event: Event) {
        self.window.event(event);
        self.settles();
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

    /// Clicks the first of several controls that have the same name.
    pub fn clicks_first(&mut self, name: &str) {
        self.window.query_all_by_label(name).next().unwrap().click();
        self.settles();
    }

    /// Opens a searchable list, and takes the first item that suits the query.
    pub fn chooses(&mut self, list: &str, query: &str) {
        self.clicks(list);
        self.enters("Search", query);
    }

    /// Replaces what the field holds, and leaves the focus in it.
    #[track_caller]
    pub fn types(&mut self, name: &str, text: &str) {
        // A number is typed key by key. The rest of a long text goes in at once, to save frames.
        const SINGLE_KEYS: usize = 8;

        self.text_field(name).scroll_to_me();
        self.settles();
        self.text_field(name).click();
        self.settles();
        self.presses(Modifiers::COMMAND, Key::A);
        self.presses(Modifiers::NONE, Key::Backspace);

        for letter in text.chars().take(SINGLE_KEYS) {
            self.window.event(Event::Text(letter.to_string()));
        }
        self.sends(Event::Text(text.chars().skip(SINGLE_KEYS).collect()));
    }

    /// Replaces what the field holds, and presses Enter.
    pub fn enters(&mut self, name: &str, text: &str) {
        self.types(name, text);
        self.presses(Modifiers::NONE, Key::Enter);
    }

    pub fn presses(&mut self, modifiers: Modifiers, key: Key) {
        self.window.key_press_modifiers(modifiers, key);
        self.settles();
    }

    pub fn points_at(&mut self, position: Pos2) {
        self.window.hover_at(position);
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

    /// Answers the dialog that asks for a path.
    pub fn gives_path(&mut self, path: &Path) {
        self.enters("Path of the file", path.to_str().unwrap());
    }

    /// Drops a file on the window.
    pub fn drops(&mut self, path: &Path) {
        let file = Arc::new(DroppedFile(path.to_owned()));
        self.window.input_mut().dropped_files.push(file);
        self.settles();
    }
}

#[derive(Debug)]
struct DroppedFile(PathBuf);

impl egui::DroppedFile for DroppedFile {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        std::fs::read(&self.0).map_err(|error| error.to_string())
    }
}

fn settings_in(lang: Lang) -> Settings {
    Settings {
        language: Some(lang),
        ..Settings::default()
    }
}

/// Replaces the no-break spaces before units, so that tests can be written with plain ones.
fn with_plain_spaces(text: &str) -> String {
    text.replace('\u{a0}', " ")
}
