//! The copies on disk, and the locks that tell a running program's copy from an abandoned one.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::Snapshot;
use crate::files::{self, WriteError, claim};
use crate::project::{Document, OpenError, Origin, Project, format};

/// How much of a copy is searched for the end of its first line, in case the file is damaged.
const MAX_FIRST_LINE_BYTES: u64 = 100_000;

/// The place of one copy, which this program holds the lock on.
pub struct Slot {
    copy: PathBuf,
    /// An empty file beside the copy. The copy itself cannot be locked, since writing replaces it.
    lock: File,
}

impl Slot {
    /// Claims a new place in `folder`.
    pub fn create(folder: &Path) -> io::Result<Self> {
        let (lock, lock_path) = claim::create(folder, "lock")?;
        Ok(Self {
            copy: lock_path.with_extension("ron"),
            lock,
        })
    }

    /// Claims the place of an existing copy. It fails if a running program holds that.
    fn take_over(copy: PathBuf) -> io::Result<Self> {
        let lock_file = File::options()
            .create(true)
            .append(true)
            .read(true)
            .open(copy.with_extension("lock"))?;
        Ok(Self {
            copy,
            lock: claim::lock(lock_file)?,
        })
    }

    pub(super) fn write(&self, snapshot: &Snapshot) -> Result<(), WriteError> {
        let first_line = format::write_origin(snapshot.origin.as_ref());
        let text = snapshot.project.text();
        files::save(
            &self.copy,
            text.map(|text| (first_line + &text).into_bytes()),
        )
    }

    /// Deletes the copy. A failure is harmless: the copy is only offered for recovery once more.
    pub fn discard(self) {
        _ = fs::remove_file(&self.copy);
        drop(self.lock);
        _ = fs::remove_file(self.copy.with_extension("lock"));
    }
}

/// A copy that no running program holds. Dropping this leaves the copy on disk.
pub struct Abandoned {
    slot: Slot,
    /// The file that the work belongs in, if it had one.
    pub origin: Option<Origin>,
    /// When the copy was made.
    pub written: Option<SystemTime>,
}

impl Abandoned {
    /// Finds and locks the abandoned copies in `folder`. The latest comes last.
    pub fn find(folder: &Path) -> Vec<Self> {
        let mut found = Vec::new();
        for copy in claim::list(folder, "ron") {
            if let Ok(slot) = Slot::take_over(copy) {
                found.push(Self {
                    origin: read_origin(&slot.copy),
                    written: modification_time(&slot.copy),
                    slot,
                });
            }
        }
        found.sort_by_key(|abandoned| abandoned.written);
        found
    }

    /// Reads the copy as a document with unsaved changes.
    pub fn open(&self) -> Result<Document, OpenError> {
        let project = Project::open(&self.slot.copy)?;
        Ok(Document::recovered(project, self.origin.clone()))
    }

    /// Deletes the copy.
    pub fn discard(self) {
        self.slot.discard();
    }

    pub(super) fn into_slot(self) -> Slot {
        self.slot
    }
}

fn read_origin(copy: &Path) -> Option<Origin> {
    let file = File::open(copy).ok()?;
    let mut lines = BufReader::new(file.take(MAX_FIRST_LINE_BYTES)).lines();
    let first_line = lines.next()?.ok()?;
    format::read_origin(&first_line)
}

fn modification_time(path: &Path) -> Option<SystemTime> {
    fs::metadata(path).ok()?.modified().ok()
}
