//! A seeded random walk of clicks, drags and keys. It fails on a panic, or on a project that would not open again.

use egui::accesskit::Role;
use egui::{Event, Key, Modifiers, PointerButton, Pos2, pos2, vec2};
use egui_kittest::kittest::{NodeT, Queryable};

use super::User;
use crate::project::{Project, builtin};
use crate::text::Lang;
use crate::ui::shell::Workspace;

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

const KEYS: [Key; 12] = {
    use Key::*;
    [
        Tab, Enter, Enter, Escape, Space, Delete, Backspace, ArrowUp, ArrowDown, ArrowLeft,
        ArrowRight, End,
    ]
};

struct Walk {
    user: User,
    random: fastrand::Rng,
}

impl Walk {
    /// The middle of some control, which a dialog may well be covering.
    fn place(&mut self) -> Pos2 {
        let is_control = |node: &egui_kittest::Node| {
            let node = node.accesskit_node();
            node.role() != Role::Label
                && node
                    .children()
                    .next()
                    .is_none_or(|child| child.role() == Role::TextRun)
        };
        let nodes = self.user.window.root().children_recursive();
        let places = nodes
            .filter(is_control)
            .filter(|it| it.accesskit_node().has_bounds())
            .map(|it| it.rect().center());
        let places: Vec<Pos2> = places.filter(|at| (30.0..720.0).contains(&at.y)).collect();
        // A dialog's or a list's controls come last.
        let is_covered = self
            .user
            .window
            .ctx
            .memory(|it| it.top_modal_layer().is_some())
            || self.user.window.ctx.any_popup_open();
        let first = if is_covered {
            places.len().saturating_sub(14)
        } else {
            0
        };
        self.random
            .choice(&places[first..])
            .copied()
            .unwrap_or(pos2(640.0, 360.0))
    }

    fn press(&mut self, from: Pos2, to: Pos2) {
        let button = |pos, pressed| Event::PointerButton {
            pos,
            button: PointerButton::Primary,
            pressed,
            modifiers: Modifiers::NONE,
        };
        for event in [
            Event::PointerMoved(from),
            button(from, true),
            Event::PointerMoved(to),
            button(to, false),
        ] {
            self.user.window.event(event);
        }
    }

    fn step(&mut self) {
        let lang = self.user.app().settings.lang();
        // The walk must touch no file.
        if self
            .user
            .window
            .query_all_by_label(lang.t("picker-path"))
            .next()
            .is_some()
        {
            self.user.window.key_press(Key::Escape);
            return self.user.window.run_steps(2);
        }
        let (at, anywhere) = (
            self.place(),
            pos2(1280.0 * self.random.f32(), 30.0 + 690.0 * self.random.f32()),
        );
        let (text, key) = (
            TEXTS[self.random.usize(..TEXTS.len())].to_owned(),
            KEYS[self.random.usize(..KEYS.len())],
        );
        match self.random.u8(..20) {
            0..9 => self.press(at, at),
            9..12 => {
                self.press(at, at);
                self.user.window.event(Event::Text(text));
            }
            12 => self.press(at, anywhere),
            13 => self.press(
                anywhere,
                anywhere + vec2(60.0, -40.0) * f32::from(anywhere.x as u8 % 2),
            ),
            14..17 => self.user.window.key_press(key),
            17 => self.user.window.event(Event::Paste(text)),
            18 => self.user.window.key_press_modifiers(
                Modifiers::COMMAND,
                [Key::Z, Key::Z, Key::Y, Key::A][self.random.usize(..4)],
            ),
            _ => {
                let (delta, modifiers) = (
                    vec2(0.0, 900.0 * self.random.f32() - 600.0),
                    Modifiers::NONE,
                );
                let (unit, phase, source) = (
                    egui::MouseWheelUnit::Point,
                    egui::TouchPhase::Move,
                    egui::MouseWheelSource::Unknown,
                );
                self.user.window.event(Event::PointerMoved(anywhere));
                self.user.window.event(Event::MouseWheel {
                    unit,
                    delta,
                    phase,
                    modifiers,
                    source,
                });
            }
        }
        self.user.window.run_steps(2);
    }
}

/// With something in it for every workspace.
fn full_project(seed: u64) -> Project {
    let mut project = Project::open("tests/formats/thermocouple-1.ron".as_ref()).unwrap();
    project.operations = builtin::EXAMPLES[seed as usize % 7].project().operations;
    project.experiments = builtin::EXAMPLES[7].project().experiments;
    project
}

fn walk_through(workspace: Workspace) {
    let ports = crate::daq::ports();
    for seed in 0..crate::testing::rounds(1) {
        let (home, lang) = (
            tempfile::tempdir().unwrap(),
            Lang::ALL[(seed as usize + workspace as usize) % 2],
        );
        let mut user = User::speaking(lang);
        let app = user.window.state_mut();
        app.document
            .edit(String::new(), None, |project| *project = full_project(seed));
        user.clicks(workspace.name(lang));
        println!("seed {seed}");
        let (mut walk, mut screens) = (
            Walk {
                user,
                random: fastrand::Rng::with_seed(seed),
            },
            std::collections::HashSet::new(),
        );
        for step in 1..=300 {
            walk.step();
            // Nor may it speak to a real instrument that it has found in the list.
            let settings = &walk.user.app().settings;
            if ports.iter().any(|port| {
                [&settings.instrument.port, &settings.load_meter.port].contains(&&port.path)
            }) {
                return;
            }
            if step % 30 == 0 {
                screens.insert(walk.user.screen());
                walk.user.window.state_mut().settings.workspace = workspace;
            }
        }
        assert!(screens.len() > 5, "the walk was stuck");
        let (project, path) = (
            walk.user.app().document.project(),
            home.path().join("walked.ron"),
        );
        project.save(&path).unwrap();
        assert_eq!(
            Project::open(&path).map(|again| again.operations.len()),
            Ok(project.operations.len())
        );
    }
}

macro_rules! walks {
    ($($name:ident $workspace:ident),*) => {$(
        #[test]
        fn $name() {
            walk_through(Workspace::$workspace);
        }
    )*};
}

walks!(plan Plan, models Models, experiments Experiments, thermocouple Thermocouple, adaptive Adaptive, library Library, lessons Lessons);
