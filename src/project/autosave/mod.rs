//! Keeps a copy of the unsaved work, so that it outlives a crash.
//!
//! The copy is a project file whose first line says which file it belongs in.

mod slot;
mod writer;

use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::JoinHandle;

pub use slot::Abandoned;
use writer::{Order, Writer};

use super::{Document, Origin, Project};
use crate::files::WriteError;

/// What a copy holds: a document's project, and the file that it belongs in.
#[derive(Clone)]
struct Snapshot {
    project: Project,
    origin: Option<Origin>,
}

impl Snapshot {
    fn of(document: &Document) -> Self {
        Self {
            project: document.project().clone(),
            origin: document.origin().cloned(),
        }
    }

    fn matches(&self, document: &Document) -> bool {
        self.project == *document.project() && self.origin.as_ref() == document.origin()
    }
}

/// The window's handle on the thread that writes the copy. Dropping it writes what is still due.
pub struct Autosave {
    /// It is `None` only while dropping, when closing the channel tells the thread to finish.
    orders: Option<Sender<Order>>,
    /// The thread sends an error when a failure begins, and `None` when it ends.
    outcomes: Receiver<Option<WriteError>>,
    thread: Option<JoinHandle<()>>,
    /// The unsaved work that the thread was last told of.
    sent: Option<Snapshot>,
    /// Why the latest copy could not be written.
    pub error: Option<WriteError>,
}

impl Autosave {
    /// Starts the thread, which keeps its copy in `folder` and calls `wake` when a failure begins
    /// or ends.
    pub fn start(folder: PathBuf, wake: impl Fn() + Send + 'static) -> Self {
        let (orders, inbox) = mpsc::channel();
        let (outbox, outcomes) = mpsc::channel();
        let thread = std::thread::spawn(move || {
            Writer::new(folder).run(&inbox, |error| {
                _ = outbox.send(error);
                wake();
            });
        });

        Self {
            orders: Some(orders),
            outcomes,
            thread: Some(thread),
            sent: None,
            error: None,
        }
    }

    /// Keeps the copy in step with the document. Call it in every frame.
    ///
    /// `None` stands for a document whose changes the user has given up.
    pub fn follow(&mut self, document: Option<&Document>) {
        let unsaved = document.filter(|document| document.is_modified());
        let is_up_to_date = match (&self.sent, unsaved) {
            (Some(sent), Some(document)) => sent.matches(document),
            (None, None) => true,
            (Some(_), None) | (None, Some(_)) => false,
        };
        if !is_up_to_date {
            self.sent = unsaved.map(Snapshot::of);
            match &self.sent {
                Some(snapshot) => self.send(Order::Write(snapshot.clone())),
                None => self.send(Order::Discard),
            }
        }

        if let Some(latest) = self.outcomes.try_iter().last() {
            self.error = latest;
        }
    }

    /// Goes on in a recovered copy's file. Call it once that document has become the open one.
    pub fn take_over(&mut self, abandoned: Abandoned) {
        self.send(Order::MoveTo(abandoned.into_slot()));
    }

    fn send(&self, order: Order) {
        if let Some(orders) = &self.orders {
            _ = orders.send(order);
        }
    }
}

impl Drop for Autosave {
    fn drop(&mut self) {
        self.orders = None;
        if let Some(thread) = self.thread.take() {
            _ = thread.join();
        }
    }
}
