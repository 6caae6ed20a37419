//! Reading text files: the header, the units, the numbers, and what is refused.

use std::collections::BTreeSet;

use super::*;

#[track_caller]
fn assert_reads_as(text: &str, expected: &[&str]) {
    assert_eq!(lines_of(&read(text).unwrap().table), expected, "{text:?}");
}

#[track_caller]
fn assert_refused(bytes: impl Into<Vec<u8>>, expected: ReadFault) {
    assert_eq!(read(bytes).err(), Some(expected));
}

#[test]
fn the_header_is_found_among_titles_settings_and_notes() {
    let table = ["v|s|Ra", "100|0.1|1.5", "200|0.2|2.5", "300|0.3|3"];
    let rows = "100;0,1;1,5\n200;0,2;2,5\n300;0,3;3\n";
    let tops = [
        "v;s;Ra\n",
        "Turning of SS 316, series 7;;\n;;\nv;s;Ra\n",
        "Operator;Petrov\nDepth;0,5\nDate;20.12.2026\n\nv;s;Ra\n",
        "v;s;Ra\n-;-;-\n",
        "Regime;;Result\nv;s;Ra\n",
        "# made by the logger\n# v;s;Ra\n",
        "sep=;\nv;s;Ra\n-----;-----;-----\n",
        " \"v\" ; s ;\u{a0}Ra\u{200b};;\n\n",
    ];
    for top in tops {
        assert_reads_as(&format!("{top}{rows}"), &table);
    }

    for bottom in [
        "\n\n;;\n",
        "Mean;0,2;2,3\n",
        "\nMeasured on Monday\n",
        "v;s;Ra\n",
        "# end\n",
        "\u{1a}",
    ] {
        assert_reads_as(&format!("v;s;Ra\n{rows}{bottom}"), &table);
    }
}

#[test]
fn an_unusual_header_is_found() {
    // A setting above the header is as wide as the table.
    assert_reads_as(
        "Depth;0,5\nx;y\n1;2\n2;4\n3;6\n",
        &["x|y", "1|2", "2|4", "3|6"],
    );
    // There are empty columns.
    assert_reads_as(";;;\n;v;;Ra\n;1;;2\n;3;;4\n", &["v|Ra", "1|2", "3|4"]);
    // R gives its column of row labels no name.
    assert_reads_as(
        "\"x\",\"y\"\n\"1\",5,6\n\"2\",7,8\n",
        &["|x|y", "1|5|6", "2|7|8"],
    );
    // Most of the names are numbers.
    assert_reads_as(
        "s,100,200\n0.1,1.5,1.2\n0.2,2.5,2.2\n",
        &["s|100|200", "0.1|1.5|1.2", "0.2|2.5|2.2"],
    );
}

#[test]
fn units_may_stand_in_the_header_or_under_it() {
    assert_reads_as(
        "v\ts\tRa\nm/min\tmm/rev\tµm\n1\t2\t3\n4\t5\t6",
        &["v, m/min|s, mm/rev|Ra, µm", "1|2|3", "4|5|6"],
    );
    assert_reads_as(
        "run,k,Ra\n,,[мкм]\n1,2,3\n4,5,6",
        &["run|k|Ra, мкм", "1|2|3", "4|5|6"],
    );
    assert_reads_as(
        "\"Cutting\nspeed\",\"Ra,\r\nµm\"\n1,2\n3,4",
        &["Cutting speed|Ra, µm", "1|2", "3|4"],
    );
    assert_reads_as(
        "v (m/min) s (mm/rev)\n100 0,1\n200 0,2",
        &["v (m/min)|s (mm/rev)", "100|0.1", "200|0.2"],
    );
    assert_reads_as(
        "Cutting speed   Force z\n  100   1 250\n  200   950",
        &["Cutting speed|Force z", "100|1250", "200|950"],
    );
}

#[test]
fn a_typing_error_in_the_first_row_is_not_taken_for_the_header() {
    assert_reads_as(
        "v,s,Ra\n1OO,0.1,1.5\n200,0.2,2\n300,0.3,3",
        &["v|s|Ra", "1OO|0.1|1.5", "200|0.2|2", "300|0.3|3"],
    );
    assert_reads_as(
        "v,s,Ra\nfast,0.1,1.5\n200,0.2,2\n300,0.3,3",
        &["v|s|Ra", "fast|0.1|1.5", "200|0.2|2", "300|0.3|3"],
    );
    assert_reads_as("x,y\nbad,1\n2,2\n3,3", &["x|y", "bad|1", "2|2", "3|3"]);
    assert_reads_as(
        "v,s,Ra\n100,,\n200,0.2,2\n300,0.3,3",
        &["v|s|Ra", "100||", "200|0.2|2", "300|0.3|3"],
    );
}

#[test]
fn a_table_with_no_header_keeps_its_first_row() {
    let import = read("1,2\n3,4\n").unwrap();
    assert_eq!(import.table.rows(), 2);
    assert_eq!(import.notices, [Notice::NoHeader]);
}

#[test]
fn numbers_are_read_however_they_are_written() {
    assert_reads_as(
        "a;b;c\n−1,5;1 250,5;'7\n=\"2\";1.250,5;1e-3",
        &["a|b|c", "-1.5|1250.5|7", "2|1250.5|0.001"],
    );
    assert_reads_as(
        "a,b\n\"1,234.5\",\"1,234,567\"\n\"2,500\",1'000",
        &["a|b", "1234.5|1234567", "2500|1000"],
    );
    assert_reads_as("Ra\n0,435\n1,435", &["Ra", "0.435", "1.435"]);
    assert_reads_as(
        "x,y\n1,\"0,435\"\n2,\"1,435\"",
        &["x|y", "1|0.435", "2|1.435"],
    );
    assert_reads_as(
        "x\ty\n0,5\t1,435\n1,5\t2,435",
        &["x|y", "0.5|1.435", "1.5|2.435"],
    );
    assert_reads_as("x;y\n1;1,435\n2;2,435", &["x|y", "1|1.435", "2|2.435"]);
}

#[test]
fn a_number_that_could_be_read_both_ways_is_not_guessed() {
    let text = "x\ty\n1\t1,435\n2\t950\n";
    let import = read(text).unwrap();
    let notice = Notice::Ambiguous {
        column: 1,
        text: "1,435".into(),
    };
    assert_eq!(import.notices, [notice]);

    let selection = import.table.select(&[0], 1, None, &BTreeSet::new());
    assert!(selection.is_err_and(|error| error.ambiguous));

    for (decimal, value) in [(Decimal::Comma, 1.435), (Decimal::Point, 1435.0)] {
        let table = read_with_decimal(text, decimal).table;
        assert_eq!(table.columns[1].get(0), &Cell::Number(value));
    }
}

#[test]
fn another_column_decides_an_ambiguous_number_with_a_notice() {
    let import = read("x,y\n0.5,\"1,435\"\n1.5,950\n").unwrap();
    let notice = Notice::ReadAs {
        column: 1,
        text: "1,435".into(),
        value: 1435.0,
    };
    assert_eq!(import.notices, [notice]);
}

#[test]
fn what_would_be_misread_is_refused() {
    let decimal_commas = ReadFault::Ragged {
        row: 2,
        cells: 3,
        columns: 2,
    };
    assert_refused("v,s\n100,0,12\n200,0,2\n", decimal_commas);

    let missing_cell = ReadFault::Ragged {
        row: 3,
        cells: 2,
        columns: 3,
    };
    assert_refused("v s Ra\n1 2 3\n4 6\n7 8 9\n", missing_cell);

    let unclosed_quote = ReadFault::UnclosedQuote { row: 2 };
    assert_refused("a,b,c\n1,2,\"x\n3,4,y\n5,6,z\n", unclosed_quote);
}

#[test]
fn what_is_not_a_table_is_refused() {
    let png = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0\0\0\x01\0\x08\x06\0\0\0\x5c";
    assert_refused(" \n\n", ReadFault::Empty);
    assert_refused("v,s,t\n", ReadFault::NoNumbers);
    assert_refused("<table><tr><td>1</td></tr></table>", ReadFault::NotATable);
    assert_refused(png, ReadFault::NotATable);
}

#[test]
fn a_table_past_the_limits_is_refused() {
    assert_refused("1\n".repeat(MOST_ROWS + 1), ReadFault::TooManyRows);
    assert_refused("1,".repeat(MOST_COLUMNS + 1), ReadFault::TooManyCells);
}

#[test]
fn a_labview_file_gives_its_channels_with_their_units() {
    let segment = "Channels\t2\t\nSamples\t2\t2\nY_Unit_Label\tN\tV\n***End_of_Header***\t\t\nX_Value\tFz\tE\tComment\n";
    let text = format!(
        "LabVIEW Measurement\t\nWriter_Version\t2\n***End_of_Header***\t\n\t\n{segment}0,0\t5,5\t1\n{segment}0,1\t6,5\t2\n"
    );
    assert_reads_as(
        &text,
        &["X_Value|Fz, N|E, V|Comment", "0|5.5|1|", "0.1|6.5|2|"],
    );
}

#[test]
fn short_headers_keep_their_letters_in_a_code_page() {
    for (encoding, name) in [
        (encoding_rs::WINDOWS_1251, "Сила"),
        (encoding_rs::WINDOWS_1251, "Ra, мкм"),
        (encoding_rs::WINDOWS_1252, "Força µm °C"),
    ] {
        let text = format!("x;{name}\n1;2\n");
        let (bytes, ..) = encoding.encode(&text);
        let table = read(bytes).unwrap().table;
        assert_eq!(table.columns[1].name, name);
    }
}

#[test]
fn a_paste_keeps_its_empty_cells_in_place() {
    let table = paste("1,5\t\r\n\t\r\nx\t2\r\n").unwrap();
    assert_eq!(lines_of(&table), ["|", "1.5|", "|", "x|2"]);
}

#[test]
fn a_paste_past_the_limits_is_refused_and_not_cut_short() {
    let far_and_wide = "\n".repeat(900_000) + &"1\t".repeat(1000);
    assert_eq!(paste(&far_and_wide), Err(ReadFault::TooManyCells));

    let two_rows = paste("1\n2").unwrap();
    let paste_at = |row: usize| Table::default().check_room([row, 0], &two_rows);
    assert_eq!(paste_at(MOST_ROWS - 1), Err(ReadFault::TooManyRows));
    assert_eq!(paste_at(MOST_ROWS - 2), Ok(()));
}
