//! Recursive descent. `-x^2` is −(x²), and `^` groups to the right.

use super::{Expr, Function};

const LONGEST: usize = 20_000;
const DEEPEST: usize = 50;

#[derive(Clone, Debug, PartialEq)]
pub struct FormulaError {
    /// Counted in characters, from 1.
    pub position: usize,
    pub fault: FormulaFault,
}

#[derive(Clone, Debug, PartialEq)]
pub enum FormulaFault {
    TooLong(usize),
    TooDeep(usize),
    EndsEarly,
    Unexpected(char),
    UnclosedBracket,
    BadNumber(String),
    UnknownName(String),
    UnknownFunction(String),
}

pub fn parse(text: &str, names: &[&str]) -> Result<Expr, FormulaError> {
    let characters: Vec<char> = text.chars().take(LONGEST + 1).collect();
    if characters.len() > LONGEST {
        return Err(fault(LONGEST, FormulaFault::TooLong(LONGEST)));
    }
    let mut parser = Parser {
        characters,
        at: 0,
        depth: 0,
        names,
    };
    let root = parser.sum()?;
    match parser.peek() {
        None => Ok(root),
        Some(extra) => Err(fault(parser.at, FormulaFault::Unexpected(extra))),
    }
}

fn fault(index: usize, fault: FormulaFault) -> FormulaError {
    FormulaError {
        position: index + 1,
        fault,
    }
}

struct Parser<'a> {
    characters: Vec<char>,
    at: usize,
    depth: usize,
    names: &'a [&'a str],
}

impl Parser<'_> {
    fn peek(&mut self) -> Option<char> {
        self.take_while(char::is_whitespace);
        self.characters
            .get(self.at)
            .map(|character| match character {
                '−' | '–' => '-',
                '·' | '×' => '*',
                other => *other,
            })
    }

    fn eat(&mut self, wanted: char) -> bool {
        let found = self.peek() == Some(wanted);
        self.at += usize::from(found);
        found
    }

    fn take_while(&mut self, keep: impl Fn(char) -> bool) {
        self.at += self.characters[self.at..]
            .iter()
            .take_while(|character| keep(**character))
            .count();
    }

    fn since(&self, start: usize) -> String {
        self.characters[start..self.at].iter().collect()
    }

    fn sum(&mut self) -> Result<Expr, FormulaError> {
        let minus = self.eat('-');
        self.chain(minus, ['+', '-'], Self::product, Expr::Sum)
    }

    fn product(&mut self) -> Result<Expr, FormulaError> {
        self.chain(false, ['*', '/'], Self::signed, Expr::Product)
    }

    fn chain(
        &mut self,
        first_inverted: bool,
        [direct, inverse]: [char; 2],
        operand: fn(&mut Self) -> Result<Expr, FormulaError>,
        join: fn(Vec<(bool, Expr)>) -> Expr,
    ) -> Result<Expr, FormulaError> {
        let mut parts = vec![(first_inverted, operand(self)?)];
        loop {
            let inverted = self.eat(inverse);
            if !inverted && !self.eat(direct) {
                break;
            }
            parts.push((inverted, operand(self)?));
        }
        Ok(if parts.len() == 1 && !first_inverted {
            parts.remove(0).1
        } else {
            join(parts)
        })
    }

    /// Every recursion passes through here, so this is where nesting is counted.
    fn signed(&mut self) -> Result<Expr, FormulaError> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(fault(self.at, FormulaFault::TooDeep(DEEPEST)));
        }
        let expr = if self.eat('-') {
            Expr::Sum(vec![(true, self.signed()?)])
        } else if self.eat('+') {
            self.signed()?
        } else {
            let base = self.atom()?;
            // Python and Fortran write the power as `**`.
            let starred =
                self.peek().is_some() && self.characters[self.at..].starts_with(&['*', '*']);
            self.at += 2 * usize::from(starred);
            if starred || self.eat('^') {
                Expr::Power(Box::new([base, self.signed()?]))
            } else {
                base
            }
        };
        self.depth -= 1;
        Ok(expr)
    }

    fn atom(&mut self) -> Result<Expr, FormulaError> {
        match self.peek() {
            None => Err(fault(self.at, FormulaFault::EndsEarly)),
            Some('(') => self.bracketed(),
            Some(first) if first.is_ascii_digit() || first == '.' => self.number(),
            Some(first) if first.is_alphabetic() || first == '_' => self.name(),
            Some(other) => Err(fault(self.at, FormulaFault::Unexpected(other))),
        }
    }

    fn bracketed(&mut self) -> Result<Expr, FormulaError> {
        let opening = self.at;
        self.at += 1;
        let inside = self.sum()?;
        match self.peek() {
            Some(')') => {
                self.at += 1;
                Ok(inside)
            }
            Some(other) => Err(fault(self.at, FormulaFault::Unexpected(other))),
            None => Err(fault(opening, FormulaFault::UnclosedBracket)),
        }
    }

    fn number(&mut self) -> Result<Expr, FormulaError> {
        let start = self.at;
        // No function takes two arguments, so a comma can only be decimal.
        self.take_while(|character| character.is_ascii_digit() || matches!(character, '.' | ','));
        if let ['e' | 'E', '+' | '-', '0'..='9', ..] | ['e' | 'E', '0'..='9', ..] =
            self.characters[self.at..]
        {
            self.at += 2;
            self.take_while(|character| character.is_ascii_digit());
        }
        let text = self.since(start);
        crate::units::number::parse(&text)
            .map(Expr::Number)
            .ok_or_else(|| fault(start, FormulaFault::BadNumber(text)))
    }

    fn name(&mut self) -> Result<Expr, FormulaError> {
        let start = self.at;
        self.take_while(|character| character.is_alphanumeric() || character == '_');
        let name = self.since(start);
        if self.peek() == Some('(') {
            return match Function::named(&name) {
                Some(function) => Ok(Expr::Call(function, Box::new(self.bracketed()?))),
                None => Err(fault(start, FormulaFault::UnknownFunction(name))),
            };
        }
        match self.names.iter().position(|known| *known == name) {
            Some(index) => Ok(Expr::Name(index)),
            None if name == "pi" || name == "π" => Ok(Expr::Pi),
            None => Err(fault(start, FormulaFault::UnknownName(name))),
        }
    }
}
