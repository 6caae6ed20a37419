//! Lessons. Each is a file of `assets/lessons/`, in the format that `docs/lessons.md` describes.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use serde::Deserialize;

use super::builtin;
use super::format::{self, Words};
use super::gallery::Exhibit;
use crate::model::Model;
use crate::plan::{Field, LimitId, Operation};
use crate::thermocouple::{Point, Run, polynomial};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    pub title: Words,
    pub text: Words,
    pub figure: Figure,
    pub sliders: Vec<Slider>,
    pub question: Words,
    pub answer: Words,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Slider {
    pub name: String,
    pub label: Words,
    #[serde(default)]
    pub unit: String,
    pub range: (f64, f64),
    pub start: f64,
    #[serde(default)]
    pub whole: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Figure {
    /// The last operation of an example, with these limits switched on too, and these fields set.
    Operation {
        example: String,
        view: OperationView,
        #[serde(default)]
        on: Vec<String>,
        #[serde(default)]
        set: BTreeMap<String, f64>,
    },
    Model(Exhibit),
    /// Points of a made-up pair, °C = Σ cᵢ·mVⁱ, and the curve that the wizard fits to them.
    Calibration(Vec<f64>),
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
pub enum OperationView {
    Polygon,
    BySpeed,
    /// Beside itself on even axes, up to this rpm and this feed.
    Unlogged(f64, f64),
    Trade,
    Control,
}

/// A lesson's figure at the values of its sliders.
pub enum Case {
    Operation(Box<Operation>, OperationView),
    Model(&'static Exhibit, Arc<Model>, Vec<f64>),
    /// With the degree to fit.
    Calibration(Box<Run>, u8),
}

/// A test opens every lesson, which is why a fault here may panic.
pub fn lessons() -> &'static [Lesson] {
    const FILES: &[&str] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));
    static ALL: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
        FILES
            .iter()
            .map(|text| {
                format::parse(text).unwrap_or_else(|fault| panic!("a lesson is faulty: {fault:?}"))
            })
            .collect()
    });
    &ALL
}

impl Lesson {
    /// `None` if it names something that does not exist, or a value that cannot be.
    pub fn case(&'static self, values: &[f64]) -> Option<Case> {
        let slid = || {
            self.sliders
                .iter()
                .map(|slider| slider.name.as_str())
                .zip(values.iter().copied())
        };
        let all = |fixed: &'static BTreeMap<String, f64>| {
            fixed
                .iter()
                .map(|(name, value)| (name.as_str(), *value))
                .chain(slid())
        };
        Some(match &self.figure {
            Figure::Operation {
                example,
                view,
                on,
                set,
            } => {
                let mut operation = Operation::clone(
                    &*builtin::EXAMPLES
                        .iter()
                        .find(|it| it.id == example)?
                        .project()
                        .operations
                        .pop()?,
                );
                operation.name = self.title.0.clone();
                // A gearbox's steps would only distract from the point.
                (operation.machine.n_steps, operation.machine.s_steps) = Default::default();
                for key in on {
                    operation
                        .limits
                        .insert(*LimitId::ALL.iter().find(|limit| limit.key() == key)?);
                }
                for (name, value) in all(set) {
                    match name {
                        "limits" => {
                            operation.limits = operation
                                .limits
                                .iter()
                                .copied()
                                .take(value as usize)
                                .collect()
                        }
                        _ => Field::from_key(name)?.set(&mut operation, Some(value)),
                    }
                }
                operation
                    .validate()
                    .ok()
                    .map(|()| Case::Operation(Box::new(operation), *view))?
            }
            Figure::Model(exhibit) => {
                let model = builtin::catalog()
                    .models
                    .iter()
                    .find(|model| model.id == exhibit.model)?;
                let mut inputs = model.typical_inputs();
                for (name, value) in all(&exhibit.inputs) {
                    inputs[model.input_named(name)?] = value;
                }
                Case::Model(exhibit, model.clone(), inputs)
            }
            Figure::Calibration(curve) => {
                let value = |name| {
                    slid()
                        .find(|(known, _)| *known == name)
                        .map(|(_, value)| value)
                };
                let (count, noise, mut run, mut random) = (
                    value("points")?,
                    value("noise")?,
                    Run::default(),
                    fastrand::Rng::with_seed(3),
                );
                for emf in (0..count as usize).map(|point| 14.0 * point as f64 / (count - 1.0)) {
                    let celsius = polynomial(curve, emf) + noise * crate::plan::normal(&mut random);
                    run.points.push(Point {
                        cooling: false,
                        ..Point::after(&run.points, celsius, emf)
                    });
                }
                run.setup.simulated = true;
                Case::Calibration(Box::new(run), value("degree")? as u8)
            }
        })
    }
}
