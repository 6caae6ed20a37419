//! Imports point down the layers of `docs/architecture.md`.

use std::path::{Path, PathBuf};

/// The modules, from the top layer down. Each may use only those after it, and `ui` may not use `cli` either.
const ORDER: [&str; 20] = [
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
    "variants",
];

/// The core begins with this module. It and those after it know nothing of files or clocks.
const TOP_OF_CORE: &str = "adaptive";

/// Lists the source files of a module, which is a folder or a single file. Tests are left out.
fn sources(path: &Path) -> Vec<PathBuf> {
    if path.file_stem().is_some_and(|name| name == "tests") {
        return Vec::new();
    }
    let Ok(entries) = std::fs::read_dir(path) else {
        return vec![path.with_extension("rs")];
    };
    entries
        .flat_map(|entry| sources(&entry.unwrap().path()))
        .collect()
}

/// Lists the paths that the module at this index of `ORDER` may not name.
fn banned_paths(layer: usize) -> Vec<String> {
    let mut banned: Vec<String> = ORDER[..layer]
        .iter()
        .map(|above| format!("crate::{above}"))
        .collect();
    if ORDER[layer] == "ui" {
        banned.push("crate::cli".to_owned());
    } else {
        banned.extend(["egui::", "eframe::"].map(String::from));
    }

    let core_start = ORDER.iter().position(|name| *name == TOP_OF_CORE).unwrap();
    if layer >= core_start {
        banned.extend(["std::fs", "std::io", "std::time", "jiff::"].map(String::from));
    }
    banned
}

#[test]
fn imports_point_down_and_the_core_knows_no_files_clocks_or_egui() {
    for (layer, module) in ORDER.into_iter().enumerate() {
        let banned = banned_paths(layer);
        for path in sources(&Path::new("src").join(module)) {
            let text = std::fs::read_to_string(&path).unwrap();
            // A file's own tests may use any layer.
            let code = text.split("#[cfg(test)]\nmod ").next().unwrap();
            for name in &banned {
                assert!(!code.contains(name), "{} uses {name}", path.display());
            }
        }
    }
}
