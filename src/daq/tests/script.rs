//! A link that plays back scripted bytes, so that a driver can be tested with no instrument.

use std::collections::VecDeque;

use crate::daq::{ChannelRequest, Connection, InstrumentError, Link, Protocol, Reading, Settings};

/// A piece arrives only in a wait of more than this many seconds, so a driver that merely drains the line gets none.
const ARRIVAL_TIME: f64 = 0.02;

/// An МВ110 at address 16 replies like this when its first two channels read 500.5 and 62.5.
pub const MV110_REPLY: &str =
    "10 03 18 00 01 13 8D 00 00 03 E8 43 FA 40 00 00 02 18 6A 00 00 04 10 42 7A 00 00 5C B9";

/// This link gives its pieces one by one, each after a wait, and then stays silent.
struct ScriptedLink {
    pieces: VecDeque<Vec<u8>>,
    time: f64,
}

impl Link for ScriptedLink {
    fn send(&mut self, _bytes: &[u8]) -> Result<(), InstrumentError> {
        Ok(())
    }

    fn receive(&mut self, into: &mut Vec<u8>, timeout: f64) -> Result<(), InstrumentError> {
        self.time += timeout.max(1e-6);
        if timeout > ARRIVAL_TIME
            && let Some(piece) = self.pieces.pop_front()
        {
            into.extend(piece);
        }
        Ok(())
    }

    fn now(&self) -> f64 {
        self.time
    }

    fn is_simulated(&self) -> bool {
        false
    }
}

/// The outcome of a script is all the rows that were read before the first trouble, and that trouble.
pub struct Outcome {
    pub rows: Vec<Vec<Reading>>,
    pub trouble: InstrumentError,
}

/// Reads channels 0 and 1 from an instrument that sends these pieces.
pub fn play(protocol: Protocol, pieces: Vec<Vec<u8>>) -> Outcome {
    let link = ScriptedLink {
        pieces: pieces.into(),
        // The port has been open for a while, so the first line counts as whole.
        time: 1.0,
    };
    let settings = Settings::default_for(protocol);
    let channels = [ChannelRequest::raw(0), ChannelRequest::raw(1)];
    let mut connection = Connection::new(Box::new(link), &settings, &channels, Default::default());

    let mut rows = Vec::new();
    loop {
        match connection.read() {
            Ok(samples) => rows.extend(samples.into_iter().map(|sample| sample.values)),
            Err(trouble) => return Outcome { rows, trouble },
        }
    }
}

/// Makes a piece of each text.
pub fn text_pieces(texts: &[&str]) -> Vec<Vec<u8>> {
    texts.iter().map(|text| text.as_bytes().to_vec()).collect()
}

/// Parses bytes that are written in hex, with spaces between them.
pub fn hex(text: &str) -> Vec<u8> {
    text.split(' ')
        .map(|byte| u8::from_str_radix(byte, 16).unwrap())
        .collect()
}
