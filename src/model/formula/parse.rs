//! Parsing a formula by recursive descent. `-x^2` is −(x²), and `^` groups to the right.
//!
//! ```text
//! sum     = ["-"] product {("+" | "-") product}
//! product = factor {("*" | "/") factor}
//! factor  = ("+" | "-") factor | power
//! power   = atom [("^" | "**") factor]
//! atom    = number | name | name "(" sum ")" | "(" sum ")"
//! ```

use super::{Expr, Factor, Function, Term};
use crate::units::number;

/// The longest formula accepted, in characters.
const MAX_LENGTH: usize = 20_000;

/// The deepest nesting accepted, so that no formula can overflow the stack.
const MAX_DEPTH: usize = 50;

/// Why a formula could not be parsed, and where.
#[derive(Clone, Debug, PartialEq)]
pub struct FormulaError {
    /// The position in the text, counted in characters from 1.
    pub position: usize,
    pub fault: FormulaFault,
}

/// What is wrong with a formula.
#[derive(Clone, Debug, PartialEq)]
pub enum FormulaFault {
    /// It has more than this many characters.
    TooLong(usize),
    /// It is nested more than this many levels deep.
    TooDeep(usize),
    EndsEarly,
    Unexpected(char),
    UnclosedBracket,
    BadNumber(String),
    UnknownName(String),
    UnknownFunction(String),
}

impl FormulaFault {
    /// Places the fault at the character with this index, counted from 0.
    fn at(self, index: usize) -> FormulaError {
        FormulaError {
            position: index + 1,
            fault: self,
        }
    }
}

/// Parses `text`, which may use the variables in `names`.
pub fn parse(text: &str, names: &[&str]) -> Result<Expr, FormulaError> {
    let characters: Vec<char> = text.chars().take(MAX_LENGTH + 1).collect();
    if characters.len() > MAX_LENGTH {
        return Err(FormulaFault::TooLong(MAX_LENGTH).at(MAX_LENGTH));
    }

    let mut parser = Parser {
        characters,
        cursor: 0,
        depth: 0,
        names,
    };
    let root = parser.sum()?;
    match parser.peek() {
        None => Ok(root),
        Some(extra) => Err(FormulaFault::Unexpected(extra).at(parser.cursor)),
    }
}

struct Parser<'a> {
    characters: Vec<char>,
    /// The index of the next character to read.
    cursor: usize,
    depth: usize,
    names: &'a [&'a str],
}

impl Parser<'_> {
    fn sum(&mut self) -> Result<Expr, FormulaError> {
        let is_negated = self.eat('-');
        let mut terms = vec![Term {
            is_subtracted: is_negated,
            expr: self.product()?,
        }];
        loop {
            let is_subtracted = self.eat('-');
            if !is_subtracted && !self.eat('+') {
                break;
            }
            terms.push(Term {
                is_subtracted,
                expr: self.product()?,
            });
        }

        if terms.len() == 1 && !is_negated {
            return Ok(terms.remove(0).expr);
        }
        Ok(Expr::Sum(terms))
    }

    fn product(&mut self) -> Result<Expr, FormulaError> {
        let mut factors = vec![Factor::times(self.factor()?)];
        loop {
            let divides = self.eat('/');
            if !divides && !self.eat('*') {
                break;
            }
            factors.push(Factor {
                divides,
                expr: self.factor()?,
            });
        }

        if factors.len() == 1 {
            return Ok(factors.remove(0).expr);
        }
        Ok(Expr::Product(factors))
    }

    /// Every recursion passes through here, so this is where nesting is counted.
    fn factor(&mut self) -> Result<Expr, FormulaError> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(FormulaFault::TooDeep(MAX_DEPTH).at(self.cursor));
        }

        let factor = if self.eat('-') {
            Expr::Sum(vec![Term {
                is_subtracted: true,
                expr: self.factor()?,
            }])
        } else if self.eat('+') {
            self.factor()?
        } else {
            self.power()?
        };

        self.depth -= 1;
        Ok(factor)
    }

    fn power(&mut self) -> Result<Expr, FormulaError> {
        let base = self.atom()?;
        if self.eat_power_sign() {
            Ok(Expr::power(base, self.factor()?))
        } else {
            Ok(base)
        }
    }

    fn atom(&mut self) -> Result<Expr, FormulaError> {
        match self.peek() {
            None => Err(FormulaFault::EndsEarly.at(self.cursor)),
            Some('(') => self.bracketed(),
            Some(first) if first.is_ascii_digit() || first == '.' => self.number(),
            Some(first) if first.is_alphabetic() || first == '_' => self.name_or_call(),
            Some(other) => Err(FormulaFault::Unexpected(other).at(self.cursor)),
        }
    }

    /// The cursor must be on the opening bracket.
    fn bracketed(&mut self) -> Result<Expr, FormulaError> {
        let opening = self.cursor;
        self.cursor += 1;
        let inside = self.sum()?;

        match self.peek() {
            Some(')') => {
                self.cursor += 1;
                Ok(inside)
            }
            Some(other) => Err(FormulaFault::Unexpected(other).at(self.cursor)),
            None => Err(FormulaFault::UnclosedBracket.at(opening)),
        }
    }

    fn number(&mut self) -> Result<Expr, FormulaError> {
        let start = self.cursor;
        // No function takes two arguments, so a comma can only be a decimal mark.
        self.skip_while(|character| character.is_ascii_digit() || matches!(character, '.' | ','));

        let has_exponent = matches!(
            self.rest(),
            ['e' | 'E', '0'..='9', ..] | ['e' | 'E', '+' | '-', '0'..='9', ..]
        );
        if has_exponent {
            // Skip the `e`, and the sign or the first digit.
            self.cursor += 2;
            self.skip_while(|character| character.is_ascii_digit());
        }

        let text = self.text_since(start);
        match number::parse(&text) {
            Some(value) => Ok(Expr::Number(value)),
            None => Err(FormulaFault::BadNumber(text).at(start)),
        }
    }

    fn name_or_call(&mut self) -> Result<Expr, FormulaError> {
        let start = self.cursor;
        self.skip_while(|character| character.is_alphanumeric() || character == '_');
        let name = self.text_since(start);

        if self.peek() == Some('(') {
            let Some(function) = Function::from_name(&name) else {
                return Err(FormulaFault::UnknownFunction(name).at(start));
            };
            return Ok(Expr::Call(function, Box::new(self.bracketed()?)));
        }

        match self.names.iter().position(|known| *known == name) {
            Some(index) => Ok(Expr::Name(index)),
            None if name == "pi" || name == "π" => Ok(Expr::Pi),
            None => Err(FormulaFault::UnknownName(name).at(start)),
        }
    }

    /// Skips spaces and gives the next character, with typographic signs turned into plain ones.
    fn peek(&mut self) -> Option<char> {
        self.skip_while(char::is_whitespace);
        match self.rest().first()? {
            '−' | '–' => Some('-'),
            '·' | '×' => Some('*'),
            other => Some(*other),
        }
    }

    /// Moves past the next character if it is `wanted`, and says whether it was.
    fn eat(&mut self, wanted: char) -> bool {
        let found = self.peek() == Some(wanted);
        if found {
            self.cursor += 1;
        }
        found
    }

    /// Moves past `^`, or `**` as Python and Fortran write it, and says whether either was there.
    fn eat_power_sign(&mut self) -> bool {
        self.skip_while(char::is_whitespace);
        if self.rest().starts_with(&['*', '*']) {
            self.cursor += 2;
            return true;
        }
        self.eat('^')
    }

    fn skip_while(&mut self, should_skip: impl Fn(char) -> bool) {
        while self.rest().first().is_some_and(|next| should_skip(*next)) {
            self.cursor += 1;
        }
    }

    /// Gives the characters that have not been read yet.
    fn rest(&self) -> &[char] {
        &self.characters[self.cursor..]
    }

    fn text_since(&self, start: usize) -> String {
        self.characters[start..self.cursor].iter().collect()
    }
}
