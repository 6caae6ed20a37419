//! Keeps the settings in their file, which another Cutbench may be using too.

use std::path::PathBuf;

use super::Settings;
use crate::files::{self, WriteError};
use crate::project::{OpenError, preferences};

pub enum ProfileError {
    /// With where the file was moved, if it could be.
    Damaged(OpenError, Option<PathBuf>),
    Unwritten(WriteError),
}

#[derive(Default)]
pub struct Profile {
    path: Option<PathBuf>,
    /// This window's, as they were at the last reading or writing.
    stored: Settings,
    pub error: Option<ProfileError>,
}

impl Profile {
    /// Gives `fallback` where there is no file, or no sound one.
    pub fn open(path: PathBuf, fallback: Settings) -> (Self, Settings) {
        let mut profile = Self {
            path: Some(path),
            ..Self::default()
        };
        let read = profile.read();
        profile.stored = read.clone().unwrap_or_default();
        (profile, read.unwrap_or(fallback))
    }

    /// An instrument's gains are worth a second look, so a damaged file is set aside and not written over.
    fn read(&mut self) -> Option<Settings> {
        let path = self.path.as_ref().filter(|path| path.exists())?;
        let error = match preferences::read(path, Settings::check) {
            Ok(settings) => return Some(settings),
            Err(error) => error,
        };
        let aside = files::set_aside(path).ok();
        self.path.take_if(|_| aside.is_none());
        self.error = Some(ProfileError::Damaged(error, aside));
        None
    }

    /// Writes only what this window has changed. After a failure it tries again at the next change.
    pub fn store(&mut self, settings: &Settings) {
        if *settings == self.stored {
            return;
        }
        let base = std::mem::replace(&mut self.stored, settings.clone());
        let has_failed = self
            .error
            .take_if(|error| matches!(error, ProfileError::Unwritten(_)))
            .is_some();
        let on_disk = self.read().filter(|_| !has_failed);
        let merged = on_disk.map_or_else(
            || settings.clone(),
            |theirs| theirs.with_changes(&base, settings),
        );
        if let Some(Err(error)) = self
            .path
            .as_ref()
            .map(|path| preferences::write(path, &merged))
        {
            self.error = Some(ProfileError::Unwritten(error));
        }
    }
}
