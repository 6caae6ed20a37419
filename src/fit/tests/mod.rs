mod designs;
mod properties;
mod published;
mod refusals;

use super::*;

fn data(rows: &[Vec<f64>]) -> Data {
    let column = |index: usize| rows.iter().map(|row| row[index]).collect();
    let factors = rows.first().map_or(0, |row| row.len() - 1);
    Data {
        factors: (0..factors).map(column).collect(),
        response: column(factors),
        rows: (0..rows.len()).collect(),
        ..Data::default()
    }
}

fn request(data: &Data, form: Form) -> Request {
    Request::new(
        form,
        &["x", "y", "z", "w"].map(String::from)[..data.factors.len()],
    )
}

fn fit(data: &Data, form: Form) -> Result<Fit, FitError> {
    Fit::new(data, &request(data, form), &AtomicBool::new(false))
}

fn typed(text: &str, starts: &[(&str, f64)]) -> Form {
    Form::Formula {
        text: text.to_owned(),
        starts: starts
            .iter()
            .map(|(name, value)| (name.to_string(), *value))
            .collect(),
    }
}

fn values(fit: &Fit) -> Vec<f64> {
    fit.natural.iter().map(|estimate| estimate.value).collect()
}
