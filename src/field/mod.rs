//! The numbers that a user sets. Each is declared once, in `table.rs`, and that drives the form,
//! `--set`, the saved file and the sheet.

mod numbers;
mod table;

pub use numbers::Numbers;
use strum::{IntoStaticStr, VariantArray};
pub use table::Field;

/// What a field is for. The window shows a group's fields together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Group {
    Cut,
    Requirements,
    Passes,
    Accuracy,
    /// What is known of this very tool on this very material.
    Pair,
    Economy,
    /// The shares in the rules of thumb.
    Rules,
    Material,
    Tool,
    Machine,
    /// What upsets a simulated pass.
    Disturbances,
    /// The settings of the feed controller.
    Control,
    Scatter,
}

impl Group {
    pub fn id(self) -> &'static str {
        self.into()
    }
}

/// What it means when a field is left empty.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum WhenEmpty {
    /// It must be given.
    Refused,
    /// Nothing stands in for it, and what needs it is not worked out.
    Unknown,
    /// This value stands in. It has no source, so the user is told.
    Assume(f64),
    /// This value stands in. It is a convention or a setting, and no guess about the job.
    Use(f64),
    /// A value is assumed from the other sizes of the cut.
    Derive,
}

impl Field {
    /// The fields of a group, in the order in which they are shown.
    pub fn of_group(group: Group) -> impl Iterator<Item = Self> {
        Self::all().filter(move |field| field.group() == group)
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::all().find(|field| field.key() == key)
    }

    /// Whether it counts things, and so has no fraction.
    pub fn is_whole(self) -> bool {
        self == Self::Teeth
    }
}
