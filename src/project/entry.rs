//! What materials, tools and machines have in common, so that each is listed, chosen and edited the same way.

use crate::catalog::{About, Catalog, Machine, Material, Tool};
use crate::plan::{Group, Operation};

pub trait Entry: Clone + PartialEq + 'static {
    const GROUP: Group;
    const KEY: &'static str;
    fn about(&self) -> &About;
    fn about_mut(&mut self) -> &mut About;
    fn list(catalog: &Catalog) -> &Vec<Self>;
    fn list_mut(catalog: &mut Catalog) -> &mut Vec<Self>;
    fn within(operation: &Operation) -> &Self;
    fn put(self, operation: &mut Operation);
    /// `None` if it serves for any work.
    fn is_for_milling(&self) -> Option<bool>;

    fn suits(&self, operation: &Operation) -> bool {
        self.is_for_milling()
            .is_none_or(|milling| milling == operation.is_milling())
    }
}

macro_rules! entry {
    ($kind:ident, $field:ident, $list:ident, $milling:expr) => {
        impl Entry for $kind {
            const GROUP: Group = Group::$kind;
            const KEY: &'static str = stringify!($field);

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

            fn is_for_milling(&self) -> Option<bool> {
                let test: fn(&Self) -> Option<bool> = $milling;
                test(self)
            }
        }
    };
}

entry!(Material, material, materials, |_| None);
entry!(Tool, tool, tools, |tool| Some(
    tool.cutter_diameter.is_some()
));
entry!(Machine, machine, machines, |machine| Some(machine.mill));
