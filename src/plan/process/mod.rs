//! The kinds of work. Each is a file that implements `Process`, and the rest of the planner asks only that.

mod boring;
mod common;
mod facing;
mod lathe;
mod milling;
mod turning;

use strum::{EnumString, IntoStaticStr, VariantArray};

use super::rule::Derivation;
use super::validation::Proportion;
use super::{LimitId, Missing, Operation, Regime, Warning, formulas};
use crate::catalog::{ModelUse, Shape};
use crate::field::Field;
use crate::model::Machining;
use crate::units::Quantity;

/// The kind of work that an operation is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Kind {
    #[default]
    Turning,
    Facing,
    Boring,
    EndMilling,
    ShoulderMilling,
    FaceMilling,
}

impl Kind {
    pub(super) fn process(self) -> &'static dyn Process {
        match self {
            Self::Turning => &turning::Turning,
            Self::Facing => &facing::Facing,
            Self::Boring => &boring::Boring,
            Self::EndMilling => &milling::Milling::Slot,
            Self::ShoulderMilling => &milling::Milling::Shoulder,
            Self::FaceMilling => &milling::Milling::Face,
        }
    }

    /// The name in saved files and after `--set`. It never changes.
    pub fn id(self) -> &'static str {
        self.into()
    }

    pub fn machining(self) -> Machining {
        self.process().machining()
    }

    /// The shapes of tool that can do it.
    pub fn shapes(self) -> &'static [Shape] {
        self.process().shapes()
    }

    pub fn usual_shape(self) -> Shape {
        self.shapes()[0]
    }

    pub fn speed_control(self) -> SpeedControl {
        self.process().speed_control()
    }

    /// The everyday kind of work in a way of machining.
    pub fn usual_for(machining: Machining) -> Self {
        match machining {
            Machining::Turning => Self::Turning,
            Machining::Milling => Self::ShoulderMilling,
        }
    }
}

/// All that is particular to one kind of work.
pub trait Process: Sync {
    /// This decides which machines can do it, and which models hold for it.
    fn machining(&self) -> Machining;

    /// The shapes of tool that can do it. There is at least one, and the usual one comes first.
    fn shapes(&self) -> &'static [Shape];

    /// Whether it has this field of the cut, the requirements, the passes or the pair.
    fn has_field(&self, field: Field) -> bool;

    /// Whether it has this limit. The machine's ranges and the user's own limits are not asked about.
    fn has_limit(&self, limit: LimitId) -> bool;

    /// Whether its feed is for each turn or for each tooth.
    fn feed(&self) -> Quantity;

    fn geometry(&self, operation: &Operation) -> Geometry;

    fn speed_control(&self) -> SpeedControl;

    /// How a quantity follows from the regime and from other quantities, where no model gives it.
    fn derivation(&self, operation: &Operation, quantity: Quantity) -> Result<Derivation, Missing>;

    /// The sizes that must stay within others.
    fn proportions(&self) -> &'static [Proportion] {
        &[]
    }

    /// What stands in for an empty field that follows from the other sizes.
    fn usual(&self, _operation: &Operation, _field: Field) -> Option<f64> {
        None
    }

    /// An input of models that is no field, but follows from the geometry.
    fn model_input(&self, _operation: &Operation, _quantity: Quantity) -> Option<f64> {
        None
    }

    /// By how much each mm of depth changes the diameter of the work. `None` if passes leave it alone.
    fn diameter_growth(&self) -> Option<f64> {
        None
    }

    /// The machine's figure for the force of the drive that feeds it.
    fn feed_drive(&self) -> Field {
        Field::FeedForce
    }

    /// The section of the tool's shank, for its strength.
    fn shank(&self) -> Shank {
        Shank::Rectangular
    }

    /// What the user must be told of this cut, given the models that its plan rests on.
    fn cautions(&self, _operation: &Operation, _models: &[&ModelUse]) -> Vec<Warning> {
        Vec::new()
    }
}

/// The sizes that turn a spindle speed and a feed into a cutting speed and a time. Lengths are in mm.
#[derive(Clone, Copy, Debug)]
pub struct Geometry {
    /// Where the cutting speed is highest.
    pub diameter: f64,
    /// How far the tool moves at feed.
    pub travel: f64,
    /// How many feeds make one turn: the teeth of a cutter, or else 1.
    pub edges: f64,
}

impl Geometry {
    /// The cutting speed at 1 rpm.
    pub fn speed_per_rpm(self) -> f64 {
        formulas::SPEED.of([self.diameter, 1.0])
    }

    pub(super) fn regime(self, n: f64, s: f64, feed: Quantity) -> Regime {
        let time = formulas::TIME.of([self.travel, n, s * self.edges]);
        Regime {
            v: n * self.speed_per_rpm(),
            s,
            n,
            time,
            feed,
        }
    }
}

/// What a stepless machine should keep constant during the cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpeedControl {
    CuttingSpeed,
    SpindleSpeed,
}

/// The section of a shank.
#[derive(Clone, Copy)]
pub enum Shank {
    Rectangular,
    Round,
}
