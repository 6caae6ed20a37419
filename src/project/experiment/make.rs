//! The ways in which an experiment begins: from a design, a table, a model, or the TiAlN study.

use std::sync::Arc;

use super::{Experiment, Response, Role, guess};
use crate::bilingual::Bilingual;
use crate::fit::{Form, MOST_FACTORS, design};
use crate::model::{Model, Standing, Variable};
use crate::project::builtin;
use crate::table::{Cell, Column, Table};
use crate::units::{Span, number};

/// The significant digits of a setting at which a model is sampled.
const SETTING_DIGITS: usize = 6;

/// The significant digits of a value that is computed from a model.
const COMPUTED_DIGITS: usize = 9;

/// A π model's first inputs are speed, feed and depth. The rest are the material's properties.
const CUTTING_INPUTS: usize = 3;

/// In the π table, the material's name and the nine inputs come before the responses.
const FIRST_PI_RESPONSE: usize = 10;

/// The TiAlN paper's full factorial has this many levels of each cutting input.
const PAPER_LEVELS: usize = 5;

/// Makes a table of a design's runs, with a column for each of `names`.
pub fn run_sheet(names: &[&str], runs: &[Vec<f64>]) -> Table {
    let mut columns = Vec::new();
    for (factor, name) in names.iter().enumerate() {
        columns.push(Column::new(name, "", cells_of(runs, factor)));
    }
    Table { columns }
}

/// Makes an experiment whose factors are the columns of a run sheet, and adds an empty column for
/// each response.
pub fn from_design(name: Bilingual, mut table: Table, responses: &[&str]) -> Experiment {
    let factor_count = table.columns.len();
    for response in responses {
        table.add_column(response);
    }
    let response_columns = factor_count..table.columns.len();

    Experiment {
        name,
        table,
        factors: (0..factor_count).collect(),
        responses: response_columns
            .map(|column| Response::new(column, None))
            .collect(),
        ..Experiment::default()
    }
}

/// Makes an experiment of an imported table, with a first guess at the role of each column.
pub fn from_table(name: Bilingual, table: Table) -> Experiment {
    let roles = guess::roles(&table);
    let mut experiment = Experiment {
        name,
        table,
        ..Experiment::default()
    };

    for column in roles.factors.into_iter().take(MOST_FACTORS) {
        experiment.assign(column, Role::Factor);
    }
    for column in roles.responses {
        experiment.assign(column, Role::Response);
    }
    experiment
}

/// Samples one output of a model on a lattice, to be fitted by a power law. `varied` gives the
/// index and range of each input that varies, and the others stay as in `inputs`. An answer that is
/// not valid leaves its cell empty.
pub fn from_model(
    name: Bilingual,
    model: &Model,
    inputs: &[f64],
    varied: &[(usize, Span)],
    output: usize,
) -> Experiment {
    let mut runs = Vec::new();
    let mut answers = Vec::new();
    for coded in design::lattice(varied.len(), lattice_levels(varied.len())) {
        let mut settings = inputs.to_vec();
        for (&(input, range), level) in varied.iter().zip(coded) {
            settings[input] = number::round(design::decode(range, level), SETTING_DIGITS);
        }
        answers.push(answer(model, &settings, output));
        runs.push(settings);
    }

    let mut columns = Vec::new();
    for &(input, _) in varied {
        let variable = &model.inputs[input].variable;
        columns.push(column_of(variable, cells_of(&runs, input)));
    }
    columns.push(column_of(&model.outputs[output].variable, answers));

    Experiment {
        name,
        table: Table { columns },
        factors: (0..varied.len()).collect(),
        responses: vec![Response::new(varied.len(), Some(Form::Power))],
        ..Experiment::default()
    }
}

/// More factors get fewer levels each, so that the lattice stays small.
fn lattice_levels(factor_count: usize) -> usize {
    match factor_count {
        0 | 1 => 15,
        2 => 9,
        3 => 7,
        4 => 5,
        5..=8 => 3,
        _ => 2,
    }
}

fn answer(model: &Model, inputs: &[f64], output: usize) -> Cell {
    let slots = model.evaluate(inputs);
    if model.standing(output, &slots) == Standing::Invalid {
        return Cell::Empty;
    }
    let value = slots[model.output_slot(output)];
    number_cell(number::round(value, COMPUTED_DIGITS))
}

/// The two models of one material of the TiAlN study.
pub struct StudyMaterial {
    /// The π model, which has the material's properties and its runs.
    pub pi_model: Arc<Model>,
    pub surface: Arc<Model>,
}

/// Where the rows of the π experiment come from.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum RowSource {
    #[default]
    MeasuredRuns,
    /// A full factorial that is computed from the response surfaces, as in the paper.
    ResponseSurfaces,
}

/// Lists the materials of the TiAlN study.
pub fn dimensional_materials() -> Vec<StudyMaterial> {
    let models = &builtin::catalog().models;
    let pi_models = models
        .iter()
        .filter(|model| model.id.starts_with("tialn-pi/"));
    let surfaces = models
        .iter()
        .filter(|model| model.id.starts_with("tialn-rsm/"));

    pi_models
        .zip(surfaces)
        .map(|(pi_model, surface)| StudyMaterial {
            pi_model: pi_model.clone(),
            surface: surface.clone(),
        })
        .collect()
}

/// Makes one long table over several materials, set to refit both π equations. Its rows are the
/// measured runs or, as in the paper, a full factorial computed from the response surfaces.
pub fn dimensional(name: Bilingual, materials: &[StudyMaterial], source: RowSource) -> Experiment {
    let mut labels = Vec::new();
    let mut rows = Vec::new();
    for StudyMaterial { pi_model, surface } in materials {
        let runs = match source {
            RowSource::MeasuredRuns => measured_runs(pi_model),
            RowSource::ResponseSurfaces => computed_runs(surface),
        };

        let typical_inputs = pi_model.typical_inputs();
        let properties = &typical_inputs[CUTTING_INPUTS..];
        for run in runs {
            let (settings, responses) = run.split_at(CUTTING_INPUTS);
            labels.push(Cell::from(pi_model.material.en.as_str()));
            rows.push([settings, properties, responses].concat());
        }
    }

    let mut columns = vec![Column::new("material", "", labels)];
    if let Some(StudyMaterial { pi_model, .. }) = materials.first() {
        let inputs = pi_model.inputs.iter().map(|input| &input.variable);
        let outputs = pi_model.outputs.iter().map(|output| &output.variable);
        for (index, variable) in inputs.chain(outputs).enumerate() {
            columns.push(column_of(variable, cells_of(&rows, index)));
        }
    }

    // With no materials there are no columns to give a role to.
    let forms = [Form::DimensionalRoughness, Form::DimensionalTemperature];
    let responses = (FIRST_PI_RESPONSE..columns.len())
        .zip(forms)
        .map(|(column, form)| Response::new(column, Some(form)))
        .collect();
    let factors = (1..FIRST_PI_RESPONSE.min(columns.len())).collect();

    Experiment {
        name,
        table: Table { columns },
        factors,
        responses,
        ..Experiment::default()
    }
}

fn measured_runs(model: &Model) -> Vec<Vec<f64>> {
    model
        .points
        .iter()
        .flat_map(|set| set.rows.clone())
        .collect()
}

/// Evaluates a response surface over its tested ranges. A run holds the inputs and then the outputs.
fn computed_runs(surface: &Model) -> Vec<Vec<f64>> {
    let mut runs = Vec::new();
    for coded in design::lattice(CUTTING_INPUTS, PAPER_LEVELS) {
        let mut settings = Vec::new();
        for (input, level) in surface.inputs.iter().zip(coded) {
            let range = input.tested.unwrap_or(input.span());
            settings.push(design::decode(range, level));
        }

        let slots = surface.evaluate(&settings);
        let rounded = slots
            .into_iter()
            .map(|value| number::round(value, COMPUTED_DIGITS));
        runs.push(rounded.collect());
    }
    runs
}

fn column_of(variable: &Variable, cells: impl IntoIterator<Item = Cell>) -> Column {
    Column::new(&variable.name, &variable.unit, cells)
}

/// Returns the value at `index` of each row.
fn cells_of(rows: &[Vec<f64>], index: usize) -> impl Iterator<Item = Cell> {
    rows.iter().map(move |row| number_cell(row[index]))
}

fn number_cell(value: f64) -> Cell {
    if value.is_finite() {
        Cell::Number(value)
    } else {
        Cell::Empty
    }
}
