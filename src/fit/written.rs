//! A linear fit written out as a formula.

use nalgebra::{DMatrix, DVector};

use super::{Data, FitError, Form, Part, Request, Term};
use crate::model::formula::Formula;

type Written = (Formula, Vec<(String, f64)>, Vec<Vec<f64>>);

/// The fit as a formula with named coefficients, for the average block, and the root of their covariance.
pub fn written(
    request: &Request,
    data: &Data,
    parts: &[Part],
    values: &DVector<f64>,
    root: &DMatrix<f64>,
) -> Result<Written, FitError> {
    let blocks: Vec<usize> = (0..parts.len())
        .filter(|index| matches!(parts[*index], Part::Block(_)))
        .collect();
    let mut constant = parts
        .iter()
        .position(|part| *part == Part::Term(Term::default()))
        .map(|index| (values[index], root.row(index).into_owned()));
    for &block in &blocks {
        let share = 1.0 / data.blocks.names.len() as f64;
        let (value, row) = constant.get_or_insert_with(|| (0.0, root.row(block) * 0.0));
        (*value, *row) = (
            *value + share * values[block],
            &*row + share * root.row(block),
        );
    }
    let logarithmic = request.form.is_logarithmic();
    let constant = constant.map(|(value, row)| {
        if logarithmic {
            (value.exp(), row * value.exp())
        } else {
            (value, row)
        }
    });

    let mut letter = "b".to_owned();
    while request
        .names
        .iter()
        .any(|name| name.starts_with(&format!("{letter}_")))
    {
        letter.push('b');
    }
    let (mut coefficients, mut rows, mut pieces) = (Vec::new(), Vec::new(), Vec::new());
    let terms = parts
        .iter()
        .enumerate()
        .filter_map(|(index, part)| match part {
            Part::Term(term) if !term.0.is_empty() => {
                Some((Some(term), (values[index], root.row(index).into_owned())))
            }
            _ => None,
        });
    for (term, (value, row)) in constant
        .clone()
        .map(|constant| (None, constant))
        .into_iter()
        .chain(terms)
    {
        let name = format!("{letter}_{}", coefficients.len());
        pieces.push(match term.map(|term| term.spelled(&request.names)) {
            None => name.clone(),
            Some(factor) if request.form == Form::Power => format!("{factor}^{name}"),
            Some(factors) => format!("{name}*{factors}"),
        });
        coefficients.push((name, value));
        rows.push(row.iter().copied().collect());
    }
    let lead = usize::from(constant.is_some());
    let text = match request.form {
        Form::Exponential if pieces.len() > lead => [
            &pieces[..lead],
            &[format!("exp({})", pieces[lead..].join(" + "))],
        ]
        .concat()
        .join(" * "),
        _ => pieces.join(if logarithmic { " * " } else { " + " }),
    };
    if pieces.is_empty() || coefficients.iter().any(|(_, value)| !value.is_finite()) {
        return Err(if pieces.is_empty() {
            FitError::NoTerms
        } else {
            FitError::TooLarge
        });
    }
    let names: Vec<&String> = request
        .names
        .iter()
        .chain(coefficients.iter().map(|(name, _)| name))
        .collect();
    Ok((
        Formula::parse(&text, &names).map_err(FitError::Formula)?,
        coefficients,
        rows,
    ))
}
