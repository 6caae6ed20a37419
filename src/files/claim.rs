//! Files that a running Cutbench keeps locked, so that another can tell live work from what a crash has left.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

/// A new file, named after the present time, locked and open for appending.
pub fn create(folder: &Path, ending: &str) -> io::Result<(File, PathBuf)> {
    fs::create_dir_all(folder)?;
    let (prefix, suffix) = (
        jiff::ZonedDateTime::now()
            .strftime("%Y-%m-%d-%H%M-")
            .to_string(),
        format!(".{ending}"),
    );
    let (file, path) = tempfile::Builder::new()
        .prefix(&prefix)
        .suffix(&suffix)
        .append(true)
        .tempfile_in(folder)?
        .keep()?;
    Ok((lock(file)?, path))
}

/// The lock lasts until the file is closed or the process ends. A file system that has no locks is no obstacle.
pub fn lock(file: File) -> io::Result<File> {
    match file.try_lock() {
        Err(TryLockError::WouldBlock) => Err(io::ErrorKind::ResourceBusy.into()),
        _ => Ok(file),
    }
}

/// The folder's files with this ending, the latest first.
pub fn list(folder: &Path, ending: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path());
    let mut paths: Vec<PathBuf> = paths.filter(|path| super::ending(path) == ending).collect();
    paths.sort_by(|one, other| other.cmp(one));
    paths
}
