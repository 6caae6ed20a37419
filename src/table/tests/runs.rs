//! Which rows are runs, and which only stand among them.

use super::*;

const RUNS: [&str; 9] = [
    "100,0.1,1.21",
    "100,0.2,2.05",
    "100,0.3,3.3",
    "150,0.1,1.02",
    "150,0.2,1.94",
    "150,0.3,2.87",
    "200,0.1,0.93",
    "200,0.2,1.66",
    "200,0.3,2.71",
];

fn plain() -> String {
    format!("v,s,Ra\n{}\n", RUNS.join("\n"))
}

/// The nine runs, each after a label. The labels are spread evenly over them.
fn labelled(labels: &str) -> String {
    let labels: Vec<&str> = labels.split(' ').collect();
    let rows = RUNS
        .iter()
        .enumerate()
        .map(|(index, run)| format!("{},{run}\n", labels[index * labels.len() / 9]));
    format!("Label,v,s,Ra\n{}", rows.collect::<String>())
}

fn numbered() -> String {
    labelled("1 2 3 4 5 6 7 8 9")
}

#[track_caller]
fn check(text: &str, runs: usize, left_out: &[usize]) {
    let import = read(text).unwrap();
    let notices =
        Vec::from_iter((!left_out.is_empty()).then(|| Notice::LeftOut(left_out.to_vec())));
    assert_eq!(
        (import.table.rows(), import.notices),
        (runs, notices),
        "{text}"
    );
}

#[test]
fn summaries_are_left_out_and_listed() {
    let steel = || labelled("St45");
    check(
        &(numbered() + "Mean value,150,0.2,1.965\nStd. dev.,43,0.08,0.85\n"),
        9,
        &[11, 12],
    );
    check(
        &(numbered() + "Mittelwert,150,0.2,1.97\nSpannweite,100,0.2,2.37\n"),
        9,
        &[11, 12],
    );
    check(&(numbered() + ",150,0.2,1.9656\n"), 9, &[11]);
    check(&(steel() + "Ср. знач.,150,0.2,1.965\n"), 9, &[11]);
    check(&(steel() + "Mittelwert,150,0.2,1.966\n"), 9, &[11]);
    check(
        &(steel() + "Min,100,0.1,0.93\nMax,200,0.3,3.3\nMedian,150,0.2,1.94\nBy Petrov\n"),
        9,
        &[11, 12, 13, 14],
    );
    check(&(steel() + "Average,150,0.2,1.8\n"), 9, &[11]);
    check(
        &(labelled("min mean max") + "Total,1350,1.8,17.69\n"),
        9,
        &[11],
    );
    check(&(plain() + "150,0.2,1.965,average\n"), 9, &[11]);
    check(&(plain() + ",,\n1350,1.8,17.69\n"), 9, &[12]);
    check(&(plain() + "1350,1.8,17.69\n"), 9, &[11]);
    check(
        &(plain() + "\n150,0.2,1.966\n43.3,0.0866,0.85\n"),
        9,
        &[12, 13],
    );
    check(&(plain() + "\n,,1.97\n"), 9, &[12]);
    check(
        &(numbered().replace("\n5,", "\nMean,112.5,0.175,1.895\n5,") + "Mean,180,0.22,2.02\n"),
        9,
        &[6, 12],
    );
    let groups = labelled("A B C").replace("3.3\n", "3.3\nMean,100,0.2,2.19\n");
    check(
        &groups.replace("2.87\n", "2.87\nMean of B,150,0.2,1.94\n"),
        9,
        &[5, 9],
    );
}

#[test]
fn runs_that_look_like_summaries_are_kept() {
    for labels in [
        "dry min max",
        "Anna Ivan Max",
        "min mean max",
        "min max mean",
        "a b c d e f g h Max",
        "SD AK SD",
    ] {
        check(&labelled(labels), 9, &[]);
    }
    check(&labelled("min max mean min max mean max min mean"), 9, &[]);
    check(&labelled("1 2 3 4 5 6 7 C1 centre"), 9, &[]);
    check("Level,v,Ra\nmin,100,1\nmax,200,3\nmean,150,2\n", 3, &[]);
    check(&plain().replace("2.71", "2.71,average of 3"), 9, &[]);
    for centre in [
        "150,0.2,1.97\n",
        "\n150,0.2,1.97\n",
        "150,0.2,1.97,centre\n",
        "\n150,0.2,\n",
    ] {
        check(&(plain() + centre), 10, &[]);
    }
    check("x,y\n1,2\n2,4\n3,6\n6,12\n", 4, &[]);
    check("x,y\n0,0\n\n1,2\n\n2,4\n\n3,6\n", 4, &[]);
}

#[test]
fn a_first_run_with_words_in_most_cells_is_not_the_header() {
    for (header, first) in [("v,s,Ra,Fx,Fy,Fz,T", "v"), (",s,Ra,Fx,Fy,Fz,T", "")] {
        for unmeasured in 1..=3 {
            let rest = |index| {
                if index < unmeasured {
                    ",not measured".repeat(4)
                } else {
                    ",1,2,3,4".to_owned()
                }
            };
            let rows: String = RUNS
                .iter()
                .enumerate()
                .map(|(index, run)| format!("{run}{}\n", rest(index)))
                .collect();
            let table = read(format!("Series 7\n{header}\n{rows}")).unwrap().table;
            assert_eq!((table.columns[0].name.as_str(), table.rows()), (first, 9));
        }
    }
}

#[test]
fn a_row_that_numbers_the_columns_is_left_out_and_listed() {
    let cases = [
        (numbered().replace("Ra\n", "Ra\n1,2,3,4\n"), vec![2]),
        (labelled("St45").replace("Ra\n", "Ra\n1,2,3,4\n"), vec![2]),
        (
            plain().replace("Ra\n", "Ra\nm/min,mm/rev,µm\n1,2,3\n"),
            vec![3],
        ),
        (
            plain()
                .replace("Ra\n", "Ra\n1,2,3\n")
                .replace("3.3\n", "3.3\n1,2,3\n"),
            vec![2, 6],
        ),
    ];
    for (text, rows) in cases {
        let import = read(text).unwrap();
        assert_eq!(
            (import.table.rows(), import.notices),
            (9, vec![Notice::ColumnNumbers(rows)])
        );
    }
    check("a,b,y\n1,2,3\n2,2,4\n1,3,4\n2,3,6\n", 4, &[]);
    check("x,y\n1,2\n2,4\n3,6\n4,8\n", 4, &[]);
}

#[test]
fn a_merged_cell_gives_its_value_to_each_of_its_rows() {
    let (mut book, format) = (
        rust_xlsxwriter::Workbook::new(),
        rust_xlsxwriter::Format::new(),
    );
    let sheet = book.add_worksheet();
    sheet.merge_range(0, 0, 0, 2, "Series 7", &format).unwrap();
    sheet
        .merge_range(1, 0, 2, 0, "Speed", &format)
        .unwrap()
        .merge_range(1, 1, 2, 1, "Feed", &format)
        .unwrap();
    sheet.write_column(1, 2, ["Ra", "µm"]).unwrap();
    sheet
        .merge_range(3, 0, 4, 0, "", &format)
        .unwrap()
        .write(3, 0, 100)
        .unwrap();
    sheet.merge_range(5, 0, 6, 0, "1,500", &format).unwrap();
    sheet
        .write_column(3, 1, [1, 2, 1, 2, 3])
        .unwrap()
        .write_column(3, 2, [5, 6, 7, 8, 9])
        .unwrap();
    let options = Options {
        decimal: Some(Decimal::Point),
        ..Options::default()
    };
    let table = Source::of(book.save_to_buffer().unwrap())
        .read(&options)
        .unwrap()
        .table;
    assert_eq!(
        shown(&table),
        [
            "Speed|Feed|Ra, µm",
            "100|1|5",
            "100|2|6",
            "1500|1|7",
            "1500|2|8",
            "|3|9"
        ]
    );
}
