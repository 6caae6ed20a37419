//! Materials, tools and machines as they are written.
//!
//! Each record repeats the fields of `About`, since RON cannot flatten one struct into another.

mod machine;
mod material;
mod model_use;
mod speeds;
mod tool;

pub use machine::MachineRecord;
pub use material::MaterialRecord;
pub use model_use::ModelUseRecord;
pub use speeds::SpeedRecord;
pub use tool::ToolRecord;

use super::checks::known;
use crate::field::Field;
use crate::project::Fault;

fn keys_of(fields: &[Field]) -> Vec<String> {
    fields.iter().map(|field| field.key().to_owned()).collect()
}

pub fn fields_named(keys: &[String]) -> Result<Vec<Field>, Fault> {
    keys.iter().map(|key| known(key, Field::from_key)).collect()
}
