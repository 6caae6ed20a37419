//! Materials, tools and machines. An operation holds its own copy of each.

pub mod search;

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::bilingual::Bilingual;
use crate::model::{Coefficient, Model};
use crate::units::Quantity;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Catalog {
    pub materials: Vec<Material>,
    pub tools: Vec<Tool>,
    pub machines: Vec<Machine>,
    pub models: Vec<Arc<Model>>,
}

/// What every catalog entry says of itself.
#[derive(Clone, Debug, PartialEq)]
pub struct About {
    pub id: String,
    pub name: Bilingual,
    /// Other names to find it by.
    pub aliases: Vec<String>,
    pub source: Bilingual,
    /// The keys of the figures that no source gives.
    pub assumed: Vec<String>,
}

impl About {
    pub fn matches(&self, query: &str) -> bool {
        search::matches(
            self.name
                .both()
                .into_iter()
                .chain(self.aliases.iter().map(String::as_str)),
            query,
        )
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Material {
    pub about: About,
    /// Tensile strength, MPa.
    pub strength: Option<f64>,
    /// HB.
    pub hardness: Option<f64>,
    /// HV.
    pub vickers: Option<f64>,
    /// Kienzle's specific force, in MPa, and its exponent.
    pub kc11: Option<f64>,
    pub mc: Option<f64>,
    /// Of elasticity, GPa.
    pub modulus: Option<f64>,
    /// Whether it forms a built-up edge.
    pub ductile: bool,
    /// For each quantity, a plan takes the first of these that suits the operation.
    pub models: Vec<ModelUse>,
}

impl Material {
    /// Its heat balance, and the output that is the temperature.
    pub fn adviser(&self) -> Option<(&ModelUse, usize)> {
        self.models
            .iter()
            .filter(|used| used.advisory)
            .find_map(|used| Some((used, used.model.output_of(Quantity::Temperature)?)))
    }
}

/// A model, left as published, and the coefficients that the user changed.
#[derive(Clone, Debug, PartialEq)]
pub struct ModelUse {
    pub model: Arc<Model>,
    pub changed: BTreeMap<String, f64>,
    /// The values of inputs that an operation has no place for.
    pub held: BTreeMap<String, f64>,
    /// If any are listed, its other outputs are not to be planned with.
    pub only: Vec<Quantity>,
    /// It may tighten the region, but never counts as a checked limit.
    pub advisory: bool,
    /// A fit is taken by its prediction bound, and not by its mean.
    pub cautious: bool,
    /// It was made for another material than the one that it is used with.
    pub foreign: bool,
}

impl From<Arc<Model>> for ModelUse {
    fn from(model: Arc<Model>) -> Self {
        let (changed, held, only, advisory, cautious, foreign) = Default::default();
        Self {
            model,
            changed,
            held,
            only,
            advisory,
            cautious,
            foreign,
        }
    }
}

impl ModelUse {
    /// Which of its outputs a plan may take for a quantity.
    pub fn gives(&self, quantity: Quantity) -> Option<usize> {
        self.model
            .output_of(quantity)
            .filter(|_| !self.advisory && (self.only.is_empty() || self.only.contains(&quantity)))
    }

    pub fn value_of(&self, coefficient: &Coefficient) -> f64 {
        self.changed
            .get(&coefficient.name)
            .copied()
            .unwrap_or(coefficient.value)
    }

    pub fn set(&mut self, coefficient: &Coefficient, value: f64) {
        if value == coefficient.value {
            self.changed.remove(&coefficient.name);
        } else {
            self.changed.insert(coefficient.name.clone(), value);
        }
    }
}

/// An insert in its holder. Lengths are in mm and angles in degrees.
#[derive(Clone, Debug, PartialEq)]
pub struct Tool {
    pub about: About,
    pub grade: Bilingual,
    pub lead_angle: f64,
    pub rake_angle: f64,
    pub nose_radius: f64,
    pub edge_length: f64,
    pub insert_thickness: f64,
    pub flank_wear: f64,
    pub holder_width: f64,
    pub holder_height: f64,
    pub overhang: f64,
    /// The holder's bending strength over its safety factor, σ/K, in MPa.
    pub holder_stress: f64,
    /// W/(m·K).
    pub conductivity: Option<f64>,
    /// These make it a milling cutter.
    pub cutter_diameter: Option<f64>,
    pub teeth: Option<f64>,
    /// The thickest chip that a tooth may take.
    pub max_chip: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Machine {
    pub about: About,
    pub mill: bool,
    /// Of the motor, kW.
    pub power: f64,
    pub efficiency: f64,
    /// At the spindle, N·m.
    pub torque: Option<f64>,
    /// rpm.
    pub n_min: f64,
    pub n_max: f64,
    /// mm/rev, or on a mill mm for each tooth.
    pub s_min: f64,
    pub s_max: f64,
    /// mm/min.
    pub feed_rate_min: Option<f64>,
    pub feed_rate_max: Option<f64>,
    /// Empty for a stepless drive. A lathe has steps of feed, and a mill of feed rate.
    pub n_steps: Vec<f64>,
    pub s_steps: Vec<f64>,
    pub feed_rate_steps: Vec<f64>,
}

impl Machine {
    pub const MOST_STEPS: usize = 200;
}

impl Catalog {
    pub fn count(&self) -> usize {
        self.materials.len() + self.tools.len() + self.machines.len() + self.models.len()
    }
}
