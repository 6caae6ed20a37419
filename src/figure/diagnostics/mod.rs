//! The scatter plots by which a fit is judged.

mod effects;

pub use effects::effects;

use strum::{IntoStaticStr, VariantArray};

use super::{Axis, Chart, Curve, Glyph, LegendEntry, Marker, Palette, Pen};
use crate::fit::{self, Data, Residual};
use crate::project::experiment::{Fitted, Outcome};
use crate::text::{Lang, tr};
use crate::units::Span;

/// More points than this would only hide each other.
const MOST_POINTS: usize = 1500;

/// This many of the lowest residuals, and as many of the highest, are never thinned out.
const TAIL_RUNS: usize = 20;

/// Outliers are labelled with their rows only if there are no more than this many.
const MOST_LABELS: usize = 8;

/// With more runs than this, the markers are small.
const MOST_LARGE_MARKERS: usize = 200;
const LARGE_RADIUS: f32 = 4.0;
const SMALL_RADIUS: f32 = 2.5;

/// An axis of residuals shows at least this many standard errors either side of zero.
const LEAST_RESIDUAL_SHOWN: f64 = 2.0;

/// The width of the dashed line that points or bars are compared with.
const GUIDE_WIDTH: f32 = 1.2;

/// A scatter plot of a fit's runs. Its residuals are studentized.
#[derive(Clone, Copy, Debug, PartialEq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Diagnostic {
    /// The predicted response against the measured one.
    Predicted,
    /// The residuals against the predicted response.
    Residuals,
    /// The residuals against what a normal distribution would give.
    Normal,
    /// The residuals in the order of the table's rows.
    Order,
}

/// A run, with its rank among all runs from the lowest residual to the highest.
#[derive(Clone, Copy)]
struct RankedRun {
    run: usize,
    rank: usize,
}

impl Diagnostic {
    /// Returns the plot's name in the keys of messages.
    pub fn id(self) -> &'static str {
        self.into()
    }

    /// Returns the chart, and the row of the table that each of its markers stands for.
    pub fn chart(
        self,
        outcome: &Outcome,
        fitted: &Fitted,
        lang: Lang,
        palette: &Palette,
    ) -> (Chart, Vec<usize>) {
        let data = &outcome.data;
        let residuals = &fitted.fit.residuals;
        let mut chart = self.empty_chart(fitted, lang);
        let mut rows = Vec::new();

        for ranked in runs_to_show(residuals) {
            let row = data.rows[ranked.run];
            let at = self.position(ranked, data, residuals);
            chart.markers.push(run_marker(at, row, fitted, palette));
            rows.push(row);
        }

        if self == Self::Predicted && !fitted.excluded_runs.is_empty() {
            for run in &fitted.excluded_runs {
                let at = [run.measured, run.predicted];
                chart
                    .markers
                    .push(Marker::dot(at, Glyph::Square, palette.weak));
                rows.push(run.row);
            }
            chart.legend.push(LegendEntry {
                name: lang.t("figure-set-aside").to_owned(),
                colour: palette.weak,
                glyph: Some(Glyph::Square),
            });
        }

        self.set_axis_ranges(&mut chart);
        chart.curves.push(self.guide_line(chart.x.span, palette));
        (chart, rows)
    }

    /// Returns a chart whose axes have their names, but not yet their ranges.
    fn empty_chart(self, fitted: &Fitted, lang: Lang) -> Chart {
        let response = &fitted.model.outputs[0].variable;
        let linear_axis = |name: String, unit: &str| Axis::linear(name, unit, Span::new(0.0, 1.0));
        let plain_axis = |key: &str| linear_axis(lang.t(key).to_owned(), "");
        let response_axis = |key: &str| {
            let name = tr!(lang, key, name = lang.variable(response));
            linear_axis(name, &response.unit)
        };

        let x = match self {
            Self::Predicted => response_axis("figure-measured"),
            Self::Residuals => response_axis("figure-calculated"),
            Self::Normal => plain_axis("figure-normal-score"),
            Self::Order => plain_axis("figure-row"),
        };
        let y = match self {
            Self::Predicted => response_axis("figure-calculated"),
            Self::Residuals | Self::Normal | Self::Order => plain_axis("figure-residual"),
        };
        Chart::new(x, y)
    }

    fn position(self, ranked: RankedRun, data: &Data, residuals: &[Residual]) -> [f64; 2] {
        let RankedRun { run, rank } = ranked;
        let residual = residuals[run];
        match self {
            Self::Predicted => [data.response[run], residual.predicted],
            Self::Residuals => [residual.predicted, residual.studentized],
            Self::Normal => [fit::normal_score(rank, data.runs()), residual.studentized],
            Self::Order => [(data.rows[run] + 1) as f64, residual.studentized],
        }
    }

    fn set_axis_ranges(self, chart: &mut Chart) {
        match self {
            // Both axes hold both coordinates, so that the guide line is the chart's diagonal.
            Self::Predicted => {
                chart.x = chart.x.holding(chart.points().flatten());
                chart.y = chart.y.holding(chart.points().flatten());
            }
            Self::Residuals | Self::Normal | Self::Order => {
                let always_shown = [-LEAST_RESIDUAL_SHOWN, LEAST_RESIDUAL_SHOWN];
                chart.x = chart.x.holding(chart.points().map(|[x, _]| x));
                chart.y = chart
                    .y
                    .holding(chart.points().map(|[_, y]| y).chain(always_shown));
            }
        }
    }

    /// Returns the line that the points of a good fit would follow.
    fn guide_line(self, x_range: Span, palette: &Palette) -> Curve {
        let Span { low, high } = x_range;
        let points = match self {
            Self::Predicted | Self::Normal => vec![[low, low], [high, high]],
            Self::Residuals | Self::Order => vec![[low, 0.0], [high, 0.0]],
        };

        Curve {
            name: String::new(),
            points,
            pen: Pen::dashed(GUIDE_WIDTH, palette.weak),
        }
    }
}

/// Thins the runs out by rank, which keeps the shape of the cloud. Both tails are kept whole.
fn runs_to_show(residuals: &[Residual]) -> Vec<RankedRun> {
    let run_count = residuals.len();
    let mut by_residual: Vec<usize> = (0..run_count).collect();
    by_residual.sort_unstable_by(|one, other| {
        residuals[*one]
            .studentized
            .total_cmp(&residuals[*other].studentized)
    });

    let stride = run_count.div_ceil(MOST_POINTS);
    let mut shown = Vec::new();
    for (rank, run) in by_residual.into_iter().enumerate() {
        let is_in_tail = rank < TAIL_RUNS || rank + TAIL_RUNS >= run_count;
        if is_in_tail || rank % stride == 0 {
            shown.push(RankedRun { run, rank });
        }
    }
    shown
}

fn run_marker(at: [f64; 2], row: usize, fitted: &Fitted, palette: &Palette) -> Marker {
    let mut marker = Marker::dot(at, Glyph::Circle, palette.series(0));
    marker.radius = if fitted.fit.residuals.len() > MOST_LARGE_MARKERS {
        SMALL_RADIUS
    } else {
        LARGE_RADIUS
    };

    let is_outlier = fitted.outliers.binary_search(&row).is_ok();
    if is_outlier {
        marker.colour = palette.danger;
        if fitted.outliers.len() <= MOST_LABELS {
            marker.label = (row + 1).to_string();
        }
    }
    marker
}
