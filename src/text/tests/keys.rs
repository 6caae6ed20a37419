//! Every message that the code can ask for exists, in both languages and with the same arguments.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use fluent_bundle::FluentResource;
use strum::VariantArray;

use crate::adaptive::State;
use crate::catalog::Shape;
use crate::daq::simulator::InjectedFault;
use crate::daq::{Fault, Flow, Parity, Protocol, Word};
use crate::figure::diagnostics::Diagnostic;
use crate::fit::design::{Alpha, DesignFamily};
use crate::fit::{self, Form};
use crate::model::{Machining, ToolMaterial};
use crate::plan::{Cause, Field, Group, Holding, Kind, LimitId, MODELLED, Objective, Skin};
use crate::project::builtin::EXAMPLES;
use crate::project::experiment::Role;
use crate::table::{Decimal, Separator};
use crate::text::Lang;
use crate::text::fit::tables::SCORE_COLUMNS;
use crate::text::locale::{key_of, sources};
use crate::text::thermocouple::LAST_NAMED_EXCEPTION;
use crate::thermocouple::Contribution;
use crate::units::Quantity;
use crate::variants::ids;
use crate::{cli, ui};

/// Each message's key, with the arguments that it shows.
fn signatures(lang: Lang) -> BTreeMap<&'static str, BTreeSet<&'static str>> {
    let mut signatures: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
    let mut key = "";
    for line in sources(lang.code()).flat_map(str::lines) {
        if line.starts_with('#') {
            continue;
        }
        if let Some(new_key) = key_of(line) {
            key = new_key;
            let earlier = signatures.insert(key, BTreeSet::new());
            assert!(earlier.is_none(), "{key} is written twice in {lang:?}");
        }
        for after_dollar in line.split("{ $").skip(1) {
            // A count that only chooses a plural form may be needed in one language alone.
            if let Some((argument, rest)) = after_dollar.split_once(' ')
                && !rest.starts_with("->")
            {
                signatures.entry(key).or_default().insert(argument);
            }
        }
    }
    signatures
}

/// All of the source, with no white space.
fn source_code(folder: &Path) -> String {
    let mut code = String::new();
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            code += &source_code(&path);
        } else {
            code.extend(std::fs::read_to_string(path).unwrap().split_whitespace());
        }
    }
    code
}

/// The texts in quotes that follow this beginning of a call.
fn first_arguments<'a>(code: &'a str, call: &str) -> Vec<&'a str> {
    let opening = format!("{call}\"");
    let arguments = code
        .split(&opening)
        .skip(1)
        .filter_map(|rest| rest.split('"').next());
    arguments
        .filter(|text| text.starts_with(char::is_alphabetic))
        .collect()
}

/// Lists the families that `Lang::of` is asked for, each with the ids of its members.
fn families() -> BTreeMap<&'static str, Vec<String>> {
    let lists = [
        planning_families(),
        fitting_families(),
        measuring_families(),
        ui::families::all(),
    ];
    let mut families = BTreeMap::new();
    for (family, members) in lists.concat() {
        families.insert(family, members.into_iter().map(String::from).collect());
    }

    let exception_codes = (1..=LAST_NAMED_EXCEPTION).map(|code| code.to_string());
    families.insert("exception", exception_codes.collect());
    families.insert("cli-about", command_names(&cli::parser(Lang::EN)));
    families
}

/// Lists the commands under `parent`, at every depth.
fn command_names(parent: &clap::Command) -> Vec<String> {
    let mut names = Vec::new();
    for command in parent.get_subcommands() {
        names.push(command.get_name().to_owned());
        names.extend(command_names(command));
    }
    names
}

fn fitting_families() -> Vec<(&'static str, Vec<&'static str>)> {
    let mut alphas = Alpha::NAMED.map(Alpha::id).to_vec();
    alphas.push(Alpha::Given(1.0).id());
    let designs = DesignFamily::USUAL.map(DesignFamily::id).to_vec();
    let mut diagnostics = ids::<Diagnostic>();
    diagnostics.push("effects");
    vec![
        ("alpha", alphas.clone()),
        ("alpha-hint", alphas),
        ("anova", ids::<fit::Source>()),
        ("decimal", ids::<Decimal>()),
        ("design", designs.clone()),
        ("design-hint", designs),
        ("diagnostic", diagnostics.clone()),
        ("diagnostic-hint", diagnostics),
        ("form", Form::all().iter().map(Form::id).collect()),
        ("role", ids::<Role>()),
        ("role-hint", ids::<Role>()),
        ("score", SCORE_COLUMNS.to_vec()),
        ("score-hint", SCORE_COLUMNS.to_vec()),
        ("separator", ids::<Separator>()),
        ("shape", ids::<fit::Shape>()),
    ]
}

fn measuring_families() -> Vec<(&'static str, Vec<&'static str>)> {
    let fault_states = State::VARIANTS.iter().filter(|state| state.is_fault());
    vec![
        ("budget", ids::<Contribution>()),
        ("control", fault_states.map(|state| state.id()).collect()),
        ("fault", ids::<Fault>()),
        ("flow", ids::<Flow>()),
        ("mishap", ids::<InjectedFault>()),
        ("parity", ids::<Parity>()),
        ("protocol", ids::<Protocol>()),
        ("protocol-hint", ids::<Protocol>()),
        ("state", ids::<State>()),
        ("word", ids::<Word>()),
    ]
}

fn planning_families() -> Vec<(&'static str, Vec<&'static str>)> {
    let fields: Vec<_> = Field::all().map(Field::key).collect();
    let own_limits = (0..LimitId::MOST_OWN as u8).map(LimitId::Own);
    let limits: Vec<_> = LimitId::built_in()
        .chain(own_limits)
        .map(LimitId::key)
        .collect();
    vec![
        ("about", limits.clone()),
        (
            "bound",
            vec![LimitId::SpeedTable.key(), LimitId::TestedRange.key()],
        ),
        ("correction", ids::<Cause>()),
        (
            "example",
            EXAMPLES.iter().map(|example| example.id).collect(),
        ),
        ("field", fields.clone()),
        ("hint", fields),
        ("holding", ids::<Holding>()),
        ("kind", ids::<Kind>()),
        ("library-lacks", MODELLED.map(Quantity::id).into()),
        ("limit", limits),
        ("objective", ids::<Objective>()),
        ("plan", ids::<Group>()),
        ("process", ids::<Machining>()),
        (
            "quantity",
            Quantity::ALL.iter().map(|quantity| quantity.id()).collect(),
        ),
        ("remark-searched", ids::<Objective>()),
        (
            "source-in-brief",
            vec![
                "records", "readings", "quoted", "paper", "handbook", "model", "makers",
                "inferred", "assumed",
            ],
        ),
        ("skin", ids::<Skin>()),
        ("tool-material", ids::<ToolMaterial>()),
        ("tool-shape", ids::<Shape>()),
    ]
}

#[test]
fn both_languages_have_the_same_messages_and_arguments() {
    for source in Lang::ALL.into_iter().flat_map(|lang| sources(lang.code())) {
        if let Err((_, errors)) = FluentResource::try_new(source.to_owned()) {
            panic!("{errors:?}");
        }
    }
    let english = signatures(Lang::EN);
    let russian = signatures(Lang::RU);
    for key in english.keys().chain(russian.keys()) {
        assert_eq!(english.get(key), russian.get(key), "{key}");
    }
}

#[test]
fn every_message_that_the_code_names_exists() {
    let code = source_code(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let calls = [
        ".t(",
        "tr!(self,",
        "tr!(lang,",
        "tr!(cx.lang,",
        "tr!(self.lang,",
    ];
    let named: Vec<&str> = calls
        .iter()
        .flat_map(|call| first_arguments(&code, call))
        .collect();
    assert!(named.len() > 100);

    let known = signatures(Lang::EN);
    for key in named {
        assert!(known.contains_key(key), "{key}");
    }
}

#[test]
fn every_family_that_the_code_names_is_listed() {
    let code = source_code(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let named = first_arguments(&code, ".of(");
    assert!(named.len() > 50);

    let listed = families();
    for family in named {
        assert!(listed.contains_key(family), "{family} is not in families()");
    }
}

#[test]
fn every_member_of_a_family_has_its_message() {
    let known = signatures(Lang::EN);
    for (family, members) in families() {
        for member in members {
            let key = format!("{family}-{member}");
            assert!(known.contains_key(key.as_str()), "{key}");
        }
    }
}

#[test]
fn every_field_limit_and_quantity_has_a_russian_name_and_unit() {
    let russian = Lang::RU;
    let mut texts = Vec::new();
    let mut units = Vec::new();
    for field in Field::all() {
        texts.extend([russian.field(field), russian.of("hint", field.key())]);
        units.push(field.unit());
    }
    for limit in LimitId::built_in() {
        texts.extend([russian.limit(limit), russian.of("about", limit.key())]);
    }
    for quantity in Quantity::ALL {
        texts.push(russian.quantity(*quantity));
        units.push(quantity.unit());
    }
    units.retain(|unit| !["", "°", "°C", "HB", "HV", "%"].contains(unit));
    texts.extend(units.into_iter().map(|unit| russian.unit(unit)));

    for text in texts {
        assert!(
            text.chars().any(|letter| ('А'..='я').contains(&letter)),
            "{text}"
        );
    }
}
