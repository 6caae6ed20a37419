//! Lists the files of `assets/lessons/`, so that a new lesson is embedded with no change to the code.

use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=assets/lessons");
    let folder = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("assets/lessons");
    let mut paths: Vec<_> =
        fs::read_dir(folder)?.map(|entry| entry.map(|entry| entry.path())).collect::<Result<_, _>>()?;
    paths.retain(|path| path.extension().is_some_and(|ending| ending == "ron"));
    paths.sort();
    let texts: String = paths.iter().map(|path| format!("include_str!({path:?}),")).collect();
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("lessons.rs"), format!("&[{texts}]"))?)
}
