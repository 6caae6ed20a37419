//! Saving, opening and leaving a project.

use std::fs;

use egui::{Key, Modifiers, ViewportCommand, ViewportEvent, ViewportId};

use super::User;

#[test]
fn a_project_is_saved_and_reopened() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = User::new();
    user.enters("Depth of cut", "1.5");
    user.presses(Modifiers::COMMAND, Key::S);
    user.gives_path(&folder.path().join("missing").join("job"));
    user.sees("its folder does not exist");
    user.gives_path(&folder.path().join("job 1.5"));
    user.sees("job 1.5.ron · saved");

    user.presses(Modifiers::COMMAND, Key::N);
    user.sees("Operation 1");
    user.clicks("File");
    user.clicks("Recent");
    user.clicks(folder.path().to_str().unwrap());
    user.sees("Feed: 0.7041 mm/rev");

    let mut colleague = User::new();
    colleague.presses(Modifiers::COMMAND, Key::O);
    colleague.gives_path(&folder.path().join("job 1.5.ron"));
    assert_eq!(
        colleague.app().document.project(),
        user.app().document.project()
    );
}

#[test]
fn unsaved_work_is_asked_about() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("job.ron");
    fs::write(&path, "earlier").unwrap();
    let mut user = User::new();
    user.enters("Depth of cut", "1.5");

    // Cancelling either the question or the saving keeps the work open.
    user.presses(Modifiers::COMMAND, Key::N);
    user.clicks("Cancel");
    user.presses(Modifiers::COMMAND, Key::Q);
    user.clicks("Save");
    user.clicks("Cancel");
    assert_eq!(user.operation(0).depth(), 1.5);

    // The work is saved, over another file only with consent, and then the example opens.
    user.clicks("File");
    user.clicks("Examples");
    user.clicks("Shaft in nickel alloy");
    user.clicks("Save");
    user.gives_path(&path);
    assert_eq!(fs::read_to_string(&path).unwrap(), "earlier");
    user.clicks("Replace");
    let saved = fs::read_to_string(&path).unwrap();
    assert!(saved.contains("depth: 1.5"));
    user.sees("Cutting speed: 27.32 m/min");

    // The work can also be given up.
    user.enters("Depth of cut", "2");
    user.drops(&path);
    user.clicks("Don't save");
    assert_eq!(user.operation(0).depth(), 1.5);
}

#[test]
fn closing_the_window_waits_for_an_answer() {
    let mut user = User::new();
    user.enters("Depth of cut", "1.5");

    let viewports = &mut user.window.input_mut().viewports;
    let viewport = viewports.entry(ViewportId::ROOT).or_default();
    viewport.events.push(ViewportEvent::Close);
    user.window.step();
    let commands = &user.window.output().viewport_output[&ViewportId::ROOT].commands;
    assert!(commands.contains(&ViewportCommand::CancelClose));

    user.window.run();
    user.sees("Save your changes?");
}

#[test]
fn a_damaged_or_newer_file_leaves_the_open_project_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("bad.ron");
    let mut user = User::new();
    user.enters("Depth of cut", "1.5");

    let mut assert_refused = |text: &str, message: &str| {
        fs::write(&path, text).unwrap();
        user.drops(&path);
        user.sees(message);
        user.clicks("Close");
        user.does_not_see("Save your changes?");
        assert_eq!(user.operation(0).depth(), 1.5);
    };
    assert_refused(
        "(\n  version: 1,\n  operations: oops,\n)",
        "line 3, column 15",
    );
    assert_refused("(version: 99)", "a newer Cutbench");
}
