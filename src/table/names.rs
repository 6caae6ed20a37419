//! What a header says: its name, its unit, and whether it is the column that somebody asked for.

use unicode_normalization::UnicodeNormalization;

use super::{Column, Table};

const UNITS: &str = "mm m cm um µm μm nm in inch ft thou mil µin uin n kn dan kgf lbf w kw hp s sec ms min h hr rpm rev deg rad \
    c °c ºc degc f °f k ° % mv v a ma hz khz pa mpa gpa bar hb hv hrc kg g nm3 mm2 mm3 mm² mm³ cm³ volts sfm ipr ipm micron microns \
    мм м см мкм н кн кгс вт квт с сек мин ч об град мв в а гц мпа гпа кг г °с шт";

#[derive(Clone, Debug, PartialEq)]
pub enum NameFault {
    Unknown,
    /// The positions, from 1, of the columns that it fits equally well.
    Ambiguous(Vec<usize>),
}

pub fn is_unit(text: &str) -> bool {
    let bracketed = text.starts_with(['(', '[']) && text.ends_with([')', ']']);
    let lowered = text.to_lowercase();
    let mut parts = lowered
        .split(['/', '·', '*', '.', ' '])
        .map(|part| part.trim_matches(|it: char| "()^-−123⁻¹".contains(it)));
    bracketed
        || (text.len() < 24
            && parts
                .any(|part| !part.is_empty() && UNITS.split_whitespace().any(|unit| unit == part))
            && { text.contains('/') || text.split_whitespace().count() == 1 })
}

/// "Ra, µm", "Ra (µm)", "Ra [µm]", "Ra µm", "Ra/µm" and "Ra_um" all give "Ra" and the unit.
fn split_unit(header: &str) -> (&str, &str) {
    let bracketed = [('(', ')'), ('[', ']')]
        .into_iter()
        .find_map(|(open, close)| header.strip_suffix(close)?.split_once(open));
    let after_mark = || header.rsplit_once(',');
    let trailing = || {
        [' ', '_', '/']
            .into_iter()
            .find_map(|mark| header.rsplit_once(mark).filter(|(_, unit)| is_unit(unit)))
    };
    let found = after_mark()
        .filter(|(name, _)| !name.contains(['(', '[']))
        .or(bracketed)
        .or_else(trailing);
    let found = found.map(|(name, unit)| (name.trim_end_matches([' ', ',', '/']), unit.trim()));
    found
        .filter(|(name, _)| !name.is_empty())
        .unwrap_or((header, ""))
}

impl Column {
    /// The name without its unit, and the unit from wherever it was given.
    pub fn name_and_unit(&self) -> (&str, &str) {
        if self.unit.is_empty() {
            split_unit(&self.name)
        } else {
            (&self.name, self.unit.trim_matches(['(', ')', '[', ']']))
        }
    }
}

fn squeezed(text: &str) -> String {
    text.nfkc()
        .filter(|letter| !letter.is_whitespace())
        .collect()
}

impl Table {
    /// A column's name, or "#3" for one with none.
    pub fn title(&self, column: usize) -> String {
        let name = self.columns[column].name_and_unit().0;
        if name.is_empty() {
            format!("#{}", column + 1)
        } else {
            name.to_owned()
        }
    }

    pub fn units(&self, columns: &[usize]) -> Vec<String> {
        columns
            .iter()
            .map(|column| self.columns[*column].name_and_unit().1.to_owned())
            .collect()
    }

    /// By the exact header, by position as in `#3`, or else with less and less regard to spaces, units and case.
    /// Each looser way is tried only if the stricter found nothing, so `f` and `F` stay different columns.
    pub fn find(&self, asked: &str) -> Result<usize, NameFault> {
        let position = asked
            .strip_prefix('#')
            .and_then(|digits| digits.parse::<usize>().ok());
        let (tight, bare) = (squeezed(asked), squeezed(split_unit(asked.trim()).0));
        let names =
            |column: &Column| [squeezed(&column.name), squeezed(split_unit(&column.name).0)];
        // A unit that was typed is dropped only for a header that has none: "t, s" is not "t, mm".
        type Way<'a> = &'a dyn Fn(usize, &Column) -> bool;
        let ways: [Way; 5] = [
            &|_, column| column.name == asked,
            &|index, _| position == Some(index + 1),
            &|_, column| names(column).contains(&tight),
            &|_, column| {
                names(column)
                    .iter()
                    .any(|name| name.to_lowercase() == tight.to_lowercase())
            },
            &|_, column| {
                split_unit(&column.name).1.is_empty()
                    && squeezed(&column.name).to_lowercase() == bare.to_lowercase()
            },
        ];
        for fits in ways.into_iter().filter(|_| !tight.is_empty()) {
            let found: Vec<usize> = (0..self.columns.len())
                .filter(|index| fits(*index, &self.columns[*index]))
                .collect();
            match found[..] {
                [] => {}
                [only] => return Ok(only),
                _ => {
                    return Err(NameFault::Ambiguous(
                        found.into_iter().map(|index| index + 1).collect(),
                    ));
                }
            }
        }
        Err(NameFault::Unknown)
    }
}

/// What formulas call the columns: a word of each name where one will do, and otherwise x1, x2 and so on.
pub fn identifiers(names: &[impl AsRef<str>]) -> Vec<String> {
    let is_word = |word: &&str| {
        word.starts_with(char::is_alphabetic)
            && word.chars().all(|it| it.is_alphanumeric() || it == '_')
    };
    let mut taken: Vec<String> = Vec::new();
    for (index, name) in names.iter().enumerate() {
        let words: Vec<&str> = split_unit(name.as_ref()).0.split_whitespace().collect();
        // The symbol comes last in "Cutting speed v", and first in "Ra SS 316".
        let ends = words.last().into_iter().chain(words.first()).copied();
        let symbol = ends
            .filter(is_word)
            .find(|word| words.len() == 1 || word.chars().count() <= 3);
        let whole = Some(name.as_ref()).filter(is_word);
        let own = whole.or(symbol).map(str::to_owned).into_iter();
        let mut offers = own.chain((index + 1..).map(|number| format!("x{number}")));
        taken.extend(offers.find(|offer| !taken.contains(offer)));
    }
    taken
}
