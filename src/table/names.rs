//! What a header says: its name, its unit, and whether it is the column that somebody asked for.

use unicode_normalization::UnicodeNormalization;

use strum::VariantArray;

use super::{Column, Table};

/// The units that are recognised in a header, in lower case.
const UNITS: &str = "mm m cm um µm μm nm in inch ft thou mil µin uin n kn dan kgf lbf w kw hp \
    s sec ms min h hr rpm rev deg rad c °c ºc degc f °f k ° % mv v a ma hz khz pa mpa gpa bar \
    hb hv hrc kg g nm3 mm2 mm3 mm² mm³ cm³ volts sfm ipr ipm micron microns \
    мм м см мкм н кн кгс вт квт с сек мин ч об град мв в а гц мпа гпа кг г °с шт";

/// Longer text is a unit only if it is in brackets.
const MAX_UNIT_BYTES: usize = 23;

/// A word of a longer name can be its symbol if it has at most this many letters.
const MAX_SYMBOL_LETTERS: usize = 3;

/// Why a name does not pick out one column.
#[derive(Clone, Debug, PartialEq)]
pub enum NameFault {
    Unknown,
    /// The name fits the columns at these positions equally well. They count from 1.
    Ambiguous(Vec<usize>),
}

/// Whether text is a unit, such as "µm", "mm/rev" or anything in brackets.
pub fn is_unit(text: &str) -> bool {
    if text.starts_with(['(', '[']) && text.ends_with([')', ']']) {
        return true;
    }
    let is_one_term = text.contains('/') || text.split_whitespace().count() == 1;
    if text.len() > MAX_UNIT_BYTES || !is_one_term {
        return false;
    }

    let is_bracket_or_exponent = |letter: char| "()^-−123⁻¹".contains(letter);
    text.to_lowercase()
        .split(['/', '·', '*', '.', ' '])
        .map(|part| part.trim_matches(is_bracket_or_exponent))
        .any(|part| UNITS.split_whitespace().any(|unit| unit == part))
}

/// A header, split into its two parts.
struct Header<'a> {
    name: &'a str,
    /// The unit is empty if the header has none.
    unit: &'a str,
}

impl<'a> Header<'a> {
    /// Splits "Ra, µm", "Ra (µm)", "Ra [µm]", "Ra µm", "Ra/µm" and "Ra_um" into "Ra" and the unit.
    fn split(text: &'a str) -> Self {
        let parts = split_at_comma(text)
            .or_else(|| split_at_brackets(text))
            .or_else(|| split_before_known_unit(text));

        if let Some((name, unit)) = parts {
            let name = name.trim_end_matches([' ', ',', '/']);
            let unit = unit.trim();
            if !name.is_empty() {
                return Self { name, unit };
            }
        }
        Self {
            name: text,
            unit: "",
        }
    }
}

fn split_at_comma(text: &str) -> Option<(&str, &str)> {
    let (name, unit) = text.rsplit_once(',')?;
    if name.contains(['(', '[']) {
        return None;
    }
    Some((name, unit))
}

fn split_at_brackets(text: &str) -> Option<(&str, &str)> {
    if let Some(rest) = text.strip_suffix(')') {
        rest.split_once('(')
    } else {
        text.strip_suffix(']')?.split_once('[')
    }
}

fn split_before_known_unit(text: &str) -> Option<(&str, &str)> {
    [' ', '_', '/']
        .into_iter()
        .filter_map(|mark| text.rsplit_once(mark))
        .find(|(_, unit)| is_unit(unit))
}

impl Column {
    /// Returns the name without its unit, and the unit from wherever it was given.
    pub fn name_and_unit(&self) -> (&str, &str) {
        if self.unit.is_empty() {
            let header = Header::split(&self.name);
            (header.name, header.unit)
        } else {
            (&self.name, self.unit.trim_matches(['(', ')', '[', ']']))
        }
    }

    /// Returns the unit from wherever it was given, without brackets.
    pub(super) fn bare_unit(&self) -> &str {
        let (_, unit) = self.name_and_unit();
        unit
    }
}

/// The ways in which a name may pick out a column, strictest first.
#[derive(Clone, Copy, VariantArray)]
enum NameMatch {
    Exact,
    /// "#3" is the third column.
    Position,
    /// Spaces and the header's unit may be left out.
    IgnoringSpaces,
    /// The same, and the case may differ.
    IgnoringCase,
    /// The same, and a typed unit is dropped. This is only for a header that has no unit: "t, s" is not "t, mm".
    IgnoringTypedUnit,
}

/// A name that somebody asked for, in the forms that it is compared in.
struct Query<'a> {
    exact: &'a str,
    position: Option<usize>,
    normalised: String,
    normalised_without_unit: String,
}

impl<'a> Query<'a> {
    fn new(name: &'a str) -> Self {
        Self {
            exact: name,
            position: name
                .strip_prefix('#')
                .and_then(|digits| digits.parse().ok()),
            normalised: normalise(name),
            normalised_without_unit: normalise(Header::split(name.trim()).name),
        }
    }

    fn matches(&self, rule: NameMatch, index: usize, column: &Column) -> bool {
        let header = Header::split(&column.name);
        let spellings = [column.name.as_str(), header.name];

        match rule {
            NameMatch::Exact => column.name == self.exact,
            NameMatch::Position => self.position == Some(index + 1),
            NameMatch::IgnoringSpaces => spellings
                .iter()
                .any(|spelling| normalise(spelling) == self.normalised),
            NameMatch::IgnoringCase => spellings
                .iter()
                .any(|spelling| equal_ignoring_case(&normalise(spelling), &self.normalised)),
            NameMatch::IgnoringTypedUnit => {
                header.unit.is_empty()
                    && equal_ignoring_case(&normalise(&column.name), &self.normalised_without_unit)
            }
        }
    }
}

/// Removes the spaces, and spells each letter in one way, however its accent was typed.
fn normalise(text: &str) -> String {
    text.nfkc()
        .filter(|letter| !letter.is_whitespace())
        .collect()
}

fn equal_ignoring_case(one: &str, other: &str) -> bool {
    one.to_lowercase() == other.to_lowercase()
}

impl Table {
    /// Returns a column's name without its unit, or "#3" for a third column that has no name.
    pub fn title(&self, column: usize) -> String {
        let (name, _) = self.columns[column].name_and_unit();
        if name.is_empty() {
            format!("#{}", column + 1)
        } else {
            name.to_owned()
        }
    }

    /// Returns the unit of each of these columns.
    pub fn units(&self, columns: &[usize]) -> Vec<String> {
        columns
            .iter()
            .map(|column| self.columns[*column].bare_unit().to_owned())
            .collect()
    }

    /// Finds a column by its exact header, by its position as in `#3`, or with less regard to spaces, units and case.
    ///
    /// A looser match is tried only if the stricter found nothing, so `f` and `F` stay different columns.
    pub fn find(&self, name: &str) -> Result<usize, NameFault> {
        let query = Query::new(name);
        if query.normalised.is_empty() {
            return Err(NameFault::Unknown);
        }

        for &rule in NameMatch::VARIANTS {
            let found: Vec<usize> = (0..self.columns.len())
                .filter(|&index| query.matches(rule, index, &self.columns[index]))
                .collect();
            match found[..] {
                [] => {}
                [index] => return Ok(index),
                _ => {
                    let positions = found.iter().map(|index| index + 1).collect();
                    return Err(NameFault::Ambiguous(positions));
                }
            }
        }
        Err(NameFault::Unknown)
    }
}

/// Returns what formulas call these columns: a word of each name where one will do, and otherwise x1, x2 and so on.
pub fn identifiers(names: &[impl AsRef<str>]) -> Vec<String> {
    let mut identifiers: Vec<String> = Vec::new();
    for (index, name) in names.iter().enumerate() {
        let identifier = match symbol_in(name.as_ref()) {
            Some(symbol) if !identifiers.iter().any(|taken| taken == symbol) => symbol.to_owned(),
            Some(_) | None => numbered_identifier(index + 1, &identifiers),
        };
        identifiers.push(identifier);
    }
    identifiers
}

/// Picks the word of a header that a formula can call its column by.
fn symbol_in(header: &str) -> Option<&str> {
    if is_identifier(header) {
        return Some(header);
    }

    let words: Vec<&str> = Header::split(header).name.split_whitespace().collect();
    let is_symbol = |word: &&str| {
        is_identifier(word) && (words.len() == 1 || word.chars().count() <= MAX_SYMBOL_LETTERS)
    };
    // The symbol comes last in "Cutting speed v", and first in "Ra SS 316".
    let candidates = [*words.last()?, *words.first()?];
    candidates.into_iter().find(is_symbol)
}

fn is_identifier(text: &str) -> bool {
    let is_allowed = |letter: char| letter.is_alphanumeric() || letter == '_';
    text.starts_with(char::is_alphabetic) && text.chars().all(is_allowed)
}

/// Returns "x3" for the number 3, or the next such name that is not taken.
fn numbered_identifier(mut number: usize, taken: &[String]) -> String {
    loop {
        let identifier = format!("x{number}");
        if !taken.contains(&identifier) {
            return identifier;
        }
        number += 1;
    }
}
