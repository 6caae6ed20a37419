//! The journal of a calibration run: a text file that gets every sample as it arrives, and the whole run whenever
//! that changes. After a crash, its last complete run is the one to go on with.

use std::fmt::Write as _;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::format;
use crate::files::{WriteError, claim};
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
    move |error| WriteError::at(path, error)
}

impl Journal {
    pub fn create(folder: &Path, run: &Run) -> Result<Self, WriteError> {
        let (file, path) = claim::create(folder, ENDING).map_err(failure(folder))?;
        let mut journal = Self {
            path,
            file: Arc::new(file),
            pending: format!("{HEADING}\n"),
            synced: Instant::now(),
        };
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
        claim::list(folder, ENDING)
            .into_iter()
            .filter(|path| File::open(path).and_then(claim::lock).is_ok())
            .collect()
    }

    /// Reads what can be read, and goes on writing at the end. `None` if it holds no run.
    pub fn recover(path: &Path) -> Result<Option<Recovered>, WriteError> {
        let file = File::options()
            .read(true)
            .append(true)
            .open(path)
            .and_then(claim::lock)
            .map_err(failure(path))?;
        let (mut reader, mut line, mut run, mut history) =
            (BufReader::new(&file), Vec::new(), None, History::default());
        while reader
            .by_ref()
            .take(MOST_PENDING as u64)
            .read_until(b'\n', &mut line)
            .map_err(failure(path))?
            > 0
        {
            // A line with no end was cut off by the crash.
            let text = std::str::from_utf8(&line)
                .ok()
                .and_then(|text| text.strip_suffix('\n'))
                .unwrap_or_default();
            let fields: Vec<f64> = text
                .split(' ')
                .take(5)
                .map(|field| field.parse().unwrap_or(f64::NAN))
                .collect();
            match (text.strip_prefix("run "), &fields[..]) {
                (Some(written), _) => run = format::read_run(written).or(run),
                (None, &[time, celsius, emf, _]) if time.is_finite() && !text.ends_with('!') => {
                    history.push([time, celsius, emf])
                }
                _ => {}
            }
            line.clear();
        }
        let journal = Self {
            path: path.to_owned(),
            file: Arc::new(file),
            pending: " !\n".to_owned(),
            synced: Instant::now(),
        };
        Ok(run.map(|run| Recovered {
            journal,
            run,
            history,
        }))
    }
}
