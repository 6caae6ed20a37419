//! Ready-made views of the models, such as the papers' figures. They are data, in `assets/gallery.ron`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::format::{self, Words};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Shelf {
    pub name: Words,
    pub exhibits: Vec<Exhibit>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Exhibit {
    pub name: Words,
    pub model: String,
    pub output: String,
    #[serde(default)]
    pub inputs: BTreeMap<String, f64>,
    pub view: ExhibitView,
}

/// Another model, or the same one, with any inputs that are held at values of their own.
pub type Rival = (String, BTreeMap<String, f64>);

#[derive(Deserialize)]
pub enum ExhibitView {
    Surface(String, String),
    Compare(String, Vec<Rival>),
    AgainstMeasured(Vec<Rival>),
    Zone,
}

/// A test opens every exhibit, which is why a fault here may panic.
pub fn gallery() -> &'static [Shelf] {
    static GALLERY: LazyLock<Vec<Shelf>> = LazyLock::new(|| {
        format::parse(include_str!("../../assets/gallery.ron"))
            .unwrap_or_else(|fault| panic!("the gallery is faulty: {fault:?}"))
    });
    &GALLERY
}
