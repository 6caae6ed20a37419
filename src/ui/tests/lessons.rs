//! Tests of the lessons, and of saving figures and documents from the window.

use std::fs;

use egui::{Key, Modifiers};

use super::User;
use crate::project::lessons::lessons;
use crate::text::Lang;

#[test]
fn every_lesson_opens_answers_and_leads_to_its_case_in_both_languages() {
    for lang in Lang::ALL {
        let mut user = User::speaking(lang);
        for lesson in lessons() {
            let text = lang.pick(&lesson.text.0);
            let answer = lang.pick(&lesson.answer.0);

            user.clicks(lang.t("workspace-lessons"));
            user.sees(text);
            user.does_not_see(answer);
            user.does_not_see(lang.t("lesson-no-figure"));

            user.clicks(lang.t("lesson-reveal"));
            user.sees(answer);

            user.clicks(lang.t("lesson-open"));
            user.does_not_see(text);

            user.clicks(lang.t("workspace-lessons"));
            user.clicks(lang.t("lesson-next"));
        }
        assert_eq!(user.app().document.project().operations.len(), 7);
    }
}

#[test]
fn every_lesson_has_two_or_three_sliders_and_a_case_at_their_ends() {
    for lesson in lessons() {
        let title = Lang::EN.pick(&lesson.title.0);
        let sliders = &lesson.sliders;
        assert!((2..=3).contains(&sliders.len()), "{title}");

        let lowest: Vec<f64> = sliders.iter().map(|slider| slider.span().low).collect();
        let highest: Vec<f64> = sliders.iter().map(|slider| slider.span().high).collect();
        assert!(lesson.case(&lowest).is_some(), "{title}");
        assert!(lesson.case(&highest).is_some(), "{title}");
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
    let folder = tempfile::tempdir().unwrap();
    let mut user = User::new();

    let svg = folder.path().join("surface.svg");
    user.clicks_each(["Save or copy the figure", "Save as SVG"]);
    user.gives_path(&svg);
    assert!(fs::read_to_string(svg).unwrap().contains(">optimum</text>"));

    let png = folder.path().join("surface.png");
    user.clicks_each(["Save or copy the figure", "Save as PNG"]);
    user.gives_path(&png);
    assert!(fs::read(png).unwrap().starts_with(b"\x89PNG"));

    user.clicks_each(["File", "Export", "Operation sheets"]);
    user.gives_path(&folder.path().join("none/sheet.html"));
    user.sees("none/sheet.html: ");

    let sheet = folder.path().join("sheet.html");
    user.gives_path(&sheet);
    let html = fs::read_to_string(sheet).unwrap();
    assert!(html.contains("Rough turning of the shaft"));
}

#[test]
fn a_value_that_is_rounded_lets_the_window_rest() {
    let mut user = User::new();
    user.clicks("Lessons");
    // Typing fails if the window goes on repainting.
    user.types("Limits added", "4.6");
    user.sees("56.87 m/min; 0.5962 mm/rev");
}

#[test]
fn a_lesson_asks_before_it_takes_over_the_wizard() {
    let mut user = User::new();
    user.clicks("Thermocouple");
    user.types("Tool", "T15K6");

    // The eighth lesson is on the thermocouple.
    user.clicks("Lessons");
    for _ in 0..7 {
        user.clicks(Lang::EN.t("lesson-next"));
    }
    user.clicks(Lang::EN.t("lesson-open"));

    user.clicks("Cancel");
    user.sees("T15K6");
}
