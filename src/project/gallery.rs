//! Ready-made views of the models, such as the papers' figures. They are data, in
//! `assets/gallery.ron`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::format::{self, Words};

/// A group of ready figures under one heading.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Shelf {
    pub name: Words,
    pub exhibits: Vec<Exhibit>,
}

/// A ready figure: one output of one model, and how to look at it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Exhibit {
    pub name: Words,
    /// The model's id.
    pub model: String,
    /// The name of the output that is plotted.
    pub output: String,
    /// The inputs that differ from their typical values, by name.
    #[serde(default)]
    pub inputs: BTreeMap<String, f64>,
    pub view: ExhibitView,
}

/// A model to compare with: its id, and any inputs that are held at values of their own, by
/// name. It may be the exhibit's own model.
pub type Rival = (String, BTreeMap<String, f64>);

/// The kind of figure that an exhibit is.
#[derive(Deserialize)]
pub enum ExhibitView {
    /// The surface over the two inputs with these names.
    Surface(String, String),
    /// The curves of this model and of others, over the input with this name.
    Compare(String, Vec<Rival>),
    /// Calculated against measured values, for this model and for others.
    AgainstMeasured(Vec<Rival>),
    /// The drawing of the cutting zone, with its sources and fluxes of heat.
    Zone,
}

/// All the built-in figures.
///
/// # Panics
///
/// If the built-in file is faulty. A test opens every exhibit, so no release has such a file.
pub fn gallery() -> &'static [Shelf] {
    static GALLERY: LazyLock<Vec<Shelf>> = LazyLock::new(|| {
        format::parse(include_str!("../../assets/gallery.ron"))
            .unwrap_or_else(|fault| panic!("the gallery is faulty: {fault:?}"))
    });
    &GALLERY
}
