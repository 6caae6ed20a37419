//! The simulated instrument on a pseudo-terminal, where any program can open it as a serial port.

use std::fs::{File, TryLockError};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use serialport::SerialPort;

use super::{Bench, Device, InjectedFault, Simulator};
use crate::daq::Protocol;
use crate::thermocouple::ThermocoupleType;

/// Each turn of the serving loop waits this long for a request.
const TICK: Duration = Duration::from_millis(2);

/// The bench advances in steps of at most this many seconds, so that it skips no line of numbers.
const LONGEST_STEP: f64 = 0.1;

/// One turn of the serving loop makes up for at most this many simulated seconds.
const LONGEST_CATCH_UP: f64 = 10.0;

/// When more bytes than this are waiting, nobody is reading the port.
const MOST_UNREAD_BYTES: u32 = 1500;

/// Returns the path of the file that a simulator keeps locked while it serves a port.
///
/// Whatever is made from a simulator must be marked as simulated, and not every protocol lets it say what it is.
fn marker_path(port: &Path) -> Option<PathBuf> {
    let real_path = std::fs::canonicalize(port).ok()?;
    let name = real_path.to_str()?.replace(['/', '\\'], "-");
    Some(std::env::temp_dir().join(format!("cutbench-simulator{name}")))
}

/// Says whether a simulator, in this process or another, is serving a port.
pub fn serves(port: &Path) -> bool {
    let Some(path) = marker_path(port) else {
        return false;
    };
    let Ok(marker) = File::open(path) else {
        return false;
    };
    matches!(marker.try_lock_shared(), Err(TryLockError::WouldBlock))
}

/// A terminal is a pseudo-terminal with the simulated instrument at one end, and a serial port at the other.
pub struct Terminal {
    /// The path by which other programs open the port.
    pub path: String,
    device_end: Box<dyn SerialPort>,
    /// This end is held open, or the device's end would hang up between readers.
    reader_end: Box<dyn SerialPort>,
    /// The marker file stays locked until the terminal is dropped.
    _marker: File,
}

impl Terminal {
    #[cfg(unix)]
    pub fn open() -> io::Result<Self> {
        let (device_end, reader_end) = serialport::TTYPort::pair()?;
        let path = reader_end.name().unwrap_or_default();

        let marker_path = marker_path(Path::new(&path)).ok_or(io::ErrorKind::NotFound)?;
        let marker = File::open(&marker_path).or_else(|_| File::create_new(&marker_path))?;
        marker.lock()?;

        Ok(Self {
            path,
            device_end: Box::new(device_end),
            reader_end: Box::new(reader_end),
            _marker: marker,
        })
    }

    #[cfg(not(unix))]
    pub fn open() -> io::Result<Self> {
        Err(io::ErrorKind::Unsupported.into())
    }

    /// Plays the instrument until the bench is unplugged.
    pub fn serve(
        mut self,
        simulator: &Simulator,
        protocol: Protocol,
        reference: ThermocoupleType,
    ) -> io::Result<()> {
        let mut device = Device::new(protocol, reference);
        let mut last_turn = Instant::now();
        let mut buffer = [0; 256];
        self.device_end.set_timeout(TICK)?;

        loop {
            let count = match self.device_end.read(&mut buffer) {
                Ok(count) => count,
                Err(error) if error.kind() == io::ErrorKind::TimedOut => 0,
                Err(error) => return Err(error),
            };

            let mut bench = simulator.bench();
            if bench.mishap == InjectedFault::Unplugged {
                return Ok(());
            }
            device.receive(&buffer[..count], &mut bench);

            let now = Instant::now();
            let simulated_seconds = (now - last_turn).as_secs_f64() * bench.speed;
            last_turn = now;
            let output = run_for(simulated_seconds, &mut device, &mut bench);
            drop(bench);

            self.write(output)?;
        }
    }

    fn write(&mut self, mut output: Vec<u8>) -> io::Result<()> {
        // With nobody reading, a real line loses its bytes too. Left to pile up, they would block the writing.
        if self.reader_end.bytes_to_read()? > MOST_UNREAD_BYTES {
            self.reader_end.clear(serialport::ClearBuffer::Input)?;
            output.insert(0, b'\n');
        }

        match self.device_end.write_all(&output) {
            Ok(()) => Ok(()),
            Err(error) if error.kind() == io::ErrorKind::TimedOut => Ok(()),
            Err(_) => Err(io::ErrorKind::BrokenPipe.into()),
        }
    }
}

/// Advances the bench, and returns all that the device transmits meanwhile.
fn run_for(seconds: f64, device: &mut Device, bench: &mut Bench) -> Vec<u8> {
    let mut output = device.transmit(bench);
    let mut remaining = seconds.min(LONGEST_CATCH_UP);
    while remaining > 0.0 {
        bench.advance(remaining.min(LONGEST_STEP));
        output.extend(device.transmit(bench));
        remaining -= LONGEST_STEP;
    }
    output
}
