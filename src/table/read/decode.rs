//! From bytes to text with plain line ends.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::ReadFault;

pub fn decode<'a>(
    bytes: &'a [u8],
    asked: Option<&'static Encoding>,
) -> Result<(Cow<'a, str>, &'static Encoding), ReadFault> {
    // A byte-order mark wins over both.
    let (text, encoding, _) = asked.unwrap_or_else(|| guess(bytes)).decode(bytes);
    // Old programs end a file with Ctrl+Z, and loggers that lose power with zeros.
    let body = text
        .trim_end_matches(['\0', '\u{1a}'])
        .trim_start_matches('\u{feff}');
    let is_markup = body.trim_start().starts_with('<') && body.trim_end().ends_with('>');
    let controls = body
        .chars()
        .take(4096)
        .filter(|it| it.is_control() && !it.is_whitespace())
        .count();
    if is_markup || controls > 8 + body.len().min(4096) / 50 || body.starts_with("%PDF") {
        return Err(ReadFault::NotATable);
    }
    if body.len() == text.len() && !body.contains('\r') {
        return Ok((text, encoding));
    }
    Ok((
        body.replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .into(),
        encoding,
    ))
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // In UTF-16, every other byte of a digit is zero.
    let head = &bytes[..bytes.len().min(1024)];
    let zeros = |first: usize| {
        head.iter()
            .skip(first)
            .step_by(2)
            .filter(|byte| **byte == 0)
            .count()
    };
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > head.len() / 5 && even < odd / 4 => return UTF_16LE,
        (even, odd) if even > head.len() / 5 && odd < even / 4 => return UTF_16BE,
        _ => {}
    }
    let (good, bad) = bytes.utf8_chunks().fold((0, 0), |(good, bad), chunk| {
        (
            good + chunk.valid().bytes().filter(|byte| *byte >= 0xc0).count(),
            bad + chunk.invalid().len(),
        )
    });
    if bad <= good / 2 {
        return UTF_8;
    }
    // A header is too short for the detector alone. Russian words are runs of high bytes; accents stand singly.
    let lines = bytes
        .split(|byte| *byte == b'\n')
        .filter(|line| !line.is_ascii())
        .take(200);
    let sample: Vec<u8> = lines
        .flat_map(|line| line.iter().take(2000).chain(b"\n"))
        .copied()
        .collect();
    let beside = |is_other: fn(&u8) -> bool| {
        sample
            .windows(2)
            .filter(|two| {
                (two[0] >= 0xc0 && is_other(&two[1])) || (two[1] >= 0xc0 && is_other(&two[0]))
            })
            .count()
    };
    let russian = beside(|byte| *byte >= 0xc0) > beside(u8::is_ascii_lowercase);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, true);
    match detector.guess(russian.then_some(b"ru"), Utf8Detection::Deny) {
        guessed if !guessed.is_single_byte() && sample.len() > 60 => guessed,
        guessed
            if russian
                && [encoding_rs::IBM866, encoding_rs::KOI8_U].contains(&guessed)
                && sample.len() > 60 =>
        {
            guessed
        }
        _ if russian => encoding_rs::WINDOWS_1251,
        _ => encoding_rs::WINDOWS_1252,
    }
}
