//! Parsing, evaluating and rewriting formulas.

use proptest::prelude::*;

use super::*;

fn parse(text: &str) -> Result<Formula, FormulaError> {
    Formula::parse(text, &["x"])
}

#[test]
fn follows_the_usual_precedence() {
    let cases = [
        ("-x^2", -9.0),
        ("2^3^2", 512.0),
        ("2^-1*4", 2.0),
        ("12/x/2", 2.0),
        ("1 - x - 1", -3.0),
        ("2*-x", -6.0),
        ("1e-3*x + 0,5", 0.503),
        ("sqrt(abs(-x*3)) + ln(exp(2)) + log10(100)", 7.0),
        ("sind(30) + cos(pi)", -0.5),
        ("2·x − 1", 5.0),
    ];
    for (text, expected) in cases {
        let value = parse(text).unwrap().evaluate(&[3.0]);
        assert!((value - expected).abs() < 1e-12, "{text} gave {value}");
    }
}

#[test]
fn errors_point_at_the_place() {
    let cases = [
        ("x + y", 5, FormulaFault::UnknownName("y".into())),
        ("2 * (x + 1", 5, FormulaFault::UnclosedBracket),
        ("2x", 2, FormulaFault::Unexpected('x')),
        ("x *", 4, FormulaFault::EndsEarly),
        ("log(x)", 1, FormulaFault::UnknownFunction("log".into())),
        ("1.2.3", 1, FormulaFault::BadNumber("1.2.3".into())),
    ];
    for (text, position, fault) in cases {
        assert_eq!(parse(text), Err(FormulaError { position, fault }), "{text}");
    }
}

#[test]
fn refuses_deep_and_long_formulas() {
    for deep in ["(".repeat(5000), "-".repeat(5000), "x^".repeat(5000)] {
        let fault = parse(&deep).unwrap_err().fault;
        assert!(matches!(fault, FormulaFault::TooDeep(_)));
    }

    let fault = parse(&"x+".repeat(50_000)).unwrap_err().fault;
    assert!(matches!(fault, FormulaFault::TooLong(_)));
}

/// Up to 24 pieces, most of which can occur in a formula.
const FORMULA_LIKE_TEXT: &str = r"([-+*/^(), .0-9ex]|sin|pi|1e|−|\PC){0,24}";

proptest! {
    #![proptest_config(crate::testing::seeded(2000))]

    #[test]
    fn any_text_parses_or_points_inside_itself(text in FORMULA_LIKE_TEXT) {
        match parse(&text) {
            Ok(formula) => {
                let reparsed = parse(&formula.rewritten(&["x".to_owned()])).unwrap();
                let expected: f64 = formula.evaluate(&[1.5]);
                let actual: f64 = reparsed.evaluate(&[1.5]);
                // They are compared as text, so that NaN equals NaN.
                prop_assert_eq!(actual.to_string(), expected.to_string());
            }
            Err(error) => {
                let just_past_the_end = text.chars().count() + 1;
                prop_assert!((1..=just_past_the_end).contains(&error.position));
            }
        }
    }
}
