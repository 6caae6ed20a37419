//! A model's outputs as they are written.

use serde::{Deserialize, Serialize};

use super::checks::{all_finite, checked, finite, is_default, known};
use super::variables::VariableRecord;
use super::words::Words;
use crate::model::formula::Formula;
use crate::model::{Band, Law, Output, Table};
use crate::project::Fault;
use crate::units::Span;

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OutputRecord {
    pub name: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub quantity: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    symbol: Option<String>,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    unit: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    label: Option<Words>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub working: bool,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    formula: String,
    /// Other formulas, for low values of one slot.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    except: Option<BranchesRecord>,
    /// This takes the place of a formula.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    table: Option<TableRecord>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    error: Option<Words>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    guard: Option<Words>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    band: Option<BandRecord>,
}

impl OutputRecord {
    /// `names` are those of the model's slots.
    pub fn of(output: &Output, names: &[&str]) -> Self {
        let VariableRecord {
            name,
            quantity,
            symbol,
            unit,
            label,
        } = VariableRecord::of(&output.variable);
        let mut record = Self {
            name,
            quantity,
            symbol,
            unit,
            label,
            working: output.working,
            formula: String::new(),
            except: None,
            table: None,
            error: output.error.as_ref().map(Words::of),
            guard: output.guard.as_ref().map(Words::of),
            band: output.band.as_ref().map(BandRecord::of),
        };
        match &output.law {
            Law::Formula(formula) => record.formula = formula.text().to_owned(),
            Law::Branches { by, up_to, beyond } => {
                let up_to = up_to
                    .iter()
                    .map(|(bound, formula)| (*bound, formula.text().to_owned()));
                record.formula = beyond.text().to_owned();
                record.except = Some(BranchesRecord {
                    by: names[*by].to_owned(),
                    up_to: up_to.collect(),
                });
            }
            Law::Table(table) => record.table = Some(TableRecord::of(table, names)),
        }
        record
    }

    /// `names` are those of the slots before this one.
    pub fn into_output(self, names: &[String]) -> Result<Output, Fault> {
        let Self {
            name,
            quantity,
            symbol,
            unit,
            label,
            ..
        } = self;
        let variable = VariableRecord {
            name,
            quantity,
            symbol,
            unit,
            label,
        }
        .into_variable()?;
        let law = match (self.table, self.except) {
            (Some(table), _) if !table.is_whole() => return Err(Fault::Incomplete(variable.name)),
            (Some(table), _) => Law::Table(table.into_table(names)?),
            (None, Some(branches)) => branches.into_law(self.formula, names)?,
            (None, None) => Law::Formula(parse(self.formula, names)?),
        };
        Ok(Output {
            variable,
            law,
            working: self.working,
            error: self.error.map(|words| words.0),
            guard: self.guard.map(|words| words.0),
            band: self.band.map(BandRecord::into_band).transpose()?,
        })
    }
}

fn parse(text: String, names: &[String]) -> Result<Formula, Fault> {
    Formula::parse(&text, names).map_err(|error| Fault::Formula { text, error })
}

fn slot_named(name: &str, names: &[String]) -> Result<usize, Fault> {
    known(name, |name| names.iter().position(|slot| slot == name))
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct BranchesRecord {
    by: String,
    up_to: Vec<(f64, String)>,
}

impl BranchesRecord {
    fn into_law(self, beyond: String, names: &[String]) -> Result<Law, Fault> {
        let by = slot_named(&self.by, names)?;
        let mut up_to = Vec::new();
        for (bound, text) in self.up_to {
            up_to.push((finite("up_to", bound)?, parse(text, names)?));
        }
        Ok(Law::Branches {
            by,
            up_to,
            beyond: parse(beyond, names)?,
        })
    }
}

/// The name of a slot, and the upper bounds of its rows or columns.
type AxisRecord = (String, Vec<f64>);

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct TableRecord {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    rows: Option<AxisRecord>,
    columns: AxisRecord,
    cells: Vec<Vec<f64>>,
}

impl TableRecord {
    fn of(table: &Table, names: &[&str]) -> Self {
        let axis = |(slot, bounds): &(usize, Vec<f64>)| (names[*slot].to_owned(), bounds.clone());
        Self {
            rows: table.rows.as_ref().map(axis),
            columns: axis(&table.columns),
            cells: table.cells.clone(),
        }
    }

    /// Whether its bounds ascend, and there is a cell for each row and column.
    fn is_whole(&self) -> bool {
        let mut axes = self.rows.iter().chain([&self.columns]);
        let height = self.rows.as_ref().map_or(1, |(_, bounds)| bounds.len());
        let (_, column_bounds) = &self.columns;
        axes.all(|(_, bounds)| !bounds.is_empty() && bounds.is_sorted())
            && self.cells.len() == height
            && self
                .cells
                .iter()
                .all(|row| row.len() == column_bounds.len())
    }

    fn into_table(self, names: &[String]) -> Result<Table, Fault> {
        all_finite("table", self.cells.iter().flatten())?;
        let axis = |(name, bounds): AxisRecord| {
            all_finite("table", &bounds)?;
            Ok((slot_named(&name, names)?, bounds))
        };
        Ok(Table {
            rows: self.rows.map(axis).transpose()?,
            columns: axis(self.columns)?,
            cells: self.cells,
        })
    }
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct BandRecord {
    t: f64,
    scatter: f64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    log_origin: Option<f64>,
    root: Vec<Vec<f64>>,
}

impl BandRecord {
    fn of(band: &Band) -> Self {
        Self {
            t: band.t,
            scatter: band.scatter,
            log_origin: band.log_origin,
            root: band.root.clone(),
        }
    }

    fn into_band(self) -> Result<Band, Fault> {
        // A negative width would swap an interval's ends, and a cautious limit would take the unsafe one.
        const WIDTHS: Span = Span::new(0.0, 1e300);
        all_finite("root", self.root.iter().flatten())?;
        all_finite("log_origin", &self.log_origin)?;
        Ok(Band {
            t: checked("t", self.t, WIDTHS)?,
            scatter: checked("scatter", self.scatter, WIDTHS)?,
            root: self.root,
            log_origin: self.log_origin,
        })
    }
}
