//! Sets equations as mathematics, and breaks them into lines.

mod block;
mod typesetter;

use std::ops::Range;

use block::Block;
use emath::{Vec2, vec2};
use typesetter::{FONT_SIZE, Typesetter};

use super::{Canvas, Face, Mark};
use crate::model::formula::Equation;

/// Each line after the first is indented by this many points.
const INDENT: f32 = 18.0;
/// The gap above and below each line, in points.
const LINE_GAP: f32 = 3.0;

/// A typeset equation is marks with their top left corner at the origin.
pub struct Typeset {
    pub marks: Vec<Mark>,
    pub size: Vec2,
}

/// Sets "symbol = formula = the same with numbers = result", in lines no wider than `width` where
/// it can be broken.
pub fn worked(canvas: Canvas, equation: &Equation, width: f32) -> Typeset {
    let no_names = 0..0;
    let all_names = 0..equation.names.len();
    let with_symbols = Typesetter::new(canvas, &equation.names, &no_names);
    let with_numbers = Typesetter::new(canvas, &equation.names, &all_names);

    let mut statement = vec![with_symbols.symbol(&equation.symbol)];
    statement.extend(right_side(with_symbols, equation, width));

    let working = right_side(with_numbers, equation, width);

    let amount = canvas.lang.amount(equation.result, &equation.unit);
    let amount = Block::text(canvas, &amount, Face::Bold, FONT_SIZE);
    let result = vec![Block::row([with_symbols.operator("="), amount])];

    stack(break_into_lines([statement, working, result], width))
}

/// Sets "symbol = formula", with only the names numbered in `constants` replaced by their values.
pub fn stated(canvas: Canvas, equation: &Equation, constants: Range<usize>, width: f32) -> Typeset {
    let typesetter = Typesetter::new(canvas, &equation.names, &constants);
    let mut statement = vec![typesetter.symbol(&equation.symbol)];
    statement.extend(right_side(typesetter, equation, width));
    stack(break_into_lines([statement], width))
}

/// Sets "= formula" as the pieces between which a line may break. There are none if the equation
/// has no formula.
fn right_side(typesetter: Typesetter, equation: &Equation, width: f32) -> Vec<Block> {
    let Some(formula) = &equation.formula else {
        return Vec::new();
    };
    // The indent and the "=" take some of the line.
    let max_piece_width = width - 3.0 * INDENT;
    let mut pieces = typesetter.pieces(formula.root(), max_piece_width);
    if let Some(first) = pieces.first_mut() {
        *first = Block::row([typesetter.operator("="), std::mem::take(first)]);
    }
    pieces
}

/// Fills lines with groups of pieces. A group starts a new line unless all of it fits on the
/// current one.
fn break_into_lines(groups: impl IntoIterator<Item = Vec<Block>>, width: f32) -> Vec<Block> {
    let mut lines = Vec::new();
    let mut line = Block::default();
    for group in groups {
        let group_width: f32 = group.iter().map(|piece| piece.width).sum();
        for (index, piece) in group.into_iter().enumerate() {
            let needed = if index == 0 { group_width } else { piece.width };
            let is_nearly_empty = line.width <= INDENT;
            let fits = line.width + needed <= width;
            if !is_nearly_empty && !fits {
                lines.push(line);
                line = Block::gap(INDENT);
            }
            line.add(piece, vec2(line.width, 0.0));
        }
    }
    lines.push(line);
    lines
}

/// Puts lines one under another.
fn stack(lines: Vec<Block>) -> Typeset {
    let mut page = Block::default();
    for line in lines {
        let offset = vec2(0.0, page.below + line.above + LINE_GAP);
        page.add(line, offset);
    }
    Typeset {
        size: vec2(page.width, page.below + LINE_GAP),
        marks: page.marks,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::Text;
    use crate::model::formula::Formula;
    use crate::testing::canvas;

    /// Works a formula in a = −2 and x = 3.
    fn typeset(text: &str, width: f32) -> Typeset {
        let formula = Formula::parse(text, &["a", "x"]).unwrap();
        let equation = Equation {
            symbol: "y".into(),
            result: formula.evaluate(&[-2.0, 3.0]),
            formula: Some(formula),
            names: vec![("a".to_owned(), -2.0), ("x".to_owned(), 3.0)],
            unit: "".into(),
        };
        worked(canvas(), &equation, width)
    }

    #[test]
    fn puts_the_values_in_and_raises_exponents() {
        let marks = typeset("1 + a*x^2", 1000.0).marks;
        let texts: Vec<&Text> = marks.iter().filter_map(Mark::as_text).collect();

        let written: String = texts.iter().map(|text| text.text.as_str()).collect();
        assert_eq!(written, "y=1+a·x2=1−2·32=−17.00");

        let base = texts[6];
        let exponent = texts[7];
        assert!(exponent.centre.y < base.centre.y);
        assert!(exponent.font.size < base.font.size);
    }

    #[test]
    fn a_long_formula_breaks_into_lines() {
        let long = ["a*x"; 20].join(" + ");
        let wide = typeset(&long, 5000.0);
        let narrow = typeset(&long, 200.0);
        assert!(narrow.size.x <= 200.0);
        assert!(narrow.size.y > 4.0 * wide.size.y);
    }
}
