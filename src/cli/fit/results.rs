//! The results of `cutbench fit`, as text and as JSON.

use serde_json::{Map, Value, json};

use crate::cli::{Report, Status, output};
use crate::fit::{Analysis, Estimate, Fit, Form, Line, Part, Source, Stationary};
use crate::text::{Lang, Naming};

/// `skipped` are the rows that lack a value, and `verdict` the findings that are not warnings.
pub fn report(fit: &Fit, naming: Naming, skipped: &[usize], verdict: &[String]) -> Report {
    let mut json = to_json(fit, naming);
    json["skipped"] = skipped
        .iter()
        .map(|row| (naming.row_number)(*row))
        .collect();
    json["verdict"] = json!(verdict);

    Report {
        text: to_text(fit, naming, verdict),
        json,
        status: Status::Done,
    }
}

/// Adds what `--compare` shows: a row for each form that could be fitted.
pub fn add_comparison(report: &mut Report, analysis: &Analysis, lang: Lang) {
    let mut headings = vec![String::new()];
    headings.extend(lang.score_headings().map(|heading| heading.name.to_owned()));

    let mut rows = vec![headings];
    let mut forms = Vec::new();
    for (form, score) in analysis.scores() {
        let mut name = lang.form(form);
        if analysis.recommended.as_ref() == Some(form) {
            name += " ★";
        }
        let mut row = vec![name];
        row.extend(lang.score(score));
        rows.push(row);

        forms.push(json!({
            "form": form.id(),
            "r2": score.quality.own_r2,
            "r2_predicted": score.quality.own_r2_predicted,
            "mean_error": score.quality.mean_error,
        }));
    }

    report.text += &format!("\n{}", output::table(&rows));
    report.json["recommended"] = json!(analysis.recommended.as_ref().map(Form::id));
    report.json["forms"] = Value::Array(forms);
}

fn to_text(fit: &Fit, naming: Naming, verdict: &[String]) -> String {
    let lang = naming.lang;
    let section = |title: &str, rows: &[Vec<String>]| format!("{title}\n{}\n", output::table(rows));

    let figures = naming
        .figures(fit)
        .map(|figure| vec![figure.name.to_owned(), figure.value]);
    let mut text = section(&lang.form(&fit.form), &figures);
    if !fit.natural.is_empty() {
        text += &section(lang.t("estimates-natural"), &naming.estimates(&fit.natural));
    }
    if !fit.coded.is_empty() {
        text += &section(lang.t("estimates-coded"), &naming.estimates(&fit.coded));
    }
    text += &section(lang.t("anova-title"), &lang.anova(&fit.anova));

    for sentence in verdict {
        text += &format!("  {sentence}\n");
    }
    if let Some(point) = &fit.stationary {
        text += &format!("  {}\n", naming.stationary(point));
    }
    text
}

fn to_json(fit: &Fit, naming: Naming) -> Value {
    let mut coefficients = Map::new();
    for estimate in &fit.natural {
        let key = json_key(&estimate.part, &fit.form, naming);
        coefficients.insert(key, json!(estimate.value));
    }

    let aliased: Vec<String> = fit
        .aliased
        .iter()
        .map(|(term, _)| term.spelled(naming.titles))
        .collect();
    let lack_of_fit = fit.anova.test(Source::LackOfFit);
    let stationary = fit.stationary.as_ref();
    let anova: Vec<Value> = fit.anova.lines.iter().map(anova_line_json).collect();

    json!({
        "n": naming.data.runs(),
        "form": fit.form.id(),
        "coefficients": coefficients,
        "aliased": aliased,
        "r2": fit.quality.r2,
        "r2_adjusted": fit.quality.r2_adjusted,
        "r2_predicted": fit.quality.r2_predicted,
        "mean_error": fit.quality.mean_error,
        "worst_error": fit.quality.worst_error,
        "lack_of_fit": lack_of_fit.map(|test| json!({ "f": test.f, "p": test.p })),
        "stationary_point": stationary.map(|point| settings_json(point, naming)),
        "stationary_kind": stationary.map(|point| point.shape.id()),
        "natural": estimates_json(&fit.natural, &fit.form, naming),
        "coded": estimates_json(&fit.coded, &fit.form, naming),
        "anova": anova,
    })
}

/// Returns the key of a coefficient. The constant of a logarithmic form is `c`, unless a column
/// has that title.
fn json_key(part: &Part, form: &Form, naming: Naming) -> String {
    match part {
        Part::Term(term) if term.is_intercept() => {
            let c_is_taken = naming.titles.iter().any(|title| title == "c");
            if form.is_logarithmic() && !c_is_taken {
                "c".to_owned()
            } else {
                "intercept".to_owned()
            }
        }
        Part::Term(term) => term.spelled(naming.titles),
        Part::Block(block) => format!("block[{}]", naming.data.blocks.names[*block]),
        Part::Parameter(name) => name.clone(),
    }
}

fn estimates_json(estimates: &[Estimate], form: &Form, naming: Naming) -> Value {
    let mut entries = Map::new();
    for estimate in estimates {
        let entry = json!({
            "value": estimate.value,
            "error": estimate.error,
            "t": estimate.t,
            "p": estimate.p,
        });
        entries.insert(json_key(&estimate.part, form, naming), entry);
    }
    Value::Object(entries)
}

fn anova_line_json(line: &Line) -> Value {
    json!({
        "source": line.origin.id(),
        "df": line.degrees_of_freedom,
        "ss": line.sum,
        "ms": line.mean_square(),
        "f": line.test.map(|test| test.f),
        "p": line.test.map(|test| test.p),
    })
}

fn settings_json(point: &Stationary, naming: Naming) -> Value {
    let mut settings = Map::new();
    for setting in &point.settings {
        let title = naming.titles[setting.factor].clone();
        settings.insert(title, json!(setting.value));
    }
    Value::Object(settings)
}
