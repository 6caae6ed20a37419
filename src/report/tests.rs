use std::sync::Arc;

use super::*;
use crate::bilingual::Bilingual;
use crate::figure::Text;
use crate::project::builtin;
use crate::table::{Options, Source};
use crate::testing::example;

const AWKWARD: [&str; 4] = ["<b>Вал</b>", "=1+1", "a) M3 (b", "MSG, x\nG0 X0"];

fn awkward() -> Project {
    let named = |name: &str| {
        Arc::new(crate::plan::Operation {
            name: Bilingual::same(name),
            ..example("shaft-x18n9t")
        })
    };
    Project {
        operations: AWKWARD.map(named).into(),
        ..Project::default()
    }
}

fn written(project: &Project, name: &str, lang: Lang) -> (tempfile::TempDir, std::path::PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    files::save(&path, Papers::of(project, lang).contents(&Part::ALL, &path)).unwrap();
    (folder, path)
}

fn texts(page: &Picture) -> Vec<&str> {
    page.marks
        .iter()
        .filter_map(|mark| {
            if let Mark::Text(Text { text, .. }) = mark {
                Some(text.as_str())
            } else {
                None
            }
        })
        .collect()
}

#[test]
fn html_holds_the_regime_and_keeps_names_as_text() {
    let (_folder, path) = written(&awkward(), "a.html", Lang::RU);
    let html = std::fs::read_to_string(path).unwrap();
    assert!(
        ["&lt;b&gt;Вал&lt;/b&gt;", "<td>181</td>", "0,5962", "<svg"]
            .iter()
            .all(|part| html.contains(part))
    );
    assert!(!html.contains("<b>") && !html.contains("src=") && !html.contains("href="));
}

#[test]
fn tables_read_back_with_no_formula_in_them() {
    for name in ["a.xlsx", "a.csv"] {
        let (_folder, path) = written(&awkward(), name, Lang::RU);
        let table = Source::open(&path)
            .unwrap()
            .read(&Options::default())
            .unwrap()
            .table;
        let (names, rpm) = (
            &table.columns[0],
            &table.columns[table.find("Частота вращения").unwrap()],
        );
        assert_eq!(
            [0, 1, 2].map(|row| names.get(row).text().unwrap()),
            AWKWARD[..3],
            "{name}"
        );
        assert!(name != "a.csv" || std::fs::read_to_string(&path).unwrap().contains("\n'=1+1;"));
        assert!((rpm.get(3).number().unwrap() - 181.03).abs() < 0.01);
    }
}

#[test]
fn g_code_sets_the_regime_and_nothing_else() {
    let code = |project: &Project| {
        let (_folder, path) = written(project, "a.ngc", Lang::RU);
        let text = std::fs::read_to_string(path).unwrap();
        let is_comment = |line: &&str| {
            line.starts_with("(- ") && line.ends_with(')') && line.matches(['(', ')']).count() == 2
        };
        text.lines()
            .filter(|line| !line.is_empty() && !is_comment(line))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(
        code(&awkward()),
        format!("G21 {}M2", "G96 D181 S56.87 G95 F0.5962 ".repeat(4))
    );
    let hopeless = crate::plan::Operation {
        max_temperature: 10.0,
        ..example("shaft-x18n9t")
    };
    let operations = [example("shoulder-40x"), example("shaft-steel-45"), hopeless]
        .map(Arc::new)
        .into();
    assert_eq!(
        code(&Project {
            operations,
            ..Project::default()
        }),
        "G21 G97 S1600 G94 F630 G97 S400 G95 F0.7 G97 S500 G95 F0.7 M2 M2"
    );
}

#[test]
fn each_sheet_is_one_page_and_all_text_stays_on_its_page() {
    for (lang, example) in Lang::ALL
        .into_iter()
        .flat_map(|lang| builtin::EXAMPLES.iter().map(move |it| (lang, it)))
    {
        let (project, canvas) = (example.project(), Canvas::for_paper(lang));
        let solved: Vec<_> = project
            .operations
            .iter()
            .map(|it| Sequence::solve(it))
            .collect();
        let blocks = sheet::sheets(&solved, lang).chain(
            project
                .experiments
                .iter()
                .flat_map(|it| experiment::report(it, lang)),
        );
        let pages = Report {
            lang,
            blocks: blocks.collect(),
        }
        .pages();
        assert!(
            pages[..solved.len()]
                .iter()
                .all(|page| texts(page).contains(&lang.t("sheet-signatures"))),
            "{}",
            example.id
        );
        for (page, mark) in pages
            .iter()
            .flat_map(|page| page.marks.iter().map(move |mark| (page, mark)))
        {
            let Mark::Text(text @ Text { angle: 0.0, .. }) = mark else {
                continue;
            };
            let room = Rect::from_center_size(text.centre, (canvas.measure)(&text.text, text.font));
            assert!(
                page.frame.shrink(30.0).contains_rect(room),
                "{}: {}",
                example.id,
                text.text
            );
        }
    }
}

#[test]
fn a_long_table_runs_over_pages_under_its_heading() {
    let rows = [vec!["Заголовок".to_owned()]]
        .into_iter()
        .chain((0..150).map(|row| vec![format!("r{row}")]));
    let report = Report {
        lang: Lang::RU,
        blocks: vec![Block::Table(rows.collect())],
    };
    let pages = report.pages();
    assert!(pages.len() >= 3 && pages.iter().all(|page| texts(page)[0] == "Заголовок"));
    assert_eq!(
        pages
            .iter()
            .flat_map(texts)
            .filter(|text| text.starts_with('r'))
            .count(),
        150
    );
    assert!(report.pdf().unwrap().starts_with(b"%PDF"));
}

#[test]
fn a_failed_write_names_the_path() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["a.pdf", "a.html", "a.xlsx", "a.csv", "a.ngc"] {
        let path = folder.path().join("none").join(name);
        let error =
            files::save(&path, Papers::of(&awkward(), Lang::EN).contents(&[], &path)).unwrap_err();
        assert!(Lang::EN.write_error(&error).contains(name));
    }
}
