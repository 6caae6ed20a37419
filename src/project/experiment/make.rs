//! The ways in which an experiment begins.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Experiment, Response, Role};
use crate::bilingual::Bilingual;
use crate::fit::{Form, MOST_FACTORS, design};
use crate::model::{Model, Standing, Variable};
use crate::project::builtin;
use crate::table::{Cell, Column, Table};
use crate::units::{Quantity, Span, number};

/// A designed factor seldom has more.
const MOST_LEVELS: usize = 7;

fn columns_of(headers: &[(&str, &str)], rows: &[Vec<f64>]) -> Vec<Column> {
    let cell = |value: f64| {
        if value.is_finite() {
            Cell::Number(value)
        } else {
            Cell::Empty
        }
    };
    headers
        .iter()
        .enumerate()
        .map(|(index, (name, unit))| {
            Column::new(name, unit, rows.iter().map(|row| cell(row[index])))
        })
        .collect()
}

pub fn run_sheet(names: &[&str], runs: &[Vec<f64>]) -> Table {
    Table {
        columns: columns_of(
            &names.iter().map(|name| (*name, "")).collect::<Vec<_>>(),
            runs,
        ),
    }
}

/// The factors' columns are filled in, and each response has an empty one.
pub fn from_design(name: Bilingual, mut table: Table, responses: &[&str]) -> Experiment {
    let factors = table.columns.len();
    responses.iter().for_each(|name| table.add_column(name));
    let responses = (factors..table.columns.len())
        .map(|column| Response::new(column, None))
        .collect();
    Experiment {
        name,
        table,
        factors: (0..factors).collect(),
        responses,
        ..Experiment::default()
    }
}

/// With a first guess at the roles, from the headers where they tell. Otherwise the response is the last column that
/// looks measured, and not set to a few levels.
pub fn from_table(name: Bilingual, table: Table) -> Experiment {
    let numbers = |column: usize| {
        table.columns[column]
            .cells()
            .take(500)
            .filter_map(Cell::number)
    };
    let is_counter = |column: usize| {
        table.rows() > 2
            && numbers(column)
                .zip(1..)
                .all(|(value, count)| value == f64::from(count))
    };
    let varies = |column: usize| {
        table.columns[column]
            .cells()
            .filter_map(Cell::number)
            .any(|it| Some(it) != numbers(column).next())
    };
    let mut usable: Vec<usize> = (0..table.columns.len())
        .filter(|column| varies(*column))
        .collect();
    if usable.len() > 2 {
        usable.retain(|column| !is_counter(*column));
    }
    let is_set = |column: &usize| {
        Quantity::guess(&table.columns[*column].name).map(|quantity| {
            use Quantity::*;
            matches!(
                quantity,
                Speed | Feed | FeedPerTooth | Depth | SpindleSpeed | Hardness | VickersHardness
            )
        })
    };
    let named = |wanted: bool| {
        usable
            .iter()
            .copied()
            .filter(|column| is_set(column) == Some(wanted))
            .collect::<Vec<_>>()
    };
    let (mut factors, mut responses) = (named(true), named(false));
    let levels = |column: usize| {
        numbers(column)
            .map(f64::to_bits)
            .collect::<BTreeSet<_>>()
            .len()
    };
    let others: Vec<usize> = usable
        .iter()
        .copied()
        .filter(|column| !factors.contains(column))
        .collect();
    let most = others
        .iter()
        .map(|column| levels(*column))
        .max()
        .unwrap_or(0);
    let looks_measured =
        |column: &usize| levels(*column) > MOST_LEVELS || levels(*column) * 2 > most;
    // Wear, for one, is as often set as measured.
    responses.retain(looks_measured);
    if responses.is_empty() {
        let is_y = |column: &usize| table.title(*column).eq_ignore_ascii_case("y");
        responses.extend(
            usable
                .iter()
                .copied()
                .find(is_y)
                .or(others.iter().copied().rfind(looks_measured)),
        );
    }
    if factors.len() < 2 || usable.len() <= 6 {
        factors = usable
            .into_iter()
            .filter(|column| !responses.contains(column))
            .collect();
    }
    let mut experiment = Experiment {
        name,
        table,
        ..Experiment::default()
    };
    factors
        .into_iter()
        .take(MOST_FACTORS)
        .for_each(|column| experiment.assign(column, Role::Factor));
    responses
        .into_iter()
        .for_each(|column| experiment.assign(column, Role::Response));
    experiment
}

fn header(variable: &Variable) -> (&str, &str) {
    (&variable.name, &variable.unit)
}

/// A model's answers on a lattice over the `varied` inputs, set to be fitted by a power law. An answer that is not
/// valid leaves its cell empty.
pub fn from_model(
    name: Bilingual,
    model: &Model,
    inputs: &[f64],
    varied: &[(usize, Span)],
    output: usize,
) -> Experiment {
    let levels = [0, 15, 9, 7, 5]
        .get(varied.len())
        .copied()
        .unwrap_or(if varied.len() < 9 { 3 } else { 2 });
    let row = |coded: Vec<f64>| {
        let mut at = inputs.to_vec();
        varied.iter().zip(coded).for_each(|((input, span), coded)| {
            at[*input] = number::round(span.at(0.5 + coded / 2.0), 6)
        });
        let slots = model.evaluate(&at);
        let value = if model.standing(output, &slots) == Standing::Invalid {
            f64::NAN
        } else {
            slots[model.output_slot(output)]
        };
        varied
            .iter()
            .map(|(input, _)| at[*input])
            .chain([number::round(value, 9)])
            .collect()
    };
    let rows: Vec<Vec<f64>> = design::lattice(varied.len(), levels).map(row).collect();
    let variables = varied
        .iter()
        .map(|(input, _)| &model.inputs[*input].variable)
        .chain([&model.outputs[output].variable]);
    let table = Table {
        columns: columns_of(&variables.map(header).collect::<Vec<_>>(), &rows),
    };
    let responses = vec![Response::new(varied.len(), Some(Form::Power))];
    Experiment {
        name,
        table,
        factors: (0..varied.len()).collect(),
        responses,
        ..Experiment::default()
    }
}

/// Each material of the TiAlN study: its π model, which has its properties and runs, and its response surface.
pub fn dimensional_materials() -> Vec<[Arc<Model>; 2]> {
    let family = |prefix: &'static str| {
        builtin::catalog()
            .models
            .iter()
            .filter(move |model| model.id.starts_with(prefix))
            .cloned()
    };
    family("tialn-pi/")
        .zip(family("tialn-rsm/"))
        .map(Into::into)
        .collect()
}

/// One long table over several materials, set to refit both π equations. Its rows are the measured runs, or, as in
/// the paper, a full factorial computed from the response surfaces.
pub fn dimensional(
    name: Bilingual,
    materials: &[[Arc<Model>; 2]],
    from_surfaces: bool,
) -> Experiment {
    let (mut labels, mut rows) = (Vec::new(), Vec::new());
    for [pi, surface] in materials {
        let computed = design::lattice(3, 5).map(|coded| {
            let tested = surface
                .inputs
                .iter()
                .map(|input| input.tested.unwrap_or(input.span()));
            let inputs: Vec<f64> = tested
                .zip(coded)
                .map(|(span, coded)| span.at(0.5 + coded / 2.0))
                .collect();
            surface
                .evaluate(&inputs)
                .into_iter()
                .map(|value| number::round(value, 9))
                .collect()
        });
        let runs: Vec<Vec<f64>> = if from_surfaces {
            computed.collect()
        } else {
            pi.points.iter().flat_map(|set| set.rows.clone()).collect()
        };
        labels.extend(runs.iter().map(|_| Cell::from(pi.material.en.as_str())));
        rows.extend(
            runs.iter()
                .map(|run| [&run[..3], &pi.typical_inputs()[3..], &run[3..]].concat()),
        );
    }
    let variables = materials.iter().take(1).flat_map(|[pi, _]| {
        pi.inputs
            .iter()
            .map(|it| &it.variable)
            .chain(pi.outputs.iter().map(|it| &it.variable))
    });
    let mut table = Table {
        columns: columns_of(&variables.map(header).collect::<Vec<_>>(), &rows),
    };
    table.columns.insert(0, Column::new("material", "", labels));
    let forms = [Form::DimensionalRoughness, Form::DimensionalTemperature];
    let responses = (10..table.columns.len())
        .zip(forms)
        .map(|(column, form)| Response::new(column, Some(form)))
        .collect();
    Experiment {
        name,
        factors: (1..table.columns.len().min(10)).collect(),
        table,
        responses,
        ..Experiment::default()
    }
}
