//! Lists that have a limit. The reading stops at the first entry too many, so an oversized file is refused quickly.

use std::marker::PhantomData;

use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

use crate::catalog::Observation;
use crate::project::Fault;
use crate::table::{MOST_COLUMNS, MOST_ROWS};

/// Serde carries only text in an error, and this marks ours.
const MARK: &str = "too many ";

/// Reads a list of at most `most` entries. `key` is the list's name in the file.
struct Capped<T> {
    key: &'static str,
    most: usize,
    entries: PhantomData<T>,
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Capped<T> {
    type Value = Vec<T>;

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("[…]")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Vec<T>, A::Error> {
        let mut entries = Vec::new();
        while let Some(entry) = list.next_element()? {
            if entries.len() == self.most {
                return Err(A::Error::invalid_length(
                    self.most,
                    &format!("{MARK}{}", self.key).as_str(),
                ));
            }
            entries.push(entry);
        }
        Ok(entries)
    }
}

/// The fault, if it was one of these lists that stopped the parser.
pub fn fault(error: &ron::Error) -> Option<Fault> {
    let ron::Error::ExpectedDifferentLength { expected, found } = error else {
        return None;
    };
    Some(Fault::TooMany {
        key: expected.strip_prefix(MARK)?.to_owned(),
        most: *found,
    })
}

/// Makes a function named after each list, for `#[serde(deserialize_with)]`.
macro_rules! lists {
    ($($($key:ident),+: $most:expr;)*) => {$($(
        pub fn $key<'de, D: Deserializer<'de>, T: Deserialize<'de>>(deserializer: D) -> Result<Vec<T>, D::Error> {
            deserializer.deserialize_seq(Capped { key: stringify!($key), most: $most, entries: PhantomData })
        }
    )+)*};
}

lists! {
    operations, experiments, calibrations, trial_passes, models, materials, tools, machines: 10_000;
    observations: Observation::MOST;
    columns: MOST_COLUMNS;
    rows: MOST_ROWS;
}
