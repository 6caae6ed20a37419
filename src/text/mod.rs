//! Wording in English and Russian, shared by the window and the command line. The strings are in `assets/locales/`.

mod adaptive;
mod argument;
mod faults;
mod fit;
mod model;
mod plan;
mod table;
mod thermocouple;

use std::collections::HashMap;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

pub use argument::Argument;
pub use fit::Naming;
pub use model::plain;

use crate::bilingual::Bilingual;
use crate::units::{Quantity, Span, number};

/// A message with its arguments: `tr!(lang, "at-most", value = text)`.
/// Pass a count as a number, so that the message can choose a plural form by it.
macro_rules! tr {
    ($lang:expr, $key:expr $(, $name:ident = $value:expr)+ $(,)?) => {
        $lang.format($key, &[$((stringify!($name), $crate::text::Argument::to_fluent(&$value))),+])
    };
}
pub(crate) use tr;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub struct Lang {
    russian: bool,
    /// Whether amounts with a length in their unit are given in inches and feet.
    #[serde(skip)]
    inches: bool,
}

macro_rules! locale {
    ($code:literal: $($part:literal),*) => {
        concat!($(include_str!(concat!("../../assets/locales/", $code, "/", $part, ".ftl"))),*)
    };
    ($code:literal) => {
        locale!($code: "common", "plan", "library", "adaptive", "documents", "models", "tables", "fitting", "experiments", "instruments", "thermocouple", "window", "cli")
    };
}

struct Locale {
    bundle: FluentBundle<FluentResource>,
    /// The messages that take no arguments, resolved once: a frame asks for hundreds.
    plain: HashMap<&'static str, String>,
}

fn keys(source: &'static str) -> impl Iterator<Item = &'static str> {
    source
        .lines()
        .filter(|line| line.starts_with(char::is_alphabetic))
        .filter_map(|line| line.split(" =").next())
}

impl Lang {
    pub const EN: Self = Self {
        russian: false,
        inches: false,
    };
    pub const RU: Self = Self {
        russian: true,
        inches: false,
    };
    pub const ALL: [Self; 2] = [Self::EN, Self::RU];

    pub fn of_system() -> Self {
        sys_locale::get_locale()
            .and_then(|locale| Self::from_code(&locale))
            .unwrap_or(Self::EN)
    }

    /// Takes `ru`, `ru-RU` and `ru_RU.UTF-8`.
    pub fn from_code(code: &str) -> Option<Self> {
        let language = code.split(['-', '_', '.']).next()?;
        Self::ALL
            .into_iter()
            .find(|lang| lang.code().eq_ignore_ascii_case(language))
    }

    pub fn code(self) -> &'static str {
        ["en", "ru"][usize::from(self.russian)]
    }

    fn source(self) -> &'static str {
        [locale!("en"), locale!("ru")][usize::from(self.russian)]
    }

    fn locale(self) -> &'static Locale {
        static LOCALES: [OnceLock<Locale>; 2] = [OnceLock::new(), OnceLock::new()];
        LOCALES[usize::from(self.russian)].get_or_init(|| {
            let mut bundle =
                FluentBundle::new_concurrent(self.code().parse().into_iter().collect());
            bundle.set_use_isolating(false);
            bundle.add_resource_overriding(
                FluentResource::try_new(self.source().to_owned()).unwrap_or_else(|(it, _)| it),
            );
            let plain = keys(self.source())
                .filter_map(|key| Some((key, resolve(&bundle, key, None)?)))
                .collect();
            Locale { bundle, plain }
        })
    }

    pub fn t(self, key: &str) -> &'static str {
        let message = self.locale().plain.get(key);
        debug_assert!(message.is_some(), "no plain message {key} in {self:?}");
        message.map_or("?", String::as_str)
    }

    /// The message of one member of a family, such as `limit-power`.
    pub fn of(self, family: &str, id: &str) -> &'static str {
        self.t(&format!("{family}-{id}"))
    }

    pub fn format(self, key: &str, arguments: &[(&str, FluentValue)]) -> String {
        let arguments: FluentArgs = arguments
            .iter()
            .map(|(name, value)| (*name, value.clone()))
            .collect();
        let message = resolve(&self.locale().bundle, key, Some(&arguments));
        debug_assert!(
            message.is_some(),
            "no message {key} in {self:?} for {arguments:?}"
        );
        message.unwrap_or_else(|| key.to_owned())
    }

    pub fn pick(self, text: &Bilingual) -> &str {
        text.both()[usize::from(self.russian)]
    }

    /// A message in both languages, for a name that goes into the project.
    pub fn bilingual(message: impl Fn(Self) -> String) -> Bilingual {
        Bilingual {
            en: message(Self::EN),
            ru: message(Self::RU),
        }
    }

    /// Puts in this language's decimal mark.
    pub fn decimal(self, number: String) -> String {
        if self.russian {
            number.replace('.', ",")
        } else {
            number
        }
    }

    /// A result: four significant digits.
    pub fn number(self, value: f64) -> String {
        self.decimal(number::significant(value, 4))
    }

    /// A figure that somebody gave, with no trailing zeros.
    pub fn given(self, value: f64) -> String {
        self.decimal(number::short(value, 7))
    }

    pub fn percent(self, share: f64) -> String {
        let percent = share * 100.0;
        // 99.7 % is not a limit that binds, and 100.2 % is one that is broken.
        let digits = if (0.005..0.5).contains(&(percent - 100.0).abs()) {
            5
        } else {
            2
        };
        let shown = if percent < 9.5 || digits == 5 {
            number::short(percent, digits)
        } else {
            number::short(percent.round(), 4)
        };
        format!("{}\u{a0}%", self.decimal(shown))
    }

    /// A unit that has no translation, such as one that a user typed, stays as it is.
    pub fn unit(self, unit: &str) -> &str {
        let slug: String = unit
            .chars()
            .map(|letter| match letter {
                'µ' => 'u',
                '²' => '2',
                '³' => '3',
                _ if letter.is_ascii_alphanumeric() => letter,
                _ => '_',
            })
            .collect();
        self.locale()
            .plain
            .get(format!("unit-{slug}").as_str())
            .map_or(unit, String::as_str)
    }

    pub fn with_unit(self, number: String, unit: &str) -> String {
        match unit {
            "" | "°" => number + unit,
            _ => format!("{number}\u{a0}{}", self.unit(unit)),
        }
    }

    pub fn with_inches(self, inches: bool) -> Self {
        Self { inches, ..self }
    }

    /// The unit that is shown for one of ours, and what a value is multiplied by to be in it.
    pub fn shown(self, unit: &str) -> (&str, f64) {
        crate::units::in_inches(unit)
            .filter(|_| self.inches)
            .unwrap_or((unit, 1.0))
    }

    pub fn amount(self, value: f64, unit: &str) -> String {
        let (unit, factor) = self.shown(unit);
        self.with_unit(self.number(value * factor), unit)
    }

    /// A given value in the unit that is shown. A converted one is no longer round, and is cut short.
    pub fn converted(self, value: f64, unit: &str) -> f64 {
        match self.shown(unit).1 {
            1.0 => value,
            factor => number::round(value * factor, 5),
        }
    }

    pub fn given_amount(self, value: f64, unit: &str) -> String {
        self.with_unit(self.given(self.converted(value, unit)), self.shown(unit).0)
    }

    pub fn span(self, span: Span, unit: &str) -> String {
        let (span, unit) = (
            Span::new(
                self.converted(span.low, unit),
                self.converted(span.high, unit),
            ),
            self.shown(unit).0,
        );
        let dash = if span.low < 0.0 { "…" } else { "–" };
        self.with_unit(
            format!("{}{dash}{}", self.given(span.low), self.given(span.high)),
            unit,
        )
    }

    pub fn quantity(self, quantity: Quantity) -> &'static str {
        self.of("quantity", quantity.id())
    }

    /// "Feed, mm/rev".
    pub fn titled(self, name: &str, unit: &str) -> String {
        if unit.is_empty() {
            name.to_owned()
        } else {
            format!("{name}, {}", self.unit(unit))
        }
    }

    /// "a, b and c".
    pub fn list(self, items: impl IntoIterator<Item = impl AsRef<str>>) -> String {
        let mut items: Vec<String> = items
            .into_iter()
            .map(|item| item.as_ref().to_owned())
            .collect();
        let last = items.pop().unwrap_or_default();
        if items.is_empty() {
            last
        } else {
            tr!(self, "list-and", first = items.join(", "), last = last)
        }
    }
}

fn resolve(
    bundle: &FluentBundle<FluentResource>,
    key: &str,
    arguments: Option<&FluentArgs>,
) -> Option<String> {
    let mut errors = Vec::new();
    let message = bundle.format_pattern(bundle.get_message(key)?.value()?, arguments, &mut errors);
    errors.is_empty().then(|| message.into_owned())
}

/// A name as it stands in the middle of a sentence.
pub fn lowered(name: &str) -> String {
    let mut letters = name.chars();
    let is_abbreviation = letters.clone().nth(1).is_some_and(char::is_uppercase);
    letters.next().filter(|_| !is_abbreviation).map_or_else(
        || name.to_owned(),
        |first| first.to_lowercase().chain(letters).collect(),
    )
}

#[cfg(test)]
mod tests;
