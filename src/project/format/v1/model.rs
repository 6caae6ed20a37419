//! A model of format 1, which said what it applied to only by the names in it.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::catalog::search;
use crate::model::ToolMaterial;
use crate::project::format::model::{
    self, CoefficientRecord, CorrectionsRecord, NoteRecord, PointsRecord,
};
use crate::project::format::output::OutputRecord;
use crate::project::format::variables::InputRecord;
use crate::project::format::words::Words;

/// A coefficient of this name took the handbook's factors.
const SPEED_CORRECTION: &str = "K_v";

/// A coefficient of this name marked a handbook's force.
const SPEED_EXPONENT_OF_FORCE: &str = "n_p";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ModelRecord {
    id: String,
    name: Words,
    #[serde(default)]
    material: Words,
    process: Option<String>,
    #[serde(default)]
    source: Words,
    grade: Option<Words>,
    #[serde(default)]
    conditions: BTreeMap<String, f64>,
    inputs: Vec<InputRecord>,
    #[serde(default)]
    corners_untested: bool,
    #[serde(default)]
    coefficients: Vec<CoefficientRecord>,
    outputs: Vec<OutputRecord>,
    #[serde(default)]
    notes: Vec<NoteRecord>,
    #[serde(default)]
    points: Vec<PointsRecord>,
}

impl ModelRecord {
    pub fn migrate(self) -> model::ModelRecord {
        model::ModelRecord {
            basis: None,
            tool_shapes: Vec::new(),
            tool_materials: self.tool_materials(),
            corrections: self.corrections(),
            handbook_force: self.has_coefficient(SPEED_EXPONENT_OF_FORCE),
            id: self.id,
            name: self.name,
            material: self.material,
            process: self.process,
            source: self.source,
            grade: self.grade,
            conditions: self.conditions,
            inputs: self.inputs,
            corners_untested: self.corners_untested,
            coefficients: self.coefficients,
            outputs: self.outputs,
            notes: self.notes,
            points: self.points,
        }
    }

    fn has_coefficient(&self, name: &str) -> bool {
        self.coefficients
            .iter()
            .any(|coefficient| coefficient.name == name)
    }

    /// A table of speeds with no grade was taken to be for carbide. A model with a grade follows that grade.
    fn tool_materials(&self) -> Vec<String> {
        let gives_speed =
            |output: &OutputRecord| !output.working && output.quantity.as_deref() == Some("speed");
        if self.grade.is_some() || !self.outputs.iter().any(gives_speed) {
            return Vec::new();
        }
        ToolMaterial::HARD_METALS
            .map(|material| material.id().to_owned())
            .into()
    }

    /// The law's own grade chose the table of grades.
    fn corrections(&self) -> Option<CorrectionsRecord> {
        if !self.has_coefficient(SPEED_CORRECTION) {
            return None;
        }
        let is_for = |name| {
            self.grade
                .as_ref()
                .is_some_and(|grade| search::same(&grade.0.ru, name))
        };
        let tables: &[&str] = if is_for("Т15К6") {
            &["lead_angle", "grade_on_steel", "facing"]
        } else if is_for("ВК6") {
            &["lead_angle", "grade_on_iron", "facing"]
        } else {
            &["lead_angle", "facing"]
        };
        Some(CorrectionsRecord {
            on: SPEED_CORRECTION.to_owned(),
            tables: tables.iter().map(|id| (*id).to_owned()).collect(),
        })
    }
}
