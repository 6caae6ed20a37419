//! What a model applies to: a way of machining, and the shape and material of the tool.

use strum::{EnumString, IntoStaticStr, VariantArray};

/// A way of machining. Facing and boring count as turning, since they share its machines and models.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Machining {
    #[default]
    Turning,
    Milling,
}

impl Machining {
    pub fn id(self) -> &'static str {
        self.into()
    }
}

/// What a cutting edge is made of. High-speed steel, which stands the least heat, comes first.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, EnumString, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "snake_case")]
pub enum ToolMaterial {
    Hss,
    /// Cemented carbide with no coating.
    Carbide,
    /// Coated cemented carbide.
    Coated,
    Cermet,
    Ceramic,
    /// Cubic boron nitride.
    Cbn,
    /// Polycrystalline diamond.
    Pcd,
}

impl ToolMaterial {
    /// The sintered hard metals, which run at much the same speeds.
    pub const HARD_METALS: [Self; 3] = [Self::Carbide, Self::Coated, Self::Cermet];

    pub fn id(self) -> &'static str {
        self.into()
    }
}

/// The form of a tool, which decides its sizes and the work that it can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Shape {
    /// An insert or a tip on a rectangular shank.
    TurningTool,
    BoringBar,
    /// A fluted cutter, ground from the solid.
    EndMill,
    /// A cutter with inserts set square, for shoulders and slots.
    ShoulderMill,
    FaceMill,
}

impl Shape {
    pub fn id(self) -> &'static str {
        self.into()
    }
}

/// What kind of knowledge a model rests on, which tells how far to trust it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Basis {
    /// The user's own model, or one that does not say.
    #[default]
    Unstated,
    /// A paper's tests of one material.
    Paper,
    Handbook,
    /// The pooled tables of tool makers.
    Makers,
    /// Theory with few tests behind it. It is no limit until a reading has calibrated it.
    Estimate,
}
