//! The TiAlN study's π equations, fitted over several materials at once.
//!
//! Each has the form y = C · scale · π₁^e₁ ⋯ π₅^e₅, where the scale has the unit of the response
//! and each π is a dimensionless group.

use std::sync::atomic::AtomicBool;

use super::{Data, Fit, FitError, Form, Request, linear, nonlinear};
use crate::model::formula::Formula;

/// One π equation, written in the names of the published model.
struct PiEquation {
    factors: [&'static str; 9],
    scale: &'static str,
    groups: [&'static str; 5],
}

const ROUGHNESS: PiEquation = PiEquation {
    factors: ["v", "s", "t", "rho", "cp", "k", "sigma", "alpha", "theta"],
    scale: "s",
    groups: [
        "cp*theta/v^2",
        "k*theta/(s*v^3*rho)",
        "alpha*theta/s",
        "sigma/(v^2*rho)",
        "t/s",
    ],
};

const TEMPERATURE: PiEquation = PiEquation {
    factors: ["v", "s", "t", "rho", "cp", "k", "sigma", "alpha", "ra"],
    scale: "s/alpha",
    groups: [
        "s*cp/(alpha*v^2)",
        "k/(alpha*v^3*rho)",
        "ra/s",
        "sigma/(v^2*rho)",
        "t/s",
    ],
};

impl PiEquation {
    /// Returns the equation of one of the two dimensional forms.
    fn of(form: &Form) -> &'static Self {
        if *form == Form::DimensionalRoughness {
            &ROUGHNESS
        } else {
            &TEMPERATURE
        }
    }

    fn parse(&self, text: &str) -> Result<Formula, FitError> {
        Formula::parse(text, &self.factors).map_err(FitError::Formula)
    }
}

/// Returns the factors that a dimensional form needs, in order, by their names in the published
/// model.
pub fn roles(form: &Form) -> [&'static str; 9] {
    PiEquation::of(form).factors
}

/// Fitting the logarithms gives the start values. Levenberg–Marquardt then finds the least squares
/// of the response itself, as the paper does.
pub(super) fn fit(data: &Data, request: &Request, cancel: &AtomicBool) -> Result<Fit, FitError> {
    let equation = PiEquation::of(&request.form);
    let factor_count = equation.factors.len();
    if data.factors.len() != factor_count {
        return Err(FitError::FactorCount(request.form.clone(), factor_count));
    }
    for factor in 0..factor_count {
        data.check_factor_is_positive(factor)?;
    }

    let scale = equation.parse(equation.scale)?;
    let mut groups = Vec::new();
    for text in equation.groups {
        groups.push(equation.parse(text)?);
    }
    let starts = start_values(data, &scale, &groups, cancel)?;

    let mut text = format!("C * ({})", scale.rewritten(&request.names));
    for (index, group) in groups.iter().enumerate() {
        let base = group.rewritten(&request.names);
        text += &format!(" * ({base})^{}", exponent_name(index));
    }
    nonlinear::fit(data, request, &text, &starts, cancel)
}

/// Fits y / scale as a power law of the groups, and returns C and the exponents by name.
fn start_values(
    data: &Data,
    scale: &Formula,
    groups: &[Formula],
    cancel: &AtomicBool,
) -> Result<Vec<(String, f64)>, FitError> {
    let scales = value_in_each_run(scale, data);
    let scaled_response = data.response.iter().zip(scales).map(|(y, scale)| y / scale);
    let dimensionless = Data {
        factors: groups
            .iter()
            .map(|group| value_in_each_run(group, data))
            .collect(),
        response: scaled_response.collect(),
        rows: data.rows.clone(),
        blocks: data.blocks.clone(),
    };

    let group_names: Vec<String> = (1..=groups.len())
        .map(|number| format!("π_{number}"))
        .collect();
    let request = Request::new(Form::Power, &group_names);
    let power_law = linear::fit(&dimensionless, &request, cancel)?;
    if let Some((term, _)) = power_law.aliased.first() {
        let group = term.factors()[0];
        return Err(FitError::Inseparable(exponent_name(group)));
    }

    let mut names = vec!["C".to_owned()];
    names.extend((0..groups.len()).map(exponent_name));
    let values = power_law.natural.iter().map(|estimate| estimate.value);
    Ok(names.into_iter().zip(values).collect())
}

/// The first group's exponent is `e_1`.
fn exponent_name(group: usize) -> String {
    format!("e_{}", group + 1)
}

fn value_in_each_run(formula: &Formula, data: &Data) -> Vec<f64> {
    let mut values = Vec::with_capacity(data.runs());
    for run in 0..data.runs() {
        let settings: Vec<f64> = data.settings(run).collect();
        values.push(formula.evaluate(&settings));
    }
    values
}
