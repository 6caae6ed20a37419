//! The forms of equation that can be fitted, and the request to fit one.

use std::collections::BTreeSet;

use strum::IntoStaticStr;

use super::Term;

/// The form of the equation to fit. Below, y is the response, and A and B are factors.
#[derive(Clone, Debug, PartialEq, IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Form {
    /// y = b₀ + Σb·A.
    Linear,
    /// The linear form with every product A·B.
    Interactions,
    /// The linear form with every product A·B and every square A².
    Quadratic,
    /// A polynomial of this degree in one factor.
    Polynomial(u8),
    /// y = c·ΠAᵇ, fitted on ln y.
    Power,
    /// y = c·exp(Σb·A), fitted on ln y.
    Exponential,
    /// The TiAlN study's π equation for roughness. Its nine factors come in the order of
    /// `dimensional::roles`.
    #[strum(serialize = "pi-ra")]
    DimensionalRoughness,
    /// The same study's π equation for temperature, also of nine factors.
    #[strum(serialize = "pi-temperature")]
    DimensionalTemperature,
    /// A formula that the user typed. Every name in it that is not a factor is a parameter.
    Formula {
        text: String,
        /// The start values, by the parameter's name. A parameter that has none starts at 1.
        starts: Vec<(String, f64)>,
    },
}

impl Form {
    /// Returns one of each form, in the order in which they are offered.
    pub fn all() -> [Self; 9] {
        [
            Self::Linear,
            Self::Interactions,
            Self::Quadratic,
            Self::Polynomial(3),
            Self::Power,
            Self::Exponential,
            Self::DimensionalRoughness,
            Self::DimensionalTemperature,
            Self::Formula {
                text: String::new(),
                starts: Vec::new(),
            },
        ]
    }

    /// Returns the form's name in files and on the command line.
    pub fn id(&self) -> &'static str {
        self.into()
    }

    /// Returns the form with this `id`, as `all` offers it.
    pub fn from_id(id: &str) -> Option<Self> {
        Self::all().into_iter().find(|form| form.id() == id)
    }

    /// Tells whether the logarithm of the response is fitted, and not the response itself.
    pub fn is_logarithmic(&self) -> bool {
        matches!(self, Self::Power | Self::Exponential)
    }

    /// Tells whether the form is one of the π equations.
    pub fn is_dimensional(&self) -> bool {
        matches!(
            self,
            Self::DimensionalRoughness | Self::DimensionalTemperature
        )
    }

    /// Tells whether the form is a sum of terms, each of which can be switched off.
    pub fn has_terms(&self) -> bool {
        match self {
            Self::Linear
            | Self::Interactions
            | Self::Quadratic
            | Self::Polynomial(_)
            | Self::Power
            | Self::Exponential => true,
            Self::DimensionalRoughness | Self::DimensionalTemperature | Self::Formula { .. } => {
                false
            }
        }
    }

    /// Takes a value from the scale that is fitted back to the response's own scale.
    pub(super) fn to_own_scale(&self, fitted: f64) -> f64 {
        if self.is_logarithmic() {
            fitted.exp()
        } else {
            fitted
        }
    }
}

/// A request says which form to fit, and with which of its terms.
#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    pub form: Form,
    /// The names that the factors have in formulas.
    pub names: Vec<String>,
    pub switched_off: BTreeSet<Term>,
    pub intercept: bool,
}

impl Request {
    /// Asks for the whole form: every term, and the intercept.
    pub fn new(form: Form, names: &[String]) -> Self {
        Self {
            form,
            names: names.to_vec(),
            switched_off: BTreeSet::new(),
            intercept: true,
        }
    }
}
