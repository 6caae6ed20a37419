//! What the charts of measured and simulated traces share.

use super::{Axis, Chart, Curve, Palette, Pen};
use crate::text::Lang;
use crate::units::Span;

/// Makes the charts of calibrations and of adaptive control, in one language and palette.
#[derive(Clone, Copy)]
pub struct Charts<'a> {
    pub lang: Lang,
    pub palette: &'a Palette,
}

impl Charts<'_> {
    /// Starts an empty chart. Each axis is given as the message key of its name, and its unit.
    /// The ranges are placeholders until `with_fitted_axes` fits them to the data.
    pub(super) fn chart(self, [x, y]: [(&str, &str); 2]) -> Chart {
        let linear_axis =
            |(key, unit): (&str, &str)| Axis::linear(self.lang.t(key), unit, Span::new(0.0, 1.0));
        Chart::new(linear_axis(x), linear_axis(y))
    }
}

/// Makes a curve with no name. A NaN among its points leaves a gap in the line.
pub(super) fn line(points: impl IntoIterator<Item = [f64; 2]>, pen: Pen) -> Curve {
    Curve {
        name: String::new(),
        points: points.into_iter().collect(),
        pen,
    }
}

/// Fits both axes to what the chart holds.
pub(super) fn with_fitted_axes(mut chart: Chart) -> Chart {
    chart.x = fitted_axis(&chart.x, chart.points().map(|[x, _]| x));
    chart.y = fitted_axis(&chart.y, chart.points().map(|[_, y]| y));
    chart
}

fn fitted_axis(axis: &Axis, values: impl Iterator<Item = f64>) -> Axis {
    // An axis is never magnified so far that noise would fill it.
    let least_width = match axis.unit.as_str() {
        "°C" => 2.0,
        "mV" => 0.1,
        _ => 1.0,
    };

    let data = Span::enclosing(values).unwrap_or(Span::new(0.0, least_width));
    let middle = data.at(0.5);
    let mut fitted = axis.holding([
        data.low,
        data.high,
        middle - least_width / 2.0,
        middle + least_width / 2.0,
    ]);

    let is_time = matches!(axis.unit.as_str(), "s" | "min");
    if is_time {
        fitted.span.low = 0.0;
    }
    fitted
}
