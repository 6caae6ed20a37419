//! Seeded damage to every kind of file. It is refused with a message, or else everything can be done with it.

use super::file;
use crate::plan::{Sequence, Topic};
use crate::project::{Fault, Project, Syntax, operations};
use crate::report::{Papers, Part};
use crate::testing::rounds;
use crate::text::Lang;

const SAMPLES: [&str; 7] = [
    super::EXAMPLE,
    include_str!("../../../projects/finish-ss316.ron"),
    include_str!("../../../projects/flange-iron.ron"),
    include_str!("../../../projects/shoulder-40x.ron"),
    include_str!("../../../tests/formats/lab-1.ron"),
    include_str!("../../../tests/formats/shop-1.ron"),
    include_str!("../../../tests/formats/thermocouple-1.ron"),
];

const NUMBERS: [&str; 14] = [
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

/// The stretches of `text` whose bytes all pass `test`.
fn stretches(text: &[u8], test: fn(&u8) -> bool) -> Vec<std::ops::Range<usize>> {
    let mut start = 0;
    let parts = text.split(|byte| !test(byte)).map(|part| {
        start += part.len() + 1;
        start - part.len() - 1..start - 1
    });
    parts.filter(|range| !range.is_empty()).collect()
}

/// Most kinds of damage keep the syntax, and so get past the parser to the checks.
fn damage(text: &mut Vec<u8>, random: &mut fastrand::Rng) {
    let mut pick = |test| random.choice(stretches(text, test)).unwrap_or_default();
    let number = pick(|byte| byte.is_ascii_digit() || *byte == b'.');
    let [word, other_word] =
        [(); 2].map(|()| pick(|byte| byte.is_ascii_alphabetic() || *byte == b'_'));
    let [line, other_line] = [(); 2].map(|()| pick(|byte| *byte != b'\n'));
    let (list, at) = (
        pick(|byte| !b"[]".contains(byte)),
        random.usize(..=text.len()),
    );
    let (range, patch) = match random.u8(..12) {
        0..5 => (number, NUMBERS[random.usize(..NUMBERS.len())].into()),
        5 => (word, text[other_word].to_vec()),
        6 | 7 => (line, Vec::new()),
        8 => (
            line.start..line.start,
            [&text[if random.bool() { line } else { other_line }], b"\n"].concat(),
        ),
        9 => (list, Vec::new()),
        10 => (
            at..text.len().min(at + random.usize(..12)),
            vec![random.u8(..)],
        ),
        _ => (at..text.len(), Vec::new()),
    };
    text.splice(range, patch);
}

fn damaged(sample: &str, seed: u64) -> Vec<u8> {
    let (mut random, mut text) = (fastrand::Rng::with_seed(seed), sample.as_bytes().to_vec());
    (0..random.u8(1..=2)).for_each(|_| damage(&mut text, &mut random));
    text
}

fn use_all_of(project: &Project) {
    for pass in project
        .operations
        .iter()
        .flat_map(|operation| Sequence::solve(operation).passes)
    {
        let (plan, is_sound) = (&pass.plan, |value: f64| value.is_finite() && value > 0.0);
        assert!(
            plan.regime()
                .is_none_or(|it| is_sound(it.v) && is_sound(it.s) && is_sound(it.time))
        );
        assert!(plan.setting.is_none_or(|it| {
            plan.limits
                .iter()
                .all(|limit| limit.use_at(it) < 1.0 + 1e-5)
        }));
        plan.limits
            .iter()
            .for_each(|limit| _ = plan.explain(&pass.operation, Topic::Limit(limit.id)));
    }
    assert!(
        Papers::of(project, Lang::RU)
            .report(&Part::ALL)
            .html()
            .contains("</html>")
    );
}

#[test]
fn a_damaged_project_is_refused_or_usable() {
    let mut opened = 0;
    // The last two give an exponent of 10¹⁹, and a calibration curve that overflows.
    let seeds = 0..rounds(700);
    for seed in seeds.clone().chain([7769, 14_797]) {
        let text = damaged(SAMPLES[seed as usize % SAMPLES.len()], seed);
        let attempt = std::panic::catch_unwind(|| match file::read_project(&text) {
            Ok(project) => {
                use_all_of(&project);
                assert!(
                    super::read(&file::write_project(&project).unwrap()) == Ok(project),
                    "it does not read back"
                );
                1
            }
            Err((fault, place)) => {
                assert!(!Lang::EN.text_fault(&fault, place).is_empty());
                0
            }
        });
        opened += attempt.unwrap_or_else(|_| panic!("seed {seed}"));
    }
    assert!(
        (seeds.end / 5..seeds.end * 4 / 5).contains(&opened),
        "{opened} is too one-sided to test both ways"
    );
}

#[test]
fn a_damaged_library_is_refused_or_usable() {
    for seed in 0..rounds(200) {
        let text = damaged(include_str!("../../../tests/formats/library-1.ron"), seed);
        let entries = file::read_library(&text, operations::around_each).unwrap_or_default();
        let written = file::write_library(&entries).unwrap();
        assert!(
            file::read_library(written.as_bytes(), operations::around_each).as_ref()
                == Ok(&entries),
            "seed {seed}"
        );
        let operations = operations::around_each(&entries)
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
    for (place, opening) in [
        ("name: ", "(en: "),
        ("limits: ", "["),
        ("depth: ", "Some("),
        ("rows: [[", "("),
    ] {
        let sample = SAMPLES
            .iter()
            .find(|sample| sample.contains(place.trim_end_matches('[')))
            .unwrap();
        let text = sample.replacen(
            place.trim_end_matches('['),
            &format!("{place}{}", opening.repeat(200_000)),
            1,
        );
        assert!(
            matches!(super::read(&text), Err((Fault::Syntax(_), Some(_)))),
            "{place}"
        );
    }
    let formula = super::EXAMPLE.replacen(
        "C_p * K_p",
        &format!("{}1{}", "(".repeat(400), ")".repeat(400)),
        1,
    );
    assert!(matches!(
        super::read(&formula),
        Err((Fault::Formula { .. }, Some(_)))
    ));
}

/// The text goes on with rubbish, which would be the fault if the reading came that far.
#[test]
fn a_list_is_refused_at_its_first_entry_too_many() {
    let columns = format!(
        "(version: 1, experiments: [(columns: [{} ???",
        "(name: \"x\"),".repeat(5000)
    );
    assert!(matches!(
        super::read(&columns),
        Err((Fault::TooMany { .. }, Some(_)))
    ));
    let short = "(version: 1, experiments: [(columns: [(name: \"x\"), ???";
    assert!(matches!(
        super::read(short),
        Err((Fault::Syntax(Syntax::Expected(_)), Some(_)))
    ));
}
