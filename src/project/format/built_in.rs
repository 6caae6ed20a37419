//! Reads the built-in catalog from the files of `assets/`.

use super::entries::{MachineRecord, ToolRecord};
use super::family::{FamilyRecord, PointSets};
use super::materials::{MaterialsRecord, SpeedsByGroup};
use super::shelf::ModelShelf;
use super::{ReadError, parse};
use crate::catalog::Catalog;
use crate::project::Fault;

/// The text of each file.
pub struct CatalogFiles<'a> {
    pub materials: &'a str,
    pub speeds: &'a str,
    pub tools: &'a str,
    pub machines: &'a str,
    pub model_families: Vec<&'a str>,
    /// The measurements that the models were made from.
    pub points: &'a str,
}

pub fn read_catalog(files: &CatalogFiles) -> Result<Catalog, ReadError> {
    let families = files.model_families.iter().map(|text| parse(text));
    let records = Records {
        materials: parse(files.materials)?,
        speeds: parse(files.speeds)?,
        tools: parse(files.tools)?,
        machines: parse(files.machines)?,
        families: families.collect::<Result<_, _>>()?,
        points: parse(files.points)?,
    };
    records.into_catalog().map_err(|fault| (fault, None))
}

struct Records {
    materials: MaterialsRecord,
    speeds: SpeedsByGroup,
    tools: Vec<ToolRecord>,
    machines: Vec<MachineRecord>,
    families: Vec<FamilyRecord>,
    points: PointSets,
}

impl Records {
    fn into_catalog(mut self) -> Result<Catalog, Fault> {
        self.families.sort_by_key(|family| family.order);
        let mut models = Vec::new();
        for family in self.families {
            models.extend(family.into_models(&self.points)?);
        }
        let shelf = ModelShelf::read(models)?;

        let tools = self.tools.into_iter().map(ToolRecord::into_tool);
        let machines = self.machines.into_iter().map(MachineRecord::into_machine);
        Ok(Catalog {
            materials: self.materials.into_materials(&shelf, &self.speeds)?,
            tools: tools.collect::<Result<_, _>>()?,
            machines: machines.collect::<Result<_, _>>()?,
            models: shelf.into_models(),
            observations: Vec::new(),
        })
    }
}
