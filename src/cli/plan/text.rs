//! The results of `cutbench plan` as text for the terminal.

use super::At;
use crate::cli::output;
use crate::plan::{Expense, Field, Operation, Pass, Plan, Regime, Sequence, Severity};
use crate::project::update;
use crate::text::{Lang, tr};

/// Describes every pass, and then the total if all can be cut. `solved` has a sequence for each of `operations`.
pub fn results(
    operations: &[Operation],
    solved: &[Sequence],
    at: Option<At>,
    lang: Lang,
) -> String {
    let mut text = String::new();
    for (operation, sequence) in operations.iter().zip(solved) {
        // Without an allowance there is only the one pass, which needs no number.
        let has_allowance = Field::Allowance.get(operation).is_some();
        for (index, pass) in sequence.passes.iter().enumerate() {
            let number = has_allowance.then_some(index + 1);
            text += &describe_pass(pass, number, lang);
        }
        if let Some(at) = at {
            text += &at.text(&sequence.passes[sequence.foremost()], lang);
        }
        if update::is_outdated(operation)
            && sequence
                .passes
                .iter()
                .any(|pass| !pass.plan.is_a_recommendation())
        {
            text += &format!("  {}\n\n", lang.t("cli-plan-outdated"));
        }
    }

    let mut passes = solved.iter().flat_map(|sequence| &sequence.passes);
    if !passes.any(|pass| pass.plan.refuses_the_tool())
        && let Some(Expense { time, cost }) = Sequence::total(solved)
    {
        let time = lang.amount(time, "min");
        text += &tr!(lang, "plan-total", time = time, cost = lang.number(cost));
        text += "\n";
    }
    text
}

fn describe_pass(pass: &Pass, number: Option<usize>, lang: Lang) -> String {
    let Pass { operation, plan } = pass;
    let name = lang.pick(&operation.name);
    let setup = lang.setup_names(operation).join("; ");

    let mut text = format!("{name}\n  {setup}\n\n");
    if let Some(number) = number {
        text += &format!("  {}\n\n", lang.pass(number, operation));
    }
    // These come first, so that the numbers under them are not taken for advice.
    let dangers = warning_lines(plan, lang, |severity| severity == Severity::Danger);
    if !dangers.is_empty() {
        text += &format!("  {}\n\n", dangers.join("\n  "));
    }
    if plan.refuses_the_tool() {
        return text;
    }
    if let Some(regime) = plan.regime() {
        text += &values_table(pass, regime, lang);
        text += "\n";
        text += &limits_table(plan, regime, lang);
        text += "\n";
    }
    for line in conclusions(pass, lang) {
        text += &format!("  {line}\n");
    }
    text + "\n"
}

/// Lists the cutting data and what follows from them, but for the quantities that have no model.
pub fn values_table(Pass { operation, plan }: &Pass, regime: Regime, lang: Lang) -> String {
    let headline = Plan::headline(operation);
    let mut rows = Vec::new();
    for quantity in headline.into_iter().chain(plan.readings(operation)) {
        if let Some(value) = plan.value(quantity, regime) {
            rows.push(vec![
                lang.reading_name(quantity, operation, plan).to_owned(),
                lang.amount(value, quantity.unit()),
            ]);
        }
    }
    output::table(&rows)
}

/// Lists each limit with how much of it is used, and what it allows.
fn limits_table(plan: &Plan, regime: Regime, lang: Lang) -> String {
    let mut rows = Vec::new();
    for limit in &plan.limits {
        rows.push(vec![
            lang.limit(limit.id).to_owned(),
            format!("{:>7}", lang.percent(limit.use_at(regime))),
            lang.bound_at(limit, Some(regime)),
        ]);
    }
    output::table(&rows)
}

/// Gives the lines under the tables: the deciding limits, remedies, savings, scatter and warnings.
fn conclusions(Pass { operation, plan }: &Pass, lang: Lang) -> Vec<String> {
    let mut lines = vec![lang.verdict(plan)];
    if let Some(optimum) = plan.optimum
        && plan.setting != plan.optimum
    {
        lines.push(tr!(lang, "plan-stepless", regime = lang.regime(optimum)));
    }
    lines.extend(lang.speed_source(operation, plan));
    for opinion in plan.opinions(operation) {
        lines.push(tr!(
            lang,
            "cli-plan-opinion",
            name = lang.opinion(opinion),
            speed = lang.amount(opinion.speed, "m/min")
        ));
    }
    for remedy in &plan.conflict {
        lines.push(lang.remedy(remedy));
    }

    lines.extend(lang.conflict_hint(plan).map(str::to_owned));

    let savings = plan.savings(operation);
    if !savings.is_empty() {
        lines.push(format!("{}:", lang.savings_heading(plan)));
    }
    for &(limit, saved) in savings {
        lines.push(lang.saving(limit, saved, plan.measure()));
    }

    if let Some(scatter) = plan.scatter(operation) {
        lines.extend(lang.scatter(scatter, plan));
    }
    lines.extend(warning_lines(plan, lang, |severity| {
        severity != Severity::Danger
    }));
    lines
}

fn warning_lines(plan: &Plan, lang: Lang, is_wanted: fn(Severity) -> bool) -> Vec<String> {
    let wanted = plan
        .warnings
        .iter()
        .filter(|warning| is_wanted(warning.severity()));
    wanted
        .map(|warning| format!("! {}", lang.warning(warning)))
        .collect()
}
