//! What can be put into a message.

use std::borrow::Cow;

use fluent_bundle::FluentValue;

/// An argument of a message: text, or a whole number.
///
/// A measured value is no argument: `Lang` rounds it and gives it a decimal mark first.
pub trait Argument {
    fn to_fluent(&self) -> FluentValue<'_>;
}

impl Argument for str {
    fn to_fluent(&self) -> FluentValue<'_> {
        self.into()
    }
}

impl Argument for String {
    fn to_fluent(&self) -> FluentValue<'_> {
        self.as_str().into()
    }
}

impl Argument for Cow<'_, str> {
    fn to_fluent(&self) -> FluentValue<'_> {
        self.as_ref().into()
    }
}

impl Argument for char {
    fn to_fluent(&self) -> FluentValue<'_> {
        self.to_string().into()
    }
}

impl Argument for std::path::Display<'_> {
    fn to_fluent(&self) -> FluentValue<'_> {
        self.to_string().into()
    }
}

impl<T: Argument + ?Sized> Argument for &T {
    fn to_fluent(&self) -> FluentValue<'_> {
        T::to_fluent(self)
    }
}

/// Whole numbers stay numbers, so that a message can choose a plural form by them.
macro_rules! whole_number_arguments {
    ($($number:ty),*) => {
        $(impl Argument for $number {
            fn to_fluent(&self) -> FluentValue<'_> {
                self.into()
            }
        })*
    };
}

whole_number_arguments!(u8, u16, u32, u64, usize, i32);
