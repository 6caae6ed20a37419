//! Turns the bytes of a text file into text with plain line ends.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, IBM866, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252,
};

use super::ReadFault;

/// How much of the start of a file is checked for control characters.
const BINARY_SAMPLE_LENGTH: usize = 4096;

/// How much of the start of a file is checked for UTF-16.
const UTF_16_SAMPLE_BYTES: usize = 1024;

/// The code page is guessed from the start of the first lines that are not ASCII.
const CODE_PAGE_SAMPLE_LINES: usize = 200;
const CODE_PAGE_SAMPLE_LINE_BYTES: usize = 2000;

/// The detector is trusted with a rare encoding only if its sample was longer than this.
const SHORT_SAMPLE_BYTES: usize = 60;

/// Decodes a file in the chosen encoding, or else in a guessed one. A byte-order mark wins over both.
///
/// Returns the text and the encoding that was used.
pub fn decode<'a>(
    bytes: &'a [u8],
    chosen: Option<&'static Encoding>,
) -> Result<(Cow<'a, str>, &'static Encoding), ReadFault> {
    let encoding = chosen.unwrap_or_else(|| guess_encoding(bytes));
    let (text, encoding, _had_errors) = encoding.decode(bytes);

    // Old programs end a file with Ctrl+Z, and loggers that lose power end it with zeros.
    let body = text
        .trim_end_matches(['\0', '\u{1a}'])
        .trim_start_matches('\u{feff}');
    if is_markup(body) || is_binary(body) {
        return Err(ReadFault::NotATable);
    }

    let is_clean = body.len() == text.len() && !body.contains('\r');
    if is_clean {
        return Ok((text, encoding));
    }
    let cleaned = body
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', "\n");
    Ok((Cow::Owned(cleaned), encoding))
}

fn is_markup(text: &str) -> bool {
    text.trim_start().starts_with('<') && text.trim_end().ends_with('>')
}

fn is_binary(text: &str) -> bool {
    let controls = text
        .chars()
        .take(BINARY_SAMPLE_LENGTH)
        .filter(|letter| letter.is_control() && !letter.is_whitespace())
        .count();
    // Text may have a few stray control characters: 8, and 2 % of the sample.
    let tolerated = 8 + text.len().min(BINARY_SAMPLE_LENGTH) / 50;

    controls > tolerated || text.starts_with("%PDF")
}

fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    if let Some(utf_16) = guess_utf_16(bytes) {
        utf_16
    } else if is_mostly_utf_8(bytes) {
        UTF_8
    } else {
        guess_code_page(bytes)
    }
}

/// Tells UTF-16 with no byte-order mark by its zeros: each digit has one, always on the same side.
fn guess_utf_16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(UTF_16_SAMPLE_BYTES)];
    let count_zeros = |offset: usize| {
        let every_other = sample.iter().skip(offset).step_by(2);
        every_other.filter(|byte| **byte == 0).count()
    };
    let even_zeros = count_zeros(0);
    let odd_zeros = count_zeros(1);

    // The zeros on one side must be over a fifth of the bytes, and over four times those on the other side.
    let dominate = |zeros: usize, others: usize| zeros > sample.len() / 5 && others < zeros / 4;
    if dominate(odd_zeros, even_zeros) {
        Some(UTF_16LE)
    } else if dominate(even_zeros, odd_zeros) {
        Some(UTF_16BE)
    } else {
        None
    }
}

/// Whether there are at least two valid characters beyond ASCII for each byte that is not valid UTF-8.
fn is_mostly_utf_8(bytes: &[u8]) -> bool {
    let mut valid_characters = 0;
    let mut invalid_bytes = 0;
    for chunk in bytes.utf8_chunks() {
        valid_characters += chunk.valid().bytes().filter(is_high_byte).count();
        invalid_bytes += chunk.invalid().len();
    }
    invalid_bytes <= valid_characters / 2
}

/// Whether a byte starts a character beyond ASCII in UTF-8. In the Windows code pages, the same bytes are the Cyrillic
/// and the accented letters.
fn is_high_byte(byte: &u8) -> bool {
    *byte >= 0xc0
}

fn guess_code_page(bytes: &[u8]) -> &'static Encoding {
    let sample = non_ascii_lines(bytes);
    // A header is too short for the detector alone, so it is given a hint.
    let is_russian = looks_russian(&sample);
    let domain_hint: Option<&[u8]> = if is_russian { Some(b"ru") } else { None };

    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, true);
    let guess = detector.guess(domain_hint, Utf8Detection::Deny);

    let is_other_russian = is_russian && [IBM866, KOI8_U].contains(&guess);
    if sample.len() > SHORT_SAMPLE_BYTES && (is_other_russian || !guess.is_single_byte()) {
        guess
    } else if is_russian {
        WINDOWS_1251
    } else {
        WINDOWS_1252
    }
}

fn non_ascii_lines(bytes: &[u8]) -> Vec<u8> {
    let lines = bytes
        .split(|byte| *byte == b'\n')
        .filter(|line| !line.is_ascii())
        .take(CODE_PAGE_SAMPLE_LINES);

    let mut sample = Vec::new();
    for line in lines {
        sample.extend(line.iter().take(CODE_PAGE_SAMPLE_LINE_BYTES));
        sample.push(b'\n');
    }
    sample
}

/// Russian words are runs of high bytes, whereas accented letters stand singly among Latin ones.
fn looks_russian(sample: &[u8]) -> bool {
    let mut beside_high = 0;
    let mut beside_latin = 0;
    for pair in sample.windows(2) {
        if pair.iter().all(is_high_byte) {
            beside_high += 1;
        } else if pair.iter().any(is_high_byte) && pair.iter().any(u8::is_ascii_lowercase) {
            beside_latin += 1;
        }
    }
    beside_high > beside_latin
}
