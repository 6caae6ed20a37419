//! The journal of a calibration run: a text file that gets every sample as it arrives, and the whole run whenever
//! that changes. After a crash, its last complete run is the one to go on with.

use std::fmt::Write as _;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::format;
use crate::files::WriteError;
use crate::thermocouple::{History, Run};

const HEADING: &str = "cutbench-journal 1";
const ENDING: &str = "journal";

/// Against a power cut. A killed program loses nothing that it has written.
const SYNC_EVERY: Duration = Duration::from_secs(5);

/// While the disk is full, this much is kept to be written later.
const MOST_PENDING: usize = 20_000_000;

/// It holds a lock on its file, so that another Cutbench does not take a live run for a lost one.
pub struct Journal {
    path: PathBuf,
    file: Arc<File>,
    pending: String,
    synced: Instant,
}

pub struct Recovered {
    pub journal: Journal,
    pub run: Run,
    pub history: History,
}

fn failure(path: &Path) -> impl Fn(io::Error) -> WriteError {
    move |error| WriteError { path: path.to_owned(), fault: error.into() }
}

impl Journal {
    pub fn create(folder: &Path, run: &Run) -> Result<Self, WriteError> {
        fs::create_dir_all(folder).map_err(failure(folder))?;
        let (prefix, suffix) =
            (jiff::ZonedDateTime::now().strftime("%Y-%m-%d-%H%M-").to_string(), format!(".{ENDING}"));
        let file = tempfile::Builder::new().prefix(&prefix).suffix(&suffix).append(true).tempfile_in(folder);
        let (file, path) = file.and_then(|file| Ok(file.keep()?)).map_err(failure(folder))?;
        // A file system with no locks still keeps a journal.
        _ = file.try_lock();
        let mut journal = Self { path, file: Arc::new(file), pending: format!("{HEADING}\n"), synced: Instant::now() };
        journal.note_run(run);
        journal.flush().map(|()| journal)
    }

    pub fn note_run(&mut self, run: &Run) {
        _ = writeln!(self.pending, "run {}", format::write_run(run));
    }

    /// The reference in °C, the pair in mV and the cold junction in °C. A fault is written as its name.
    pub fn note_sample(&mut self, time: f64, readings: [Result<f64, &str>; 3]) {
        if self.pending.len() < MOST_PENDING {
            _ = write!(self.pending, "{time:.3}");
            for reading in readings {
                _ = match reading {
                    Ok(value) => write!(self.pending, " {value:.4}"),
                    Err(fault) => write!(self.pending, " {fault}"),
                };
            }
            self.pending.push('\n');
        }
    }

    pub fn flush(&mut self) -> Result<(), WriteError> {
        if let Err(error) = (&*self.file).write_all(self.pending.as_bytes()) {
            // Part of a line may have gone out, and the next attempt must not run on from it.
            if !self.pending.starts_with(" !\n") {
                self.pending.insert_str(0, " !\n");
            }
            return Err(failure(&self.path)(error));
        }
        self.pending.clear();
        if self.synced.elapsed() > SYNC_EVERY {
            // A slow disk must not hold up the reading. A failure here shows at the next write.
            let file = self.file.clone();
            std::thread::spawn(move || file.sync_data());
            self.synced = Instant::now();
        }
        Ok(())
    }

    /// For a run that is safely in a project, or that the user gave up.
    pub fn discard(self) {
        drop(self.file);
        // If it stays, it is only offered for recovery once more.
        _ = fs::remove_file(self.path);
    }

    /// The journals that no running program holds, the latest first.
    pub fn abandoned(folder: &Path) -> Vec<PathBuf> {
        let is_free = |path: &PathBuf| {
            File::open(path).is_ok_and(|file| !matches!(file.try_lock(), Err(fs::TryLockError::WouldBlock)))
        };
        let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
        let mut paths: Vec<PathBuf> =
            paths.filter(|path| path.extension().is_some_and(|it| it == ENDING)).filter(is_free).collect();
        paths.sort_by(|one, other| other.cmp(one));
        paths
    }

    /// Reads what can be read, and goes on writing at the end. `None` if it holds no run.
    pub fn recover(path: &Path) -> Result<Option<Recovered>, WriteError> {
        let file = File::options().read(true).append(true).open(path).map_err(failure(path))?;
        if matches!(file.try_lock(), Err(fs::TryLockError::WouldBlock)) {
            return Err(failure(path)(io::ErrorKind::ResourceBusy.into()));
        }
        let (mut reader, mut line, mut run, mut history) =
            (BufReader::new(&file), Vec::new(), None, History::default());
        while reader.by_ref().take(MOST_PENDING as u64).read_until(b'\n', &mut line).map_err(failure(path))? > 0 {
            // A line with no end was cut off by the crash.
            let text = std::str::from_utf8(&line).ok().and_then(|text| text.strip_suffix('\n')).unwrap_or_default();
            let fields: Vec<f64> = text.split(' ').take(5).map(|field| field.parse().unwrap_or(f64::NAN)).collect();
            match (text.strip_prefix("run "), &fields[..]) {
                (Some(written), _) => run = format::read_run(written).or(run),
                (None, &[time, celsius, emf, _]) if time.is_finite() && !text.ends_with('!') => {
                    history.push([time, celsius, emf])
                }
                _ => {}
            }
            line.clear();
        }
        let journal =
            Self { path: path.to_owned(), file: Arc::new(file), pending: " !\n".to_owned(), synced: Instant::now() };
        Ok(run.map(|run| Recovered { journal, run, history }))
    }
}
