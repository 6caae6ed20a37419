//! Tests of the library's file: its format, sharing it, and damage to it.

use std::fs;

use super::{Library, LibraryError, contents, read};
use crate::catalog::{Shape, Tool, VdiGroup};
use crate::field::Field;
use crate::files;
use crate::model::{Machining, ToolMaterial};
use crate::project::builtin;

const FORMAT_1_SAMPLE: &str = "tests/formats/library-1.ron";

fn has_the_new_overhang(tool: &Tool) -> bool {
    tool.sizes.get(Field::Overhang) == Some(77.0)
}

fn tool_ids(library: &Library) -> Vec<String> {
    let tools = &library.own.tools;
    tools.iter().map(|tool| tool.about.id.clone()).collect()
}

#[test]
fn the_whole_catalog_reads_back_the_same() {
    let file = tempfile::NamedTempFile::new().unwrap();
    files::save(file.path(), contents(builtin::catalog())).unwrap();
    assert!(read(file.path()).unwrap() == *builtin::catalog());
}

/// The sample is frozen: a later release must read these very bytes.
#[test]
fn a_library_of_format_1_opens_whole() {
    let library = read(FORMAT_1_SAMPLE.as_ref()).unwrap();
    assert_eq!(library.count(), 4);
    assert_eq!(
        library.materials[0].properties.get(Field::SpecificForce),
        Some(1500.0)
    );
    assert_eq!(library.materials[0].models.len(), 5);
    assert_eq!(library.tools[0].sizes.get(Field::Teeth), Some(5.0));
    assert_eq!(library.materials[0].group, VdiGroup::from_id("P2"));
    assert_eq!(library.tools[0].shape, Shape::ShoulderMill);
    assert_eq!(library.tools[0].material, Some(ToolMaterial::Carbide));
    assert_eq!(library.machines[0].does, [Machining::Milling]);
    assert_eq!(library.machines[0].feed_rate_steps.len(), 18);
}

#[test]
fn two_programs_at_once_keep_each_others_entries() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("library.ron");
    let tools = &builtin::catalog().tools;
    let mut one = Library::open(path.clone());
    let mut other = Library::open(path.clone());

    one.add(tools[0].clone());
    other.add(tools[1].clone());
    one.add(tools[2].clone());
    other.edit(None, |library| {
        library.tools[0].sizes.set(Field::Overhang, Some(77.0))
    });

    let kept = read(&path).unwrap().tools;
    assert_eq!(kept.len(), 3);
    for added in &tools[..3] {
        assert!(kept.iter().any(|tool| tool.about.name == added.about.name));
    }
    assert!(kept.iter().any(has_the_new_overhang));

    let ids_before = tool_ids(&one);
    one.sync();
    assert_eq!(tool_ids(&one), ids_before);
    assert!(one.own.tools.iter().any(has_the_new_overhang));
}

#[test]
fn a_damaged_file_is_not_written_over_and_bad_numbers_are_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let sound = fs::read_to_string(FORMAT_1_SAMPLE).unwrap();
    let damaged = sound.replace("power: 7.5", "power: -7.5");
    fs::write(file.path(), &damaged).unwrap();

    let mut library = Library::open(file.path().to_owned());
    library.add(builtin::catalog().tools[0].clone());
    let Some(LibraryError::Unreadable(error)) = &library.error else {
        panic!("the damage was not reported: {:?}", library.error);
    };
    assert!(error.place.is_some());
    assert_eq!(fs::read_to_string(file.path()).unwrap(), damaged);

    fs::write(file.path(), sound).unwrap();
    library.sync();
    assert!(library.error.is_none());
    assert_eq!(read(file.path()).unwrap().count(), 5);
}
