//! The simulated instrument on a pseudo-terminal, where any program can open it as a serial port.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use serialport::SerialPort;

use super::{Device, Mishap, Simulator};
use crate::daq::Protocol;
use crate::thermocouple::Kind;

/// A simulator holds a lock on this file while it serves the port. Not every protocol lets it say what it is, and
/// whatever is made from it must be marked as simulated.
fn marker(port: &Path) -> Option<PathBuf> {
    let name = std::fs::canonicalize(port)
        .ok()?
        .to_str()?
        .replace(['/', '\\'], "-");
    Some(std::env::temp_dir().join(format!("cutbench-simulator{name}")))
}

pub fn serves(port: &Path) -> bool {
    let marker = marker(port).and_then(|path| File::open(path).ok());
    marker.is_some_and(|file| {
        matches!(
            file.try_lock_shared(),
            Err(std::fs::TryLockError::WouldBlock)
        )
    })
}

pub struct Terminal {
    pub path: String,
    near: Box<dyn SerialPort>,
    /// Held open, or the near end would hang up between readers.
    far: Box<dyn SerialPort>,
    _marker: File,
}

impl Terminal {
    #[cfg(unix)]
    pub fn open() -> io::Result<Self> {
        let (near, far) = serialport::TTYPort::pair()?;
        let path = far.name().unwrap_or_default();
        let marker = marker(Path::new(&path)).ok_or(io::ErrorKind::NotFound)?;
        let marker = File::open(&marker).or_else(|_| File::create_new(&marker))?;
        marker.lock()?;
        Ok(Self {
            path,
            near: Box::new(near),
            far: Box::new(far),
            _marker: marker,
        })
    }

    #[cfg(not(unix))]
    pub fn open() -> io::Result<Self> {
        Err(io::ErrorKind::Unsupported.into())
    }

    /// Runs until the bench is unplugged.
    pub fn serve(
        mut self,
        simulator: &Simulator,
        protocol: Protocol,
        reference: Kind,
    ) -> io::Result<()> {
        const TICK: Duration = Duration::from_millis(2);
        let (mut device, mut last, mut buffer) =
            (Device::new(protocol, reference), Instant::now(), [0; 256]);
        self.near.set_timeout(TICK)?;
        loop {
            let count = self.near.read(&mut buffer).or_else(|error| {
                if error.kind() == io::ErrorKind::TimedOut {
                    Ok(0)
                } else {
                    Err(error)
                }
            })?;
            let mut bench = simulator.bench();
            if bench.mishap == Mishap::Unplugged {
                return Ok(());
            }
            device.hear(&buffer[..count], &mut bench);
            let (mut said, mut seconds) = (
                device.speak(&mut bench),
                std::mem::replace(&mut last, Instant::now())
                    .elapsed()
                    .as_secs_f64()
                    * bench.speed,
            );
            seconds = seconds.min(10.0);
            while seconds > 0.0 {
                bench.advance(seconds.min(0.1));
                said.extend(device.speak(&mut bench));
                seconds -= 0.1;
            }
            drop(bench);
            // With nobody reading, a real line loses its bytes too. Left to pile up, they would block the writing.
            if self.far.bytes_to_read()? > 1500 {
                self.far.clear(serialport::ClearBuffer::Input)?;
                said.insert(0, b'\n');
            }
            if self
                .near
                .write_all(&said)
                .is_err_and(|error| error.kind() != io::ErrorKind::TimedOut)
            {
                return Err(io::ErrorKind::BrokenPipe.into());
            }
        }
    }
}
