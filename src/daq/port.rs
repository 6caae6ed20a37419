//! Real serial ports.

use std::io::{ErrorKind, Read, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use serialport::{SerialPort, SerialPortType};

use super::{Flow, Link, Parity, Settings, Trouble, simulator};

#[derive(Clone, Debug, PartialEq)]
pub struct Port {
    pub path: String,
    pub description: String,
    /// A USB adapter's vendor, product and serial number, which stay the same when its name changes.
    pub identity: Option<(u16, u16, Option<String>)>,
}

pub fn ports() -> Vec<Port> {
    // The library's listing panics on a Linux with no such folder.
    if cfg!(target_os = "linux") && !Path::new("/sys/class/tty").is_dir() {
        return Vec::new();
    }
    let port = |info: serialport::SerialPortInfo| match info.port_type {
        SerialPortType::UsbPort(usb) => {
            let description = [usb.manufacturer, usb.product]
                .into_iter()
                .flatten()
                .collect::<Vec<_>>()
                .join(" ");
            Port {
                path: info.port_name,
                description,
                identity: Some((usb.vid, usb.pid, usb.serial_number)),
            }
        }
        _ => Port {
            path: info.port_name,
            description: String::new(),
            identity: None,
        },
    };
    let mut ports: Vec<Port> = serialport::available_ports()
        .unwrap_or_default()
        .into_iter()
        .map(port)
        .collect();
    ports.sort_by_key(|port| (port.identity.is_none(), port.path.clone()));
    ports
}

pub struct SerialLink {
    port: Box<dyn SerialPort>,
    opened: Instant,
    simulated: bool,
}

impl SerialLink {
    pub fn open(path: &str, settings: &Settings) -> Result<Self, Trouble> {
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
        let builder = serialport::new(path, settings.baud)
            .parity(parity)
            .flow_control(flow)
            .stop_bits(stop_bits)
            .dtr_on_open(true);
        // A pseudo-terminal would stay barred after a crash, for as long as its other end is open.
        #[cfg(unix)]
        let builder = builder
            .exclusive(!std::fs::canonicalize(path).is_ok_and(|real| real.starts_with("/dev/pts")));
        let port = builder.open().map_err(|error| match error.kind() {
            serialport::ErrorKind::Io(ErrorKind::NotFound) => Trouble::NoPort,
            serialport::ErrorKind::Io(ErrorKind::PermissionDenied) => Trouble::Denied,
            // The library reports both a missing port and one in use like this.
            serialport::ErrorKind::NoDevice
                if Path::new(path).exists() || ports().iter().any(|it| it.path == path) =>
            {
                Trouble::Busy
            }
            serialport::ErrorKind::NoDevice => Trouble::NoPort,
            _ => Trouble::CannotOpen(error.description),
        })?;
        Ok(Self {
            port,
            opened: Instant::now(),
            simulated: simulator::serves(Path::new(path)),
        })
    }
}

impl Link for SerialLink {
    fn send(&mut self, bytes: &[u8]) -> Result<(), Trouble> {
        self.port
            .set_timeout(Duration::from_secs(1))
            .map_err(|_| Trouble::Unplugged)?;
        // Flow control holds the bytes back when nobody is listening.
        self.port.write_all(bytes).map_err(|error| {
            if error.kind() == ErrorKind::TimedOut {
                Trouble::Silence
            } else {
                Trouble::Unplugged
            }
        })
    }

    fn receive(&mut self, into: &mut Vec<u8>, wait: f64) -> Result<(), Trouble> {
        let mut buffer = [0; 4096];
        self.port
            .set_timeout(Duration::from_secs_f64(wait))
            .map_err(|_| Trouble::Unplugged)?;
        match self.port.read(&mut buffer) {
            Ok(count) if count > 0 => into.extend(&buffer[..count]),
            Err(error)
                if matches!(
                    error.kind(),
                    ErrorKind::TimedOut | ErrorKind::Interrupted | ErrorKind::WouldBlock
                ) => {}
            _ => return Err(Trouble::Unplugged),
        }
        Ok(())
    }

    fn now(&self) -> f64 {
        self.opened.elapsed().as_secs_f64()
    }

    fn is_simulated(&self) -> bool {
        self.simulated
    }
}
