//! Listing, opening and using real serial ports.

use std::io::{ErrorKind, Read, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use serialport::{SerialPort, SerialPortBuilder, SerialPortInfo, SerialPortType};

use super::{Flow, InstrumentError, Link, Parity, Settings, simulator};

const SEND_TIMEOUT: Duration = Duration::from_secs(1);

/// A port is one entry in the operating system's list of serial ports.
#[derive(Clone, Debug, PartialEq)]
pub struct Port {
    pub path: String,
    /// A USB adapter's manufacturer and product name. It is empty for other ports.
    pub description: String,
    pub identity: Option<UsbIdentity>,
}

/// The identity of a USB adapter stays the same when the name of its port changes.
#[derive(Clone, Debug, PartialEq)]
pub struct UsbIdentity {
    pub vendor: u16,
    pub product: u16,
    pub serial_number: Option<String>,
}

impl From<SerialPortInfo> for Port {
    fn from(info: SerialPortInfo) -> Self {
        let SerialPortType::UsbPort(usb) = info.port_type else {
            return Self {
                path: info.port_name,
                description: String::new(),
                identity: None,
            };
        };

        let mut names = Vec::new();
        names.extend(usb.manufacturer);
        names.extend(usb.product);
        Self {
            path: info.port_name,
            description: names.join(" "),
            identity: Some(UsbIdentity {
                vendor: usb.vid,
                product: usb.pid,
                serial_number: usb.serial_number,
            }),
        }
    }
}

/// Lists the computer's serial ports by path, with the USB adapters first.
pub fn ports() -> Vec<Port> {
    // `serialport::available_ports` panics on a Linux that lacks this folder.
    if cfg!(target_os = "linux") && !Path::new("/sys/class/tty").is_dir() {
        return Vec::new();
    }

    let available = serialport::available_ports().unwrap_or_default();
    let mut ports: Vec<Port> = available.into_iter().map(Port::from).collect();
    ports.sort_by_key(|port| (port.identity.is_none(), port.path.clone()));
    ports
}

/// A serial link is an open serial port.
pub struct SerialLink {
    port: Box<dyn SerialPort>,
    opened_at: Instant,
    /// Whether the port is a pseudo-terminal that Cutbench's simulator serves.
    is_simulated: bool,
}

impl SerialLink {
    pub fn open(path: &str, settings: &Settings) -> Result<Self, InstrumentError> {
        let builder = port_builder(path, settings);
        #[cfg(unix)]
        let builder = builder.exclusive(!is_pseudo_terminal(path));

        let port = builder
            .open()
            .map_err(|error| trouble_in_opening(path, error))?;
        Ok(Self {
            port,
            opened_at: Instant::now(),
            is_simulated: simulator::serves(Path::new(path)),
        })
    }

    fn set_timeout(&mut self, timeout: Duration) -> Result<(), InstrumentError> {
        self.port
            .set_timeout(timeout)
            .map_err(|_| InstrumentError::Unplugged)
    }
}

fn port_builder(path: &str, settings: &Settings) -> SerialPortBuilder {
    let parity = match settings.parity {
        Parity::None => serialport::Parity::None,
        Parity::Even => serialport::Parity::Even,
        Parity::Odd => serialport::Parity::Odd,
    };
    let flow = match settings.flow {
        Flow::None => serialport::FlowControl::None,
        Flow::Software => serialport::FlowControl::Software,
        Flow::Hardware => serialport::FlowControl::Hardware,
    };
    let stop_bits = if settings.two_stop_bits {
        serialport::StopBits::Two
    } else {
        serialport::StopBits::One
    };

    serialport::new(path, settings.baud)
        .parity(parity)
        .flow_control(flow)
        .stop_bits(stop_bits)
        .dtr_on_open(true)
}

/// A pseudo-terminal must not be opened exclusively: after a crash it would stay locked for as long as its other end
/// is open.
#[cfg(unix)]
fn is_pseudo_terminal(path: &str) -> bool {
    std::fs::canonicalize(path).is_ok_and(|real_path| real_path.starts_with("/dev/pts"))
}

fn trouble_in_opening(path: &str, error: serialport::Error) -> InstrumentError {
    match error.kind() {
        serialport::ErrorKind::Io(ErrorKind::NotFound) => InstrumentError::NoPort,
        serialport::ErrorKind::Io(ErrorKind::PermissionDenied) => InstrumentError::Denied,
        // `serialport` gives this one error both for a port that is in use and for one that is missing.
        serialport::ErrorKind::NoDevice if port_exists(path) => InstrumentError::Busy,
        serialport::ErrorKind::NoDevice => InstrumentError::NoPort,
        _ => InstrumentError::CannotOpen(error.description),
    }
}

fn port_exists(path: &str) -> bool {
    Path::new(path).exists() || ports().iter().any(|port| port.path == path)
}

impl Link for SerialLink {
    fn send(&mut self, bytes: &[u8]) -> Result<(), InstrumentError> {
        self.set_timeout(SEND_TIMEOUT)?;
        match self.port.write_all(bytes) {
            Ok(()) => Ok(()),
            // Flow control holds the bytes back when nobody is listening.
            Err(error) if error.kind() == ErrorKind::TimedOut => Err(InstrumentError::Silence),
            Err(_) => Err(InstrumentError::Unplugged),
        }
    }

    fn receive(&mut self, into: &mut Vec<u8>, timeout: f64) -> Result<(), InstrumentError> {
        self.set_timeout(Duration::from_secs_f64(timeout))?;

        let mut buffer = [0; 4096];
        match self.port.read(&mut buffer) {
            Ok(0) => Err(InstrumentError::Unplugged),
            Ok(count) => {
                into.extend(&buffer[..count]);
                Ok(())
            }
            Err(error) => match error.kind() {
                ErrorKind::TimedOut | ErrorKind::Interrupted | ErrorKind::WouldBlock => Ok(()),
                _ => Err(InstrumentError::Unplugged),
            },
        }
    }

    fn now(&self) -> f64 {
        self.opened_at.elapsed().as_secs_f64()
    }

    fn is_simulated(&self) -> bool {
        self.is_simulated
    }
}
