//! Files that a running Cutbench keeps locked, so that another can tell live work from what a crash has left.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

/// Creates a file that is named after the present time. It is locked, and open for appending.
pub fn create(folder: &Path, ending: &str) -> io::Result<(File, PathBuf)> {
    fs::create_dir_all(folder)?;

    let now = jiff::ZonedDateTime::now();
    let prefix = now.strftime("%Y-%m-%d-%H%M-").to_string();
    let suffix = format!(".{ending}");
    let (file, path) = tempfile::Builder::new()
        .prefix(&prefix)
        .suffix(&suffix)
        .append(true)
        .tempfile_in(folder)?
        .keep()?;

    Ok((lock(file)?, path))
}

/// Locks a file until it is closed or the process ends. It fails only if the file is locked already.
pub fn lock(file: File) -> io::Result<File> {
    match file.try_lock() {
        Ok(()) => Ok(file),
        Err(TryLockError::WouldBlock) => Err(io::ErrorKind::ResourceBusy.into()),
        // A file system that has no locks is no obstacle.
        Err(TryLockError::Error(_)) => Ok(file),
    }
}

/// Lists the folder's files with this ending, the latest first.
pub fn list(folder: &Path, ending: &str) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(folder) else {
        return Vec::new();
    };
    let mut paths: Vec<PathBuf> = entries
        .filter_map(Result::ok)
        .map(|entry| entry.path())
        .filter(|path| super::ending(path) == ending)
        .collect();

    // The names begin with the time, so their order is that of time.
    paths.sort();
    paths.reverse();
    paths
}
