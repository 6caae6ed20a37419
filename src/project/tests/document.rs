//! Tests of the open document: undo, and noticing what happens to its file.

use std::fs;
use std::sync::Arc;

use super::{EXAMPLE, read};
use crate::plan::Field;
use crate::project::Document;

fn drag_depth(document: &mut Document, gesture: u64, depth: f64) {
    document.edit("depth".into(), Some(gesture), |project| {
        Field::Depth.set(Arc::make_mut(&mut project.operations[0]), Some(depth));
    });
}

fn depth(document: &Document) -> f64 {
    document.project().operations[0].depth()
}

#[test]
fn undo_takes_back_a_gesture_at_a_time() {
    let mut document = Document::untitled(read(EXAMPLE).unwrap());
    drag_depth(&mut document, 1, 2.0);
    drag_depth(&mut document, 1, 1.5);
    document.end_gesture();
    drag_depth(&mut document, 1, 1.0);

    document.undo();
    assert_eq!(depth(&document), 1.5);
    assert!(document.is_modified());

    document.undo();
    assert_eq!(depth(&document), 3.0);
    assert!(!document.is_modified());
    assert_eq!(document.undo_label(), None);

    document.redo();
    assert_eq!(depth(&document), 1.5);

    drag_depth(&mut document, 2, 2.0);
    drag_depth(&mut document, 2, 1.5);
    document.undo();
    assert_eq!(
        depth(&document),
        3.0,
        "a drag that came back to its start is no step"
    );
}

#[test]
fn a_file_that_was_only_touched_is_no_conflict_and_a_lost_one_is_unsaved_work() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("job.ron");
    fs::write(&path, EXAMPLE).unwrap();
    let mut document = Document::open(&path).unwrap();

    fs::write(&path, EXAMPLE.replace('\n', "\r\n")).unwrap();
    assert!(!document.was_changed_on_disk());
    assert!(!document.is_modified());

    fs::write(&path, "(version: 1, opera").unwrap();
    assert!(document.was_changed_on_disk());
    assert!(document.reload(String::new()).is_err());

    fs::remove_file(&path).unwrap();
    assert!(!document.was_changed_on_disk());
    assert!(document.is_modified());
    assert!(*document.project() == read(EXAMPLE).unwrap());
}
