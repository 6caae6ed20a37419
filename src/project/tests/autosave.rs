//! Tests of autosave: keeping a copy, recovering it, and failing to write it.

use std::fs;
use std::path::Path;
use std::sync::{Arc, mpsc};

use super::{EXAMPLE, read};
use crate::files::claim;
use crate::plan::Field;
use crate::project::autosave::{Abandoned, Autosave};
use crate::project::{Document, Project};
use crate::testing::eventually;

fn set_depth(document: &mut Document, depth: f64) {
    document.edit(String::new(), None, |project| {
        Field::Depth.set(Arc::make_mut(&mut project.operations[0]), Some(depth));
    });
}

/// The copies in `folder` that can be opened, whether or not a program holds them.
fn copies(folder: &Path) -> Vec<Project> {
    claim::list(folder, "ron")
        .iter()
        .filter_map(|copy| Project::open(copy).ok())
        .collect()
}

#[test]
fn a_live_copy_is_left_alone_and_an_abandoned_one_comes_back_with_its_file() {
    let home = tempfile::tempdir().unwrap();
    let work = tempfile::tempdir().unwrap();
    let path = work.path().join("вал (version 9).ron");
    fs::write(&path, EXAMPLE).unwrap();
    let mut document = Document::open(&path).unwrap();
    let mut autosave = Autosave::start(home.path().into(), || ());

    // An edit is copied while the program runs.
    set_depth(&mut document, 1.5);
    autosave.follow(Some(&document));
    eventually(|| {
        copies(home.path())
            .pop()
            .filter(|copy| copy == document.project())
    });
    assert!(
        Abandoned::find(home.path()).is_empty(),
        "its program is still running"
    );

    // The program ends with a further edit unsaved.
    set_depth(&mut document, 1.25);
    autosave.follow(Some(&document));
    drop(autosave);
    let found = eventually(|| Abandoned::find(home.path()).pop());
    let mut recovered = found.open().unwrap();
    assert!(recovered.project() == document.project());
    assert!(recovered.is_modified());
    assert_eq!(recovered.path(), Some(path.as_path()));
    assert!(!recovered.was_changed_on_disk());

    fs::write(&path, EXAMPLE.replace("depth: 3.0", "depth: 2.75")).unwrap();
    assert!(
        recovered.was_changed_on_disk(),
        "somebody saved it after the crash"
    );

    // Saving the recovered work leaves no copy behind.
    let mut autosave = Autosave::start(home.path().into(), || ());
    autosave.take_over(found);
    autosave.follow(Some(&recovered));
    recovered.save_as(&path).unwrap();
    autosave.follow(Some(&recovered));
    drop(autosave);
    assert_eq!(fs::read_dir(home.path()).unwrap().count(), 0);
}

#[test]
fn a_failure_is_reported_and_ends_when_nothing_is_unsaved() {
    let file_in_the_way = tempfile::NamedTempFile::new().unwrap();
    let folder = file_in_the_way.path().join("autosave");
    let (wake, woken) = mpsc::channel();
    let mut autosave = Autosave::start(folder, move || _ = wake.send(()));
    let mut error_after_following = |document: &Document| {
        autosave.follow(Some(document));
        woken.recv().unwrap();
        autosave.follow(Some(document));
        autosave.error.clone()
    };
    let mut document = Document::untitled(read(EXAMPLE).unwrap());

    set_depth(&mut document, 1.5);
    assert!(error_after_following(&document).is_some());

    document.undo();
    assert_eq!(error_after_following(&document), None);
}

/// The line is frozen: a later release must read these very bytes.
#[test]
fn a_copy_of_format_1_names_its_file() {
    let home = tempfile::tempdir().unwrap();
    let line = r#"// Unsaved changes to (path:"/shop/job.ron",stamp:(9000,1797739200,5))"#;
    fs::write(home.path().join("copy.ron"), format!("{line}\n{EXAMPLE}")).unwrap();

    let found = Abandoned::find(home.path()).pop().unwrap();
    assert_eq!(found.origin.as_ref().unwrap().stamp.unwrap().length, 9000);
    assert_eq!(found.open().unwrap().path(), Some("/shop/job.ron".as_ref()));
}
