//! Materials, tools and machines as they are written.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::shelf::ModelShelf;
use super::variables::{finite, quantity};
use super::words::Words;
use super::{at_most, checked, is_default};
use crate::catalog::{About, Machine, Material, ModelUse, Tool};
use crate::plan::Field;
use crate::project::Fault;
use crate::units::Span;

/// A record that starts with what every entry says of itself. RON cannot flatten one struct into another.
macro_rules! entry_record {
    ($record:ident { $($fields:tt)* }) => {
        #[derive(Serialize, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub struct $record {
            #[serde(default, skip_serializing_if = "String::is_empty")]
            id: String,
            name: Words,
            #[serde(default, skip_serializing_if = "Vec::is_empty")]
            aliases: Vec<String>,
            $($fields)*
            #[serde(default, skip_serializing_if = "Vec::is_empty")]
            assumed: Vec<String>,
            #[serde(default, skip_serializing_if = "Words::is_empty")]
            source: Words,
        }
    };
}

macro_rules! about_of {
    ($record:ident) => {
        About {
            id: $record.id,
            name: $record.name.0,
            aliases: $record.aliases,
            source: $record.source.0,
            assumed: $record.assumed,
        }
    };
}

/// Builds a record from an entry: the common part, the fields copied as they are, and the rest as given.
macro_rules! record_of {
    ($entry:ident, [$($copied:ident),*], $($field:ident: $value:expr),*) => {
        Self {
            id: $entry.about.id.clone(),
            name: Words::of(&$entry.about.name),
            aliases: $entry.about.aliases.clone(),
            assumed: $entry.about.assumed.clone(),
            source: Words::of(&$entry.about.source),
            $($copied: $entry.$copied,)*
            $($field: $value),*
        }
    };
}

entry_record!(MaterialRecord {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    strength: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    hardness: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    vickers: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    kc11: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    mc: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    modulus: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    ductile: bool,
    #[serde(default)]
    models: Vec<ModelUseRecord>,
});

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ModelUseRecord {
    id: String,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    changed: BTreeMap<String, f64>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    held: BTreeMap<String, f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    only: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    advisory: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    cautious: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    foreign: bool,
}

impl ModelUseRecord {
    pub fn of(used: &ModelUse, shelf: &mut ModelShelf) -> Self {
        let ModelUse {
            model,
            changed,
            held,
            only,
            advisory,
            cautious,
            foreign,
        } = used.clone();
        Self {
            id: shelf.put(&model),
            changed,
            held,
            only: only.into_iter().map(|it| it.id().to_owned()).collect(),
            advisory,
            cautious,
            foreign,
        }
    }

    pub fn into_use(self, shelf: &ModelShelf) -> Result<ModelUse, Fault> {
        let Self {
            id,
            changed,
            held,
            only,
            advisory,
            cautious,
            foreign,
        } = self;
        let model = shelf.get(&id)?;
        for (name, value) in &changed {
            let coefficient = model
                .coefficients
                .iter()
                .find(|coefficient| coefficient.name == *name);
            let adjustable = &coefficient
                .ok_or_else(|| Fault::Unknown(name.clone()))?
                .adjustable;
            checked(
                name,
                *value,
                adjustable
                    .as_ref()
                    .map_or(Span::new(f64::MIN, f64::MAX), |(_, range)| *range),
            )?;
        }
        for (name, value) in &held {
            model
                .input_named(name)
                .ok_or_else(|| Fault::Unknown(name.clone()))
                .and(finite(name, *value))?;
        }
        let only = only
            .iter()
            .map(|name| quantity(name))
            .collect::<Result<_, _>>()?;
        Ok(ModelUse {
            model,
            changed,
            held,
            only,
            advisory,
            cautious,
            foreign,
        })
    }
}

impl MaterialRecord {
    pub fn of(material: &Material, shelf: &mut ModelShelf) -> Self {
        let models = material
            .models
            .iter()
            .map(|used| ModelUseRecord::of(used, shelf))
            .collect();
        record_of!(material, [strength, hardness, vickers, kc11, mc, modulus, ductile], models: models)
    }

    pub fn into_material(self, shelf: &ModelShelf) -> Result<Material, Fault> {
        let models = self
            .models
            .into_iter()
            .map(|used| used.into_use(shelf))
            .collect::<Result<_, _>>()?;
        let Self {
            strength,
            hardness,
            vickers,
            kc11,
            mc,
            modulus,
            ductile,
            ..
        } = self;
        Ok(Material {
            about: about_of!(self),
            strength,
            hardness,
            vickers,
            kc11,
            mc,
            modulus,
            ductile,
            models,
        })
    }
}

entry_record!(ToolRecord {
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
    #[serde(default, skip_serializing_if = "Option::is_none")]
    conductivity: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    cutter_diameter: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    teeth: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    max_chip: Option<f64>,
});

impl From<&Tool> for ToolRecord {
    fn from(tool: &Tool) -> Self {
        record_of!(
                    tool,
                    [
                        lead_angle,
                        rake_angle,
                        nose_radius,
                        edge_length,
                        insert_thickness,
                        flank_wear,
                        holder_width,
                        holder_height,
                        overhang,
        holder_stress, conductivity, cutter_diameter, teeth, max_chip
                    ],
                    grade: Words::of(&tool.grade)
                )
    }
}

impl From<ToolRecord> for Tool {
    fn from(record: ToolRecord) -> Self {
        Self {
            about: about_of!(record),
            grade: record.grade.0,
            lead_angle: record.lead_angle,
            rake_angle: record.rake_angle,
            nose_radius: record.nose_radius,
            edge_length: record.edge_length,
            insert_thickness: record.insert_thickness,
            flank_wear: record.flank_wear,
            holder_width: record.holder_width,
            holder_height: record.holder_height,
            overhang: record.overhang,
            holder_stress: record.holder_stress,
            conductivity: record.conductivity,
            cutter_diameter: record.cutter_diameter,
            teeth: record.teeth,
            max_chip: record.max_chip,
        }
    }
}

entry_record!(MachineRecord {
    #[serde(default, skip_serializing_if = "is_default")]
    mill: bool,
    power: f64,
    efficiency: f64,
    n_min: f64,
    n_max: f64,
    s_min: f64,
    s_max: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    torque: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    feed_rate_min: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    feed_rate_max: Option<f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    n_steps: Vec<f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    s_steps: Vec<f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    feed_rate_steps: Vec<f64>,
});

impl From<&Machine> for MachineRecord {
    fn from(machine: &Machine) -> Self {
        record_of!(
            machine,
            [mill, power, efficiency, torque, n_min, n_max, s_min, s_max, feed_rate_min, feed_rate_max],
            n_steps: machine.n_steps.clone(),
            s_steps: machine.s_steps.clone(), feed_rate_steps: machine.feed_rate_steps.clone()
        )
    }
}

impl MachineRecord {
    pub fn into_machine(self) -> Result<Machine, Fault> {
        for (key, steps, like) in [
            ("n_steps", &self.n_steps, Field::NMin),
            ("s_steps", &self.s_steps, Field::SMin),
            ("feed_rate_steps", &self.feed_rate_steps, Field::FeedRateMin),
        ] {
            at_most(key, steps.len(), Machine::MOST_STEPS)?;
            steps
                .iter()
                .try_for_each(|step| checked(key, *step, like.range()).map(drop))?;
        }
        let Self {
            mill,
            power,
            efficiency,
            torque,
            n_min,
            n_max,
            s_min,
            s_max,
            feed_rate_min,
            feed_rate_max,
            n_steps,
            s_steps,
            feed_rate_steps,
            ..
        } = self;
        Ok(Machine {
            about: about_of!(self),
            mill,
            power,
            efficiency,
            torque,
            n_min,
            n_max,
            s_min,
            s_max,
            feed_rate_min,
            feed_rate_max,
            n_steps,
            s_steps,
            feed_rate_steps,
        })
    }
}
