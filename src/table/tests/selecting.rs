//! Naming columns, and taking their numbers.

use std::collections::BTreeSet;

use super::*;
use crate::table::names::NameFault;

#[test]
fn gaps_are_listed_and_text_is_refused_by_the_spreadsheets_row() {
    let import = read("Title\n\n\"x\nmm\",y,bar\n1,2,A\n\n2,na,A\n3,—,B\n4,,B\n5,6,NA\n").unwrap();
    let table = &import.table;
    let row_number = |row: &usize| import.row_numbers[*row];
    let none_excluded = BTreeSet::new();

    let selection = table.select(&[0], 1, Some(2), &none_excluded).unwrap();
    let skipped: Vec<usize> = selection.skipped.iter().map(row_number).collect();
    assert_eq!(skipped, [6, 7, 8]);
    assert_eq!(selection.data.response, [2.0, 6.0]);
    assert_eq!(selection.data.blocks.names, ["A", "NA"]);

    let error = table.select(&[0], 2, None, &none_excluded).err().unwrap();
    assert_eq!(row_number(&error.row), 4);
    assert_eq!(error.column, 2);
}

#[test]
fn columns_are_named_exactly_first_and_loosely_after() {
    let text = "f;F;Ra, µm;Depth of cut (mm);Força;Rz_um;x;x\n1;2;3;4;5;6;7;8";
    let table = read(text).unwrap().table;

    assert_eq!(table.find("f"), Ok(0));
    assert_eq!(table.find("F"), Ok(1));
    assert_eq!(table.find("ra"), Ok(2));
    assert_eq!(table.find("Ra,µm"), Ok(2));
    assert_eq!(table.find("depthofcut"), Ok(3));
    assert_eq!(table.find("Forc\u{327}a"), Ok(4));
    assert_eq!(table.find("Rz"), Ok(5));
    assert_eq!(table.find("#8"), Ok(7));

    assert_eq!(table.find("F (N)"), Err(NameFault::Ambiguous(vec![1, 2])));
    assert_eq!(table.find("x"), Err(NameFault::Ambiguous(vec![7, 8])));
    assert_eq!(table.find("#9"), Err(NameFault::Unknown));
}

#[test]
fn formulas_call_a_column_by_its_symbol_if_that_is_free() {
    let headers = ["Cutting speed v, m/min", "Ra SS 316", "v", "Подача"];
    assert_eq!(names::identifiers(&headers), ["v", "Ra", "x3", "Подача"]);
}
