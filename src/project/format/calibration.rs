//! Calibrations and trial passes as they are written, in a project and in a journal.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::checks::{all_finite, ends, finite};
use super::{at_most, checked, is_default};
use crate::project::Fault;
use crate::thermocouple::{
    Allowances, Budget, Calibration, Contribution, Curve, Noise, Point, Run, Setup,
    ThermocoupleType, TrialPass,
};
use crate::units::Span;

// A file may hold at most this many points in a calibration, and coefficients in its curve.
const MOST_POINTS: usize = 100_000;
const MOST_COEFFICIENTS: usize = 16;

/// A file may give a trial pass any EMF in this range, in mV.
const TRIAL_PASS_EMFS: Span = Span::new(1e-6, 1e6);

/// This record is the saved form of a calibration, or of a run that has no curve yet.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CalibrationRecord {
    tool: String,
    work: String,
    operator: String,
    date: String,
    instrument: String,
    #[serde(default, skip_serializing_if = "is_default")]
    simulated: bool,
    /// The letter of the reference thermocouple's type.
    reference: String,
    certificate: String,
    cold: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    cold_is_measured: bool,
    allowances: AllowancesRecord,
    points: Vec<PointRecord>,
    /// A run that is still being made has no curve.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    curve: Option<CurveRecord>,
}

impl CalibrationRecord {
    pub fn of(run: &Run, curve: Option<&Curve>) -> Self {
        let setup = run.setup.clone();
        Self {
            tool: setup.tool,
            work: setup.work,
            operator: setup.operator,
            date: setup.date,
            instrument: setup.instrument,
            simulated: setup.simulated,
            reference: setup.reference.letter().to_owned(),
            certificate: setup.certificate,
            cold: setup.cold,
            cold_is_measured: setup.cold_is_measured,
            allowances: AllowancesRecord::of(&setup.allowances),
            points: run.points.iter().map(PointRecord::of).collect(),
            curve: curve.map(CurveRecord::of),
        }
    }

    /// Checks the record and converts it to a run. Any curve is ignored.
    pub fn into_run(self) -> Result<Run, Fault> {
        at_most("points", self.points.len(), MOST_POINTS)?;
        let mut points = Vec::with_capacity(self.points.len());
        for record in self.points {
            points.push(record.into_point()?);
        }

        let allowances = self.allowances.into_allowances()?;
        let cold = finite("cold", self.cold)?;
        let Some(reference) = ThermocoupleType::from_letter(&self.reference) else {
            return Err(Fault::Unknown(self.reference));
        };

        let setup = Setup {
            tool: self.tool,
            work: self.work,
            operator: self.operator,
            reference,
            certificate: self.certificate,
            cold,
            cold_is_measured: self.cold_is_measured,
            instrument: self.instrument,
            date: self.date,
            simulated: self.simulated,
            allowances,
        };
        Ok(Run { setup, points })
    }

    /// Checks the record and converts it to a calibration, which must have a usable curve.
    pub fn into_calibration(mut self) -> Result<Calibration, Fault> {
        let curve_record = self.curve.take().ok_or_else(incomplete_curve)?;
        let curve = curve_record.into_curve()?;
        let run = self.into_run()?;
        Ok(Calibration { run, curve })
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct AllowancesRecord {
    reference_degrees: f64,
    reference_percent: f64,
    accuracy: f64,
    resolution: f64,
    cold_junction: f64,
    furnace: f64,
}

impl AllowancesRecord {
    fn of(allowances: &Allowances) -> Self {
        Self {
            reference_degrees: allowances.reference_degrees,
            reference_percent: allowances.reference_percent,
            accuracy: allowances.accuracy,
            resolution: allowances.resolution,
            cold_junction: allowances.cold_junction,
            furnace: allowances.furnace,
        }
    }

    fn into_allowances(self) -> Result<Allowances, Fault> {
        Ok(Allowances {
            reference_degrees: finite("allowances", self.reference_degrees)?,
            reference_percent: finite("allowances", self.reference_percent)?,
            accuracy: finite("allowances", self.accuracy)?,
            resolution: finite("allowances", self.resolution)?,
            cold_junction: finite("allowances", self.cold_junction)?,
            furnace: finite("allowances", self.furnace)?,
        })
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct PointRecord {
    celsius: f64,
    emf: f64,
    /// The file holds the noise as a pair: of the temperature, and then of the EMF.
    noise: (f64, f64),
    #[serde(default, skip_serializing_if = "Option::is_none")]
    cold: Option<f64>,
    cooling: bool,
    used: bool,
}

impl PointRecord {
    fn of(point: &Point) -> Self {
        Self {
            celsius: point.celsius,
            emf: point.emf,
            noise: (point.noise.celsius, point.noise.emf),
            cold: point.cold,
            cooling: point.cooling,
            used: point.used,
        }
    }

    fn into_point(self) -> Result<Point, Fault> {
        let celsius = finite("celsius", self.celsius)?;
        let emf = finite("emf", self.emf)?;
        let noise = Noise {
            celsius: finite("noise", self.noise.0)?,
            emf: finite("noise", self.noise.1)?,
        };
        all_finite("cold", &self.cold)?;
        Ok(Point {
            celsius,
            emf,
            noise,
            cold: self.cold,
            cooling: self.cooling,
            used: self.used,
        })
    }
}

/// The curve is stored, and not fitted again on opening, so that it stays what its certificate says.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct CurveRecord {
    coefficients: Vec<f64>,
    range: (f64, f64),
    cold: f64,
    uncertainties: Vec<f64>,
    /// The standard uncertainties, under the ids of their contributions.
    budget: BTreeMap<String, f64>,
}

impl CurveRecord {
    fn of(curve: &Curve) -> Self {
        let mut budget = BTreeMap::new();
        for (contribution, uncertainty) in curve.budget.rows() {
            budget.insert(contribution.id().to_owned(), uncertainty);
        }
        Self {
            coefficients: curve.coefficients.clone(),
            range: ends(curve.range),
            cold: curve.cold,
            uncertainties: curve.uncertainties.clone(),
            budget,
        }
    }

    fn into_curve(self) -> Result<Curve, Fault> {
        at_most("coefficients", self.coefficients.len(), MOST_COEFFICIENTS)?;
        let budget = self.read_budget().ok_or_else(incomplete_curve)?;
        let (low, high) = self.range;
        let curve = Curve {
            coefficients: self.coefficients,
            range: Span::new(low, high),
            cold: self.cold,
            uncertainties: self.uncertainties,
            budget,
        };
        if is_usable(&curve) {
            Ok(curve)
        } else {
            Err(incomplete_curve())
        }
    }

    /// Returns the budget, unless a contribution is missing.
    fn read_budget(&self) -> Option<Budget> {
        let read = |contribution: Contribution| self.budget.get(contribution.id()).copied();
        Some(Budget {
            fit: read(Contribution::Fit)?,
            repeatability: read(Contribution::Repeatability)?,
            reference: read(Contribution::Reference)?,
            accuracy: read(Contribution::Accuracy)?,
            resolution: read(Contribution::Resolution)?,
            cold_junction: read(Contribution::ColdJunction)?,
            furnace: read(Contribution::Furnace)?,
            hysteresis: read(Contribution::Hysteresis)?,
        })
    }
}

/// Says whether a curve from a file gives one finite temperature, and an uncertainty, for each EMF in its range.
fn is_usable(curve: &Curve) -> bool {
    let numbers_are_finite = curve.coefficients.iter().all(|value| value.is_finite())
        && curve.uncertainties.iter().all(|value| value.is_finite())
        && curve.budget.rows().all(|(_, value)| value.is_finite())
        && curve.cold.is_finite();
    let has_range = curve.range.width().is_finite() && curve.range.width() > 0.0;
    let ends_are_finite =
        curve.celsius(curve.range.low).is_finite() && curve.celsius(curve.range.high).is_finite();

    numbers_are_finite
        && has_range
        && ends_are_finite
        && !curve.uncertainties.is_empty()
        && curve.is_monotonic()
}

fn incomplete_curve() -> Fault {
    Fault::Incomplete("curve".to_owned())
}

/// This record is the saved form of a trial pass.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TrialPassRecord {
    name: String,
    emf: f64,
    date: String,
    #[serde(default, skip_serializing_if = "is_default")]
    simulated: bool,
}

impl From<TrialPass> for TrialPassRecord {
    fn from(pass: TrialPass) -> Self {
        Self {
            name: pass.name,
            emf: pass.emf,
            date: pass.date,
            simulated: pass.simulated,
        }
    }
}

impl TrialPassRecord {
    pub fn into_trial_pass(self) -> Result<TrialPass, Fault> {
        Ok(TrialPass {
            name: self.name,
            emf: checked("emf", self.emf, TRIAL_PASS_EMFS)?,
            date: self.date,
            simulated: self.simulated,
        })
    }
}
