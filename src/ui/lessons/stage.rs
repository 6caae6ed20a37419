//! A lesson's figure, worked out again only when a slider moves.

use std::sync::Arc;

use egui::{Ui, vec2};

use crate::adaptive::{Comparison, Plant};
use crate::figure::Charts;
use crate::figure::plan::Drawn;
use crate::figure::study::{Rival, Study};
use crate::figure::zone::Zone;
use crate::figure::{Chart, Palette};
use crate::model::Model;
use crate::plan::{Operation, Pass, Sequence, Severity};
use crate::project::builtin;
use crate::project::gallery::{Exhibit, ExhibitView};
use crate::project::lessons::{Case, Lesson, OperationView};
use crate::text::{Lang, tr};
use crate::thermocouple::{Fitting, Run};
use crate::ui::Cx;
use crate::ui::widgets::{self, ChartView, ModelSurface};

enum Scene {
    /// With whether they stand side by side.
    Charts(Vec<Chart>, bool),
    Zone(Zone),
    Surface(Arc<Model>, Vec<f64>, usize),
}

/// A figure, and the line of results over it.
type Staged = Option<(Scene, String)>;

#[derive(Default)]
pub struct Stage {
    key: Option<(Vec<f64>, Lang, bool)>,
    staged: Staged,
    charts: [ChartView; 3],
    surface: ModelSurface,
}

impl Stage {
    pub fn show(&mut self, ui: &mut Ui, cx: &Cx, lesson: &'static Lesson, values: &[f64]) {
        let (lang, palette, key) = (
            cx.lang,
            cx.palette,
            Some((values.to_vec(), cx.lang, cx.palette.dark)),
        );
        if self.key != key {
            self.key = key;
            self.staged = lesson.case(values).and_then(|case| match case {
                Case::Operation(operation, view) => of_operation(&operation, view, lang, palette),
                Case::Model(exhibit, model, inputs) => self.of_model(exhibit, model, inputs, cx),
                Case::Calibration(run, degree) => {
                    of_calibration(&run, degree, Charts { lang, palette })
                }
            });
        }
        let Some((scene, result)) = &self.staged else {
            return widgets::notice(ui, cx, Severity::Caution, lang.t("lesson-no-figure"));
        };
        // A second line would move the figure under a dragged slider, so there is always room for one.
        widgets::sized(ui, vec2(ui.available_width(), 38.0), |ui| {
            _ = widgets::heading(ui, result)
        });
        match scene {
            Scene::Charts(charts, beside) => {
                let (room, count) = (
                    ui.available_size() - ui.spacing().item_spacing * 2.0,
                    charts.len() as f32,
                );
                let size = if *beside {
                    vec2(room.x / count, room.y)
                } else {
                    vec2(room.x, room.y / count)
                };
                let all = |ui: &mut Ui| {
                    for (place, (view, chart)) in self.charts.iter_mut().zip(charts).enumerate() {
                        ui.push_id(place, |ui| widgets::small_chart(ui, cx, view, chart, size));
                    }
                };
                if *beside {
                    ui.horizontal_top(all)
                } else {
                    ui.vertical(all)
                };
            }
            Scene::Zone(zone) => {
                widgets::drawing(ui, cx, lang.t("models-tab-zone"), |canvas, frame| {
                    zone.draw(canvas, frame)
                })
            }
            Scene::Surface(model, inputs, output) => self.surface.show(
                ui,
                cx,
                Study {
                    model,
                    inputs,
                    output: *output,
                    lang,
                    palette,
                },
            ),
        }
    }

    fn of_model(
        &mut self,
        exhibit: &Exhibit,
        model: Arc<Model>,
        inputs: Vec<f64>,
        cx: &Cx,
    ) -> Staged {
        let (lang, output, slots) = (
            cx.lang,
            model.output_named(&exhibit.output)?,
            model.evaluate(&inputs),
        );
        let study = Study {
            model: &model,
            inputs: &inputs,
            output,
            lang,
            palette: cx.palette,
        };
        let rivals = |listed| Rival::listed(listed, &builtin::catalog().models);
        let variable = &model.outputs[output].variable;
        let mut result = format!(
            "{}. {}: {}",
            lang.model(&model),
            lang.variable(variable),
            lang.amount(slots[model.output_slot(output)], &variable.unit)
        );
        result.extend(
            (!model.is_tested_at(&slots)).then(|| format!(" ({})", lang.t("lesson-untested"))),
        );
        let scene = match &exhibit.view {
            ExhibitView::Compare(across, listed) => Scene::Charts(
                vec![study.comparison(model.input_named(across)?, &rivals(listed)?)],
                true,
            ),
            ExhibitView::AgainstMeasured(listed) => {
                Scene::Charts(vec![study.against_measured(&rivals(listed)?)], true)
            }
            ExhibitView::Zone => Scene::Zone(Zone::of(&model, &slots)?),
            ExhibitView::Surface(x, y) => {
                self.surface.axes = [model.input_named(x)?, model.input_named(y)?];
                Scene::Surface(model.clone(), inputs.clone(), output)
            }
        };
        Some((scene, result))
    }
}

fn of_operation(
    operation: &Operation,
    view: OperationView,
    lang: Lang,
    palette: &Palette,
) -> Staged {
    let pass @ Pass { operation, plan } = &Sequence::solve(operation).passes.pop()?;
    let drawn = Drawn {
        operation,
        plan,
        lang,
        palette,
    };
    let polygon = |by_speed| drawn.polygon(by_speed, None, None, None);
    let mut result = plan.optimum.map_or(String::new(), |at| {
        format!("{}; {}. ", lang.regime(at), lang.amount(at.time, "min"))
    }) + &lang.verdict(plan);
    let charts = match view {
        OperationView::Polygon | OperationView::BySpeed => {
            vec![polygon(view == OperationView::BySpeed)]
        }
        OperationView::Unlogged(n, s) => vec![polygon(false).unlogged([n, s]), polygon(false)],
        OperationView::Trade => {
            let life = |regime: Option<&_>| {
                Some(lang.amount(
                    plan.value(crate::units::Quantity::ToolLife, *regime?)?,
                    "min",
                ))
            };
            result = tr!(
                lang,
                "lesson-lives",
                fastest = life(plan.trade(operation).first())?,
                cheapest = life(plan.trade(operation).last())?
            );
            vec![drawn.trade()?.0]
        }
        OperationView::Control => {
            let plant = Plant::new(pass, None).ok()?;
            let found = Comparison::new(&plant, operation);
            result = lang.control_verdict(&found);
            Charts { lang, palette }.along_the_part(
                &found,
                &plant,
                plant.tuning(operation).target,
                None,
            )[..2]
                .to_vec()
        }
    };
    Some((
        Scene::Charts(charts, view != OperationView::Control),
        result,
    ))
}

fn of_calibration(run: &Run, degree: u8, charts: Charts) -> Staged {
    let (
        lang,
        Fitting {
            curve,
            cross_validation,
            ..
        },
    ) = (charts.lang, Fitting::new(run, degree).ok()?);
    let degrees = |value: Option<f64>| lang.with_unit(lang.fixed(value, 1), "°C");
    let result = format!(
        "{}: {}. {}: ±{}",
        lang.t("curve-cross-validation"),
        degrees(cross_validation),
        lang.t("thermo-uncertainty"),
        degrees(Some(curve.largest_uncertainty()))
    );
    Some((
        Scene::Charts(
            vec![
                charts.curve(&curve, &run.points, &[]),
                charts.residuals(&curve, &run.points, &[]),
            ],
            true,
        ),
        lang.marked(result, true),
    ))
}
