//! Calibrations, and what can go wrong with an instrument, in words.

use super::{Lang, tr};
use crate::daq::{InstrumentError, Reading};
use crate::thermocouple::{Allowances, Curve, CurveError, OutOfRange, Setup, ThermocoupleType};
use crate::units::{Span, number};

/// An instrument's own error report is cut to this many characters.
const LONGEST_REPORT: usize = 200;

/// The Modbus exception codes from 1 up to this one each have a message of their own.
pub(super) const LAST_NAMED_EXCEPTION: u8 = 6;

impl Lang {
    /// Describes a trouble with the instrument on a port, and says what to do about it.
    pub fn instrument_error(self, trouble: &InstrumentError, port: &str) -> String {
        match trouble {
            InstrumentError::NoPort => tr!(self, "trouble-no-port", port = port),
            InstrumentError::Busy => tr!(self, "trouble-busy", port = port),
            InstrumentError::Denied => tr!(self, "trouble-denied", port = port),
            InstrumentError::CannotOpen(reason) => {
                tr!(self, "trouble-cannot-open", port = port, reason = reason)
            }
            InstrumentError::Unplugged | InstrumentError::Stopped => {
                tr!(self, "trouble-unplugged", port = port)
            }
            InstrumentError::Silence => tr!(self, "trouble-silence", port = port),
            InstrumentError::Junk => tr!(self, "trouble-junk", port = port),
            InstrumentError::ShortLines(count) => tr!(self, "trouble-short-lines", count = count),
            InstrumentError::NoSuchChannel(number) => {
                tr!(self, "trouble-no-channel", number = number)
            }
            InstrumentError::Refused(request) => tr!(self, "trouble-refused", request = request),
            InstrumentError::NotEngineeringUnits => self.t("trouble-format").to_owned(),
            InstrumentError::UnknownRange(code) => {
                tr!(self, "trouble-range", code = format!("{code:02X}"))
            }
            InstrumentError::Exception(code) => {
                let name = self.modbus_exception(*code);
                tr!(self, "trouble-exception", code = code, name = name)
            }
            InstrumentError::Reported(report) => {
                let shortened: String = report.chars().take(LONGEST_REPORT).collect();
                tr!(self, "trouble-reported", report = shortened)
            }
        }
    }

    fn modbus_exception(self, code: u8) -> &'static str {
        if (1..=LAST_NAMED_EXCEPTION).contains(&code) {
            self.of("exception", &code.to_string())
        } else {
            self.t("exception-other")
        }
    }

    /// Shows a reading with its unit, or names its fault.
    pub fn reading(self, reading: Reading, decimals: usize, unit: &str) -> String {
        match reading {
            Ok(value) => self.with_unit(self.fixed(value, decimals), unit),
            Err(fault) => self.of("fault", fault.id()).to_owned(),
        }
    }

    /// Says which range a standard thermocouple covers, for a value that lies outside it.
    pub fn out_of_range(self, thermocouple: ThermocoupleType, error: OutOfRange) -> String {
        let letter = thermocouple.letter();
        match error {
            OutOfRange::Celsius(temperatures) => {
                let range = self.span(temperatures, "°C");
                tr!(self, "its90-celsius", kind = letter, range = range)
            }
            OutOfRange::ColdJunction(temperatures) => {
                let range = self.span(temperatures, "°C");
                tr!(self, "its90-cold", kind = letter, range = range)
            }
            OutOfRange::Emf(emfs) => {
                let rounded =
                    Span::new(round_to_microvolt(emfs.low), round_to_microvolt(emfs.high));
                let range = self.span(rounded, "mV");
                tr!(self, "its90-emf", kind = letter, range = range)
            }
        }
    }

    /// Says why no calibration curve could be fitted.
    pub fn curve_error(self, error: CurveError) -> String {
        match error {
            CurveError::TooFewPoints(needed) => tr!(self, "curve-too-few", needed = needed),
            CurveError::TooLarge => self.t("fit-too-large").to_owned(),
        }
    }

    /// Writes out a curve's equation, such as "Θ = 21.6 + 68.3·E − 0.619·E²".
    pub fn polynomial(self, curve: &Curve) -> String {
        let mut equation = "Θ = ".to_owned();
        for (power, &coefficient) in (0..).zip(&curve.coefficients) {
            if power == 0 {
                equation += &self.given(coefficient);
                continue;
            }

            let sign = if coefficient < 0.0 { "−" } else { "+" };
            equation += &format!(" {sign} {}·E", self.given(coefficient.abs()));
            if power > 1 {
                equation += &number::superscript(power);
            }
        }
        equation
    }

    /// Lays out a curve's uncertainty budget as a table: a heading, a row for each contribution, and the totals.
    pub fn budget(self, curve: &Curve) -> Vec<Vec<String>> {
        let row = |name: &str, celsius: f64| vec![name.to_owned(), self.fixed(celsius, 2)];

        let heading = vec![self.t("anova-source").to_owned(), "u, °C".to_owned()];
        let mut table = vec![heading];
        for (contribution, uncertainty) in curve.budget.rows() {
            table.push(row(self.of("budget", contribution.id()), uncertainty));
        }
        table.push(row(self.t("budget-combined"), curve.budget.combined()));
        table.push(row(self.t("budget-expanded"), curve.budget.expanded()));
        table
    }

    /// Lists the allowances behind a budget, and says so if they are only the assumed ones.
    pub fn allowances(self, setup: &Setup) -> String {
        let allowances = setup.allowances;
        let listed = tr!(
            self,
            "budget-allowances",
            degrees = self.given(allowances.reference_degrees),
            percent = self.given(allowances.reference_percent),
            accuracy = self.given(allowances.accuracy),
            resolution = self.given(allowances.resolution),
            cold = self.given(allowances.cold_junction),
            furnace = self.given(allowances.furnace),
        );
        if allowances == Allowances::usual(setup.reference) {
            format!("{listed} {}", self.t("budget-assumed"))
        } else {
            listed
        }
    }

    /// Names a calibration by its tool, its workpiece and its date, such as "VK8 / Steel 45, 2026-05-01".
    pub fn pair(self, setup: &Setup) -> String {
        let tool = name_or_question_mark(&setup.tool);
        let work = name_or_question_mark(&setup.work);
        self.marked(format!("{tool} / {work}, {}", setup.date), setup.simulated)
    }

    /// Marks the name of anything that was made from simulated readings.
    pub fn marked(self, name: String, simulated: bool) -> String {
        if simulated {
            format!("{} · {name}", self.t("thermo-simulated"))
        } else {
            name
        }
    }
}

fn round_to_microvolt(millivolts: f64) -> f64 {
    (millivolts * 1e3).round() / 1e3
}

fn name_or_question_mark(name: &str) -> &str {
    if name.is_empty() { "?" } else { name }
}
