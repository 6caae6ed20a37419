//! The Models workspace, through the whole window.

use std::collections::BTreeSet;

use egui::{Key, Modifiers, vec2};

use super::User;
use crate::project::builtin;
use crate::project::gallery::{self, ExhibitView};
use crate::testing;
use crate::text::Lang;

fn in_models(lang: Lang) -> User {
    let mut user = User::speaking(lang);
    user.presses(Modifiers::COMMAND, Key::Num2);
    user
}

/// Checks that one control ends before another begins. Each is given by the key of its Russian name.
#[track_caller]
fn assert_left_of(user: &User, key: &str, neighbour_key: &str) {
    let name = Lang::RU.t(key);
    let neighbour = Lang::RU.t(neighbour_key);
    let right_edge = user.place_of(name).right();
    assert!(
        right_edge <= user.place_of(neighbour).left(),
        "{name} runs into {neighbour}"
    );
}

/// The different entries for curves in a chart's legend.
fn curves_in_legend(screen: &str, lang: Lang) -> BTreeSet<&str> {
    // The key to the sliders' tested ranges begins with the same mark.
    screen
        .lines()
        .filter(|line| line.starts_with('━') && !line.ends_with(lang.t("models-tested")))
        .collect()
}

#[test]
fn russian_fits_the_smallest_window() {
    let lang = Lang::RU;
    let mut user = User::speaking(lang);
    user.window.set_size(vec2(960.0, 560.0));
    user.settles();
    user.sees("Область\n");

    user.presses(Modifiers::COMMAND, Key::Num2);
    assert_left_of(&user, "models-tab-card", "models-power-law");
    assert_left_of(&user, "surface-reset", "models-power-law");
    assert_left_of(&user, "surface-name", "models-power-law");

    user.clicks(lang.t("menu-file"));
    user.clicks(lang.t("menu-examples"));
    user.clicks(lang.of("example", "tialn-study"));
    user.clicks(lang.t("experiments-tab-surface"));
    assert_left_of(&user, "experiments-tab-surface", "save-model");
    assert_left_of(&user, "surface-reset", "save-model");
    assert_left_of(&user, "surface-name", "save-model");
}

#[test]
fn outputs_follow_the_inputs_and_say_when_they_are_untested_or_impossible() {
    let mut user = in_models(Lang::EN);
    user.sees("Temperature Θ: 777.9 °C");
    let slider = user.place_of("Slider: cutting speed");
    user.drags(slider.center(), slider.right_center() - vec2(1.0, 0.0));
    user.sees("Cutting speed 380 m/min is outside the tested range, 140–340 m/min.");
    user.sees("Temperature Θ: ⚠ ");

    user.clicks("Reset the inputs");
    user.clicks("Response surface, as printed, SAE 8620");
    user.sees("Roughness Ra: not valid");
    user.sees("Roughness comes out as −10.58 µm, which cannot be.");
    user.sees("Equation II, for Ra, is unusable");
}

#[test]
fn the_list_is_searched_and_filtered() {
    let mut user = in_models(Lang::EN);
    user.types("Search", "40х фрез");
    user.sees("Finish milling (Ingemansson), Steel 40Kh");
    user.does_not_see("Finish turning");

    user.types("Search", "");
    user.clicks("Any quantity");
    user.clicks("Radial force");
    user.sees("Forces from thermo-EMF, Corrosion-resistant steels");
    user.does_not_see("Finish milling");
}

#[test]
fn any_input_is_solved_for_a_target() {
    let mut user = in_models(Lang::EN);
    user.clicks("Finish turning (Ingemansson), Steel 40Kh");
    user.enters("Target value", "1,6");
    user.clicks("s = 0.2065 mm/rev");
    user.sees("Roughness Ra: 1.600 µm");

    user.clicks("Response surface, refitted, SS 316");
    user.clicks("Find");
    user.clicks("Cutting speed v");
    user.clicks("that gives");
    user.clicks("Temperature Θ");
    user.enters("Target value", "760");
    user.sees("There are 2 solutions");
    user.enters("Target value", "500");
    user.sees("No solution");
}

#[test]
fn a_card_sets_the_formula_as_mathematics() {
    let mut user = in_models(Lang::EN);
    user.clicks("Rough turning (Ingemansson), Steel 40Kh");
    user.clicks("Formulas and source");
    user.sees("Ra = 130.7 · s 1.18 · v − 0.09 · λ 0.02 · HV − 0.36");
    user.sees("prints the exponent 1/18");
    user.does_not_see("lambda");
}

#[test]
fn models_are_added_to_a_comparison() {
    let mut user = in_models(Lang::EN);
    user.clicks("Compare");
    user.clicks("Models of roughness");
    user.types("Search", "π 316");
    user.presses(Modifiers::NONE, Key::Enter);
    user.sees("━ Dimensional π model");
    user.sees("● Measured");

    user.clicks("Against");
    user.clicks("Measured values");
    user.sees("Dimensional π model: off by");
}

#[test]
fn the_cutting_zone_is_live() {
    let mut user = in_models(Lang::EN);
    user.clicks("Ready figures");
    user.clicks("Fig. 1. Sources and fluxes");
    user.sees("q₂ = −9.424 MW/m² cools the tool");

    user.clicks("More inputs");
    user.enters("Flank wear hw", "0");
    user.does_not_see("q₂ =");
    user.sees("q₁ =");
}

#[test]
fn every_figure_opens_in_both_languages() {
    for lang in Lang::ALL {
        let mut user = in_models(lang);
        user.clicks(lang.t("models-figures"));
        for exhibit in gallery::gallery().iter().flat_map(|shelf| &shelf.exhibits) {
            let name = &exhibit.name.0;
            user.clicks(lang.pick(name));

            let screen = user.screen();
            let model_name = lang.model(&testing::model(&exhibit.model));
            assert!(screen.contains(&model_name), "{}", name.en);
            if let ExhibitView::Compare(_, rivals) = &exhibit.view {
                let curves = curves_in_legend(&screen, lang);
                assert_eq!(curves.len(), rivals.len() + 1, "{}", name.en);
            }
        }
    }
}

#[test]
fn every_family_of_models_shows_in_every_view() {
    let lang = Lang::RU;
    let models = &builtin::catalog().models;
    let mut user = in_models(lang);
    for family in models.chunk_by(|one, other| one.name == other.name) {
        user.clicks(&lang.model(&family[0]));
        for tab in ["surface", "curves", "compare", "card"] {
            user.clicks(lang.of("models-tab", tab));
        }
        user.sees(lang.pick(&family[0].source));
    }
}
