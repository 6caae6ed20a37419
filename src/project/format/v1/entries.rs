//! Materials, tools and machines of format 1.

use serde::Deserialize;

use super::given;
use crate::catalog::{Shape, VdiGroup};
use crate::field::Field;
use crate::model::Machining;
use crate::project::builtin;
use crate::project::format::entries::{self, ModelUseRecord};
use crate::project::format::numbers::NumbersRecord;
use crate::project::format::words::Words;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MaterialRecord {
    #[serde(default)]
    id: String,
    name: Words,
    #[serde(default)]
    aliases: Vec<String>,
    strength: Option<f64>,
    hardness: Option<f64>,
    vickers: Option<f64>,
    kc11: Option<f64>,
    mc: Option<f64>,
    modulus: Option<f64>,
    #[serde(default)]
    ductile: bool,
    #[serde(default)]
    models: Vec<ModelUseRecord>,
    #[serde(default)]
    assumed: Vec<String>,
    #[serde(default)]
    source: Words,
}

impl MaterialRecord {
    pub fn migrate(self) -> entries::MaterialRecord {
        let properties = given(&[
            (Field::Strength, self.strength),
            (Field::Hardness, self.hardness),
            (Field::Vickers, self.vickers),
            (Field::SpecificForce, self.kc11),
            (Field::ForceExponent, self.mc),
            (Field::Modulus, self.modulus),
        ]);
        entries::MaterialRecord {
            group: self.group().map(|group| group.to_string()),
            id: self.id,
            name: self.name,
            aliases: self.aliases,
            properties: NumbersRecord::of(&properties),
            ductile: self.ductile,
            speeds_hardness: None,
            speeds: Vec::new(),
            models: self.models,
            assumed: keys_of_fields(self.assumed),
            source: self.source,
        }
    }

    /// The group was named only in the text of the source, which a copy in the library kept too.
    /// With that text gone, the catalog's entry of the same id tells it.
    fn group(&self) -> Option<VdiGroup> {
        if let Some((_, rest)) = self.source.0.en.split_once("VDI 3323 group ") {
            return VdiGroup::from_id(rest.split(',').next()?);
        }
        let mut materials = builtin::catalog().materials.iter();
        materials
            .find(|material| material.about.id == self.id)?
            .group
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ToolRecord {
    #[serde(default)]
    id: String,
    name: Words,
    #[serde(default)]
    aliases: Vec<String>,
    grade: Words,
    lead_angle: f64,
    rake_angle: f64,
    nose_radius: f64,
    edge_length: f64,
    insert_thickness: f64,
    flank_wear: f64,
    holder_width: f64,
    holder_height: f64,
    overhang: f64,
    holder_stress: f64,
    conductivity: Option<f64>,
    cutter_diameter: Option<f64>,
    teeth: Option<f64>,
    max_chip: Option<f64>,
    #[serde(default)]
    assumed: Vec<String>,
    #[serde(default)]
    source: Words,
}

impl ToolRecord {
    /// `kind` is that of the operation that uses the tool. A tool of the library has none.
    pub fn migrate(self, kind: Option<&str>) -> entries::ToolRecord {
        let shape = self.shape();
        let mut sizes = given(&[
            (Field::LeadAngle, Some(self.lead_angle)),
            (Field::RakeAngle, Some(self.rake_angle)),
            (Field::NoseRadius, Some(self.nose_radius)),
            (Field::EdgeLength, Some(self.edge_length)),
            (Field::InsertThickness, Some(self.insert_thickness)),
            (Field::FlankWear, Some(self.flank_wear)),
            (Field::HolderWidth, Some(self.holder_width)),
            (Field::HolderHeight, Some(self.holder_height)),
            (Field::Overhang, Some(self.overhang)),
            (Field::HolderStress, Some(self.holder_stress)),
            (Field::Conductivity, self.conductivity),
            (Field::CutterDiameter, self.cutter_diameter),
            (Field::Teeth, self.teeth),
            (Field::MaxChip, self.max_chip),
        ]);
        let mut assumed = keys_of_fields(self.assumed);

        // A cutter had to have a lathe tool's sizes, which were neither shown nor used in milling.
        // If its operation turns with it, they are kept, so that the operation still opens.
        let is_turned_with = matches!(kind, Some("turning" | "facing" | "boring"));
        if !is_turned_with {
            for size in Shape::TurningTool
                .sizes()
                .iter()
                .filter(|size| !shape.sizes().contains(size))
            {
                sizes.set(*size, None);
                assumed.retain(|key| key != size.key());
            }
        }

        entries::ToolRecord {
            id: self.id,
            name: self.name,
            aliases: self.aliases,
            shape: shape.id().to_owned(),
            // The list of grades gives it.
            material: None,
            grade: self.grade,
            sizes: NumbersRecord::of(&sizes),
            assumed,
            source: self.source,
        }
    }

    /// Beyond telling a cutter from a lathe tool, the shape is read from the proportions.
    /// No saved answer depends on that, but after an update the shape picks the table of speeds.
    fn shape(&self) -> Shape {
        match (self.cutter_diameter, self.teeth) {
            (Some(diameter), Some(_)) if self.edge_length > diameter => Shape::EndMill,
            (Some(_), Some(_)) if self.lead_angle < 85.0 => Shape::FaceMill,
            (Some(_), Some(_)) => Shape::ShoulderMill,
            _ => {
                let may_be_round = self.holder_width == self.holder_height;
                let reaches_in = self.overhang >= 3.0 * self.holder_height;
                if may_be_round && reaches_in {
                    Shape::BoringBar
                } else {
                    Shape::TurningTool
                }
            }
        }
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MachineRecord {
    #[serde(default)]
    id: String,
    name: Words,
    #[serde(default)]
    aliases: Vec<String>,
    #[serde(default)]
    mill: bool,
    power: f64,
    efficiency: f64,
    n_min: f64,
    n_max: f64,
    s_min: f64,
    s_max: f64,
    torque: Option<f64>,
    feed_rate_min: Option<f64>,
    feed_rate_max: Option<f64>,
    #[serde(default)]
    n_steps: Vec<f64>,
    #[serde(default)]
    s_steps: Vec<f64>,
    #[serde(default)]
    feed_rate_steps: Vec<f64>,
    #[serde(default)]
    assumed: Vec<String>,
    #[serde(default)]
    source: Words,
}

impl MachineRecord {
    pub fn migrate(self) -> entries::MachineRecord {
        let ratings = given(&[
            (Field::Power, Some(self.power)),
            (Field::Efficiency, Some(self.efficiency)),
            (Field::NMin, Some(self.n_min)),
            (Field::NMax, Some(self.n_max)),
            (Field::SMin, Some(self.s_min)),
            (Field::SMax, Some(self.s_max)),
            (Field::Torque, self.torque),
            (Field::FeedRateMin, self.feed_rate_min),
            (Field::FeedRateMax, self.feed_rate_max),
        ]);
        let machining = if self.mill {
            Machining::Milling
        } else {
            Machining::Turning
        };
        entries::MachineRecord {
            id: self.id,
            name: self.name,
            aliases: self.aliases,
            does: vec![machining.id().to_owned()],
            ratings: NumbersRecord::of(&ratings),
            power_curve: Vec::new(),
            n_steps: self.n_steps,
            s_steps: self.s_steps,
            feed_rate_steps: self.feed_rate_steps,
            assumed: keys_of_fields(self.assumed),
            source: self.source,
        }
    }
}

/// Format 1 took any word in the list of assumed figures, and ignored those that named none.
fn keys_of_fields(mut assumed: Vec<String>) -> Vec<String> {
    assumed.retain(|key| Field::from_key(key).is_some());
    assumed
}
