//! `cutbench models`: lists the models.

use clap::{ArgMatches, Command};
use serde_json::{Map, Value, json};

use super::{Report, Status, arguments, output};
use crate::model::{Model, NoteKind};
use crate::text::Lang;

/// The command's arguments and help.
pub fn command(lang: Lang) -> Command {
    arguments::command("models", lang).arg(arguments::project_option(lang))
}

/// Lists the built-in models, and those of the project if one is given.
pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let mut rows = Vec::new();
    let mut entries = Vec::new();
    for model in arguments::models(matches, lang)? {
        rows.push(vec![
            model.id.clone(),
            signature(&model),
            lang.model(&model),
        ]);
        entries.push(to_json(&model, lang));
    }
    Ok(Report {
        text: output::table(&rows),
        json: json!({ "models": entries, "warnings": [] }),
        status: Status::Done,
    })
}

/// The names by which the command line knows a model's inputs.
pub fn input_names(model: &Model) -> Vec<&str> {
    model
        .inputs
        .iter()
        .map(|input| input.variable.name.as_str())
        .collect()
}

/// The names by which the command line knows a model's outputs.
pub fn output_names(model: &Model) -> Vec<&str> {
    model
        .results()
        .map(|(_, output)| output.variable.name.as_str())
        .collect()
}

/// The inputs that must be given, an arrow, and the outputs.
fn signature(model: &Model) -> String {
    let required: Vec<&str> = model
        .inputs
        .iter()
        .filter(|input| !input.optional)
        .map(|input| input.variable.name.as_str())
        .collect();
    let outputs = output_names(model);
    format!("{} → {}", required.join(", "), outputs.join(", "))
}

fn to_json(model: &Model, lang: Lang) -> Value {
    let misprints: Vec<&str> = model
        .notes
        .iter()
        .filter(|note| note.kind == NoteKind::Misprint)
        .map(|note| lang.pick(&note.text))
        .collect();
    json!({
        "id": model.id,
        "name": lang.model(model),
        "process": model.process.id(),
        "inputs": input_names(model),
        "outputs": output_names(model),
        "source": lang.pick(&model.source),
        "variables": variables_to_json(model, lang),
        "misprints": misprints,
    })
}

/// Describes each input and output, under its name.
fn variables_to_json(model: &Model, lang: Lang) -> Map<String, Value> {
    let mut variables = Map::new();
    for input in &model.inputs {
        let default = if input.optional {
            Some(input.typical)
        } else {
            None
        };
        let entry = json!({
            "tested": input.tested.map(|span| [span.low, span.high]),
            "default": default,
            "label": lang.variable(&input.variable),
            "unit": input.variable.unit,
        });
        variables.insert(input.variable.name.clone(), entry);
    }
    for (_, output) in model.results() {
        let entry = json!({
            "error": output.error.as_ref().map(|error| lang.pick(error)),
            "label": lang.variable(&output.variable),
            "unit": output.variable.unit,
        });
        variables.insert(output.variable.name.clone(), entry);
    }
    variables
}
