//! The manual's links lead somewhere, and its commands work.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Output;

/// A command line with any of these in it needs an instrument, a pipe or a display, so it is not run.
const NOT_RUNNABLE: [&str; 4] = ["  #", "daq read", "daq simulate", "<"];

struct Page {
    path: PathBuf,
    text: String,
}

/// Reads the pages under `docs/`, and then the README.
fn pages() -> Vec<Page> {
    let entries = fs::read_dir("docs").unwrap();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.push("README.md".into());

    let mut pages = Vec::new();
    for path in paths {
        if path.extension().is_some_and(|extension| extension == "md") {
            let text = fs::read_to_string(&path).unwrap();
            pages.push(Page { path, text });
        }
    }
    pages
}

/// Returns the name by which a link refers to a Markdown heading.
fn anchor(heading: &str) -> String {
    let mut title = heading.trim_start_matches('#').trim().to_owned();
    title.retain(|letter| letter.is_alphanumeric() || letter == ' ' || letter == '-');
    title.to_lowercase().replace(' ', "-")
}

fn has_heading(page: &Path, wanted_anchor: &str) -> bool {
    let text = fs::read_to_string(page).unwrap();
    text.lines()
        .any(|line| line.starts_with('#') && anchor(line) == wanted_anchor)
}

/// Lists the targets of the links that stay within the repository.
fn local_links(text: &str) -> impl Iterator<Item = &str> {
    text.split("](")
        .skip(1)
        .filter_map(|rest| rest.split(')').next())
        .filter(|link| !link.starts_with("https://"))
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    for page in pages() {
        let page_name = page.path.display();
        for link in local_links(&page.text) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() {
                page.path.clone()
            } else {
                page.path.with_file_name(file)
            };

            assert!(target.exists(), "{link} in {page_name}");
            if !heading.is_empty() {
                assert!(has_heading(&target, heading), "{link} in {page_name}");
            }
        }
    }
}

/// Makes a table of three factors at three levels, in which Ra is the square of the feed with a little scatter.
fn factorial_runs() -> String {
    let mut table = "v,s,t,Ra\n".to_owned();
    for run in 0..27 {
        let speed = 1 + run % 3;
        let feed = 1 + run / 3 % 3;
        let depth = 1 + run / 9;
        let roughness = f64::from(feed * feed) + f64::from(run % 4) / 50.0;
        table += &format!("{speed},{feed},{depth},{roughness}\n");
    }
    table
}

fn run_in(folder: &Path, arguments: &[&str]) -> Output {
    crate::command(arguments)
        .current_dir(folder)
        .output()
        .unwrap()
}

/// Writes the files that the manual's commands read.
fn write_inputs(folder: &Path) {
    for name in ["runs.csv", "runs.xlsx"] {
        fs::write(folder.join(name), factorial_runs()).unwrap();
    }
    let points = "T,E\n22,0\n221,3\n408,6\n585,9\n752,12\n";
    fs::write(folder.join("points.csv"), points).unwrap();

    let output = run_in(folder, &["examples", "-o", "projects"]);
    assert!(output.status.success());
}

/// Lists the manual's command lines in their order, without the program's name.
fn runnable_commands() -> Vec<String> {
    let mut commands = Vec::new();
    for page in pages() {
        for line in page.text.lines() {
            if let Some(command) = line.strip_prefix("cutbench ")
                && !NOT_RUNNABLE.iter().any(|part| command.contains(part))
            {
                commands.push(command.to_owned());
            }
        }
    }
    commands
}

#[test]
fn every_command_works_in_a_folder_with_the_examples() {
    let folder = tempfile::tempdir().unwrap();
    write_inputs(folder.path());

    let commands = runnable_commands();
    assert!(commands.len() > 10);
    for line in commands {
        let arguments: Vec<&str> = line
            .split_whitespace()
            .map(|word| word.trim_matches('\''))
            .collect();
        let output = run_in(folder.path(), &arguments);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "cutbench {line}: {message}");
    }
}
