//! The report of an experiment: its runs, and for each response the model, its ANOVA and its plots.

use std::sync::atomic::AtomicBool;

use strum::VariantArray;

use super::Block;
use crate::figure::Palette;
use crate::figure::diagnostics::Diagnostic;
use crate::plan::Severity;
use crate::project::experiment::{Experiment, Fitted, Outcome};
use crate::table::Cell;
use crate::text::{Lang, Naming, tr};

/// Only this many of the first runs are printed.
const MOST_RUNS: usize = 500;

/// This many columns fit across a page, beside the number of the run.
const COLUMNS_PER_TABLE: usize = 11;

const CHARTS_PER_ROW: usize = 2;

/// The height of a row of charts, in points.
const CHART_HEIGHT: f32 = 280.0;

/// Fits every response of an experiment, and returns the blocks of its report.
pub fn report(experiment: &Experiment, lang: Lang) -> Vec<Block> {
    let name = lang.pick(&experiment.name);
    let mut blocks = vec![
        Block::Title(tr!(lang, "report-experiment", name = name)),
        Block::Paragraph(lang.pick(&experiment.note).to_owned()),
    ];
    blocks.extend(runs_section(experiment, lang));

    for response in &experiment.responses {
        let title = experiment.table.title(response.column);
        blocks.push(Block::Title(format!("{name}: {title}")));

        if let Ok(outcome) = experiment.outcome(response, &AtomicBool::new(false))
            && let Ok(fitted) = &outcome.fitted
        {
            blocks.extend(verdict_section(&outcome, fitted, lang));
            blocks.extend(statistics_section(&outcome, fitted, lang));
            blocks.extend(charts_section(&outcome, fitted, lang));
        } else {
            blocks.push(Block::Banner(lang.t("report-no-fit").to_owned()));
        }
    }
    blocks
}

fn runs_section(experiment: &Experiment, lang: Lang) -> Vec<Block> {
    let mut used_columns = experiment.factors.clone();
    used_columns.extend(experiment.block);
    used_columns.extend(experiment.responses.iter().map(|response| response.column));

    let mut blocks = vec![Block::Heading(lang.t("report-runs").to_owned())];
    for columns in used_columns.chunks(COLUMNS_PER_TABLE) {
        blocks.push(runs_table(experiment, columns, lang));
    }

    if !experiment.excluded.is_empty() {
        blocks.push(Block::SmallPrint(lang.t("report-excluded").to_owned()));
    }
    let run_count = experiment.table.rows();
    if run_count > MOST_RUNS {
        let note = tr!(
            lang,
            "report-first-runs",
            shown = MOST_RUNS,
            all = run_count
        );
        blocks.push(Block::SmallPrint(note));
    }
    blocks
}

fn runs_table(experiment: &Experiment, columns: &[usize], lang: Lang) -> Block {
    let table = &experiment.table;
    let mut headings = vec!["№".to_owned()];
    headings.extend(columns.iter().map(|column| table.columns[*column].header()));

    let mut rows = vec![headings];
    for row in 0..table.rows().min(MOST_RUNS) {
        let mut number = (row + 1).to_string();
        if experiment.excluded.contains(&row) {
            number += " ×";
        }

        let mut cells = vec![number];
        for &column in columns {
            cells.push(cell_text(table.columns[column].get(row), lang));
        }
        rows.push(cells);
    }
    Block::Table(rows)
}

fn cell_text(cell: &Cell, lang: Lang) -> String {
    match cell {
        Cell::Number(value) => lang.given(*value),
        Cell::Text(_) | Cell::Empty => cell.to_string(),
    }
}

/// The fitted equation, and what was found about it.
fn verdict_section(outcome: &Outcome, fitted: &Fitted, lang: Lang) -> Vec<Block> {
    let naming = Naming::of(outcome, lang);
    let model = &fitted.model;
    let equation = model.equation(0, &model.evaluate(&model.typical_inputs()));
    let coefficient_slots = model.inputs.len()..model.output_slot(0);

    let mut blocks = vec![
        Block::Heading(lang.form(&fitted.fit.form)),
        Block::Stated(equation, coefficient_slots),
    ];
    for finding in &fitted.findings {
        let worded = naming.finding(finding);
        if worded
            .warning
            .is_some_and(|warning| warning.severity == Severity::Danger)
        {
            blocks.push(Block::Banner(worded.sentence));
        } else {
            blocks.push(Block::Paragraph(worded.sentence));
        }
    }
    if !outcome.skipped.is_empty() {
        blocks.push(Block::Paragraph(naming.skipped(&outcome.skipped)));
    }
    blocks
}

fn statistics_section(outcome: &Outcome, fitted: &Fitted, lang: Lang) -> Vec<Block> {
    let naming = Naming::of(outcome, lang);
    let fit = &fitted.fit;
    let figures = naming
        .figures(fit)
        .map(|figure| [figure.name.to_owned(), figure.value]);

    vec![
        Block::Facts(Vec::from(figures)),
        Block::Heading(lang.t("estimates-natural").to_owned()),
        Block::Table(naming.estimates(&fit.natural)),
        Block::Heading(lang.t("anova-title").to_owned()),
        Block::Table(lang.anova(&fit.anova)),
    ]
}

fn charts_section(outcome: &Outcome, fitted: &Fitted, lang: Lang) -> Vec<Block> {
    let light_palette = Palette::light();

    let mut blocks = Vec::new();
    for row in Diagnostic::VARIANTS.chunks(CHARTS_PER_ROW) {
        let mut charts = Vec::new();
        for diagnostic in row {
            let (chart, _) = diagnostic.chart(outcome, fitted, lang, light_palette);
            charts.push(chart);
        }
        blocks.push(Block::Charts(charts, CHART_HEIGHT));
    }
    blocks
}
