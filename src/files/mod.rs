//! Reading a file within a size limit, and writing one so that a failure leaves the earlier file whole.

pub mod claim;

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

#[derive(Clone, Debug, PartialEq)]
pub enum FileFault {
    NotFound,
    NoFolder,
    IsFolder,
    Denied,
    DiskFull,
    /// The limit, in megabytes.
    TooLarge(u64),
    /// In the system's own words.
    Other(String),
}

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

impl FileFault {
    pub fn other(error: impl ToString) -> Self {
        Self::Other(error.to_string())
    }
}

/// What tells one state of a file from the next, without reading it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stamp {
    pub length: u64,
    pub modified: SystemTime,
}

impl Stamp {
    /// `None` if there is no such file.
    pub fn of(path: &Path) -> Option<Self> {
        let metadata = fs::metadata(path).ok()?;
        Some(Self {
            length: metadata.len(),
            modified: metadata.modified().unwrap_or(SystemTime::UNIX_EPOCH),
        })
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
            _ => Self::Other(error.to_string()),
        }
    }
}

/// In lower case, and with no dot.
pub fn ending(path: &Path) -> String {
    path.extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase()
}

pub fn read(path: &Path, megabytes: u64) -> Result<Vec<u8>, FileFault> {
    let limit = megabytes * 1_000_000;
    let metadata = fs::metadata(path)?;
    if metadata.is_dir() {
        return Err(FileFault::IsFolder);
    }
    let mut bytes = Vec::new();
    if metadata.len() <= limit {
        // A pipe or a device reports no length, so the reading itself is capped too.
        bytes.reserve_exact(metadata.len() as usize);
        File::open(path)?.take(limit + 1).read_to_end(&mut bytes)?;
    }
    if metadata.len().max(bytes.len() as u64) > limit {
        return Err(FileFault::TooLarge(megabytes));
    }
    Ok(bytes)
}

/// Writes beside the target and then renames, so the target is always either the old file or the new one.
fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), WriteError> {
    replace(path, bytes).map_err(|fault| WriteError {
        path: path.to_owned(),
        fault: if fault == FileFault::NotFound {
            FileFault::NoFolder
        } else {
            fault
        },
    })
}

/// The bytes of a file, or why they could not be made.
pub type Contents = Result<Vec<u8>, FileFault>;

pub fn save(path: &Path, contents: Contents) -> Result<(), WriteError> {
    write_atomically(
        path,
        &contents.map_err(|fault| WriteError::at(path, fault))?,
    )
}

/// For the program's own files, whose folder may not be there yet.
pub fn save_with_folder(path: &Path, contents: Contents) -> Result<(), WriteError> {
    path.parent()
        .map_or(Ok(()), fs::create_dir_all)
        .map_err(|error| WriteError::at(path, error))?;
    save(path, contents)
}

/// Renames `library.ron` to `library.damaged-1.ron`, or to the next number that is free.
pub fn set_aside(path: &Path) -> Result<PathBuf, WriteError> {
    let mut names =
        (1..).map(|number: u32| path.with_extension(format!("damaged-{number}.{}", ending(path))));
    let aside = names.find(|name| !name.exists()).unwrap_or_default();
    fs::rename(path, &aside)
        .map(|()| aside)
        .map_err(|error| WriteError::at(path, error))
}

fn replace(path: &Path, bytes: &[u8]) -> Result<(), FileFault> {
    // Renaming over a link would cut it, so write where it points.
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let earlier = fs::metadata(&target).ok();
    match &earlier {
        Some(metadata) if metadata.is_dir() => return Err(FileFault::IsFolder),
        Some(metadata) if metadata.permissions().readonly() || !metadata.is_file() => {
            return Err(FileFault::Denied);
        }
        _ => {}
    }
    let folder = target.parent().ok_or(FileFault::IsFolder)?;
    // Created like any other file, so that it gets the usual permissions and not a temporary file's private ones.
    let mut draft = tempfile::Builder::new()
        .prefix(".cutbench-")
        .make_in(folder, |path| File::create_new(path))?;
    draft.as_file_mut().write_all(bytes)?;
    if let Some(metadata) = earlier {
        // Some network and FAT volumes have no permissions to set, and that is no reason to lose the save.
        draft.as_file().set_permissions(metadata.permissions()).ok();
    }
    draft.as_file().sync_all()?;
    draft.persist(&target).map_err(|failure| failure.error)?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_refused_write_leaves_the_earlier_file_and_no_litter() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.ron");
        write_atomically(&path, b"first").unwrap();
        write_atomically(&path, b"second").unwrap();
        let mut permissions = fs::metadata(&path).unwrap().permissions();
        permissions.set_readonly(true);
        fs::set_permissions(&path, permissions).unwrap();

        assert_eq!(
            write_atomically(&path, b"third").unwrap_err().fault,
            FileFault::Denied
        );
        assert_eq!(fs::read(&path).unwrap(), b"second");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
        assert_eq!(
            write_atomically(&folder.path().join("no/a"), b"")
                .unwrap_err()
                .fault,
            FileFault::NoFolder
        );
        assert_eq!(
            write_atomically(folder.path(), b"").unwrap_err().fault,
            FileFault::IsFolder
        );
    }

    #[cfg(unix)]
    #[test]
    fn saving_through_a_link_keeps_the_link() {
        let folder = tempfile::tempdir().unwrap();
        let (file, link) = (folder.path().join("file"), folder.path().join("link"));
        fs::write(&file, "old").unwrap();
        std::os::unix::fs::symlink(&file, &link).unwrap();
        write_atomically(&link, b"new").unwrap();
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
