//! The operation sheets for the shop, one page to an operation.

use super::document::Block;
use crate::figure::Palette;
use crate::figure::plan::{Drawn, RegionOptions};
use crate::plan::{Expense, Field, Group, Operation, Pass, Sequence, Severity, Skin};
use crate::text::{Lang, lowered, plain, tr};
use crate::units::{Quantity, number};

/// The height that the chart shares with the rows of passes and the warnings, so that a sheet stays on one page.
/// This and the heights below are in points.
const SHARED_HEIGHT: f32 = 640.0;
const PASS_HEIGHT: f32 = 22.0;
const WARNING_HEIGHT: f32 = 28.0;
const MIN_CHART_HEIGHT: f32 = 240.0;
const MAX_CHART_HEIGHT: f32 = 420.0;

/// What stands in place of a value that there is none of.
const NO_VALUE: &str = "—";

const TOOL_SIZES: [Field; 2] = [Field::NoseRadius, Field::Overhang];
const WORK_SIZES: [Field; 5] = [
    Field::Diameter,
    Field::InnerDiameter,
    Field::Length,
    Field::Width,
    Field::Allowance,
];
const REQUIREMENTS: [Field; 5] = [
    Field::ToolLife,
    Field::MaxTemperature,
    Field::MaxRa,
    Field::MaxSm,
    Field::Tolerance,
];

/// Makes a sheet for each operation. They are numbered from 1.
pub fn sheets(operations: &[Sequence], lang: Lang) -> Vec<Block> {
    let mut blocks = Vec::new();
    for (index, sequence) in operations.iter().enumerate() {
        blocks.extend(sheet(sequence, index + 1, lang));
    }
    blocks
}

fn sheet(sequence: &Sequence, number: usize, lang: Lang) -> Vec<Block> {
    let Pass { operation, plan } = &sequence.passes[sequence.foremost()];
    let warnings = Warnings::of(sequence, lang);

    let mut blocks = vec![
        Block::Title(title(lang.pick(&operation.name), number, lang)),
        Block::Facts(setup(sequence, lang)),
    ];
    blocks.extend(warnings.with(Severity::Danger).map(Block::Banner));
    blocks.extend(outcome(sequence, lang));
    if let Some(scatter) = plan.scatter(operation) {
        for line in lang.scatter(scatter, plan) {
            blocks.push(Block::Paragraph(line));
        }
    }
    blocks.extend(feasible_region(sequence, warnings.count(), lang));

    if warnings.count() > 0 {
        blocks.push(Block::Heading(lang.t("sheet-notes").to_owned()));
    }
    for caution in warnings.with(Severity::Caution) {
        blocks.push(Block::Paragraph(format!("⚠ {caution}")));
    }
    blocks.extend(warnings.with(Severity::Note).map(Block::SmallPrint));

    // An empty line leaves room to sign in.
    blocks.push(Block::Paragraph(String::new()));
    blocks.push(Block::Paragraph(lang.t("sheet-signatures").to_owned()));
    blocks
}

/// The warnings of all passes in words, each once.
struct Warnings(Vec<WordedWarning>);

#[derive(PartialEq)]
struct WordedWarning {
    severity: Severity,
    text: String,
}

impl Warnings {
    fn of(sequence: &Sequence, lang: Lang) -> Self {
        let mut distinct = Vec::new();
        for warning in sequence.passes.iter().flat_map(|pass| &pass.plan.warnings) {
            let worded = WordedWarning {
                severity: warning.severity(),
                text: lang.warning(warning),
            };
            if !distinct.contains(&worded) {
                distinct.push(worded);
            }
        }
        Self(distinct)
    }

    fn count(&self) -> usize {
        self.0.len()
    }

    fn with(&self, severity: Severity) -> impl Iterator<Item = String> {
        self.0
            .iter()
            .filter(move |warning| warning.severity == severity)
            .map(|warning| warning.text.clone())
    }
}

/// Gives the title. An operation that was never named is not called "Operation 1. Operation 1".
fn title(name: &str, number: usize, lang: Lang) -> String {
    let default_name = tr!(lang, "operation-numbered", number = number);
    if name.trim().is_empty() || name == default_name {
        default_name
    } else {
        tr!(lang, "sheet-title", number = number, name = name)
    }
}

/// Lists what the operator sets up: the type of operation, the material, tool and machine, sizes and requirements.
fn setup(sequence: &Sequence, lang: Lang) -> Vec<[String; 2]> {
    // The first pass has the blank's sizes, and the last has the drawing's requirements.
    let first = &sequence.passes[0];
    let last = &sequence.passes[sequence.passes.len() - 1];
    let operation = &first.operation;

    let mut operation_type = lang.of("kind", operation.kind.id()).to_owned();
    if Field::FreeLength.applies(operation) {
        let holding = lowered(lang.of("holding", operation.holding.id()));
        operation_type += &format!("; {holding}");
    }
    if operation.skin != Skin::None {
        operation_type += &format!(
            "; {}: {}",
            lowered(lang.t("plan-skin")),
            lowered(lang.of("skin", operation.skin.id()))
        );
    }
    if operation.interrupted && operation.can_be_interrupted() {
        operation_type += &format!("; {}", lowered(lang.t("plan-interrupted")));
    }
    let [material, tool, machine] = lang.setup_names(operation);
    let tool = format!("{tool}; {}", list_fields(operation, &TOOL_SIZES, lang));
    let sizes = list_fields(operation, &WORK_SIZES, lang);
    let objective = lang.of("objective", first.plan.objective.id());

    let fact = |name: &str, value: &str| [name.to_owned(), value.to_owned()];
    vec![
        fact(lang.t("plan-kind"), &operation_type),
        fact(lang.group(Group::Material), &material),
        fact(lang.t("sheet-tool"), &tool),
        fact(lang.group(Group::Machine), &machine),
        fact(lang.t("sheet-sizes"), &sizes),
        fact(lang.t("plan-requirements"), &requirements(last, lang)),
        fact(lang.t("plan-objective"), objective),
    ]
}

/// Lists only the requirements that a limit enforces, since one that nothing checks must not look as if it were met.
fn requirements(pass: &Pass, lang: Lang) -> String {
    let enforced: Vec<Field> = REQUIREMENTS
        .into_iter()
        .filter(|&field| pass.plan.enforces(field))
        .collect();
    if enforced.is_empty() {
        NO_VALUE.to_owned()
    } else {
        list_fields(&pass.operation, &enforced, lang)
    }
}

/// Lists those of the fields that apply to the operation and have a value.
fn list_fields(operation: &Operation, fields: &[Field], lang: Lang) -> String {
    let mut items = Vec::new();
    for &field in fields {
        if field.applies(operation)
            && let Some(value) = operation.value(field)
        {
            let amount = lang.given_amount(number::round(value, 6), field.unit());
            items.push(format!("{} {amount}", lang.field(field)));
        }
    }
    items.join("; ")
}

/// Gives the cutting data and the time for a part, or else why the operation cannot be cut and how to fix that.
fn outcome(sequence: &Sequence, lang: Lang) -> Vec<Block> {
    let plan = &sequence.passes[sequence.foremost()].plan;
    let verdict = lang.verdict(plan);

    let Some(Expense { time, .. }) = sequence.expense() else {
        let banner = format!("{}. {verdict}", lang.t("plan-infeasible"));
        let mut blocks = vec![Block::Banner(banner)];
        for remedy in &plan.conflict {
            blocks.push(Block::Paragraph(lang.remedy(remedy)));
        }
        return blocks;
    };
    let time = tr!(lang, "sheet-time", time = lang.amount(time, "min"));
    vec![
        Block::Heading(lang.t("sheet-regime").to_owned()),
        Block::Table(cutting_data_table(sequence, lang)),
        Block::Paragraph(format!("{time} {verdict}")),
    ]
}

/// Gives a heading row, and then a row for each pass.
fn cutting_data_table(sequence: &Sequence, lang: Lang) -> Vec<Vec<String>> {
    let first = &sequence.passes[0].operation;
    let mut quantities = vec![
        Quantity::SpindleSpeed,
        first.feed(),
        Quantity::FeedRate,
        Quantity::Speed,
        Quantity::Time,
        Quantity::Power,
        Quantity::ToolLife,
    ];
    if sequence.passes.iter().any(roughness_matters) {
        quantities.push(Quantity::Roughness);
    }

    let mut heading = vec![lang.t("sheet-pass").to_owned()];
    if first.diameter_after().is_some() {
        heading.push(lang.titled(lang.t("sheet-size-after"), "mm"));
    }
    for quantity in &quantities {
        heading.push(lang.titled(&plain(quantity.symbol()), quantity.unit()));
    }

    let mut rows = vec![heading];
    for (index, pass) in sequence.passes.iter().enumerate() {
        let mut row = vec![lang.pass(index + 1, &pass.operation)];
        if let Some(diameter) = pass.operation.diameter_after() {
            let to_a_micrometre = (diameter * 1000.0).round() / 1000.0;
            row.push(lang.given(to_a_micrometre));
        }
        for &quantity in &quantities {
            row.push(match table_value(pass, quantity) {
                Some(value) => lang.given(number::round(value, 4)),
                None => NO_VALUE.to_owned(),
            });
        }
        rows.push(row);
    }
    rows
}

fn table_value(pass: &Pass, quantity: Quantity) -> Option<f64> {
    if quantity == Quantity::Roughness && !roughness_matters(pass) {
        return None;
    }
    pass.plan.value(quantity, pass.plan.setting?)
}

fn roughness_matters(pass: &Pass) -> bool {
    let readings = pass.plan.readings(&pass.operation);
    readings.contains(&Quantity::Roughness)
}

/// Draws the feasible region of the pass that stands for the operation, as high as the rest of the page allows.
fn feasible_region(sequence: &Sequence, warning_count: usize, lang: Lang) -> Vec<Block> {
    let index = sequence.foremost();
    let pass = &sequence.passes[index];
    let pass_count = sequence.passes.len();

    let mut heading = lang.t("figure-polygon").to_owned();
    if pass_count > 1 {
        heading += &format!(": {}", lang.pass(index + 1, &pass.operation));
    }

    let light_palette = Palette::light();
    let options = RegionOptions {
        shows_makers: true,
        ..RegionOptions::default()
    };
    let chart = Drawn::new(pass, lang, light_palette).feasible_region(options);
    let taken = PASS_HEIGHT * pass_count as f32 + WARNING_HEIGHT * warning_count as f32;
    let height = (SHARED_HEIGHT - taken).clamp(MIN_CHART_HEIGHT, MAX_CHART_HEIGHT);

    let mut blocks = vec![Block::Heading(heading), Block::Charts(vec![chart], height)];
    blocks.extend(
        lang.speed_source(&pass.operation, &pass.plan)
            .map(Block::SmallPrint),
    );
    blocks
}
