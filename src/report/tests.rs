//! The documents of a project, written in each format and read back.

use std::path::PathBuf;
use std::sync::Arc;

use emath::Rect;
use strum::VariantArray;
use tempfile::TempDir;

use super::{Block, Part, ProjectDocuments, Report, experiment};
use crate::bilingual::Bilingual;
use crate::figure::{Canvas, Mark, Picture};
use crate::files;
use crate::plan::{Field, Operation};
use crate::project::{Project, builtin};
use crate::table::{Options, Source};
use crate::testing::{example, example_with};
use crate::text::Lang;

/// Names that HTML, a spreadsheet or a G-code interpreter could take for markup, a formula or a command.
const AWKWARD_NAMES: [&str; 4] = ["<b>Вал</b>", "=1+1", "a) M3 (b", "MSG, x\nG0 X0"];

fn project_of(operations: impl IntoIterator<Item = Operation>) -> Project {
    Project {
        operations: operations.into_iter().map(Arc::new).collect(),
        ..Project::default()
    }
}

fn project_with_awkward_names() -> Project {
    project_of(AWKWARD_NAMES.map(|name| Operation {
        name: Bilingual::same(name),
        ..example("shaft-x18n9t")
    }))
}

/// A project's documents in Russian, in a temporary file that lasts as long as this does.
struct Export {
    path: PathBuf,
    _folder: TempDir,
}

impl Export {
    fn of(project: &Project, file_name: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join(file_name);
        let contents = ProjectDocuments::new(project, Lang::RU).contents(Part::VARIANTS, &path);
        files::save(&path, contents).unwrap();
        Self {
            path,
            _folder: folder,
        }
    }

    fn text(&self) -> String {
        std::fs::read_to_string(&self.path).unwrap()
    }
}

fn texts_on(page: &Picture) -> Vec<&str> {
    let mut texts = Vec::new();
    for mark in &page.marks {
        if let Mark::Text(text) = mark {
            texts.push(text.text.as_str());
        }
    }
    texts
}

/// Returns the project's G-code on one line, without its well-formed comments.
fn g_code_commands(project: &Project) -> String {
    let is_comment = |line: &str| {
        line.starts_with("(- ") && line.ends_with(')') && line.matches(['(', ')']).count() == 2
    };
    let program = Export::of(project, "a.ngc").text();
    let commands: Vec<&str> = program
        .lines()
        .filter(|line| !line.is_empty() && !is_comment(line))
        .collect();
    commands.join(" ")
}

/// Checks that every line of level text keeps 30 points clear of the page's edges.
fn assert_text_stays_on_page(page: &Picture, lang: Lang, example_id: &str) {
    let canvas = Canvas::for_paper(lang);
    let printable = page.frame.shrink(30.0);
    for mark in &page.marks {
        if let Mark::Text(text) = mark
            && text.angle == 0.0
        {
            let size = (canvas.measure)(&text.text, text.font);
            let area = Rect::from_center_size(text.centre, size);
            assert!(printable.contains_rect(area), "{example_id}: {}", text.text);
        }
    }
}

#[test]
fn html_holds_the_regime_and_keeps_names_as_text() {
    let html = Export::of(&project_with_awkward_names(), "a.html").text();
    for wanted in ["&lt;b&gt;Вал&lt;/b&gt;", "<td>181</td>", "0,5962", "<svg"] {
        assert!(html.contains(wanted), "{wanted}");
    }
    for unwanted in ["<b>", "src=", "href="] {
        assert!(!html.contains(unwanted), "{unwanted}");
    }
}

#[test]
fn tables_read_back_with_no_formula_in_them() {
    for file_name in ["a.xlsx", "a.csv"] {
        let export = Export::of(&project_with_awkward_names(), file_name);
        let source = Source::open(&export.path).unwrap();
        let table = source.read(&Options::default()).unwrap().table;

        let names = &table.columns[0];
        for (row, &name) in AWKWARD_NAMES[..3].iter().enumerate() {
            assert_eq!(names.get(row).text().unwrap(), name, "{file_name}");
        }
        if file_name == "a.csv" {
            assert!(export.text().contains("\n'=1+1;"));
        }

        let spindle_speeds = &table.columns[table.find("Частота вращения").unwrap()];
        let rpm = spindle_speeds.get(3).number().unwrap();
        assert!((rpm - 181.03).abs() < 0.01, "{rpm}");
    }
}

#[test]
fn g_code_sets_the_regime_and_nothing_else() {
    assert_eq!(
        g_code_commands(&project_with_awkward_names()),
        format!("G21 {}M2", "G96 D181 S56.87 G95 F0.5962 ".repeat(4))
    );

    let infeasible = example_with("shaft-x18n9t", &[(Field::MaxTemperature, 10.0)]);
    let project = project_of([
        example("shoulder-40x"),
        example("shaft-steel-45"),
        infeasible,
    ]);
    assert_eq!(
        g_code_commands(&project),
        "G21 G97 S1600 G94 F630 G97 S400 G95 F0.7 G97 S500 G95 F0.7 M2 M2"
    );
}

#[test]
fn each_sheet_is_one_page_and_all_text_stays_on_its_page() {
    for lang in Lang::ALL {
        for example in builtin::EXAMPLES.iter() {
            let project = example.project();
            let mut report = ProjectDocuments::new(&project, lang).operation_sheets();
            for experiment in &project.experiments {
                report.blocks.extend(experiment::report(experiment, lang));
            }
            let pages = report.pages();

            // The signatures are the last line of a sheet.
            let signatures = lang.t("sheet-signatures");
            for sheet in &pages[..project.operations.len()] {
                assert!(texts_on(sheet).contains(&signatures), "{}", example.id);
            }
            for page in &pages {
                assert_text_stays_on_page(page, lang, example.id);
            }
        }
    }
}

#[test]
fn a_long_table_runs_over_pages_under_its_heading() {
    let mut rows = vec![vec!["Заголовок".to_owned()]];
    for row in 0..150 {
        rows.push(vec![format!("r{row}")]);
    }
    let report = Report {
        lang: Lang::RU,
        blocks: vec![Block::Table(rows)],
    };

    let pages = report.pages();
    assert!(pages.len() >= 3);
    for page in &pages {
        assert_eq!(texts_on(page)[0], "Заголовок");
    }
    let texts = pages.iter().flat_map(texts_on);
    assert_eq!(texts.filter(|text| text.starts_with('r')).count(), 150);
    assert!(report.pdf().unwrap().starts_with(b"%PDF"));
}

#[test]
fn a_failed_write_names_the_path() {
    let folder = tempfile::tempdir().unwrap();
    let project = project_with_awkward_names();
    for file_name in ["a.pdf", "a.html", "a.xlsx", "a.csv", "a.ngc"] {
        let path = folder.path().join("none").join(file_name);
        let contents = ProjectDocuments::new(&project, Lang::EN).contents(&[], &path);
        let error = files::save(&path, contents).unwrap_err();
        assert!(Lang::EN.write_error(&error).contains(file_name));
    }
}
