//! A model's inputs and outputs as they are written.

use serde::{Deserialize, Serialize};

use super::words::Words;
use super::{checked, is_default};
use crate::model::formula::Formula;
use crate::model::{Band, Input, Law, Output, Table, Variable};
use crate::project::Fault;
use crate::units::{Quantity, Span};

pub fn quantity(id: &str) -> Result<Quantity, Fault> {
    Quantity::from_id(id).ok_or_else(|| Fault::Unknown(id.to_owned()))
}

pub fn finite(key: &str, value: f64) -> Result<f64, Fault> {
    checked(key, value, Span::new(-1e300, 1e300))
}

pub fn all_finite<'a>(key: &str, values: impl IntoIterator<Item = &'a f64>) -> Result<(), Fault> {
    values
        .into_iter()
        .try_for_each(|value| finite(key, *value).map(drop))
}

pub fn span(key: &str, ends: Option<(f64, f64)>) -> Result<Option<Span>, Fault> {
    ends.map(|(one, other)| {
        Ok(Span::new(
            finite(key, one)?.min(other),
            finite(key, other)?.max(one),
        ))
    })
    .transpose()
}

pub fn ends(span: Span) -> (f64, f64) {
    (span.low, span.high)
}

/// A record that starts with a variable. A quantity brings its own symbol, unit and name.
macro_rules! variable_record {
    ($record:ident { $($fields:tt)* }) => {
        #[derive(Clone, Default, Serialize, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub struct $record {
            pub name: String,
            #[serde(default, skip_serializing_if = "Option::is_none")]
            quantity: Option<String>,
            #[serde(default, skip_serializing_if = "Option::is_none")]
            symbol: Option<String>,
            #[serde(default, skip_serializing_if = "String::is_empty")]
            unit: String,
            #[serde(default, skip_serializing_if = "Option::is_none")]
            label: Option<Words>,
            $($fields)*
        }

        impl $record {
            fn of_variable(Variable { name, symbol, unit, quantity, label }: &Variable) -> Self {
                Self {
                    name: name.clone(),
                    quantity: quantity.map(|quantity| quantity.id().to_owned()),
                    symbol: (symbol != quantity.map_or(name.as_str(), |it| it.symbol())).then(|| symbol.clone()),
                    unit: if quantity.is_some() { String::new() } else { unit.clone() },
                    label: label.as_ref().map(Words::of),
                    ..Self::default()
                }
            }

            fn variable(&self) -> Result<Variable, Fault> {
                let quantity = self.quantity.as_deref().map(quantity).transpose()?;
                if quantity.is_some_and(|quantity| !self.unit.is_empty() && self.unit != quantity.unit()) {
                    return Err(Fault::Unknown(self.unit.clone()));
                }
                Ok(Variable {
                    name: self.name.clone(),
                    symbol: self.symbol.as_deref().or(quantity.map(|it| it.symbol())).unwrap_or(&self.name).to_owned(),
                    unit: quantity.map_or(self.unit.as_str(), |it| it.unit()).to_owned(),
                    quantity,
                    label: self.label.clone().map(|words| words.0),
                })
            }
        }
    };
}

variable_record!(InputRecord {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    typical: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    optional: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    assumed: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    tested: Option<(f64, f64)>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    shown: Option<(f64, f64)>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    accepted: Option<(f64, f64)>,
});

impl InputRecord {
    pub fn of(input: &Input) -> Self {
        Self {
            typical: Some(input.typical),
            optional: input.optional,
            assumed: input.assumed,
            tested: input.tested.map(ends),
            shown: input.shown.map(ends),
            accepted: input.accepted.map(ends),
            ..Self::of_variable(&input.variable)
        }
    }

    /// Gives it another usual value. If it is a property that the model was fitted with, that moves too.
    pub fn set_typical(&mut self, value: f64) {
        self.typical = Some(value);
        self.tested = self.tested.map(|(low, high)| {
            if low == high {
                (value, value)
            } else {
                (low, high)
            }
        });
    }

    pub fn into_input(self) -> Result<Input, Fault> {
        let (tested, shown) = (
            span("tested", self.tested)?,
            span("shown", self.shown)?.filter(|it| it.width() > 0.0),
        );
        let middle = tested
            .or(shown)
            .map_or(1.0, |span| crate::units::number::round(span.at(0.5), 9));
        Ok(Input {
            variable: self.variable()?,
            typical: finite("typical", self.typical.unwrap_or(middle))?,
            optional: self.optional,
            assumed: self.assumed,
            tested,
            shown,
            accepted: span("accepted", self.accepted)?,
        })
    }
}

variable_record!(OutputRecord {
    #[serde(default, skip_serializing_if = "is_default")]
    pub working: bool,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    formula: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    except: Option<BranchesRecord>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    table: Option<TableRecord>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    error: Option<Words>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    guard: Option<Words>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    band: Option<BandRecord>,
});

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
    /// A negative width would swap an interval's ends, and a cautious limit would take the unsafe one.
    fn into_band(self) -> Result<Band, Fault> {
        let (
            Self {
                t,
                scatter,
                log_origin,
                root,
            },
            widths,
        ) = (self, Span::new(0.0, 1e300));
        all_finite("root", root.iter().flatten()).and(all_finite("log_origin", &log_origin))?;
        Ok(Band {
            t: checked("t", t, widths)?,
            scatter: checked("scatter", scatter, widths)?,
            root,
            log_origin,
        })
    }
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct BranchesRecord {
    by: String,
    up_to: Vec<(f64, String)>,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct TableRecord {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    rows: Option<(String, Vec<f64>)>,
    columns: (String, Vec<f64>),
    cells: Vec<Vec<f64>>,
}

impl OutputRecord {
    pub fn of(output: &Output, names: &[&String]) -> Self {
        let mut record = Self {
            working: output.working,
            error: output.error.as_ref().map(Words::of),
            guard: output.guard.as_ref().map(Words::of),
            band: output.band.clone().map(
                |Band {
                     t,
                     scatter,
                     root,
                     log_origin,
                 }| BandRecord {
                    t,
                    scatter,
                    log_origin,
                    root,
                },
            ),
            ..Self::of_variable(&output.variable)
        };
        let key = |(slot, bounds): &(usize, Vec<f64>)| (names[*slot].clone(), bounds.clone());
        match &output.law {
            Law::Formula(formula) => record.formula = formula.text().to_owned(),
            Law::Branches { by, up_to, beyond } => {
                let up_to = up_to
                    .iter()
                    .map(|(bound, formula)| (*bound, formula.text().to_owned()))
                    .collect();
                (record.formula, record.except) = (
                    beyond.text().to_owned(),
                    Some(BranchesRecord {
                        by: names[*by].clone(),
                        up_to,
                    }),
                );
            }
            Law::Table(Table {
                rows,
                columns,
                cells,
            }) => {
                record.table = Some(TableRecord {
                    rows: rows.as_ref().map(key),
                    columns: key(columns),
                    cells: cells.clone(),
                });
            }
        }
        record
    }

    /// `names` are those of the slots before this one.
    pub fn into_output(self, names: &[String]) -> Result<Output, Fault> {
        let variable = self.variable()?;
        let parse = |text: String| {
            Formula::parse(&text, names).map_err(|error| Fault::Formula { text, error })
        };
        let slot = |name: String| {
            names
                .iter()
                .position(|known| *known == name)
                .ok_or(Fault::Unknown(name))
        };
        let law = match (self.table, self.except) {
            (
                Some(TableRecord {
                    rows,
                    columns,
                    cells,
                }),
                _,
            ) => {
                let ordered = rows
                    .iter()
                    .chain([&columns])
                    .all(|(_, bounds)| !bounds.is_empty() && bounds.is_sorted());
                let height = rows.as_ref().map_or(1, |(_, bounds)| bounds.len());
                if !ordered
                    || cells.len() != height
                    || cells.iter().any(|row| row.len() != columns.1.len())
                {
                    return Err(Fault::Incomplete(self.name));
                }
                all_finite(
                    "table",
                    rows.iter()
                        .chain([&columns])
                        .flat_map(|it| &it.1)
                        .chain(cells.iter().flatten()),
                )?;
                let key = |(name, bounds)| Ok::<_, Fault>((slot(name)?, bounds));
                Law::Table(Table {
                    rows: rows.map(key).transpose()?,
                    columns: key(columns)?,
                    cells,
                })
            }
            (None, Some(BranchesRecord { by, up_to })) => Law::Branches {
                by: slot(by)?,
                up_to: up_to
                    .into_iter()
                    .map(|(bound, text)| Ok((finite("up_to", bound)?, parse(text)?)))
                    .collect::<Result<_, Fault>>()?,
                beyond: parse(self.formula)?,
            },
            (None, None) => Law::Formula(parse(self.formula)?),
        };
        Ok(Output {
            variable,
            law,
            working: self.working,
            error: self.error.map(|it| it.0),
            guard: self.guard.map(|it| it.0),
            band: self.band.map(BandRecord::into_band).transpose()?,
        })
    }
}
