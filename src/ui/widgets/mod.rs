//! Widgets that several workspaces use.

mod chart;
mod chooser;
mod layout;
mod number_field;
mod paint;
mod surface;

pub use chart::{ChartResponse, ChartView};
pub use chooser::Chooser;
pub use layout::{buttons, clickable, dialog, figure_frame, heading, notice, section, small_print, text_row};
pub use number_field::{Drafts, NumberField};
pub use paint::equation;
pub use surface::SurfaceView;
