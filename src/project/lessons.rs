//! Lessons. Each is a file of `assets/lessons/`, in the format that `docs/lessons.md` describes.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use include_dir::{Dir, include_dir};
use serde::Deserialize;

use super::builtin;
use super::format::{self, Words};
use super::gallery::Exhibit;
use crate::model::Model;
use crate::plan::{self, Field, LimitId, Operation};
use crate::thermocouple::{Point, Run, polynomial};
use crate::units::Span;

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/lessons");

/// A lesson is a short text, a figure that its sliders change, and a question with its answer.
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

/// A slider sets one number of a lesson's figure.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Slider {
    /// The name of the number that it sets. Each kind of figure has its own names.
    pub name: String,
    pub label: Words,
    #[serde(default)]
    pub unit: String,
    /// The file gives the lowest and the highest value as a pair.
    range: (f64, f64),
    pub start: f64,
    /// This says whether the value is rounded to a whole number.
    #[serde(default)]
    pub whole: bool,
}

impl Slider {
    /// Returns the range of values that the slider allows.
    pub fn span(&self) -> Span {
        let (low, high) = self.range;
        Span::new(low, high)
    }
}

/// A figure says what a lesson shows, before the sliders have changed it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Figure {
    /// The last operation of an example.
    Operation {
        example: String,
        view: OperationView,
        /// The keys of limits to switch on, besides the example's own.
        #[serde(default)]
        on: Vec<String>,
        /// The values of fields to change, by their keys.
        #[serde(default)]
        set: BTreeMap<String, f64>,
    },
    /// A model, in one of the views that the gallery has.
    Model(Exhibit),
    /// Points of a made-up thermocouple, °C = Σ cᵢ·mVⁱ, and the curve that the wizard fits to them.
    Calibration(Vec<f64>),
}

/// An operation view says which charts of an operation a lesson shows.
#[derive(Clone, Copy, Deserialize, PartialEq)]
pub enum OperationView {
    /// The feasible region over spindle speed and feed.
    Polygon,
    /// The feasible region over cutting speed and feed.
    BySpeed,
    /// The feasible region beside itself on linear axes, up to this rpm and this feed.
    Unlogged(f64, f64),
    /// The cost of a part against its time.
    Trade,
    /// The force and the feed along the part, under adaptive control.
    Control,
}

/// A case is a lesson's figure at the values of its sliders.
pub enum Case {
    Operation(Box<Operation>, OperationView),
    /// An exhibit, its model, and the model's inputs.
    Model(&'static Exhibit, Arc<Model>, Vec<f64>),
    /// A simulated run, and the degree of the curve to fit to it.
    Calibration(Box<Run>, u8),
}

/// Returns the built-in lessons, in the order of their file names.
pub fn lessons() -> &'static [Lesson] {
    static LESSONS: LazyLock<Vec<Lesson>> =
        LazyLock::new(|| builtin::ron_texts(&FILES).map(parse_lesson).collect());
    &LESSONS
}

/// A test opens every lesson, which is why a fault here may panic.
fn parse_lesson(text: &str) -> Lesson {
    format::parse(text).unwrap_or_else(|fault| panic!("a lesson is faulty: {fault:?}"))
}

/// A number of a figure, as a slider or the lesson's file sets it.
#[derive(Clone, Copy)]
struct Setting<'a> {
    name: &'a str,
    value: f64,
}

impl Lesson {
    /// Returns the case for one value of each slider, or `None` if the lesson names something that
    /// does not exist or a value is impossible.
    pub fn case(&'static self, values: &[f64]) -> Option<Case> {
        match &self.figure {
            Figure::Operation {
                example,
                view,
                on,
                set,
            } => {
                let mut operation = example_operation(example, on, &self.settings(set, values))?;
                operation.name = self.title.0.clone();
                operation.validate().ok()?;
                Some(Case::Operation(Box::new(operation), *view))
            }
            Figure::Model(exhibit) => model_case(exhibit, &self.settings(&exhibit.inputs, values)),
            Figure::Calibration(coefficients) => {
                calibration_case(coefficients, &self.settings(&BTreeMap::new(), values))
            }
        }
    }

    /// Lists the file's fixed values and then the sliders', which is the order they are applied in.
    fn settings<'a>(
        &'a self,
        fixed: &'a BTreeMap<String, f64>,
        values: &[f64],
    ) -> Vec<Setting<'a>> {
        let mut settings = Vec::new();
        for (name, &value) in fixed {
            settings.push(Setting { name, value });
        }
        for (slider, &value) in self.sliders.iter().zip(values) {
            settings.push(Setting {
                name: &slider.name,
                value,
            });
        }
        settings
    }
}

/// Returns an example's last operation on a stepless machine, with more limits and other values.
fn example_operation(id: &str, limit_keys: &[String], settings: &[Setting]) -> Option<Operation> {
    let example = builtin::Example::find(id)?;
    let mut operation = Arc::unwrap_or_clone(example.project().operations.pop()?);

    // A gearbox's steps would only distract from the point.
    operation.machine.n_steps.clear();
    operation.machine.s_steps.clear();

    for key in limit_keys {
        operation.limits.insert(LimitId::from_key(key)?);
    }
    for &Setting { name, value } in settings {
        if name == "limits" {
            // This setting keeps only the first so many limits.
            operation.limits = operation
                .limits
                .iter()
                .copied()
                .take(value as usize)
                .collect();
        } else {
            Field::from_key(name)?.set(&mut operation, Some(value));
        }
    }
    Some(operation)
}

fn model_case(exhibit: &'static Exhibit, settings: &[Setting]) -> Option<Case> {
    let models = &builtin::catalog().models;
    let model = models.iter().find(|model| model.id == exhibit.model)?;
    let mut inputs = model.typical_inputs();
    for setting in settings {
        inputs[model.input_named(setting.name)?] = setting.value;
    }
    Some(Case::Model(exhibit, model.clone(), inputs))
}

/// Simulates evenly spaced points of a thermocouple whose curve has these coefficients.
fn calibration_case(coefficients: &[f64], settings: &[Setting]) -> Option<Case> {
    /// The points run from 0 to this EMF, in mV.
    const MAX_EMF: f64 = 14.0;
    /// A fixed seed makes the points move only when a slider does.
    const SEED: u64 = 3;

    let value_of = |name: &str| {
        let setting = settings.iter().find(|setting| setting.name == name)?;
        Some(setting.value)
    };
    let count = value_of("points")?;
    let noise = value_of("noise")?;
    let degree = value_of("degree")? as u8;

    let mut random = fastrand::Rng::with_seed(SEED);
    let mut run = Run::default();
    run.setup.simulated = true;
    for index in 0..count as usize {
        let emf = MAX_EMF * index as f64 / (count - 1.0);
        let celsius = polynomial(coefficients, emf) + noise * plan::normal(&mut random);
        run.points.push(Point {
            cooling: false,
            ..Point::after(&run.points, celsius, emf)
        });
    }
    Some(Case::Calibration(Box::new(run), degree))
}
