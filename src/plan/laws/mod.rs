//! Each quantity of a plan as a function of speed and feed: by a model of the material where one suits,
//! and otherwise by a formula of the process.

mod choice;
pub mod corrections;
pub mod experience;
pub mod inputs;
mod model_response;

pub use choice::{candidates, passed_over, rivals, suits_the_process};
pub use inputs::must_be_held;
pub use model_response::{Side, distance_from_centre, response_of};
use smallvec::SmallVec;

use super::rule::{Derivation, Term, USUAL_ARGUMENTS};
use super::{Missing, Objective, Operation, Response};
use crate::catalog::ModelUse;
use crate::model::formula::Scalar;
use crate::model::{Basis, PowerLaw};
use crate::units::Quantity;

/// The quantities for which a material may have a model. A model of speed is a handbook's table of speeds.
pub const MODELLED: [Quantity; 7] = [
    Quantity::Force,
    Quantity::Temperature,
    Quantity::ToolLife,
    Quantity::Roughness,
    Quantity::Spacing,
    Quantity::RadialForce,
    Quantity::Speed,
];

/// The quantities that a process may derive. Each comes after those that it is derived from.
const DERIVED: [Quantity; 10] = [
    Quantity::FeedRate,
    Quantity::RemovalRate,
    Quantity::Roughness,
    Quantity::Spacing,
    Quantity::Power,
    Quantity::Torque,
    Quantity::RadialForce,
    Quantity::FeedForce,
    Quantity::PeakForce,
    Quantity::Deflection,
];

/// One output of one of a material's models.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ModelOutput {
    /// The model's place among the material's.
    pub place: usize,
    pub output: usize,
}

/// How the cutting temperature is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Temperature {
    /// By a model of this material.
    Modelled,
    /// By the estimate for any metal.
    Estimated,
    /// By that estimate, fitted to the shop's readings.
    Calibrated,
}

#[derive(Clone)]
struct Law {
    response: Response,
    /// `None` for a formula of the process.
    model: Option<ModelOutput>,
}

/// The law of each quantity in one operation, or why it has none.
#[derive(Clone)]
pub struct Laws {
    laws: Vec<(Quantity, Result<Law, Missing>)>,
    /// The cutting speed at 1 rpm.
    pub speed_per_rpm: f64,
}

impl Laws {
    pub fn of(operation: &Operation) -> Self {
        let mut laws = Self {
            laws: Vec::with_capacity(MODELLED.len() + DERIVED.len()),
            speed_per_rpm: operation.geometry().speed_per_rpm(),
        };
        for quantity in MODELLED {
            laws.laws
                .push((quantity, choice::choose(operation, quantity)));
        }
        for quantity in DERIVED {
            if laws.get(quantity).is_err() {
                let derivation = operation.process().derivation(operation, quantity);
                let response = derivation.and_then(|derivation| laws.derive(&derivation));
                laws.put(
                    quantity,
                    response.map(|response| Law {
                        response,
                        model: None,
                    }),
                );
            }
        }
        laws
    }

    pub fn get(&self, quantity: Quantity) -> Result<&Response, Missing> {
        self.law(quantity).map(|law| &law.response)
    }

    /// Which model gives a quantity. `None` if a formula does, or nothing.
    pub fn source(&self, quantity: Quantity) -> Option<ModelOutput> {
        self.law(quantity).ok()?.model
    }

    /// The model that gives a quantity, and which of its outputs that is.
    pub fn model<'a>(
        &self,
        operation: &'a Operation,
        quantity: Quantity,
    ) -> Option<(&'a ModelUse, usize)> {
        let ModelOutput { place, output } = self.source(quantity)?;
        Some((operation.material.models.get(place)?, output))
    }

    /// How the temperature is known. `None` if it is not.
    pub fn temperature(&self, operation: &Operation) -> Option<Temperature> {
        let (used, _) = self.model(operation, Quantity::Temperature)?;
        Some(if used.model.basis != Basis::Estimate {
            Temperature::Modelled
        } else if experience::calibrates(operation, &used.model) {
            Temperature::Calibrated
        } else {
            Temperature::Estimated
        })
    }

    /// The operation's objective, unless that needs a tool life that is not known.
    pub fn objective(&self, operation: &Operation) -> Objective {
        match self.get(Quantity::ToolLife) {
            Ok(_) => operation.objective,
            Err(_) => Objective::Productivity,
        }
    }

    /// The spindle speed as a function of the cutting speed.
    pub fn spindle_speed(&self) -> PowerLaw {
        PowerLaw::SPEED.over(PowerLaw::constant(self.speed_per_rpm))
    }

    /// A rule of power laws gives a power law. With a curve among its terms, it gives a curve.
    pub fn derive(&self, derivation: &Derivation) -> Result<Response, Missing> {
        let rule = derivation.rule;
        let mut power_laws: SmallVec<[PowerLaw; USUAL_ARGUMENTS]> = SmallVec::new();
        for term in &derivation.terms {
            power_laws.extend(self.term(*term)?.power_law());
        }
        if power_laws.len() == derivation.terms.len() {
            let law = rule.evaluate(&power_laws);
            if !law.speed.is_nan() {
                return Ok(law.into());
            }
        }

        let terms = derivation.terms.iter().map(|term| self.term(*term));
        let terms: Vec<Response> = terms.collect::<Result<_, _>>()?;
        Ok(Response::curve(move |v, s| {
            let values: SmallVec<[f64; USUAL_ARGUMENTS]> =
                terms.iter().map(|term| term.at(v, s)).collect();
            rule.evaluate(&values)
        }))
    }

    fn term(&self, term: Term) -> Result<Response, Missing> {
        Ok(match term {
            Term::Number(value) => PowerLaw::constant(value).into(),
            Term::Speed => PowerLaw::SPEED.into(),
            Term::Feed => PowerLaw::FEED.into(),
            Term::SpindleSpeed => self.spindle_speed().into(),
            Term::Of(quantity) => self.get(quantity)?.clone(),
        })
    }

    fn law(&self, quantity: Quantity) -> Result<&Law, Missing> {
        match self.laws.iter().find(|(known, _)| *known == quantity) {
            Some((_, Ok(law))) => Ok(law),
            Some((_, Err(missing))) => Err(*missing),
            None => Err(Missing::NoModel),
        }
    }

    fn put(&mut self, quantity: Quantity, law: Result<Law, Missing>) {
        match self.laws.iter_mut().find(|(known, _)| *known == quantity) {
            Some((_, known)) => *known = law,
            None => self.laws.push((quantity, law)),
        }
    }
}
