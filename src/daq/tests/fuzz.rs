//! Seeded damage to each protocol's traffic.

use fastrand::Rng;

use strum::VariantArray;

use super::script::{MV110_REPLY, hex, play, text_pieces};
use crate::daq::Protocol;

/// These bytes are the likeliest to mislead a parser. The last one starts a two-byte character in UTF-8.
const MISLEADING_BYTES: &[u8] = b"+-.,;:e9\r\xd0";

fn sound_traffic(protocol: Protocol) -> Vec<Vec<u8>> {
    match protocol {
        Protocol::Lines => text_pieces(&["ref:21.5,emf:1e308\r\n"; 4]),
        Protocol::Dcon => text_pieces(&[
            "!01010600\r",
            "!01C0R01\r",
            "!01C1R04\r",
            ">+12.345\r",
            ">+1.2345\r",
        ]),
        Protocol::Mv110 | Protocol::Modbus => vec![
            hex(MV110_REPLY),
            hex("01 04 02 7F FF D9 40"),
            hex("01 04 02 00 00 B9 30"),
        ],
        Protocol::Scpi => text_pieces(&["+1.2345E-02\r\n"; 4]),
    }
}

/// Replaces, inserts or removes one byte.
fn damage(piece: &mut Vec<u8>, random: &mut Rng) {
    let index = random.usize(..piece.len());
    let byte = if random.bool() {
        random.u8(..)
    } else {
        MISLEADING_BYTES[random.usize(..MISLEADING_BYTES.len())]
    };
    match random.u8(..3) {
        0 => piece[index] = byte,
        1 => piece.insert(index, byte),
        _ => _ = piece.remove(index),
    }
}

#[test]
fn damaged_traffic_ends_in_finite_numbers_or_a_named_trouble() {
    let mut random = Rng::with_seed(5);
    for &protocol in Protocol::VARIANTS {
        let mut rows_read = 0;
        for _ in 0..600 {
            let mut pieces = sound_traffic(protocol);
            for _ in 0..random.usize(..4) {
                let piece = random.choice(pieces.iter_mut()).unwrap();
                damage(piece, &mut random);
            }

            for row in play(protocol, pieces).rows {
                assert_eq!(row.len(), 2, "{row:?}");
                assert!(
                    row.iter().flatten().all(|value| value.is_finite()),
                    "{row:?}"
                );
                rows_read += 1;
            }
        }
        assert!(rows_read > 100, "{protocol:?} was hardly read: {rows_read}");
    }
}
