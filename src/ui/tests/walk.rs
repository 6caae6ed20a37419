//! A seeded random walk of clicks, drags and keys through each workspace.
//!
//! It fails on a panic, or on a project that would not open again.

use std::collections::HashSet;

use egui::accesskit::Role;
use egui::{Event, Key, Modifiers, PointerButton, Pos2, pos2, vec2};
use egui_kittest::Node;
use egui_kittest::kittest::{NodeT, Queryable};

use super::{User, WINDOW_SIZE};
use crate::project::{Project, builtin};
use crate::text::Lang;
use crate::ui::frames::wheel_event;
use crate::ui::shell::Workspace;

const STEPS: u32 = 300;

/// After this many steps the screen is noted, and the walk is put back into its workspace.
const STEPS_PER_CHECK: u32 = 30;

/// The walk stays below the menu bar.
const MENU_BAR_HEIGHT: f32 = 30.0;

/// While a dialog or a list is open, the walk aims at this many of the last controls.
const TOPMOST_CONTROLS: usize = 14;

/// The built-in examples before this index have operations, and the one at it has an experiment.
const EXPERIMENT_EXAMPLE: usize = 7;

/// What is typed or pasted: good numbers, extreme ones, and things that are no numbers.
const TEXTS: [&str; 14] = [
    "0",
    "1",
    "2",
    "0,15",
    "-3",
    "45",
    "1e308",
    "1e-9",
    "99999",
    "NaN",
    "x^",
    "ё́\u{200b}",
    "1\t2\n3\t4",
    "a*v^b",
];

/// The keys that are pressed alone. One that is listed twice is pressed twice as often.
const KEYS: [Key; 12] = [
    Key::Tab,
    Key::Enter,
    Key::Enter,
    Key::Escape,
    Key::Space,
    Key::Delete,
    Key::Backspace,
    Key::ArrowUp,
    Key::ArrowDown,
    Key::ArrowLeft,
    Key::ArrowRight,
    Key::End,
];

/// The keys that are pressed with Ctrl: undo (twice as often), redo, and select all.
const SHORTCUT_KEYS: [Key; 4] = [Key::Z, Key::Z, Key::Y, Key::A];

struct Walk {
    user: User,
    random: fastrand::Rng,
}

impl Walk {
    fn new(workspace: Workspace, seed: u64) -> Self {
        // The language alternates from seed to seed, and from workspace to workspace.
        let is_english = (seed + workspace as u64).is_multiple_of(2);
        let lang = if is_english { Lang::EN } else { Lang::RU };

        let mut user = User::speaking(lang);
        let document = &mut user.window.state_mut().document;
        document.edit(String::new(), None, |project| *project = full_project(seed));
        user.clicks(workspace.name(lang));

        Self {
            user,
            random: fastrand::Rng::with_seed(seed),
        }
    }

    fn step(&mut self) {
        if self.is_asked_for_path() {
            // The walk must touch no file.
            self.user.window.key_press(Key::Escape);
        } else {
            self.act_at_random();
        }
        self.user.window.run_steps(2);
    }

    fn is_asked_for_path(&self) -> bool {
        let label = self.user.app().settings.lang().t("picker-path");
        self.user.window.query_all_by_label(label).next().is_some()
    }

    fn act_at_random(&mut self) {
        let control = self.random_control();
        let anywhere = self.random_position();
        let text = self.pick(&TEXTS).to_owned();
        let key = self.pick(&KEYS);

        // Each action has as many chances in twenty as its range is long.
        match self.random.u8(..20) {
            0..9 => self.click(control),
            9..12 => {
                self.click(control);
                self.user.window.event(Event::Text(text));
            }
            12 => self.drag(control, anywhere),
            13 => self.click_or_short_drag(anywhere),
            14..17 => self.user.window.key_press(key),
            17 => self.user.window.event(Event::Paste(text)),
            18 => {
                let key = self.pick(&SHORTCUT_KEYS);
                self.user
                    .window
                    .key_press_modifiers(Modifiers::COMMAND, key);
            }
            19.. => self.scroll(anywhere),
        }
    }

    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.random.usize(..options.len())]
    }

    fn random_position(&mut self) -> Pos2 {
        let x = WINDOW_SIZE.x * self.random.f32();
        let y = MENU_BAR_HEIGHT + (WINDOW_SIZE.y - MENU_BAR_HEIGHT) * self.random.f32();
        pos2(x, y)
    }

    /// The middle of some control, which a dialog may well be covering.
    fn random_control(&mut self) -> Pos2 {
        let window = &self.user.window;
        let centres: Vec<Pos2> = window
            .root()
            .children_recursive()
            .filter(is_control)
            .map(|node| node.rect().center())
            .filter(|centre| (MENU_BAR_HEIGHT..WINDOW_SIZE.y).contains(&centre.y))
            .collect();

        // The controls of a dialog or of an open list come last.
        let has_dialog = window
            .ctx
            .memory(|memory| memory.top_modal_layer().is_some());
        let first = if has_dialog || window.ctx.any_popup_open() {
            centres.len().saturating_sub(TOPMOST_CONTROLS)
        } else {
            0
        };

        match self.random.choice(&centres[first..]) {
            Some(&centre) => centre,
            None => (WINDOW_SIZE / 2.0).to_pos2(),
        }
    }

    fn click(&mut self, position: Pos2) {
        self.drag(position, position);
    }

    /// The position is random, so whether its x is even serves as the toss of a coin.
    fn click_or_short_drag(&mut self, position: Pos2) {
        if (position.x as u8).is_multiple_of(2) {
            self.click(position);
        } else {
            self.drag(position, position + vec2(60.0, -40.0));
        }
    }

    fn drag(&mut self, from: Pos2, to: Pos2) {
        let button = |pos, pressed| Event::PointerButton {
            pos,
            button: PointerButton::Primary,
            pressed,
            modifiers: Modifiers::NONE,
        };
        let window = &mut self.user.window;
        window.event(Event::PointerMoved(from));
        window.event(button(from, true));
        window.event(Event::PointerMoved(to));
        window.event(button(to, false));
    }

    /// Scrolls by anything from 600 points down to 300 up.
    fn scroll(&mut self, position: Pos2) {
        let points = 900.0 * self.random.f32() - 600.0;
        self.user.window.event(Event::PointerMoved(position));
        self.user.window.event(wheel_event(points));
    }

    /// Whether either instrument is set to the serial port at `path`.
    fn has_chosen_port(&self, path: &str) -> bool {
        let settings = &self.user.app().settings;
        settings.instrument.port == path || settings.load_meter.port == path
    }
}

/// Whether a node is something to click: it has a place, is no label, and holds only its own text.
fn is_control(node: &Node) -> bool {
    let node = node.accesskit_node();
    let first_child = node.children().next();
    let is_leaf = first_child.is_none_or(|child| child.role() == Role::TextRun);
    node.role() != Role::Label && is_leaf && node.has_bounds()
}

/// A project with something in it for every workspace.
fn full_project(seed: u64) -> Project {
    let planning_example = &builtin::EXAMPLES[seed as usize % EXPERIMENT_EXAMPLE];
    let mut project = Project::open("tests/formats/thermocouple-1.ron".as_ref()).unwrap();
    project.operations = planning_example.project().operations;
    project.experiments = builtin::EXAMPLES[EXPERIMENT_EXAMPLE].project().experiments;
    project
}

fn assert_opens_again(project: &Project) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("walked.ron");
    project.save(&path).unwrap();

    let reopened = Project::open(&path).unwrap();
    assert_eq!(reopened.operations.len(), project.operations.len());
}

fn walk_through(workspace: Workspace) {
    let real_ports = crate::daq::ports();
    for seed in 0..crate::testing::rounds(1) {
        println!("seed {seed}");
        let mut walk = Walk::new(workspace, seed);
        let mut screens = HashSet::new();

        for step in 1..=STEPS {
            walk.step();
            // The walk must not speak to a real instrument that it has found in the list.
            if real_ports
                .iter()
                .any(|port| walk.has_chosen_port(&port.path))
            {
                return;
            }
            if step % STEPS_PER_CHECK == 0 {
                screens.insert(walk.user.screen());
                walk.user.window.state_mut().settings.workspace = workspace;
            }
        }

        assert!(screens.len() > 5, "the walk was stuck");
        assert_opens_again(walk.user.app().document.project());
    }
}

#[test]
fn plan() {
    walk_through(Workspace::Plan);
}

#[test]
fn models() {
    walk_through(Workspace::Models);
}

#[test]
fn experiments() {
    walk_through(Workspace::Experiments);
}

#[test]
fn thermocouple() {
    walk_through(Workspace::Thermocouple);
}

#[test]
fn adaptive() {
    walk_through(Workspace::Adaptive);
}

#[test]
fn library() {
    walk_through(Workspace::Library);
}

#[test]
fn lessons() {
    walk_through(Workspace::Lessons);
}
