use std::collections::BTreeSet;

use super::{LimitId, rules};
use crate::bilingual::Bilingual;
use crate::catalog::{Machine, Material, Tool};

/// One pass of longitudinal turning. Lengths are in mm.
#[derive(Clone, Debug, PartialEq)]
pub struct Operation {
    pub name: Bilingual,
    pub material: Material,
    pub tool: Tool,
    pub machine: Machine,
    /// Before the pass.
    pub diameter: f64,
    pub length: f64,
    pub depth: f64,
    /// Minutes of cutting that one edge must last.
    pub tool_life: f64,
    /// °C.
    pub max_temperature: f64,
    /// µm; `None` when the drawing asks for nothing.
    pub max_ra: Option<f64>,
    /// The optional limits that are switched on. Listing these, and not those switched off, keeps a saved
    /// project's answer the same when the program learns a new limit.
    pub limits: BTreeSet<LimitId>,
}

/// A point of the plan: v in m/min, s in mm/rev, n in rpm, and the cutting time in minutes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Regime {
    pub v: f64,
    pub s: f64,
    pub n: f64,
    pub time: f64,
}

impl Operation {
    pub fn applies(&self, limit: LimitId) -> bool {
        match limit {
            LimitId::Roughness => self.max_ra.is_some(),
            _ => !limit.is_optional() || self.limits.contains(&limit),
        }
    }

    /// The cutting speed at 1 rpm.
    pub fn speed_per_rpm(&self) -> f64 {
        rules::SPEED.of([self.diameter, 1.0])
    }

    pub fn regime(&self, n: f64, s: f64) -> Regime {
        Regime { v: n * self.speed_per_rpm(), s, n, time: rules::TIME.of([self.length, n, s]) }
    }
}
