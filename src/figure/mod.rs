//! Figures as descriptions, and their layout into plain marks. Nothing here knows what will draw
//! the marks.

mod adaptive;
mod axis;
mod calibration;
mod chart;
mod clip;
pub mod diagnostics;
mod fonts;
pub mod labels;
mod linear_axes;
pub mod math;
mod overlay;
mod palette;
mod picture;
pub mod plan;
mod print;
mod scene;
pub mod study;
pub mod surface;
mod svg;
mod traces;
pub mod wiring;
pub mod zone;

pub use axis::{Axis, round_step};
pub use chart::{Chart, Curve, LegendEntry, Marker, Point, Region, Viewport};
pub use fonts::font_bytes;
pub use overlay::Overlay;
pub use palette::Palette;
pub use picture::Picture;
pub use scene::{Canvas, Face, Font, Glyph, Mark, Pen, Text};
pub use svg::escaped;
pub use traces::Charts;
