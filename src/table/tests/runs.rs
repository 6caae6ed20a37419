//! Which rows are runs, and which only stand among them.

use super::*;

/// The speed, the feed and the roughness of nine runs. Under a header, they are rows 2 to 10.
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

fn unlabelled() -> String {
    format!("v,s,Ra\n{}\n", RUNS.join("\n"))
}

/// Writes the nine runs, each after a label. The labels, which are separated by spaces, are spread evenly over them.
fn labelled(labels: &str) -> String {
    let labels: Vec<&str> = labels.split(' ').collect();
    let mut text = "Label,v,s,Ra\n".to_owned();
    for (index, run) in RUNS.iter().enumerate() {
        let label = labels[index * labels.len() / RUNS.len()];
        text += &format!("{label},{run}\n");
    }
    text
}

fn numbered() -> String {
    labelled("1 2 3 4 5 6 7 8 9")
}

fn of_one_steel() -> String {
    labelled("St45")
}

/// Checks that the nine runs are read, with this notice and no other.
#[track_caller]
fn assert_nine_runs(text: &str, notice: Notice) {
    let import = read(text).unwrap();
    assert_eq!(import.table.rows(), RUNS.len(), "{text}");
    assert_eq!(import.notices, [notice], "{text}");
}

#[track_caller]
fn assert_left_out(text: String, row_numbers: &[usize]) {
    assert_nine_runs(&text, Notice::LeftOut(row_numbers.to_vec()));
}

#[track_caller]
fn assert_all_kept(text: &str, runs: usize) {
    let import = read(text).unwrap();
    assert_eq!(import.table.rows(), runs, "{text}");
    assert_eq!(import.notices, [], "{text}");
}

#[test]
fn summaries_with_known_labels_are_left_out_and_listed() {
    let mean_and_deviation = "Mean value,150,0.2,1.965\nStd. dev.,43,0.08,0.85\n";
    assert_left_out(numbered() + mean_and_deviation, &[11, 12]);

    let extremes_and_note = "Min,100,0.1,0.93\nMax,200,0.3,3.3\nMedian,150,0.2,1.94\nBy Petrov\n";
    assert_left_out(of_one_steel() + extremes_and_note, &[11, 12, 13, 14]);

    assert_left_out(of_one_steel() + "Ср. знач.,150,0.2,1.965\n", &[11]);
    assert_left_out(of_one_steel() + "Average,150,0.2,1.8\n", &[11]);
    assert_left_out(labelled("min mean max") + "Total,1350,1.8,17.69\n", &[11]);
    assert_left_out(unlabelled() + "150,0.2,1.965,average\n", &[11]);
}

#[test]
fn summaries_with_unknown_labels_or_none_are_told_by_their_numbers() {
    let in_german = "Mittelwert,150,0.2,1.97\nSpannweite,100,0.2,2.37\n";
    assert_left_out(numbered() + in_german, &[11, 12]);
    assert_left_out(of_one_steel() + "Mittelwert,150,0.2,1.966\n", &[11]);

    assert_left_out(numbered() + ",150,0.2,1.9656\n", &[11]);
    assert_left_out(unlabelled() + ",,\n1350,1.8,17.69\n", &[12]);
    assert_left_out(unlabelled() + "1350,1.8,17.69\n", &[11]);
    assert_left_out(
        unlabelled() + "\n150,0.2,1.966\n43.3,0.0866,0.85\n",
        &[12, 13],
    );
    assert_left_out(unlabelled() + "\n,,1.97\n", &[12]);
}

#[test]
fn summaries_between_groups_of_runs_are_left_out_and_listed() {
    let two_groups = numbered().replace("\n5,", "\nMean,112.5,0.175,1.895\n5,");
    assert_left_out(two_groups + "Mean,180,0.22,2.02\n", &[6, 12]);

    let three_groups = labelled("A B C")
        .replace("3.3\n", "3.3\nMean,100,0.2,2.19\n")
        .replace("2.87\n", "2.87\nMean of B,150,0.2,1.94\n");
    assert_left_out(three_groups, &[5, 9]);
}

#[test]
fn runs_with_the_words_of_a_summary_are_kept() {
    for labels in [
        "dry min max",
        "Anna Ivan Max",
        "min mean max",
        "min max mean",
        "a b c d e f g h Max",
        "SD AK SD",
        "min max mean min max mean max min mean",
        "1 2 3 4 5 6 7 C1 centre",
    ] {
        assert_all_kept(&labelled(labels), 9);
    }
    assert_all_kept("Level,v,Ra\nmin,100,1\nmax,200,3\nmean,150,2\n", 3);
    assert_all_kept(&unlabelled().replace("2.71", "2.71,average of 3"), 9);
}

#[test]
fn runs_with_the_numbers_of_a_summary_are_kept() {
    for centre_point in [
        "150,0.2,1.97\n",
        "\n150,0.2,1.97\n",
        "150,0.2,1.97,centre\n",
        "\n150,0.2,\n",
    ] {
        assert_all_kept(&(unlabelled() + centre_point), 10);
    }

    // In each, the last run equals the sum of those above it.
    assert_all_kept("x,y\n1,2\n2,4\n3,6\n6,12\n", 4);
    assert_all_kept("x,y\n0,0\n\n1,2\n\n2,4\n\n3,6\n", 4);
}

#[test]
fn a_first_run_with_words_in_most_cells_is_not_the_header() {
    for first_name in ["v", ""] {
        for unmeasured_runs in 1..=3 {
            let mut text = format!("Series 7\n{first_name},s,Ra,Fx,Fy,Fz,T\n");
            for (index, run) in RUNS.iter().enumerate() {
                let results = if index < unmeasured_runs {
                    ",not measured".repeat(4)
                } else {
                    ",1,2,3,4".to_owned()
                };
                text += &format!("{run}{results}\n");
            }

            let table = read(text).unwrap().table;
            assert_eq!(table.columns[0].name, first_name);
            assert_eq!(table.rows(), 9);
        }
    }
}

#[test]
fn a_row_that_numbers_the_columns_is_left_out_and_listed() {
    for runs in [numbered(), of_one_steel()] {
        let text = runs.replace("Ra\n", "Ra\n1,2,3,4\n");
        assert_nine_runs(&text, Notice::ColumnNumbers(vec![2]));
    }

    let under_units = unlabelled().replace("Ra\n", "Ra\nm/min,mm/rev,µm\n1,2,3\n");
    assert_nine_runs(&under_units, Notice::ColumnNumbers(vec![3]));

    let on_two_pages = unlabelled()
        .replace("Ra\n", "Ra\n1,2,3\n")
        .replace("3.3\n", "3.3\n1,2,3\n");
    assert_nine_runs(&on_two_pages, Notice::ColumnNumbers(vec![2, 6]));
}

#[test]
fn a_run_that_happens_to_count_up_is_kept() {
    assert_all_kept("a,b,y\n1,2,3\n2,2,4\n1,3,4\n2,3,6\n", 4);
    assert_all_kept("x,y\n1,2\n2,4\n3,6\n4,8\n", 4);
}
