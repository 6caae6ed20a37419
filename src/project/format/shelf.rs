//! A file lists each model once, and everything else refers to it by its id.

use std::collections::HashMap;
use std::sync::Arc;

use super::checks::known;
use super::model::ModelRecord;
use crate::model::Model;
use crate::project::Fault;

/// The models of one file, in order, under the ids that they have there.
#[derive(Default)]
pub struct ModelShelf {
    models: Vec<(String, Arc<Model>)>,
    places: HashMap<String, usize>,
}

impl ModelShelf {
    pub fn read(records: Vec<ModelRecord>) -> Result<Self, Fault> {
        let mut shelf = Self::default();
        for record in records {
            if shelf.places.contains_key(&record.id) {
                return Err(Fault::Repeated(record.id));
            }
            shelf.push(record.id.clone(), Arc::new(record.into_model()?));
        }
        Ok(shelf)
    }

    fn push(&mut self, id: String, model: Arc<Model>) {
        self.places.insert(id.clone(), self.models.len());
        self.models.push((id, model));
    }

    pub fn get(&self, id: &str) -> Result<Arc<Model>, Fault> {
        let place = known(id, |id| self.places.get(id))?;
        let (_, model) = &self.models[*place];
        Ok(model.clone())
    }

    pub fn get_all<'a>(
        &self,
        ids: impl IntoIterator<Item = &'a String>,
    ) -> Result<Vec<Arc<Model>>, Fault> {
        ids.into_iter().map(|id| self.get(id)).collect()
    }

    /// Gives the id to refer to the model by. A project's own copy and the catalog's can share an id and
    /// differ. The later one is then numbered, so that neither is lost.
    pub fn put(&mut self, model: &Arc<Model>) -> String {
        let mut id = model.id.clone();
        let mut number = 1;
        while let Ok(shelved) = self.get(&id) {
            if Arc::ptr_eq(&shelved, model) || shelved == *model {
                return id;
            }
            number += 1;
            id = format!("{}-{number}", model.id);
        }
        self.push(id.clone(), model.clone());
        id
    }

    pub fn records(&self) -> Vec<ModelRecord> {
        self.models
            .iter()
            .map(|(id, model)| ModelRecord::of(id, model))
            .collect()
    }

    pub fn into_models(self) -> Vec<Arc<Model>> {
        self.models.into_iter().map(|(_, model)| model).collect()
    }
}
