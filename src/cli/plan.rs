//! `cutbench plan`: solves the operations of a project.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use serde_json::{Map, Value, json};

use super::{Report, Status, arguments, output};
use crate::plan::{
    Field, FieldError, Holding, Kind, LimitId, Objective, Operation, Pass, Plan, Regime, Scatter,
    Sequence,
};
use crate::project::Project;
use crate::text::{Lang, tr};
use crate::units::{InputFault, number};

type Change = Box<dyn Fn(&mut Operation)>;

/// The keys of `--set` that take a word.
const CHOICES: [&str; 4] = ["objective", "kind", "holding", "finishing"];

pub fn command(lang: Lang) -> Command {
    arguments::command("plan", lang).args(arguments(lang))
}

pub fn arguments(lang: Lang) -> [Arg; 3] {
    let project = Arg::new("project")
        .value_name("PROJECT")
        .required(true)
        .value_parser(value_parser!(PathBuf));
    [
        project.help(lang.t("cli-plan-project")),
        arguments::option("operation", "NAME", lang.t("cli-plan-operation")),
        arguments::option("set", "KEY=VALUE", lang.t("cli-plan-set")).action(ArgAction::Append),
    ]
}

/// Those that the arguments choose, with their changes made and checked.
pub fn operations(matches: &ArgMatches, lang: Lang) -> Result<Vec<Operation>, String> {
    let changes = changes(matches, lang)?;
    let path = matches
        .get_one::<PathBuf>("project")
        .cloned()
        .unwrap_or_default();
    let project = Project::open(&path).map_err(|error| lang.open_error(&error))?;
    let mut operations = chosen(&project, arguments::text(matches, "operation"), lang)?;
    for operation in &mut operations {
        changes.iter().for_each(|change| change(operation));
        operation.validate().map_err(|error| {
            tr!(
                lang,
                "in-operation",
                operation = lang.pick(&operation.name),
                reason = lang.field_error(&error)
            )
        })?;
    }
    Ok(operations)
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let chosen = operations(matches, lang)?;
    let solved: Vec<Sequence> = chosen.iter().map(Sequence::solve).collect();
    let total = Sequence::total(&solved);
    let (mut text, mut operations, mut warnings, mut status) =
        (String::new(), Vec::new(), Vec::new(), Status::Done);
    for (operation, sequence) in chosen.iter().zip(&solved) {
        if sequence.time_and_cost().is_none() {
            status = Status::Infeasible;
        }
        let mut entry = to_json(&sequence.passes[sequence.foremost()], lang);
        entry["passes"] = sequence
            .passes
            .iter()
            .map(|pass| to_json(pass, lang))
            .collect();
        entry["total"] = totals(sequence.time_and_cost());
        operations.push(entry);
        for (pass, number) in sequence.passes.iter().zip(1..) {
            text += &describe(pass, operation.details.allowance.map(|_| number), lang);
            for warning in warnings_of(&pass.plan, lang) {
                if !warnings.contains(&warning) {
                    warnings.push(warning);
                }
            }
        }
    }
    text.extend(total.map(|[time, cost]| {
        tr!(
            lang,
            "plan-total",
            time = lang.amount(time, "min"),
            cost = lang.number(cost)
        ) + "\n"
    }));
    Ok(Report {
        text,
        json: json!({ "operations": operations, "total": totals(total), "warnings": warnings }),
        status,
    })
}

fn totals(total: Option<[f64; 2]>) -> Value {
    json!(total.map(|[time, cost]| json!({ "time": time, "cost": cost })))
}

fn changes(matches: &ArgMatches, lang: Lang) -> Result<Vec<Change>, String> {
    arguments::pairs(matches, "set", lang)?
        .into_iter()
        .map(|(key, typed)| change(key, typed, lang))
        .collect()
}

fn change(key: &str, typed: &str, lang: Lang) -> Result<Change, String> {
    fn word<T: Copy + 'static>(
        all: &[T],
        id: fn(T) -> &'static str,
        typed: &str,
        set: fn(&mut Operation, T),
    ) -> Result<Change, String> {
        let chosen = all.iter().copied().find(|it| id(*it) == typed);
        let chosen =
            chosen.ok_or_else(|| all.iter().map(|it| id(*it)).collect::<Vec<_>>().join(", "))?;
        Ok(Box::new(move |operation| set(operation, chosen)))
    }
    let chosen = match key {
        "objective" => word(Objective::ALL, Objective::id, typed, |operation, it| {
            operation.objective = it
        }),
        "kind" => word(Kind::ALL, Kind::id, typed, |operation, it| {
            operation.kind = it
        }),
        "holding" => word(Holding::ALL, Holding::id, typed, |operation, it| {
            operation.holding = it
        }),
        "finishing" => word(
            &[true, false],
            |it| if it { "true" } else { "false" },
            typed,
            |operation, it| operation.finishing = it,
        ),
        _ => return number_change(key, typed, lang),
    };
    chosen.map_err(|known| {
        tr!(
            lang,
            "cli-plan-choice",
            name = key,
            found = typed,
            known = known
        )
    })
}

fn number_change(key: &str, typed: &str, lang: Lang) -> Result<Change, String> {
    let field = Field::from_key(key).ok_or_else(|| {
        let keys: Vec<&str> = Field::ALL
            .iter()
            .map(|field| field.key())
            .chain(CHOICES)
            .collect();
        tr!(
            lang,
            "cli-plan-unknown-key",
            found = key,
            known = keys.join(", ")
        )
    })?;
    let value = number::parse(typed);
    if value.is_none() && !(field.is_optional() && ["", "none"].contains(&typed)) {
        return Err(lang.field_error(&FieldError {
            field,
            fault: InputFault::NotANumber,
        }));
    }
    Ok(Box::new(move |operation| field.set(operation, value)))
}

fn chosen(project: &Project, name: Option<&str>, lang: Lang) -> Result<Vec<Operation>, String> {
    let named =
        |operation: &&Operation| name.is_none_or(|name| operation.name.both().contains(&name));
    let chosen: Vec<Operation> = project
        .operations
        .iter()
        .map(AsRef::as_ref)
        .filter(named)
        .cloned()
        .collect();
    match name {
        _ if !chosen.is_empty() => Ok(chosen),
        Some(name) if !project.operations.is_empty() => {
            let known = lang.list(
                project
                    .operations
                    .iter()
                    .map(|operation| lang.pick(&operation.name)),
            );
            Err(tr!(
                lang,
                "cli-plan-unknown-operation",
                found = name,
                known = known
            ))
        }
        _ => Err(lang.t("plan-no-operations").to_owned()),
    }
}

fn warnings_of(plan: &Plan, lang: Lang) -> Vec<Value> {
    plan.warnings
        .iter()
        .map(|warning| output::warning(warning.kind().0, lang.warning(warning)))
        .collect()
}

fn to_json(Pass { operation, plan }: &Pass, lang: Lang) -> Value {
    let regime = |it: Option<Regime>| {
        it.map(|Regime { v, s, n, time, .. }| json!({ "v": v, "s": s, "n": n, "time": time }))
    };
    let sorted = |limits: Vec<LimitId>| {
        limits
            .into_iter()
            .map(LimitId::key)
            .collect::<std::collections::BTreeSet<_>>()
    };
    let gives = plan.gives();
    let limits: Map<_, _> = plan
        .limits
        .iter()
        .map(|limit| {
            let at = plan.optimum.unwrap_or_else(|| operation.regime(operation.machine.n_min, operation.machine.s_min)).point();
let (plane, used) = (limit.tangent(at), plan.optimum.map(|optimum| limit.use_at(optimum)));
            let entry = json!({ "use": used, "a1": plane.a1, "a2": plane.a2, "b": plane.b, "allowed": limit.tightest(at).allowed, "curved": limit.tightest(at).law().is_none() });
            (limit.id.key().to_owned(), entry)
        })
        .collect();
    let values: Option<Map<_, _>> = plan.regime().map(|regime| {
        plan.readings(operation)
            .into_iter()
            .map(|quantity| {
                (
                    quantity.id().to_owned(),
                    json!(plan.value(quantity, regime)),
                )
            })
            .collect()
    });
    let give: Map<_, _> = gives
        .clone()
        .map(|give| {
            (
                give.limit.key().to_owned(),
                json!({ "needed": give.needed, "suffices": give.suffices }),
            )
        })
        .collect();
    let scatter = |scatter: &Scatter| {
        let chances: Map<_, _> = scatter
            .chances
            .iter()
            .map(|(limit, chance)| (limit.key().to_owned(), json!(chance)))
            .collect();
        let safe = scatter
            .safe
            .as_ref()
            .map(|(safe, chance)| json!({ "setting": regime(safe.setting), "chance": chance }));
        let lives = [0.05, 0.5, 0.95].map(|share| scatter.life(share));
        json!({ "chances": chances, "overall": scatter.overall, "tool_life": lives, "safe": safe })
    };
    let savings: Map<_, _> = plan
        .savings(operation)
        .iter()
        .map(|(limit, saved)| (limit.key().to_owned(), json!(saved)))
        .collect();
    let polygon: Vec<[f64; 2]> = match plan
        .limits
        .iter()
        .any(|limit| limit.curves().next().is_some())
    {
        true => plan
            .outline()
            .edges
            .iter()
            .max_by_key(|edge| edge.len())
            .into_iter()
            .flatten()
            .map(|at| at.map(f64::exp))
            .collect(),
        false => plan
            .corners
            .iter()
            .map(|corner| [corner.n, corner.s])
            .collect(),
    };
    json!({
        "name": lang.pick(&operation.name),
        "diameter": operation.cutting_diameter(),
        "depth": operation.depth,
        "objective": plan.objective.id(),
        "feasible": plan.setting.is_some(),
        "optimum": regime(plan.optimum),
        "setting": regime(plan.setting),
        "values": values,
        "binding": sorted(plan.binding().map(|limit| limit.id).collect()),
        "conflict": sorted(gives.map(|give| give.limit).collect()),
        "give": give,
        "limits": limits,
        "savings": savings,
        "scatter": plan.scatter(operation).map(scatter),
        "polygon": polygon,
        "warnings": warnings_of(plan, lang),
    })
}

fn describe(Pass { operation, plan }: &Pass, number: Option<usize>, lang: Lang) -> String {
    let entries = [
        &operation.material.about,
        &operation.tool.about,
        &operation.machine.about,
    ];
    let mut text = format!(
        "{}\n  {}\n\n",
        lang.pick(&operation.name),
        entries.map(|it| lang.pick(&it.name)).join("; ")
    );
    text.extend(number.map(|number| format!("  {}\n\n", lang.pass(number, operation))));
    if let Some(regime) = plan.regime() {
        let quantities = Plan::headline(operation)
            .into_iter()
            .chain(plan.readings(operation));
        let rows = quantities.filter_map(|quantity| {
            Some(vec![
                lang.quantity(quantity).to_owned(),
                lang.amount(plan.value(quantity, regime)?, quantity.unit()),
            ])
        });
        text += &(output::table(&rows.collect::<Vec<_>>()) + "\n");
        let rows = plan.limits.iter().map(|limit| {
            vec![
                lang.limit(limit.id).to_owned(),
                format!("{:>7}", lang.percent(limit.use_at(regime))),
                lang.bound_at(limit, Some(regime)),
            ]
        });
        text += &(output::table(&rows.collect::<Vec<_>>()) + "\n");
    }
    let mut lines = vec![lang.verdict(plan)];
    if let Some(optimum) = plan.optimum.filter(|_| plan.setting != plan.optimum) {
        lines.push(tr!(lang, "plan-stepless", regime = lang.regime(optimum)));
    }
    lines.extend(plan.gives().map(|give| lang.give(give)));
    let heading = lang.t(if plan.setting == plan.optimum {
        "plan-savings"
    } else {
        "plan-savings-stepless"
    });
    lines.extend(
        plan.savings(operation)
            .first()
            .map(|_| format!("{heading}:")),
    );
    lines.extend(
        plan.savings(operation)
            .iter()
            .map(|(limit, saved)| lang.saving(*limit, *saved, plan.measure())),
    );
    lines.extend(
        plan.scatter(operation)
            .into_iter()
            .flat_map(|scatter| lang.scatter(scatter, plan)),
    );
    lines.extend(
        plan.warnings
            .iter()
            .map(|warning| format!("! {}", lang.warning(warning))),
    );
    lines
        .iter()
        .fold(text, |text, line| format!("{text}  {line}\n"))
        + "\n"
}
