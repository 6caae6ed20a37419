//! The instrument's side of each protocol.

use rmodbus::ModbusProto;
use rmodbus::server::ModbusFrame;
use rmodbus::server::storage::ModbusStorageSmall;

use super::{Bench, InjectedFault};
use crate::daq::protocol::dcon::{self, Checksum};
use crate::daq::protocol::modbus::{MV110_GOOD, MV110_OPEN, MV110_STRIDE};
use crate::daq::{Fault, Protocol, Reading, Register, Settings};
use crate::thermocouple::ThermocoupleType;

const REFERENCE_CHANNEL: usize = 0;
const PAIR_CHANNEL: usize = 1;

/// A request is dropped when it reaches this many bytes.
const LONGEST_REQUEST: usize = 256;

/// The seconds between lines of numbers.
const LINE_PERIOD: f64 = 0.2;

/// A line is due this many seconds early, so that rounding in the clock does not put it off by a whole step.
const LINE_TOLERANCE: f64 = 1e-6;

const DCON_CHANNEL_COUNT: usize = 8;

/// A DCON module sets this bit of its data format when checksums are on.
const DCON_CHECKSUM_FLAG: u8 = 0x40;

/// SCPI numbers the channels from this one up.
const SCPI_FIRST_CHANNEL: usize = 101;
const SCPI_OVERLOAD: f64 = 9.9e37;

/// A Modbus request to read registers always has this many bytes.
const MODBUS_REQUEST_LENGTH: usize = 8;

/// The inputs of both Modbus instruments span ± this many mV.
const FULL_SCALE: f64 = 50.0;

/// A device is the simulated instrument: it reads the bench, and answers in the bytes of one protocol.
pub struct Device {
    protocol: Protocol,
    reference: ThermocoupleType,
    /// The bytes of the request that is arriving.
    request: Vec<u8>,
    /// The bytes that wait to be transmitted.
    output: Vec<u8>,
    /// The time at which the next line of numbers is due. There is none until the banner has been sent.
    next_line: Option<f64>,
}

impl Device {
    /// In its lines of numbers, this channel holds the device's clock.
    pub const CLOCK_CHANNEL: u16 = 3;

    pub fn new(protocol: Protocol, reference: ThermocoupleType) -> Self {
        Self {
            protocol,
            reference,
            request: Vec::new(),
            output: Vec::new(),
            next_line: None,
        }
    }

    pub fn has_output(&self) -> bool {
        !self.output.is_empty()
    }

    /// Takes bytes from the computer, and queues the reply to each request that they complete.
    pub fn receive(&mut self, bytes: &[u8], bench: &mut Bench) {
        for &byte in bytes {
            self.request.push(byte);
            if self.is_request_complete() {
                self.answer(bench);
            } else if self.request.len() >= LONGEST_REQUEST {
                self.request.clear();
            }
        }
    }

    fn is_request_complete(&self) -> bool {
        match self.protocol {
            Protocol::Lines => false,
            Protocol::Dcon => self.request.ends_with(b"\r"),
            Protocol::Scpi => self.request.ends_with(b"\n"),
            Protocol::Mv110 | Protocol::Modbus => self.request.len() == MODBUS_REQUEST_LENGTH,
        }
    }

    fn answer(&mut self, bench: &mut Bench) {
        let reply = match self.protocol {
            Protocol::Lines => None,
            Protocol::Dcon => self.dcon_reply(bench),
            Protocol::Scpi => self.scpi_reply(bench),
            Protocol::Mv110 => self.modbus_reply(&mv110_registers(bench)),
            Protocol::Modbus => self.modbus_reply(&self.m7018_registers(bench)),
        };

        if let Some(reply) = reply {
            self.output.extend(reply);
            self.request.clear();
        } else if self.protocol.is_modbus() {
            // Modbus frames have no end mark, so the device may be out of step. It slides on by one byte.
            self.request.remove(0);
        } else {
            self.request.clear();
        }
    }

    /// Returns the bytes that the device has to send by now, as the bench's mishap leaves them.
    pub fn transmit(&mut self, bench: &mut Bench) -> Vec<u8> {
        if self.protocol == Protocol::Lines {
            self.queue_line(bench);
        }

        let output = std::mem::take(&mut self.output);
        match bench.mishap {
            InjectedFault::Silent | InjectedFault::Unplugged => Vec::new(),
            InjectedFault::Junk if output.is_empty() => Vec::new(),
            InjectedFault::Junk => bench.junk(),
            InjectedFault::None
            | InjectedFault::OpenReference
            | InjectedFault::FloatingPair
            | InjectedFault::Reversed => output,
        }
    }

    /// Queues a banner at first, and after that a line of numbers whenever one is due.
    fn queue_line(&mut self, bench: &mut Bench) {
        let Some(due) = self.next_line else {
            self.output = b"\r\nSimulated bench, rev 1\r\n".to_vec();
            self.next_line = Some(bench.time() + LINE_PERIOD);
            return;
        };
        if bench.time() < due {
            return;
        }

        let reference = match bench.read_reference() {
            Ok(celsius) => format!("{celsius:.2}"),
            Err(_) => "nan".to_owned(),
        };
        let emf = bench.read_pair();
        let cold = Bench::ROOM;
        let milliseconds = 1000.0 * bench.time();
        let line = format!("ref:{reference},emf:{emf:.4},cold:{cold:.2},ms:{milliseconds:.0}\r\n");

        self.output = line.into_bytes();
        self.next_line = Some(bench.time() + LINE_PERIOD - LINE_TOLERANCE);
    }

    /// Reads an input in mV. The inputs with nothing connected read zero.
    fn read_millivolts(&self, channel: usize, bench: &mut Bench) -> Reading {
        match channel {
            REFERENCE_CHANNEL => {
                let celsius = bench.read_reference()?;
                let emf = self.reference.emf(celsius, Bench::ROOM);
                emf.map_err(|_| Fault::Over)
            }
            PAIR_CHANNEL => Ok(bench.read_pair()),
            _ => Ok(0.0),
        }
    }

    /// Answers as a DCON module at address 01, with a checksum if the request had one.
    fn dcon_reply(&self, bench: &mut Bench) -> Option<Vec<u8>> {
        let checksum = match dcon::frames(&self.request, Checksum::On).next() {
            // The shortest request is a lead character and two digits of address.
            Some(text) if text.len() >= 3 => Checksum::On,
            _ => Checksum::Off,
        };
        let request = dcon::frames(&self.request, checksum).next()?;

        let text = if request == "$012" {
            let data_format = match checksum {
                Checksum::On => DCON_CHECKSUM_FLAG,
                Checksum::Off => 0,
            };
            // The reply gives the address 01, the range code 01 and the baud code 06.
            format!("!010106{data_format:02X}")
        } else if request == "$01M" {
            "!01SIM".to_owned()
        } else if request == "$013" {
            format!(">{:+07.1}", Bench::ROOM)
        } else if request == "#01" {
            let fields = (0..DCON_CHANNEL_COUNT).map(|channel| self.dcon_field(channel, bench));
            format!(">{}", fields.collect::<String>())
        } else if let Some(channel) = dcon_channel(request) {
            format!(">{}", self.dcon_field(channel, bench))
        } else if request.get(1..3) == Some("01") {
            "?01".to_owned()
        } else {
            // The request is for another module.
            return None;
        };
        Some(dcon::frame(&text, checksum))
    }

    fn dcon_field(&self, channel: usize, bench: &mut Bench) -> String {
        match self.read_millivolts(channel, bench) {
            Ok(millivolts) => format!("{millivolts:+07.3}"),
            Err(_) => "+888888".to_owned(),
        }
    }

    fn scpi_reply(&self, bench: &mut Bench) -> Option<Vec<u8>> {
        let request = std::str::from_utf8(&self.request).ok()?.trim();
        if request == "SYST:ERR?" {
            return Some(b"-113,\"Undefined header\"\r\n".to_vec());
        }

        let channel = scpi_channel(request)?;
        let reading = if request.starts_with("MEAS:VOLT") {
            self.read_millivolts(channel, bench)
                .map(|millivolts| millivolts / 1000.0)
        } else if !request.starts_with("MEAS:TEMP") {
            return None;
        } else if channel == REFERENCE_CHANNEL {
            bench.read_reference()
        } else {
            Ok(Bench::ROOM)
        };

        let value = reading.unwrap_or(SCPI_OVERLOAD);
        Some(format!("{value:+.8E}\r\n").into_bytes())
    }

    /// Lays the readings out as an ICP DAS M-7018 does.
    fn m7018_registers(&self, bench: &mut Bench) -> ModbusStorageSmall {
        let mut registers = ModbusStorageSmall::default();
        for channel in [REFERENCE_CHANNEL, PAIR_CHANNEL] {
            let counts = match self.read_millivolts(channel, bench) {
                Ok(millivolts) => (millivolts / FULL_SCALE * f64::from(i16::MAX)).round() as i16,
                Err(_) => i16::MAX,
            };
            registers.inputs[channel] = counts.cast_unsigned();
        }
        registers.inputs[usize::from(Register::M7018_COLD_ADDRESS)] = (100.0 * Bench::ROOM) as u16;
        registers
    }

    /// Answers a request to read registers. Any other bytes get no reply.
    fn modbus_reply(&self, registers: &ModbusStorageSmall) -> Option<Vec<u8>> {
        let function = self.request[1];
        if !Register::FUNCTIONS.contains(&function) {
            return None;
        }

        let address = Settings::default_for(self.protocol).address;
        let mut reply = Vec::new();
        let mut frame = ModbusFrame::new(address, &self.request, ModbusProto::Rtu, &mut reply);
        frame.parse().ok()?;
        if !frame.response_required {
            return None;
        }
        if frame.processing_required {
            frame.process_read(registers).ok()?;
        }
        frame.finalize_response().ok()?;
        Some(reply)
    }
}

/// Returns the channel that a request such as `#013` asks for, if the module has it.
fn dcon_channel(request: &str) -> Option<usize> {
    let channel: usize = request.strip_prefix("#01")?.parse().ok()?;
    if channel < DCON_CHANNEL_COUNT {
        Some(channel)
    } else {
        None
    }
}

/// Returns the channel, counted from 0, of a request that ends like `(@101)`.
fn scpi_channel(request: &str) -> Option<usize> {
    let (_, channel_list) = request.split_once("(@")?;
    let number: usize = channel_list.trim_end_matches(')').parse().ok()?;
    number.checked_sub(SCPI_FIRST_CHANNEL)
}

/// Lays the readings out as an OWEN МВ110-8А does, which scales its ±50 mV input to run from 0 to 100.
fn mv110_registers(bench: &mut Bench) -> ModbusStorageSmall {
    let reference = bench.read_reference();
    let pair = Ok(bench.read_pair() + FULL_SCALE);
    let cold = Ok(Bench::ROOM);

    let mut registers = ModbusStorageSmall::default();
    let channels = registers.holdings.chunks_mut(MV110_STRIDE.into());
    for (words, reading) in channels.zip([reference, pair, cold]) {
        let status = if reading.is_ok() {
            MV110_GOOD
        } else {
            MV110_OPEN
        };
        let bits = (reading.unwrap_or(0.0) as f32).to_bits();
        let high = (bits >> 16) as u16;
        let low = bits as u16;
        // The decimal places, the integer value and the time stamp are left at zero.
        words.copy_from_slice(&[0, 0, status, 0, high, low]);
    }
    registers
}
