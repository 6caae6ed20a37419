use std::collections::BTreeSet;

use super::*;
use crate::table::names::NameFault;

#[track_caller]
fn check(text: &str, expected: &[&str]) {
    assert_eq!(shown(&read(text).unwrap().table), expected, "{text:?}");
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
    tops.into_iter()
        .for_each(|top| check(&format!("{top}{rows}"), &table));
    for bottom in [
        "\n\n;;\n",
        "Mean;0,2;2,3\n",
        "\nMeasured on Monday\n",
        "v;s;Ra\n",
        "# end\n",
        "\u{1a}",
    ] {
        check(&format!("v;s;Ra\n{rows}{bottom}"), &table);
    }
    check(
        "Depth;0,5\nx;y\n1;2\n2;4\n3;6\n",
        &["x|y", "1|2", "2|4", "3|6"],
    );
    check(";;;\n;v;;Ra\n;1;;2\n;3;;4\n", &["v|Ra", "1|2", "3|4"]);
    check(
        "\"x\",\"y\"\n\"1\",5,6\n\"2\",7,8\n",
        &["|x|y", "1|5|6", "2|7|8"],
    );
    check(
        "s,100,200\n0.1,1.5,1.2\n0.2,2.5,2.2\n",
        &["s|100|200", "0.1|1.5|1.2", "0.2|2.5|2.2"],
    );
}

#[test]
fn units_may_stand_in_the_header_or_under_it() {
    check(
        "v\ts\tRa\nm/min\tmm/rev\tµm\n1\t2\t3\n4\t5\t6",
        &["v, m/min|s, mm/rev|Ra, µm", "1|2|3", "4|5|6"],
    );
    check(
        "run,k,Ra\n,,[мкм]\n1,2,3\n4,5,6",
        &["run|k|Ra, мкм", "1|2|3", "4|5|6"],
    );
    check(
        "\"Cutting\nspeed\",\"Ra,\r\nµm\"\n1,2\n3,4",
        &["Cutting speed|Ra, µm", "1|2", "3|4"],
    );
    check(
        "v (m/min) s (mm/rev)\n100 0,1\n200 0,2",
        &["v (m/min)|s (mm/rev)", "100|0.1", "200|0.2"],
    );
    check(
        "Cutting speed   Force z\n  100   1 250\n  200   950",
        &["Cutting speed|Force z", "100|1250", "200|950"],
    );
}

#[test]
fn a_slip_in_the_first_row_is_not_taken_for_the_header() {
    check(
        "v,s,Ra\n1OO,0.1,1.5\n200,0.2,2\n300,0.3,3",
        &["v|s|Ra", "1OO|0.1|1.5", "200|0.2|2", "300|0.3|3"],
    );
    check(
        "v,s,Ra\nfast,0.1,1.5\n200,0.2,2\n300,0.3,3",
        &["v|s|Ra", "fast|0.1|1.5", "200|0.2|2", "300|0.3|3"],
    );
    check("x,y\nbad,1\n2,2\n3,3", &["x|y", "bad|1", "2|2", "3|3"]);
    check(
        "v,s,Ra\n100,,\n200,0.2,2\n300,0.3,3",
        &["v|s|Ra", "100||", "200|0.2|2", "300|0.3|3"],
    );
    let headless = read("1,2\n3,4\n").unwrap();
    assert_eq!(
        (headless.table.rows(), headless.notices),
        (2, vec![Notice::NoHeader])
    );
}

#[test]
fn numbers_are_read_however_they_are_written() {
    check(
        "a;b;c\n−1,5;1 250,5;'7\n=\"2\";1.250,5;1e-3",
        &["a|b|c", "-1.5|1250.5|7", "2|1250.5|0.001"],
    );
    check(
        "a,b\n\"1,234.5\",\"1,234,567\"\n\"2,500\",1'000",
        &["a|b", "1234.5|1234567", "2500|1000"],
    );
    check("Ra\n0,435\n1,435", &["Ra", "0.435", "1.435"]);
    check(
        "x,y\n1,\"0,435\"\n2,\"1,435\"",
        &["x|y", "1|0.435", "2|1.435"],
    );
    check(
        "x\ty\n0,5\t1,435\n1,5\t2,435",
        &["x|y", "0.5|1.435", "1.5|2.435"],
    );
    check("x;y\n1;1,435\n2;2,435", &["x|y", "1|1.435", "2|2.435"]);
}

#[test]
fn a_number_that_could_be_read_both_ways_is_not_guessed() {
    let text = "x\ty\n1\t1,435\n2\t950\n";
    let import = read(text).unwrap();
    assert_eq!(
        import.notices,
        [Notice::Ambiguous {
            column: 1,
            text: "1,435".into()
        }]
    );
    assert!(
        import
            .table
            .select(&[0], 1, None, &BTreeSet::new())
            .is_err_and(|error| error.ambiguous)
    );
    for (decimal, value) in [(Decimal::Comma, 1.435), (Decimal::Point, 1435.0)] {
        let told = Source::of(text)
            .read(&Options {
                decimal: Some(decimal),
                ..Options::default()
            })
            .unwrap();
        assert_eq!(told.table.columns[1].get(0), &Cell::Number(value));
    }
    let by_its_neighbour = read("x,y\n0.5,\"1,435\"\n1.5,950\n").unwrap();
    assert_eq!(
        by_its_neighbour.notices,
        [Notice::ReadAs {
            column: 1,
            text: "1,435".into(),
            value: 1435.0
        }]
    );
}

#[test]
fn gaps_are_listed_and_text_is_refused_by_the_spreadsheets_row() {
    let import = read("Title\n\n\"x\nmm\",y,bar\n1,2,A\n\n2,na,A\n3,—,B\n4,,B\n5,6,NA\n").unwrap();
    let selection = import
        .table
        .select(&[0], 1, Some(2), &BTreeSet::new())
        .ok()
        .unwrap();
    assert_eq!(
        selection
            .skipped
            .iter()
            .map(|row| import.row_numbers[*row])
            .collect::<Vec<_>>(),
        [6, 7, 8]
    );
    assert_eq!(
        (selection.data.response, selection.data.blocks.names),
        (vec![2.0, 6.0], vec!["A".to_owned(), "NA".to_owned()])
    );
    let error = import
        .table
        .select(&[0], 2, None, &BTreeSet::new())
        .err()
        .unwrap();
    assert_eq!((import.row_numbers[error.row], error.column), (4, 2));
}

#[test]
fn what_would_be_misread_is_refused() {
    let cases: [(&[u8], ReadFault); 7] = [
        (
            b"v,s\n100,0,12\n200,0,2\n",
            ReadFault::Ragged {
                row: 2,
                cells: 3,
                columns: 2,
            },
        ),
        (
            b"v s Ra\n1 2 3\n4 6\n7 8 9\n",
            ReadFault::Ragged {
                row: 3,
                cells: 2,
                columns: 3,
            },
        ),
        (
            b"a,b,c\n1,2,\"x\n3,4,y\n5,6,z\n",
            ReadFault::UnclosedQuote { row: 2 },
        ),
        (b" \n\n", ReadFault::Empty),
        (b"v,s,t\n", ReadFault::NoNumbers),
        (b"<table><tr><td>1</td></tr></table>", ReadFault::NotATable),
        (
            b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0\0\0\x01\0\x08\x06\0\0\0\x5c",
            ReadFault::NotATable,
        ),
    ];
    for (bytes, fault) in cases {
        assert_eq!(read(bytes).err(), Some(fault));
    }
    assert!(matches!(
        read(*b"PK\x03\x04 cut short"),
        Err(ReadFault::DamagedWorkbook(_))
    ));
    assert_eq!(
        read("1\n".repeat(MOST_ROWS + 1)).err(),
        Some(ReadFault::TooManyRows)
    );
    assert_eq!(
        read("1,".repeat(MOST_COLUMNS + 1)).err(),
        Some(ReadFault::TooManyCells)
    );
}

#[test]
fn a_labview_file_gives_its_channels_with_their_units() {
    let segment = "Channels\t2\t\nSamples\t2\t2\nY_Unit_Label\tN\tV\n***End_of_Header***\t\t\nX_Value\tFz\tE\tComment\n";
    let text = format!(
        "LabVIEW Measurement\t\nWriter_Version\t2\n***End_of_Header***\t\n\t\n{segment}0,0\t5,5\t1\n{segment}0,1\t6,5\t2\n"
    );
    check(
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
        assert_eq!(
            read(encoding.encode(&format!("x;{name}\n1;2\n")).0)
                .unwrap()
                .table
                .columns[1]
                .name,
            name
        );
    }
}

#[test]
fn columns_are_named_exactly_first_and_loosely_after() {
    let table = read("f;F;Ra, µm;Depth of cut (mm);Força;Rz_um;x;x\n1;2;3;4;5;6;7;8")
        .unwrap()
        .table;
    let asked = [
        "f",
        "F",
        "ra",
        "Ra,µm",
        "depthofcut",
        "Forc\u{327}a",
        "Rz",
        "#8",
        "F (N)",
    ];
    let expected = [
        Ok(0),
        Ok(1),
        Ok(2),
        Ok(2),
        Ok(3),
        Ok(4),
        Ok(5),
        Ok(7),
        Err(NameFault::Ambiguous(vec![1, 2])),
    ];
    assert_eq!(asked.map(|name| table.find(name)), expected);
    assert_eq!(
        (table.find("x"), table.find("#9")),
        (
            Err(NameFault::Ambiguous(vec![7, 8])),
            Err(NameFault::Unknown)
        )
    );
    assert_eq!(
        names::identifiers(&["Cutting speed v, m/min", "Ra SS 316", "v", "Подача"]),
        ["v", "Ra", "x3", "Подача"]
    );
}

#[test]
fn a_paste_keeps_its_empty_cells_in_place() {
    assert_eq!(
        shown(&paste("1,5\t\r\n\t\r\nx\t2\r\n").unwrap()),
        ["|", "1.5|", "|", "x|2"]
    );
}

fn ods(rows: &str) -> Vec<u8> {
    use std::io::Write;
    let content = format!(
        r#"<office:document-content><table:table table:name="R&amp;D">{rows}</table:table></office:document-content>"#
    );
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let files = [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<a/>"),
        ("content.xml", &content),
    ];
    for (name, text) in files {
        archive
            .start_file(name, zip::write::SimpleFileOptions::default())
            .unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn an_ods_has_its_merged_cells_filled_and_a_far_cell_refused() {
    let cell = |value, more: &str| {
        format!(r#"<table:table-cell office:value-type="float" office:value="{value}" {more}/>"#)
    };
    let row = |cells: [String; 2]| format!("<table:table-row>{}</table:table-row>", cells.concat());
    let runs = [
        row([cell(100, r#"table:number-rows-spanned="2""#), cell(1, "")]),
        row(["<table:covered-table-cell/>".to_owned(), cell(2, "")]),
        row([cell(150, ""), cell(3, "")]),
        r#"<table:table-row table:number-rows-repeated="1000000"><table:table-cell/></table:table-row>"#.to_owned(),
    ];
    assert_eq!(
        shown(&read(ods(&runs.concat())).unwrap().table)[1..],
        ["100|1", "100|2", "150|3"]
    );
    let far = row([
        r#"<table:table-cell table:number-columns-repeated="90"/>"#.to_owned(),
        cell(1, ""),
    ]);
    assert_eq!(
        read(ods(&(runs.concat() + &far))).err(),
        Some(ReadFault::TooManyCells)
    );
}

#[test]
fn a_paste_past_the_limits_is_refused_and_not_cut_short() {
    assert_eq!(
        paste(&("\n".repeat(900_000) + &"1\t".repeat(1000))),
        Err(ReadFault::TooManyCells)
    );
    let block = paste("1\n2").unwrap();
    assert_eq!(
        Table::default().has_room([MOST_ROWS - 1, 0], &block),
        Err(ReadFault::TooManyRows)
    );
    assert_eq!(
        Table::default().has_room([MOST_ROWS - 2, 0], &block),
        Ok(())
    );
}
