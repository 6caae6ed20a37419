//! Lines of numbers, as an Arduino prints them.

use super::{Driver, is_line_end};
use crate::daq::wire::Wire;
use crate::daq::{Fault, InstrumentError, Reading};

/// A line of more bytes than this is junk.
const LONGEST_LINE: usize = 1024;

/// Bytes that arrive within this many seconds of opening the port may be the end of a line whose start was missed.
const MID_STREAM_TIME: f64 = 0.04;

/// A line is what the text between two line ends turns out to be.
#[derive(Clone, Debug, PartialEq)]
pub enum Line {
    Values(Vec<Reading>),
    /// The line is blank, or a header of names.
    Nothing,
    Junk,
}

/// Parses one line. Every field must be a number, with or without a label: numbers are never picked out of prose.
pub fn parse(line: &[u8]) -> Line {
    let Ok(text) = std::str::from_utf8(line) else {
        return Line::Junk;
    };
    if text.contains(|character: char| character.is_control() && character != '\t') {
        return Line::Junk;
    }

    // In a line with semicolons, a comma is a decimal mark.
    let separator = if text.contains(';') { ';' } else { ',' };
    // A label must stay in one field with its value, although spaces separate fields too.
    let text = text.replace(": ", ":");
    let text = text.trim().trim_end_matches(separator);
    let fields: Vec<&str> = text
        .split(separator)
        .flat_map(str::split_whitespace)
        .collect();

    // A field that was lost between two separators would shift the rest into the wrong channels.
    let has_gap = text.split(separator).any(|field| field.trim().is_empty());
    let values: Option<Vec<Reading>> = fields.iter().copied().map(parse_field).collect();
    if !has_gap && let Some(values) = values {
        Line::Values(values)
    } else if fields.iter().copied().all(is_name) {
        Line::Nothing
    } else {
        Line::Junk
    }
}

/// Parses a field such as `21.5`, `ref:21,5` or `nan`.
fn parse_field(field: &str) -> Option<Reading> {
    let value = match field.split_once(':') {
        Some((label, value)) if label.starts_with(char::is_alphabetic) => value,
        Some(_) => return None,
        None => field,
    };

    match value.to_ascii_lowercase().trim_start_matches('+') {
        "nan" | "-nan" => Some(Err(Fault::Open)),
        "inf" | "ovf" => Some(Err(Fault::Over)),
        "-inf" | "-ovf" => Some(Err(Fault::Under)),
        digits => match digits.replace(',', ".").parse::<f64>() {
            Ok(number) if number.is_finite() => Some(Ok(number)),
            _ => None,
        },
    }
}

fn is_name(field: &str) -> bool {
    parse_field(field).is_none() && field.starts_with(char::is_alphabetic)
}

/// This is a running vote on how many fields the lines have.
///
/// A lost line end joins two lines into one that still parses. It shows only by having more fields than usual.
#[derive(Default)]
struct UsualLength {
    field_count: usize,
    /// How many more lines agreed with `field_count` than disagreed.
    lead: u8,
}

impl UsualLength {
    /// The lead is capped, so that this many lines of a new length make it the usual one.
    const LARGEST_LEAD: u8 = 5;

    fn vote(&mut self, field_count: usize) {
        if field_count == self.field_count {
            self.lead = (self.lead + 1).min(Self::LARGEST_LEAD);
        } else if self.lead > 1 {
            self.lead -= 1;
        } else {
            self.field_count = field_count;
            self.lead = 1;
        }
    }
}

/// This driver listens to an instrument that sends lines unasked. A channel is a field's index in its line.
pub struct Lines {
    channels: Vec<u16>,
    /// The seconds to wait for a good line.
    timeout: f64,
    /// The bytes since the last line end.
    current_line: Vec<u8>,
    /// Whether the current line has lost its start or is too long, and so is to be dropped.
    is_line_damaged: bool,
    has_received: bool,
    usual_length: UsualLength,
}

impl Lines {
    pub fn new(channels: Vec<u16>, timeout: f64) -> Self {
        Self {
            channels,
            timeout,
            current_line: Vec::new(),
            is_line_damaged: false,
            has_received: false,
            usual_length: UsualLength::default(),
        }
    }

    fn extend_line(&mut self, byte: u8) {
        if self.current_line.len() < LONGEST_LINE {
            self.current_line.push(byte);
        } else {
            self.is_line_damaged = true;
        }
    }

    /// Ends the current line, and returns its requested channels. It gives `None` for a blank line or a header.
    fn finish_line(&mut self) -> Result<Option<Vec<Reading>>, InstrumentError> {
        let line = if self.is_line_damaged {
            Line::Junk
        } else {
            parse(&self.current_line)
        };
        self.current_line.clear();
        self.is_line_damaged = false;

        let values = match line {
            Line::Values(values) => values,
            Line::Nothing => return Ok(None),
            Line::Junk => return Err(InstrumentError::Junk),
        };
        self.usual_length.vote(values.len());
        if values.len() != self.usual_length.field_count {
            return Err(InstrumentError::Junk);
        }

        let mut row = Vec::new();
        for &channel in &self.channels {
            match values.get(usize::from(channel)) {
                Some(value) => row.push(*value),
                None => return Err(InstrumentError::ShortLines(values.len())),
            }
        }
        Ok(Some(row))
    }
}

impl Driver for Lines {
    fn read(&mut self, wire: &mut Wire) -> Result<Vec<Vec<Reading>>, InstrumentError> {
        let deadline = wire.now() + self.timeout;
        let mut rows = Vec::new();
        // This is reported if no good line arrives in time.
        let mut trouble = InstrumentError::Silence;

        while rows.is_empty() {
            if wire.now() >= deadline {
                return Err(trouble);
            }
            let mut bytes = Vec::new();
            wire.receive(&mut bytes, deadline - wire.now())?;
            if bytes.is_empty() {
                continue;
            }

            if !self.has_received && wire.now() < MID_STREAM_TIME {
                self.is_line_damaged = true;
            }
            self.has_received = true;
            if trouble == InstrumentError::Silence {
                trouble = InstrumentError::Junk;
            }

            for byte in bytes {
                if !is_line_end(&byte) {
                    self.extend_line(byte);
                    continue;
                }
                match self.finish_line() {
                    Ok(Some(row)) => rows.push(row),
                    Ok(None) => {}
                    Err(reason) => {
                        trouble = reason;
                        wire.rejected += 1;
                    }
                }
            }
        }
        Ok(rows)
    }

    fn is_polled(&self) -> bool {
        false
    }
}
