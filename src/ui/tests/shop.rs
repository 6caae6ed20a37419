//! Planning the shop's own jobs, and the library.

use egui::accesskit::Role;
use egui::{Key, Modifiers};
use egui_kittest::kittest::Queryable;

use super::User;
use crate::model::{Machining, ToolMaterial};
use crate::plan::{Field, Kind};
use crate::project::library::{self, Library};
use crate::project::{Project, builtin};
use crate::testing::optimum_of;
use crate::text::Lang;

/// egui's own name, in any language, for the button that an open explanation has.
const CLOSE_BUTTON: &str = "Close window";

impl User {
    fn with_a_new_operation() -> Self {
        let mut user = Self::new();
        user.presses(Modifiers::COMMAND, Key::N);
        user
    }
}

/// Whether a chart with this name is drawn. The name alone may also stand in the list that the chart is chosen from.
fn is_chart_drawn(user: &User, name: &str) -> bool {
    let chart = user.window.query_by_role_and_label(Role::Figure, name);
    chart.is_some()
}

fn overhangs_in_library(user: &User) -> Vec<f64> {
    let tools = &user.app().cx.library.own.tools;
    tools
        .iter()
        .map(|tool| tool.sizes.get(Field::Overhang).unwrap())
        .collect()
}

/// Writes the definition of a model of roughness over the feed `s`.
fn model_definition(formula: &str) -> String {
    format!(
        r#"(id: "", name: "Mine", inputs: [(name: "s", quantity: "feed")], outputs: [(name: "ra", formula: "{formula}")])"#
    )
}

#[test]
fn three_choices_give_a_regime_and_an_allowance_gives_passes() {
    let mut user = User::with_a_new_operation();
    user.chooses("Material:", "1045");
    user.chooses("Tool:", "t15k6 45");
    user.chooses("Machine:", "16k20 lathe");
    user.does_not_see("no recommendation");
    user.clicks("Assumed or not checked");
    user.sees("Feed rate is not checked: give “Highest feed rate” under “Machine”");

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
fn milling_takes_a_mill_and_a_quoted_speed_comes_before_the_makers() {
    let mut user = User::with_a_new_operation();
    user.clicks_each(["Kind of work", "Face milling"]);
    assert_eq!(user.operation(0).kind, Kind::FaceMilling);
    assert_eq!(user.operation(0).machine.does, [Machining::Milling]);
    user.sees("Speed from one maker's data");

    user.clicks("This tool on this material");
    user.enters("Quoted speed", "120");
    user.sees("Speed from the quoted figure");
    user.sees("mm/tooth");

    user.clicks_each(["Aim", "Least cost"]);
    user.sees("Time with edge changes: ");

    user.chooses("Material:", "6061");
    assert_eq!(
        Field::QuotedSpeed.get(user.operation(0)),
        None,
        "it was quoted for another material"
    );
}

#[test]
fn a_typed_grade_sets_the_tools_material_and_an_unlisted_one_asks_for_it() {
    let mut user = User::with_a_new_operation();
    user.chooses("Material:", "1045");
    user.chooses("Tool:", "t15k6 45");
    user.clicks("Properties of the tool");

    user.enters("Grade", "M7");
    assert_eq!(user.operation(0).tool.material, Some(ToolMaterial::Hss));
    assert!(optimum_of(user.operation(0)).v < 35.0);

    user.enters("Grade", "R390");
    user.sees("The tool's material is not known");
    user.clicks_each(["Tool material", "Coated carbide"]);
    user.does_not_see("The tool's material is not known");
    user.does_not_see("This is no recommendation");
}

#[test]
fn any_model_becomes_a_limit_that_is_saved() {
    let mut user = User::new();
    user.clicks("Limits:");
    user.chooses("Add a limit of your own", "kienzle turning");
    user.enters("Allowed value", "2000");
    user.sees("Own limit 1: 100 % used");

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("own.ron");
    user.presses(Modifiers::COMMAND, Key::S);
    user.gives_path(&path);
    let saved = Project::open(&path).unwrap();
    assert!(saved == *user.app().document.project());
}

#[test]
fn inches_are_shown_and_typed_and_millimetres_kept() {
    let mut user = User::new();
    user.clicks_each(["View", "Inches and feet"]);
    user.sees("Cutting speed: 186.6 ft/min");
    user.sees("Feed: 0.02347 in/rev");

    user.enters("Diameter", "2.5");
    assert_eq!(user.operation(0).number(Field::Diameter), 63.5);
    user.enters("Depth of cut", "2");
    user.sees("1.25 in");
}

#[test]
fn every_example_shows_and_explains_itself_in_both_languages() {
    for lang in Lang::ALL {
        let mut user = User::speaking(lang);
        for example in builtin::EXAMPLES.iter() {
            let operations = example.project().operations;
            if operations.is_empty() {
                continue;
            }

            let name = lang.of("example", example.id);
            user.clicks_each([lang.t("menu-file"), lang.t("menu-examples"), name]);
            let opened = user.app().document.project();
            assert!(opened.operations == operations, "{}", example.id);
            user.sees(lang.t("plan-regime"));
            user.does_not_see(lang.t("warning-no-recommendation"));

            user.does_not_see(CLOSE_BUTTON);
            user.clicks(&format!("{}: ", lang.t("quantity-speed")));
            user.sees(CLOSE_BUTTON);
            user.does_not_see(lang.t("explain-nothing"));
        }

        let time_and_cost = lang.t("figure-trade");
        assert!(!is_chart_drawn(&user, time_and_cost));
        user.clicks_each([lang.t("figure-surface"), time_and_cost]);
        assert!(is_chart_drawn(&user, time_and_cost));
        user.does_not_see(lang.t("figure-no-trade"));
    }
}

#[test]
fn an_entry_is_copied_edited_kept_exported_and_planned_with() {
    let folder = tempfile::tempdir().unwrap();
    let library_path = folder.path().join("config/library.ron");
    let export_path = folder.path().join("shop.ron");
    let mut user = User::new();
    user.window.state_mut().cx.library = Library::open(library_path.clone());
    user.clicks("Library");
    user.sees("✓ Tool life");

    user.clicks_each(["Library of machines", "Copy to your library"]);
    user.enters("Called", "Old Bess");
    user.enters("Motor power", "4");
    user.types("Spindle steps, rpm", "90; 180 x");
    user.sees("“x” is not a step");
    user.types("Spindle steps, rpm", "90; 170; 355");

    let machine = library::read(&library_path).unwrap().machines.remove(0);
    assert_eq!(machine.about.name.en, "Old Bess");
    assert_eq!(machine.ratings.get(Field::Power), Some(4.0));
    assert_eq!(machine.n_steps, [90.0, 170.0, 355.0]);

    user.clicks("Export…");
    user.gives_path(&export_path);
    user.clicks("Delete");
    assert_eq!(library::read(&library_path).unwrap().count(), 0);

    user.clicks_each(["Undo", "Import…"]);
    user.gives_path(&export_path);
    user.sees("New entries: 0 of 1");

    user.clicks("Plan");
    user.chooses("Machine:", "bess");
    user.sees("Spindle speed: 170.0 rpm");
}

#[test]
fn a_model_is_edited_as_text_and_a_slip_is_pointed_out() {
    let mut user = User::new();
    user.clicks_each(["Library", "Library of models", "Copy to your library"]);
    user.types("Definition", &model_definition("40 * q^2"));
    user.clicks("Apply");
    user.sees("Line 1, column");

    user.presses(Modifiers::COMMAND, Key::Q);
    user.sees("was not applied");
    user.clicks("Cancel");

    user.types("Definition", &model_definition("40 * s^2"));
    user.clicks("Apply");
    let model = &user.app().cx.library.own.models[0];
    assert_eq!(model.evaluate(&[0.5])[1], 10.0);
}

#[test]
fn another_materials_model_is_flagged_and_a_look_at_milling_loses_nothing() {
    let mut user = User::with_a_new_operation();
    user.chooses("Tool:", "tialn");
    user.enters("Depth of cut", "0.8");
    let before = user.operation(0).clone();

    user.clicks_each(["Kind of work", "End milling"]);
    assert_eq!(user.operation(0).kind, Kind::EndMilling);
    user.clicks_each(["Kind of work", "Longitudinal turning"]);
    assert!(*user.operation(0) == before);

    user.clicks("Models in use");
    user.chooses("Use another model", "refitted al 380");
    user.sees("was made for Al 380");
}

#[test]
fn undo_in_the_library_takes_back_one_entrys_edit_and_leaves_typing_to_its_field() {
    let mut user = User::new();
    user.clicks_each(["Library", "Library of tools", "Copy to your library"]);
    user.enters("Overhang", "31");
    user.clicks("Duplicate");
    user.enters("Overhang", "32");

    user.presses(Modifiers::COMMAND, Key::Z);
    assert_eq!(overhangs_in_library(&user), [31.0, 31.0]);
    user.presses(Modifiers::COMMAND, Key::Y);
    assert_eq!(overhangs_in_library(&user), [31.0, 32.0]);

    user.clicks_each(["Library of models", "Copy to your library"]);
    user.types("Definition", "slip");
    user.presses(Modifiers::COMMAND, Key::Z);
    assert_eq!(user.app().cx.library.own.models.len(), 1);
}
