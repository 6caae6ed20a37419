//! What is remembered between runs, apart from the window's place and the sizes of its panels.

use std::path::{Path, PathBuf};

use egui::{Context, ThemePreference};
use serde::{Deserialize, Serialize};

use super::Workspace;
use crate::daq;
use crate::project::{Fault, checked};
use crate::text::Lang;
use crate::thermocouple::Rules;
use crate::ui::Cx;

/// The scales that Larger and Smaller step through.
const SCALES: [f32; 9] = [0.75, 0.9, 1.0, 1.1, 1.25, 1.5, 1.75, 2.0, 3.0];

/// How many times larger everything is drawn while presenting.
const PRESENTING_ZOOM: f32 = 1.3;

const MAX_RECENT_FILES: usize = 8;

/// A change to the settings that a menu or a shortcut asks for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Preference {
    Workspace(Workspace),
    /// `None` follows the system.
    Language(Option<Lang>),
    Theme(ThemePreference),
    Inches(bool),
    Larger,
    Smaller,
    ActualSize,
}

/// The user's settings. The names of these fields are those of the settings file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    /// `None` follows the system.
    pub language: Option<Lang>,
    pub theme: ThemePreference,
    /// The zoom of the whole window. Any value that is not among `SCALES` is shown as 1.
    pub scale: f32,
    /// Whether Plan and Library show inches and feet.
    pub inches: bool,
    pub workspace: Workspace,
    /// The projects that were opened or saved lately, the latest first.
    pub recent: Vec<PathBuf>,
    /// The instrument that reads the thermocouples.
    pub instrument: daq::Settings,
    /// The instrument that reads a spindle's load.
    pub load_meter: daq::Settings,
    /// The rules for when a calibration point is taken.
    pub rules: Rules,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            language: None,
            theme: ThemePreference::System,
            scale: 1.0,
            inches: false,
            workspace: Workspace::Plan,
            recent: Vec::new(),
            instrument: daq::Settings::default(),
            load_meter: daq::Settings::default(),
            rules: Rules::default(),
        }
    }
}

impl Settings {
    /// The language to speak: the chosen one, or else the system's.
    pub fn lang(&self) -> Lang {
        self.language.unwrap_or_else(Lang::of_system)
    }

    /// Checks that every number is in its range, since the file may have been edited by hand.
    pub fn check(&self) -> Result<(), Fault> {
        let mut numbers = self.instrument.bounded();
        numbers.extend(self.load_meter.bounded());
        numbers.extend(self.rules.bounded());

        for (key, value, range) in numbers {
            checked(key, value, range)?;
        }
        Ok(())
    }

    /// Takes over whatever a window has changed in going from `before` to `after`.
    pub fn with_changes(mut self, before: &Self, after: &Self) -> Self {
        fn take_if_changed<T: Clone + PartialEq>(value: &mut T, before: &T, after: &T) {
            if after != before {
                value.clone_from(after);
            }
        }

        // Every field is named, so that a new one does not compile until it is handled.
        let Self {
            language,
            theme,
            scale,
            inches,
            workspace,
            recent,
            instrument,
            load_meter,
            rules,
        } = after;
        take_if_changed(&mut self.language, &before.language, language);
        take_if_changed(&mut self.theme, &before.theme, theme);
        take_if_changed(&mut self.scale, &before.scale, scale);
        take_if_changed(&mut self.inches, &before.inches, inches);
        take_if_changed(&mut self.workspace, &before.workspace, workspace);
        take_if_changed(&mut self.instrument, &before.instrument, instrument);
        take_if_changed(&mut self.load_meter, &before.load_meter, load_meter);
        take_if_changed(&mut self.rules, &before.rules, rules);

        // The lists of recent files are joined, with that window's on top.
        if *recent != before.recent {
            for path in recent.iter().rev() {
                self.add_recent(path);
            }
        }
        self
    }

    /// Makes the change that the user has asked for.
    pub fn prefer(&mut self, preference: Preference) {
        match preference {
            Preference::Workspace(workspace) => self.workspace = workspace,
            Preference::Language(language) => self.language = language,
            Preference::Theme(theme) => self.theme = theme,
            Preference::Inches(inches) => self.inches = inches,
            Preference::Larger => {
                let larger = SCALES.into_iter().find(|scale| *scale > self.scale);
                self.scale = larger.unwrap_or(self.scale);
            }
            Preference::Smaller => {
                let smaller = SCALES.into_iter().rfind(|scale| *scale < self.scale);
                self.scale = smaller.unwrap_or(self.scale);
            }
            Preference::ActualSize => self.scale = 1.0,
        }
    }

    /// Gives egui the theme and the zoom.
    pub fn apply(&self, ctx: &Context, cx: &Cx) {
        ctx.set_theme(self.theme);

        let mut zoom = if SCALES.contains(&self.scale) {
            self.scale
        } else {
            1.0
        };
        if cx.presenting {
            zoom *= PRESENTING_ZOOM;
        }
        ctx.set_zoom_factor(zoom);
    }

    /// Puts a project at the top of the recent files.
    pub fn add_recent(&mut self, path: &Path) {
        // The settings file holds text, so it cannot hold a path that is not Unicode.
        if path.to_str().is_none() {
            return;
        }
        self.recent.retain(|known| known != path);
        self.recent.insert(0, path.to_owned());
        self.recent.truncate(MAX_RECENT_FILES);
    }
}
