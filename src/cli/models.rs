//! `cutbench models`: lists the models.

use clap::{ArgMatches, Command};
use serde_json::{Map, Value, json};

use super::{Report, Status, arguments, output};
use crate::model::{Model, NoteKind};
use crate::text::Lang;

pub fn command(lang: Lang) -> Command {
    arguments::command("models", lang).arg(arguments::project_option(lang))
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let models = arguments::models(matches, lang)?;
    let rows = models.iter().map(|model| {
        let required = model
            .inputs
            .iter()
            .filter(|input| !input.optional)
            .map(|input| input.variable.name.as_str());
        let signature = format!(
            "{} → {}",
            required.collect::<Vec<_>>().join(", "),
            outputs(model).join(", ")
        );
        vec![model.id.clone(), signature, lang.model(model)]
    });
    let json = json!({ "models": models.iter().map(|model| to_json(model, lang)).collect::<Vec<_>>(), "warnings": [] });
    Ok(Report {
        text: output::table(&rows.collect::<Vec<_>>()),
        json,
        status: Status::Done,
    })
}

pub fn outputs(model: &Model) -> Vec<&str> {
    model
        .results()
        .map(|(_, output)| output.variable.name.as_str())
        .collect()
}

fn to_json(model: &Model, lang: Lang) -> Value {
    let inputs = model.inputs.iter().map(|input| {
        let (tested, default) = (
            input.tested.map(|span| [span.low, span.high]),
            input.optional.then_some(input.typical),
        );
        (
            &input.variable,
            json!({ "tested": tested, "default": default }),
        )
    });
    let results = model.results().map(|(_, output)| {
        (
            &output.variable,
            json!({ "error": output.error.as_ref().map(|it| lang.pick(it)) }),
        )
    });
    let variables = inputs.chain(results).map(|(variable, mut entry)| {
        (entry["label"], entry["unit"]) = (json!(lang.variable(variable)), json!(variable.unit));
        (variable.name.clone(), entry)
    });
    let misprints = model
        .notes
        .iter()
        .filter(|note| note.kind == NoteKind::Misprint)
        .map(|note| lang.pick(&note.text));
    json!({
        "id": model.id,
        "name": lang.model(model),
        "process": model.process.id(),
        "inputs": model.inputs.iter().map(|input| &input.variable.name).collect::<Vec<_>>(),
        "outputs": outputs(model),
        "source": lang.pick(&model.source),
        "variables": variables.collect::<Map<_, _>>(),
        "misprints": misprints.collect::<Vec<_>>(),
    })
}
