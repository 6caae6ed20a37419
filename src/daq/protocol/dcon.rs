//! The ASCII protocol of Advantech ADAM and ICP DAS I-7000 modules.

use super::{Driver, TRIES, reply_time, whole_lines};
use crate::daq::wire::Wire;
use crate::daq::{Fault, Reading, Settings, Trouble, Unit};

fn checksum(text: &str) -> String {
    format!("{:02X}", text.bytes().fold(0, u8::wrapping_add))
}

pub fn frame(text: &str, checked: bool) -> Vec<u8> {
    format!(
        "{text}{}\r",
        if checked {
            checksum(text)
        } else {
            String::new()
        }
    )
    .into_bytes()
}

/// The text of each complete frame, without its checksum. Frames with a wrong one are passed over.
pub fn frames(bytes: &[u8], checked: bool) -> impl Iterator<Item = &str> {
    whole_lines(bytes).filter_map(move |line| match checked {
        true => line
            .split_at_checked(line.len().checked_sub(2)?)
            .filter(|(text, sum)| checksum(text).eq_ignore_ascii_case(sum))
            .map(|it| it.0),
        false => Some(line),
    })
}

/// The values after `>`, which have no separator but their signs. Faults look like numbers, so they are matched as text.
pub fn values(text: &str) -> Option<Vec<Reading>> {
    let starts: Vec<usize> = text
        .match_indices(['+', '-'])
        .map(|(at, _)| at)
        .chain([text.len()])
        .collect();
    let value = |ends: &[usize]| match &text[ends[0]..ends[1]] {
        "+888888" => Some(Err(Fault::Open)),
        "+999999" | "+9999" | "+9999.9" => Some(Err(Fault::Over)),
        "-999999" | "-0000" | "-9999.9" => Some(Err(Fault::Under)),
        // A sign, five digits and a point. Any other length means that a character was lost.
        field
            if field.len() == 7
                && field.contains('.')
                && field[1..]
                    .bytes()
                    .all(|it| it == b'.' || it.is_ascii_digit()) =>
        {
            field.parse().ok().map(Ok)
        }
        _ => None,
    };
    starts
        .windows(2)
        .map(value)
        .collect::<Option<Vec<_>>>()
        .filter(|values| !values.is_empty() && starts[0] == 0)
}

fn unit_of_range(code: u8) -> Option<Unit> {
    match code {
        0x00..=0x03 => Some(Unit::Millivolts),
        0x04 | 0x05 => Some(Unit::Volts),
        0x0e..=0x14 => Some(Unit::Celsius),
        _ => None,
    }
}

fn hex(text: &str, at: usize) -> Option<u8> {
    u8::from_str_radix(text.get(at..at + 2)?, 16).ok()
}

pub struct Dcon {
    address: String,
    checked: bool,
    wait: f64,
    channels: Vec<u16>,
    units: Vec<Unit>,
}

impl Dcon {
    pub fn new(settings: &Settings, channels: Vec<u16>) -> Self {
        Self {
            address: format!("{:02X}", settings.address),
            checked: settings.checksum,
            wait: reply_time(settings, 70),
            channels,
            units: Vec::new(),
        }
    }

    /// `None` if the module refuses.
    fn ask<T>(
        &self,
        wire: &mut Wire,
        [lead, command]: [&str; 2],
        tries: usize,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Result<Option<T>, Trouble> {
        let (request, refusal) = (
            frame(&format!("{lead}{}{command}", self.address), self.checked),
            format!("?{}", self.address),
        );
        let reply = |text: &str| {
            if text == refusal {
                Some(None)
            } else {
                parse(text).map(Some)
            }
        };
        wire.ask(&request, self.wait, tries, |bytes| {
            frames(bytes, self.checked).find_map(reply)
        })
    }

    fn ask_values(
        &self,
        wire: &mut Wire,
        request: [&str; 2],
    ) -> Result<Option<Vec<Reading>>, Trouble> {
        self.ask(wire, request, TRIES, |text| values(text.strip_prefix('>')?))
    }

    fn channel(&self, wire: &mut Wire, number: u16) -> Result<Reading, Trouble> {
        if number == Settings::DCON_COLD {
            let reply = self.ask_values(wire, ["$", "3"])?;
            return reply
                .map(|values| values[0])
                .ok_or_else(|| Trouble::Refused(format!("${}3", self.address)));
        }
        let reading = match self.ask_values(wire, ["#", &format!("{number:X}")])? {
            Some(one) if one.len() == 1 => Some(one[0]),
            // Some modules give only all their channels at once.
            _ => self
                .ask_values(wire, ["#", ""])?
                .and_then(|all| all.get(usize::from(number)).copied()),
        };
        reading.ok_or(Trouble::NoSuchChannel(number))
    }
}

impl Driver for Dcon {
    fn greet(&mut self, wire: &mut Wire) -> Result<(), Trouble> {
        let own = format!("!{}", self.address);
        let configuration = |text: &str| {
            text.strip_prefix(&own)
                .filter(|it| it.len() == 6)
                .and_then(|it| hex(it, 0).zip(hex(it, 4)))
        };
        let (range, format) = self
            .ask(wire, ["$", "2"], TRIES, configuration)?
            .ok_or_else(|| Trouble::Refused(format!("${}2", self.address)))?;
        if format & 0b11 != 0 {
            return Err(Trouble::NotEngineeringUnits);
        }
        self.units.clear();
        let mut has_own_ranges = true;
        for &number in &self.channels {
            if number > 15 {
                self.units.push(if number == Settings::DCON_COLD {
                    Unit::Celsius
                } else {
                    return Err(Trouble::NoSuchChannel(number));
                });
                continue;
            }
            // A module with one range for all its channels refuses this, or does not answer.
            let (command, opening) = (format!("8C{number:X}"), format!("{own}C{number:X}R"));
            let asked = has_own_ranges.then(|| {
                self.ask(wire, ["$", &command], 2, |text| {
                    hex(text.strip_prefix(&opening)?, 0)
                })
            });
            let code = match asked {
                Some(Ok(Some(code))) => code,
                Some(Err(trouble)) if trouble != Trouble::Silence => return Err(trouble),
                _ => {
                    has_own_ranges = false;
                    range
                }
            };
            self.units
                .push(unit_of_range(code).ok_or(Trouble::UnknownRange(code))?);
        }
        Ok(())
    }

    fn read(&mut self, wire: &mut Wire) -> Result<Vec<Vec<Reading>>, Trouble> {
        let read = |(number, unit): (&u16, &Unit)| {
            Ok(self
                .channel(wire, *number)?
                .map(|value| crate::units::number::round(value * unit.factor(), 12)))
        };
        Ok(vec![
            self.channels
                .iter()
                .zip(&self.units)
                .map(read)
                .collect::<Result<_, _>>()?,
        ])
    }

    fn unit(&self, place: usize) -> Option<Unit> {
        self.units.get(place).map(|unit| unit.scaled())
    }
}
