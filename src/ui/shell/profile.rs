//! Keeps the settings in their file, which another Cutbench may be using too.

use std::path::PathBuf;

use super::Settings;
use crate::files::{self, WriteError};
use crate::project::{OpenError, preferences};

/// Why the settings and their file are out of step.
pub enum ProfileError {
    /// The file could not be read.
    Damaged {
        error: OpenError,
        /// Where the file was moved, if it could be.
        moved_to: Option<PathBuf>,
    },
    /// The latest changes could not be written.
    Unwritten(WriteError),
}

/// The settings file. The default profile has none, and stores nothing.
#[derive(Default)]
pub struct Profile {
    path: Option<PathBuf>,
    /// This window's settings, as they were at the last reading or writing.
    stored: Settings,
    pub error: Option<ProfileError>,
}

impl Profile {
    /// Opens the file, and returns its settings, or `fallback` if it is missing or damaged.
    pub fn open(path: PathBuf, fallback: Settings) -> (Self, Settings) {
        let mut profile = Self {
            path: Some(path),
            ..Self::default()
        };
        let Some(settings) = profile.read() else {
            return (profile, fallback);
        };
        profile.stored = settings.clone();
        (profile, settings)
    }

    /// Writes only what this window has changed. After a failure it tries again at the next change.
    pub fn store(&mut self, settings: &Settings) {
        if *settings == self.stored {
            return;
        }
        let before = std::mem::replace(&mut self.stored, settings.clone());
        let last_write_failed = matches!(self.error, Some(ProfileError::Unwritten(_)));
        if last_write_failed {
            self.error = None;
        }

        // After a failure the file lacks earlier changes too, so all the settings are written.
        let merged = match self.read() {
            Some(on_disk) if !last_write_failed => on_disk.with_changes(&before, settings),
            Some(_) | None => settings.clone(),
        };

        if let Some(path) = &self.path
            && let Err(error) = preferences::write(path, &merged)
        {
            self.error = Some(ProfileError::Unwritten(error));
        }
    }

    /// Reads the file, if there is one.
    ///
    /// A damaged file is set aside and never written over, because the user may want an
    /// instrument's gains back from it.
    fn read(&mut self) -> Option<Settings> {
        let path = self.path.as_ref()?;
        if !path.exists() {
            return None;
        }
        let error = match preferences::read(path, Settings::check) {
            Ok(settings) => return Some(settings),
            Err(error) => error,
        };

        let moved_to = files::set_aside(path).ok();
        if moved_to.is_none() {
            // The damaged file is still in the way, so the profile stops using it.
            self.path = None;
        }
        self.error = Some(ProfileError::Damaged { error, moved_to });
        None
    }
}
