//! The Experiments workspace, through the whole window: importing, typing in the grid, and fitting.

use egui::{Event, Key, Modifiers};

use super::User;
use crate::fit::Term;
use crate::project::Project;
use crate::project::experiment::Experiment;
use crate::text::Lang;

/// Ra = 40·s² at any speed, with a little scatter, as Russian Excel saves it.
const RUNS: &str = "Точение, серия 7;;\r\nv, ft/min;s, мм/об;Ra, мкм\r\n300;0,1;0,41\r\n300;0,2;1,58\r\n300;0,3;3,63\r\n\
    500;0,1;0,39\r\n500;0,2;1,62\r\n500;0,3;3,55\r\n400;0,2;1,6\r\n400;0,2;1,57\r\n";

fn in_experiments(lang: Lang) -> User {
    let mut user = User::speaking(lang);
    user.presses(Modifiers::COMMAND, Key::Num3);
    user
}

fn with_pasted_runs() -> User {
    let mut user = in_experiments(Lang::EN);
    user.sends(Event::Paste(RUNS.replace(';', "\t")));
    user.clicks("Import");
    user
}

/// The project's first experiment.
fn experiment(user: &User) -> &Experiment {
    &user.app().document.project().experiments[0]
}

#[test]
fn a_dropped_table_becomes_a_model_that_is_saved_with_the_project() {
    let folder = tempfile::tempdir().unwrap();
    let table_path = folder.path().join("runs.csv");
    let (bytes, ..) = encoding_rs::WINDOWS_1251.encode(RUNS);
    std::fs::write(&table_path, bytes).unwrap();

    let mut user = User::new();
    user.drops(&table_path);
    user.sees("runs. Rows: 8. Columns: 3.");
    user.sees("Row 3, Ra: 0.41");
    user.clicks("Import");
    user.sees("Feed s matters most");
    user.clicks("Forms");
    user.clicks("Power law");

    user.clicks("Save as a model");
    user.types("Material", "Steel 45");
    user.clicks("Save");
    user.sees("Ra: runs, power law, Steel 45");
    user.sees("Cutting speed v\n121.92");
    user.sees("One run, 95 %");
    user.enters("Target value", "1.6");
    user.sees("s = 0.200");

    let project_path = folder.path().join("lab.ron");
    user.presses(Modifiers::COMMAND, Key::S);
    user.gives_path(&project_path);
    let mut colleague = User::new();
    colleague.drops(&project_path);
    assert!(colleague.app().document.project() == user.app().document.project());

    user.clicks("Delete this model");
    user.does_not_see("Steel 45");
}

#[test]
fn the_preview_lets_a_wrong_reading_be_corrected() {
    let mut user = in_experiments(Lang::EN);
    user.sends(Event::Paste("x\tPz\n1\t1,250\n2\t950\n3\t700\n".into()));
    user.sees("“1,250” is ambiguous");
    user.clicks("Decimal mark");
    user.clicks("Point");
    user.sees("Row 2, Pz: 1250");

    user.clicks("Separator");
    user.clicks("Semicolon");
    user.sees("This cannot be read");
}

#[test]
fn cells_are_typed_pasted_and_undone() {
    let mut user = with_pasted_runs();
    user.clicks("Row 2, Ra");
    user.sends(Event::Text("1,6x".into()));
    user.presses(Modifiers::NONE, Key::Enter);
    user.sees("Row 2, column “Ra”: “1,6x” is not a number");

    user.sends(Event::Paste("3,7\r\n0,4\r\n".into()));
    user.sees("Row 4, Ra: 0.4\n");
    user.presses(Modifiers::COMMAND, Key::Z);
    user.presses(Modifiers::COMMAND, Key::Z);
    user.sees("Row 2, Ra: 1.58");

    user.presses(Modifiers::NONE, Key::Delete);
    user.sees("Left out for a missing value: row 3.");
    user.clicks("Use row 1");
    user.sees("Runs used: 6");

    user.clicks("+ Row");
    user.clicks("Rename");
    user.presses(Modifiers::COMMAND, Key::A);
    user.sends(Event::Text("Rz, µm".into()));
    user.presses(Modifiers::NONE, Key::Enter);
    user.sees("Row 9, Rz: 1.57");
}

/// A row of the table, with spaces between its cells.
fn row_text(user: &User, row: usize) -> String {
    let columns = &experiment(user).table.columns;
    let cells: Vec<String> = columns
        .iter()
        .map(|column| column.get(row).to_string())
        .collect();
    cells.join(" ")
}

/// The events of a script such as "11 Tab 12". A key's name presses it, and any other word is typed.
fn keystrokes(script: &str) -> Vec<Event> {
    let mut events = Vec::new();
    for word in script.split(' ') {
        // A single digit is the name of a key too, but is meant as text.
        if word.len() > 1
            && let Some(key) = Key::from_name(word)
        {
            for pressed in [true, false] {
                events.push(Event::Key {
                    key,
                    physical_key: None,
                    pressed,
                    repeat: false,
                    modifiers: Modifiers::NONE,
                });
            }
        } else {
            events.extend(word.chars().map(|letter| Event::Text(letter.to_string())));
        }
    }
    events
}

/// Sends each event in a frame of its own.
fn types_in_grid(user: &mut User, script: &str) {
    for event in keystrokes(script) {
        user.sends(event);
    }
}

/// Types a script from the first cell, and checks the first three rows. It does so twice: key by
/// key, and with all the keys in one frame, as when the typist is faster than the window.
#[track_caller]
fn assert_typing_gives(script: &str, expected_rows: [&str; 3]) {
    for in_one_frame in [false, true] {
        let mut user = with_pasted_runs();
        user.clicks("Row 1, v");
        if in_one_frame {
            user.window.input_mut().events.extend(keystrokes(script));
            user.settles();
        } else {
            types_in_grid(&mut user, script);
        }

        let rows = [0, 1, 2].map(|row| row_text(&user, row));
        assert_eq!(
            rows, expected_rows,
            "{script}, in one frame: {in_one_frame}"
        );
    }
}

#[test]
fn the_keys_move_through_the_grid_as_in_a_spreadsheet() {
    // Enter goes back to the column where the Tabs began.
    assert_typing_gives(
        "11 Tab 12 Tab 13 Enter 21 Tab 22 Enter 31",
        ["11 12 13", "21 22 1.58", "31 0.3 3.63"],
    );
    assert_typing_gives(
        "Right 12 Tab 13 Enter 22 Tab Enter 32",
        ["300 12 13", "300 22 1.58", "300 32 3.63"],
    );

    // Tab goes on from the end of a row to the next row.
    assert_typing_gives(
        "11 Tab Tab 13 Tab 21 Enter 31",
        ["11 0.1 13", "21 0.2 1.58", "31 0.3 3.63"],
    );

    // The arrows leave a cell that was typed over.
    assert_typing_gives(
        "11 Right 12 Down 22 Left 21 Up 7",
        ["7 12 0.41", "21 22 1.58", "300 0.3 3.63"],
    );

    // After F2 they move through the text, and Escape takes back what was typed.
    assert_typing_gives(
        "F2 Left 5 Enter 9 Escape Down 8",
        ["3050 0.1 0.41", "300 0.2 1.58", "8 0.3 3.63"],
    );
}

#[test]
fn the_keyboard_can_leave_the_grid() {
    for script in ["Escape 5", "PageDown End Tab 5"] {
        let mut user = with_pasted_runs();
        let before = experiment(&user).table.clone();
        user.clicks("Row 1, v");
        types_in_grid(&mut user, script);
        assert_eq!(experiment(&user).table, before, "{script}");
    }
}

#[test]
fn a_cell_that_is_still_being_typed_is_saved_and_guarded() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lab.ron");
    let mut user = with_pasted_runs();
    user.presses(Modifiers::COMMAND, Key::S);
    user.gives_path(&path);

    user.clicks("Row 9, v");
    types_in_grid(&mut user, "77 Escape");
    assert!(!user.app().document.is_modified(), "the added row goes too");

    user.clicks("Row 1, Ra");
    types_in_grid(&mut user, "0.45");
    user.presses(Modifiers::COMMAND, Key::Z);
    types_in_grid(&mut user, "Down Up");
    assert_eq!(row_text(&user, 0), "300 0.1 0.41");

    types_in_grid(&mut user, "0.47");
    user.presses(Modifiers::COMMAND, Key::S);
    let saved = Project::open(&path).ok().unwrap();
    let saved_roughness = saved.experiments[0].table.columns[2].get(0);
    assert_eq!(saved_roughness.number(), Some(0.47));

    types_in_grid(&mut user, "5");
    user.presses(Modifiers::COMMAND, Key::N);
    user.sees(Lang::EN.t("dialog-unsaved"));
}

#[test]
fn switching_a_term_or_typing_a_formula_refits() {
    let mut user = with_pasted_runs();
    user.clicks("Form");
    user.clicks("Quadratic");
    user.clicks("Coefficients");
    user.does_not_see("lack of fit is significant");
    user.clicks("s²");
    user.sees("The lack of fit is significant");

    user.clicks("Restore all");
    user.clicks("Remove insignificant terms");
    let speed_term = Term(vec![0]);
    assert!(
        experiment(&user).responses[0]
            .switched_off
            .contains(&speed_term)
    );

    user.clicks("Form");
    user.clicks("Your own formula");
    user.types("Formula", "k * s^(2");
    user.sees("at character 7: this bracket is never closed");
    user.types("Formula", "k * s^2");
    user.sees("Start of k");
    user.sees("k\n39.8");
}

#[test]
fn a_design_becomes_a_run_sheet_that_is_exported() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = in_experiments(Lang::EN);
    user.clicks("Design the runs");
    user.sees("Runs: 20. α = 1.6818.");
    user.enters("Factor 2, from", "0.02");
    user.sees("The low star point of “s, mm/rev” is −0.04136");

    user.clicks("Box–Behnken");
    user.clicks("Make the run sheet");
    user.sees("No row has values for every factor and for “Ra” yet");

    let path = folder.path().join("sheet.csv");
    user.clicks("Export");
    user.gives_path(&path);
    let exported = std::fs::read_to_string(&path).unwrap();
    assert_eq!(exported.lines().count(), 16, "a header and 15 runs");
}

#[test]
fn the_heat_balance_gets_a_power_law_and_the_pi_model_a_refit() {
    let mut user = User::new();
    user.presses(Modifiers::COMMAND, Key::Num2);
    user.clicks("Heat balance, Stainless");
    user.clicks("Fit a power law to it");
    user.clicks("Fit");
    user.sees("These rows are computed, not measured");
    user.sees("Worst error: ");

    user.clicks("New");
    user.clicks("π model");
    user.clicks("Fit");
    user.clicks("Coefficients");
    user.sees("Residual\n74\n5.494");
}

#[test]
fn the_example_shows_in_every_view_and_both_languages() {
    for lang in Lang::ALL {
        let mut user = User::speaking(lang);
        user.clicks(lang.t("menu-file"));
        user.clicks(lang.t("menu-examples"));
        user.clicks(lang.of("example", "tialn-study"));
        user.sees(&format!("R²: {}", lang.fixed(0.9915, 4)));

        for (tab, expected_message) in [
            ("forms", "forms-why"),
            ("terms", "anova-pure_error"),
            ("plots", "diagnostic-normal"),
            ("surface", "surface-name"),
        ] {
            user.clicks(lang.of("experiments-tab", tab));
            user.sees(lang.t(expected_message));
        }
    }
}
