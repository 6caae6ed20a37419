//! `cutbench plan`: solves the operations of a project.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use serde_json::{Map, Value, json};

use super::{Report, Status, arguments, output};
use crate::plan::{Field, FieldError, LimitId, Operation, Plan, Regime};
use crate::project::Project;
use crate::text::{Lang, tr};
use crate::units::{InputFault, number};

const OBJECTIVE: &str = "objective";

pub fn command(lang: Lang) -> Command {
    let project = Arg::new("project").value_name("PROJECT").required(true).value_parser(value_parser!(PathBuf));
    arguments::command("plan", lang).args([
        project.help(lang.t("cli-plan-project")),
        arguments::option("operation", "NAME", lang.t("cli-plan-operation")),
        arguments::option("set", "KEY=VALUE", lang.t("cli-plan-set")).action(ArgAction::Append),
    ])
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let changes = changes(matches, lang)?;
    let path = matches.get_one::<PathBuf>("project").cloned().unwrap_or_default();
    let project = Project::open(&path).map_err(|error| lang.open_error(&error))?;

    let (mut text, mut operations, mut warnings, mut status) = (String::new(), Vec::new(), Vec::new(), Status::Done);
    for mut operation in chosen(&project, arguments::text(matches, "operation"), lang)? {
        for (field, value) in &changes {
            field.set(&mut operation, *value);
        }
        operation.validate().map_err(|error| {
            tr!(lang, "in-operation", operation = lang.pick(&operation.name), reason = lang.field_error(&error))
        })?;
        let plan = Plan::solve(&operation);
        if plan.setting.is_none() {
            status = Status::Infeasible;
        }
        text += &describe(&operation, &plan, lang);
        operations.push(to_json(&operation, &plan, lang));
        for warning in warnings_of(&plan, lang) {
            if !warnings.contains(&warning) {
                warnings.push(warning);
            }
        }
    }
    Ok(Report { text, json: json!({ "operations": operations, "warnings": warnings }), status })
}

fn changes(matches: &ArgMatches, lang: Lang) -> Result<Vec<(Field, Option<f64>)>, String> {
    let mut changes = Vec::new();
    for (key, typed) in arguments::pairs(matches, "set", lang)? {
        if key == OBJECTIVE {
            if typed != "productivity" {
                return Err(tr!(lang, "cli-plan-objective", found = typed));
            }
            continue;
        }
        let field = Field::from_key(key).ok_or_else(|| {
            let keys: Vec<&str> = Field::ALL.iter().map(|field| field.key()).chain([OBJECTIVE]).collect();
            tr!(lang, "cli-plan-unknown-key", found = key, known = keys.join(", "))
        })?;
        let value = number::parse(typed);
        if value.is_none() && !(field.is_optional() && ["", "none"].contains(&typed)) {
            return Err(lang.field_error(&FieldError { field, fault: InputFault::NotANumber }));
        }
        changes.push((field, value));
    }
    Ok(changes)
}

fn chosen(project: &Project, name: Option<&str>, lang: Lang) -> Result<Vec<Operation>, String> {
    let named = |operation: &&Operation| name.is_none_or(|name| operation.name.both().contains(&name));
    let chosen: Vec<Operation> = project.operations.iter().map(AsRef::as_ref).filter(named).cloned().collect();
    match name {
        _ if !chosen.is_empty() => Ok(chosen),
        Some(name) if !project.operations.is_empty() => {
            let known = lang.list(project.operations.iter().map(|operation| lang.pick(&operation.name)));
            Err(tr!(lang, "cli-plan-unknown-operation", found = name, known = known))
        }
        _ => Err(lang.t("plan-no-operations").to_owned()),
    }
}

fn warnings_of(plan: &Plan, lang: Lang) -> Vec<Value> {
    plan.warnings.iter().map(|warning| output::warning(warning.kind().0, lang.warning(warning))).collect()
}

fn to_json(operation: &Operation, plan: &Plan, lang: Lang) -> Value {
    let regime =
        |it: Option<Regime>| it.map(|Regime { v, s, n, time }| json!({ "v": v, "s": s, "n": n, "time": time }));
    let sorted = |limits: Vec<LimitId>| limits.into_iter().map(LimitId::key).collect::<std::collections::BTreeSet<_>>();
    let gives = plan.conflict.iter().flat_map(|conflict| &conflict.gives);
    let limits: Map<_, _> = plan
        .limits
        .iter()
        .map(|limit| {
            let (plane, used) = (limit.plane, plan.optimum.map(|optimum| limit.use_at(optimum)));
            let entry = json!({ "use": used, "a1": plane.a1, "a2": plane.a2, "b": plane.b, "allowed": limit.allowed });
            (limit.id.key().to_owned(), entry)
        })
        .collect();
    let values: Option<Map<_, _>> = plan.regime().map(|regime| {
        Plan::READINGS.iter().map(|quantity| (quantity.id().to_owned(), json!(plan.value(*quantity, regime)))).collect()
    });
    let give: Map<_, _> = gives
        .clone()
        .map(|give| (give.limit.key().to_owned(), json!({ "needed": give.needed, "suffices": give.suffices })))
        .collect();
    json!({
        "name": lang.pick(&operation.name),
        "feasible": plan.setting.is_some(),
        "optimum": regime(plan.optimum),
        "setting": regime(plan.setting),
        "values": values,
        "binding": sorted(plan.binding().map(|limit| limit.id).collect()),
        "conflict": sorted(gives.map(|give| give.limit).collect()),
        "give": give,
        "limits": limits,
        "polygon": plan.corners.iter().map(|corner| [corner.n, corner.s]).collect::<Vec<_>>(),
        "warnings": warnings_of(plan, lang),
    })
}

fn describe(operation: &Operation, plan: &Plan, lang: Lang) -> String {
    let entries = [&operation.material.about, &operation.tool.about, &operation.machine.about];
    let mut text =
        format!("{}\n  {}\n\n", lang.pick(&operation.name), entries.map(|it| lang.pick(&it.name)).join("; "));
    if let Some(regime) = plan.regime() {
        let quantities = Plan::REGIME.iter().chain(&Plan::READINGS);
        let rows = quantities.filter_map(|&quantity| {
            Some(vec![lang.quantity(quantity).to_owned(), lang.amount(plan.value(quantity, regime)?, quantity.unit())])
        });
        text += &(output::table(&rows.collect::<Vec<_>>()) + "\n");
        let rows = plan.limits.iter().map(|limit| {
            vec![
                lang.limit(limit.id).to_owned(),
                format!("{:>7}", lang.percent(limit.use_at(regime))),
                lang.bound(limit),
            ]
        });
        text += &(output::table(&rows.collect::<Vec<_>>()) + "\n");
    }
    let mut lines = vec![lang.verdict(plan)];
    if let Some(optimum) = plan.optimum.filter(|_| plan.setting != plan.optimum) {
        lines.push(tr!(lang, "plan-stepless", regime = lang.regime(optimum)));
    }
    lines.extend(plan.gives().map(|(give, limit)| lang.give(give, limit)));
    lines.extend(plan.warnings.iter().map(|warning| format!("! {}", lang.warning(warning))));
    lines.iter().fold(text, |text, line| format!("{text}  {line}\n")) + "\n"
}
