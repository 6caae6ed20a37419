//! Physical quantities, the one unit in which each is kept, and numbers as people type and read them.

mod check;
mod convert;
mod guess;
pub mod number;
mod quantity;
mod span;

pub use check::{InputFault, check_range, check_whole};
pub use convert::{Conversion, in_inches};
pub use quantity::Quantity;
pub use span::Span;
