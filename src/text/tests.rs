use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::*;
use crate::plan::{Field, LimitId};

/// Each message's key with the arguments that it takes.
fn signatures(lang: Lang) -> BTreeMap<&'static str, BTreeSet<&'static str>> {
    let mut signatures: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
    let mut key = "";
    for line in lang.source().lines().filter(|line| !line.starts_with('#')) {
        if let Some(new) = keys(line).next() {
            key = new;
            assert!(
                signatures.insert(key, BTreeSet::new()).is_none(),
                "{key} is written twice in {lang:?}"
            );
        }
        for argument in line
            .split("{ $")
            .skip(1)
            .filter_map(|rest| rest.split(' ').next())
        {
            signatures.entry(key).or_default().insert(argument);
        }
    }
    signatures
}

fn read_sources(folder: &Path, all: &mut String) {
    for path in std::fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        if path.is_dir() {
            read_sources(&path, all)
        } else {
            *all += &std::fs::read_to_string(path).unwrap()
        }
    }
}

#[test]
fn both_languages_have_the_same_messages_and_arguments() {
    for lang in Lang::ALL {
        assert!(
            FluentResource::try_new(lang.source().to_owned()).is_ok(),
            "{lang:?} does not parse"
        );
    }
    let (english, russian) = (signatures(Lang::EN), signatures(Lang::RU));
    for key in english.keys().chain(russian.keys()) {
        assert_eq!(english.get(key), russian.get(key), "{key}");
    }
}

#[test]
fn every_message_that_the_code_names_exists() {
    let mut code = String::new();
    read_sources(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("src"),
        &mut code,
    );
    let code: String = code.split_whitespace().collect();
    let known = signatures(Lang::EN);
    let openings = [
        ".t(",
        "tr!(self,",
        "tr!(lang,",
        "tr!(cx.lang,",
        "tr!(self.lang,",
    ]
    .map(|call| format!("{call}\""));
    let named: Vec<&str> = openings
        .iter()
        .flat_map(|call| code.split(call).skip(1))
        .filter_map(|rest| rest.split('"').next())
        .collect();
    assert!(named.len() > 100);
    for key in named
        .into_iter()
        .filter(|key| key.starts_with(char::is_alphabetic))
    {
        assert!(known.contains_key(key), "{key}");
    }
}

#[test]
fn every_field_limit_and_quantity_has_a_russian_name_and_unit() {
    let names = Field::ALL.iter().map(|field| Lang::RU.field(*field));
    let names = names.chain(LimitId::ALL.iter().map(|limit| Lang::RU.limit(*limit)));
    let names = names.chain(
        LimitId::ALL
            .iter()
            .map(|limit| Lang::RU.of("about", limit.key())),
    );
    let names = names.chain(
        Quantity::ALL
            .iter()
            .map(|quantity| Lang::RU.quantity(*quantity)),
    );
    let units = Field::ALL
        .iter()
        .map(|field| field.unit())
        .chain(Quantity::ALL.iter().map(|it| it.unit()));
    let units = units
        .filter(|unit| !["", "°", "°C", "HB", "HV", "%"].contains(unit))
        .map(|unit| Lang::RU.unit(unit));
    for text in names.chain(units) {
        assert!(
            text.chars().any(|letter| ('А'..='я').contains(&letter)),
            "{text}"
        );
    }
}

#[test]
fn numbers_follow_the_language() {
    assert_eq!(Lang::RU.amount(0.59624, "mm/rev"), "0,5962\u{a0}мм/об");
    assert_eq!(Lang::from_code("ru_RU.UTF-8"), Some(Lang::RU));
    let shown = [1.0, 0.829, 0.997, 1.002, 0.0691]
        .map(|share| Lang::EN.percent(share).replace("\u{a0}%", ""));
    assert_eq!(shown, ["100", "83", "99.7", "100.2", "6.9"]);
}

#[test]
fn words_agree_with_what_is_listed() {
    assert_eq!(
        [
            Lang::EN.rows([3].into_iter()),
            Lang::EN.rows([3, 4, 6].into_iter())
        ],
        ["row 3", "rows 3, 4 and 6"]
    );
    assert_eq!(
        [
            Lang::RU.rows([3].into_iter()),
            Lang::RU.rows([3, 4].into_iter())
        ],
        ["строка 3", "строки 3 и 4"]
    );
    let (titles, units) = (
        ["v", "t", "Ra"].map(String::from),
        ["", "", ""].map(String::from),
    );
    let naming = Naming {
        lang: Lang::RU,
        titles: &titles,
        data: &Default::default(),
        units: &units,
        row_number: &|row| row,
    };
    let little = |factors| {
        naming
            .finding(&crate::fit::Finding::MatterLittle(factors))
            .0
    };
    assert_eq!(
        [little(vec![1]), little(vec![0, 1])],
        ["Влияет слабо: «t».", "Влияют слабо: «v» и «t»."]
    );
    for lang in Lang::ALL {
        assert_eq!(lang.t("term-constant"), lang.t("terms-intercept"));
    }
}

#[test]
fn a_russian_material_is_not_capitalised_after_a_comma() {
    assert!(
        Lang::RU
            .model(&crate::testing::model("heat-balance/x18n9t"))
            .ends_with(", сталь Х18Н9Т")
    );
    assert!(
        Lang::RU
            .model(&crate::project::builtin::catalog().models[0])
            .ends_with(", SS 316")
    );
}
