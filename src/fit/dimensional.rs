//! The TiAlN study's π equations, fitted over several materials at once.

use std::sync::atomic::AtomicBool;

use super::{Data, Fit, FitError, Form, Request, linear, nonlinear};
use crate::model::formula::Formula;

const ROUGHNESS: [&str; 6] = [
    "s",
    "cp*theta/v^2",
    "k*theta/(s*v^3*rho)",
    "alpha*theta/s",
    "sigma/(v^2*rho)",
    "t/s",
];
const TEMPERATURE: [&str; 6] = [
    "s/alpha",
    "s*cp/(alpha*v^2)",
    "k/(alpha*v^3*rho)",
    "ra/s",
    "sigma/(v^2*rho)",
    "t/s",
];

/// What the form's factors must be, in order, by their names in the published model.
pub fn roles(form: &Form) -> [&'static str; 9] {
    [
        "v",
        "s",
        "t",
        "rho",
        "cp",
        "k",
        "sigma",
        "alpha",
        if *form == Form::DimensionalRoughness {
            "theta"
        } else {
            "ra"
        },
    ]
}

/// The response is a scale times a constant and a power of each of five groups. Fitting the logarithms gives the
/// start, and Levenberg–Marquardt then finds the least squares of the response itself, as the paper does.
pub(super) fn fit(data: &Data, request: &Request, cancel: &AtomicBool) -> Result<Fit, FitError> {
    let roles = roles(&request.form);
    if data.factors.len() != roles.len() {
        return Err(FitError::FactorCount(request.form.clone(), roles.len()));
    }
    for (index, values) in data.factors.iter().enumerate() {
        linear::logarithms(values, true, data, Some(index))?;
    }
    let texts = if request.form == Form::DimensionalRoughness {
        ROUGHNESS
    } else {
        TEMPERATURE
    };
    let groups = texts
        .iter()
        .map(|text| Formula::parse(text, &roles).map_err(FitError::Formula))
        .collect::<Result<Vec<_>, _>>()?;
    let over_runs = |group: &Formula| {
        (0..data.runs())
            .map(|run| group.evaluate(&data.settings(run).collect::<Vec<_>>()))
            .collect::<Vec<_>>()
    };
    let response = data
        .response
        .iter()
        .zip(over_runs(&groups[0]))
        .map(|(y, scale)| y / scale)
        .collect();
    let reduced = Data {
        factors: groups[1..].iter().map(over_runs).collect(),
        response,
        ..data.clone()
    };

    let names: Vec<String> = (0..groups.len())
        .map(|index| format!("π_{index}"))
        .collect();
    let rough = linear::fit(&reduced, &Request::new(Form::Power, &names[1..]), cancel)?;
    if let Some((term, _)) = rough.aliased.first() {
        return Err(FitError::Inseparable(format!("e_{}", term.0[0] + 1)));
    }
    let parameters = ["C".to_owned()]
        .into_iter()
        .chain((1..groups.len()).map(|index| format!("e_{index}")));
    let starts: Vec<(String, f64)> = parameters
        .zip(rough.natural.iter().map(|estimate| estimate.value))
        .collect();
    let powers = groups[1..]
        .iter()
        .zip(&starts[1..])
        .map(|(group, (exponent, _))| {
            format!(" * ({})^{exponent}", group.rewritten(&request.names))
        });
    let text = format!(
        "C * ({}){}",
        groups[0].rewritten(&request.names),
        powers.collect::<String>()
    );
    nonlinear::fit(data, request, &text, &starts, cancel)
}
