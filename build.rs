//! Lists the files of `assets/lessons/`, so that a new lesson is embedded with no change to the code.

use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=assets/lessons");
    let mut paths: Vec<_> = fs::read_dir("assets/lessons")?
        .map(|entry| entry.map(|entry| entry.path()))
        .collect::<Result<_, _>>()?;
    paths.retain(|path| path.extension().is_some_and(|ending| ending == "ron"));
    paths.sort();
    // By a relative path, so that the list still holds if the folder is moved.
    let included =
        |path| format!(r#"include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/", {path:?})),"#);
    let texts: String = paths.iter().map(included).collect();
    Ok(fs::write(
        Path::new(&env::var("OUT_DIR")?).join("lessons.rs"),
        format!("&[{texts}]"),
    )?)
}
