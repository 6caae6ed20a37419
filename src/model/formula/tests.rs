use proptest::prelude::*;

use super::*;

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
        let value = Formula::parse(text, &["x"]).unwrap().evaluate(&[3.0]);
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
        assert_eq!(
            Formula::parse(text, &["x"]),
            Err(FormulaError { position, fault }),
            "{text}"
        );
    }
}

#[test]
fn refuses_deep_and_long_formulas() {
    for deep in ["(".repeat(5000), "-".repeat(5000), "x^".repeat(5000)] {
        assert!(matches!(
            Formula::parse(&deep, &["x"]).unwrap_err().fault,
            FormulaFault::TooDeep(_)
        ));
    }
    let long = "x+".repeat(50_000);
    assert!(matches!(
        Formula::parse(&long, &["x"]).unwrap_err().fault,
        FormulaFault::TooLong(_)
    ));
}

proptest! {
    #![proptest_config(crate::testing::seeded(2000))]

    #[test]
    fn any_text_parses_or_points_inside_itself(text in r"([-+*/^(), .0-9ex]|sin|pi|1e|−|\PC){0,24}") {
        match Formula::parse(&text, &["x"]) {
            Ok(formula) => {
                let again = Formula::parse(&formula.rewritten(&["x".to_owned()]), &["x"]).unwrap();
                prop_assert_eq!(again.evaluate(&[1.5f64]).to_string(), formula.evaluate(&[1.5f64]).to_string());
            }
            Err(error) => prop_assert!((1..=text.chars().count() + 1).contains(&error.position)),
        }
    }
}
