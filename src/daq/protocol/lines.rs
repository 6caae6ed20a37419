//! Lines of numbers, as an Arduino prints them.

use super::Driver;
use crate::daq::wire::Wire;
use crate::daq::{Fault, Reading, Trouble};

const LONGEST_LINE: usize = 1024;

/// Bytes that come within this many seconds of opening the port may be the end of a line whose start was missed.
const MID_STREAM: f64 = 0.04;

#[derive(Clone, Debug, PartialEq)]
pub enum Line {
    Values(Vec<Reading>),
    /// Blank, or a header of names.
    Nothing,
    Junk,
}

fn reading(part: &str) -> Option<Reading> {
    let value = match part.split_once(':') {
        Some((label, value)) => Some(value).filter(|_| label.starts_with(char::is_alphabetic))?,
        None => part,
    };
    match value.to_ascii_lowercase().trim_start_matches('+') {
        "nan" | "-nan" => Some(Err(Fault::Open)),
        "inf" | "ovf" => Some(Err(Fault::Over)),
        "-inf" | "-ovf" => Some(Err(Fault::Under)),
        number => number
            .replace(',', ".")
            .parse::<f64>()
            .ok()
            .filter(|value| value.is_finite())
            .map(Ok),
    }
}

/// Every part must be a number, with or without a label: numbers are never picked out of prose.
pub fn parse(line: &[u8]) -> Line {
    let Some(text) = std::str::from_utf8(line)
        .ok()
        .filter(|text| !text.contains(|it: char| it.is_control() && it != '\t'))
    else {
        return Line::Junk;
    };
    let (text, comma_is_decimal) = (text.replace(": ", ":"), text.contains(';'));
    let is_mark = |mark: char| mark == ';' || (mark == ',' && !comma_is_decimal);
    let text = text.trim().trim_end_matches(is_mark);
    let parts: Vec<&str> = text
        .split(is_mark)
        .flat_map(str::split_whitespace)
        .collect();
    // A part that was lost between two marks would shift the rest into the wrong channels.
    let has_gap = text.split(is_mark).any(|part| part.trim().is_empty());
    match parts
        .iter()
        .map(|part| reading(part))
        .collect::<Option<Vec<_>>>()
    {
        Some(values) if !has_gap => Line::Values(values),
        _ if parts
            .iter()
            .all(|part| reading(part).is_none() && part.starts_with(char::is_alphabetic)) =>
        {
            Line::Nothing
        }
        _ => Line::Junk,
    }
}

pub struct Lines {
    channels: Vec<u16>,
    patience: f64,
    pending: Vec<u8>,
    /// Whether the line in hand has lost its start, or is too long, and is to be dropped.
    spoiled: bool,
    heard: bool,
    /// The number of parts that the lines have had, and how many more lines agreed with that than not.
    usual: (usize, u8),
}

impl Lines {
    pub fn new(channels: Vec<u16>, patience: f64) -> Self {
        Self {
            channels,
            patience,
            pending: Vec::new(),
            spoiled: false,
            heard: false,
            usual: (0, 0),
        }
    }

    /// A lost line end joins two lines into one that parses. It shows by having more parts than usual.
    fn has_usual_length(&mut self, parts: usize) -> bool {
        let (usual, trust) = self.usual;
        self.usual = match () {
            () if parts == usual => (usual, (trust + 1).min(5)),
            () if trust <= 1 => (parts, 1),
            () => (usual, trust - 1),
        };
        self.usual.0 == parts
    }

    /// The chosen channels of a line, or what is wrong with it; `None` for a line that says nothing.
    fn take_line(&mut self) -> Option<Result<Vec<Reading>, Trouble>> {
        let line = if std::mem::take(&mut self.spoiled) {
            Line::Junk
        } else {
            parse(&self.pending)
        };
        self.pending.clear();
        match line {
            Line::Nothing => None,
            Line::Values(values) if self.has_usual_length(values.len()) => {
                let chosen = self
                    .channels
                    .iter()
                    .map(|channel| values.get(usize::from(*channel)).copied());
                Some(
                    chosen
                        .collect::<Option<_>>()
                        .ok_or(Trouble::ShortLines(values.len())),
                )
            }
            _ => Some(Err(Trouble::Junk)),
        }
    }
}

impl Driver for Lines {
    fn read(&mut self, wire: &mut Wire) -> Result<Vec<Vec<Reading>>, Trouble> {
        let (deadline, mut rows, mut trouble) = (
            wire.link().now() + self.patience,
            Vec::new(),
            Trouble::Silence,
        );
        while rows.is_empty() {
            if wire.link().now() >= deadline {
                return Err(trouble);
            }
            let mut bytes = Vec::new();
            wire.receive(&mut bytes, deadline - wire.link().now())?;
            if !bytes.is_empty() {
                self.spoiled |=
                    !std::mem::replace(&mut self.heard, true) && wire.link().now() < MID_STREAM;
                trouble = if trouble == Trouble::Silence {
                    Trouble::Junk
                } else {
                    trouble
                };
            }
            for byte in bytes {
                match byte {
                    b'\r' | b'\n' => match self.take_line() {
                        Some(Ok(row)) => rows.push(row),
                        Some(Err(why)) => (trouble, wire.rejected) = (why, wire.rejected + 1),
                        None => {}
                    },
                    _ if self.pending.len() < LONGEST_LINE => self.pending.push(byte),
                    _ => self.spoiled = true,
                }
            }
        }
        Ok(rows)
    }

    fn is_polled(&self) -> bool {
        false
    }
}
