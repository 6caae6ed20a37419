//! What materials, tools and machines have in common, so that each is listed, chosen and edited the same way.

use strum::VariantArray;

use crate::catalog::{About, Catalog, Machine, Material, Tool};
use crate::plan::{Group, Kind, Operation};

/// A material, a tool or a machine.
pub trait Entry: Clone + PartialEq + 'static {
    /// The group of its fields.
    const GROUP: Group;

    fn about(&self) -> &About;

    fn about_mut(&mut self) -> &mut About;

    fn list(catalog: &Catalog) -> &Vec<Self>;

    fn list_mut(catalog: &mut Catalog) -> &mut Vec<Self>;

    /// An operation's own copy.
    fn within(operation: &Operation) -> &Self;

    /// Takes the place of an operation's own copy, and changes nothing else.
    fn put(self, operation: &mut Operation);

    /// Whether it can be used in this kind of work.
    fn suits(&self, kind: Kind) -> bool;

    /// The ISO 513 letter of a material.
    fn letter(&self) -> Option<char> {
        None
    }

    /// Whether it stands for any entry of its kind, and so is expected to differ from the catalog's.
    fn is_generic(&self) -> bool {
        false
    }

    /// A kind of work that it suits.
    fn usual_kind(&self) -> Kind {
        let mut kinds = Kind::VARIANTS.iter().copied();
        kinds.find(|kind| self.suits(*kind)).unwrap_or_default()
    }
}

/// The functions of `Entry` that only say where things are kept.
macro_rules! kept_in {
    ($field:ident, $list:ident) => {
        fn about(&self) -> &About {
            &self.about
        }

        fn about_mut(&mut self) -> &mut About {
            &mut self.about
        }

        fn list(catalog: &Catalog) -> &Vec<Self> {
            &catalog.$list
        }

        fn list_mut(catalog: &mut Catalog) -> &mut Vec<Self> {
            &mut catalog.$list
        }

        fn within(operation: &Operation) -> &Self {
            &operation.$field
        }

        fn put(self, operation: &mut Operation) {
            operation.$field = self;
        }
    };
}

impl Entry for Material {
    const GROUP: Group = Group::Material;
    kept_in!(material, materials);

    fn suits(&self, _: Kind) -> bool {
        true
    }

    fn letter(&self) -> Option<char> {
        self.group.map(|group| group.letter())
    }
}

impl Entry for Tool {
    const GROUP: Group = Group::Tool;
    kept_in!(tool, tools);

    fn suits(&self, kind: Kind) -> bool {
        kind.shapes().contains(&self.shape)
    }

    fn is_generic(&self) -> bool {
        Tool::is_generic(self)
    }
}

impl Entry for Machine {
    const GROUP: Group = Group::Machine;
    kept_in!(machine, machines);

    fn suits(&self, kind: Kind) -> bool {
        self.does.contains(&kind.machining())
    }
}
