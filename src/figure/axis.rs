//! Axes in real units with round ticks, on linear and logarithmic scales.

use crate::text::Lang;
use crate::units::{Span, number};

/// A relative difference this small is put down to rounding.
const TOLERANCE: f64 = 1e-9;

/// The span that an axis gets when it has no value to show.
pub const FALLBACK_SPAN: Span = Span::new(1.0, 10.0);

/// An axis of a chart or a surface.
///
/// A *value* is in the axis's unit. A *plot coordinate* is what runs evenly along the axis: the
/// value's natural logarithm on a logarithmic axis, and the value itself on a linear one.
#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub name: String,
    /// The unit as the core spells it. It is translated when the axis is drawn.
    pub unit: String,
    pub span: Span,
    pub log: bool,
}

impl Axis {
    pub fn linear(name: impl Into<String>, unit: &str, span: Span) -> Self {
        Self {
            name: name.into(),
            unit: unit.to_owned(),
            span,
            log: false,
        }
    }

    pub fn logarithmic(name: impl Into<String>, unit: &str, span: Span) -> Self {
        Self {
            log: true,
            ..Self::linear(name, unit, span)
        }
    }

    /// Converts a value to its plot coordinate.
    pub fn to_plot(&self, value: f64) -> f64 {
        if self.log { value.ln() } else { value }
    }

    /// Converts a plot coordinate to its value.
    pub fn to_value(&self, coordinate: f64) -> f64 {
        if self.log {
            coordinate.exp()
        } else {
            coordinate
        }
    }

    /// Returns the axis's span in plot coordinates.
    pub fn plot_span(&self) -> Span {
        Span::new(self.to_plot(self.span.low), self.to_plot(self.span.high))
    }

    /// Returns the same axis between other ends, which are given in plot coordinates.
    pub fn with_plot_span(&self, span: Span) -> Self {
        Self {
            span: Span::new(self.to_value(span.low), self.to_value(span.high)),
            ..self.clone()
        }
    }

    /// Returns how far along the axis a value lies: 0 at the low end and 1 at the high end.
    pub fn fraction_of(&self, value: f64) -> f64 {
        let span = self.plot_span();
        (self.to_plot(value) - span.low) / span.width()
    }

    /// Returns the value that lies a fraction of the way along the axis.
    pub fn value_at(&self, fraction: f64) -> f64 {
        self.to_value(self.plot_span().at(fraction))
    }

    /// Says whether a value suits the scale: a logarithmic axis shows only positive values.
    pub fn can_show(&self, value: f64) -> bool {
        !self.log || value > 0.0
    }

    /// Returns the axis resized to hold those of the values that it can show, between round ends.
    pub fn holding(&self, values: impl IntoIterator<Item = f64>) -> Self {
        /// The room left at each end of a linear axis, as a fraction of the values' range.
        const MARGIN: f64 = 0.03;

        let shown = values.into_iter().filter(|value| self.can_show(*value));
        let mut span = Span::enclosing(shown).unwrap_or(FALLBACK_SPAN);
        if !self.log {
            span = Span::new(span.at(-MARGIN), span.at(1.0 + MARGIN));
        }
        Self {
            span,
            ..self.clone()
        }
        .rounded()
    }

    /// Widens the axis to round ends. A span of one value gets some width.
    pub fn rounded(mut self) -> Self {
        self.span = if self.log {
            widen_to_decades(self.span)
        } else {
            widen_to_round_ends(self.span)
        };
        self
    }

    /// Writes a tick's value. On a logarithmic axis, a million is written 10⁶.
    pub fn tick_text(&self, tick: f64, lang: Lang) -> String {
        if self.log && tick > 99_999.0 {
            lang.decimal(number::scientific(tick, 4))
        } else {
            lang.given(tick)
        }
    }

    /// Returns round values that are no closer together than 1/`max_count` of the axis.
    pub fn ticks(&self, max_count: f32) -> Vec<f64> {
        /// A logarithmic axis needs more decades than this for ticks that repeat in each decade.
        const MIN_DECADES: f64 = 0.7;

        let span = self.span;
        let max_count = f64::from(max_count).clamp(1.0, 200.0);
        let is_drawable = span.width() > 0.0 && self.plot_span().width().is_finite();
        if !is_drawable {
            return Vec::new();
        }

        let decades = (span.high / span.low).log10();
        let candidates = if !self.log {
            even_ticks(span.low, span.width(), max_count)
        } else if decades > MIN_DECADES {
            decade_ticks(span, decades / max_count)
        } else {
            // Even steps crowd together at the high end, so the scale there sets the step.
            even_ticks(span.low, span.high * self.plot_span().width(), max_count)
        };

        // Rounding turns 0.6000000000000001 into 0.6.
        candidates
            .into_iter()
            .map(|tick| number::round(tick, 12))
            .filter(|tick| self.reaches(*tick))
            .collect()
    }

    /// Says whether a tick is on the axis, counting one that misses an end only by rounding.
    fn reaches(&self, tick: f64) -> bool {
        let span = self.span;
        let max_scale = if self.log { span.low } else { f64::MAX };
        let slack = TOLERANCE * span.width().min(max_scale);
        let high = span.high * (1.0 + 1e-12f64.copysign(span.high));
        (span.low - slack..=high + slack).contains(&tick)
    }
}

/// Returns the first of 1, 2 and 5 times a power of ten that is at least `min_step`.
pub fn round_step(min_step: f64) -> f64 {
    let power = 10f64.powf(min_step.log10().floor());
    for digit in [1.0, 2.0, 5.0] {
        let step = digit * power;
        if step >= min_step * (1.0 - TOLERANCE) {
            return step;
        }
    }
    10.0 * power
}

/// Widens a span to whole decades, and to at least one.
fn widen_to_decades(span: Span) -> Span {
    let low_power = span.low.log10().floor();
    let high_power = span.high.log10().ceil().max(low_power + 1.0);
    Span::new(10f64.powf(low_power), 10f64.powf(high_power))
}

/// Widens a span to multiples of a round step.
fn widen_to_round_ends(Span { low, high }: Span) -> Span {
    const MAX_STEPS: f64 = 12.0;

    let is_one_value = high - low <= TOLERANCE * high.abs();
    let padding = if !is_one_value {
        0.0
    } else if high == 0.0 {
        1.0
    } else {
        high.abs() / 10.0
    };

    let step = round_step((high - low + 2.0 * padding) / MAX_STEPS);
    Span::new(
        ((low - padding) / step + TOLERANCE).floor() * step,
        ((high + padding) / step - TOLERANCE).ceil() * step,
    )
}

/// Returns multiples of a round step from `low` up, with at most `max_count` steps to `length`.
fn even_ticks(low: f64, length: f64, max_count: f64) -> Vec<f64> {
    let step = round_step(length / max_count);
    let first = (low / step - TOLERANCE).ceil();
    (0..=max_count as usize)
        .map(|index| (first + index as f64) * step)
        .collect()
}

/// Returns ticks that repeat in each decade of a span, at least `min_gap` decades apart.
fn decade_ticks(span: Span, min_gap: f64) -> Vec<f64> {
    // Each bound is the narrowest gap of its digits: lg(10/9), lg(7/5), lg 2 and lg 3.
    let digits: &[f64] = match min_gap {
        ..0.046 => &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0],
        ..0.146 => &[1.0, 2.0, 3.0, 5.0, 7.0],
        ..0.301 => &[1.0, 2.0, 5.0],
        ..0.477 => &[1.0, 3.0],
        _ => &[1.0],
    };
    let decades_per_tick = min_gap.ceil() as i32;
    let low_power = span.low.log10().floor() as i32;
    let high_power = span.high.log10().ceil() as i32;

    let mut ticks = Vec::new();
    for power in low_power..=high_power {
        if power % decades_per_tick == 0 {
            ticks.extend(digits.iter().map(|digit| digit * 10f64.powi(power)));
        }
    }
    ticks
}

#[cfg(test)]
mod tests {
    use super::*;

    fn linear(low: f64, high: f64) -> Axis {
        Axis::linear("", "", Span::new(low, high))
    }

    fn logarithmic(low: f64, high: f64) -> Axis {
        Axis::logarithmic("", "", Span::new(low, high))
    }

    #[test]
    fn ticks_are_round_on_both_scales() {
        assert_eq!(linear(0.0, 0.6).ticks(4.0), [0.0, 0.2, 0.4, 0.6]);
        assert_eq!(
            logarithmic(12.5, 2000.0).ticks(8.0),
            [20.0, 50.0, 100.0, 200.0, 500.0, 1000.0, 2000.0]
        );
        assert_eq!(logarithmic(1.0, 1e8).ticks(4.0), [1.0, 1e2, 1e4, 1e6, 1e8]);
        assert_eq!(logarithmic(150.0, 210.0).ticks(4.0), [160.0, 180.0, 200.0]);
    }

    #[test]
    fn a_broken_span_has_no_ticks() {
        assert!(linear(1.0, 1.0).ticks(5.0).is_empty());
        assert!(logarithmic(0.0, 1.0).ticks(5.0).is_empty());
        assert!(linear(0.0, f64::INFINITY).ticks(5.0).is_empty());
    }

    #[test]
    fn a_span_of_one_value_is_widened() {
        let widened = linear(5.0, 5.0).rounded().span;
        assert!(widened.low < 5.0);
        assert!(widened.high > 5.0);
    }
}
