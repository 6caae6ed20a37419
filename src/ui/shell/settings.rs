//! What is remembered between runs, beside the window's place and the sizes of its panels.

use std::path::{Path, PathBuf};

use egui::{Context, ThemePreference};
use serde::{Deserialize, Serialize};

use crate::daq;
use crate::project::{Fault, checked};
use crate::text::Lang;
use crate::thermocouple::Rules;

const SCALES: [f32; 9] = [0.75, 0.9, 1.0, 1.1, 1.25, 1.5, 1.75, 2.0, 3.0];
const RECENT: usize = 8;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Workspace {
    #[default]
    Plan,
    Models,
    Experiments,
    Thermocouple,
    Adaptive,
    Library,
    Lessons,
}

impl Workspace {
    pub const ALL: [Self; 7] = [
        Self::Plan,
        Self::Models,
        Self::Experiments,
        Self::Thermocouple,
        Self::Adaptive,
        Self::Library,
        Self::Lessons,
    ];

    pub fn name(self, lang: Lang) -> &'static str {
        lang.t(match self {
            Self::Plan => "workspace-plan",
            Self::Models => "workspace-models",
            Self::Experiments => "workspace-experiments",
            Self::Thermocouple => "workspace-thermocouple",
            Self::Adaptive => "workspace-adaptive",
            Self::Lessons => "workspace-lessons",
            Self::Library => "workspace-library",
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Preference {
    Workspace(Workspace),
    Language(Option<Lang>),
    Theme(ThemePreference),
    Inches(bool),
    Larger,
    Smaller,
    ActualSize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    /// `None` follows the system.
    pub language: Option<Lang>,
    pub theme: ThemePreference,
    pub scale: f32,
    /// In Plan and Library.
    pub inches: bool,
    pub workspace: Workspace,
    /// The latest first.
    pub recent: Vec<PathBuf>,
    pub instrument: daq::Settings,
    /// The one that reads a spindle's load.
    pub load_meter: daq::Settings,
    /// When a calibration point is taken.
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
    pub fn lang(&self) -> Lang {
        self.language.unwrap_or_else(Lang::of_system)
    }

    /// The file may have been edited by hand.
    pub fn check(&self) -> Result<(), Fault> {
        let numbers = [&self.instrument, &self.load_meter]
            .into_iter()
            .flat_map(daq::Settings::bounded);
        numbers
            .chain(self.rules.bounded())
            .try_for_each(|(key, value, range)| checked(key, value, range).map(drop))
    }

    /// Takes over what another window changed in going from `before` to `after`.
    pub fn with_changes(mut self, before: &Self, after: &Self) -> Self {
        macro_rules! take_changed {
            ($($field:ident),*) => {
                let Self { recent: _, $($field),* } = after;
                $(if *$field != before.$field {
                    self.$field.clone_from($field);
                })*
            };
        }
        take_changed!(
            language, theme, scale, inches, workspace, instrument, load_meter, rules
        );
        if after.recent != before.recent {
            after
                .recent
                .iter()
                .rev()
                .for_each(|path| self.remember(path));
        }
        self
    }

    pub fn prefer(&mut self, preference: Preference) {
        let scale = self.scale;
        match preference {
            Preference::Workspace(workspace) => self.workspace = workspace,
            Preference::Language(language) => self.language = language,
            Preference::Theme(theme) => self.theme = theme,
            Preference::Inches(inches) => self.inches = inches,
            Preference::Larger => {
                self.scale = SCALES
                    .into_iter()
                    .find(|step| *step > scale)
                    .unwrap_or(scale)
            }
            Preference::Smaller => {
                self.scale = SCALES
                    .into_iter()
                    .rfind(|step| *step < scale)
                    .unwrap_or(scale)
            }
            Preference::ActualSize => self.scale = 1.0,
        }
    }

    pub fn apply(&self, ctx: &Context, presenting: bool) {
        ctx.set_theme(self.theme);
        let scale = if SCALES.contains(&self.scale) {
            self.scale
        } else {
            1.0
        };
        ctx.set_zoom_factor(if presenting { 1.3 * scale } else { scale });
    }

    pub fn remember(&mut self, path: &Path) {
        // The settings file holds text only.
        if path.to_str().is_some() {
            self.recent.retain(|known| known != path);
            self.recent.insert(0, path.to_owned());
            self.recent.truncate(RECENT);
        }
    }
}
