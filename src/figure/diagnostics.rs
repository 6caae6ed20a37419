//! The plots by which a fit is judged.

use emath::{Align2, Rect, pos2};

use super::{Axis, Canvas, Chart, Curve, Font, Glyph, Key, Mark, Marker, Palette, Pen, Text};
use crate::fit::{self, Part};
use crate::project::experiment::{Fitted, Outcome};
use crate::text::{Lang, Naming, tr};
use crate::units::Span;

/// More points than this would only hide each other.
const MOST_POINTS: usize = 1500;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Diagnostic {
    Predicted,
    Residuals,
    Order,
    Normal,
}

impl Diagnostic {
    pub const ALL: [Self; 4] = [Self::Predicted, Self::Residuals, Self::Normal, Self::Order];

    pub fn id(self) -> &'static str {
        ["predicted", "residuals", "order", "normal"][self as usize]
    }

    /// The chart, and for each of its markers the row of the table.
    pub fn chart(
        self,
        outcome: &Outcome,
        fitted: &Fitted,
        lang: Lang,
        palette: &Palette,
    ) -> (Chart, Vec<usize>) {
        let (data, residuals, response) = (
            &outcome.data,
            &fitted.fit.residuals,
            &fitted.model.outputs[0].variable,
        );
        let mut ranked: Vec<usize> = (0..data.runs()).collect();
        ranked.sort_unstable_by(|one, other| {
            residuals[*one]
                .studentized
                .total_cmp(&residuals[*other].studentized)
        });
        // Thinning by rank keeps the shape of the cloud, and both tails are kept whole.
        let stride = data.runs().div_ceil(MOST_POINTS);
        let shown = ranked
            .iter()
            .copied()
            .enumerate()
            .filter(|(rank, _)| rank % stride == 0 || *rank < 20 || rank + 20 >= data.runs());

        let axis = |name: String, unit: &str| Axis::new(name, unit, Span::new(0.0, 1.0), false);
        let of_response = |key| {
            axis(
                tr!(lang, key, name = lang.variable(response)),
                &response.unit,
            )
        };
        let plain = |key| axis(lang.t(key).to_owned(), "");
        let mut chart = match self {
            Self::Predicted => Chart::new(
                of_response("figure-measured"),
                of_response("figure-calculated"),
            ),
            Self::Residuals => {
                Chart::new(of_response("figure-calculated"), plain("figure-residual"))
            }
            Self::Order => Chart::new(plain("figure-row"), plain("figure-residual")),
            Self::Normal => Chart::new(plain("figure-normal-score"), plain("figure-residual")),
        };
        let mut rows = Vec::new();
        for (rank, run) in shown {
            let (
                fit::Residual {
                    predicted,
                    studentized,
                },
                row,
            ) = (residuals[run], data.rows[run]);
            let at = match self {
                Self::Predicted => [data.response[run], predicted],
                Self::Residuals => [predicted, studentized],
                Self::Order => [(row + 1) as f64, studentized],
                Self::Normal => [fit::normal_score(rank, data.runs()), studentized],
            };
            let is_outlier = fitted.outliers.binary_search(&row).is_ok();
            let dot = Marker::dot(
                at,
                Glyph::Circle,
                if is_outlier {
                    palette.danger
                } else {
                    palette.series(0)
                },
            );
            let label = if is_outlier && fitted.outliers.len() <= 8 {
                (row + 1).to_string()
            } else {
                String::new()
            };
            chart.markers.push(Marker {
                label,
                radius: if data.runs() > 200 { 2.5 } else { 4.0 },
                ..dot
            });
            rows.push(row);
        }
        if self == Self::Predicted && !fitted.set_aside.is_empty() {
            chart
                .markers
                .extend(fitted.set_aside.iter().map(|(_, measured, predicted)| {
                    Marker::dot([*measured, *predicted], Glyph::Square, palette.weak)
                }));
            rows.extend(fitted.set_aside.iter().map(|(row, ..)| *row));
            chart.legend.push(Key {
                name: lang.t("figure-set-aside").to_owned(),
                colour: palette.weak,
                glyph: Some(Glyph::Square),
            });
        }
        self.frame(&mut chart, palette);
        (chart, rows)
    }

    /// Sets the axes, and draws the line that the points of a good fit would follow.
    fn frame(self, chart: &mut Chart, palette: &Palette) {
        (chart.x, chart.y) = match self {
            Self::Predicted => (
                chart.x.holding(chart.points().flatten()),
                chart.y.holding(chart.points().flatten()),
            ),
            _ => (
                chart.x.holding(chart.points().map(|[x, _]| x)),
                chart
                    .y
                    .holding(chart.points().map(|[_, y]| y).chain([-2.0, 2.0])),
            ),
        };
        let is_diagonal = matches!(self, Self::Predicted | Self::Normal);
        let points = [chart.x.span.low, chart.x.span.high]
            .map(|x| [x, if is_diagonal { x } else { 0.0 }])
            .to_vec();
        chart.curves.push(Curve {
            name: String::new(),
            points,
            pen: Pen::dashed(1.2, palette.weak),
        });
    }
}

/// A bar for each term's |t|, the largest first, against the t at which a term becomes significant.
pub fn effects(canvas: Canvas, frame: Rect, fitted: &Fitted, naming: Naming) -> Vec<Mark> {
    let (fit, palette) = (&fitted.fit, canvas.palette);
    let estimates = if fit.coded.is_empty() {
        &fit.natural
    } else {
        &fit.coded
    };
    let mut bars: Vec<_> = estimates
        .iter()
        .filter(|it| it.part != Part::Term(Default::default()) && !it.t.is_nan())
        .collect();
    bars.sort_by(|one, other| other.t.abs().total_cmp(&one.t.abs()));
    bars.truncate(((frame.height() - 26.0) / 16.0) as usize);
    let names: Vec<String> = bars
        .iter()
        .map(|bar| naming.part(&bar.part).chars().take(28).collect())
        .collect();
    let widest = names
        .iter()
        .map(|name| (canvas.measure)(name, Font::LABEL).x)
        .fold(0.0, f32::max);
    let plot = Rect::from_min_max(
        frame.min + emath::vec2(widest + 12.0, 4.0),
        frame.max - emath::vec2(62.0, 22.0),
    );
    let longest = bars
        .iter()
        .map(|bar| bar.t.abs().min(1e6))
        .fold(fit.band.t, f64::max);
    let (pitch, x_of) = ((plot.height() / bars.len() as f32).min(30.0), |t: f64| {
        plot.left() + plot.width() * (t.abs() / longest).min(1.0) as f32
    });

    let (line, bottom) = (x_of(fit.band.t), plot.top() + pitch * bars.len() as f32);
    let mut marks = vec![Mark::Line(
        vec![pos2(line, plot.top()), pos2(line, bottom + 4.0)],
        Pen::dashed(1.2, palette.weak),
    )];
    for (index, (bar, name)) in bars.iter().zip(&names).enumerate() {
        let (middle, end) = (plot.top() + pitch * (index as f32 + 0.5), x_of(bar.t));
        let colour = if bar.p >= fit::SIGNIFICANT {
            palette.border
        } else {
            palette.series(usize::from(bar.t < 0.0))
        };
        let corners = [
            (plot.left(), -0.32),
            (end, -0.32),
            (end, 0.32),
            (plot.left(), 0.32),
        ];
        marks.push(Mark::Fill(
            corners
                .map(|(x, share)| pos2(x, middle + share * pitch))
                .to_vec(),
            colour,
        ));
        marks.push(Mark::Text(
            canvas
                .text(
                    name,
                    Font::LABEL,
                    Align2::RIGHT_CENTER,
                    pos2(plot.left() - 6.0, middle),
                )
                .0,
        ));
        let (value, _) = canvas.text(
            &canvas.lang.fixed(bar.t, 1),
            Font::TICK,
            Align2::LEFT_CENTER,
            pos2(end.max(line) + 5.0, middle),
        );
        marks.push(Mark::Text(Text {
            colour: palette.weak,
            ..value
        }));
    }
    let caption = tr!(
        canvas.lang,
        "figure-significant",
        t = canvas.lang.fixed(fit.band.t, 2)
    );
    let (caption, _) = canvas.text(
        &caption,
        Font::TICK,
        Align2::LEFT_TOP,
        pos2(plot.left(), bottom + 5.0),
    );
    marks.push(Mark::Text(Text {
        colour: palette.weak,
        ..caption
    }));
    marks
}
