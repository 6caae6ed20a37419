//! A cutting tool: a shape, the sizes of that shape, and what its edge is made of.

use super::{About, Work, grades};
use crate::bilingual::Bilingual;
use crate::field::{Field, Numbers, WhenEmpty};
use crate::model::{Shape, ToolMaterial};

/// A tool as it is clamped in the machine.
#[derive(Clone, Debug, PartialEq)]
pub struct Tool {
    pub about: About,
    pub shape: Shape,
    /// `None` until it is given, for a grade that is not listed. No law of tool life holds then.
    pub material: Option<ToolMaterial>,
    /// The maker's or the standard's name for the material. It may be empty.
    pub grade: Bilingual,
    /// The fields that its shape declares.
    pub sizes: Numbers,
}

impl Tool {
    /// The ids of the catalog's generic tools begin with this.
    pub const GENERIC: &str = "generic/";

    /// Whether it stands for any tool of its shape, so that its assumed sizes follow the job.
    pub fn is_generic(&self) -> bool {
        self.about.id.starts_with(Self::GENERIC)
    }

    /// Changes the grade, and the material with it.
    pub fn set_grade(&mut self, grade: Bilingual) {
        let listed = grades::material_of(&grade);
        // A material that came with the old grade goes with it. One that the user chose stays.
        if listed.is_some() || grades::material_of(&self.grade).is_some() {
            self.material = listed;
        }
        self.grade = grade;
    }

    /// Changes the material, and drops a grade that is known to be of another.
    pub fn set_material(&mut self, material: ToolMaterial) {
        if grades::material_of(&self.grade).is_some_and(|listed| listed != material) {
            self.grade = Bilingual::default();
        }
        self.material = Some(material);
    }

    /// The first size that a tool of this shape must have, and this one lacks.
    pub fn lacks_for(&self, shape: Shape) -> Option<Field> {
        let mut sizes = shape.sizes().iter().copied();
        sizes
            .find(|size| size.when_empty() == WhenEmpty::Refused && self.sizes.get(*size).is_none())
    }
}

impl Shape {
    /// The makers' tables that hold for it.
    pub fn work(self) -> Work {
        match self {
            Self::TurningTool | Self::BoringBar => Work::Turning,
            Self::EndMill => Work::EndMilling,
            Self::ShoulderMill | Self::FaceMill => Work::IndexableMilling,
        }
    }

    /// The fields that describe a tool of this shape.
    pub fn sizes(self) -> &'static [Field] {
        match self {
            Self::TurningTool | Self::BoringBar => &[
                Field::LeadAngle,
                Field::RakeAngle,
                Field::NoseRadius,
                Field::EdgeLength,
                Field::InsertThickness,
                Field::FlankWear,
                Field::HolderWidth,
                Field::HolderHeight,
                Field::Overhang,
                Field::HolderStress,
                Field::Conductivity,
            ],
            Self::EndMill | Self::ShoulderMill | Self::FaceMill => &[
                Field::CutterDiameter,
                Field::Teeth,
                Field::MaxChip,
                Field::LeadAngle,
                Field::RakeAngle,
                Field::NoseRadius,
                Field::EdgeLength,
                Field::FlankWear,
                Field::Overhang,
                Field::CutterStress,
                Field::Conductivity,
            ],
        }
    }
}
