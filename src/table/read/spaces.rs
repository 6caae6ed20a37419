//! Splits lines whose cells are separated by spaces.
//!
//! A space may also stand inside a name or a number. So a line can be split in two ways: at every gap, or only at the
//! wide ones, which are a tab or at least two spaces.

use std::ops::Range;

use super::grid::is_number_text;

/// How many lines the width of the table is told from.
const SAMPLE_LINES: usize = 300;

/// Returns how many cells the rows of numbers have.
///
/// Where wide gaps set all of their cells apart, a single space is no gap.
pub fn typical_width(text: &str) -> usize {
    let data_lines: Vec<&str> = text
        .lines()
        .take(SAMPLE_LINES)
        .filter(|line| ends_with_number(line))
        .collect();
    if data_lines.is_empty() {
        return 0;
    }
    let lower_quartile = data_lines.len() / 4;
    let median = data_lines.len() / 2;

    let widths = sorted_widths(&data_lines, split_at_wide_gaps);
    let is_regular = widths[median] > 1 && widths[lower_quartile] == widths[median];
    let mut cells = data_lines.iter().flat_map(|line| split_at_wide_gaps(line));
    if is_regular && !cells.any(is_several_cells) {
        return widths[median];
    }
    sorted_widths(&data_lines, split_at_every_gap)[median]
}

/// Splits a line at every gap, unless only the wide gaps give it the expected number of cells.
pub fn split_line(line: &str, expected_width: usize) -> Vec<&str> {
    let line = line.strip_prefix("# ").unwrap_or(line);

    let at_every_gap = split_at_every_gap(line);
    if at_every_gap.len() != expected_width {
        let at_wide_gaps = split_at_wide_gaps(line);
        if at_wide_gaps.len() == expected_width {
            return at_wide_gaps;
        }
    }
    at_every_gap
}

fn ends_with_number(line: &str) -> bool {
    line.split_whitespace()
        .next_back()
        .is_some_and(is_number_text)
}

fn sorted_widths(lines: &[&str], split: fn(&str) -> Vec<&str>) -> Vec<usize> {
    let mut widths: Vec<usize> = lines.iter().map(|line| split(line).len()).collect();
    widths.sort_unstable();
    widths
}

/// Whether text between two wide gaps has a number in it, but is not one number such as "1 250".
fn is_several_cells(text: &str) -> bool {
    !is_number_text(text) && text.split(' ').any(is_number_text)
}

fn split_at_wide_gaps(line: &str) -> Vec<&str> {
    line.split("  ")
        .flat_map(|part| part.split('\t'))
        .map(str::trim)
        .filter(|cell| !cell.is_empty())
        .collect()
}

/// Splits a line at its spaces and tabs, except that quotes hold a cell together and a unit stays with its name.
fn split_at_every_gap(line: &str) -> Vec<&str> {
    let mut cells: Vec<Range<usize>> = Vec::new();
    let mut is_in_quotes = false;
    let mut is_in_word = false;

    for (start, letter) in line.char_indices() {
        if letter == '"' {
            is_in_quotes = !is_in_quotes;
        }
        if !is_in_quotes && matches!(letter, ' ' | '\t') {
            is_in_word = false;
            continue;
        }

        let end = start + letter.len_utf8();
        if let Some(last) = cells.last_mut()
            && (is_in_word || starts_unit_of(&line[last.clone()], letter))
        {
            last.end = end;
        } else {
            cells.push(start..end);
        }
        is_in_word = true;
    }
    cells.into_iter().map(|cell| &line[cell]).collect()
}

/// Whether a word that starts with this letter is the unit of the cell before it, as in "v (m/min)" and "Ra, µm".
fn starts_unit_of(previous_cell: &str, letter: char) -> bool {
    const OPENING_BRACKETS: [char; 2] = ['(', '['];

    let is_marked_as_unit = OPENING_BRACKETS.contains(&letter) || previous_cell.ends_with(',');
    is_marked_as_unit
        && !previous_cell.starts_with(OPENING_BRACKETS)
        && !is_number_text(previous_cell.trim_end_matches(','))
}
