//! Planning the shop's own jobs, and the library.

use egui::{Key, Modifiers};

use super::User;
use crate::plan::Kind;
use crate::project::{builtin, library};
use crate::text::Lang;

impl User {
    fn with_a_new_operation() -> Self {
        let mut user = Self::new();
        user.presses(Modifiers::COMMAND, Key::N);
        user
    }
}

#[test]
fn three_choices_give_a_regime_and_an_allowance_gives_passes() {
    let mut user = User::with_a_new_operation();
    user.chooses("Material:", "1045");
    user.chooses("Tool:", "t15k6 45");
    user.chooses("Machine:", "16k20 lathe");
    user.does_not_see("no recommendation");
    user.sees("Torque is not checked: give “Spindle torque” under “Machine”");
    user.clicks("Pin");
    user.chooses("Tool:", "t5k10 45");
    user.sees("Pinned: Steel 45 (C45, 1045); T15K6");
    user.sees("scaled by 0.65");
    user.enters("Allowance", "6.5");
    user.enters("Allowed Ra", "1.6");
    user.sees("3. Rough, 2 mm");
    user.does_not_see("Roughness: ");
    user.clicks("4. Finish, 0.5 mm");
    user.sees("Roughness: ");
}

#[test]
fn milling_takes_a_mill_and_says_how_to_get_a_tool_life() {
    let mut user = User::with_a_new_operation();
    user.clicks("Kind of work");
    user.clicks("Face milling");
    assert!(user.operation(0).kind == Kind::FaceMilling && user.operation(0).machine.mill);
    user.sees("This is no recommendation");
    user.sees("give “Quoted speed” under “This tool on this material”");
    user.clicks("This tool on this material");
    user.enters("Quoted speed", "120");
    user.does_not_see("This is no recommendation");
    user.sees("mm/tooth");
    user.clicks("Aim");
    user.clicks("Least cost");
    user.sees("Time with edge changes: ");
    user.chooses("Material:", "6061");
    assert_eq!(
        user.operation(0).details.quoted_speed,
        None,
        "it was quoted for another material"
    );
}

#[test]
fn any_model_becomes_a_limit_that_is_saved() {
    let mut user = User::new();
    user.clicks("Limits:");
    user.chooses("Add a limit of your own", "kienzle turning");
    user.enters("Allowed value", "2000");
    user.sees("Own limit 1: 100 % used");
    let folder = tempfile::tempdir().unwrap();
    user.presses(Modifiers::COMMAND, Key::S);
    user.gives_path(&folder.path().join("own.ron"));
    assert!(
        crate::project::Project::open(&folder.path().join("own.ron")).unwrap()
            == *user.app().document.project()
    );
}

#[test]
fn inches_are_shown_and_typed_and_millimetres_kept() {
    let mut user = User::new();
    user.clicks("View");
    user.clicks("Inches and feet");
    user.sees("Cutting speed: 186.6 ft/min");
    user.sees("Feed: 0.02347 in/rev");
    user.enters("Diameter", "2.5");
    assert_eq!(user.operation(0).diameter, 63.5);
    user.enters("Depth of cut", "2");
    user.sees("1.25 in");
}

#[test]
fn every_example_shows_and_explains_itself_in_both_languages() {
    for lang in Lang::ALL {
        let mut user = User::speaking(lang);
        for example in builtin::EXAMPLES
            .iter()
            .filter(|example| !example.project().operations.is_empty())
        {
            [
                lang.t("menu-file"),
                lang.t("menu-examples"),
                lang.of("example", example.id),
            ]
            .into_iter()
            .for_each(|name| user.clicks(name));
            user.sees(lang.t("plan-regime"));
            user.does_not_see(lang.t("warning-no-recommendation"));
            user.clicks(&format!("{}: ", lang.t("quantity-speed")));
            user.does_not_see(lang.t("explain-nothing"));
        }
        user.clicks(lang.t("figure-surface"));
        user.clicks(lang.t("figure-trade"));
        user.sees(lang.t("figure-trade"));
        user.does_not_see(lang.t("figure-no-trade"));
    }
}

#[test]
fn an_entry_is_copied_edited_kept_exported_and_planned_with() {
    let folder = tempfile::tempdir().unwrap();
    let (kept, exported) = (
        folder.path().join("config/library.ron"),
        folder.path().join("shop.ron"),
    );
    let mut user = User::new();
    user.window.state_mut().cx.library = crate::project::library::Library::open(kept.clone());
    user.clicks("Library");
    user.sees("✓ Tool life");
    user.clicks("Library of machines");
    user.clicks("Copy to your library");
    user.enters("Called", "Old Bess");
    user.enters("Motor power", "4");
    user.types("Spindle steps, rpm", "90; 180 x");
    user.sees("“x” is not a step");
    user.types("Spindle steps, rpm", "90; 170; 355");
    let machine = library::read(&kept).unwrap().machines.remove(0);
    assert_eq!(
        (
            machine.about.name.en.as_str(),
            machine.power,
            machine.n_steps
        ),
        ("Old Bess", 4.0, vec![90.0, 170.0, 355.0])
    );
    user.clicks("Export…");
    user.gives_path(&exported);
    user.clicks("Delete");
    assert_eq!(library::read(&kept).unwrap().count(), 0);
    user.clicks("Undo");
    user.clicks("Import…");
    user.gives_path(&exported);
    user.sees("New entries: 0 of 1");
    user.clicks("Plan");
    user.chooses("Machine:", "bess");
    user.sees("Spindle speed: 170.0 rpm");
}

#[test]
fn a_model_is_edited_as_text_and_a_slip_is_pointed_out() {
    let mut user = User::new();
    ["Library", "Library of models", "Copy to your library"]
        .into_iter()
        .for_each(|name| user.clicks(name));
    let text = |formula| {
        format!(
            r#"(id: "", name: "Mine", inputs: [(name: "s", quantity: "feed")], outputs: [(name: "ra", formula: "{formula}")])"#
        )
    };
    user.types("Definition", &text("40 * q^2"));
    user.clicks("Apply");
    user.sees("Line 1, column");
    user.presses(Modifiers::COMMAND, Key::Q);
    user.sees("was not applied");
    user.clicks("Cancel");
    user.types("Definition", &text("40 * s^2"));
    user.clicks("Apply");
    assert_eq!(
        user.app().cx.library.own.models[0].evaluate(&[0.5])[1],
        10.0
    );
}

#[test]
fn another_materials_model_is_flagged_and_a_look_at_milling_loses_nothing() {
    let mut user = User::with_a_new_operation();
    user.chooses("Tool:", "tialn");
    user.enters("Depth of cut", "0.8");
    let before = user.operation(0).clone();
    [
        "Kind of work",
        "End milling",
        "Kind of work",
        "Longitudinal turning",
    ]
    .into_iter()
    .for_each(|name| user.clicks(name));
    assert!(*user.operation(0) == before);
    user.clicks("Models in use");
    user.chooses("Use another model", "refitted al 380");
    user.sees("was made for Al 380");
}

#[test]
fn undo_in_the_library_takes_back_one_entrys_edit_and_leaves_typing_to_its_field() {
    let mut user = User::new();
    let overhangs = |user: &User| {
        user.app()
            .cx
            .library
            .own
            .tools
            .iter()
            .map(|it| it.overhang)
            .collect::<Vec<_>>()
    };
    ["Library", "Library of tools", "Copy to your library"]
        .into_iter()
        .for_each(|name| user.clicks(name));
    user.enters("Overhang", "31");
    user.clicks("Duplicate");
    user.enters("Overhang", "32");
    user.presses(Modifiers::COMMAND, Key::Z);
    assert_eq!(overhangs(&user), [31.0, 31.0]);
    user.presses(Modifiers::COMMAND, Key::Y);
    assert_eq!(overhangs(&user), [31.0, 32.0]);

    ["Library of models", "Copy to your library"]
        .into_iter()
        .for_each(|name| user.clicks(name));
    user.types("Definition", "slip");
    user.presses(Modifiers::COMMAND, Key::Z);
    assert_eq!(user.app().cx.library.own.models.len(), 1);
}
