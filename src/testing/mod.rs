//! What the tests of several modules share.

mod figures;
mod plans;

use std::time::Duration;

pub use figures::{assert_apart_and_within, canvas, rooms_of_text};
pub use plans::{
    STEEL, entry, example, example_with, generic_job, job, model, optimum_of, simplex, value_at,
    warns, with_fields,
};
use proptest::test_runner::{Config, RngSeed};

/// Gives the same cases on every run, so that a failure can be repeated.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(20),
        failure_persistence: None,
        ..Config::default()
    }
}

/// How many seeds a fuzzing test tries: `usual`, times `CUTBENCH_FUZZ` if that is set.
pub fn rounds(usual: u64) -> u64 {
    match std::env::var("CUTBENCH_FUZZ") {
        Ok(factor) => usual * factor.parse::<u64>().unwrap(),
        Err(_) => usual,
    }
}

/// Waits for what another thread does.
/// A file's lock needs it too, since that outlasts its owner while another test is starting a process.
#[track_caller]
pub fn eventually<T>(mut attempt: impl FnMut() -> Option<T>) -> T {
    for _ in 0..5000 {
        if let Some(outcome) = attempt() {
            return outcome;
        }
        std::thread::sleep(Duration::from_millis(20));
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
