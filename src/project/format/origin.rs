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
    stamp: Option<StampRecord>,
}

/// A file's length, and its time in seconds and nanoseconds since 1970.
#[derive(Serialize, Deserialize)]
struct StampRecord(u64, u64, u32);

impl StampRecord {
    fn of(stamp: Stamp) -> Option<Self> {
        let age = stamp.modified.duration_since(UNIX_EPOCH).ok()?;
        Some(Self(stamp.length, age.as_secs(), age.subsec_nanos()))
    }

    fn into_stamp(self) -> Option<Stamp> {
        let Self(length, seconds, nanoseconds) = self;
        let age =
            Duration::from_secs(seconds).checked_add(Duration::from_nanos(nanoseconds.into()))?;
        Some(Stamp {
            length,
            modified: UNIX_EPOCH.checked_add(age)?,
        })
    }
}

/// Empty for a project that has no file, or whose path is not Unicode. It is then recovered as untitled.
pub fn write_origin(origin: Option<&Origin>) -> String {
    let Some(origin) = origin else {
        return String::new();
    };
    let record = OriginRecord {
        path: origin.path.clone(),
        stamp: origin.stamp.and_then(StampRecord::of),
    };
    match super::options().to_string(&record) {
        Ok(line) => format!("{MARK}{line}\n"),
        Err(_) => String::new(),
    }
}

pub fn read_origin(line: &str) -> Option<Origin> {
    let record: OriginRecord = super::parse(line.strip_prefix(MARK)?).ok()?;
    Some(Origin {
        path: record.path,
        stamp: record.stamp.and_then(StampRecord::into_stamp),
    })
}
