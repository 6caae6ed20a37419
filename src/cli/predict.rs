//! `cutbench predict`: evaluates a model, or solves it for one input.

use clap::{Arg, ArgAction, ArgMatches, Command};
use serde_json::{Map, Value, json};

use super::{Report, Status, arguments, models, output};
use crate::model::{Inverse, Model, Standing, Variable};
use crate::text::{Lang, tr};
use crate::units::{InputFault, number};

/// A warning's code in JSON, and its message.
type Warning = (&'static str, String);

/// The command's arguments and help.
pub fn command(lang: Lang) -> Command {
    let model = Arg::new("model")
        .value_name("MODEL")
        .required(true)
        .help(lang.t("cli-predict-model"));
    let inputs = Arg::new("inputs")
        .value_name("NAME=VALUE")
        .num_args(0..)
        .action(ArgAction::Append)
        .help(lang.t("cli-predict-inputs"));
    let solve = arguments::option("solve", "NAME", lang.t("cli-predict-solve"));
    let target = arguments::option("target", "OUTPUT=VALUE", lang.t("cli-predict-target"));

    arguments::command("predict", lang)
        .arg(model)
        .arg(inputs)
        .arg(solve.requires("target"))
        .arg(target.requires("solve"))
        .arg(arguments::project_option(lang))
}

/// Evaluates the model. With `--solve`, it first finds the input that gives the target.
pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let id = arguments::text(matches, "model").unwrap_or_default();
    let known_models = arguments::models(matches, lang)?;
    let Some(model) = known_models.iter().find(|model| model.id == id) else {
        return Err(tr!(lang, "cli-unknown-model", found = id));
    };
    let sought = match arguments::text(matches, "solve") {
        Some(name) => Some(input_named(model, name, lang)?),
        None => None,
    };
    let mut inputs = read_inputs(model, matches, sought, lang)?;

    let Some(sought) = sought else {
        return Ok(Prediction::at(model, &inputs, lang).report());
    };
    let target = read_target(model, matches, lang)?;
    let inverse = model.solve(&inputs, sought, target.output, target.value);
    let mut prediction = match inverse.roots.first() {
        Some(root) => {
            inputs[sought] = root.value;
            Prediction::at(model, &inputs, lang)
        }
        None => Prediction::unsolved(model, &inputs, sought, lang),
    };

    let input = &model.inputs[sought].variable;
    let output = &model.outputs[target.output].variable;
    prediction.solution_warnings = solution_warnings(&inverse, input, output, lang);
    prediction.solutions = Some(inverse.roots.iter().map(|root| root.value).collect());
    Ok(prediction.report())
}

/// An input or an output, with its value.
struct Reading<'a> {
    variable: &'a Variable,
    /// When there is no solution, the sought input and all the outputs have no value.
    value: Option<f64>,
    /// Whether the value is impossible, or the model does not apply.
    is_invalid: bool,
}

impl<'a> Reading<'a> {
    fn new(variable: &'a Variable, value: Option<f64>) -> Self {
        Self {
            variable,
            value,
            is_invalid: false,
        }
    }

    fn row(&self, lang: Lang) -> Vec<String> {
        // `Lang::amount` writes a dash for a NaN.
        let amount = lang.amount(self.value.unwrap_or(f64::NAN), &self.variable.unit);
        let remark = if self.is_invalid {
            lang.t("models-invalid")
        } else {
            ""
        };
        vec![
            self.variable.name.clone(),
            lang.variable(self.variable),
            amount,
            remark.to_owned(),
        ]
    }
}

/// Everything that the command prints.
struct Prediction<'a> {
    model: &'a Model,
    lang: Lang,
    inputs: Vec<Reading<'a>>,
    outputs: Vec<Reading<'a>>,
    /// With `--solve`, every value of the sought input that gives the target.
    solutions: Option<Vec<f64>>,
    solution_warnings: Vec<Warning>,
    caveats: Vec<Warning>,
    status: Status,
}

impl<'a> Prediction<'a> {
    /// The model's answers at these inputs.
    fn at(model: &'a Model, inputs: &[f64], lang: Lang) -> Self {
        let slots = model.evaluate(inputs);
        let outputs = model.results().map(|(index, output)| Reading {
            variable: &output.variable,
            value: Some(slots[model.output_slot(index)]),
            is_invalid: model.standing(index, &slots) == Standing::Invalid,
        });
        let caveats = model
            .caveats(&slots)
            .into_iter()
            .map(|caveat| (caveat.code(model), lang.caveat(model, caveat)));
        Self {
            model,
            lang,
            inputs: input_readings(model, inputs),
            outputs: outputs.collect(),
            solutions: None,
            solution_warnings: Vec::new(),
            caveats: caveats.collect(),
            status: Status::Done,
        }
    }

    /// What is left to say when no value of the `sought` input gives the target.
    fn unsolved(model: &'a Model, inputs: &[f64], sought: usize, lang: Lang) -> Self {
        let mut inputs = input_readings(model, inputs);
        inputs[sought].value = None;
        let outputs = model
            .results()
            .map(|(_, output)| Reading::new(&output.variable, None));
        Self {
            model,
            lang,
            inputs,
            outputs: outputs.collect(),
            solutions: None,
            solution_warnings: Vec::new(),
            caveats: Vec::new(),
            status: Status::Infeasible,
        }
    }

    /// Names the inputs that are still at a default which no source gives.
    fn assumption_warning(&self) -> Option<Warning> {
        let mut names = Vec::new();
        for (input, reading) in self.model.inputs.iter().zip(&self.inputs) {
            if input.optional && input.assumed && reading.value == Some(input.typical) {
                names.push(input.variable.name.as_str());
            }
        }
        if names.is_empty() {
            return None;
        }
        let message = tr!(self.lang, "warning-assumed", fields = self.lang.list(names));
        Some(("assumed", message))
    }

    fn report(self) -> Report {
        let lang = self.lang;
        let mut rows: Vec<_> = self.inputs.iter().map(|input| input.row(lang)).collect();
        rows.push(Vec::new());
        rows.extend(self.outputs.iter().map(|output| output.row(lang)));
        let text = format!("{}\n\n{}", lang.model(self.model), output::table(&rows));

        let mut json = json!({
            "inputs": values_by_name(&self.inputs),
            "outputs": values_by_name(&self.outputs),
        });
        if let Some(solutions) = &self.solutions {
            json["solutions"] = json!(solutions);
        }

        let assumptions = self.assumption_warning();
        let mut warnings = self.solution_warnings;
        warnings.extend(self.caveats);
        warnings.extend(assumptions);

        let status = self.status;
        Report { text, json, status }.with_warnings(warnings)
    }
}

fn input_readings<'a>(model: &'a Model, values: &[f64]) -> Vec<Reading<'a>> {
    model
        .inputs
        .iter()
        .zip(values)
        .map(|(input, value)| Reading::new(&input.variable, Some(*value)))
        .collect()
}

fn values_by_name(readings: &[Reading]) -> Map<String, Value> {
    readings
        .iter()
        .map(|reading| (reading.variable.name.clone(), json!(reading.value)))
        .collect()
}

/// Warns that there is no solution or several, or that the one in use is a whole range.
fn solution_warnings(
    inverse: &Inverse,
    input: &Variable,
    output: &Variable,
    lang: Lang,
) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if let Some(message) = lang.solutions(inverse, input, output) {
        let code = if inverse.roots.is_empty() {
            "no_solution"
        } else {
            "several_solutions"
        };
        warnings.push((code, message));
    }
    if let Some(root) = inverse.roots.first()
        && root.from.is_some()
    {
        warnings.push(("level", lang.root(*root, &input.unit)));
    }
    warnings
}

fn input_named(model: &Model, name: &str, lang: Lang) -> Result<usize, String> {
    model.input_named(name).ok_or_else(|| {
        let known = models::input_names(model).join(", ");
        tr!(lang, "cli-unknown-input", found = name, known = known)
    })
}

/// Reads a value for every input. One that is optional or `sought` may be left out, and then has
/// its typical value.
fn read_inputs(
    model: &Model,
    matches: &ArgMatches,
    sought: Option<usize>,
    lang: Lang,
) -> Result<Vec<f64>, String> {
    let mut given = vec![None; model.inputs.len()];
    for (name, typed) in arguments::pairs(matches, "inputs", lang)? {
        let index = input_named(model, name, lang)?;
        let input = &model.inputs[index];
        let value = read_value(&input.variable, typed, |value| input.check(value), lang)?;
        if given[index].is_some() {
            return Err(tr!(lang, "project-repeated", name = name));
        }
        given[index] = Some(value);
    }

    let mut values = Vec::new();
    let mut missing = Vec::new();
    for (index, input) in model.inputs.iter().enumerate() {
        if given[index].is_none() && !input.optional && sought != Some(index) {
            let variable = &input.variable;
            let title = lang.titled(&lang.variable(variable), &variable.unit);
            missing.push(format!("{} ({title})", variable.name));
        }
        values.push(given[index].unwrap_or(input.typical));
    }
    if !missing.is_empty() {
        return Err(tr!(lang, "cli-missing-inputs", names = lang.list(missing)));
    }
    Ok(values)
}

/// The value that `--target` asks of one output.
struct Target {
    output: usize,
    value: f64,
}

fn read_target(model: &Model, matches: &ArgMatches, lang: Lang) -> Result<Target, String> {
    let mut pairs = arguments::pairs(matches, "target", lang)?;
    let (name, typed) = pairs.pop().unwrap_or_default();
    let found = model
        .results()
        .find(|(_, output)| output.variable.name == name);
    let Some((index, output)) = found else {
        let known = models::output_names(model).join(", ");
        return Err(tr!(lang, "cli-unknown-output", found = name, known = known));
    };

    let variable = &output.variable;
    let value = read_value(variable, typed, |value| variable.check(value), lang)?;
    Ok(Target {
        output: index,
        value,
    })
}

/// Parses and checks a number. The error names the variable that it was typed for.
fn read_value(
    variable: &Variable,
    typed: &str,
    check: impl Fn(f64) -> Result<(), InputFault>,
    lang: Lang,
) -> Result<f64, String> {
    let describe = |fault: InputFault| {
        let reason = lang.input_fault(&fault, &variable.unit);
        format!("{} ({}): {reason}", lang.variable(variable), variable.name)
    };
    let value = number::parse(typed).ok_or_else(|| describe(InputFault::NotANumber))?;
    check(value).map_err(describe)?;
    Ok(value)
}
