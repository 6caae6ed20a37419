//! Designs of experiments, and fitting models to their runs.

mod analysis;
mod anova;
mod coding;
pub mod design;
pub mod dimensional;
mod exact;
mod linear;
mod nonlinear;
mod publish;
mod quality;
mod squares;
mod stationary;
mod terms;
mod verdict;
mod written;

use std::collections::BTreeSet;
use std::sync::atomic::AtomicBool;

pub use analysis::{Analysis, Score};
pub use anova::{Anova, Origin};
pub use linear::eliminate_backward;
pub use publish::Meaning;
use quality::Quality;
pub use quality::{Residual, normal_score};
pub use stationary::Stationary;
pub use terms::{Alias, Term};
pub use verdict::Finding;

use crate::model::Band;
use crate::model::formula::{Formula, FormulaError};

pub const MOST_FACTORS: usize = 12;
pub const MOST_BLOCKS: usize = 200;
pub const MOST_PARAMETERS: usize = 30;
pub const HIGHEST_DEGREE: u8 = 15;

/// The usual level below which a p-value counts as significant.
pub const SIGNIFICANT: f64 = 0.05;

/// The runs of a fit. All values are finite.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Data {
    /// A list of values for each factor.
    pub factors: Vec<Vec<f64>>,
    pub response: Vec<f64>,
    /// Where each run stands in its table.
    pub rows: Vec<usize>,
    pub blocks: Blocks,
}

/// Both lists are empty when there is no block column.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Blocks {
    pub names: Vec<String>,
    pub of_run: Vec<usize>,
}

impl Data {
    pub fn runs(&self) -> usize {
        self.response.len()
    }

    pub fn settings(&self, run: usize) -> impl Iterator<Item = f64> {
        self.factors.iter().map(move |values| values[run])
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    Linear,
    Interactions,
    Quadratic,
    /// Of this degree, in one factor.
    Polynomial(u8),
    /// y = c·ΠAᵇ, fitted on ln y.
    Power,
    /// y = c·exp(Σb·A), fitted on ln y.
    Exponential,
    /// The TiAlN study's π equations, whose nine factors come in the order of `dimensional::roles`.
    DimensionalRoughness,
    DimensionalTemperature,
    /// Every name in it that is no factor is a parameter. One with no start value starts at 1.
    Formula {
        text: String,
        starts: Vec<(String, f64)>,
    },
}

impl Form {
    /// One of each, in the order in which they are offered.
    pub fn all() -> [Self; 9] {
        let formula = Self::Formula {
            text: String::new(),
            starts: Vec::new(),
        };
        [
            Self::Linear,
            Self::Interactions,
            Self::Quadratic,
            Self::Polynomial(3),
            Self::Power,
            Self::Exponential,
            Self::DimensionalRoughness,
            Self::DimensionalTemperature,
            formula,
        ]
    }

    /// The name in files and on the command line.
    pub fn id(&self) -> &'static str {
        match self {
            Self::Linear => "linear",
            Self::Interactions => "interactions",
            Self::Quadratic => "quadratic",
            Self::Polynomial(_) => "polynomial",
            Self::Power => "power",
            Self::Exponential => "exponential",
            Self::DimensionalRoughness => "pi-ra",
            Self::DimensionalTemperature => "pi-temperature",
            Self::Formula { .. } => "formula",
        }
    }

    pub fn is_logarithmic(&self) -> bool {
        matches!(self, Self::Power | Self::Exponential)
    }

    pub fn is_dimensional(&self) -> bool {
        matches!(
            self,
            Self::DimensionalRoughness | Self::DimensionalTemperature
        )
    }

    /// Whether it is a sum of terms, each of which can be switched off.
    pub fn has_terms(&self) -> bool {
        !self.is_dimensional() && !matches!(self, Self::Formula { .. })
    }
}

/// What to fit.
#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    pub form: Form,
    /// What formulas call the factors.
    pub names: Vec<String>,
    pub switched_off: BTreeSet<Term>,
    pub intercept: bool,
}

impl Request {
    pub fn new(form: Form, names: &[String]) -> Self {
        Self {
            form,
            names: names.to_vec(),
            switched_off: BTreeSet::new(),
            intercept: true,
        }
    }
}

/// What a coefficient belongs to.
#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Term(Term),
    /// The offset of this block from the first.
    Block(usize),
    Parameter(String),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Estimate {
    pub part: Part,
    pub value: f64,
    pub error: f64,
    pub t: f64,
    pub p: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fit {
    pub form: Form,
    /// In the factors' own units.
    pub natural: Vec<Estimate>,
    /// With each factor running from −1 to 1. Empty for a formula.
    pub coded: Vec<Estimate>,
    pub aliased: Vec<(Term, Alias)>,
    pub anova: Anova,
    pub quality: Quality,
    /// One for each run.
    pub residuals: Vec<Residual>,
    pub stationary: Option<Stationary>,
    /// Over the factors and then `coefficients`. With blocks, it is for their average.
    pub formula: Formula,
    pub coefficients: Vec<(String, f64)>,
    pub band: Band,
}

#[derive(Clone, Debug, PartialEq)]
pub enum FitError {
    NoFactors,
    TooManyFactors,
    TooManyBlocks,
    /// The form takes just this many factors.
    FactorCount(Form, usize),
    TooFewRuns {
        runs: usize,
        needed: usize,
    },
    ConstantResponse,
    ConstantFactors,
    /// Every term is switched off, and there is no intercept.
    NoTerms,
    /// Under a logarithm. With no factor, it is the response.
    NotPositive {
        row: usize,
        factor: Option<usize>,
    },
    TooLarge,
    Formula(FormulaError),
    NoParameters,
    /// The formula has none of these factors in it.
    NoFactorInFormula(Vec<String>),
    /// Each pair is a parameter, and an unused factor that differs from it only in case.
    Misspelt(Vec<[String; 2]>),
    TooManyParameters,
    BlocksWithFormula,
    NotFiniteAtStart {
        row: usize,
    },
    NoConvergence,
    /// The data do not tell this parameter from the others.
    Inseparable(String),
    Cancelled,
}

impl Fit {
    /// Gives up soon after `cancel` is set.
    pub fn new(data: &Data, request: &Request, cancel: &AtomicBool) -> Result<Self, FitError> {
        let is_constant = |values: &Vec<f64>| values.iter().all(|value| *value == values[0]);
        let fault = match data.factors.len() {
            0 => Some(FitError::NoFactors),
            count if count > MOST_FACTORS => Some(FitError::TooManyFactors),
            _ if data.blocks.names.len() > MOST_BLOCKS => Some(FitError::TooManyBlocks),
            _ if data.runs() < 2 => Some(FitError::TooFewRuns {
                runs: data.runs(),
                needed: data.factors.len() + 2,
            }),
            _ if data
                .factors
                .iter()
                .chain([&data.response])
                .flatten()
                .any(|value| value.abs() > 1e100) =>
            {
                Some(FitError::TooLarge)
            }
            _ if is_constant(&data.response) => Some(FitError::ConstantResponse),
            _ if data.factors.iter().all(is_constant) => Some(FitError::ConstantFactors),
            _ if !request.form.has_terms() && !data.blocks.names.is_empty() => {
                Some(FitError::BlocksWithFormula)
            }
            _ => None,
        };
        fault.map_or(Ok(()), Err)?;
        match &request.form {
            Form::Formula { text, starts } => nonlinear::fit(data, request, text, starts, cancel)
                .map_err(|error| nonlinear::blame_spelling(error, text, &request.names)),
            form if form.is_dimensional() => dimensional::fit(data, request, cancel),
            _ => linear::fit(data, request, cancel),
        }
    }

    pub fn predict(&self, settings: impl IntoIterator<Item = f64>) -> f64 {
        let values: Vec<f64> = settings
            .into_iter()
            .chain(self.coefficients.iter().map(|(_, value)| *value))
            .collect();
        self.formula.evaluate(&values)
    }
}

/// The parameters of a typed formula, in the order in which they first appear.
pub fn parameters(text: &str, factors: &[String]) -> Result<Vec<String>, FitError> {
    nonlinear::parse(text, factors).map(|(_, parameters)| parameters)
}

#[cfg(test)]
mod tests;
