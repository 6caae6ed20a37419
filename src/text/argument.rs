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

/// These are put in as they display themselves.
macro_rules! displayed_arguments {
    ($($displayed:ty),*) => {
        $(impl Argument for $displayed {
            fn to_fluent(&self) -> FluentValue<'_> {
                self.to_string().into()
            }
        })*
    };
}

displayed_arguments!(
    char,
    std::io::Error,
    std::path::Display<'_>,
    std::ffi::os_str::Display<'_>,
    jiff::fmt::strtime::Display<'_>
);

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
