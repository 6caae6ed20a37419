//! The journal of a calibration run, from which the run is recovered after a crash.
//!
//! It is a text file. After its heading it gets a line for every sample as it arrives, and a line with the whole run
//! whenever that changes. The last complete run in it is the one to go on with.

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
const EXTENSION: &str = "journal";

/// A line that holds a run starts with this.
const RUN_PREFIX: &str = "run ";

/// This ends a line that may have been cut off, so that it is not read as whole and the next does not run on from it.
const BROKEN_LINE_END: &str = " !\n";

/// The file is synced this often, against a power cut. A killed program loses nothing that it has written.
const SYNC_INTERVAL: Duration = Duration::from_secs(5);

/// While the disk is full, samples are kept to be written later until they come to this many bytes.
const MOST_PENDING_BYTES: usize = 20_000_000;

/// Recovery reads at most this many bytes as one line, so a damaged file cannot fill the memory.
const LONGEST_LINE: u64 = 20_000_000;

/// A journal is an open journal file. It keeps the file locked, so that another Cutbench does not take a live run
/// for a lost one.
pub struct Journal {
    path: PathBuf,
    file: Arc<File>,
    /// The text that has not been written to the file yet.
    pending: String,
    synced_at: Instant,
}

/// This is what was recovered from a journal, with the journal itself open for the run to go on.
pub struct Recovered {
    pub journal: Journal,
    pub run: Run,
    pub history: History,
}

impl Journal {
    /// Creates a journal in a folder, and writes the run to it.
    pub fn create(folder: &Path, run: &Run) -> Result<Self, WriteError> {
        let (file, path) =
            claim::create(folder, EXTENSION).map_err(|error| WriteError::at(folder, error))?;
        let mut journal = Self {
            path,
            file: Arc::new(file),
            pending: format!("{HEADING}\n"),
            synced_at: Instant::now(),
        };
        journal.append_run(run);
        journal.flush()?;
        Ok(journal)
    }

    /// Queues a line with the whole run, to be written at the next flush.
    pub fn append_run(&mut self, run: &Run) {
        _ = writeln!(self.pending, "{RUN_PREFIX}{}", format::write_run(run));
    }

    /// Queues a line with one sample, to be written at the next flush.
    ///
    /// The time is in seconds, the reference and the cold junction in °C, and the pair in mV. A reading's error is
    /// the name of its fault, which is written in place of the number.
    pub fn append_sample(
        &mut self,
        time: f64,
        reference: Result<f64, &str>,
        pair: Result<f64, &str>,
        cold: Result<f64, &str>,
    ) {
        if self.pending.len() >= MOST_PENDING_BYTES {
            return;
        }

        // Writing to a string cannot fail.
        _ = write!(self.pending, "{time:.3}");
        for reading in [reference, pair, cold] {
            _ = match reading {
                Ok(value) => write!(self.pending, " {value:.4}"),
                Err(fault) => write!(self.pending, " {fault}"),
            };
        }
        self.pending.push('\n');
    }

    /// Writes the queued lines to the file. If that fails, they stay queued for the next attempt.
    pub fn flush(&mut self) -> Result<(), WriteError> {
        if let Err(error) = self.file.as_ref().write_all(self.pending.as_bytes()) {
            // Part of a line may have been written.
            if !self.pending.starts_with(BROKEN_LINE_END) {
                self.pending.insert_str(0, BROKEN_LINE_END);
            }
            return Err(WriteError::at(&self.path, error));
        }
        self.pending.clear();

        if self.synced_at.elapsed() > SYNC_INTERVAL {
            // A slow disk must not hold up the reading. A failure here shows at the next write.
            let file = self.file.clone();
            std::thread::spawn(move || file.sync_data());
            self.synced_at = Instant::now();
        }
        Ok(())
    }

    /// Deletes the journal of a run that is safely in a project, or that the user gave up.
    pub fn discard(self) {
        drop(self.file);
        // If the file stays, it is only offered for recovery once more.
        _ = fs::remove_file(self.path);
    }

    /// Lists the journals that no running program holds, the latest first.
    pub fn abandoned(folder: &Path) -> Vec<PathBuf> {
        let mut paths = claim::list(folder, EXTENSION);
        paths.retain(|path| File::open(path).and_then(claim::lock).is_ok());
        paths
    }

    /// Reads what can be read of a journal, and opens it to go on writing. It gives `None` if there is no run in it.
    pub fn recover(path: &Path) -> Result<Option<Recovered>, WriteError> {
        let failure = |error| WriteError::at(path, error);
        let opened = File::options().read(true).append(true).open(path);
        let file = opened.and_then(claim::lock).map_err(failure)?;

        let contents = Contents::read(&file).map_err(failure)?;
        let Some(run) = contents.last_run else {
            return Ok(None);
        };

        let journal = Self {
            path: path.to_owned(),
            file: Arc::new(file),
            // The crash may have cut off the last line.
            pending: BROKEN_LINE_END.to_owned(),
            synced_at: Instant::now(),
        };
        Ok(Some(Recovered {
            journal,
            run,
            history: contents.history,
        }))
    }
}

/// The contents are what the readable lines of a journal add up to.
#[derive(Default)]
struct Contents {
    last_run: Option<Run>,
    history: History,
}

impl Contents {
    fn read(file: &File) -> io::Result<Self> {
        let mut contents = Self::default();
        let mut reader = BufReader::new(file);
        let mut line = Vec::new();
        loop {
            line.clear();
            let mut capped_reader = reader.by_ref().take(LONGEST_LINE);
            if capped_reader.read_until(b'\n', &mut line)? == 0 {
                return Ok(contents);
            }

            // A line with no end was cut off by the crash.
            if let Ok(text) = std::str::from_utf8(&line)
                && let Some(whole_line) = text.strip_suffix('\n')
            {
                contents.add_line(whole_line);
            }
        }
    }

    fn add_line(&mut self, line: &str) {
        let Some(written_run) = line.strip_prefix(RUN_PREFIX) else {
            self.add_sample(line);
            return;
        };
        if let Some(run) = format::read_run(written_run) {
            self.last_run = Some(run);
        }
    }

    /// Adds a line to the history if it is a whole sample.
    fn add_sample(&mut self, line: &str) {
        let was_cut_off = line.ends_with('!');
        if was_cut_off {
            return;
        }

        // A fifth field is enough to show that there are too many.
        let fields: Vec<&str> = line.splitn(5, ' ').collect();
        if let [time, celsius, emf, _cold] = fields[..]
            && let Ok(time) = time.parse::<f64>()
            && time.is_finite()
        {
            // The name of a fault does not parse, and so becomes a missing reading.
            self.history
                .push(time, celsius.parse().ok(), emf.parse().ok());
        }
    }
}
