//! The forms of an operation and of its material, tool and machine, which Plan and Library share.

mod entry;
mod form;
mod list;
mod models;
mod record;
mod steps;
mod summary;

pub use entry::properties;
pub use form::Form;
pub use list::{list, list_row};
pub use models::{model_chooser, model_settings};
pub use record::{RecordField, RecordForm};
pub use summary::{machine_summary, material_summary, tool_summary};
