//! Crashes, failed writes, damaged files of the program's own, and two windows at once.

use std::fs;
use std::path::{Path, PathBuf};

use egui::{Event, Key, Modifiers};

use super::User;
use crate::files::claim;
use crate::project::{Project, library};
use crate::text::Lang;

/// Copies an example, whose depth of cut is 3 mm, into `folder` as `job.ron`.
fn job_in(folder: &Path) -> PathBuf {
    let path = folder.join("job.ron");
    fs::copy("projects/shaft-x18n9t.ron", &path).unwrap();
    path
}

/// The depth of cut that a project's file holds.
fn depth_in(path: &Path) -> f64 {
    Project::open(path).unwrap().operations[0].depth()
}

impl User {
    fn saves(&mut self) {
        self.presses(Modifiers::COMMAND, Key::S);
    }

    fn comes_back_to_the_window(&mut self) {
        self.sends(Event::WindowFocused(true));
    }
}

#[test]
fn unsaved_work_is_offered_after_a_crash_until_it_is_saved_or_given_up() {
    let home = tempfile::tempdir().unwrap();
    let path = job_in(home.path());
    let mut user = User::at_home(home.path());
    user.drops(&path);
    user.enters("Depth of cut", "1.5");

    for answer in ["Later", "Recover", "Recover"] {
        user = user.crashes_and_returns(home.path());
        user.sees("job.ron” were saved");
        user.clicks(answer);
    }
    user.sees("job.ron · unsaved changes");
    user.sees("Feed: 0.7041 mm/rev");
    user.saves();
    assert_eq!(depth_in(&path), 1.5);

    user.enters("Depth of cut", "2");
    user.presses(Modifiers::COMMAND, Key::Q);
    user.clicks("Don't save");
    drop(user);
    let copies = fs::read_dir(home.path().join("autosave")).unwrap();
    assert_eq!(copies.count(), 0);
}

#[test]
fn a_damaged_copy_is_named_and_can_be_deleted() {
    let home = tempfile::tempdir().unwrap();
    let mut user = User::at_home(home.path());
    user.enters("Depth of cut", "1.5");
    drop(user);
    let copy = claim::list(&home.path().join("autosave"), "ron").remove(0);
    fs::write(&copy, "(version: 1, operations: [").unwrap();

    let mut user = User::returns(home.path());
    user.clicks("Recover");
    user.sees(copy.file_name().unwrap().to_str().unwrap());

    user = user.crashes_and_returns(home.path());
    user.clicks("Delete");
    assert!(!copy.exists());
}

#[test]
fn two_windows_on_one_file_do_not_write_over_each_other_unasked() {
    let home = tempfile::tempdir().unwrap();
    let path = job_in(home.path());
    let mut one = User::at_home(home.path());
    let mut other = User::at_home(home.path());
    one.drops(&path);
    other.drops(&path);

    // The second to save is asked. Loading the file can be undone.
    one.enters("Depth of cut", "1.25");
    one.saves();
    other.enters("Depth of cut", "2");
    other.saves();
    other.sees("The file has changed on disk");
    assert_eq!(depth_in(&path), 1.25);
    other.clicks("Load the file");
    assert_eq!(other.operation(0).depth(), 1.25);
    other.presses(Modifiers::COMMAND, Key::Z);
    other.saves();
    assert_eq!(depth_in(&path), 2.0);

    // A question that was put off comes again only on saving.
    one.comes_back_to_the_window();
    one.clicks("Later");
    one.comes_back_to_the_window();
    one.does_not_see("The file has changed on disk");
    one.saves();
    one.clicks("Save as");
    let own_path = home.path().join("mine.ron");
    one.gives_path(&own_path);
    assert_eq!(depth_in(&path), 2.0);
    assert_eq!(depth_in(&own_path), 1.25);

    // A file that no longer opens can be written over.
    fs::write(&path, "not a project any more").unwrap();
    other.saves();
    other.clicks("Write over it");
    assert_eq!(depth_in(&path), 2.0);
}

#[test]
fn a_refused_save_stops_the_quitting_and_offers_another_place() {
    let folder = tempfile::tempdir().unwrap();
    let path = job_in(folder.path());
    let mut user = User::new();
    user.drops(&path);
    user.enters("Depth of cut", "1.5");
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();

    user.presses(Modifiers::COMMAND, Key::Q);
    user.clicks("Save");
    user.sees("it is read-only");

    let copy = folder.path().join("copy.ron");
    user.clicks("Save as");
    user.gives_path(&copy);
    assert_eq!(depth_in(&path), 3.0);
    assert_eq!(depth_in(&copy), 1.5);
}

#[test]
fn a_project_whose_file_is_gone_is_not_closed_unasked() {
    let folder = tempfile::tempdir().unwrap();
    let path = job_in(folder.path());
    let mut user = User::new();
    user.drops(&path);
    fs::remove_file(&path).unwrap();
    user.presses(Modifiers::COMMAND, Key::N);
    user.clicks("Save");
    assert_eq!(depth_in(&path), 3.0);
}

#[test]
fn reopening_the_file_that_was_just_saved_shows_what_was_saved() {
    let folder = tempfile::tempdir().unwrap();
    let path = job_in(folder.path());
    let mut user = User::new();
    user.drops(&path);
    user.enters("Depth of cut", "1.25");
    user.drops(&path);
    user.clicks("Save");
    assert_eq!(user.operation(0).depth(), 1.25);
}

#[test]
fn two_windows_keep_each_others_settings() {
    let home = tempfile::tempdir().unwrap();
    let mut one = User::at_home(home.path());
    let mut other = User::at_home(home.path());
    one.drops(&job_in(home.path()));
    other.clicks("View");
    other.clicks("Dark");
    one.clicks("View");
    one.clicks("Русский");

    let third = User::at_home(home.path());
    let settings = &third.app().settings;
    assert_eq!(settings.lang(), Lang::RU);
    assert_eq!(settings.theme, egui::ThemePreference::Dark);
    assert_eq!(settings.recent.len(), 1);
}

/// The sample is frozen: a later release must read these very bytes.
#[test]
fn settings_of_format_1_open_whole_and_damaged_ones_are_set_aside() {
    let home = tempfile::tempdir().unwrap();
    let path = home.path().join("settings.ron");
    let sound = fs::read_to_string("tests/formats/settings-1.ron").unwrap();
    fs::write(&path, &sound).unwrap();

    let settings = User::at_home(home.path()).app().settings.clone();
    assert_eq!(settings.instrument.pair.gain, -0.01);
    assert_eq!(settings.rules.window, 45.0);
    assert!(settings.inches);

    let assert_set_aside = |damaged: &str, reason: &str, new_name: &str| {
        fs::write(&path, damaged).unwrap();
        let mut user = User::at_home(home.path());
        user.sees(reason);
        user.clicks("Close");
        user.does_not_see("The settings were damaged");
        let set_aside = fs::read_to_string(home.path().join(new_name)).unwrap();
        assert_eq!(set_aside, damaged);
    };
    let cut_short = &sound[..200];
    assert_set_aside(cut_short, "line ", "settings.damaged-1.ron");
    let with_bad_number = sound.replace("period: 0.2", "period: NaN");
    assert_set_aside(&with_bad_number, "period: ", "settings.damaged-2.ron");
}

#[test]
fn a_damaged_library_is_announced_and_set_aside_with_nothing_lost() {
    let home = tempfile::tempdir().unwrap();
    let path = home.path().join("library.ron");
    fs::write(&path, "(version: 1, tools: [oops").unwrap();
    let mut user = User::at_home(home.path());
    user.sees("Your library is not read or saved");

    user.clicks("Library");
    user.clicks("Copy to your library");
    user.presses(Modifiers::COMMAND, Key::Q);
    user.sees("export the library first");
    user.clicks("Cancel");

    user.clicks("Set the file aside");
    assert_eq!(library::read(&path).unwrap().materials.len(), 1);
    let set_aside = fs::read_to_string(home.path().join("library.damaged-1.ron")).unwrap();
    assert!(set_aside.ends_with("oops"));
}

#[test]
fn a_home_that_cannot_be_written_is_announced_and_the_work_goes_on() {
    let file_in_the_way = tempfile::NamedTempFile::new().unwrap();
    let mut user = User::at_home(&file_in_the_way.path().join("home"));
    user.enters("Depth of cut", "1.5");
    user.waits_for("Autosave is not working");
    user.sees("The settings are not saved");
    user.sees("Feed: 0.7041 mm/rev");
}
