use std::collections::VecDeque;

use crate::daq::protocol::lines::{self, Line};
use crate::daq::protocol::{dcon, modbus, scpi};
use crate::daq::*;

/// Gives its pieces one by one, each after a wait, and then stays silent.
struct Script(VecDeque<Vec<u8>>, f64);

impl Link for Script {
    fn send(&mut self, _: &[u8]) -> Result<(), Trouble> {
        Ok(())
    }

    fn receive(&mut self, into: &mut Vec<u8>, wait: f64) -> Result<(), Trouble> {
        self.1 += wait.max(1e-6);
        into.extend(
            (wait > 0.02)
                .then(|| self.0.pop_front())
                .flatten()
                .unwrap_or_default(),
        );
        Ok(())
    }

    fn now(&self) -> f64 {
        self.1
    }

    fn is_simulated(&self) -> bool {
        false
    }
}

/// All the rows until the first trouble, and that trouble.
fn read(
    protocol: Protocol,
    pieces: impl IntoIterator<Item = Vec<u8>>,
) -> (Vec<Vec<Reading>>, Trouble) {
    let channels = [0, 1].map(|number| Wanted {
        number,
        thermocouple: None,
    });
    let link = Box::new(Script(pieces.into_iter().collect(), 1.0));
    let (mut connection, mut rows) = (
        Connection::new(
            link,
            &Settings::usual(protocol),
            &channels,
            Default::default(),
        ),
        Vec::new(),
    );
    loop {
        match connection.read() {
            Ok(samples) => rows.extend(samples.into_iter().map(|sample| sample.values)),
            Err(trouble) => return (rows, trouble),
        }
    }
}

fn hex(text: &str) -> Vec<u8> {
    text.split(' ')
        .map(|byte| u8::from_str_radix(byte, 16).unwrap())
        .collect()
}

const MV110_REPLY: &str =
    "10 03 18 00 01 13 8D 00 00 03 E8 43 FA 40 00 00 02 18 6A 00 00 04 10 42 7A 00 00 5C B9";

#[test]
fn lines_are_read_in_every_usual_style_and_prose_is_not() {
    for line in ["1.5 2", "1.5\t2", "1.5,2", "1,5;2", "a:1.5, b: 2", "1.5,2,"] {
        assert_eq!(
            lines::parse(line.as_bytes()),
            Line::Values(vec![Ok(1.5), Ok(2.0)]),
            "{line}"
        );
    }
    assert_eq!(
        lines::parse(b"nan ovf -inf"),
        Line::Values(vec![Err(Fault::Open), Err(Fault::Over), Err(Fault::Under)])
    );
    assert_eq!(lines::parse(b"ref,emf"), Line::Nothing);
    for line in [
        "MAX31855 test 2",
        "1.5,,2",
        "12:30 4",
        "\u{0}1 2",
        "1e999 2",
    ] {
        assert_eq!(lines::parse(line.as_bytes()), Line::Junk, "{line}");
    }
}

#[test]
fn good_lines_survive_a_banner_splitting_and_an_endless_line() {
    let pieces = [
        &b"\0\xffBoard v2 ready\r\n1,"[..],
        b"2\r\n",
        &[b'7'; 5000],
        b",8\n3,4\n",
    ]
    .map(<[u8]>::to_vec);
    assert_eq!(
        read(Protocol::Lines, pieces),
        (
            vec![vec![Ok(1.0), Ok(2.0)], vec![Ok(3.0), Ok(4.0)]],
            Trouble::Silence
        )
    );
    assert_eq!(
        read(Protocol::Lines, [b"1\n2\n".to_vec()]).1,
        Trouble::ShortLines(1)
    );
}

#[test]
fn dcon_checksums_and_faults_are_as_the_manuals_give_them() {
    for (text, framed) in [
        ("#05", "#0588\r"),
        (">+3.5671", ">+3.56719D\r"),
        ("$012", "$012B7\r"),
    ] {
        assert_eq!(dcon::frame(text, true), framed.as_bytes());
    }
    assert_eq!(
        dcon::frames(b">+3.56719D\r>+3.56729D\r", true).collect::<Vec<_>>(),
        [">+3.5671"]
    );
    let read = dcon::values("+12.345+888888+9999-0000-00.000");
    assert_eq!(
        read,
        Some(vec![
            Ok(12.345),
            Err(Fault::Open),
            Err(Fault::Over),
            Err(Fault::Under),
            Ok(0.0)
        ])
    );
    assert_eq!(dcon::values("+12.45"), None);
}

#[test]
fn a_dcon_module_on_a_volt_range_is_read_in_millivolts_and_hex_is_refused() {
    let replies = |format: &str| {
        [format, "?01\r", ">+0.0125\r", ">-0.0010\r"].map(|it| it.as_bytes().to_vec())
    };
    assert_eq!(
        read(Protocol::Dcon, replies("!01040600\r")).0,
        [[Ok(12.5), Ok(-1.0)]]
    );
    assert_eq!(
        read(Protocol::Dcon, replies("!01040602\r")).1,
        Trouble::NotEngineeringUnits
    );
}

#[test]
fn the_mv110_frame_is_found_in_pieces_behind_an_echo() {
    let request = modbus::Query::new(16, 3, 0, 12).bytes;
    assert_eq!(request, hex("10 03 00 00 00 0C 46 8E"));
    let pieces = [request, hex(MV110_REPLY)]
        .concat()
        .chunks(5)
        .map(<[u8]>::to_vec)
        .collect::<Vec<_>>();
    assert_eq!(read(Protocol::Mv110, pieces).0, [[Ok(500.5), Ok(62.5)]]);
    assert_eq!(
        modbus::mv110(&[1, 5005, 0xf00d, 0, 0x43fa, 0x4000]),
        Err(Fault::Open)
    );
    assert_eq!(
        modbus::Query::new(1, 3, 0, 1).reply(&hex("01 83 02 C0 F1")),
        Some(Err(2))
    );
}

#[test]
fn no_single_flipped_bit_of_a_modbus_reply_is_read() {
    let (query, reply) = (modbus::Query::new(16, 3, 0, 12), hex(MV110_REPLY));
    for bit in 0..8 * reply.len() {
        let mut damaged = reply.clone();
        damaged[bit / 8] ^= 1 << (bit % 8);
        assert_eq!(query.reply(&damaged), None, "bit {bit}");
    }
}

#[test]
fn scpi_gives_millivolts_overloads_and_the_instruments_own_report() {
    let replies = ["+1.23450000E-02VDC\n", "+9.90000000E+37\n"].map(|it| it.as_bytes().to_vec());
    assert_eq!(
        read(Protocol::Scpi, replies).0,
        [[Ok(12.345), Err(Fault::Over)]]
    );
    assert_eq!(scpi::value("-113,\"Undefined header\""), None);
    let late = std::iter::repeat_n(Vec::new(), 70).chain([b"-113,\"Undefined header\"\n".to_vec()]);
    assert_eq!(
        read(Protocol::Scpi, late).1,
        Trouble::Reported("-113,\"Undefined header\"".to_owned())
    );
}

#[test]
fn damaged_traffic_ends_in_finite_numbers_or_a_named_trouble() {
    let sound = |protocol| match protocol {
        Protocol::Lines => vec![b"ref:21.5,emf:1e308\r\n".to_vec(); 4],
        Protocol::Dcon => [
            "!01010600\r",
            "!01C0R01\r",
            "!01C1R04\r",
            ">+12.345\r",
            ">+1.2345\r",
        ]
        .map(|it| it.as_bytes().to_vec())
        .into(),
        Protocol::Mv110 | Protocol::Modbus => {
            vec![
                hex(MV110_REPLY),
                hex("01 04 02 7F FF D9 40"),
                hex("01 04 02 00 00 B9 30"),
            ]
        }
        Protocol::Scpi => vec![b"+1.2345E-02\r\n".to_vec(); 4],
    };
    let mut random = fastrand::Rng::with_seed(5);
    for &protocol in Protocol::ALL {
        let mut rows_read = 0;
        for _ in 0..600 {
            let mut pieces = sound(protocol);
            for _ in 0..random.usize(..4) {
                let piece = random.choice(pieces.iter_mut()).unwrap();
                let (at, byte) = (
                    random.usize(..piece.len()),
                    if random.bool() {
                        random.u8(..)
                    } else {
                        b"+-.,;:e9\r\xd0"[random.usize(..10)]
                    },
                );
                match random.u8(..3) {
                    0 => piece[at] = byte,
                    1 => piece.insert(at, byte),
                    _ => _ = piece.remove(at),
                }
            }
            let (rows, _) = read(protocol, pieces);
            assert!(
                rows.iter().all(
                    |row| row.len() == 2 && row.iter().flatten().all(|value| value.is_finite())
                ),
                "{rows:?}"
            );
            rows_read += rows.len();
        }
        assert!(rows_read > 100, "{protocol:?} was hardly read: {rows_read}");
    }
}
