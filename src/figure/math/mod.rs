//! Sets formulas as mathematics: stacked fractions, raised exponents, roots and subscripts.

mod block;

use std::ops::Range;

use block::Block;
use emath::{Vec2, vec2};

use super::{Canvas, Face, Mark};
use crate::model::formula::{Equation, Expr, Function};
use crate::units::number;

const SIZE: f32 = 15.0;
const SCRIPT: f32 = 0.72;
const INDENT: f32 = 18.0;

/// Marks with their top left corner at the origin.
pub struct Typeset {
    pub marks: Vec<Mark>,
    pub size: Vec2,
}

/// "symbol = formula = the same with numbers = result", broken into lines no wider than `width` where it can be.
pub fn worked(canvas: Canvas, equation: &Equation, width: f32) -> Typeset {
    let setter = |numbers| Setter {
        canvas,
        names: &equation.names,
        numbers,
        size: SIZE,
    };
    let (symbolic, numeric) = (setter(&|_| false), setter(&|_| true));
    let side = |setter: Setter| {
        equation
            .formula
            .as_ref()
            .map_or(Vec::new(), |formula| setter.side(formula.root(), width))
    };
    let result = Block::text(
        canvas,
        &canvas.lang.amount(equation.result, &equation.unit),
        Face::Bold,
        SIZE,
    );
    let first = [vec![symbolic.symbol(&equation.symbol)], side(symbolic)].concat();
    flow(
        [
            first,
            side(numeric),
            vec![Block::row([symbolic.operator("="), result])],
        ],
        width,
    )
}

/// "symbol = formula", with only the names in `constants` replaced by their values.
pub fn stated(canvas: Canvas, equation: &Equation, constants: Range<usize>, width: f32) -> Typeset {
    let setter = Setter {
        canvas,
        names: &equation.names,
        numbers: &|name| constants.contains(&name),
        size: SIZE,
    };
    let side = equation
        .formula
        .iter()
        .flat_map(|formula| setter.side(formula.root(), width));
    flow(
        [[setter.symbol(&equation.symbol)]
            .into_iter()
            .chain(side)
            .collect()],
        width,
    )
}

/// A group starts a new line unless all of it fits on the current one.
fn flow(groups: impl IntoIterator<Item = Vec<Block>>, width: f32) -> Typeset {
    let mut lines = vec![Block::default()];
    for group in groups {
        let mut needs = group.iter().map(|piece| piece.width).sum::<f32>();
        for piece in group {
            let line = lines.pop_if(|line| {
                line.width <= INDENT || line.width + needs.max(piece.width) <= width
            });
            lines.push(Block::row([line.unwrap_or(Block::gap(INDENT)), piece]));
            needs = 0.0;
        }
    }
    let page = lines.into_iter().fold(Block::default(), |page, line| {
        let offset = vec2(0.0, page.below + line.above + 3.0);
        page.with(line, offset)
    });
    Typeset {
        size: vec2(page.width, page.below + 3.0),
        marks: page.marks,
    }
}

#[derive(Clone, Copy)]
struct Setter<'a> {
    canvas: Canvas<'a>,
    names: &'a [(String, f64)],
    /// Which names to replace by their values.
    numbers: &'a dyn Fn(usize) -> bool,
    size: f32,
}

impl Setter<'_> {
    fn script(self) -> Self {
        Self {
            size: (self.size * SCRIPT).max(8.5),
            ..self
        }
    }

    fn text(self, text: &str) -> Block {
        Block::text(self.canvas, text, Face::Math, self.size)
    }

    fn operator(self, sign: &str) -> Block {
        let gap = || {
            Block::gap(
                self.size
                    * if sign == "·" || self.size < SIZE {
                        0.08
                    } else {
                        0.28
                    },
            )
        };
        Block::row([gap(), self.text(sign), gap()])
    }

    fn symbol(self, symbol: &str) -> Block {
        let (base, subscript) = symbol.split_once('_').unwrap_or((symbol, ""));
        let face = if base.chars().count() == 1 {
            Face::MathItalic
        } else {
            Face::Math
        };
        let base = Block::text(self.canvas, base, face, self.size);
        let offset = vec2(base.width + 0.5, 0.26 * self.size);
        if subscript.is_empty() {
            base
        } else {
            base.with(self.script().text(subscript), offset)
        }
    }

    fn number(self, value: f64) -> Block {
        if value >= 1e5 && number::round(value, 1) == value {
            return self.text(&number::scientific(value, 1));
        }
        // A figure that somebody typed is shown whole, and a computed one is rounded.
        let digits = if number::round(value, 9) == value {
            9
        } else {
            4
        };
        self.text(&self.canvas.lang.decimal(number::short(value, digits)))
    }

    /// The value that `expr` is written as, if it is written as a bare number.
    fn value_of(self, expr: &Expr) -> Option<f64> {
        match expr {
            Expr::Number(value) => Some(*value),
            Expr::Name(index) if (self.numbers)(*index) => {
                self.names.get(*index).map(|(_, value)| *value)
            }
            _ => None,
        }
    }

    /// One side of an equation, with its "=", in the pieces between which a line may break.
    fn side(self, expr: &Expr, width: f32) -> Vec<Block> {
        let mut pieces = match expr {
            Expr::Sum(terms) => self.terms(terms),
            Expr::Product(factors) if self.set(expr).width > width - 3.0 * INDENT => {
                self.factors(factors.iter())
            }
            _ => vec![self.set(expr)],
        };
        let first = pieces.remove(0);
        pieces.insert(0, Block::row([self.operator("="), first]));
        pieces
    }

    fn set(self, expr: &Expr) -> Block {
        match expr {
            Expr::Number(value) => self.number(*value),
            Expr::Pi => self.text("π"),
            Expr::Name(index) => match self.value_of(expr) {
                Some(value) => self.number(value),
                None => self.symbol(self.names.get(*index).map_or("?", |(symbol, _)| symbol)),
            },
            Expr::Sum(terms) => Block::row(self.terms(terms)),
            Expr::Product(factors) => self.product(factors),
            Expr::Power(parts) => {
                let compound =
                    matches!(parts[0], Expr::Product(_) | Expr::Power(_) | Expr::Call(..));
                let tiny = self
                    .value_of(&parts[0])
                    .is_some_and(|value| value != 0.0 && !(1e-4..1e5).contains(&value.abs()));
                let base = if compound || tiny {
                    self.bracketed(&parts[0])
                } else {
                    self.operand(&parts[0])
                };
                base.raised(self.script().set(&parts[1]))
            }
            Expr::Call(function, argument) => self.call(*function, argument),
        }
    }

    fn bracketed(self, expr: &Expr) -> Block {
        self.set(expr).bracketed(self.canvas.palette.text)
    }

    /// In brackets if a sign in it would be misread.
    fn operand(self, expr: &Expr) -> Block {
        let signed =
            matches!(expr, Expr::Sum(_)) || self.value_of(expr).is_some_and(|value| value < 0.0);
        if signed {
            self.bracketed(expr)
        } else {
            self.set(expr)
        }
    }

    /// Writes "+ (−2)·x" as "− 2·x".
    fn terms(self, terms: &[(bool, Expr)]) -> Vec<Block> {
        let term = |(index, (minus, term)): (usize, &(bool, Expr))| {
            let mut term = term.clone();
            let leading = if let Expr::Product(factors) = &mut term {
                &mut factors[0].1
            } else {
                &mut term
            };
            let negative = self.value_of(leading).filter(|value| *value < 0.0);
            if let Some(value) = negative {
                *leading = Expr::Number(-value);
            }
            let sign = match (index, *minus != negative.is_some()) {
                (0, false) => Block::default(),
                (0, true) => self.text("−"),
                (_, minus) => self.operator(if minus { "−" } else { "+" }),
            };
            Block::row([sign, self.operand(&term)])
        };
        terms.iter().enumerate().map(term).collect()
    }

    /// On one line, with "·" and "/".
    fn factors<'e>(self, factors: impl Iterator<Item = &'e (bool, Expr)>) -> Vec<Block> {
        let factor = |(index, (divides, factor)): (usize, &(bool, Expr))| {
            let block = if *divides && matches!(factor, Expr::Product(_)) {
                self.bracketed(factor)
            } else {
                self.operand(factor)
            };
            if index == 0 {
                block
            } else {
                Block::row([self.operator(if *divides { "/" } else { "·" }), block])
            }
        };
        factors.enumerate().map(factor).collect()
    }

    fn product(self, factors: &[(bool, Expr)]) -> Block {
        if self.size < SIZE || factors.iter().all(|(divides, _)| !divides) {
            return Block::row(self.factors(factors.iter()));
        }
        let part = |below: bool| {
            let chosen: Vec<_> = factors
                .iter()
                .filter(|it| it.0 == below)
                .map(|it| (false, it.1.clone()))
                .collect();
            if let [(_, only)] = &chosen[..] {
                self.set(only)
            } else {
                Block::row(self.factors(chosen.iter()))
            }
        };
        Block::fraction(part(false), part(true), self.canvas.palette.text)
    }

    fn call(self, function: Function, argument: &Expr) -> Block {
        let name = match function {
            Function::Sqrt => return self.set(argument).under_root(self.canvas.palette.text),
            Function::Abs => {
                return Block::row([self.text("|"), self.set(argument), self.text("|")]);
            }
            Function::Log10 => "lg",
            Function::Atan => "arctan",
            other => other.in_radians().name(),
        };
        let in_degrees = function != function.in_radians() && self.value_of(argument).is_some();
        let argument = match argument {
            _ if in_degrees => Block::row([self.operand(argument), self.text("°")]),
            Expr::Number(_) | Expr::Name(_) => self.operand(argument),
            _ => self.bracketed(argument),
        };
        Block::row([self.text(name), Block::gap(0.2 * self.size), argument])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::formula::Formula;

    fn typeset(text: &str, width: f32) -> Typeset {
        let formula = Formula::parse(text, &["a", "x"]).unwrap();
        let names = vec![("a".to_owned(), -2.0), ("x".to_owned(), 3.0)];
        let equation = Equation {
            symbol: "y".into(),
            result: formula.evaluate(&[-2.0, 3.0]),
            formula: Some(formula),
            names,
            unit: "".into(),
        };
        worked(crate::testing::canvas(), &equation, width)
    }

    fn texts(typeset: &Typeset) -> Vec<&crate::figure::Text> {
        typeset
            .marks
            .iter()
            .filter_map(|mark| {
                if let Mark::Text(text) = mark {
                    Some(text)
                } else {
                    None
                }
            })
            .collect()
    }

    #[test]
    fn puts_the_values_in_and_raises_exponents() {
        let set = typeset("1 + a*x^2", 1000.0);
        let texts = texts(&set);
        assert_eq!(
            texts.iter().map(|it| it.text.as_str()).collect::<String>(),
            "y=1+a·x2=1−2·32=−17.00"
        );
        let (base, exponent) = (texts[6], texts[7]);
        assert!(exponent.centre.y < base.centre.y && exponent.font.size < base.font.size);
    }

    #[test]
    fn a_long_formula_breaks_into_lines() {
        let long = ["a*x"; 20].join(" + ");
        let (wide, narrow) = (typeset(&long, 5000.0), typeset(&long, 200.0));
        assert!(narrow.size.x <= 200.0 && narrow.size.y > 4.0 * wide.size.y);
    }
}
