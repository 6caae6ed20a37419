//! Modbus RTU, by a register map or as the OWEN МВ110-8А lays it out.

use rmodbus::client::ModbusRequest;
use rmodbus::{ErrorKind, ModbusProto};

use super::{Driver, TRIES, reply_time};
use crate::daq::wire::Wire;
use crate::daq::{Fault, Protocol, Reading, Register, Settings, Trouble, Word};

/// The registers of one МВ110 channel: decimal places, integer value, status, time stamp, and two for a float.
pub const MV110_STRIDE: u16 = 6;

/// A request to read registers, and the means to know its reply.
pub struct Query {
    request: ModbusRequest,
    pub bytes: Vec<u8>,
}

impl Query {
    pub fn new(unit: u8, function: u8, start: u16, count: u16) -> Self {
        let (mut request, mut bytes) = (ModbusRequest::new(unit, ModbusProto::Rtu), Vec::new());
        // Writing a few bytes to a vector cannot fail.
        _ = if function == 3 {
            request.generate_get_holdings(start, count, &mut bytes)
        } else {
            request.generate_get_inputs(start, count, &mut bytes)
        };
        Self { request, bytes }
    }

    /// Finds the reply by its length and CRC, past any echo or noise. An error is an exception's code.
    pub fn reply(&self, received: &[u8]) -> Option<Result<Vec<u16>, u8>> {
        let (&[unit, function], count) =
            (self.bytes.first_chunk()?, usize::from(self.request.count));
        (0..received.len()).find_map(|start| match received[start..] {
            [from, code, length, ..]
                if (from, code, usize::from(length)) == (unit, function, 2 * count) =>
            {
                let frame = received
                    .get(start..start + 5 + 2 * count)
                    .filter(|frame| self.request.parse_ok(frame).is_ok())?;
                Some(Ok(frame[3..3 + 2 * count]
                    .chunks(2)
                    .map(|two| u16::from_be_bytes([two[0], two[1]]))
                    .collect()))
            }
            [from, code, exception, _, _, ..] if (from, code) == (unit, function | 0x80) => {
                (self.request.parse_ok(&received[start..start + 5])
                    != Err(ErrorKind::FrameCRCError))
                .then_some(Err(exception))
            }
            _ => None,
        })
    }
}

fn float(high: u16, low: u16) -> Reading {
    // Through its shortest decimal, so that 20.1 is not given as 20.100000381.
    let value = f32::from_bits(u32::from(high) << 16 | u32::from(low));
    value
        .to_string()
        .parse()
        .ok()
        .filter(|_| value.is_finite())
        .ok_or(Fault::Invalid)
}

impl Register {
    fn length(&self) -> u16 {
        if matches!(self.word, Word::Float | Word::FloatSwapped) {
            2
        } else {
            1
        }
    }

    pub fn decode(&self, words: &[u16]) -> Reading {
        let raw = match (self.word, words) {
            (Word::Saturating, [0x7fff, ..]) => Err(Fault::Over),
            (Word::Saturating, [0x8000, ..]) => Err(Fault::Under),
            (Word::Signed | Word::Saturating, [word, ..]) => Ok(f64::from(word.cast_signed())),
            (Word::Unsigned, [word, ..]) => Ok(f64::from(*word)),
            (Word::Float, [high, low, ..]) | (Word::FloatSwapped, [low, high, ..]) => {
                float(*high, *low)
            }
            _ => Err(Fault::Invalid),
        };
        Some(raw? * self.gain + self.offset)
            .filter(|value| value.is_finite())
            .ok_or(Fault::Invalid)
    }
}

/// The status comes first: after a fault the module goes on sending its last good value.
pub fn mv110(words: &[u16]) -> Reading {
    match words {
        [_, _, 0, _, high, low, ..] => float(*high, *low),
        [_, _, 0xf00d, ..] => Err(Fault::Open),
        [_, _, 0xf00a, ..] => Err(Fault::Over),
        [_, _, 0xf00b, ..] => Err(Fault::Under),
        _ => Err(Fault::Invalid),
    }
}

pub struct Modbus {
    settings: Settings,
    channels: Vec<u16>,
}

impl Modbus {
    pub fn new(settings: &Settings, channels: Vec<u16>) -> Self {
        Self {
            settings: settings.clone(),
            channels,
        }
    }

    fn words(
        &self,
        wire: &mut Wire,
        function: u8,
        start: u16,
        count: u16,
    ) -> Result<Vec<u16>, Trouble> {
        let query = Query::new(self.settings.address, function, start, count);
        let wait = reply_time(&self.settings, 21 + 2 * usize::from(count));
        // Frames are parted by three and a half characters of silence.
        wire.drain_until(
            wire.link().now() + 40.0 / f64::from(self.settings.baud.clamp(50, 19_200)),
        )?;
        wire.ask(&query.bytes, wait, TRIES, |received| query.reply(received))?
            .map_err(Trouble::Exception)
    }
}

impl Driver for Modbus {
    fn read(&mut self, wire: &mut Wire) -> Result<Vec<Vec<Reading>>, Trouble> {
        if self.settings.protocol == Protocol::Modbus {
            let read = |number: &u16| {
                let register = self
                    .settings
                    .registers
                    .get(usize::from(*number))
                    .ok_or(Trouble::NoSuchChannel(*number))?;
                Ok(register.decode(&self.words(
                    wire,
                    register.function,
                    register.address,
                    register.length(),
                )?))
            };
            return Ok(vec![
                self.channels.iter().map(read).collect::<Result<_, _>>()?,
            ]);
        }
        let (first, last) = (
            self.channels.iter().copied().min().unwrap_or(0),
            self.channels.iter().copied().max().unwrap_or(0),
        );
        if last > 7 {
            return Err(Trouble::NoSuchChannel(last));
        }
        let words = self.words(
            wire,
            3,
            MV110_STRIDE * first,
            MV110_STRIDE * (last - first + 1),
        )?;
        Ok(vec![
            self.channels
                .iter()
                .map(|number| mv110(&words[usize::from(MV110_STRIDE * (number - first))..]))
                .collect(),
        ])
    }
}
