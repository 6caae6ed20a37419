//! `cutbench predict`: evaluates a model, or solves it for one input.

use clap::{Arg, ArgMatches, Command};
use serde_json::{Map, json};

use super::{Report, Status, arguments, models, output};
use crate::model::{Inverse, Model, Standing, Variable};
use crate::text::{Lang, tr};
use crate::units::{InputFault, number};

pub fn command(lang: Lang) -> Command {
    arguments::command("predict", lang).args([
        Arg::new("model")
            .value_name("MODEL")
            .required(true)
            .help(lang.t("cli-predict-model")),
        Arg::new("inputs")
            .value_name("NAME=VALUE")
            .num_args(0..)
            .action(clap::ArgAction::Append)
            .help(lang.t("cli-predict-inputs")),
        arguments::option("solve", "NAME", lang.t("cli-predict-solve")).requires("target"),
        arguments::option("target", "OUTPUT=VALUE", lang.t("cli-predict-target")).requires("solve"),
        arguments::project_option(lang),
    ])
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let id = arguments::text(matches, "model").unwrap_or_default();
    let known = arguments::models(matches, lang)?;
    let model = known
        .iter()
        .find(|model| model.id == id)
        .ok_or_else(|| tr!(lang, "cli-unknown-model", found = id))?;
    let sought = arguments::text(matches, "solve")
        .map(|name| input_named(model, name, lang))
        .transpose()?;
    let mut inputs = inputs(model, matches, sought, lang)?;

    let (mut warnings, mut solutions) = (Vec::new(), None);
    if let Some(input) = sought {
        let (inverse, comment) = solve(model, &inputs, input, matches, lang)?;
        let code = if inverse.roots.is_empty() {
            "no_solution"
        } else {
            "several_solutions"
        };
        warnings.extend(comment.map(|comment| (code, comment)));
        let level = inverse.roots.first().filter(|root| root.from.is_some());
        warnings.extend(level.map(|root| {
            (
                "level",
                lang.root(*root, &model.inputs[input].variable.unit),
            )
        }));
        inputs[input] = inverse.roots.first().map_or(f64::NAN, |root| root.value);
        solutions = Some(
            inverse
                .roots
                .iter()
                .map(|root| root.value)
                .collect::<Vec<_>>(),
        );
    }
    let (slots, solved) = (
        model.evaluate(&inputs),
        solutions.as_ref().is_none_or(|roots| !roots.is_empty()),
    );
    if solved {
        warnings.extend(
            model
                .caveats(&slots)
                .into_iter()
                .map(|caveat| (caveat.code(model), lang.caveat(model, caveat))),
        );
    }
    let assumed = model
        .inputs
        .iter()
        .zip(&inputs)
        .filter(|(input, value)| input.optional && input.assumed && input.typical == **value);
    let assumed: Vec<&str> = assumed
        .map(|(input, _)| input.variable.name.as_str())
        .collect();
    if !assumed.is_empty() {
        warnings.push((
            "assumed",
            tr!(lang, "warning-assumed", fields = lang.list(assumed)),
        ));
    }

    let given: Vec<(&Variable, f64, bool)> = model
        .inputs
        .iter()
        .zip(inputs)
        .map(|(input, value)| (&input.variable, value, true))
        .collect();
    let found = model.results().map(|(index, output)| {
        let value = if solved {
            slots[model.output_slot(index)]
        } else {
            f64::NAN
        };
        (
            &output.variable,
            value,
            !solved || model.standing(index, &slots) != Standing::Invalid,
        )
    });
    let found: Vec<_> = found.collect();
    let row = |(variable, value, valid): &(&Variable, f64, bool)| {
        let remark = if *valid { "" } else { lang.t("models-invalid") };
        vec![
            variable.name.clone(),
            lang.variable(variable),
            lang.amount(*value, &variable.unit),
            remark.to_owned(),
        ]
    };
    let rows: Vec<_> = given
        .iter()
        .map(row)
        .chain([Vec::new()])
        .chain(found.iter().map(row))
        .collect();
    let named = |values: &[(&Variable, f64, bool)]| {
        values
            .iter()
            .map(|(it, value, _)| (it.name.clone(), json!(value)))
            .collect::<Map<_, _>>()
    };
    let mut json = json!({ "inputs": named(&given), "outputs": named(&found) });
    if let Some(solutions) = solutions {
        json["solutions"] = json!(solutions);
    }
    let text = format!("{}\n\n{}", lang.model(model), output::table(&rows));
    Ok(Report {
        text,
        json,
        status: if solved {
            Status::Done
        } else {
            Status::Infeasible
        },
    }
    .with_warnings(warnings))
}

fn input_named(model: &Model, name: &str, lang: Lang) -> Result<usize, String> {
    let known = || {
        model
            .inputs
            .iter()
            .map(|input| input.variable.name.as_str())
            .collect::<Vec<_>>()
            .join(", ")
    };
    model
        .input_named(name)
        .ok_or_else(|| tr!(lang, "cli-unknown-input", found = name, known = known()))
}

fn read(
    variable: &Variable,
    typed: &str,
    check: impl Fn(f64) -> Result<(), InputFault>,
    lang: Lang,
) -> Result<f64, String> {
    let value = number::parse(typed)
        .ok_or(InputFault::NotANumber)
        .and_then(|value| check(value).map(|()| value));
    value.map_err(|fault| {
        format!(
            "{} ({}): {}",
            lang.variable(variable),
            variable.name,
            lang.input_fault(&fault, &variable.unit)
        )
    })
}

fn inputs(
    model: &Model,
    matches: &ArgMatches,
    sought: Option<usize>,
    lang: Lang,
) -> Result<Vec<f64>, String> {
    let mut given = vec![None; model.inputs.len()];
    for (name, typed) in arguments::pairs(matches, "inputs", lang)? {
        let index = input_named(model, name, lang)?;
        let input = &model.inputs[index];
        if given[index]
            .replace(read(
                &input.variable,
                typed,
                |value| input.check(value),
                lang,
            )?)
            .is_some()
        {
            return Err(tr!(lang, "project-repeated", name = name));
        }
    }
    let is_missing = |index: &usize| {
        given[*index].is_none() && !model.inputs[*index].optional && sought != Some(*index)
    };
    let missing = (0..given.len())
        .filter(is_missing)
        .map(|index| &model.inputs[index].variable);
    let missing: Vec<String> = missing
        .map(|it| {
            format!(
                "{} ({})",
                it.name,
                lang.titled(&lang.variable(it), &it.unit)
            )
        })
        .collect();
    if !missing.is_empty() {
        return Err(tr!(lang, "cli-missing-inputs", names = lang.list(missing)));
    }
    Ok(given
        .into_iter()
        .zip(&model.inputs)
        .map(|(value, input)| value.unwrap_or(input.typical))
        .collect())
}

fn solve(
    model: &Model,
    inputs: &[f64],
    input: usize,
    matches: &ArgMatches,
    lang: Lang,
) -> Result<(Inverse, Option<String>), String> {
    let (name, typed) = arguments::pairs(matches, "target", lang)?
        .pop()
        .unwrap_or_default();
    let unknown = || {
        tr!(
            lang,
            "cli-unknown-output",
            found = name,
            known = models::outputs(model).join(", ")
        )
    };
    let (output, it) = model
        .results()
        .find(|(_, output)| output.variable.name == name)
        .ok_or_else(unknown)?;
    let target = read(&it.variable, typed, |value| it.variable.check(value), lang)?;
    let inverse = model.solve(inputs, input, output, target);
    let comment = lang.solutions(&inverse, &model.inputs[input].variable, &it.variable);
    Ok((inverse, comment))
}
