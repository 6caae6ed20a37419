//! Reads a file within a size limit, and writes one so that a failure leaves the earlier file whole.

pub mod claim;

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// Size limits are in decimal megabytes.
pub const BYTES_PER_MEGABYTE: u64 = 1_000_000;

/// Why a file could not be read or written.
#[derive(Clone, Debug, PartialEq)]
pub enum FileFault {
    NotFound,
    /// The folder that should hold the file does not exist.
    NoFolder,
    /// The path names a folder and not a file.
    IsFolder,
    Denied,
    DiskFull,
    /// The file is larger than this limit, in megabytes.
    TooLarge(u64),
    /// Any other fault, in the words of the system or library that reported it.
    Other(String),
}

impl FileFault {
    pub fn other(error: impl ToString) -> Self {
        Self::Other(error.to_string())
    }
}

impl From<io::Error> for FileFault {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::NotFound => Self::NotFound,
            io::ErrorKind::NotADirectory => Self::NoFolder,
            io::ErrorKind::IsADirectory => Self::IsFolder,
            io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem => Self::Denied,
            io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => Self::DiskFull,
            _ => Self::other(error),
        }
    }
}

/// A file that could not be written, and why.
#[derive(Clone, Debug, PartialEq)]
pub struct WriteError {
    pub path: PathBuf,
    pub fault: FileFault,
}

impl WriteError {
    pub fn at(path: &Path, fault: impl Into<FileFault>) -> Self {
        Self {
            path: path.to_owned(),
            fault: fault.into(),
        }
    }
}

/// The bytes that a file is to hold, or why they could not be made.
pub type Contents = Result<Vec<u8>, FileFault>;

/// The size and time of a file, which show that it has changed without its being read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stamp {
    /// The size in bytes.
    pub length: u64,
    pub modified: SystemTime,
}

impl Stamp {
    /// Returns the stamp of a file, or `None` if there is no such file.
    pub fn of(path: &Path) -> Option<Self> {
        let metadata = fs::metadata(path).ok()?;
        Some(Self {
            length: metadata.len(),
            modified: metadata.modified().unwrap_or(SystemTime::UNIX_EPOCH),
        })
    }
}

/// Returns a file's extension in lower case, with no dot. It is empty if the file has none.
pub fn ending(path: &Path) -> String {
    let extension = path.extension().unwrap_or_default();
    extension.to_string_lossy().to_lowercase()
}

/// Reads a whole file, unless it is larger than the limit.
pub fn read(path: &Path, max_megabytes: u64) -> Result<Vec<u8>, FileFault> {
    let max_bytes = max_megabytes * BYTES_PER_MEGABYTE;
    let metadata = fs::metadata(path)?;
    if metadata.is_dir() {
        return Err(FileFault::IsFolder);
    }
    if metadata.len() > max_bytes {
        return Err(FileFault::TooLarge(max_megabytes));
    }

    // A pipe or a device reports no length, so the reading itself is capped too.
    let mut bytes = Vec::with_capacity(metadata.len() as usize);
    File::open(path)?
        .take(max_bytes + 1)
        .read_to_end(&mut bytes)?;
    if bytes.len() as u64 > max_bytes {
        return Err(FileFault::TooLarge(max_megabytes));
    }
    Ok(bytes)
}

/// Writes a file. Whatever happens, the path holds either the whole earlier file or the whole new one.
pub fn save(path: &Path, contents: Contents) -> Result<(), WriteError> {
    let bytes = contents.map_err(|fault| WriteError::at(path, fault))?;

    match write_atomically(path, &bytes) {
        Ok(()) => Ok(()),
        // A file that is being written need not exist, so it is its folder that was not found.
        Err(FileFault::NotFound) => Err(WriteError::at(path, FileFault::NoFolder)),
        Err(fault) => Err(WriteError::at(path, fault)),
    }
}

/// Saves one of the program's own files, whose folder may have to be made first.
pub fn save_with_folder(path: &Path, contents: Contents) -> Result<(), WriteError> {
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder).map_err(|error| WriteError::at(path, error))?;
    }
    save(path, contents)
}

/// Renames `library.ron` to `library.damaged-1.ron`, or to the next number that is free, and returns the new path.
pub fn set_aside(path: &Path) -> Result<PathBuf, WriteError> {
    let numbered = |number: u32| path.with_extension(format!("damaged-{number}.{}", ending(path)));
    let mut number = 1;
    while numbered(number).exists() {
        number += 1;
    }

    let new_path = numbered(number);
    fs::rename(path, &new_path).map_err(|error| WriteError::at(path, error))?;
    Ok(new_path)
}

/// Writes a temporary file beside the target, and then renames it over the target.
fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), FileFault> {
    // Renaming over a link would cut it, so the target is where the link points.
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let earlier_file = fs::metadata(&target).ok();
    if let Some(metadata) = &earlier_file {
        check_replaceable(metadata)?;
    }

    // It is created like any other file, so that it gets the usual permissions and not a temporary file's private ones.
    let folder = target.parent().ok_or(FileFault::IsFolder)?;
    let mut temporary = tempfile::Builder::new()
        .prefix(".cutbench-")
        .make_in(folder, |path| File::create_new(path))?;
    temporary.as_file_mut().write_all(bytes)?;
    if let Some(metadata) = earlier_file {
        // Some network and FAT volumes have no permissions to set, and that is no reason to lose the save.
        _ = temporary.as_file().set_permissions(metadata.permissions());
    }

    temporary.as_file().sync_all()?;
    temporary
        .persist(&target)
        .map_err(|failure| failure.error)?;
    Ok(())
}

/// Refuses what a rename would replace although the user could not have meant it: a read-only file, or a device.
fn check_replaceable(metadata: &fs::Metadata) -> Result<(), FileFault> {
    if metadata.is_dir() {
        return Err(FileFault::IsFolder);
    }
    if metadata.permissions().readonly() || !metadata.is_file() {
        return Err(FileFault::Denied);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn save_text(path: &Path, text: &str) -> Result<(), FileFault> {
        save(path, Ok(text.into())).map_err(|error| error.fault)
    }

    #[test]
    fn a_refused_write_leaves_the_earlier_file_and_no_temporary_one() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.ron");
        save_text(&path, "first").unwrap();
        save_text(&path, "second").unwrap();

        let mut permissions = fs::metadata(&path).unwrap().permissions();
        permissions.set_readonly(true);
        fs::set_permissions(&path, permissions).unwrap();

        assert_eq!(save_text(&path, "third"), Err(FileFault::Denied));
        assert_eq!(fs::read(&path).unwrap(), b"second");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

    #[test]
    fn a_path_that_cannot_hold_a_file_is_refused() {
        let folder = tempfile::tempdir().unwrap();
        let in_missing_folder = folder.path().join("no/a");

        assert_eq!(save_text(&in_missing_folder, ""), Err(FileFault::NoFolder));
        assert_eq!(save_text(folder.path(), ""), Err(FileFault::IsFolder));
    }

    #[cfg(unix)]
    #[test]
    fn saving_through_a_link_keeps_the_link() {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("file");
        let link = folder.path().join("link");
        fs::write(&file, "old").unwrap();
        std::os::unix::fs::symlink(&file, &link).unwrap();

        save_text(&link, "new").unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read(&file).unwrap(), b"new");
    }

    #[test]
    fn an_oversized_file_is_refused() {
        let file = tempfile::NamedTempFile::new().unwrap();
        file.as_file().set_len(1_000_001).unwrap();
        assert_eq!(read(file.path(), 1), Err(FileFault::TooLarge(1)));
    }
}
