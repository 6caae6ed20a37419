//! Figures as descriptions, and their layout into plain marks. Nothing here knows what will draw the marks.

mod adaptive;
mod axis;
mod calibration;
mod chart;
pub mod diagnostics;
pub mod labels;
pub mod math;
mod palette;
mod picture;
pub mod plan;
mod print;
mod scene;
pub mod study;
pub mod surface;
mod traces;
pub mod wiring;
pub mod zone;

pub use axis::{Axis, round_step};
pub use chart::{Chart, Curve, Key, Marker, Region};
pub use palette::Palette;
pub use picture::{Picture, escaped, font_bytes};
pub use scene::{Canvas, Face, Font, Glyph, Mark, Pen, Text};
pub use traces::Charts;
