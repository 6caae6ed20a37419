//! What the charts of measured and simulated traces share.

use super::{Axis, Chart, Curve, Palette, Pen};
use crate::text::Lang;
use crate::units::Span;

#[derive(Clone, Copy)]
pub struct Charts<'a> {
    pub lang: Lang,
    pub palette: &'a Palette,
}

impl Charts<'_> {
    pub(super) fn chart(self, [x, y]: [(&str, &str); 2]) -> Chart {
        let axis = |(key, unit): (&str, &str)| {
            Axis::new(self.lang.t(key), unit, Span::new(0.0, 1.0), false)
        };
        Chart::new(axis(x), axis(y))
    }
}

pub(super) fn line(points: impl IntoIterator<Item = [f64; 2]>, pen: Pen) -> Curve {
    Curve {
        name: String::new(),
        points: points.into_iter().collect(),
        pen,
    }
}

/// No axis is drawn so large that noise would fill it.
pub(super) fn framed(mut chart: Chart) -> Chart {
    let fitted = |axis: &Axis, place: usize| {
        let least = match axis.unit.as_str() {
            "°C" => 2.0,
            "mV" => 0.1,
            _ => 1.0,
        };
        let span =
            Span::around(chart.points().map(|point| point[place])).unwrap_or(Span::new(0.0, least));
        let mut axis = axis.holding([
            span.low,
            span.high,
            span.at(0.5) - least / 2.0,
            span.at(0.5) + least / 2.0,
        ]);
        if matches!(axis.unit.as_str(), "s" | "min") {
            axis.span.low = 0.0;
        }
        axis
    };
    (chart.x, chart.y) = (fitted(&chart.x, 0), fitted(&chart.y, 1));
    chart
}
