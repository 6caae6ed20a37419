//! Splits text into cells, and finds what parts them.

use super::ReadFault;
use super::grid::{Grid, unwrapped};
use super::numbers::{self, Reading};

const SAMPLE_BYTES: usize = 60_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Tab,
    Semicolon,
    Bar,
    Comma,
    Spaces,
}

impl Separator {
    /// In the order in which they are trusted: a comma or a space may also be part of a number.
    pub const ALL: [Self; 5] = [
        Self::Tab,
        Self::Semicolon,
        Self::Bar,
        Self::Comma,
        Self::Spaces,
    ];

    pub fn id(self) -> &'static str {
        ["tab", "semicolon", "bar", "comma", "spaces"][self as usize]
    }

    fn mark(self) -> u8 {
        b"\t;|, "[self as usize]
    }
}

pub fn read(text: &str, asked: Option<Separator>) -> Result<Grid, ReadFault> {
    // Excel does not show its own `sep=` line, so the rows are numbered without it.
    let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
    let named = first
        .trim_matches('"')
        .strip_prefix("sep=")
        .and_then(|mark| mark.bytes().next());
    let named = named.and_then(|mark| {
        Separator::ALL
            .into_iter()
            .find(|separator| separator.mark() == mark)
    });
    let text = if named.is_some() { rest } else { text };

    let separator = asked.or(named).unwrap_or_else(|| detect(text));
    let mut grid = Grid {
        separator: Some(separator),
        ..Grid::default()
    };
    split(text, separator, |row, cells| {
        let swallows_rows = |cell: &&str| {
            cell.split('\n')
                .skip(1)
                .any(|line| is_a_row_of_numbers(line, separator))
        };
        if cells.iter().any(swallows_rows) {
            return Err(ReadFault::UnclosedQuote { row });
        }
        cells
            .iter()
            .enumerate()
            .try_for_each(|(column, cell)| grid.put_text(row, column, cell))?;
        if let Some(width) = grid
            .widths
            .last_mut()
            .filter(|_| grid.row_numbers.last() == Some(&row))
        {
            *width = cells.len();
        }
        Ok(())
    })?;
    Ok(grid)
}

fn is_number(cell: &str) -> bool {
    numbers::read(unwrapped(cell)) != Reading::Text
}

fn is_a_row_of_numbers(line: &str, separator: Separator) -> bool {
    line.split(char::from(separator.mark()))
        .filter(|cell| is_number(cell))
        .count()
        > 1
}

/// Calls `take` with the number and the cells of each row.
fn split(
    text: &str,
    separator: Separator,
    mut take: impl FnMut(usize, &[&str]) -> Result<(), ReadFault>,
) -> Result<(), ReadFault> {
    if separator == Separator::Spaces {
        let width = typical_word_count(text);
        return text
            .lines()
            .enumerate()
            .try_for_each(|(index, line)| take(index + 1, &words(line, width)));
    }
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator.mark())
        .from_reader(text.as_bytes());
    let (mut record, mut row) = (csv::StringRecord::new(), 0);
    loop {
        // The reader passes over empty lines, but a spreadsheet counts them.
        let unread = &text.as_bytes()[(reader.position().byte() as usize).min(text.len())..];
        row += 1 + unread.iter().take_while(|byte| **byte == b'\n').count();
        if !reader
            .read_record(&mut record)
            .map_err(|_| ReadFault::NotATable)?
        {
            return Ok(());
        }
        take(
            row,
            &record
                .iter()
                .take(crate::table::MOST_COLUMNS * 10)
                .collect::<Vec<_>>(),
        )?;
    }
}

/// How many cells the rows of numbers have. Where all of them are set apart by wide gaps, a single space is no gap.
fn typical_word_count(text: &str) -> usize {
    let lines = || {
        text.lines()
            .take(300)
            .filter(|line| line.split_whitespace().next_back().is_some_and(is_number))
    };
    let median = |count: fn(&str) -> usize| {
        let mut counts: Vec<usize> = lines().map(count).collect();
        counts.sort_unstable();
        (
            counts.get(counts.len() / 4).copied().unwrap_or(0),
            counts.get(counts.len() / 2).copied().unwrap_or(0),
        )
    };
    let (fewest_wide, wide) = median(|line| wide_words(line).len());
    let all_whole = lines().all(|line| {
        wide_words(line)
            .iter()
            .all(|cell| is_number(cell) || !cell.split(' ').any(is_number))
    });
    if wide > 1 && fewest_wide == wide && all_whole {
        wide
    } else {
        median(|line| narrow_words(line).len()).1
    }
}

fn wide_words(line: &str) -> Vec<&str> {
    line.split("  ")
        .flat_map(|part| part.split('\t'))
        .map(str::trim)
        .filter(|word| !word.is_empty())
        .collect()
}

/// Quotes hold a cell together, and a unit in brackets or after a comma stays with its name.
fn narrow_words(line: &str) -> Vec<&str> {
    let (mut spans, mut quoted, mut in_word) = (Vec::<(usize, usize)>::new(), false, false);
    for (at, letter) in line.char_indices() {
        quoted ^= letter == '"';
        let is_gap = !quoted && matches!(letter, ' ' | '\t');
        let is_name =
            |&(start, end): &(usize, usize)| !is_number(line[start..end].trim_end_matches(','));
        let continues = |last: &(usize, usize)| {
            in_word
                || (is_name(last)
                    && !line[last.0..].starts_with(['(', '['])
                    && (matches!(letter, '(' | '[') || line[..last.1].ends_with(',')))
        };
        match spans.last_mut().filter(|last| !is_gap && continues(last)) {
            Some(last) => last.1 = at + letter.len_utf8(),
            None if is_gap => {}
            None => spans.push((at, at + letter.len_utf8())),
        }
        in_word = !is_gap;
    }
    spans
        .into_iter()
        .map(|(start, end)| &line[start..end])
        .collect()
}

fn words(line: &str, width: usize) -> Vec<&str> {
    let line = line.strip_prefix("# ").unwrap_or(line);
    let (narrow, wide) = (narrow_words(line), || wide_words(line));
    if narrow.len() != width && wide().len() == width {
        wide()
    } else {
        narrow
    }
}

fn detect(text: &str) -> Separator {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    // For each: the rows that it splits into several cells with a number among them, and the share of numbers in those.
    let scores = Separator::ALL.map(|separator| {
        let (mut rows, mut shares, mut widest_text) = (0usize, 0.0, 0);
        _ = split(sample, separator, |_, cells| {
            let (numbers, filled) = (
                cells.iter().filter(|cell| is_number(cell)).count(),
                cells.iter().filter(|it| !it.trim().is_empty()).count(),
            );
            if numbers > 0 && cells.len() > 1 {
                (rows, shares) = (rows + 1, shares + numbers as f64 / filled as f64);
            } else if rows == 0 {
                widest_text = widest_text.max(cells.len());
            }
            Ok(())
        });
        (rows, shares, widest_text)
    });
    let most = scores.iter().map(|score| score.0).max().unwrap_or(0);
    let trusted = Separator::ALL
        .into_iter()
        .take(3)
        .find(|it| most > 0 && scores[*it as usize].0 * 2 >= most);
    let (comma, spaces) = (
        scores[Separator::Comma as usize],
        scores[Separator::Spaces as usize],
    );
    // A lone column of decimal commas under a lone name has nothing to part.
    let is_one_column = comma.2 == 1
        && sample
            .lines()
            .skip(1)
            .filter(|line| !line.is_empty())
            .all(is_number);
    trusted.unwrap_or(match () {
        () if is_one_column || most == 0 => Separator::Tab,
        () if spaces.1 > comma.1 => Separator::Spaces,
        () => Separator::Comma,
    })
}
