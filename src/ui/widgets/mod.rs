//! Widgets that several workspaces use.

mod chart;
mod chooser;
mod dialog;
mod export;
pub mod fields;
mod figure_menu;
mod grid;
mod job;
mod layout;
mod model;
mod number_field;
mod paint;
mod picker;
mod preview;
mod reading;
mod surface;
mod tables;

pub use chart::{ChartResponse, ChartView, Navigation, small_chart};
pub use chooser::{Chooser, Item};
pub use dialog::{answer_buttons, buttons, buttons_if, dialog};
pub use export::{Export, Exporter};
use figure_menu::figure_menu;
pub use grid::{ColumnRole, GridData, GridEdit, GridView, RowState};
pub use job::Job;
pub use layout::{
    Side, clickable, column, figure_frame, heading, labelled, lettered_row, list_row, notice,
    removable, row_label, section, sized, small_print, text_row, two_forms,
};
pub use model::{ModelSurface, explanation, intervals, provenance, variable_list};
pub use number_field::{Drafts, NumberField, SliderRange, range_fields};
pub use paint::{drawing, equation, stated};
pub use picker::{Answer, Picker, Request};
pub use preview::TablePreview;
pub use reading::Reading;
pub use surface::SurfaceView;
pub use tables::{number_cell, text_table};
