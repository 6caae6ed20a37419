use std::sync::Arc;

use super::{EXAMPLE, read};
use crate::project::Document;

#[test]
fn undo_takes_back_a_gesture_at_a_time() {
    let mut document = Document::untitled(read(EXAMPLE).unwrap());
    let set = |document: &mut Document, gesture, depth| {
        document.edit("depth".into(), gesture, |project| {
            Arc::make_mut(&mut project.operations[0]).depth = depth
        });
    };
    let depth = |document: &Document| document.project().operations[0].depth;
    set(&mut document, Some(1), 2.0);
    set(&mut document, Some(1), 1.5);
    document.end_gesture();
    set(&mut document, Some(1), 1.0);
    document.undo();
    assert_eq!((depth(&document), document.is_modified()), (1.5, true));
    document.undo();
    assert_eq!(
        (
            depth(&document),
            document.is_modified(),
            document.undo_label()
        ),
        (3.0, false, None)
    );
    document.redo();
    assert_eq!(depth(&document), 1.5);

    set(&mut document, Some(2), 2.0);
    set(&mut document, Some(2), 1.5);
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
    std::fs::write(&path, EXAMPLE).unwrap();
    let mut document = Document::open(&path).unwrap();
    std::fs::write(&path, EXAMPLE.replace('\n', "\r\n")).unwrap();
    assert!(!document.was_changed_on_disk() && !document.is_modified());
    std::fs::write(&path, "(version: 1, opera").unwrap();
    assert!(document.was_changed_on_disk() && document.reload(String::new()).is_err());
    std::fs::remove_file(&path).unwrap();
    assert!(!document.was_changed_on_disk() && document.is_modified());
    assert!(*document.project() == read(EXAMPLE).unwrap());
}
