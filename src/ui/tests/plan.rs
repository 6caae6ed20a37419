//! The Plan workspace on the example that the window opens with.

use std::time::Duration;

use egui::{Key, Modifiers, vec2};

use super::User;
use crate::plan::{Field, LimitId, Plan};
use crate::text::Lang;

#[test]
fn it_opens_on_a_solved_example_and_then_rests() {
    let mut user = User::new();
    user.sees("Cutting speed: 56.87 m/min");
    user.sees("Limited by temperature and insert strength.");
    user.sees("Tool life: 83 % used");

    user.window.step();
    let viewports = user.window.output().viewport_output.values();
    let next_repaint = viewports.map(|viewport| viewport.repaint_delay).min();
    assert_eq!(
        next_repaint,
        Some(Duration::MAX),
        "an idle window asks for no repaint"
    );
}

#[test]
fn the_regime_follows_an_input_and_undo_takes_it_back() {
    let mut user = User::new();
    user.types("Depth of cut", "1,5");
    user.sees("Feed: 0.7041 mm/rev");
    user.sees("unsaved changes");

    user.presses(Modifiers::COMMAND, Key::Z);
    user.sees("Feed: 0.5962 mm/rev");
    user.does_not_see("unsaved changes");

    user.presses(Modifiers::COMMAND | Modifiers::SHIFT, Key::Z);
    user.sees("Feed: 0.7041 mm/rev");

    user.presses(Modifiers::NONE, Key::ArrowUp);
    assert_eq!(user.operation(0).depth(), 1.6);
}

#[test]
fn a_drag_of_a_slider_is_one_step() {
    let mut user = User::new();
    let slider = user.place_of("Slider: depth of cut");
    user.drags(slider.center(), slider.left_center() + vec2(40.0, 0.0));
    assert!(user.operation(0).depth() < 0.5);

    user.clicks("Edit");
    user.clicks("Undo: depth of cut");
    assert_eq!(user.operation(0).depth(), 3.0);
}

#[test]
fn a_bad_entry_stays_in_its_field_and_is_not_used() {
    let cases = [
        ("0", "Depth of cut: must be greater than zero"),
        ("-2", "Depth of cut: must be greater than zero"),
        ("2x", "Depth of cut: must be a number"),
        (
            "60",
            "Depth of cut: must be at most 50 mm, given the diameter",
        ),
    ];
    let mut user = User::new();
    for (typed, message) in cases {
        user.enters("Depth of cut", typed);
        user.sees(message);
        user.sees(&format!("Depth of cut\n{typed}\n"));
        assert_eq!(user.operation(0).depth(), 3.0, "{typed}");
    }

    user.enters("Diameter", "200");
    assert_eq!(user.operation(0).depth(), 60.0, "it is taken once it suits");
}

#[test]
fn entries_are_searched_chosen_edited_and_restored() {
    let mut user = User::new();
    user.clicks("Material: ");
    user.types("Search", "эи8");
    user.presses(Modifiers::NONE, Key::Enter);
    user.sees("Cutting speed: 27.32 m/min");

    user.clicks("Properties of the machine");
    user.enters("Motor power", "1");
    user.sees("Limited by power and insert strength.");
    user.clicks("* Restore");
    user.sees("Cutting speed: 27.32 m/min");

    user.clicks("Machine: ");
    user.clicks("16K20 lathe");
    user.sees("Spindle speed: 80.00 rpm");
    user.clicks("Assumed or not checked");
    user.sees("Assumed, not from a source: drive efficiency.");
}

#[test]
fn operations_are_independent() {
    let mut user = User::new();
    user.clicks("Duplicate the operation");
    user.enters("Name", "Finish");
    user.enters("Allowed Ra", "1.6");
    user.sees("roughness");

    user.clicks("Move the operation up");
    assert_eq!(Field::MaxRa.get(user.operation(0)), Some(1.6));
    assert_eq!(Field::MaxRa.get(user.operation(1)), None);
    user.clicks("2. Rough turning");
    user.sees("Cutting speed: 56.87 m/min");

    user.clicks("Delete the operation");
    user.clicks("Delete the operation");
    user.sees("This project has no operations");

    user.clicks("Add an operation");
    user.sees("Feed for the nose");
}

#[test]
fn a_conflict_names_its_limits_and_the_way_out() {
    let mut user = User::new();
    user.enters("Allowed temperature", "20");
    user.sees("These limits cannot hold together: temperature, lowest rpm and lowest feed.");
    user.sees("Temperature: from 20 °C to 38.4 °C.");

    user.enters("Allowed temperature", "38.4");
    user.sees("Best regime");
}

#[test]
fn the_trial_point_is_dragged_and_says_what_it_breaks() {
    let mut user = User::new();
    let plot = user.place_of("Feasible region");
    let inside = plot.lerp_inside(vec2(0.3, 0.6));
    user.drags(inside, inside);
    user.sees("It breaks no limit.");

    // The fields that came with the point took some of the plot's height.
    let plot = user.place_of("Feasible region");
    user.drags(
        plot.lerp_inside(vec2(0.3, 0.6)),
        plot.lerp_inside(vec2(0.2, 0.25)),
    );
    user.sees("It breaks: insert strength");

    user.enters("Trial spindle speed", "200");
    user.enters("Trial feed", "0.59");
    user.sees("It breaks: temperature 107 %.");
}

#[test]
fn lines_and_the_surface_answer_the_pointer() {
    let mut user = User::new();
    let plot = user.place_of("Feasible region");
    let mut has_met_line = false;
    for percent in 30..60 {
        user.points_at(plot.lerp_inside(vec2(0.2, percent as f32 / 100.0)));
        let screen = user.screen();
        if screen.contains("Insert strength\nPz at most 6551 N\n100 % used") {
            has_met_line = true;
            break;
        }
    }
    assert!(has_met_line, "the pointer crossed the insert's line");

    user.clicks("Map");
    user.points_at(user.place_of("Response surface").center());
    user.sees("Temperature Θ = ");
}

#[test]
fn every_number_explains_itself_in_both_languages() {
    for lang in Lang::ALL {
        let mut user = User::speaking(lang);
        let plan = Plan::solve(user.operation(0));
        let regime = plan.regime().unwrap();

        let headline = Plan::headline(user.operation(0));
        for quantity in headline.into_iter().chain(Plan::READINGS) {
            let value = plan.value(quantity, regime).unwrap();
            let amount = lang.amount(value, quantity.unit()).replace('\u{a0}', " ");
            let symbol = quantity.symbol().replace('_', "");
            user.clicks(&format!("{}: {amount}", lang.quantity(quantity)));
            user.sees(&format!("{symbol} = {amount}"));
        }

        for limit in LimitId::built_in() {
            if plan.limit(limit).is_some() {
                user.clicks(&format!("{}: ", lang.limit(limit)));
                user.sees(lang.of("about", limit.key()));
            }
        }
    }
}

#[test]
fn the_language_and_the_theme_switch_at_once() {
    let mut user = User::new();
    user.clicks("View");
    user.clicks("Русский");
    user.sees("Скорость резания: 56,87 м/мин");

    user.clicks("Вид");
    user.clicks("Светлая");
    user.presses(Modifiers::COMMAND, Key::Plus);
    assert!(!user.window.ctx.global_style().visuals.dark_mode);
    assert_eq!(user.window.ctx.zoom_factor(), 1.1);

    user.presses(Modifiers::NONE, Key::F1);
    user.sees("Двойной щелчок");
}

#[test]
fn the_explanation_says_why_the_inserts_force_is_not_the_cutting_force() {
    for result in ["Cutting speed: ", "Insert strength: "] {
        let mut user = User::new();
        user.clicks(result);
        user.sees(
            "without its speed term, 6551 N. With that term, the cutting force here is 3573 N.",
        );
    }
}
