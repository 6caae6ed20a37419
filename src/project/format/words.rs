//! Text in a file: `"Shaft"`, or `(en: "Shaft", ru: "Вал")`.

use serde::de::value::MapAccessDeserializer;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::bilingual::Bilingual;

/// Text that is written once if it reads the same in both languages.
#[derive(Clone, Default)]
pub struct Words(pub Bilingual);

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Pair<T> {
    en: T,
    ru: T,
}

impl Words {
    pub fn of(text: &Bilingual) -> Self {
        Self(text.clone())
    }

    pub fn is_empty(&self) -> bool {
        self.0.en.is_empty() && self.0.ru.is_empty()
    }
}

impl Serialize for Words {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let [en, ru] = self.0.both();
        if en == ru {
            en.serialize(serializer)
        } else {
            Pair { en, ru }.serialize(serializer)
        }
    }
}

impl<'de> Deserialize<'de> for Words {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(WordsVisitor)
    }
}

struct WordsVisitor;

impl<'de> Visitor<'de> for WordsVisitor {
    type Value = Words;

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(r#""…" or (en: "…", ru: "…")"#)
    }

    fn visit_str<E>(self, text: &str) -> Result<Words, E> {
        Ok(Words(Bilingual::same(text)))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Words, A::Error> {
        let Pair { en, ru } = Pair::deserialize(MapAccessDeserializer::new(map))?;
        Ok(Words(Bilingual { en, ru }))
    }
}
