//! Shows a lesson's figure, and works it out again only when a slider moves.

use egui::{Ui, Vec2, vec2};

use super::illustration::{Content, Illustration};
use crate::figure::Chart;
use crate::figure::study::Study;
use crate::plan::Severity;
use crate::project::lessons::Lesson;
use crate::text::Lang;
use crate::ui::Cx;
use crate::ui::widgets::{self, ChartView, ModelSurface};

/// The summary always gets the height of two lines, in points. Otherwise a second line would move
/// the figure under a dragged slider.
const SUMMARY_HEIGHT: f32 = 38.0;

/// Everything that an illustration depends on.
#[derive(PartialEq)]
struct CacheKey {
    values: Vec<f64>,
    lang: Lang,
    dark: bool,
}

/// The stage is the part of the workspace that holds the figure.
#[derive(Default)]
pub struct Stage {
    /// What the illustration was made from.
    key: Option<CacheKey>,
    /// This is `None` if the values give no figure.
    illustration: Option<Illustration>,
    chart_views: [ChartView; 3],
    surface: ModelSurface,
}

impl Stage {
    /// Shows the lesson's figure at the values of its sliders, in the space that is left.
    pub fn show(&mut self, ui: &mut Ui, cx: &Cx, lesson: &'static Lesson, values: &[f64]) {
        self.update(cx, lesson, values);
        let Some(illustration) = &self.illustration else {
            widgets::notice(ui, cx, Severity::Caution, cx.lang.t("lesson-no-figure"));
            return;
        };

        widgets::sized(ui, vec2(ui.available_width(), SUMMARY_HEIGHT), |ui| {
            widgets::heading(ui, &illustration.summary);
        });

        let room = ui.available_size() - ui.spacing().item_spacing * 2.0;
        match &illustration.content {
            Content::ChartRow(charts) => {
                let size = vec2(room.x / charts.len() as f32, room.y);
                ui.horizontal_top(|ui| show_charts(ui, cx, &mut self.chart_views, charts, size));
            }
            Content::ChartColumn(charts) => {
                let size = vec2(room.x, room.y / charts.len() as f32);
                ui.vertical(|ui| show_charts(ui, cx, &mut self.chart_views, charts, size));
            }
            Content::Zone(zone) => {
                let name = cx.lang.t("models-tab-zone");
                widgets::drawing(ui, cx, name, |canvas, frame| zone.draw(canvas, frame));
            }
            Content::Surface {
                model,
                inputs,
                output,
                ..
            } => {
                let study = Study {
                    model,
                    inputs,
                    output: *output,
                    lang: cx.lang,
                    palette: cx.palette,
                };
                self.surface.show(ui, cx, study);
            }
        }
    }

    /// Makes the illustration anew if the values, the language or the theme have changed.
    fn update(&mut self, cx: &Cx, lesson: &'static Lesson, values: &[f64]) {
        let key = CacheKey {
            values: values.to_vec(),
            lang: cx.lang,
            dark: cx.palette.dark,
        };
        if self.key.as_ref() == Some(&key) {
            return;
        }
        self.key = Some(key);

        self.illustration = lesson
            .case(values)
            .and_then(|case| Illustration::of(case, cx.lang, cx.palette));
        if let Some(illustration) = &self.illustration
            && let Content::Surface { axes, .. } = illustration.content
        {
            self.surface.axes = axes;
        }
    }
}

fn show_charts(ui: &mut Ui, cx: &Cx, views: &mut [ChartView], charts: &[Chart], size: Vec2) {
    for (index, (view, chart)) in views.iter_mut().zip(charts).enumerate() {
        ui.push_id(index, |ui| widgets::small_chart(ui, cx, view, chart, size));
    }
}
