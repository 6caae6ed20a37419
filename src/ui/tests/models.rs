use egui::{Key, Modifiers, vec2};

use super::User;
use crate::project::{builtin, gallery};
use crate::text::Lang;

fn in_models(lang: Lang) -> User {
    let mut user = User::speaking(lang);
    user.presses(Modifiers::COMMAND, Key::Num2);
    user
}

#[test]
fn russian_fits_the_smallest_window() {
    let mut user = User::speaking(Lang::RU);
    user.window.set_size(vec2(960.0, 560.0));
    user.settles();
    let left_of = |user: &User, names: &[&str], neighbour: &str| {
        let edge = user.place_of(neighbour).left();
        names.iter().for_each(|name| {
            assert!(
                user.place_of(name).right() <= edge,
                "{name} runs into {neighbour}"
            )
        });
    };
    let name = |key| Lang::RU.t(key);
    user.sees("Область\n");
    user.presses(Modifiers::COMMAND, Key::Num2);
    left_of(
        &user,
        &["models-tab-card", "surface-reset", "surface-name"].map(name),
        name("models-power-law"),
    );

    user.clicks(name("menu-file"));
    user.clicks(name("menu-examples"));
    user.clicks(Lang::RU.of("example", "tialn-study"));
    user.clicks(name("experiments-tab-surface"));
    left_of(
        &user,
        &["experiments-tab-surface", "surface-reset", "surface-name"].map(name),
        name("save-model"),
    );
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
            user.clicks(lang.pick(&exhibit.name.0));
            let screen = user.screen();
            assert!(
                screen.contains(&lang.model(&crate::testing::model(&exhibit.model))),
                "{}",
                exhibit.name.0.en
            );
            if let gallery::ExhibitView::Compare(_, rivals) = &exhibit.view {
                let keys: std::collections::BTreeSet<&str> = screen
                    .lines()
                    .filter(|line| {
                        line.starts_with('━') && !line.ends_with(lang.t("models-tested"))
                    })
                    .collect();
                assert_eq!(keys.len(), rivals.len() + 1, "{}", exhibit.name.0.en);
            }
        }
    }
}

#[test]
fn every_family_of_models_shows_in_every_view() {
    let (lang, models) = (Lang::RU, &builtin::catalog().models);
    let mut user = in_models(lang);
    for family in models.chunk_by(|one, other| one.name == other.name) {
        user.clicks(&lang.model(&family[0]));
        for tab in ["surface", "curves", "compare", "card"] {
            user.clicks(lang.of("models-tab", tab));
        }
        user.sees(lang.pick(&family[0].source));
    }
}
