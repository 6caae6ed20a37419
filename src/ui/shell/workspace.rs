//! The list of workspaces.

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use crate::text::Lang;

/// One tab of the window. The settings file holds these names.
///
/// The variants are in the order of their tabs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, VariantArray)]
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
    pub fn name(self, lang: Lang) -> &'static str {
        match self {
            Self::Plan => lang.t("workspace-plan"),
            Self::Models => lang.t("workspace-models"),
            Self::Experiments => lang.t("workspace-experiments"),
            Self::Thermocouple => lang.t("workspace-thermocouple"),
            Self::Adaptive => lang.t("workspace-adaptive"),
            Self::Library => lang.t("workspace-library"),
            Self::Lessons => lang.t("workspace-lessons"),
        }
    }

    /// Whether it shows inches to a user who prefers them.
    ///
    /// Only shop work does. A paper's or a laboratory's numbers keep their own units.
    pub fn allows_inches(self) -> bool {
        match self {
            Self::Plan | Self::Library => true,
            Self::Models
            | Self::Experiments
            | Self::Thermocouple
            | Self::Adaptive
            | Self::Lessons => false,
        }
    }

    /// Whether typing in its fields changes the project, so that Undo there is the project's.
    pub fn edits_project(self) -> bool {
        match self {
            Self::Plan | Self::Experiments | Self::Adaptive => true,
            Self::Models | Self::Thermocouple | Self::Library | Self::Lessons => false,
        }
    }
}
