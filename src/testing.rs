//! What the tests of several modules share.

use emath::{Rect, Vec2, vec2};
use proptest::test_runner::{Config, RngSeed};

use crate::figure::{Canvas, Font, Mark, Palette};
use crate::plan::{Field, Kind, Operation};
use crate::project::builtin;
use crate::project::entry::Entry;
use crate::project::operations;
use crate::text::Lang;

/// The same cases on every run, so that a failure can be repeated.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(20),
        failure_persistence: None,
        ..Config::default()
    }
}

/// How many seeds a fuzzing test tries: `usual` times `CUTBENCH_FUZZ`, if that is set.
pub fn rounds(usual: u64) -> u64 {
    usual * std::env::var("CUTBENCH_FUZZ").map_or(1, |factor| factor.parse().unwrap())
}

/// For what another thread does. A file's lock also outlasts its owner while another test is starting a process.
#[track_caller]
pub fn eventually<T>(mut attempt: impl FnMut() -> Option<T>) -> T {
    for _ in 0..5000 {
        if let Some(outcome) = attempt() {
            return outcome;
        }
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    panic!("it never happened")
}

#[track_caller]
pub fn assert_close(value: f64, expected: f64, relative: f64) {
    assert!(
        (value - expected).abs() <= relative * expected.abs(),
        "{value} is not {expected} within {relative}"
    );
}

/// The first operation of an example.
pub fn example(id: &str) -> Operation {
    let example = builtin::EXAMPLES
        .iter()
        .find(|example| example.id == id)
        .unwrap();
    Operation::clone(&example.project().operations[0])
}

pub fn model(id: &str) -> std::sync::Arc<crate::model::Model> {
    builtin::catalog()
        .models
        .iter()
        .find(|model| model.id == id)
        .unwrap()
        .clone()
}

fn measure(text: &str, font: Font) -> Vec2 {
    vec2(0.55 * text.chars().count() as f32, 1.15) * font.size
}

/// With a typewriter's metrics, so that layout needs no fonts.
pub fn canvas() -> Canvas<'static> {
    Canvas {
        palette: Palette::of(false),
        lang: Lang::EN,
        measure: &measure,
    }
}

pub fn rooms_of_text(marks: &[Mark]) -> Vec<(String, Rect)> {
    let texts = marks.iter().filter_map(|mark| {
        if let Mark::Text(text) = mark {
            Some(text)
        } else {
            None
        }
    });
    let room = |text: &crate::figure::Text| {
        let level = Rect::from_center_size(emath::Pos2::ZERO, measure(&text.text, text.font));
        level
            .rotate_bb(emath::Rot2::from_angle(text.angle))
            .translate(text.centre.to_vec2())
            .shrink(0.1)
    };
    texts.map(|text| (text.text.clone(), room(text))).collect()
}

#[track_caller]
pub fn assert_apart_and_within(rooms: &[(String, Rect)], frame: Rect) {
    for (index, (text, room)) in rooms.iter().enumerate() {
        assert!(frame.contains_rect(*room), "{text} is clipped");
        for (other, other_room) in &rooms[..index] {
            assert!(!room.intersects(*other_room), "{text} overlaps {other}");
        }
    }
}

/// An operation from the ids of a material, a tool and a machine of the catalog.
pub fn job([material, tool, machine]: [&str; 3], kind: Kind, fields: &[(Field, f64)]) -> Operation {
    fn find<E: Entry>(id: &str) -> E {
        E::list(builtin::catalog())
            .iter()
            .find(|entry| entry.about().id == id)
            .unwrap_or_else(|| panic!("no {id}"))
            .clone()
    }
    let mut operation = Operation {
        kind,
        material: find(material),
        tool: find(tool),
        machine: find(machine),
        ..operations::new(Default::default())
    };
    fields
        .iter()
        .for_each(|(field, value)| field.set(&mut operation, Some(*value)));
    operation.validate().unwrap();
    operation
}
