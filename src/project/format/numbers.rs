//! Fields as they are written: `(diameter: 60.0, depth: 2.0)`. The table of fields gives the names.

use std::marker::PhantomData;
use std::sync::OnceLock;

use serde::de::{DeserializeSeed, Error, MapAccess, Visitor};
use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::field::{Field, Group, Numbers, WhenEmpty};

/// A part of a file that holds the fields of some groups.
pub trait Section {
    const GROUPS: &'static [Group];

    /// The keys of its fields, which the parser lists when it meets another.
    fn keys() -> &'static [&'static str];

    fn fields() -> impl Iterator<Item = Field> {
        Field::all().filter(|field| Self::GROUPS.contains(&field.group()))
    }
}

macro_rules! sections {
    ($($name:ident: $($group:ident),+;)*) => {$(
        pub struct $name;

        impl Section for $name {
            const GROUPS: &'static [Group] = &[$(Group::$group),+];

            fn keys() -> &'static [&'static str] {
                static KEYS: OnceLock<Vec<&str>> = OnceLock::new();
                KEYS.get_or_init(|| Self::fields().map(Field::key).collect())
            }
        }
    )*};
}

// A field that has been saved in one section must stay in it.
sections! {
    Cut: Cut, Passes;
    Requirements: Requirements, Accuracy, Rules;
    Pair: Pair;
    Economy: Economy;
    Simulation: Disturbances, Control;
    Scatter: Scatter;
    Properties: Material;
    Sizes: Tool;
    Ratings: Machine;
}

/// The values in one section.
pub struct NumbersRecord<S> {
    pub numbers: Numbers,
    section: PhantomData<S>,
}

impl<S: Section> NumbersRecord<S> {
    /// Takes those of the numbers that belong in this section.
    pub fn of(numbers: &Numbers) -> Self {
        let own = numbers
            .iter()
            .filter(|(field, _)| S::GROUPS.contains(&field.group()));
        Self {
            numbers: own.collect(),
            section: PhantomData,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.numbers.is_empty()
    }
}

impl<S> Default for NumbersRecord<S> {
    fn default() -> Self {
        Self {
            numbers: Numbers::default(),
            section: PhantomData,
        }
    }
}

impl<S> Serialize for NumbersRecord<S> {
    fn serialize<W: Serializer>(&self, writer: W) -> Result<W::Ok, W::Error> {
        let mut record = writer.serialize_struct("Numbers", self.numbers.iter().count())?;
        for (field, value) in self.numbers.iter() {
            record.serialize_field(field.key(), &value)?;
        }
        record.end()
    }
}

impl<'de, S: Section> Deserialize<'de> for NumbersRecord<S> {
    fn deserialize<D: Deserializer<'de>>(reader: D) -> Result<Self, D::Error> {
        reader.deserialize_struct("Numbers", S::keys(), Self::default())
    }
}

/// An empty record reads a section by filling itself.
impl<'de, S: Section> Visitor<'de> for NumbersRecord<S> {
    type Value = Self;

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("(name: number, …)")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut entries: A) -> Result<Self, A::Error> {
        while let Some(field) = entries.next_key_seed(Key::<S>(PhantomData))? {
            if self.numbers.get(field).is_some() {
                return Err(Error::duplicate_field(field.key()));
            }
            self.numbers.set(field, Some(entries.next_value()?));
        }

        // Which sizes a tool must have depends on its shape, so its own record checks those.
        for field in S::fields().filter(|field| field.group() != Group::Tool) {
            if field.when_empty() == WhenEmpty::Refused && self.numbers.get(field).is_none() {
                return Err(Error::missing_field(field.key()));
            }
        }
        Ok(self)
    }
}

/// Reads the name of one of a section's fields.
struct Key<S>(PhantomData<S>);

impl<'de, S: Section> DeserializeSeed<'de> for Key<S> {
    type Value = Field;

    fn deserialize<D: Deserializer<'de>>(self, reader: D) -> Result<Field, D::Error> {
        reader.deserialize_identifier(self)
    }
}

impl<S: Section> Visitor<'_> for Key<S> {
    type Value = Field;

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("a name")
    }

    fn visit_str<E: Error>(self, key: &str) -> Result<Field, E> {
        let field = S::fields().find(|field| field.key() == key);
        field.ok_or_else(|| E::unknown_field(key, S::keys()))
    }
}
