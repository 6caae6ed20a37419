use super::*;

#[test]
fn an_export_reads_back_and_its_text_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let texts = ["=1+1", "@a;b", "say \"hi\"", "-x"].map(Cell::from);
    let numbers = [1.435, -0.1 - 0.2, 1e-9]
        .map(Cell::Number)
        .into_iter()
        .chain([Cell::Empty]);
    let counts = [1.0, 2.0, 3.0, 4.0].map(Cell::Number);
    let table = Table {
        columns: vec![
            Column::new("=HYPERLINK(1)", "", texts),
            Column::new("Ra, мкм", "", numbers),
            Column::new("n", "", counts),
        ],
    };
    for (name, decimal_comma) in [("a.csv", false), ("b.csv", true), ("c.XLSX", false)] {
        let path = folder.path().join(name);
        crate::files::save(&path, table.contents(&path, decimal_comma)).unwrap();
        assert_eq!(
            Source::open(&path)
                .unwrap()
                .read(&Options::default())
                .unwrap()
                .table,
            table,
            "{name}"
        );
    }
    let csv = std::fs::read_to_string(folder.path().join("a.csv")).unwrap();
    assert!(
        csv.starts_with("\u{feff}'=HYPERLINK") && csv.contains("\n'=1+1,1.435,1"),
        "{csv}"
    );
}

#[test]
fn a_workbook_is_searched_for_its_table() {
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet()
        .set_name("Cover")
        .unwrap()
        .write(0, 0, "Report")
        .unwrap()
        .write(1, 0, 2026)
        .unwrap();
    for name in ["Runs", "Repeat"] {
        let sheet = book.add_worksheet().set_name(name).unwrap();
        sheet
            .write_row(2, 1, ["x", "y"])
            .unwrap()
            .write_column(3, 1, [1, 2, 3, 4])
            .unwrap()
            .write_column(3, 2, ["0,5", "1,5", "2,5"])
            .unwrap();
        let date = rust_xlsxwriter::ExcelDateTime::from_ymd(2026, 5, 1).unwrap();
        sheet
            .write_with_format(
                6,
                2,
                date,
                &rust_xlsxwriter::Format::new().set_num_format("dd.mmm"),
            )
            .unwrap();
    }
    let source = Source::of(book.save_to_buffer().unwrap());
    let import = source.read(&Options::default()).unwrap();
    assert_eq!(
        shown(&import.table),
        ["x|y", "1|0.5", "2|1.5", "3|2.5", "4|2026-05-01 00:00:00"]
    );
    assert_eq!(
        (import.row_numbers[0], import.notices),
        (4, vec![Notice::OtherSheets("Runs".into())])
    );
    let sheet = |name: &str| {
        source.read(&Options {
            sheet: Some(name.into()),
            ..Options::default()
        })
    };
    assert_eq!(
        sheet("repeat").unwrap().understood.sheet.as_deref(),
        Some("Repeat")
    );
    assert!(matches!(sheet("Other"), Err(ReadFault::NoSuchSheet { .. })));
}

#[test]
fn a_block_of_cells_makes_room_for_itself() {
    let mut table = read("x,y\n1,2\n3,4").unwrap().table;
    table.overwrite([1, 1], &paste("5\t6\n7\t8").unwrap());
    assert_eq!(shown(&table), ["x|y|", "1|2|", "3|5|6", "|7|8"]);
    assert_eq!(table.copied(1..3, 1..3, false), "5\t6\r\n7\t8\r\n");
}
