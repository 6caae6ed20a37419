//! Seeded damage to every kind of file. It is refused with a message, or else everything can be done with it.

use std::ops::Range;

use fastrand::Rng;

use strum::VariantArray;

use super::{EXAMPLE, assert_reads_back, file, read};
use crate::plan::{Pass, Sequence, Topic};
use crate::project::{Fault, Project, Syntax, operations};
use crate::report::{Part, ProjectDocuments};
use crate::testing::rounds;
use crate::text::Lang;

const SAMPLES: [&str; 8] = [
    EXAMPLE,
    include_str!("../../../projects/finish-ss316.ron"),
    include_str!("../../../projects/flange-iron.ron"),
    include_str!("../../../projects/shoulder-40x.ron"),
    include_str!("../../../projects/plate-aluminium.ron"),
    include_str!("../../../tests/formats/lab-1.ron"),
    include_str!("../../../tests/formats/shop-1.ron"),
    include_str!("../../../tests/formats/thermocouple-1.ron"),
];

const AWKWARD_NUMBERS: [&str; 14] = [
    "0",
    "-0.0",
    "1",
    "2",
    "-1",
    "7",
    "0.001",
    "999",
    "1e-308",
    "1e308",
    "-1e308",
    "NaN",
    "inf",
    "18446744073709551615",
];

/// Any one of the stretches of `text` whose bytes all pass `test`.
fn any_stretch(text: &[u8], random: &mut Rng, test: fn(&u8) -> bool) -> Range<usize> {
    let mut stretches = Vec::new();
    let mut start = 0;
    for part in text.split(|byte| !test(byte)) {
        if !part.is_empty() {
            stretches.push(start..start + part.len());
        }
        start += part.len() + 1;
    }
    random.choice(stretches).unwrap_or_default()
}

/// Most kinds of damage keep the syntax, and so get past the parser to the checks.
fn damage(text: &mut Vec<u8>, random: &mut Rng) {
    let in_a_word = |byte: &u8| byte.is_ascii_alphabetic() || *byte == b'_';
    let in_a_line = |byte: &u8| *byte != b'\n';
    let number = any_stretch(text, random, |byte| byte.is_ascii_digit() || *byte == b'.');
    let word = any_stretch(text, random, in_a_word);
    let other_word = any_stretch(text, random, in_a_word);
    let line = any_stretch(text, random, in_a_line);
    let other_line = any_stretch(text, random, in_a_line);
    let within_brackets = any_stretch(text, random, |byte| !b"[]".contains(byte));
    let anywhere = random.usize(..=text.len());

    match random.u8(..12) {
        0..5 => {
            let awkward = AWKWARD_NUMBERS[random.usize(..AWKWARD_NUMBERS.len())];
            text.splice(number, awkward.bytes());
        }
        5 => {
            let other_word = text[other_word].to_vec();
            text.splice(word, other_word);
        }
        6 | 7 => drop(text.drain(line)),
        8 => {
            let copied = if random.bool() {
                line.clone()
            } else {
                other_line
            };
            let copy = [&text[copied], b"\n"].concat();
            text.splice(line.start..line.start, copy);
        }
        9 => drop(text.drain(within_brackets)),
        10 => {
            let end = text.len().min(anywhere + random.usize(..12));
            text.splice(anywhere..end, [random.u8(..)]);
        }
        _ => text.truncate(anywhere),
    }
}

fn damaged(sample: &str, seed: u64) -> Vec<u8> {
    let mut random = Rng::with_seed(seed);
    let mut text = sample.as_bytes().to_vec();
    for _ in 0..random.u8(1..=2) {
        damage(&mut text, &mut random);
    }
    text
}

fn check_pass(Pass { operation, plan }: &Pass) {
    if let Some(regime) = plan.regime() {
        for value in [regime.v, regime.s, regime.time] {
            assert!(value.is_finite());
            assert!(value > 0.0);
        }
    }
    for limit in &plan.limits {
        assert!(
            plan.setting
                .is_none_or(|setting| limit.use_at(setting) < 1.0 + 1e-5)
        );
        assert!(
            !plan
                .explain(operation, Topic::Limit(limit.id))
                .steps
                .is_empty()
        );
    }
}

fn use_all_of(project: &Project) {
    for operation in &project.operations {
        for pass in Sequence::solve(operation).passes {
            check_pass(&pass);
        }
    }
    assert!(
        ProjectDocuments::new(project, Lang::RU)
            .report(Part::VARIANTS)
            .html()
            .contains("</html>")
    );
}

/// Whether the text opens. Either way, what follows must be sound.
fn opens(text: &[u8]) -> bool {
    match file::read_project(text) {
        Ok(project) => {
            use_all_of(&project);
            assert_reads_back(&project);
            true
        }
        Err((fault, place)) => {
            assert!(!Lang::EN.text_fault(&fault, place).is_empty());
            false
        }
    }
}

fn opens_with_seed(sample: &str, seed: u64) -> bool {
    let text = damaged(sample, seed);
    std::panic::catch_unwind(|| opens(&text)).unwrap_or_else(|_| panic!("seed {seed}"))
}

#[test]
fn a_damaged_project_is_refused_or_usable() {
    let tries = rounds(700);
    // These two seeds give an exponent of 10¹⁹, and a calibration curve that overflows.
    let rare_seeds = [7769, 14_797];

    let mut opened = 0;
    for seed in (0..tries).chain(rare_seeds) {
        if opens_with_seed(SAMPLES[seed as usize % SAMPLES.len()], seed) {
            opened += 1;
        }
    }
    assert!(
        (tries / 5..tries * 4 / 5).contains(&opened),
        "{opened} is too one-sided to test both ways"
    );
}

#[test]
fn a_damaged_library_is_refused_or_usable() {
    let read_library = |bytes: &[u8]| file::read_library(bytes, operations::samples_of);
    let in_format_1 = include_str!("../../../tests/formats/library-1.ron");
    let in_todays_format =
        file::write_library(&read_library(in_format_1.as_bytes()).unwrap()).unwrap();

    for (seed, sample) in (0..rounds(200)).zip([in_format_1, &in_todays_format].iter().cycle()) {
        let entries = read_library(&damaged(sample, seed)).unwrap_or_default();
        let written = file::write_library(&entries).unwrap();
        assert!(
            read_library(written.as_bytes()).as_ref() == Ok(&entries),
            "seed {seed}"
        );

        let operations = operations::samples_of(&entries)
            .into_iter()
            .map(Into::into)
            .collect();
        use_all_of(&Project {
            operations,
            models: entries.models,
            ..Project::default()
        });
    }
}

#[test]
fn deep_nesting_is_refused_wherever_it_stands() {
    let cases = [
        ("name: ", "", "(en: "),
        ("limits: ", "", "["),
        ("depth: ", "", "Some("),
        ("rows: ", "[[", "("),
    ];
    for (key, opening, nested) in cases {
        let sample = SAMPLES.iter().find(|sample| sample.contains(key)).unwrap();
        let text = sample.replacen(key, &format!("{key}{opening}{}", nested.repeat(200_000)), 1);
        assert!(
            matches!(read(&text), Err((Fault::Syntax(_), Some(_)))),
            "{key}"
        );
    }

    let deep_formula = format!("{}1{}", "(".repeat(400), ")".repeat(400));
    let text = EXAMPLE.replacen("C_p * K_p", &deep_formula, 1);
    assert!(matches!(read(&text), Err((Fault::Formula { .. }, Some(_)))));
}

/// The text goes on with rubbish, which would be the fault if the reading came that far.
#[test]
fn a_list_is_refused_at_its_first_entry_too_many() {
    for version in [1, 2] {
        let with_columns = |count| {
            let columns = "(name: \"x\"),".repeat(count);
            read(&format!(
                "(version: {version}, experiments: [(columns: [{columns} ???"
            ))
        };
        assert!(matches!(
            with_columns(5000),
            Err((Fault::TooMany { .. }, Some(_)))
        ));
        assert!(matches!(
            with_columns(1),
            Err((Fault::Syntax(Syntax::Expected(_)), Some(_)))
        ));
    }
}
