//! Widgets that several workspaces use.

mod chart;
mod chooser;
mod layout;
mod model;
mod number_field;
mod paint;
mod surface;

pub use chart::{ChartResponse, ChartView};
pub use chooser::Chooser;
pub use layout::{
    Reading, buttons, clickable, dialog, figure_frame, heading, list_row, notice, section, small_print, text_row,
};
pub use model::{ModelSurface, explanation, provenance, variable_list};
pub use number_field::{Drafts, NumberField};
pub use paint::{drawing, equation, stated};
pub use surface::SurfaceView;
