//! Calibrations, and what can go wrong with an instrument, in words.

use super::{Lang, tr};
use crate::daq::{Reading, Trouble};
use crate::thermocouple::{Allowances, Contribution, Curve, CurveError, Kind, OutOfRange, Setup};
use crate::units::{Span, number};

impl Lang {
    /// Each says what to do about it.
    pub fn trouble(self, trouble: &Trouble, port: &str) -> String {
        let key = match trouble {
            Trouble::NoPort => "trouble-no-port",
            Trouble::Busy => "trouble-busy",
            Trouble::Denied => "trouble-denied",
            Trouble::Unplugged | Trouble::Stopped => "trouble-unplugged",
            Trouble::Silence => "trouble-silence",
            Trouble::Junk => "trouble-junk",
            Trouble::CannotOpen(reason) => {
                return tr!(self, "trouble-cannot-open", port = port, reason = reason);
            }
            Trouble::ShortLines(count) => return tr!(self, "trouble-short-lines", count = count),
            Trouble::NoSuchChannel(number) => {
                return tr!(self, "trouble-no-channel", number = number);
            }
            Trouble::Refused(request) => return tr!(self, "trouble-refused", request = request),
            Trouble::NotEngineeringUnits => return self.t("trouble-format").to_owned(),
            Trouble::UnknownRange(code) => {
                return tr!(self, "trouble-range", code = format!("{code:02X}"));
            }
            Trouble::Exception(code) => {
                let name = self.of(
                    "exception",
                    &if (1..=6).contains(code) {
                        code.to_string()
                    } else {
                        "other".to_owned()
                    },
                );
                return tr!(self, "trouble-exception", code = code, name = name);
            }
            Trouble::Reported(report) => {
                return tr!(
                    self,
                    "trouble-reported",
                    report = report.chars().take(200).collect::<String>()
                );
            }
        };
        tr!(self, key, port = port)
    }

    pub fn reading(self, reading: Reading, decimals: usize, unit: &str) -> String {
        reading.map_or_else(
            |fault| self.of("fault", fault.id()).to_owned(),
            |value| self.with_unit(self.fixed(value, decimals), unit),
        )
    }

    pub fn out_of_range(self, kind: Kind, error: OutOfRange) -> String {
        let (key, span, unit) = match error {
            OutOfRange::Celsius(span) => ("its90-celsius", span, "°C"),
            OutOfRange::ColdJunction(span) => ("its90-cold", span, "°C"),
            OutOfRange::Emf(span) => (
                "its90-emf",
                Span::new(
                    (span.low * 1e3).round() / 1e3,
                    (span.high * 1e3).round() / 1e3,
                ),
                "mV",
            ),
        };
        tr!(
            self,
            key,
            kind = kind.letter(),
            range = self.span(span, unit)
        )
    }

    pub fn curve_error(self, error: CurveError) -> String {
        match error {
            CurveError::TooFewPoints(needed) => tr!(self, "curve-too-few", needed = needed),
            CurveError::TooLarge => self.t("fit-too-large").to_owned(),
        }
    }

    /// "Θ = 21.6 + 68.3·E − 0.619·E²".
    pub fn polynomial(self, curve: &Curve) -> String {
        let term = |(value, power): (&f64, i32)| match (power, if *value < 0.0 { "−" } else { "+" })
        {
            (0, _) => self.given(*value),
            (1, sign) => format!(" {sign} {}·E", self.given(value.abs())),
            (_, sign) => format!(
                " {sign} {}·E{}",
                self.given(value.abs()),
                number::raised(power)
            ),
        };
        format!(
            "Θ = {}",
            curve
                .coefficients
                .iter()
                .zip(0..)
                .map(term)
                .collect::<String>()
        )
    }

    /// A heading, a row for each contribution, and the total.
    pub fn budget(self, curve: &Curve) -> Vec<Vec<String>> {
        let row = |name: &str, value: f64| vec![name.to_owned(), self.fixed(value, 2)];
        let parts = Contribution::ALL
            .into_iter()
            .zip(curve.budget)
            .map(|(part, value)| row(self.of("budget", part.id()), value));
        let totals = [
            row(self.t("budget-combined"), curve.largest_uncertainty() / 2.0),
            row(self.t("budget-expanded"), curve.largest_uncertainty()),
        ];
        [vec![self.t("anova-source").to_owned(), "u, °C".to_owned()]]
            .into_iter()
            .chain(parts)
            .chain(totals)
            .collect()
    }

    pub fn allowances(self, setup: &Setup) -> String {
        let it = setup.allowances;
        let listed = tr!(
            self,
            "budget-allowances",
            degrees = self.given(it.reference_degrees),
            percent = self.given(it.reference_percent),
            accuracy = self.given(it.accuracy),
            resolution = self.given(it.resolution),
            cold = self.given(it.cold_junction),
            furnace = self.given(it.furnace),
        );
        if it == Allowances::usual(setup.reference) {
            format!("{listed} {}", self.t("budget-assumed"))
        } else {
            listed
        }
    }

    /// "VK8 / Steel 45, 2026-05-01".
    pub fn pair(self, setup: &Setup) -> String {
        let pair = [&setup.tool, &setup.work]
            .map(|name| if name.is_empty() { "?" } else { name })
            .join(" / ");
        self.marked(format!("{pair}, {}", setup.date), setup.simulated)
    }

    pub fn marked(self, name: String, simulated: bool) -> String {
        if simulated {
            format!("{} · {name}", self.t("thermo-simulated"))
        } else {
            name
        }
    }
}
