//! The manual's links lead somewhere, and its commands work.

use std::fs;
use std::path::{Path, PathBuf};

fn pages() -> Vec<(PathBuf, String)> {
    let paths = fs::read_dir("docs")
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .chain(["README.md".into()]);
    let pages = paths.filter(|path| path.extension().is_some_and(|ending| ending == "md"));
    pages
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
        .collect()
}

fn anchor(heading: &str) -> String {
    let kept = heading
        .trim_start_matches('#')
        .trim()
        .chars()
        .filter(|it| it.is_alphanumeric() || " -".contains(*it));
    kept.collect::<String>().to_lowercase().replace(' ', "-")
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    for (page, text) in pages() {
        let links = text
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split(')').next());
        for link in links.filter(|link| !link.starts_with("https://")) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() {
                page.clone()
            } else {
                page.with_file_name(file)
            };
            let has_heading = || {
                fs::read_to_string(&target)
                    .unwrap()
                    .lines()
                    .any(|line| line.starts_with('#') && anchor(line) == heading)
            };
            assert!(
                target.exists() && (heading.is_empty() || has_heading()),
                "{link} in {}",
                page.display()
            );
        }
    }
}

/// But for those that need an instrument, a pipe or a display.
#[test]
fn every_command_works_in_a_folder_with_the_examples() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &[&str]| {
        super::command(arguments)
            .current_dir(&folder)
            .output()
            .unwrap()
    };
    let put =
        |name: &str, text: String| fs::write(Path::new(folder.path()).join(name), text).unwrap();
    let level = |run: u32, step| f64::from(1 + run / step % 3);
    let row = |run| {
        format!(
            "{},{},{},{}\n",
            level(run, 1),
            level(run, 3),
            level(run, 9),
            level(run, 3).powi(2) + f64::from(run % 4) / 50.0
        )
    };
    for name in ["runs.csv", "runs.xlsx"] {
        put(
            name,
            "v,s,t,Ra\n".to_owned() + &(0..27).map(row).collect::<String>(),
        );
    }
    put(
        "points.csv",
        "T,E\n22,0\n221,3\n408,6\n585,9\n752,12\n".to_owned(),
    );
    assert!(run(&["examples", "-o", "projects"]).status.success());

    let (pages, mut tried) = (pages(), 0);
    let lines = pages
        .iter()
        .flat_map(|(_, text)| text.lines())
        .filter_map(|line| line.strip_prefix("cutbench "));
    for line in lines.filter(|line| {
        !["  #", "daq read", "daq simulate", "<"]
            .iter()
            .any(|part| line.contains(part))
    }) {
        let output = run(&line
            .split_whitespace()
            .map(|word| word.trim_matches('\''))
            .collect::<Vec<_>>());
        assert!(
            output.status.success(),
            "cutbench {line}: {}",
            String::from_utf8_lossy(&output.stderr)
        );
        tried += 1;
    }
    assert!(tried > 10);
}
