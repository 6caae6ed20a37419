//! Materials, tools and machines. An operation holds its own copy of each.

pub mod search;

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::bilingual::Bilingual;
use crate::model::{Coefficient, Model};

#[derive(Clone, Debug, Default)]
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
        search::matches(self.name.both().into_iter().chain(self.aliases.iter().map(String::as_str)), query)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Material {
    pub about: About,
    /// Tensile strength, MPa.
    pub strength: Option<f64>,
    /// HB.
    pub hardness: Option<f64>,
    /// For each quantity, a plan takes the first of these that gives it.
    pub models: Vec<ModelUse>,
}

/// A model, left as published, and the coefficients that the user changed.
#[derive(Clone, Debug, PartialEq)]
pub struct ModelUse {
    pub model: Arc<Model>,
    pub changed: BTreeMap<String, f64>,
}

impl ModelUse {
    pub fn value_of(&self, coefficient: &Coefficient) -> f64 {
        self.changed.get(&coefficient.name).copied().unwrap_or(coefficient.value)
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
}

#[derive(Clone, Debug, PartialEq)]
pub struct Machine {
    pub about: About,
    /// Of the motor, kW.
    pub power: f64,
    pub efficiency: f64,
    /// rpm.
    pub n_min: f64,
    pub n_max: f64,
    /// mm/rev.
    pub s_min: f64,
    pub s_max: f64,
    /// Empty for a stepless drive.
    pub n_steps: Vec<f64>,
    pub s_steps: Vec<f64>,
}
