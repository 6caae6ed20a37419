//! The user's own materials, tools, machines and models. Every change is written at once.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::entry::Entry;
use super::{OpenError, format, operations};
use crate::catalog::{Catalog, Machine, Material, Tool};
use crate::files::{self, Contents, FileFault, WriteError};
use crate::model::Model;

pub use format::{read_model, write_model};

const LARGEST_MEGABYTES: u64 = 50;
const UNDO_STEPS: usize = 200;

#[derive(Debug)]
pub enum LibraryError {
    /// Until it can be read, the file is not written over.
    Unreadable(OpenError),
    Unwritten(WriteError),
}

#[derive(Default)]
pub struct Library {
    pub own: Arc<Catalog>,
    pub error: Option<LibraryError>,
    path: Option<PathBuf>,
    /// What the file held when it was last read or written.
    stored: Catalog,
    undo: Vec<Arc<Catalog>>,
    redo: Vec<Arc<Catalog>>,
    /// The spell of typing that made the last undo step, while it lasts.
    gesture: Option<u64>,
}

pub fn read(path: &Path) -> Result<Catalog, OpenError> {
    super::read_file(path, LARGEST_MEGABYTES, |bytes| {
        format::read_library(bytes, operations::around_each)
    })
}

pub fn contents(library: &Catalog) -> Contents {
    format::write_library(library)
        .map(String::into_bytes)
        .map_err(FileFault::other)
}

impl Library {
    pub fn open(path: PathBuf) -> Self {
        let mut library = Self {
            path: Some(path),
            ..Self::default()
        };
        library.store();
        library
    }

    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// Edits in a row with the same `gesture` are undone as one.
    pub fn edit(&mut self, gesture: Option<u64>, change: impl FnOnce(&mut Catalog)) {
        if gesture.is_none() || gesture != self.gesture {
            self.undo.push(self.own.clone());
            self.undo
                .drain(..self.undo.len().saturating_sub(UNDO_STEPS));
        }
        change(Arc::make_mut(&mut self.own));
        (self.gesture, self.redo) = (gesture, Vec::new());
        self.store();
    }

    pub fn end_gesture(&mut self) {
        self.gesture = None;
    }

    /// Gives the entry as it is kept, under an id of its own.
    pub fn add<E: Entry>(&mut self, mut entry: E) -> E {
        entry.about_mut().id = new_id();
        self.edit(None, |library| E::list_mut(library).push(entry.clone()));
        entry
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub fn undo(&mut self) {
        self.redo.extend(
            self.undo
                .pop()
                .map(|earlier| std::mem::replace(&mut self.own, earlier)),
        );
        self.gesture = None;
        self.store();
    }

    pub fn redo(&mut self) {
        self.undo.extend(
            self.redo
                .pop()
                .map(|later| std::mem::replace(&mut self.own, later)),
        );
        self.store();
    }

    pub fn is_unsaved(&self) -> bool {
        self.error.is_some() && *self.own != self.stored
    }

    /// Renames a file that cannot be read, and goes on with what is in memory.
    pub fn set_aside(&mut self) {
        match self.path.as_deref().map(files::set_aside) {
            Some(Err(error)) => self.error = Some(LibraryError::Unwritten(error)),
            _ => self.store(),
        }
    }

    /// First takes in what another Cutbench, or a person, has changed in the file.
    pub fn store(&mut self) {
        let Some(path) = &self.path else { return };
        let on_disk = match path.exists().then(|| read(path)) {
            Some(Ok(on_disk)) => on_disk,
            Some(Err(error)) => return self.error = Some(LibraryError::Unreadable(error)),
            None => {
                // What is in memory is then all that is left, and is written anew.
                self.stored = Catalog::default();
                Catalog::default()
            }
        };
        if on_disk != self.stored {
            merge(Arc::make_mut(&mut self.own), &on_disk, &self.stored);
            // An earlier state would not have those entries.
            (self.undo, self.redo, self.gesture) = Default::default();
        }
        (self.stored, self.error) = (on_disk, None);
        if *self.own != self.stored {
            match files::save_with_folder(path, contents(&self.own)) {
                Ok(()) => self.stored = Catalog::clone(&self.own),
                Err(error) => self.error = Some(LibraryError::Unwritten(error)),
            }
        }
    }
}

/// Projects keep an entry's id, so none may ever be given twice, in this library or in a colleague's.
pub fn new_id() -> String {
    format!("library/{:012x}", fastrand::u64(..1 << 48))
}

/// Takes in what `theirs` has changed since `base`. Where both have changed an entry, both are kept.
pub fn merge(ours: &mut Catalog, theirs: &Catalog, base: &Catalog) {
    fn entries<E: Entry>(ours: &mut Catalog, theirs: &Catalog, base: &Catalog) {
        lists(
            E::list_mut(ours),
            [theirs, base].map(|it| &E::list(it)[..]),
            |it| &it.about().id,
            |it, id| it.about_mut().id = id,
        );
    }
    entries::<Material>(ours, theirs, base);
    entries::<Tool>(ours, theirs, base);
    entries::<Machine>(ours, theirs, base);
    lists(
        &mut ours.models,
        [&theirs.models, &base.models],
        |it| &it.id,
        |it: &mut Arc<Model>, id| Arc::make_mut(it).id = id,
    );
}

fn lists<T: Clone + PartialEq>(
    ours: &mut Vec<T>,
    [theirs, base]: [&[T]; 2],
    id: fn(&T) -> &str,
    rename: fn(&mut T, String),
) {
    // What only they have changed keeps its place.
    for entry in ours.iter_mut().filter(|entry| base.contains(entry)) {
        if let Some(changed) = theirs
            .iter()
            .find(|it| id(it) == id(entry) && !base.contains(it))
        {
            entry.clone_from(changed);
        }
    }
    ours.retain(|entry| theirs.contains(entry) || !base.contains(entry));
    for mut entry in theirs.iter().filter(|entry| !base.contains(entry)).cloned() {
        if ours.contains(&entry) {
            continue;
        }
        if id(&entry).is_empty() || ours.iter().any(|known| id(known) == id(&entry)) {
            rename(&mut entry, new_id());
        }
        ours.push(entry);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::builtin;

    #[test]
    fn the_whole_catalog_reads_back_the_same() {
        let file = tempfile::NamedTempFile::new().unwrap();
        files::save(file.path(), contents(builtin::catalog())).unwrap();
        assert!(read(file.path()).unwrap() == *builtin::catalog());
    }

    /// The sample is frozen: a later release must read these very bytes.
    #[test]
    fn a_library_of_format_1_opens_whole() {
        let library = read("tests/formats/library-1.ron".as_ref()).unwrap();
        assert_eq!(
            (
                library.count(),
                library.materials[0].kc11,
                library.materials[0].models.len()
            ),
            (4, Some(1500.0), 5)
        );
        assert_eq!(
            (
                library.tools[0].teeth,
                library.machines[0].feed_rate_steps.len()
            ),
            (Some(5.0), 18)
        );
    }

    #[test]
    fn two_programs_at_once_keep_each_others_entries() {
        let (folder, tools) = (tempfile::tempdir().unwrap(), &builtin::catalog().tools);
        let [mut one, mut other] =
            [(); 2].map(|()| Library::open(folder.path().join("library.ron")));
        one.add(tools[0].clone());
        other.add(tools[1].clone());
        one.add(tools[2].clone());
        other.edit(None, |library| library.tools[0].overhang = 77.0);
        let kept = read(&folder.path().join("library.ron")).unwrap().tools;
        assert!(
            kept.len() == 3
                && tools[..3]
                    .iter()
                    .all(|tool| kept.iter().any(|it| it.about.name == tool.about.name))
        );
        assert!(kept.iter().any(|tool| tool.overhang == 77.0));
        let ids = |library: &Library| {
            library
                .own
                .tools
                .iter()
                .map(|tool| tool.about.id.clone())
                .collect::<Vec<_>>()
        };
        let before = ids(&one);
        one.store();
        assert!(ids(&one) == before && one.own.tools.iter().any(|tool| tool.overhang == 77.0));
    }

    #[test]
    fn a_damaged_file_is_not_written_over_and_bad_numbers_are_refused() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let sound = std::fs::read_to_string("tests/formats/library-1.ron").unwrap();
        let damaged = sound.replace("power: 7.5", "power: -7.5");
        std::fs::write(file.path(), &damaged).unwrap();
        let mut library = Library::open(file.path().to_owned());
        library.add(builtin::catalog().tools[0].clone());
        assert!(
            matches!(&library.error, Some(LibraryError::Unreadable(error)) if error.place.is_some())
        );
        assert_eq!(std::fs::read_to_string(file.path()).unwrap(), damaged);
        std::fs::write(file.path(), sound).unwrap();
        library.store();
        assert!(library.error.is_none() && read(file.path()).unwrap().count() == 5);
    }
}
