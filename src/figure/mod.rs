//! Figures as descriptions, and their layout into plain marks. Nothing here knows what will draw the marks.

mod axis;
mod chart;
pub mod labels;
pub mod math;
mod palette;
pub mod plan;
mod scene;
pub mod surface;

pub use axis::Axis;
pub use chart::{Chart, Curve, Marker, Region};
pub use palette::Palette;
pub use scene::{Canvas, Face, Font, Glyph, Mark, Pen, Text};
