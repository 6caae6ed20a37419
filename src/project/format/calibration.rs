//! Calibrations and trial passes as they are written, in a project and in a journal.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::variables::{all_finite, ends, finite};
use super::{at_most, checked, is_default};
use crate::project::Fault;
use crate::thermocouple::{
    Allowances, Calibration, Contribution, Curve, Kind, Point, Run, Setup, TrialPass,
};
use crate::units::Span;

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
    reference: String,
    certificate: String,
    cold: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    cold_is_measured: bool,
    allowances: AllowancesRecord,
    points: Vec<PointRecord>,
    /// A run that is still being made has none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    curve: Option<CurveRecord>,
}

/// A record with the same fields as a type of the core, and the conversions between the two.
macro_rules! mirror {
    ($record:ident of $core:ident { $($(#[$attribute:meta])* $field:ident: $kind:ty),* }) => {
        #[derive(Serialize, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub struct $record { $($(#[$attribute])* $field: $kind),* }

        impl From<$core> for $record {
            fn from(core: $core) -> Self {
                Self { $($field: core.$field.into()),* }
            }
        }

        impl From<$record> for $core {
            fn from(record: $record) -> Self {
                Self { $($field: record.$field.into()),* }
            }
        }
    };
}

mirror!(AllowancesRecord of Allowances {
    reference_degrees: f64, reference_percent: f64, accuracy: f64, resolution: f64, cold_junction: f64, furnace: f64
});
mirror!(PointRecord of Point {
    celsius: f64,
    emf: f64,
    noise: (f64, f64),
    #[serde(default, skip_serializing_if = "Option::is_none")]
    cold: Option<f64>,
    cooling: bool,
    used: bool
});
mirror!(TrialPassRecord of TrialPass {
    name: String,
    emf: f64,
    date: String,
    #[serde(default, skip_serializing_if = "is_default")]
    simulated: bool
});

/// It is stored, and not fitted again on opening, so that it stays what its certificate says.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct CurveRecord {
    coefficients: Vec<f64>,
    range: (f64, f64),
    cold: f64,
    uncertainties: Vec<f64>,
    budget: BTreeMap<String, f64>,
}

impl TrialPassRecord {
    pub fn into_trial_pass(self) -> Result<TrialPass, Fault> {
        checked("emf", self.emf, Span::new(1e-6, 1e6)).map(|_| self.into())
    }
}

impl CalibrationRecord {
    pub fn of(run: &Run, curve: Option<&Curve>) -> Self {
        let Setup {
            tool,
            work,
            operator,
            reference,
            certificate,
            cold,
            cold_is_measured,
            instrument,
            date,
            simulated,
            allowances,
        } = run.setup.clone();
        let curve = curve.cloned().map(
            |Curve {
                 coefficients,
                 range,
                 cold,
                 uncertainties,
                 budget,
             }| {
                let budget = Contribution::ALL
                    .map(|it| it.id().to_owned())
                    .into_iter()
                    .zip(budget)
                    .collect();
                CurveRecord {
                    coefficients,
                    range: ends(range),
                    cold,
                    uncertainties,
                    budget,
                }
            },
        );
        let (reference, points) = (
            reference.letter().to_owned(),
            run.points.iter().copied().map(Into::into).collect(),
        );
        Self {
            tool,
            work,
            operator,
            date,
            instrument,
            simulated,
            reference,
            certificate,
            cold,
            cold_is_measured,
            allowances: allowances.into(),
            points,
            curve,
        }
    }

    pub fn into_run(self) -> Result<Run, Fault> {
        let Self {
            tool,
            work,
            operator,
            date,
            instrument,
            simulated,
            reference,
            certificate,
            cold,
            cold_is_measured,
            allowances,
            points,
            ..
        } = self;
        at_most("points", points.len(), 100_000)?;
        for PointRecord {
            celsius,
            emf,
            noise,
            cold,
            ..
        } in &points
        {
            finite("celsius", *celsius).and(finite("emf", *emf))?;
            all_finite("noise", [&noise.0, &noise.1]).and(all_finite("cold", cold))?;
        }
        let AllowancesRecord {
            reference_degrees,
            reference_percent,
            accuracy,
            resolution,
            cold_junction,
            furnace,
        } = &allowances;
        all_finite(
            "allowances",
            [
                reference_degrees,
                reference_percent,
                accuracy,
                resolution,
                cold_junction,
                furnace,
            ],
        )?;
        finite("cold", cold)?;
        let reference = Kind::ALL
            .into_iter()
            .find(|kind| kind.letter() == reference)
            .ok_or(Fault::Unknown(reference))?;
        let setup = Setup {
            tool,
            work,
            operator,
            reference,
            certificate,
            cold,
            cold_is_measured,
            instrument,
            date,
            simulated,
            allowances: allowances.into(),
        };
        Ok(Run {
            setup,
            points: points.into_iter().map(Into::into).collect(),
        })
    }

    pub fn into_calibration(mut self) -> Result<Calibration, Fault> {
        let incomplete = || Fault::Incomplete("curve".to_owned());
        let CurveRecord {
            coefficients,
            range,
            cold,
            uncertainties,
            budget,
        } = self.curve.take().ok_or_else(incomplete)?;
        at_most("coefficients", coefficients.len(), 16)?;
        let budget = Contribution::ALL.map(|it| budget.get(it.id()).copied().unwrap_or(f64::NAN));
        let curve = Curve {
            coefficients,
            range: Span::new(range.0, range.1),
            cold,
            uncertainties,
            budget,
        };
        let derived = [
            cold,
            curve.range.width(),
            curve.celsius(range.0),
            curve.celsius(range.1),
        ];
        let figures = [
            &curve.coefficients[..],
            &curve.uncertainties,
            &curve.budget,
            &derived,
        ]
        .concat();
        if curve.uncertainties.is_empty()
            || curve.range.width() <= 0.0
            || !figures.iter().all(|it| it.is_finite())
            || !curve.is_monotonic()
        {
            return Err(incomplete());
        }
        Ok(Calibration {
            run: self.into_run()?,
            curve,
        })
    }
}
