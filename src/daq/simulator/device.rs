//! The instrument's side of each protocol.

use rmodbus::ModbusProto;
use rmodbus::server::ModbusFrame;
use rmodbus::server::storage::ModbusStorageSmall;

use super::{Bench, Mishap};
use crate::daq::protocol::{dcon, modbus};
use crate::daq::{Protocol, Reading, Settings};
use crate::thermocouple::Kind;

/// Seconds between lines.
const LINE_PERIOD: f64 = 0.2;

pub struct Device {
    protocol: Protocol,
    reference: Kind,
    heard: Vec<u8>,
    reply: Vec<u8>,
    next_line: f64,
}

impl Device {
    pub fn new(protocol: Protocol, reference: Kind) -> Self {
        Self {
            protocol,
            reference,
            heard: Vec::new(),
            reply: Vec::new(),
            next_line: f64::NAN,
        }
    }

    pub fn has_reply(&self) -> bool {
        !self.reply.is_empty()
    }

    pub fn hear(&mut self, bytes: &[u8], bench: &mut Bench) {
        for &byte in bytes {
            self.heard.push(byte);
            let reply = match self.protocol {
                Protocol::Dcon if byte == b'\r' => self.dcon(bench),
                Protocol::Scpi if byte == b'\n' => self.scpi(bench),
                Protocol::Modbus | Protocol::Mv110 if self.heard.len() == 8 => {
                    match self.modbus(bench) {
                        // It may be out of step, so it slides on by a byte.
                        None => {
                            self.heard.remove(0);
                            continue;
                        }
                        reply => reply,
                    }
                }
                _ if self.heard.len() < 256 => continue,
                _ => None,
            };
            self.heard.clear();
            self.reply.extend(reply.unwrap_or_default());
        }
    }

    /// What it has to send by now.
    pub fn speak(&mut self, bench: &mut Bench) -> Vec<u8> {
        if self.protocol == Protocol::Lines && self.next_line.is_nan() {
            (self.reply, self.next_line) = (
                b"\r\nSimulated bench, rev 1\r\n".to_vec(),
                bench.time() + LINE_PERIOD,
            );
        } else if self.protocol == Protocol::Lines && bench.time() >= self.next_line {
            let reference = bench
                .reference()
                .map_or("nan".to_owned(), |celsius| format!("{celsius:.2}"));
            let line = format!(
                "ref:{reference},emf:{:.4},cold:{:.2},ms:{:.0}\r\n",
                bench.pair(),
                Bench::ROOM,
                1000.0 * bench.time()
            );
            (self.reply, self.next_line) = (line.into_bytes(), bench.time() + LINE_PERIOD - 1e-6);
        }
        match (std::mem::take(&mut self.reply), bench.mishap) {
            (_, Mishap::Silent | Mishap::Unplugged) => Vec::new(),
            (reply, Mishap::Junk) if !reply.is_empty() => bench.junk(),
            (reply, _) => reply,
        }
    }

    /// Channel 0 is the reference and channel 1 the pair, both in mV.
    fn millivolts(&self, channel: usize, bench: &mut Bench) -> Reading {
        match channel {
            0 => self
                .reference
                .emf(bench.reference()?, Bench::ROOM)
                .map_err(|_| crate::daq::Fault::Over),
            1 => Ok(bench.pair()),
            _ => Ok(0.0),
        }
    }

    fn dcon(&self, bench: &mut Bench) -> Option<Vec<u8>> {
        let checked = dcon::frames(&self.heard, true)
            .next()
            .is_some_and(|text| text.len() >= 3);
        let request = dcon::frames(&self.heard, checked).next()?;
        let mut field = |channel| {
            self.millivolts(channel, bench)
                .map_or("+888888".to_owned(), |value| format!("{value:+07.3}"))
        };
        let reply = match request {
            "$012" => format!("!010106{:02X}", u8::from(checked) << 6),
            "$01M" => "!01SIM".to_owned(),
            "$013" => format!(">{:+07.1}", Bench::ROOM),
            "#01" => format!(">{}", (0..8).map(field).collect::<String>()),
            _ => {
                match request
                    .strip_prefix("#01")
                    .and_then(|digit| digit.parse().ok())
                    .filter(|channel| *channel < 8)
                {
                    Some(channel) => format!(">{}", field(channel)),
                    None => request
                        .get(1..3)
                        .filter(|address| *address == "01")
                        .map(|_| "?01".to_owned())?,
                }
            }
        };
        Some(dcon::frame(&reply, checked))
    }

    fn scpi(&self, bench: &mut Bench) -> Option<Vec<u8>> {
        let request = std::str::from_utf8(&self.heard).ok()?.trim();
        let channel = || {
            request
                .split_once("(@")?
                .1
                .trim_end_matches(')')
                .parse::<usize>()
                .ok()?
                .checked_sub(101)
        };
        let reading = match request {
            "SYST:ERR?" => return Some(b"-113,\"Undefined header\"\r\n".to_vec()),
            _ if request.starts_with("MEAS:VOLT") => self
                .millivolts(channel()?, bench)
                .map(|value| value / 1000.0),
            _ if request.starts_with("MEAS:TEMP") && channel()? == 0 => bench.reference(),
            _ if request.starts_with("MEAS:TEMP") => Ok(Bench::ROOM),
            _ => return None,
        };
        Some(format!("{:+.8E}\r\n", reading.unwrap_or(9.9e37)).into_bytes())
    }

    fn modbus(&self, bench: &mut Bench) -> Option<Vec<u8>> {
        let mut storage = ModbusStorageSmall::default();
        if self.protocol == Protocol::Mv110 {
            let readings = [bench.reference(), Ok(bench.pair() + 50.0), Ok(Bench::ROOM)];
            for (words, reading) in storage
                .holdings
                .chunks_mut(modbus::MV110_STRIDE.into())
                .zip(readings)
            {
                let bits = (reading.unwrap_or(0.0) as f32).to_bits();
                words.copy_from_slice(&[
                    0,
                    0,
                    if reading.is_ok() { 0 } else { 0xf00d },
                    0,
                    (bits >> 16) as u16,
                    bits as u16,
                ]);
            }
        } else {
            for channel in 0..2 {
                storage.inputs[channel] = self
                    .millivolts(channel, bench)
                    .map_or(i16::MAX, |it| (it / 50.0 * 32767.0).round() as i16)
                    .cast_unsigned();
            }
            storage.inputs[128] = (100.0 * Bench::ROOM) as u16;
        }
        if !matches!(self.heard[1], 3 | 4) {
            return None;
        }
        let mut reply = Vec::new();
        let mut frame = ModbusFrame::new(
            Settings::usual(self.protocol).address,
            &self.heard,
            ModbusProto::Rtu,
            &mut reply,
        );
        frame.parse().ok().filter(|()| frame.response_required)?;
        if frame.processing_required {
            frame.process_read(&storage).ok()?;
        }
        frame.finalize_response().ok()?;
        Some(reply)
    }
}
