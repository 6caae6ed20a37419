//! The pages of the workspace, and the order of the wizard's steps.

use strum::{IntoStaticStr, VariantArray};

use crate::text::Lang;

/// What the middle of the workspace shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Page {
    /// A step of the calibration wizard.
    Step(Step),
    /// The project's calibration with this index.
    Saved(usize),
    /// Measuring the cutting temperature with a calibration.
    Measure,
    /// The trial pass, which gives forces from an EMF.
    Trial,
}

/// The steps of the calibration wizard, in order.
#[derive(Clone, Copy, Debug, PartialEq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Step {
    Pair,
    Connect,
    Check,
    Record,
    Fit,
    Save,
}

impl Step {
    /// Gives its name with its number, such as "2. Connect".
    pub fn title(self, lang: Lang) -> String {
        format!("{}. {}", self.index() + 1, lang.of("step", self.id()))
    }

    /// Says what to do at the bench in this step.
    pub fn advice(self, lang: Lang) -> &'static str {
        lang.of("step-advice", self.id())
    }

    pub fn previous(self) -> Option<Self> {
        Self::VARIANTS[..self.index()].last().copied()
    }

    pub fn next(self) -> Option<Self> {
        Self::VARIANTS.get(self.index() + 1).copied()
    }

    /// Whether the user can go on from this step only with a curve that can be saved.
    pub fn needs_curve(self) -> bool {
        match self {
            Self::Pair | Self::Connect | Self::Check | Self::Record => false,
            Self::Fit | Self::Save => true,
        }
    }

    /// Gives the ending of its message keys.
    fn id(self) -> &'static str {
        self.into()
    }

    fn index(self) -> usize {
        self as usize
    }
}
