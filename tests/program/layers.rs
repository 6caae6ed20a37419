//! Imports point down the layers of `docs/architecture.md`.

use std::path::{Path, PathBuf};

/// Each may use only those after it. The two faces may not use each other either.
const ORDER: [&str; 19] = [
    "workloads",
    "ui",
    "cli",
    "report",
    "figure",
    "text",
    "daq",
    "project",
    "table",
    "files",
    "adaptive",
    "plan",
    "thermocouple",
    "fit",
    "catalog",
    "field",
    "model",
    "units",
    "bilingual",
];

fn sources(path: &Path) -> Vec<PathBuf> {
    match std::fs::read_dir(path) {
        _ if path.file_stem().is_some_and(|name| name == "tests") => Vec::new(),
        Ok(entries) => entries
            .flat_map(|entry| sources(&entry.unwrap().path()))
            .collect(),
        Err(_) => vec![path.with_extension("rs")],
    }
}

#[test]
fn imports_point_down_and_the_core_knows_no_files_clocks_or_egui() {
    let core = ORDER.iter().position(|name| *name == "adaptive").unwrap();
    for (place, module) in ORDER.into_iter().enumerate() {
        let mut banned: Vec<String> = ORDER[..place]
            .iter()
            .map(|above| format!("crate::{above}"))
            .collect();
        banned.extend((module == "ui").then(|| "crate::cli".to_owned()));
        banned.extend(
            ["egui::", "eframe::"]
                .map(String::from)
                .into_iter()
                .filter(|_| module != "ui"),
        );
        banned.extend(
            ["std::fs", "std::io", "std::time", "jiff::"]
                .map(String::from)
                .into_iter()
                .filter(|_| place >= core),
        );
        for path in sources(&Path::new("src").join(module)) {
            let text = std::fs::read_to_string(&path).unwrap();
            let code = text.split("#[cfg(test)]").next().unwrap();
            let found = banned.iter().find(|name| code.contains(*name));
            assert!(found.is_none(), "{} uses {found:?}", path.display());
        }
    }
}
