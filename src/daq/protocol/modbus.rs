//! Modbus RTU, by a register map or as the OWEN МВ110-8А lays it out.

use rmodbus::client::ModbusRequest;
use rmodbus::{ErrorKind, ModbusProto};

use super::{ATTEMPTS, Driver, LOWEST_BAUD, reply_timeout};
use crate::daq::wire::Wire;
use crate::daq::{Fault, InstrumentError, Reading, Register, Settings, Word};

/// A reply starts with the instrument's address, the function, and either a count of bytes or an exception code.
const HEADER_LENGTH: usize = 3;
const CRC_LENGTH: usize = 2;

/// This bit is set in the function code of a reply that reports an exception.
const EXCEPTION_FLAG: u8 = 0x80;

/// The timeout allows for this many bytes beside the data: a request, its echo, and the reply's header and CRC.
const OVERHEAD_BYTES: usize = 21;

/// Frames are separated by three and a half characters of silence, which this many bits cover.
const FRAME_GAP_BITS: f64 = 40.0;

/// Above this baud rate the gap between frames gets no shorter.
const FIXED_GAP_BAUD: u32 = 19_200;

/// Each МВ110 channel has six registers: decimal places, integer value, status, time stamp, and two for a float.
pub const MV110_STRIDE: u16 = 6;
const MV110_LAST_CHANNEL: u16 = 7;

// These are the values of an МВ110 channel's status register.
pub const MV110_GOOD: u16 = 0;
pub const MV110_OPEN: u16 = 0xf00d;
const MV110_OVER: u16 = 0xf00a;
const MV110_UNDER: u16 = 0xf00b;

/// A query is a request to read registers, with the means to recognise its reply.
pub struct Query {
    request: ModbusRequest,
    /// The frame to send.
    pub bytes: Vec<u8>,
}

impl Query {
    /// Asks the instrument at `address` for `count` registers, from register `start` on.
    pub fn new(address: u8, function: u8, start: u16, count: u16) -> Self {
        let mut request = ModbusRequest::new(address, ModbusProto::Rtu);
        let mut bytes = Vec::new();
        // Writing a few bytes to a vector cannot fail.
        _ = if function == Register::READ_HOLDING {
            request.generate_get_holdings(start, count, &mut bytes)
        } else {
            request.generate_get_inputs(start, count, &mut bytes)
        };
        Self { request, bytes }
    }

    /// Finds the reply by its header and CRC, past any echo or noise. It holds the registers or an exception code.
    pub fn find_reply(&self, received: &[u8]) -> Option<Result<Vec<u16>, u8>> {
        (0..received.len()).find_map(|start| self.parse_reply(&received[start..]))
    }

    /// Parses a reply that begins at the first byte.
    fn parse_reply(&self, bytes: &[u8]) -> Option<Result<Vec<u16>, u8>> {
        let &[asked_address, asked_function] = self.bytes.first_chunk()?;
        let &[address, function] = bytes.first_chunk()?;
        if address != asked_address {
            None
        } else if function == asked_function {
            self.parse_registers(bytes).map(Ok)
        } else if function == asked_function | EXCEPTION_FLAG {
            self.parse_exception(bytes).map(Err)
        } else {
            None
        }
    }

    fn parse_registers(&self, bytes: &[u8]) -> Option<Vec<u16>> {
        let data_length = 2 * usize::from(self.request.count);
        let &[_, _, byte_count] = bytes.first_chunk()?;
        if usize::from(byte_count) != data_length {
            return None;
        }

        let frame = bytes.get(..HEADER_LENGTH + data_length + CRC_LENGTH)?;
        self.request.parse_ok(frame).ok()?;

        let (words, _) = frame[HEADER_LENGTH..HEADER_LENGTH + data_length].as_chunks();
        Some(words.iter().copied().map(u16::from_be_bytes).collect())
    }

    fn parse_exception(&self, bytes: &[u8]) -> Option<u8> {
        let &[_, _, exception_code] = bytes.first_chunk()?;
        let frame = bytes.get(..HEADER_LENGTH + CRC_LENGTH)?;
        // `rmodbus` returns a sound exception as an error too, so only a wrong CRC disqualifies the frame.
        if self.request.parse_ok(frame) == Err(ErrorKind::FrameCRCError) {
            None
        } else {
            Some(exception_code)
        }
    }
}

fn decode_float(high: u16, low: u16) -> Reading {
    let value = f32::from_bits(u32::from(high) << 16 | u32::from(low));
    if !value.is_finite() {
        return Err(Fault::Invalid);
    }
    // It is widened through its shortest decimal, so that 20.1 does not become 20.100000381.
    value.to_string().parse().map_err(|_| Fault::Invalid)
}

impl Word {
    fn register_count(self) -> u16 {
        match self {
            Self::Signed | Self::Saturating | Self::Unsigned => 1,
            Self::Float | Self::FloatSwapped => 2,
        }
    }

    fn decode(self, words: &[u16]) -> Reading {
        let word = |index: usize| words.get(index).copied().ok_or(Fault::Invalid);
        match self {
            Self::Signed => Ok(f64::from(word(0)?.cast_signed())),
            Self::Saturating => match word(0)?.cast_signed() {
                i16::MAX => Err(Fault::Over),
                i16::MIN => Err(Fault::Under),
                value => Ok(f64::from(value)),
            },
            Self::Unsigned => Ok(f64::from(word(0)?)),
            Self::Float => decode_float(word(0)?, word(1)?),
            Self::FloatSwapped => decode_float(word(1)?, word(0)?),
        }
    }
}

impl Register {
    fn decode(&self, words: &[u16]) -> Reading {
        let value = self.word.decode(words)? * self.gain + self.offset;
        if value.is_finite() {
            Ok(value)
        } else {
            Err(Fault::Invalid)
        }
    }
}

/// Decodes the registers of one МВ110 channel.
///
/// The status decides, because after a fault the module goes on sending its last good value.
pub fn decode_mv110(words: &[u16]) -> Reading {
    let &[_decimals, _integer, status, _time_stamp, high, low, ..] = words else {
        return Err(Fault::Invalid);
    };
    match status {
        MV110_GOOD => decode_float(high, low),
        MV110_OPEN => Err(Fault::Open),
        MV110_OVER => Err(Fault::Over),
        MV110_UNDER => Err(Fault::Under),
        _ => Err(Fault::Invalid),
    }
}

/// A client reads the registers of one instrument, with the timing that its baud rate needs.
struct Client {
    address: u8,
    baud: u32,
}

impl Client {
    fn new(settings: &Settings) -> Self {
        Self {
            address: settings.address,
            baud: settings.baud,
        }
    }

    fn read(
        &self,
        wire: &mut Wire,
        function: u8,
        start: u16,
        count: u16,
    ) -> Result<Vec<u16>, InstrumentError> {
        let frame_gap = FRAME_GAP_BITS / f64::from(self.baud.clamp(LOWEST_BAUD, FIXED_GAP_BAUD));
        wire.drain_until(wire.now() + frame_gap)?;

        let query = Query::new(self.address, function, start, count);
        let timeout = reply_timeout(self.baud, OVERHEAD_BYTES + 2 * usize::from(count));
        let find_reply = |received: &[u8]| query.find_reply(received);
        let reply = wire.ask(&query.bytes, timeout, ATTEMPTS, find_reply)?;
        reply.map_err(InstrumentError::Exception)
    }
}

/// This driver reads any Modbus instrument by the user's register map, with one request for each channel.
pub struct RegisterMap {
    client: Client,
    registers: Vec<Register>,
    channels: Vec<u16>,
}

impl RegisterMap {
    pub fn new(settings: &Settings, channels: Vec<u16>) -> Self {
        Self {
            client: Client::new(settings),
            registers: settings.registers.clone(),
            channels,
        }
    }
}

impl Driver for RegisterMap {
    fn read(&mut self, wire: &mut Wire) -> Result<Vec<Vec<Reading>>, InstrumentError> {
        let mut row = Vec::new();
        for &number in &self.channels {
            let Some(register) = self.registers.get(usize::from(number)) else {
                return Err(InstrumentError::NoSuchChannel(number));
            };
            let count = register.word.register_count();
            let words = self
                .client
                .read(wire, register.function, register.address, count)?;
            row.push(register.decode(&words));
        }
        Ok(vec![row])
    }
}

/// This driver reads an OWEN МВ110-8А, with one request that spans all the requested channels.
pub struct Mv110 {
    client: Client,
    channels: Vec<u16>,
}

impl Mv110 {
    pub fn new(settings: &Settings, channels: Vec<u16>) -> Self {
        Self {
            client: Client::new(settings),
            channels,
        }
    }
}

impl Driver for Mv110 {
    fn read(&mut self, wire: &mut Wire) -> Result<Vec<Vec<Reading>>, InstrumentError> {
        let first = self.channels.iter().copied().min().unwrap_or(0);
        let last = self.channels.iter().copied().max().unwrap_or(0);
        if last > MV110_LAST_CHANNEL {
            return Err(InstrumentError::NoSuchChannel(last));
        }

        let start = MV110_STRIDE * first;
        let count = MV110_STRIDE * (last - first + 1);
        let words = self
            .client
            .read(wire, Register::READ_HOLDING, start, count)?;

        let mut row = Vec::new();
        for number in &self.channels {
            let offset = usize::from(MV110_STRIDE * (number - first));
            row.push(decode_mv110(&words[offset..]));
        }
        Ok(vec![row])
    }
}
