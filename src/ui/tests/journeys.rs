//! The work of each of the three users, from a fresh configuration to what they take away.

use std::path::Path;

use egui::{Key, Modifiers};

use super::User;
use crate::plan::{LimitId, Sequence};
use crate::project::Project;
use crate::testing::assert_close;
use crate::units::Quantity;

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

    /// In Russian.
    pub fn compares_two_alloys(&mut self) {
        self.clicks_each([
            "Закрепить",
            "Файл",
            "Примеры",
            crate::text::Lang::RU.t("example-shaft-ei867"),
        ]);
    }

    /// On the simulated instrument, whose cable is pulled halfway.
    pub fn calibrates(&mut self) {
        self.clicks("Thermocouple");
        self.types("Tool", "VK8");
        self.types("Work material", "Kh18N9T");
        self.connects_to_the_simulator();
        self.enters("Speed-up", "200");
        self.clicks_each(["4. Record", "Start recording"]);
        let points = |user: &Self| {
            user.app()
                .thermocouple
                .instrument
                .snapshot()
                .run
                .points
                .len()
        };
        self.waits_until(|user| points(user) >= 4);
        self.clicks_each(["Fault", "Cable pulled", "Plan"]);
        self.waits_for("The calibration is waiting. The connection to the simulator is lost");
        let before = points(self);
        self.clicks("Thermocouple");
        self.enters("Speed-up", "1000");
        self.clicks_each(["Fault", "None"]);
        self.waits_for("The furnace's programme has ended");
        // Of the programme's twelve holds, the break may cost the one that it falls in.
        assert!(
            before < 11 && points(self) >= 11,
            "{before} points before the break, and {} after",
            points(self)
        );
    }
}

fn written(path: &Path) -> String {
    String::from_utf8_lossy(&std::fs::read(path).unwrap()).replace('\u{a0}', " ")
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
    for pass in Sequence::solve(user.operation(0)).passes {
        let (setting, machine) = (pass.plan.setting.unwrap(), &pass.operation.machine);
        assert!(machine.n_steps.contains(&setting.n) && machine.s_steps.contains(&setting.s));
        assert!(
            pass.plan
                .limits
                .iter()
                .all(|limit| !limit.is_broken_by(setting))
        );
    }

    // With no viewer to hand it to, it asks where to save it.
    user.presses(Modifiers::COMMAND, Key::P);
    user.gives_path(&home.path().join("sheet"));
    assert!(
        written(&home.path().join("sheet.pdf")).contains("/Count 1"),
        "the operator gets one page"
    );
    user.clicks_each(["File", "Export", "Operation sheets"]);
    user.gives_path(&home.path().join("sheet.html"));
    let sheet = written(&home.path().join("sheet.html"));
    let cells: Vec<&str> = sheet
        .split(['<', '>'])
        .step_by(2)
        .filter(|text| !text.trim().is_empty())
        .collect();
    assert!(
        cells
            .windows(4)
            .any(|row| row == ["4. Finish, 0.5 mm", "50", "1600", "0.2"])
            && sheet.contains("To Ø")
    );
}

#[test]
fn an_instructor_shows_why_one_polygon_is_smaller_and_saves_the_figure() {
    let home = tempfile::tempdir().unwrap();
    let mut user = User::at_home(home.path());
    user.clicks_each(["View", "Русский"]);
    user.compares_two_alloys();
    user.sees("Скорость резания: 27,32 м/мин");
    user.sees("Прежний режим нарушил бы");
    for reason in ["Температура: 1", "Прочность пластины: 235", "Стойкость: 0,"]
    {
        user.sees(reason);
    }
    let last_reason = user.place_of_text("Прочность пластины: 235");
    assert!(
        last_reason.bottom() < 720.0 && last_reason.right() <= 1280.0,
        "it must show with no scrolling"
    );

    user.clicks_first(user.app().settings.lang().t("export-figure"));
    user.clicks(user.app().settings.lang().t("export-svg"));
    user.enters(
        user.app().settings.lang().t("picker-path"),
        home.path().join("слайд").to_str().unwrap(),
    );
    let figure = written(&home.path().join("слайд.svg"));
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
    user.clicks_each([
        "6. Save",
        "Add to the project",
        "Experiments",
        "Design the runs",
    ]);
    for (end, value) in [
        ("1, from", "45"),
        ("1, to", "75"),
        ("2, from", "0.2"),
        ("2, to", "0.4"),
    ] {
        user.enters(&format!("Factor {end}"), value);
    }
    user.enters("Runs at the centre", "2");
    user.clicks_each(["Make the run sheet", "Thermocouple", "Measure"]);
    for run in 1..=16 {
        user.clicks("Start the capture");
        user.waits_for("Steady from");
        user.clicks("Write it into the run");
        user.clicks(if run < 16 {
            "Write it into the run"
        } else {
            "Measure"
        });
        user.sees(&format!("Measured: {run} of 16"));
    }
    user.clicks("Fit a model");
    user.sees("The model predicts well");
    user.clicks_each(["Save as a model", "Save", "Plan with this model"]);
    user.enters("Allowed temperature", "660");
    user.sees("fitted to simulated readings");

    let plan = Sequence::solve(user.operation(1)).passes.remove(0).plan;
    let (at, depth) = (plan.setting.unwrap(), user.operation(1).depth);
    assert!(plan.binding().any(|limit| limit.id == LimitId::Temperature) && depth == 0.8);
    assert_close(plan.value(Quantity::Temperature, at).unwrap(), 660.0, 1e-4);
    // What the simulated lathe would really give there.
    assert_close(
        650.0 * (at.v / 60.0).powf(0.3) * (at.s / 0.3).powf(0.15),
        660.0,
        0.01,
    );

    // No run had the highest speed and the highest feed at once, and no plan may.
    let model = &user.app().document.project().models[0];
    let [v, s] = [0, 1].map(|input| model.inputs[input].tested.unwrap().high);
    assert!(
        !model.is_tested_at(&[v, s, 0.8])
            && model.points[0]
                .rows
                .iter()
                .all(|run| model.is_tested_at(run))
    );

    user.presses(Modifiers::COMMAND, Key::S);
    user.gives_path(&home.path().join("lab.ron"));
    assert!(Project::open(&home.path().join("lab.ron")).unwrap() == *user.app().document.project());
}
