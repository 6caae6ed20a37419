//! A copy of the unsaved work, which outlives a crash. It is a project file whose first line says where it belongs.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread::JoinHandle;
use std::time::{Duration, Instant, SystemTime};

use super::{Document, OpenError, Origin, Project, format};
use crate::files::{self, WriteError, claim};

/// From an edit to its copy, so that a drag is written once a second and not in every frame.
const DELAY: Duration = Duration::from_secs(1);
const RETRY: Duration = Duration::from_secs(10);

/// A large project waits this many times as long as its last writing took.
const REST: u32 = 4;

#[derive(Clone, PartialEq)]
struct Work {
    project: Project,
    origin: Option<Origin>,
}

/// Writing replaces the copy with a new file, so the lock is on an empty one beside it.
struct Slot {
    copy: PathBuf,
    lock: File,
}

impl Slot {
    fn create(folder: &Path) -> io::Result<Self> {
        claim::create(folder, "lock").map(|(lock, path)| Self {
            copy: path.with_extension("ron"),
            lock,
        })
    }

    fn take_over(copy: PathBuf) -> io::Result<Self> {
        let lock = File::options()
            .create(true)
            .append(true)
            .read(true)
            .open(copy.with_extension("lock"))?;
        Ok(Self {
            lock: claim::lock(lock)?,
            copy,
        })
    }

    /// If it stays, it is only offered for recovery once more.
    fn discard(self) {
        _ = fs::remove_file(&self.copy);
        drop(self.lock);
        _ = fs::remove_file(self.copy.with_extension("lock"));
    }
}

/// A copy that no running program holds. Dropping it leaves it on disk.
pub struct Abandoned {
    slot: Slot,
    pub origin: Option<Origin>,
    pub written: Option<SystemTime>,
}

impl Abandoned {
    /// The latest last.
    pub fn find(folder: &Path) -> Vec<Self> {
        let slots = claim::list(folder, "ron")
            .into_iter()
            .filter_map(|copy| Slot::take_over(copy).ok());
        let mut found: Vec<Self> = slots.map(Self::at).collect();
        found.sort_by_key(|it| it.written);
        found
    }

    fn at(slot: Slot) -> Self {
        let first_line = File::open(&slot.copy)
            .ok()
            .and_then(|it| BufReader::new(it.take(100_000)).lines().next());
        let origin = first_line
            .and_then(Result::ok)
            .and_then(|line| format::read_origin(&line));
        Self {
            origin,
            written: fs::metadata(&slot.copy).and_then(|it| it.modified()).ok(),
            slot,
        }
    }

    pub fn open(&self) -> Result<Document, OpenError> {
        Ok(Document::recovered(
            Project::open(&self.slot.copy)?,
            self.origin.clone(),
        ))
    }

    pub fn discard(self) {
        self.slot.discard();
    }
}

enum Order {
    /// `None` once nothing is unsaved.
    Keep(Option<Work>),
    /// Go on in a recovered copy's place, so that there is no moment without one.
    MoveTo(Slot),
}

/// Dropping it writes what is still due.
pub struct Autosave {
    orders: Option<Sender<Order>>,
    outcomes: Receiver<Option<WriteError>>,
    writer: Option<JoinHandle<()>>,
    sent: Option<Work>,
    /// Why the latest copy could not be written.
    pub error: Option<WriteError>,
}

impl Autosave {
    /// `wake` is called, from another thread, when a failure begins or ends.
    pub fn start(folder: PathBuf, wake: impl Fn() + Send + 'static) -> Self {
        let ((orders, inbox), (reports, outcomes)) = (mpsc::channel(), mpsc::channel());
        let writer = std::thread::spawn(move || {
            write_as_ordered(&folder, &inbox, |error| {
                _ = reports.send(error);
                wake();
            });
        });
        Self {
            orders: Some(orders),
            outcomes,
            writer: Some(writer),
            sent: None,
            error: None,
        }
    }

    /// For every frame. `None` is a document whose changes were given up.
    pub fn follow(&mut self, document: Option<&Document>) {
        let unsaved = document.filter(|document| document.is_modified());
        let sent = self
            .sent
            .as_ref()
            .map(|work| (&work.project, work.origin.as_ref()));
        if sent != unsaved.map(|it| (it.project(), it.origin())) {
            self.sent = unsaved.map(|it| Work {
                project: it.project().clone(),
                origin: it.origin().cloned(),
            });
            self.order(Order::Keep(self.sent.clone()));
        }
        if let Some(latest) = self.outcomes.try_iter().last() {
            self.error = latest;
        }
    }

    /// Once the recovered document has become the open one.
    pub fn take_over(&mut self, abandoned: Abandoned) {
        self.order(Order::MoveTo(abandoned.slot));
    }

    fn order(&self, order: Order) {
        self.orders
            .iter()
            .zip([order])
            .for_each(|(orders, order)| _ = orders.send(order));
    }
}

impl Drop for Autosave {
    fn drop(&mut self) {
        self.orders = None;
        self.writer.take().map(JoinHandle::join);
    }
}

fn write_as_ordered(folder: &Path, inbox: &Receiver<Order>, report: impl Fn(Option<WriteError>)) {
    let (mut slot, mut due, mut delay, mut reported) =
        (None::<Slot>, None::<(Work, Instant)>, DELAY, None);
    loop {
        let wait = due.as_ref().map_or(Duration::MAX, |(_, time)| {
            time.saturating_duration_since(Instant::now())
        });
        let error = match inbox.recv_timeout(wait) {
            Ok(Order::Keep(Some(work))) => {
                due = Some((work, due.map_or(Instant::now() + delay, |(_, time)| time)));
                continue;
            }
            Ok(Order::MoveTo(recovered)) => {
                slot.replace(recovered).into_iter().for_each(Slot::discard);
                continue;
            }
            Ok(Order::Keep(None)) => {
                (due, delay) = (None, DELAY);
                slot.take().into_iter().for_each(Slot::discard);
                None
            }
            Err(RecvTimeoutError::Timeout) => due.take().and_then(|(work, _)| {
                let started = Instant::now();
                let error = write(folder, &mut slot, &work).err();
                delay = DELAY.max(REST * started.elapsed());
                due = error.is_some().then(|| (work, Instant::now() + RETRY));
                error
            }),
            Err(RecvTimeoutError::Disconnected) => {
                // Nobody is left to be told of a failure.
                return due
                    .into_iter()
                    .for_each(|(work, _)| _ = write(folder, &mut slot, &work));
            }
        };
        if error != reported {
            reported = error;
            report(reported.clone());
        }
    }
}

fn write(folder: &Path, slot: &mut Option<Slot>, work: &Work) -> Result<(), WriteError> {
    let slot = match slot {
        Some(slot) => slot,
        None => slot.insert(Slot::create(folder).map_err(|error| WriteError::at(folder, error))?),
    };
    let first_line = format::write_origin(work.origin.as_ref());
    files::save(
        &slot.copy,
        work.project
            .text()
            .map(|text| (first_line + &text).into_bytes()),
    )
}
