//! What a model applies to: a way of machining, and the materials of the tool.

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
