//! Tests of each protocol's codec and driver against known frames.

use super::script::{MV110_REPLY, hex, play, text_pieces};
use crate::daq::protocol::dcon::{self, Checksum};
use crate::daq::protocol::lines::{self, Line};
use crate::daq::protocol::modbus::{self, Query};
use crate::daq::protocol::scpi;
use crate::daq::{Fault, InstrumentError, Protocol, Register};

#[test]
fn lines_are_read_in_every_usual_style() {
    for line in ["1.5 2", "1.5\t2", "1.5,2", "1,5;2", "a:1.5, b: 2", "1.5,2,"] {
        let expected = Line::Values(vec![Ok(1.5), Ok(2.0)]);
        assert_eq!(lines::parse(line.as_bytes()), expected, "{line}");
    }

    let faults = vec![Err(Fault::Open), Err(Fault::Over), Err(Fault::Under)];
    assert_eq!(lines::parse(b"nan ovf -inf"), Line::Values(faults));
}

#[test]
fn headers_prose_and_damaged_lines_give_no_values() {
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
    let pieces = vec![
        b"\0\xffBoard v2 ready\r\n1,".to_vec(),
        b"2\r\n".to_vec(),
        vec![b'7'; 5000],
        b",8\n3,4\n".to_vec(),
    ];
    let outcome = play(Protocol::Lines, pieces);
    assert_eq!(outcome.rows, [[Ok(1.0), Ok(2.0)], [Ok(3.0), Ok(4.0)]]);
    assert_eq!(outcome.trouble, InstrumentError::Silence);
}

#[test]
fn lines_with_too_few_values_are_reported() {
    let outcome = play(Protocol::Lines, text_pieces(&["1\n2\n"]));
    assert_eq!(outcome.trouble, InstrumentError::ShortLines(1));
}

#[test]
fn dcon_checksums_are_as_the_manuals_give_them() {
    assert_eq!(dcon::frame("#05", Checksum::On), b"#0588\r");
    assert_eq!(dcon::frame(">+3.5671", Checksum::On), b">+3.56719D\r");
    assert_eq!(dcon::frame("$012", Checksum::On), b"$012B7\r");

    let sound_and_damaged = b">+3.56719D\r>+3.56729D\r";
    let accepted: Vec<&str> = dcon::frames(sound_and_damaged, Checksum::On).collect();
    assert_eq!(accepted, [">+3.5671"]);
}

#[test]
fn dcon_faults_are_as_the_manuals_give_them() {
    let values = dcon::parse_values("+12.345+888888+9999-0000-00.000");
    let expected = vec![
        Ok(12.345),
        Err(Fault::Open),
        Err(Fault::Over),
        Err(Fault::Under),
        Ok(0.0),
    ];
    assert_eq!(values, Some(expected));

    // This value has lost a character.
    assert_eq!(dcon::parse_values("+12.45"), None);
}

#[test]
fn a_dcon_module_on_a_volt_range_is_read_in_millivolts_and_hex_is_refused() {
    let play_module = |configuration: &str| {
        let replies = text_pieces(&[configuration, "?01\r", ">+0.0125\r", ">-0.0010\r"]);
        play(Protocol::Dcon, replies)
    };

    let in_volts = play_module("!01040600\r");
    assert_eq!(in_volts.rows, [[Ok(12.5), Ok(-1.0)]]);

    let in_hex = play_module("!01040602\r");
    assert_eq!(in_hex.trouble, InstrumentError::NotEngineeringUnits);
}

/// Makes the query that `MV110_REPLY` answers.
fn mv110_query() -> Query {
    Query::new(16, Register::READ_HOLDING, 0, 12)
}

#[test]
fn the_mv110_frame_is_found_in_pieces_behind_an_echo() {
    let request = mv110_query().bytes;
    assert_eq!(request, hex("10 03 00 00 00 0C 46 8E"));

    let echo_and_reply = [request, hex(MV110_REPLY)].concat();
    let pieces = echo_and_reply.chunks(5).map(Vec::from).collect();
    assert_eq!(play(Protocol::Mv110, pieces).rows, [[Ok(500.5), Ok(62.5)]]);
}

#[test]
fn an_mv110_fault_overrides_the_last_good_value() {
    let words = [1, 5005, 0xf00d, 0, 0x43fa, 0x4000];
    assert_eq!(modbus::decode_mv110(&words), Err(Fault::Open));
}

#[test]
fn a_modbus_exception_gives_its_code() {
    let query = Query::new(1, Register::READ_HOLDING, 0, 1);
    assert_eq!(query.find_reply(&hex("01 83 02 C0 F1")), Some(Err(2)));
}

#[test]
fn no_single_flipped_bit_of_a_modbus_reply_is_read() {
    let query = mv110_query();
    let reply = hex(MV110_REPLY);
    for bit in 0..8 * reply.len() {
        let mut damaged = reply.clone();
        damaged[bit / 8] ^= 1 << (bit % 8);
        assert_eq!(query.find_reply(&damaged), None, "bit {bit}");
    }
}

#[test]
fn scpi_gives_millivolts_and_overloads() {
    let replies = text_pieces(&["+1.23450000E-02VDC\n", "+9.90000000E+37\n"]);
    let outcome = play(Protocol::Scpi, replies);
    assert_eq!(outcome.rows, [[Ok(12.345), Err(Fault::Over)]]);
}

#[test]
fn scpi_gives_the_instruments_own_report() {
    let report = "-113,\"Undefined header\"";
    assert_eq!(scpi::parse_value(report), None);

    // The empty pieces outlast the query's timeout, so the report answers the request for errors that follows.
    let mut pieces = vec![Vec::new(); 70];
    pieces.push(format!("{report}\n").into_bytes());
    let outcome = play(Protocol::Scpi, pieces);
    assert_eq!(
        outcome.trouble,
        InstrumentError::Reported(report.to_owned())
    );
}
