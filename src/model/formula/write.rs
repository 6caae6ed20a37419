//! Writing a formula's tree back as text, with only the brackets that it needs.

use super::{Expr, Factor, Power, Term};

/// How tightly an expression binds, from the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    Sum,
    Product,
    Power,
    Atom,
}

/// Writes `expr` as text that parses again. `names` gives the text for each of its names.
pub fn write(expr: &Expr, names: &[String]) -> String {
    match expr {
        Expr::Number(number) => format!("{number:?}").trim_end_matches(".0").to_owned(),
        Expr::Pi => "π".to_owned(),
        Expr::Name(index) => names.get(*index).cloned().unwrap_or_default(),
        Expr::Sum(terms) => write_sum(terms, names),
        Expr::Product(factors) => write_product(factors, names),
        Expr::Power(power) => {
            let Power { base, exponent } = &**power;
            let base = write_operand(base, names, Precedence::Atom);
            let exponent = write_operand(exponent, names, Precedence::Power);
            format!("{base}^{exponent}")
        }
        Expr::Call(function, argument) => {
            format!("{}({})", function.name(), write(argument, names))
        }
    }
}

fn write_sum(terms: &[Term], names: &[String]) -> String {
    let mut text = String::new();
    for (index, term) in terms.iter().enumerate() {
        if term.is_subtracted {
            text += " - ";
        } else if index > 0 {
            text += " + ";
        }
        text += &write_operand(&term.expr, names, Precedence::Product);
    }
    // A leading minus needs no space before it.
    text.trim_start().to_owned()
}

fn write_product(factors: &[Factor], names: &[String]) -> String {
    let mut text = String::new();
    for (index, factor) in factors.iter().enumerate() {
        if factor.divides {
            text += "/";
        } else if index > 0 {
            text += "*";
        }
        text += &write_operand(&factor.expr, names, Precedence::Power);
    }
    text
}

/// Writes `expr`, in brackets if it binds more loosely than its place needs.
fn write_operand(expr: &Expr, names: &[String], needed: Precedence) -> String {
    let text = write(expr, names);
    if precedence(expr) < needed {
        format!("({text})")
    } else {
        text
    }
}

fn precedence(expr: &Expr) -> Precedence {
    match expr {
        Expr::Sum(_) => Precedence::Sum,
        Expr::Product(_) => Precedence::Product,
        Expr::Power(_) => Precedence::Power,
        Expr::Number(_) | Expr::Pi | Expr::Name(_) | Expr::Call(..) => Precedence::Atom,
    }
}
