//! Tests of the wording.

mod keys;

use super::{Lang, Naming};
use crate::fit::{Data, Finding};
use crate::project::builtin;
use crate::testing::model;

#[test]
fn numbers_follow_the_language() {
    assert_eq!(Lang::RU.amount(0.59624, "mm/rev"), "0,5962\u{a0}мм/об");
    assert_eq!(Lang::from_code("ru_RU.UTF-8"), Some(Lang::RU));
}

#[test]
fn a_share_near_the_whole_is_not_rounded_to_it() {
    for (share, shown) in [
        (1.0, "100"),
        (0.829, "83"),
        (0.997, "99.7"),
        (1.002, "100.2"),
        (0.0691, "6.9"),
    ] {
        assert_eq!(Lang::EN.percent(share), format!("{shown}\u{a0}%"));
    }
}

#[test]
fn a_noun_agrees_with_the_count_of_what_is_listed() {
    assert_eq!(Lang::EN.rows([3].into_iter()), "row 3");
    assert_eq!(Lang::EN.rows([3, 4, 6].into_iter()), "rows 3, 4 and 6");
    assert_eq!(Lang::RU.rows([3].into_iter()), "строка 3");
    assert_eq!(Lang::RU.rows([3, 4].into_iter()), "строки 3 и 4");
}

#[test]
fn a_verb_agrees_with_the_count_of_what_is_listed() {
    let naming = Naming {
        lang: Lang::RU,
        titles: &["v", "t", "Ra"].map(String::from),
        data: &Data::default(),
        units: &["", "", ""].map(String::from),
        row_number: &|row| row,
    };
    let matter_little = |factors| naming.finding(&Finding::MatterLittle(factors)).sentence;
    assert_eq!(matter_little(vec![1]), "Влияет слабо: «t».");
    assert_eq!(matter_little(vec![0, 1]), "Влияют слабо: «v» и «t».");
}

#[test]
fn the_constant_of_a_fit_has_one_name() {
    for lang in Lang::ALL {
        assert_eq!(lang.t("term-constant"), lang.t("terms-intercept"));
    }
}

#[test]
fn a_russian_material_is_not_capitalised_after_a_comma() {
    assert!(
        Lang::RU
            .model(&model("heat-balance/x18n9t"))
            .ends_with(", сталь Х18Н9Т")
    );
    assert!(
        Lang::RU
            .model(&builtin::catalog().models[0])
            .ends_with(", SS 316")
    );
}
