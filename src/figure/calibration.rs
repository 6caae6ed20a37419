//! The charts of a calibration, and of a measured cut.

use ecolor::Color32;

use super::traces::{Charts, line, with_fitted_axes};
use super::{Chart, Glyph, LegendEntry, Marker, Palette, Pen, Region};
use crate::text::Lang;
use crate::thermocouple::{Curve, History, Point};
use crate::units::Span;

// Each axis is the message key of its name, and its unit.
const SECONDS_AXIS: (&str, &str) = ("daq-time", "s");
const MINUTES_AXIS: (&str, &str) = ("daq-time", "min");
const EMF_AXIS: (&str, &str) = ("thermo-emf", "mV");
const REFERENCE_AXIS: (&str, &str) = ("thermo-reference", "°C");
const TEMPERATURE_AXIS: (&str, &str) = ("thermo-temperature", "°C");
const RESIDUAL_AXIS: (&str, &str) = ("thermo-residual", "°C");

/// A history longer than this many seconds is plotted in minutes.
const LONGEST_IN_SECONDS: f64 = 240.0;

/// The fitted curve is drawn as this many straight segments.
const CURVE_SEGMENTS: u32 = 80;

impl Palette {
    /// Gives the colour of the reference thermocouple, in charts and in wiring diagrams.
    pub(super) fn reference_thermocouple(&self) -> Color32 {
        self.series(0)
    }

    /// Gives the colour of the tool-work pair, in charts and in wiring diagrams.
    pub(super) fn tool_work_pair(&self) -> Color32 {
        self.series(1)
    }

    /// Gives the colour of a calibration point that was taken on heating.
    pub fn heating_point(&self) -> Color32 {
        self.series(1)
    }

    /// Gives the colour of a calibration point that was taken on cooling.
    pub fn cooling_point(&self) -> Color32 {
        self.series(0)
    }
}

impl Charts<'_> {
    /// Plots the reference thermocouple's temperature against time.
    pub fn reference_against_time(self, history: &History) -> Chart {
        let colour = self.palette.reference_thermocouple();
        self.against_time(history, REFERENCE_AXIS, colour, |[_, celsius, _]| celsius)
    }

    /// Plots the pair's EMF against time.
    pub fn emf_against_time(self, history: &History) -> Chart {
        let colour = self.palette.tool_work_pair();
        self.against_time(history, EMF_AXIS, colour, |[_, _, emf]| emf)
    }

    /// Plots the `channel` of each row against the time since the first.
    fn against_time(
        self,
        history: &History,
        y_axis: (&str, &str),
        colour: Color32,
        channel: impl Fn([f64; 3]) -> f64,
    ) -> Chart {
        let rows = history.rows();
        let start = rows.first().map_or(0.0, |[time, ..]| *time);
        let elapsed = |[time, ..]: &[f64; 3]| time - start;

        let is_long = rows.last().map_or(0.0, elapsed) > LONGEST_IN_SECONDS;
        let time_axis = if is_long { MINUTES_AXIS } else { SECONDS_AXIS };
        let seconds_per_unit = if is_long { 60.0 } else { 1.0 };

        let mut chart = self.chart([time_axis, y_axis]);
        let points = rows
            .iter()
            .map(|row| [elapsed(row) / seconds_per_unit, channel(*row)]);
        chart.curves.push(line(points, Pen::solid(1.5, colour)));
        with_fitted_axes(chart)
    }

    /// Plots the reference's temperature against the pair's EMF, with the points taken so far.
    pub fn reference_against_emf(self, history: &History, points: &[Point]) -> Chart {
        let mut chart = self.chart([EMF_AXIS, REFERENCE_AXIS]);
        let path = history
            .rows()
            .iter()
            .map(|&[_, celsius, emf]| [emf, celsius]);
        let pen = Pen::solid(1.0, self.palette.weak);
        chart.curves.push(line(path, pen));

        self.add_points(&mut chart, points, &[], |point| point.celsius);
        with_fitted_axes(chart)
    }

    /// Plots the fitted curve with its points. `outliers` are indices into `points`.
    pub fn curve(self, curve: &Curve, points: &[Point], outliers: &[usize]) -> Chart {
        let mut chart = self.chart([EMF_AXIS, TEMPERATURE_AXIS]);
        let path = (0..=CURVE_SEGMENTS).map(|step| {
            let emf = curve.range.at(f64::from(step) / f64::from(CURVE_SEGMENTS));
            [emf, curve.celsius(emf)]
        });
        let pen = Pen::solid(1.5, self.palette.text);
        chart.curves.push(line(path, pen));

        self.add_points(&mut chart, points, outliers, |point| point.celsius);
        with_fitted_axes(chart)
    }

    /// Plots how far each point lies from the curve. It has no legend, since it stands beside the curve's chart.
    pub fn residuals(self, curve: &Curve, points: &[Point], outliers: &[usize]) -> Chart {
        let mut chart = self.chart([EMF_AXIS, RESIDUAL_AXIS]);
        let zero_line = [[curve.range.low, 0.0], [curve.range.high, 0.0]];
        let pen = Pen::dashed(1.0, self.palette.weak);
        chart.curves.push(line(zero_line, pen));

        let residual = |point: &Point| point.celsius - curve.celsius(point.emf);
        self.add_points(&mut chart, points, outliers, residual);
        chart.legend.clear();
        with_fitted_axes(chart)
    }

    /// Plots the EMF of a cut against time, and shades its `steady` part.
    pub fn cut_emf(self, trace: &History, steady: Option<Span>) -> Chart {
        self.cut(trace, steady, EMF_AXIS, |emf| emf)
    }

    /// Plots the temperature of a cut against time, and shades its `steady` part.
    /// `cold` is the temperature of the cold end during the cut, in °C.
    pub fn cut_temperature(
        self,
        trace: &History,
        steady: Option<Span>,
        curve: &Curve,
        cold: f64,
    ) -> Chart {
        let celsius = |emf| curve.celsius(curve.corrected(emf, cold));
        self.cut(trace, steady, TEMPERATURE_AXIS, celsius)
    }

    fn cut(
        self,
        trace: &History,
        steady: Option<Span>,
        y_axis: (&str, &str),
        y_of_emf: impl Fn(f64) -> f64,
    ) -> Chart {
        let mut chart = self.chart([SECONDS_AXIS, y_axis]);
        let path = trace
            .rows()
            .iter()
            .map(|&[time, _, emf]| [time, y_of_emf(emf)]);
        let pen = Pen::solid(1.5, self.palette.tool_work_pair());
        chart.curves.push(line(path, pen));

        // The shading spans the whole y axis, so it is added once that is fitted.
        let mut chart = with_fitted_axes(chart);
        if let Some(times) = steady {
            let heights = chart.y.span;
            chart.regions.push(Region {
                corners: vec![
                    [times.low, heights.low],
                    [times.high, heights.low],
                    [times.high, heights.high],
                    [times.low, heights.high],
                ],
                colour: self.palette.wash(self.palette.good),
            });
        }
        chart
    }

    /// Marks each point at its EMF and `y_of_point`, numbers the outliers, and lists each style in the legend.
    fn add_points(
        self,
        chart: &mut Chart,
        points: &[Point],
        outliers: &[usize],
        y_of_point: impl Fn(&Point) -> f64,
    ) {
        for (index, point) in points.iter().enumerate() {
            let is_outlier = outliers.contains(&index);
            let style = if !point.used {
                PointStyle::Unused
            } else if is_outlier {
                PointStyle::Outlier
            } else if point.cooling {
                PointStyle::Cooling
            } else {
                PointStyle::Heating
            };
            let colour = style.colour(self.palette);

            let mut marker = Marker::dot([point.emf, y_of_point(point)], style.glyph(), colour);
            if is_outlier {
                marker.label = (index + 1).to_string();
            }
            chart.markers.push(marker);

            let name = style.name(self.lang);
            if !chart.legend.iter().any(|key| key.name == name) {
                chart.legend.push(LegendEntry {
                    name: name.to_owned(),
                    colour,
                    glyph: Some(style.glyph()),
                });
            }
        }
    }
}

/// How a calibration point is drawn.
#[derive(Clone, Copy)]
enum PointStyle {
    Heating,
    Cooling,
    Outlier,
    Unused,
}

impl PointStyle {
    fn name(self, lang: Lang) -> &'static str {
        match self {
            Self::Heating => lang.t("point-heating"),
            Self::Cooling => lang.t("point-cooling"),
            Self::Outlier => lang.t("point-outlier"),
            Self::Unused => lang.t("point-unused"),
        }
    }

    fn glyph(self) -> Glyph {
        match self {
            Self::Heating | Self::Unused => Glyph::Circle,
            Self::Cooling => Glyph::Square,
            Self::Outlier => Glyph::Diamond,
        }
    }

    fn colour(self, palette: &Palette) -> Color32 {
        match self {
            Self::Heating => palette.heating_point(),
            Self::Cooling => palette.cooling_point(),
            Self::Outlier => palette.danger,
            Self::Unused => palette.border,
        }
    }
}
