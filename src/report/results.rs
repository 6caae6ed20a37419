//! The results as a table for a spreadsheet, with a row for each pass.

use crate::plan::{Operation, Pass, Plan, Sequence, Severity};
use crate::table::{Cell, Column, Table};
use crate::text::Lang;
use crate::units::{Quantity, number};

/// The significant digits of a number in the table.
const DIGITS: usize = 6;

/// The results that get a column, in their order.
const QUANTITIES: [Quantity; 13] = [
    Quantity::Speed,
    Quantity::Feed,
    Quantity::FeedPerTooth,
    Quantity::SpindleSpeed,
    Quantity::FeedRate,
    Quantity::Time,
    Quantity::RemovalRate,
    Quantity::Force,
    Quantity::Power,
    Quantity::Temperature,
    Quantity::ToolLife,
    Quantity::Roughness,
    Quantity::Cost,
];

/// Makes the table of all passes of all operations.
pub fn table(operations: &[Sequence], lang: Lang) -> Table {
    let rows = Rows { operations, lang };
    let mut columns = vec![
        rows.names(lang.t("adaptive-operation"), |operation| {
            lang.pick(&operation.name)
        }),
        rows.pass_numbers(),
        rows.names(lang.t("plan-kind"), |operation| {
            lang.of("kind", operation.kind.id())
        }),
        rows.names(lang.t("plan-material"), |operation| {
            lang.pick(&operation.material.about.name)
        }),
        rows.names(lang.t("sheet-tool"), |operation| {
            lang.pick(&operation.tool.about.name)
        }),
        rows.names(lang.t("plan-machine"), |operation| {
            lang.pick(&operation.machine.about.name)
        }),
        rows.numbers(lang.t("field-diameter"), "mm", |pass| {
            Some(pass.operation.geometry().diameter)
        }),
        rows.numbers(lang.t("field-depth"), "mm", |pass| {
            Some(pass.operation.depth())
        }),
    ];
    for quantity in QUANTITIES {
        let name = lang.quantity(quantity);
        columns.push(rows.numbers(name, quantity.unit(), |pass| result(pass, quantity)));
    }
    columns.push(rows.column(lang.t("sheet-notes"), "", |pass| {
        Cell::from(notes(&pass.plan, lang).as_str())
    }));
    Table { columns }
}

/// The passes that are the table's rows. Each method makes one column from them.
struct Rows<'a> {
    operations: &'a [Sequence],
    lang: Lang,
}

impl Rows<'_> {
    fn column(&self, name: &str, unit: &str, cell: impl Fn(&Pass) -> Cell) -> Column {
        let passes = self.operations.iter().flat_map(|sequence| &sequence.passes);
        Column::new(name, self.lang.unit(unit), passes.map(cell))
    }

    fn names(&self, name: &str, text: impl Fn(&Operation) -> &str) -> Column {
        self.column(name, "", |pass| Cell::from(text(&pass.operation)))
    }

    fn numbers(&self, name: &str, unit: &str, value: impl Fn(&Pass) -> Option<f64>) -> Column {
        self.column(name, unit, |pass| match value(pass) {
            Some(value) => Cell::Number(number::round(value, DIGITS)),
            None => Cell::Empty,
        })
    }

    /// Numbers the passes of each operation from 1.
    fn pass_numbers(&self) -> Column {
        let cells = self
            .operations
            .iter()
            .flat_map(|sequence| 1..=sequence.passes.len())
            .map(|number| Cell::Number(number as f64));
        Column::new(self.lang.t("sheet-pass"), "", cells)
    }
}

/// Returns a quantity at the machine's setting. Of the two kinds of feed, a pass has only its own.
fn result(pass: &Pass, quantity: Quantity) -> Option<f64> {
    let is_feed = matches!(quantity, Quantity::Feed | Quantity::FeedPerTooth);
    if is_feed && quantity != pass.operation.feed() {
        return None;
    }
    pass.plan.value(quantity, pass.plan.setting?)
}

/// Gives the limits that decide the pass, and then its warnings but for the mere notes.
fn notes(plan: &Plan, lang: Lang) -> String {
    let mut sentences = vec![lang.verdict(plan)];
    for warning in &plan.warnings {
        if warning.severity() != Severity::Note {
            sentences.push(lang.warning(warning));
        }
    }
    sentences.join(" ")
}
