use egui::{Key, Modifiers};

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
    std::fs::write(&path, "earlier").unwrap();
    let mut user = User::new();
    user.enters("Depth of cut", "1.5");

    user.presses(Modifiers::COMMAND, Key::N);
    user.clicks("Cancel");
    user.presses(Modifiers::COMMAND, Key::Q);
    user.clicks("Save");
    user.clicks("Cancel");
    assert_eq!(user.operation(0).depth, 1.5);

    user.clicks("File");
    user.clicks("Examples");
    user.clicks("Shaft in nickel alloy");
    user.clicks("Save");
    user.gives_path(&path);
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "earlier");
    user.clicks("Replace");
    assert!(
        std::fs::read_to_string(&path)
            .unwrap()
            .contains("depth: 1.5")
    );
    user.sees("Cutting speed: 27.32 m/min");

    user.enters("Depth of cut", "2");
    user.drops(&path);
    user.clicks("Don't save");
    assert_eq!(user.operation(0).depth, 1.5);
}

#[test]
fn closing_the_window_waits_for_an_answer() {
    let mut user = User::new();
    user.enters("Depth of cut", "1.5");
    user.window
        .input_mut()
        .viewports
        .entry(egui::ViewportId::ROOT)
        .or_default()
        .events
        .push(egui::ViewportEvent::Close);
    user.window.step();
    assert!(
        user.window.output().viewport_output[&egui::ViewportId::ROOT]
            .commands
            .contains(&egui::ViewportCommand::CancelClose)
    );
    user.window.run();
    user.sees("Save your changes?");
}

#[test]
fn a_damaged_or_newer_file_leaves_the_open_project_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("bad.ron");
    let mut user = User::new();
    user.enters("Depth of cut", "1.5");
    for (text, message) in [
        (
            "(\n  version: 1,\n  operations: oops,\n)",
            "line 3, column 15",
        ),
        ("(version: 99)", "a newer Cutbench"),
    ] {
        std::fs::write(&path, text).unwrap();
        user.drops(&path);
        user.sees(message);
        user.clicks("Close");
        user.does_not_see("Save your changes?");
        assert_eq!(user.operation(0).depth, 1.5);
    }
}
