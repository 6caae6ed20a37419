//! What may separate the cells of a text file, and how to tell which one a file uses.

use strum::{EnumString, IntoStaticStr, VariantArray};

use super::delimited::for_each_row;
use super::grid::is_number_text;

/// How much of the start of a file the separator is told from.
const SAMPLE_BYTES: usize = 60_000;

/// What separates the cells of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Separator {
    Tab,
    Semicolon,
    Bar,
    Comma,
    /// Any run of spaces and tabs.
    Spaces,
}

impl Separator {
    pub fn from_id(id: &str) -> Option<Self> {
        id.parse().ok()
    }

    /// Returns the name of the separator on the command line and in message keys.
    pub fn id(self) -> &'static str {
        self.into()
    }

    pub(in crate::table) fn byte(self) -> u8 {
        match self {
            Self::Tab => b'\t',
            Self::Semicolon => b';',
            Self::Bar => b'|',
            Self::Comma => b',',
            Self::Spaces => b' ',
        }
    }

    /// Returns the separator that a line such as Excel's `sep=;` names.
    pub(super) fn named_in(line: &str) -> Option<Self> {
        let name = line.trim_matches('"').strip_prefix("sep=")?;
        let byte = name.bytes().next()?;
        let mut separators = Self::VARIANTS.iter().copied();
        separators.find(|separator| separator.byte() == byte)
    }

    /// Tries each separator on the start of the text, and picks the one that best splits it into numbers.
    pub(super) fn detect(text: &str) -> Self {
        let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
        let tab = Trial::run(sample, Self::Tab);
        let semicolon = Trial::run(sample, Self::Semicolon);
        let bar = Trial::run(sample, Self::Bar);
        let comma = Trial::run(sample, Self::Comma);
        let spaces = Trial::run(sample, Self::Spaces);

        let trials = [&tab, &semicolon, &bar, &comma, &spaces];
        let most_rows = trials
            .iter()
            .map(|trial| trial.data_rows)
            .max()
            .unwrap_or(0);
        if most_rows == 0 {
            return Self::Tab;
        }

        // These are trusted first, and in this order, because a comma or a space may also be part of a number.
        for trial in [tab, semicolon, bar] {
            if trial.data_rows * 2 >= most_rows {
                return trial.separator;
            }
        }

        // A lone column of decimal commas under a lone name has nothing to separate.
        if comma.heading_width == 1 && is_one_number_to_a_line(sample) {
            Self::Tab
        } else if spaces.number_score > comma.number_score {
            Self::Spaces
        } else {
            Self::Comma
        }
    }
}

/// Whether each line after the first is empty or is one number.
fn is_one_number_to_a_line(sample: &str) -> bool {
    let mut lines = sample.lines().skip(1);
    lines.all(|line| line.is_empty() || is_number_text(line))
}

/// How well one separator splits a sample of a file.
struct Trial {
    separator: Separator,
    /// How many rows have several cells, with a number among them.
    data_rows: usize,
    /// The sum, over those rows, of the share of the filled cells that are numbers.
    number_score: f64,
    /// The most cells in any row above the first of those.
    heading_width: usize,
}

impl Trial {
    fn run(sample: &str, separator: Separator) -> Self {
        let mut trial = Self {
            separator,
            data_rows: 0,
            number_score: 0.0,
            heading_width: 0,
        };
        // If the sample cannot be read to its end, the rows up to there still count.
        _ = for_each_row(sample, separator, |_, cells| {
            trial.add_row(cells);
            Ok(())
        });
        trial
    }

    fn add_row(&mut self, cells: &[&str]) {
        let numbers = cells.iter().filter(|cell| is_number_text(cell)).count();
        let filled = cells.iter().filter(|cell| !cell.trim().is_empty()).count();

        if numbers > 0 && cells.len() > 1 {
            self.data_rows += 1;
            self.number_score += numbers as f64 / filled as f64;
        } else if self.data_rows == 0 {
            self.heading_width = self.heading_width.max(cells.len());
        }
    }
}
