//! Lessons, and what is taken away from the window.

use egui::{Key, Modifiers};

use super::User;
use crate::project::lessons::lessons;
use crate::text::Lang;

#[test]
fn every_lesson_opens_answers_and_leads_to_its_case_in_both_languages() {
    for lang in Lang::ALL {
        let mut user = User::speaking(lang);
        for lesson in lessons() {
            user.clicks(lang.t("workspace-lessons"));
            user.sees(lang.pick(&lesson.text.0));
            user.does_not_see(lang.pick(&lesson.answer.0));
            user.does_not_see(lang.t("lesson-no-figure"));
            user.clicks(lang.t("lesson-reveal"));
            user.sees(lang.pick(&lesson.answer.0));
            user.clicks(lang.t("lesson-open"));
            user.does_not_see(lang.pick(&lesson.text.0));
            [lang.t("workspace-lessons"), lang.t("lesson-next")]
                .into_iter()
                .for_each(|name| user.clicks(name));
        }
        assert_eq!(user.app().document.project().operations.len(), 7);
    }
    for lesson in lessons() {
        let ends: [Vec<f64>; 2] = [0, 1].map(|end| {
            lesson
                .sliders
                .iter()
                .map(|it| [it.range.0, it.range.1][end])
                .collect()
        });
        assert!(
            (2..=3).contains(&lesson.sliders.len())
                && ends.iter().all(|values| lesson.case(values).is_some())
        );
    }
}

#[test]
fn a_slider_moves_the_figure_and_presentation_enlarges_it() {
    let mut user = User::new();
    user.clicks("Lessons");
    user.enters("Limits added", "5");
    user.sees("56.87 m/min; 0.5962 mm/rev");
    user.presses(Modifiers::NONE, Key::F11);
    assert!(user.window.ctx.zoom_factor() > 1.2);
    user.presses(Modifiers::NONE, Key::F11);
    assert_eq!(user.window.ctx.zoom_factor(), 1.0);
}

#[test]
fn figures_and_documents_are_saved_and_a_failure_is_explained() {
    let (folder, mut user) = (tempfile::tempdir().unwrap(), User::new());
    let read = |name: &str| std::fs::read(folder.path().join(name)).unwrap();
    for (item, name) in [
        ("Save as SVG", "surface.svg"),
        ("Save as PNG", "surface.png"),
    ] {
        ["Save or copy the figure", item]
            .into_iter()
            .for_each(|name| user.clicks(name));
        user.gives_path(&folder.path().join(name));
    }
    assert!(
        String::from_utf8(read("surface.svg"))
            .unwrap()
            .contains(">optimum</text>")
            && read("surface.png").starts_with(b"\x89PNG")
    );
    ["File", "Export", "Operation sheets"]
        .into_iter()
        .for_each(|name| user.clicks(name));
    user.gives_path(&folder.path().join("none/sheet.html"));
    user.sees("none/sheet.html: ");
    user.gives_path(&folder.path().join("sheet.html"));
    assert!(
        String::from_utf8(read("sheet.html"))
            .unwrap()
            .contains("Rough turning of the shaft")
    );
}

/// `types` fails if the window goes on repainting.
#[test]
fn a_value_that_is_rounded_lets_the_window_rest() {
    let mut user = User::new();
    user.clicks("Lessons");
    user.types("Limits added", "4.6");
    user.sees("56.87 m/min; 0.5962 mm/rev");
}

#[test]
fn a_lesson_asks_before_it_takes_over_the_wizard() {
    let mut user = User::new();
    user.clicks("Thermocouple");
    user.types("Tool", "T15K6");
    user.clicks("Lessons");
    (0..7).for_each(|_| user.clicks(Lang::EN.t("lesson-next")));
    user.clicks(Lang::EN.t("lesson-open"));
    user.clicks("Cancel");
    user.sees("T15K6");
}
