//! The three-way merge of libraries, for an import or for a file that two programs share.

use std::sync::Arc;

use super::new_id;
use crate::catalog::{Catalog, Machine, Material, Observation, Tool};
use crate::model::Model;
use crate::project::entry::Entry;

/// Takes into `ours` what `theirs` has changed since `base`.
///
/// Where both have changed an entry, both versions are kept.
pub fn merge(ours: &mut Catalog, theirs: &Catalog, base: &Catalog) {
    merge_entries::<Material>(ours, theirs, base);
    merge_entries::<Tool>(ours, theirs, base);
    merge_entries::<Machine>(ours, theirs, base);
    merge_lists(&mut ours.models, &theirs.models, &base.models);
    merge_observations(
        &mut ours.observations,
        &theirs.observations,
        &base.observations,
    );
}

/// An observation is never edited, so it has no id: it is only added or deleted.
fn merge_observations(ours: &mut Vec<Observation>, theirs: &[Observation], base: &[Observation]) {
    ours.retain(|observation| theirs.contains(observation) || !base.contains(observation));
    Observation::add_new(
        ours,
        theirs
            .iter()
            .filter(|observation| !base.contains(observation)),
    );
}

fn merge_entries<E: Entry>(ours: &mut Catalog, theirs: &Catalog, base: &Catalog) {
    merge_lists(E::list_mut(ours), E::list(theirs), E::list(base));
}

fn merge_lists<T: Identified>(ours: &mut Vec<T>, theirs: &[T], base: &[T]) {
    // An entry that only they have changed is replaced where it stands.
    for entry in ours.iter_mut().filter(|entry| base.contains(entry)) {
        let their_version = theirs
            .iter()
            .find(|other| other.id() == entry.id() && !base.contains(other));
        if let Some(changed) = their_version {
            entry.clone_from(changed);
        }
    }

    // An entry that they have deleted goes, unless we have changed it.
    ours.retain(|entry| theirs.contains(entry) || !base.contains(entry));

    // What they have added, or what both have changed, comes last.
    for entry in theirs {
        if base.contains(entry) || ours.contains(entry) {
            continue;
        }
        let mut added = entry.clone();
        if added.id().is_empty() || ours.iter().any(|known| known.id() == added.id()) {
            added.set_id(new_id());
        }
        ours.push(added);
    }
}

/// An item of a library, whose id stays the same when it is edited.
trait Identified: Clone + PartialEq {
    fn id(&self) -> &str;
    fn set_id(&mut self, id: String);
}

impl<E: Entry> Identified for E {
    fn id(&self) -> &str {
        &self.about().id
    }

    fn set_id(&mut self, id: String) {
        self.about_mut().id = id;
    }
}

impl Identified for Arc<Model> {
    fn id(&self) -> &str {
        &self.id
    }

    fn set_id(&mut self, id: String) {
        Arc::make_mut(self).id = id;
    }
}
