//! The catalog and the examples, embedded so that the program runs from any folder.
//! A test reads every one of them, which is why a fault here may panic.

use std::sync::LazyLock;

use include_dir::{Dir, File, include_dir};

use super::Project;
use super::format::{self, CatalogFiles};
use crate::catalog::Catalog;

static MODEL_FAMILIES: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/models");

static PROJECTS: Dir = include_dir!("$CARGO_MANIFEST_DIR/projects");

pub fn catalog() -> &'static Catalog {
    static CATALOG: LazyLock<Catalog> = LazyLock::new(|| {
        let files = CatalogFiles {
            materials: include_str!("../../assets/catalog/materials.ron"),
            speeds: include_str!("../../assets/catalog/speeds.ron"),
            tools: include_str!("../../assets/catalog/tools.ron"),
            machines: include_str!("../../assets/catalog/machines.ron"),
            model_families: ron_texts(&MODEL_FAMILIES).collect(),
            points: include_str!("../../assets/points.ron"),
        };
        format::read_catalog(&files)
            .unwrap_or_else(|fault| panic!("the built-in catalog is faulty: {fault:?}"))
    });
    &CATALOG
}

/// A project of the folder `projects/`.
#[derive(Debug, PartialEq)]
pub struct Example {
    /// The name of its file, without the ending.
    pub id: &'static str,
    pub text: &'static str,
}

/// In the order of `assets/examples.ron`. Those that it does not name come last.
pub static EXAMPLES: LazyLock<Vec<Example>> = LazyLock::new(|| {
    let order: Vec<String> = format::parse(include_str!("../../assets/examples.ron"))
        .unwrap_or_else(|fault| panic!("the order of the examples is faulty: {fault:?}"));
    let place = |id: &str| {
        order
            .iter()
            .position(|listed| listed == id)
            .unwrap_or(order.len())
    };

    let mut examples: Vec<Example> = ron_files(&PROJECTS).filter_map(Example::of).collect();
    examples.sort_by_key(|example| (place(example.id), example.id));
    examples
});

impl Example {
    fn of(file: &'static File) -> Option<Self> {
        Some(Self {
            id: file.path().file_stem()?.to_str()?,
            text: file.contents_utf8()?,
        })
    }

    pub fn find(id: &str) -> Option<&'static Self> {
        EXAMPLES.iter().find(|example| example.id == id)
    }

    pub fn project(&self) -> Project {
        format::read_project(self.text.as_bytes())
            .unwrap_or_else(|fault| panic!("the example {} is faulty: {fault:?}", self.id))
    }
}

/// The texts of the RON files in an embedded folder, which are in the order of their names.
pub fn ron_texts(folder: &'static Dir) -> impl Iterator<Item = &'static str> {
    ron_files(folder).filter_map(File::contents_utf8)
}

fn ron_files(folder: &'static Dir) -> impl Iterator<Item = &'static File<'static>> {
    folder.files().filter(|file| {
        file.path()
            .extension()
            .is_some_and(|ending| ending == "ron")
    })
}
