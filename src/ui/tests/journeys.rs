//! The work of each of the three users, from a fresh configuration to what they take away.

use std::path::Path;

use egui::{Key, Modifiers};

use super::User;
use crate::model::Model;
use crate::plan::{LimitId, Operation, Sequence};
use crate::project::Project;
use crate::testing::assert_close;
use crate::text::Lang;
use crate::units::Quantity;

/// The number of runs in the lab's design.
const RUNS: usize = 16;

impl User {
    pub fn plans_a_shaft_of_40x(&mut self) {
        self.presses(Modifiers::COMMAND, Key::N);
        self.enters("Name", "Shaft, Ø60 to Ø50");
        self.chooses("Material:", "40Х");
        self.chooses("Tool:", "т15к6 45");
        self.chooses("Machine:", "16К20");
        self.enters("Allowance", "5");
        self.enters("Allowed Ra", "1,6");
    }

    /// Pins the first example and opens another. The window must be in Russian.
    pub fn compares_two_alloys(&mut self) {
        self.clicks("Закрепить");
        self.clicks_each(["Файл", "Примеры", Lang::RU.t("example-shaft-ei867")]);
    }

    /// Records a calibration on the simulated instrument, whose cable is pulled halfway.
    pub fn calibrates(&mut self) {
        self.clicks("Thermocouple");
        self.types("Tool", "VK8");
        self.types("Work material", "Kh18N9T");
        self.connects_to_the_simulator();
        self.enters("Speed-up", "200");
        self.clicks_each(["4. Record", "Start recording"]);
        self.waits_until(|user| recorded_points(user) >= 4);

        self.clicks_each(["Fault", "Cable pulled", "Plan"]);
        self.waits_for("The calibration is waiting. The connection to the simulator is lost");
        let before_break = recorded_points(self);
        assert!(before_break < 11, "{before_break} points before the break");

        self.clicks("Thermocouple");
        self.enters("Speed-up", "1000");
        self.clicks_each(["Fault", "None"]);
        self.waits_for("The furnace's programme has ended");
        // Of the programme's twelve holds, the break may cost the one that it falls in.
        let at_end = recorded_points(self);
        assert!(at_end >= 11, "{at_end} points at the end");
    }
}

fn recorded_points(user: &User) -> usize {
    let instrument = &user.app().thermocouple.instrument;
    instrument.snapshot().run.points.len()
}

/// Reads any file as text, with its no-break spaces made plain.
fn read_as_text(path: &Path) -> String {
    let bytes = std::fs::read(path).unwrap();
    String::from_utf8_lossy(&bytes).replace('\u{a0}', " ")
}

/// Returns the pieces of text between the tags of an HTML page.
fn texts_of(html: &str) -> Vec<&str> {
    let outside_tags = html.split(['<', '>']).step_by(2);
    outside_tags
        .filter(|text| !text.trim().is_empty())
        .collect()
}

fn assert_every_pass_is_settable_and_feasible(operation: &Operation) {
    for pass in Sequence::solve(operation).passes {
        let setting = pass.plan.setting.unwrap();
        let machine = &pass.operation.machine;
        assert!(machine.n_steps.contains(&setting.n));
        assert!(machine.s_steps.contains(&setting.s));
        for limit in &pass.plan.limits {
            assert!(!limit.is_broken_by(setting), "{:?}", limit.id);
        }
    }
}

#[test]
fn a_technologist_plans_a_shaft_on_a_stepped_lathe_and_prints_the_sheet() {
    let home = tempfile::tempdir().unwrap();
    let mut user = User::at_home(home.path());
    user.plans_a_shaft_of_40x();
    user.sees("in steps");
    user.sees("“Deepest pass” sets");

    user.clicks("4. Finish, 0.5 mm");
    // Ra = 1000·s²/(31.2·r) allows 0.245 mm/rev with a nose of 1.2 mm, and the 16К20's next step is 0.25.
    user.sees("Feed: 0.2000 mm/rev");
    user.sees("Roughness, estimated: 1.068 µm");
    assert_every_pass_is_settable_and_feasible(user.operation(0));

    // With no viewer to hand the sheet to, the program asks where to save it.
    user.presses(Modifiers::COMMAND, Key::P);
    user.gives_path(&home.path().join("sheet"));
    let pdf = read_as_text(&home.path().join("sheet.pdf"));
    assert!(pdf.contains("/Count 1"), "the operator gets one page");

    let html_path = home.path().join("sheet.html");
    user.clicks_each(["File", "Export", "Operation sheets"]);
    user.gives_path(&html_path);
    let html = read_as_text(&html_path);
    let finishing_row = ["4. Finish, 0.5 mm", "50", "1600", "0.2"];
    assert!(texts_of(&html).windows(4).any(|row| row == finishing_row));
    assert!(html.contains("To Ø"));
}

#[test]
fn an_instructor_shows_why_one_polygon_is_smaller_and_saves_the_figure() {
    let home = tempfile::tempdir().unwrap();
    let mut user = User::at_home(home.path());
    user.clicks_each(["View", "Русский"]);
    user.compares_two_alloys();
    user.sees("Скорость резания: 27,32 м/мин");
    user.sees("Прежний режим нарушил бы");
    user.sees("Температура: 1");
    user.sees("Прочность пластины: 235");
    user.sees("Стойкость: 0,");

    let last_reason = user.place_of_text("Прочность пластины: 235");
    assert!(last_reason.bottom() < 720.0, "it shows with no scrolling");
    assert!(last_reason.right() <= 1280.0, "it shows with no scrolling");

    let lang = user.app().settings.lang();
    let path_without_ending = home.path().join("слайд");
    user.clicks_first(lang.t("export-figure"));
    user.clicks(lang.t("export-svg"));
    user.enters(lang.t("picker-path"), path_without_ending.to_str().unwrap());

    let figure = read_as_text(&home.path().join("слайд.svg"));
    for label in [
        "■ Сплав ЭИ867",
        "■ Сталь Х18Н9Т",
        "прежний оптимум",
        "Прочность пластины",
    ] {
        assert!(figure.contains(label), "{label}");
    }
}

#[test]
fn lab_staff_calibrate_measure_a_design_fit_it_and_plan_against_the_fit() {
    let home = tempfile::tempdir().unwrap();
    let mut user = User::at_home(home.path());
    user.calibrates();
    user.clicks_each(["6. Save", "Add to the project"]);
    design_the_runs(&mut user);
    measure_the_runs(&mut user);

    user.clicks("Fit a model");
    user.sees("The model predicts well");
    user.clicks_each(["Save as a model", "Save", "Plan with this model"]);
    user.enters("Allowed temperature", "660");
    user.sees("fitted to simulated readings");
    assert_eq!(user.operation(1).depth(), 0.8);
    assert_temperature_binds_at(660.0, user.operation(1));
    assert_tested_range_is_that_of_the_runs(&user.app().document.project().models[0]);

    let path = home.path().join("lab.ron");
    user.presses(Modifiers::COMMAND, Key::S);
    user.gives_path(&path);
    let saved = Project::open(&path).unwrap();
    assert!(saved == *user.app().document.project());
}

/// Makes a run sheet over cutting speed and feed.
fn design_the_runs(user: &mut User) {
    user.clicks_each(["Experiments", "Design the runs"]);
    user.enters("Factor 1, from", "45");
    user.enters("Factor 1, to", "75");
    user.enters("Factor 2, from", "0.2");
    user.enters("Factor 2, to", "0.4");
    user.enters("Runs at the centre", "2");
    user.clicks("Make the run sheet");
}

fn measure_the_runs(user: &mut User) {
    user.clicks_each(["Thermocouple", "Measure"]);
    for run in 1..=RUNS {
        user.clicks("Start the capture");
        user.waits_for("Steady from");
        user.clicks("Write it into the run");
        if run < RUNS {
            user.clicks("Write it into the run");
        } else {
            user.clicks("Measure");
        }
        user.sees(&format!("Measured: {run} of {RUNS}"));
    }
}

/// Checks the planned temperature, in °C, by the fitted model and by the simulated lathe's true law.
fn assert_temperature_binds_at(allowed: f64, operation: &Operation) {
    let sequence = Sequence::solve(operation);
    let plan = &sequence.passes[0].plan;
    let setting = plan.setting.unwrap();
    assert!(plan.binding().any(|limit| limit.id == LimitId::Temperature));

    let predicted = plan.value(Quantity::Temperature, setting).unwrap();
    assert_close(predicted, allowed, 1e-4);
    let simulated = 650.0 * (setting.v / 60.0).powf(0.3) * (setting.s / 0.3).powf(0.15);
    assert_close(simulated, allowed, 0.01);
}

/// No run had the highest speed and the highest feed at once, and so no plan may.
fn assert_tested_range_is_that_of_the_runs(model: &Model) {
    let highest_speed = model.inputs[0].tested.unwrap().high;
    let highest_feed = model.inputs[1].tested.unwrap().high;
    assert!(!model.is_tested_at(&[highest_speed, highest_feed, 0.8]));
    for run in &model.points[0].rows {
        assert!(model.is_tested_at(run), "{run:?}");
    }
}
