//! A tool as it is written.

use serde::{Deserialize, Serialize};

use super::{fields_named, keys_of};
use crate::catalog::{About, Tool, grades};
use crate::model::ToolMaterial;
use crate::project::Fault;
use crate::project::format::checks::member;
use crate::project::format::numbers::{NumbersRecord, Sizes};
use crate::project::format::words::Words;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ToolRecord {
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub id: String,
    pub name: Words,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub aliases: Vec<String>,
    pub shape: String,
    /// Left out, it is the material that the grade is listed under.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub material: Option<String>,
    #[serde(default, skip_serializing_if = "Words::is_empty")]
    pub grade: Words,
    pub sizes: NumbersRecord<Sizes>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub assumed: Vec<String>,
    #[serde(default, skip_serializing_if = "Words::is_empty")]
    pub source: Words,
}

impl ToolRecord {
    pub fn of(tool: &Tool) -> Self {
        let about = &tool.about;
        Self {
            id: about.id.clone(),
            name: Words::of(&about.name),
            aliases: about.aliases.clone(),
            shape: tool.shape.id().to_owned(),
            material: tool.material.map(|material| material.id().to_owned()),
            grade: Words::of(&tool.grade),
            sizes: NumbersRecord::of(&tool.sizes),
            assumed: keys_of(&about.assumed),
            source: Words::of(&about.source),
        }
    }

    pub fn into_tool(self) -> Result<Tool, Fault> {
        let stated = self.material.as_deref().map(member).transpose()?;
        let material = match grades::material_of(&self.grade.0) {
            // A grade edited by hand can contradict the material. High-speed steel must never run as carbide.
            Some(ToolMaterial::Hss) => Some(ToolMaterial::Hss),
            listed => stated.or(listed),
        };
        let tool = Tool {
            about: About {
                id: self.id,
                name: self.name.0,
                aliases: self.aliases,
                source: self.source.0,
                assumed: fields_named(&self.assumed)?,
            },
            shape: member(&self.shape)?,
            material,
            grade: self.grade.0,
            sizes: self.sizes.numbers,
        };
        match tool.lacks_for(tool.shape) {
            Some(size) => Err(Fault::Lacks {
                tool: Box::new(tool.about.name),
                size,
            }),
            None => Ok(tool),
        }
    }
}
