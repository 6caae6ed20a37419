//! Axes in real units with round ticks, on linear and logarithmic scales.

use crate::text::Lang;
use crate::units::{Span, number};

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub name: String,
    /// As the core spells it; a face translates it.
    pub unit: String,
    pub span: Span,
    pub log: bool,
}

impl Axis {
    pub fn new(name: impl Into<String>, unit: &str, span: Span, log: bool) -> Self {
        Self {
            name: name.into(),
            unit: unit.to_owned(),
            span,
            log,
        }
    }

    /// The coordinate in which the axis is straight.
    pub fn straighten(&self, value: f64) -> f64 {
        if self.log { value.ln() } else { value }
    }

    pub fn restore(&self, coordinate: f64) -> f64 {
        if self.log {
            coordinate.exp()
        } else {
            coordinate
        }
    }

    pub fn straight_span(&self) -> Span {
        Span::new(
            self.straighten(self.span.low),
            self.straighten(self.span.high),
        )
    }

    pub fn fraction_of(&self, value: f64) -> f64 {
        let straight = self.straight_span();
        (self.straighten(value) - straight.low) / straight.width()
    }

    pub fn value_at(&self, fraction: f64) -> f64 {
        self.restore(self.straight_span().at(fraction))
    }

    /// Set to hold the values that it can show, with a margin, between round ends.
    pub fn holding(&self, values: impl IntoIterator<Item = f64>) -> Self {
        let span = Span::around(values.into_iter().filter(|value| !self.log || *value > 0.0))
            .unwrap_or(Span::new(1.0, 10.0));
        let span = if self.log {
            span
        } else {
            Span::new(span.at(-0.03), span.at(1.03))
        };
        Self {
            span,
            ..self.clone()
        }
        .rounded()
    }

    /// Widened to round ends. A span of one value gets some width.
    pub fn rounded(mut self) -> Self {
        let Span { low, high } = self.span;
        if self.log {
            let (low, high) = (low.log10().floor(), high.log10().ceil());
            self.span = Span::new(10f64.powf(low), 10f64.powf(high.max(low + 1.0)));
        } else {
            let flat = high - low <= 1e-9 * high.abs();
            let pad = if !flat {
                0.0
            } else if high == 0.0 {
                1.0
            } else {
                high.abs() / 10.0
            };
            let step = round_step((high - low + 2.0 * pad) / 12.0);
            self.span = Span::new(
                ((low - pad) / step + 1e-9).floor() * step,
                ((high + pad) / step - 1e-9).ceil() * step,
            );
        }
        self
    }

    /// On a log axis, a million is written 10⁶.
    pub fn tick_text(&self, tick: f64, lang: Lang) -> String {
        if self.log && tick > 99_999.0 {
            lang.decimal(number::scientific(tick, 4))
        } else {
            lang.given(tick)
        }
    }

    /// Round values, no closer together than 1/`most` of the axis.
    pub fn ticks(&self, most: f32) -> Vec<f64> {
        let (span, most) = (self.span, f64::from(most).clamp(1.0, 200.0));
        if !(span.width() > 0.0 && self.straight_span().width().is_finite()) {
            return Vec::new();
        }
        let decades = (span.high / span.low).log10();
        let ticks: Vec<f64> = if self.log && decades > 0.7 {
            let gap = decades / most;
            let (digits, stride): (&[f64], i32) = match gap {
                ..0.046 => (&[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0], 1),
                ..0.146 => (&[1.0, 2.0, 3.0, 5.0, 7.0], 1),
                ..0.301 => (&[1.0, 2.0, 5.0], 1),
                ..0.477 => (&[1.0, 3.0], 1),
                _ => (&[1.0], gap.ceil() as i32),
            };
            let powers = (span.low.log10().floor() as i32..=span.high.log10().ceil() as i32)
                .filter(|it| it % stride == 0);
            powers
                .flat_map(|power| digits.iter().map(move |digit| digit * 10f64.powi(power)))
                .collect()
        } else {
            // On a short log axis, even steps crowd together at the high end.
            let reach = if self.log {
                span.high * self.straight_span().width()
            } else {
                span.width()
            };
            let step = round_step(reach / most);
            let first = (span.low / step - 1e-9).ceil();
            (0..=most as usize)
                .map(|count| (first + count as f64) * step)
                .collect()
        };
        let slack = 1e-9 * span.width().min(if self.log { span.low } else { f64::MAX });
        let inside = |tick: &f64| {
            (span.low - slack..=span.high * (1.0 + 1e-12f64.copysign(span.high)) + slack)
                .contains(tick)
        };
        ticks
            .into_iter()
            .map(|tick| number::round(tick, 12))
            .filter(inside)
            .collect()
    }
}

/// The first of 1, 2 and 5 times a power of ten that is at least `least`.
pub fn round_step(least: f64) -> f64 {
    let power = 10f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0]
        .into_iter()
        .map(|digit| digit * power)
        .find(|step| *step >= least * (1.0 - 1e-9))
        .unwrap_or(10.0 * power)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn axis(low: f64, high: f64, log: bool) -> Axis {
        Axis::new("", "", Span::new(low, high), log)
    }

    #[test]
    fn ticks_are_round_on_both_scales() {
        assert_eq!(axis(0.0, 0.6, false).ticks(4.0), [0.0, 0.2, 0.4, 0.6]);
        assert_eq!(
            axis(12.5, 2000.0, true).ticks(8.0),
            [20.0, 50.0, 100.0, 200.0, 500.0, 1000.0, 2000.0]
        );
        assert_eq!(axis(1.0, 1e8, true).ticks(4.0), [1.0, 1e2, 1e4, 1e6, 1e8]);
        assert_eq!(axis(150.0, 210.0, true).ticks(4.0), [160.0, 180.0, 200.0]);
    }

    #[test]
    fn a_broken_span_has_no_ticks_and_a_flat_one_is_widened() {
        for broken in [
            axis(1.0, 1.0, false),
            axis(0.0, 1.0, true),
            axis(0.0, f64::INFINITY, false),
        ] {
            assert!(broken.ticks(5.0).is_empty());
        }
        let widened = axis(5.0, 5.0, false).rounded().span;
        assert!(widened.low < 5.0 && widened.high > 5.0);
    }
}
