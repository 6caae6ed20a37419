//! The results as a table, with a row for each pass.

use crate::plan::{Pass, Sequence, Severity};
use crate::table::{Cell, Column, Table};
use crate::text::Lang;
use crate::units::{Quantity, number};

pub fn table(operations: &[Sequence], lang: Lang) -> Table {
    let passes: Vec<(&Pass, usize)> = operations
        .iter()
        .flat_map(|sequence| sequence.passes.iter().zip(1..))
        .collect();
    let column = |name: &str, unit: &str, cell: &dyn Fn(&Pass, usize) -> Cell| {
        Column::new(
            name,
            lang.unit(unit),
            passes.iter().map(|(pass, number)| cell(pass, *number)),
        )
    };
    let figure = |value: Option<f64>| {
        value.map_or(Cell::Empty, |value| Cell::Number(number::round(value, 6)))
    };
    let mut columns = vec![
        column(lang.t("adaptive-operation"), "", &|pass, _| {
            lang.pick(&pass.operation.name).into()
        }),
        column(lang.t("sheet-pass"), "", &|_, number| {
            Cell::Number(number as f64)
        }),
        column(lang.t("plan-kind"), "", &|pass, _| {
            lang.of("kind", pass.operation.kind.id()).into()
        }),
        column(lang.t("plan-material"), "", &|pass, _| {
            lang.pick(&pass.operation.material.about.name).into()
        }),
        column(lang.t("sheet-tool"), "", &|pass, _| {
            lang.pick(&pass.operation.tool.about.name).into()
        }),
        column(lang.t("plan-machine"), "", &|pass, _| {
            lang.pick(&pass.operation.machine.about.name).into()
        }),
        column(lang.t("field-diameter"), "mm", &|pass, _| {
            figure(Some(pass.operation.cutting_diameter()))
        }),
        column(lang.t("field-depth"), "mm", &|pass, _| {
            figure(Some(pass.operation.depth))
        }),
    ];
    use Quantity as Q;
    for quantity in [
        Q::Speed,
        Q::Feed,
        Q::FeedPerTooth,
        Q::SpindleSpeed,
        Q::FeedRate,
        Q::Time,
        Q::RemovalRate,
        Q::Force,
        Q::Power,
        Q::Temperature,
        Q::ToolLife,
        Q::Roughness,
        Q::Cost,
    ] {
        let applies = |pass: &Pass| {
            !matches!(quantity, Q::Feed | Q::FeedPerTooth) || quantity == pass.operation.feed()
        };
        let cell = |pass: &Pass, _| {
            figure(
                pass.plan
                    .setting
                    .filter(|_| applies(pass))
                    .and_then(|at| pass.plan.value(quantity, at)),
            )
        };
        columns.push(column(lang.quantity(quantity), quantity.unit(), &cell));
    }
    columns.push(column(
        lang.t("sheet-notes"),
        "",
        &|Pass { plan, .. }, _| {
            let grave = plan
                .warnings
                .iter()
                .filter(|it| it.kind().1 != Severity::Note)
                .map(|it| lang.warning(it));
            [lang.verdict(plan)]
                .into_iter()
                .chain(grave)
                .collect::<Vec<_>>()
                .join(" ")
                .as_str()
                .into()
        },
    ));
    Table { columns }
}
