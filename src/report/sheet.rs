//! The operation sheets for the shop.

use super::Block;
use crate::figure::Palette;
use crate::figure::plan::Drawn;
use crate::plan::{Field, Group, Operation, Pass, Sequence, Severity};
use crate::text::{Lang, lowered, plain, tr};
use crate::units::{Quantity, number};

pub fn sheets(operations: &[Sequence], lang: Lang) -> impl Iterator<Item = Block> {
    operations
        .iter()
        .zip(1..)
        .flat_map(move |(sequence, number)| sheet(sequence, number, lang))
}

fn setup(sequence: &Sequence, lang: Lang) -> Vec<[String; 2]> {
    // The first pass has the blank's size, and the last the drawing's demands.
    let (first, last) = (
        &sequence.passes[0].operation,
        &sequence.passes[sequence.passes.len() - 1].operation,
    );
    let listed = |operation: &Operation, fields: &[Field]| {
        let given = fields
            .iter()
            .filter(|field| field.applies(operation) && operation.value(**field).is_finite());
        let words = |field: &Field| {
            format!(
                "{} {}",
                lang.field(*field),
                lang.given_amount(number::round(operation.value(*field), 6), field.unit())
            )
        };
        given.map(words).collect::<Vec<_>>().join("; ")
    };
    // A requirement that nothing checks must not look as if it were met.
    let in_force = &sequence.passes[sequence.passes.len() - 1].plan;
    let demands = [
        Field::ToolLife,
        Field::MaxTemperature,
        Field::MaxRa,
        Field::MaxSm,
        Field::Tolerance,
    ];
    let demands: Vec<Field> = demands
        .into_iter()
        .filter(|field| in_force.enforces(*field))
        .collect();
    let holding = Field::FreeLength
        .applies(first)
        .then(|| format!("; {}", lowered(lang.of("holding", first.holding.id()))));
    let entry = |group| {
        [
            lang.group(group).to_owned(),
            first
                .about(group)
                .map_or("", |about| lang.pick(&about.name))
                .to_owned(),
        ]
    };
    vec![
        [
            lang.t("plan-kind").to_owned(),
            lang.of("kind", first.kind.id()).to_owned() + &holding.unwrap_or_default(),
        ],
        entry(Group::Material),
        [
            lang.t("sheet-tool").to_owned(),
            format!(
                "{}; {}",
                lang.pick(&first.tool.about.name),
                listed(first, &[Field::NoseRadius, Field::Overhang])
            ),
        ],
        entry(Group::Machine),
        [
            lang.t("sheet-sizes").to_owned(),
            listed(
                first,
                &[
                    Field::Diameter,
                    Field::InnerDiameter,
                    Field::Length,
                    Field::Width,
                    Field::Allowance,
                ],
            ),
        ],
        [
            lang.t("plan-requirements").to_owned(),
            if demands.is_empty() {
                "—".to_owned()
            } else {
                listed(last, &demands)
            },
        ],
        [
            lang.t("plan-objective").to_owned(),
            lang.of("objective", sequence.passes[0].plan.objective.id())
                .to_owned(),
        ],
    ]
}

/// An operation that was never named is not called "Operation 1. Operation 1".
fn title(name: &str, number: usize, lang: Lang) -> String {
    let is_unnamed =
        name.trim().is_empty() || name == tr!(lang, "operation-numbered", number = number);
    if is_unnamed {
        tr!(lang, "operation-numbered", number = number)
    } else {
        tr!(lang, "sheet-title", number = number, name = name)
    }
}

fn sheet(sequence: &Sequence, number: usize, lang: Lang) -> Vec<Block> {
    let Pass { operation, plan } = &sequence.passes[sequence.foremost()];
    let mut warnings: Vec<(Severity, String)> = Vec::new();
    for warning in sequence
        .passes
        .iter()
        .flat_map(|pass| &pass.plan.warnings)
        .map(|it| (it.kind().1, lang.warning(it)))
    {
        warnings.extend(Some(warning).filter(|warning| !warnings.contains(warning)));
    }
    let said = |severity| {
        warnings
            .iter()
            .filter(move |(it, _)| *it == severity)
            .map(|(_, words)| words.clone())
    };
    let mut blocks = vec![
        Block::Title(title(lang.pick(&operation.name), number, lang)),
        Block::Facts(setup(sequence, lang)),
    ];
    blocks.extend(said(Severity::Danger).map(Block::Banner));
    match sequence.time_and_cost() {
        Some([time, _]) => blocks.extend([
            Block::Heading(lang.t("sheet-regime").to_owned()),
            Block::Table(regimes(sequence, lang)),
            Block::Paragraph(format!(
                "{} {}",
                tr!(lang, "sheet-time", time = lang.amount(time, "min")),
                lang.verdict(plan)
            )),
        ]),
        None => {
            blocks.push(Block::Banner(format!(
                "{}. {}",
                lang.t("plan-infeasible"),
                lang.verdict(plan)
            )));
            blocks.extend(plan.gives().map(|give| Block::Paragraph(lang.give(give))));
        }
    }
    blocks.extend(
        plan.scatter(operation)
            .into_iter()
            .flat_map(|scatter| lang.scatter(scatter, plan))
            .map(Block::Paragraph),
    );
    let taken = 22.0 * sequence.passes.len() as f32 + 28.0 * warnings.len() as f32;
    let polygon = Drawn {
        operation,
        plan,
        lang,
        palette: Palette::of(false),
    }
    .polygon(false, None, None, None);
    let of_pass = (sequence.passes.len() > 1)
        .then(|| format!(": {}", lang.pass(sequence.foremost() + 1, operation)));
    blocks.push(Block::Heading(
        lang.t("figure-polygon").to_owned() + &of_pass.unwrap_or_default(),
    ));
    blocks.push(Block::Charts(
        vec![polygon],
        (640.0 - taken).clamp(240.0, 420.0),
    ));
    blocks.extend(
        plan.advice
            .is_some()
            .then(|| Block::SmallPrint(lang.t("sheet-advice").to_owned())),
    );
    blocks.extend((!warnings.is_empty()).then(|| Block::Heading(lang.t("sheet-notes").to_owned())));
    blocks.extend(
        said(Severity::Caution)
            .map(|words| Block::Paragraph(format!("⚠ {words}")))
            .chain(said(Severity::Note).map(Block::SmallPrint)),
    );
    blocks.extend([
        Block::Paragraph(String::new()),
        Block::Paragraph(lang.t("sheet-signatures").to_owned()),
    ]);
    blocks
}

fn regimes(sequence: &Sequence, lang: Lang) -> Vec<Vec<String>> {
    let first = &sequence.passes[0].operation;
    let quantities = [
        Quantity::SpindleSpeed,
        first.feed(),
        Quantity::FeedRate,
        Quantity::Speed,
        Quantity::Time,
        Quantity::Power,
        Quantity::ToolLife,
        Quantity::Roughness,
    ];
    let is_rough = sequence.passes.iter().all(|pass| {
        !pass
            .plan
            .readings(&pass.operation)
            .contains(&Quantity::Roughness)
    });
    let quantities = &quantities[..quantities.len() - usize::from(is_rough)];
    let size = first
        .size_after()
        .map(|_| lang.titled(lang.t("sheet-size-after"), "mm"));
    let heading = size.into_iter().chain(
        quantities
            .iter()
            .map(|it| lang.titled(&plain(it.symbol()), it.unit())),
    );
    let row = |(Pass { operation, plan }, number): (&Pass, usize)| {
        let cell = |quantity: &Quantity| {
            plan.setting
                .filter(|_| {
                    *quantity != Quantity::Roughness || plan.readings(operation).contains(quantity)
                })
                .and_then(|at| plan.value(*quantity, at))
                .map_or("—".to_owned(), |value| {
                    lang.given(number::round(value, 4))
                })
        };
        let size = operation
            .size_after()
            .map(|size| lang.given((size * 1000.0).round() / 1000.0));
        [lang.pass(number, operation)]
            .into_iter()
            .chain(size)
            .chain(quantities.iter().map(cell))
            .collect()
    };
    [[lang.t("sheet-pass").to_owned()]
        .into_iter()
        .chain(heading)
        .collect()]
    .into_iter()
    .chain(sequence.passes.iter().zip(1..).map(row))
    .collect()
}
