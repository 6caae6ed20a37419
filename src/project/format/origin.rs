//! The first line of an autosaved copy. It is a comment, so the copy also opens as any project does.

use std::path::PathBuf;
use std::time::{Duration, UNIX_EPOCH};

use serde::{Deserialize, Serialize};

use crate::files::Stamp;
use crate::project::Origin;

const MARK: &str = "// Unsaved changes to ";

#[derive(Serialize, Deserialize)]
struct OriginRecord {
    path: PathBuf,
    /// The file's length, and its time in seconds and nanoseconds since 1970.
    stamp: Option<(u64, u64, u32)>,
}

/// Empty for a project that has no file, or whose path is not Unicode: it is then recovered as untitled.
pub fn write_origin(origin: Option<&Origin>) -> String {
    let record = origin.map(|Origin { path, stamp }| OriginRecord {
        path: path.clone(),
        stamp: stamp.and_then(|Stamp { length, modified }| {
            modified
                .duration_since(UNIX_EPOCH)
                .ok()
                .map(|age| (length, age.as_secs(), age.subsec_nanos()))
        }),
    });
    record
        .and_then(|it| super::options().to_string(&it).ok())
        .map(|line| format!("{MARK}{line}\n"))
        .unwrap_or_default()
}

pub fn read_origin(line: &str) -> Option<Origin> {
    let OriginRecord { path, stamp } = super::parse(line.strip_prefix(MARK)?).ok()?;
    let stamp = stamp.and_then(|(length, seconds, nanoseconds)| {
        let age =
            Duration::from_secs(seconds).checked_add(Duration::from_nanos(nanoseconds.into()))?;
        Some(Stamp {
            length,
            modified: UNIX_EPOCH.checked_add(age)?,
        })
    });
    Some(Origin { path, stamp })
}
