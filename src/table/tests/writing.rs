//! Exporting a table, and pasting into one.

use super::*;

/// Makes a table with text that looks like formulas or needs quotes, and with numbers that are easily misread.
fn awkward_table() -> Table {
    let texts = ["=1+1", "@a;b", "say \"hi\"", "-x"].map(Cell::from);
    let numbers = [
        Cell::Number(1.435),
        Cell::Number(-0.1 - 0.2),
        Cell::Number(1e-9),
        Cell::Empty,
    ];
    let counts = [1.0, 2.0, 3.0, 4.0].map(Cell::Number);

    Table {
        columns: vec![
            Column::new("=HYPERLINK(1)", "", texts),
            Column::new("Ra, мкм", "", numbers),
            Column::new("n", "", counts),
        ],
    }
}

#[test]
fn an_export_reads_back_and_its_text_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let table = awkward_table();

    for (name, decimal_comma) in [("a.csv", false), ("b.csv", true), ("c.XLSX", false)] {
        let path = folder.path().join(name);
        crate::files::save(&path, table.contents(&path, decimal_comma)).unwrap();

        let source = Source::open(&path).unwrap();
        let import = source.read(&Options::default()).unwrap();
        assert_eq!(import.table, table, "{name}");
    }

    let csv = std::fs::read_to_string(folder.path().join("a.csv")).unwrap();
    assert!(csv.starts_with("\u{feff}'=HYPERLINK"), "{csv}");
    assert!(csv.contains("\n'=1+1,1.435,1"), "{csv}");
}

#[test]
fn a_block_of_cells_makes_room_for_itself() {
    let mut table = read("x,y\n1,2\n3,4").unwrap().table;
    table.overwrite([1, 1], &paste("5\t6\n7\t8").unwrap());

    assert_eq!(lines_of(&table), ["x|y|", "1|2|", "3|5|6", "|7|8"]);
    assert_eq!(table.copied(1..3, 1..3, false), "5\t6\r\n7\t8\r\n");
}
