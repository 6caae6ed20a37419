//! The ids of an enum's variants, as options and message keys spell them.

use strum::VariantArray;

/// Lists the id of every variant, in the order of their declaration.
pub fn ids<T: VariantArray + Copy + Into<&'static str>>() -> Vec<&'static str> {
    T::VARIANTS.iter().map(|&variant| variant.into()).collect()
}
