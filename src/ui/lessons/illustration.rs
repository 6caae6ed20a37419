//! Works out the figure of a lesson's case, and the line of results over it.

use std::sync::Arc;

use crate::adaptive::{Comparison, Plant};
use crate::figure::plan::{Drawn, RegionOptions, SpeedAxis};
use crate::figure::study::{Rival, Study};
use crate::figure::zone::Zone;
use crate::figure::{Chart, Charts, Palette};
use crate::model::Model;
use crate::plan::{Operation, Pass, Sequence};
use crate::project::builtin;
use crate::project::gallery::{Exhibit, ExhibitView};
use crate::project::lessons::{Case, OperationView};
use crate::text::{Lang, tr};
use crate::thermocouple::{Fitting, Run};
use crate::units::Quantity;

/// An illustration is a figure, and a summary of its results in words.
pub struct Illustration {
    pub content: Content,
    pub summary: String,
}

/// The content is the figure itself.
pub enum Content {
    /// Charts side by side.
    ChartRow(Vec<Chart>),
    /// Charts one above another.
    ChartColumn(Vec<Chart>),
    Zone(Zone),
    Surface {
        model: Arc<Model>,
        inputs: Vec<f64>,
        output: usize,
        /// The indices of the inputs that run along x and y.
        axes: [usize; 2],
    },
}

impl Illustration {
    /// Illustrates a case, or returns `None` if its values give no figure.
    pub fn of(case: Case, lang: Lang, palette: &Palette) -> Option<Self> {
        match case {
            Case::Operation(operation, view) => of_operation(&operation, view, lang, palette),
            Case::Model(exhibit, model, inputs) => of_model(exhibit, model, inputs, lang, palette),
            Case::Calibration(run, degree) => of_calibration(&run, degree, lang, palette),
        }
    }
}

/// Illustrates the last pass of an operation.
fn of_operation(
    operation: &Operation,
    view: OperationView,
    lang: Lang,
    palette: &Palette,
) -> Option<Illustration> {
    let pass = Sequence::solve(operation).passes.pop()?;
    let drawn = Drawn {
        operation: &pass.operation,
        plan: &pass.plan,
        lang,
        palette,
    };

    let speed_axis = if view == OperationView::BySpeed {
        SpeedAxis::CuttingSpeed
    } else {
        SpeedAxis::SpindleSpeed
    };
    let polygon = || {
        drawn.feasible_region(RegionOptions {
            speed_axis,
            ..RegionOptions::default()
        })
    };
    let charts = match view {
        OperationView::Polygon | OperationView::BySpeed => vec![polygon()],
        OperationView::Unlogged(max_rpm, max_feed) => {
            let logarithmic = polygon();
            vec![logarithmic.with_linear_axes(max_rpm, max_feed), logarithmic]
        }
        OperationView::Trade => return of_trade_off(&drawn),
        OperationView::Control => return of_control(&pass, lang, palette),
    };

    let verdict = lang.verdict(&pass.plan);
    let summary = match pass.plan.optimum {
        Some(optimum) => {
            let time = lang.amount(optimum.time, "min");
            format!("{}; {time}. {verdict}", lang.regime(optimum))
        }
        None => verdict,
    };
    Some(Illustration {
        content: Content::ChartRow(charts),
        summary,
    })
}

/// Charts cost against time, and gives the tool life at each end of the trade-off.
fn of_trade_off(drawn: &Drawn) -> Option<Illustration> {
    let Drawn {
        operation,
        plan,
        lang,
        ..
    } = *drawn;
    let regimes = plan.trade(operation);
    let fastest_life = plan.value(Quantity::ToolLife, *regimes.first()?)?;
    let cheapest_life = plan.value(Quantity::ToolLife, *regimes.last()?)?;
    let summary = tr!(
        lang,
        "lesson-lives",
        fastest = lang.amount(fastest_life, "min"),
        cheapest = lang.amount(cheapest_life, "min")
    );

    let (chart, _) = drawn.trade()?;
    Some(Illustration {
        content: Content::ChartRow(vec![chart]),
        summary,
    })
}

/// Charts the force and the feed along the part, with and without adaptive control.
fn of_control(pass: &Pass, lang: Lang, palette: &Palette) -> Option<Illustration> {
    let plant = Plant::new(pass, None).ok()?;
    let comparison = Comparison::new(&plant, &pass.operation);
    let target_force = plant.tuning(&pass.operation).target;

    let charts = Charts { lang, palette };
    let along = charts.along_the_part(&comparison, &plant, target_force, None);
    Some(Illustration {
        content: Content::ChartColumn(vec![along.force, along.feed]),
        summary: lang.control_verdict(&comparison),
    })
}

fn of_model(
    exhibit: &Exhibit,
    model: Arc<Model>,
    inputs: Vec<f64>,
    lang: Lang,
    palette: &Palette,
) -> Option<Illustration> {
    let output = model.output_named(&exhibit.output)?;
    let slots = model.evaluate(&inputs);
    let summary = model_summary(&model, output, &slots, lang);

    let study = Study {
        model: &model,
        inputs: &inputs,
        output,
        lang,
        palette,
    };
    let models = &builtin::catalog().models;
    let content = match &exhibit.view {
        ExhibitView::Compare(across, rivals) => {
            let across = model.input_named(across)?;
            let rivals = Rival::listed(rivals, models)?;
            Content::ChartRow(vec![study.comparison(across, &rivals)])
        }
        ExhibitView::AgainstMeasured(rivals) => {
            let rivals = Rival::listed(rivals, models)?;
            Content::ChartRow(vec![study.against_measured(&rivals)])
        }
        ExhibitView::Zone => Content::Zone(Zone::of(&model, &slots)?),
        ExhibitView::Surface(x, y) => {
            let axes = [model.input_named(x)?, model.input_named(y)?];
            Content::Surface {
                model,
                inputs,
                output,
                axes,
            }
        }
    };
    Some(Illustration { content, summary })
}

/// Names the model and gives one output's value, with a warning outside the tested range.
fn model_summary(model: &Model, output: usize, slots: &[f64], lang: Lang) -> String {
    let variable = &model.outputs[output].variable;
    let value = lang.amount(slots[model.output_slot(output)], &variable.unit);
    let summary = format!(
        "{}. {}: {value}",
        lang.model(model),
        lang.variable(variable)
    );
    if model.is_tested_at(slots) {
        summary
    } else {
        format!("{summary} ({})", lang.t("lesson-untested"))
    }
}

/// Fits a curve to a simulated run, and charts it beside its residuals.
fn of_calibration(run: &Run, degree: u8, lang: Lang, palette: &Palette) -> Option<Illustration> {
    let Fitting {
        curve,
        cross_validation,
        ..
    } = Fitting::new(run, degree).ok()?;

    let celsius = |value: Option<f64>| lang.with_unit(lang.fixed(value, 1), "°C");
    let errors = format!(
        "{}: {}. {}: ±{}",
        lang.t("curve-cross-validation"),
        celsius(cross_validation),
        lang.t("thermo-uncertainty"),
        celsius(Some(curve.largest_uncertainty()))
    );

    let charts = Charts { lang, palette };
    let fit = charts.curve(&curve, &run.points, &[]);
    let residuals = charts.residuals(&curve, &run.points, &[]);
    Some(Illustration {
        content: Content::ChartRow(vec![fit, residuals]),
        summary: lang.marked(errors, run.setup.simulated),
    })
}
