//! Figures as descriptions, and their layout into plain marks. Nothing here knows what will draw the marks.

mod axis;
mod chart;
pub mod diagnostics;
pub mod labels;
pub mod math;
mod palette;
pub mod plan;
mod scene;
pub mod study;
pub mod surface;
pub mod zone;

pub use axis::Axis;
pub use chart::{Chart, Curve, Key, Marker, Region};
pub use palette::Palette;
pub use scene::{Canvas, Face, Font, Glyph, Mark, Pen, Text};
