//! Turns an expression into blocks: stacked fractions, raised exponents, roots and subscripts.

use std::ops::Range;

use emath::vec2;

use super::block::Block;
use crate::figure::{Canvas, Face};
use crate::model::formula::{Expr, Factor, Function, Power, Term};
use crate::units::number;

/// The size of the main text, in points.
pub const FONT_SIZE: f32 = 15.0;
/// An exponent or a subscript is this fraction of the size of its base.
const SCRIPT_SCALE: f32 = 0.72;
const MIN_FONT_SIZE: f32 = 8.5;

/// A number outside this range may be written with a power of ten.
const PLAIN_NUMBERS: Range<f64> = 1e-4..1e5;

/// A typesetter sets the expressions of one equation at one size.
#[derive(Clone, Copy)]
pub struct Typesetter<'a> {
    canvas: Canvas<'a>,
    /// The symbol and the value of each name in the formula.
    names: &'a [(String, f64)],
    /// The names with these indices are written as their values.
    substituted: &'a Range<usize>,
    font_size: f32,
}

impl<'a> Typesetter<'a> {
    pub fn new(
        canvas: Canvas<'a>,
        names: &'a [(String, f64)],
        substituted: &'a Range<usize>,
    ) -> Self {
        Self {
            canvas,
            names,
            substituted,
            font_size: FONT_SIZE,
        }
    }

    /// Sets an expression as the pieces between which a line may break. A sum may break between
    /// its terms, and a product that is wider than `max_width` between its factors.
    pub fn pieces(self, expr: &Expr, max_width: f32) -> Vec<Block> {
        if let Expr::Sum(terms) = expr {
            return self.terms(terms);
        }
        let whole = self.expression(expr);
        if let Expr::Product(factors) = expr
            && whole.width > max_width
        {
            return self.inline_factors(factors);
        }
        vec![whole]
    }

    /// Sets a sign with space on both sides, which is narrow around a dot and in an exponent.
    pub fn operator(self, sign: &str) -> Block {
        let is_tight = sign == "·" || self.is_script();
        let gap = self.font_size * if is_tight { 0.08 } else { 0.28 };
        Block::row([Block::gap(gap), self.text(sign), Block::gap(gap)])
    }

    /// Sets a symbol such as `v` or `P_z`. A single letter is italic, and `_` begins a subscript.
    pub fn symbol(self, symbol: &str) -> Block {
        let (base, subscript) = symbol.split_once('_').unwrap_or((symbol, ""));
        let face = if base.chars().count() == 1 {
            Face::MathItalic
        } else {
            Face::Math
        };

        let mut block = Block::text(self.canvas, base, face, self.font_size);
        if !subscript.is_empty() {
            let offset = vec2(block.width + 0.5, 0.26 * self.font_size);
            block.add(self.script().text(subscript), offset);
        }
        block
    }

    /// Returns the typesetter for an exponent or a subscript.
    fn script(self) -> Self {
        Self {
            font_size: (self.font_size * SCRIPT_SCALE).max(MIN_FONT_SIZE),
            ..self
        }
    }

    fn is_script(self) -> bool {
        self.font_size < FONT_SIZE
    }

    fn text(self, text: &str) -> Block {
        Block::text(self.canvas, text, Face::Math, self.font_size)
    }

    fn number(self, value: f64) -> Block {
        const TYPED_DIGITS: usize = 9;
        const COMPUTED_DIGITS: usize = 4;

        let has_one_digit = number::round(value, 1) == value;
        if value >= PLAIN_NUMBERS.end && has_one_digit {
            return self.text(&number::scientific(value, 1));
        }

        // A figure that somebody typed is shown whole, and a computed one is rounded.
        let looks_typed = number::round(value, TYPED_DIGITS) == value;
        let digits = if looks_typed {
            TYPED_DIGITS
        } else {
            COMPUTED_DIGITS
        };
        self.text(&self.canvas.lang.decimal(number::short(value, digits)))
    }

    /// Returns the value that an expression is written as, if it is written as a bare number.
    fn written_value(self, expr: &Expr) -> Option<f64> {
        match expr {
            Expr::Number(value) => Some(*value),
            Expr::Name(index) if self.substituted.contains(index) => {
                self.names.get(*index).map(|(_, value)| *value)
            }
            Expr::Name(_)
            | Expr::Pi
            | Expr::Sum(_)
            | Expr::Product(_)
            | Expr::Power(_)
            | Expr::Call(..) => None,
        }
    }

    fn expression(self, expr: &Expr) -> Block {
        match expr {
            Expr::Number(value) => self.number(*value),
            Expr::Pi => self.text("π"),
            Expr::Name(index) => self.name(*index),
            Expr::Sum(terms) => Block::row(self.terms(terms)),
            Expr::Product(factors) => self.product(factors),
            Expr::Power(power) => {
                let Power { base, exponent } = &**power;
                self.power(base, exponent)
            }
            Expr::Call(function, argument) => self.call(*function, argument),
        }
    }

    fn name(self, index: usize) -> Block {
        match self.names.get(index) {
            Some((_, value)) if self.substituted.contains(&index) => self.number(*value),
            Some((symbol, _)) => self.symbol(symbol),
            None => self.symbol("?"),
        }
    }

    fn bracketed(self, expr: &Expr) -> Block {
        self.expression(expr).bracketed(self.canvas.palette.text)
    }

    /// Sets an expression, in brackets if a sign in it would otherwise be misread.
    fn operand(self, expr: &Expr) -> Block {
        let is_negative = self.written_value(expr).is_some_and(|value| value < 0.0);
        if is_negative || matches!(expr, Expr::Sum(_)) {
            self.bracketed(expr)
        } else {
            self.expression(expr)
        }
    }

    fn power(self, base: &Expr, exponent: &Expr) -> Block {
        let is_compound = matches!(base, Expr::Product(_) | Expr::Power(_) | Expr::Call(..));
        let has_power_of_ten = self
            .written_value(base)
            .is_some_and(|value| value != 0.0 && !PLAIN_NUMBERS.contains(&value.abs()));
        let base = if is_compound || has_power_of_ten {
            self.bracketed(base)
        } else {
            self.operand(base)
        };
        base.with_exponent(self.script().expression(exponent))
    }

    /// Sets each term of a sum with its sign. "+ (−2)·x" is written "− 2·x".
    fn terms(self, terms: &[Term]) -> Vec<Block> {
        let mut blocks = Vec::with_capacity(terms.len());
        for Term {
            is_subtracted,
            expr,
        } in terms
        {
            let mut term = expr.clone();
            let mut has_minus = *is_subtracted;

            let leading = leading_factor(&mut term);
            if let Some(value) = self.written_value(leading)
                && value < 0.0
            {
                *leading = Expr::Number(-value);
                has_minus = !has_minus;
            }

            let is_first = blocks.is_empty();
            let sign = match (is_first, has_minus) {
                (true, true) => self.text("−"),
                (true, false) => Block::default(),
                (false, true) => self.operator("−"),
                (false, false) => self.operator("+"),
            };
            blocks.push(Block::row([sign, self.operand(&term)]));
        }
        blocks
    }

    /// Sets a product as a stacked fraction if anything divides it, except in an exponent.
    fn product(self, factors: &[Factor]) -> Block {
        let has_divisor = factors.iter().any(|factor| factor.divides);
        if self.is_script() || !has_divisor {
            return Block::row(self.inline_factors(factors));
        }

        let mut numerator = Vec::new();
        let mut denominator = Vec::new();
        for factor in factors {
            if factor.divides {
                denominator.push(&factor.expr);
            } else {
                numerator.push(&factor.expr);
            }
        }
        Block::fraction(
            self.fraction_part(&numerator),
            self.fraction_part(&denominator),
            self.canvas.palette.text,
        )
    }

    /// Sets a numerator or a denominator. The bar already groups a lone factor, so that needs no
    /// brackets.
    fn fraction_part(self, factors: &[&Expr]) -> Block {
        if let [only] = factors {
            return self.expression(only);
        }
        let blocks = factors
            .iter()
            .enumerate()
            .map(|(index, factor)| self.with_sign(index, "·", self.operand(factor)));
        Block::row(blocks)
    }

    /// Sets each factor of a product for one line, with "·" or "/" before it.
    fn inline_factors(self, factors: &[Factor]) -> Vec<Block> {
        let mut blocks = Vec::with_capacity(factors.len());
        for (index, Factor { divides, expr }) in factors.iter().enumerate() {
            let block = if *divides && matches!(expr, Expr::Product(_)) {
                self.bracketed(expr)
            } else {
                self.operand(expr)
            };
            let sign = if *divides { "/" } else { "·" };
            blocks.push(self.with_sign(index, sign, block));
        }
        blocks
    }

    /// Puts a sign before a factor, unless it is the first.
    fn with_sign(self, index: usize, sign: &str, factor: Block) -> Block {
        if index == 0 {
            factor
        } else {
            Block::row([self.operator(sign), factor])
        }
    }

    fn call(self, function: Function, argument: &Expr) -> Block {
        match function {
            Function::Sqrt => self
                .expression(argument)
                .under_root(self.canvas.palette.text),
            Function::Abs => {
                Block::row([self.text("|"), self.expression(argument), self.text("|")])
            }
            Function::Log10 => self.named_call("lg", self.argument(argument)),
            Function::Atan => self.named_call("arctan", self.argument(argument)),
            Function::Exp
            | Function::Ln
            | Function::Sin
            | Function::Cos
            | Function::Tan
            | Function::Asinh => self.named_call(function.name(), self.argument(argument)),
            Function::SinDegrees | Function::CosDegrees | Function::TanDegrees => self.named_call(
                function.in_radians().name(),
                self.angle_in_degrees(argument),
            ),
        }
    }

    fn named_call(self, name: &str, argument: Block) -> Block {
        Block::row([self.text(name), Block::gap(0.2 * self.font_size), argument])
    }

    /// Sets a function's argument, in brackets unless it is a single number or name.
    fn argument(self, argument: &Expr) -> Block {
        if matches!(argument, Expr::Number(_) | Expr::Name(_)) {
            self.operand(argument)
        } else {
            self.bracketed(argument)
        }
    }

    /// Sets an argument that is in degrees, with "°" if it is written as a number.
    fn angle_in_degrees(self, angle: &Expr) -> Block {
        if self.written_value(angle).is_some() {
            Block::row([self.operand(angle), self.text("°")])
        } else {
            self.argument(angle)
        }
    }
}

/// Returns the first factor of a product, or the term itself if it is not a product.
fn leading_factor(term: &mut Expr) -> &mut Expr {
    if let Expr::Product(factors) = term {
        &mut factors[0].expr
    } else {
        term
    }
}
