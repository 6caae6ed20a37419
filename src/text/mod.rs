//! Wording in English and Russian, shared by the window and the command line.
//! The messages are in `assets/locales/`.

mod adaptive;
mod argument;
mod faults;
mod fit;
mod locale;
mod model;
mod numbers;
mod plan;
mod table;
mod thermocouple;

pub use argument::Argument;
pub use fit::Naming;
use fluent_bundle::FluentValue;
use locale::Locale;
pub use model::plain;
use serde::{Deserialize, Serialize};

use crate::bilingual::Bilingual;
use crate::units::Quantity;

/// A message with its arguments: `tr!(lang, "at-most", value = text)`.
/// Pass a count as a number, so that the message can choose a plural form by it.
macro_rules! tr {
    ($lang:expr, $key:expr $(, $name:ident = $value:expr)+ $(,)?) => {
        $lang.format($key, &[$((stringify!($name), $crate::text::Argument::to_fluent(&$value))),+])
    };
}
pub(crate) use tr;

/// The language of the user, and their units of length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Lang {
    russian: bool,
    /// Whether amounts with a length in their unit are given in inches and feet.
    #[serde(skip)]
    inches: bool,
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
        let code = sys_locale::get_locale().unwrap_or_default();
        Self::from_code(&code).unwrap_or(Self::EN)
    }

    /// Takes `ru`, `ru-RU` and `ru_RU.UTF-8`.
    pub fn from_code(code: &str) -> Option<Self> {
        let language = code.split(['-', '_', '.']).next()?;
        Self::ALL
            .into_iter()
            .find(|lang| lang.code().eq_ignore_ascii_case(language))
    }

    pub fn code(self) -> &'static str {
        if self.russian { "ru" } else { "en" }
    }

    pub fn with_inches(self, inches: bool) -> Self {
        Self { inches, ..self }
    }

    fn locale(self) -> &'static Locale {
        if self.russian {
            &locale::RUSSIAN
        } else {
            &locale::ENGLISH
        }
    }

    /// A message that takes no arguments.
    pub fn t(self, key: &str) -> &'static str {
        let message = self.locale().plain(key);
        debug_assert!(message.is_some(), "no plain message {key} in {self:?}");
        message.unwrap_or("?")
    }

    /// The message of one member of a family, such as `limit-power`.
    pub fn of(self, family: &str, id: &str) -> &'static str {
        self.t(&format!("{family}-{id}"))
    }

    /// A message with its arguments. `tr!` is the short way to call it.
    pub fn format(self, key: &str, arguments: &[(&str, FluentValue)]) -> String {
        let message = self.locale().format(key, arguments);
        debug_assert!(
            message.is_some(),
            "no message {key} in {self:?} for {arguments:?}"
        );
        message.unwrap_or_else(|| key.to_owned())
    }

    /// This language's version of a text of the data.
    pub fn pick(self, text: &Bilingual) -> &str {
        if self.russian { &text.ru } else { &text.en }
    }

    /// A message in both languages, for a name that goes into the project.
    pub fn bilingual(message: impl Fn(Self) -> String) -> Bilingual {
        Bilingual {
            en: message(Self::EN),
            ru: message(Self::RU),
        }
    }

    pub fn quantity(self, quantity: Quantity) -> &'static str {
        self.of("quantity", quantity.id())
    }

    /// Joins items as in "a, b and c".
    pub fn list(self, items: impl IntoIterator<Item = impl AsRef<str>>) -> String {
        let mut items: Vec<String> = items
            .into_iter()
            .map(|item| item.as_ref().to_owned())
            .collect();
        let last = items.pop().unwrap_or_default();
        if items.is_empty() {
            return last;
        }
        tr!(self, "list-and", first = items.join(", "), last = last)
    }
}

/// A name as it stands in the middle of a sentence. An abbreviation keeps its capitals.
pub fn lowered(name: &str) -> String {
    let mut letters = name.chars();
    let Some(first) = letters.next() else {
        return String::new();
    };
    let is_abbreviation = letters.as_str().starts_with(char::is_uppercase);
    if is_abbreviation {
        return name.to_owned();
    }
    first.to_lowercase().chain(letters).collect()
}

#[cfg(test)]
mod tests;
