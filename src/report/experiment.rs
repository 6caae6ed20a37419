//! The report of an experiment: its runs, and for each response the model, its ANOVA and its plots.

use std::sync::atomic::AtomicBool;

use super::Block;
use crate::figure::Palette;
use crate::figure::diagnostics::Diagnostic;
use crate::plan::Severity;
use crate::project::experiment::{Experiment, Fitted, Outcome};
use crate::table::Cell;
use crate::text::{Lang, Naming, tr};

const MOST_RUNS: usize = 500;

pub fn report(experiment: &Experiment, lang: Lang) -> Vec<Block> {
    let table = &experiment.table;
    let columns: Vec<usize> = experiment
        .factors
        .iter()
        .copied()
        .chain(experiment.block)
        .chain(experiment.responses.iter().map(|it| it.column))
        .collect();
    let cell = |column: usize, row| match table.columns[column].get(row) {
        Cell::Number(value) => lang.given(*value),
        other => other.to_string(),
    };
    let mut blocks = vec![
        Block::Title(tr!(
            lang,
            "report-experiment",
            name = lang.pick(&experiment.name)
        )),
        Block::Paragraph(lang.pick(&experiment.note).to_owned()),
    ];
    blocks.push(Block::Heading(lang.t("report-runs").to_owned()));
    // So many columns fit across a page.
    for columns in columns.chunks(11) {
        let heading = ["№".to_owned()]
            .into_iter()
            .chain(columns.iter().map(|column| table.columns[*column].header()))
            .collect();
        let number = |row: usize| {
            format!(
                "{}{}",
                row + 1,
                if experiment.excluded.contains(&row) {
                    " ×"
                } else {
                    ""
                }
            )
        };
        let rows = (0..table.rows().min(MOST_RUNS)).map(|row| {
            [number(row)]
                .into_iter()
                .chain(columns.iter().map(|column| cell(*column, row)))
                .collect()
        });
        blocks.push(Block::Table([heading].into_iter().chain(rows).collect()));
    }
    blocks.extend(
        (!experiment.excluded.is_empty())
            .then(|| Block::SmallPrint(lang.t("report-excluded").to_owned())),
    );
    blocks.extend((table.rows() > MOST_RUNS).then(|| {
        Block::SmallPrint(tr!(
            lang,
            "report-first-runs",
            shown = MOST_RUNS,
            all = table.rows()
        ))
    }));
    for response in &experiment.responses {
        blocks.push(Block::Title(format!(
            "{}: {}",
            lang.pick(&experiment.name),
            table.title(response.column)
        )));
        match &experiment.outcome(response, &AtomicBool::new(false)) {
            Ok(
                outcome @ Outcome {
                    fitted: Ok(fitted), ..
                },
            ) => blocks.extend(fit(outcome, fitted, lang)),
            _ => blocks.push(Block::Banner(lang.t("report-no-fit").to_owned())),
        }
    }
    blocks
}

fn fit(outcome: &Outcome, fitted @ Fitted { fit, model, .. }: &Fitted, lang: Lang) -> Vec<Block> {
    let naming = Naming::of(outcome, lang);
    let equation = model.equation(0, &model.evaluate(&model.typical_inputs()));
    let mut blocks = vec![
        Block::Heading(lang.form(&fit.form)),
        Block::Stated(equation, model.inputs.len()..model.output_slot(0)),
    ];
    blocks.extend(
        fitted
            .findings
            .iter()
            .map(|finding| match naming.finding(finding) {
                (words, Some((_, Severity::Danger))) => Block::Banner(words),
                (words, _) => Block::Paragraph(words),
            }),
    );
    blocks.extend(
        (!outcome.skipped.is_empty()).then(|| Block::Paragraph(naming.skipped(&outcome.skipped))),
    );
    let charts =
        Diagnostic::ALL.map(|plot| plot.chart(outcome, fitted, lang, Palette::of(false)).0);
    blocks.extend([
        Block::Facts(
            naming
                .figures(fit)
                .map(|(name, value)| [name.to_owned(), value])
                .into(),
        ),
        Block::Heading(lang.t("estimates-natural").to_owned()),
        Block::Table(naming.estimates(&fit.natural)),
        Block::Heading(lang.t("anova-title").to_owned()),
        Block::Table(lang.anova(&fit.anova)),
    ]);
    blocks
        .into_iter()
        .chain(
            charts
                .chunks(2)
                .map(|two| Block::Charts(two.to_vec(), 280.0)),
        )
        .collect()
}
