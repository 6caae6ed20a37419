//! The results of `cutbench plan` as JSON. Other programs read these keys, and `docs/cli.md` describes them.

use std::collections::BTreeSet;

use serde_json::{Map, Value, json};

use super::At;
use crate::cli::output;
use crate::plan::{Expense, LimitId, Operation, Pass, Plan, Regime, Scatter, Sequence};
use crate::text::Lang;

/// The shares of the edges for which the tool life under scatter is given.
const LIFE_QUANTILES: [f64; 3] = [0.05, 0.5, 0.95];

/// Describes all operations, their total, and each of their warnings once.
pub fn results(solved: &[Sequence], at: Option<At>, lang: Lang) -> Value {
    let mut operations = Vec::new();
    let mut distinct_warnings = Vec::new();
    for sequence in solved {
        operations.push(operation(sequence, at, lang));
        for pass in &sequence.passes {
            for warning in warnings(&pass.plan, lang) {
                if !distinct_warnings.contains(&warning) {
                    distinct_warnings.push(warning);
                }
            }
        }
    }
    json!({
        "operations": operations,
        "total": total(Sequence::total(solved)),
        "warnings": distinct_warnings,
    })
}

/// Describes an operation as the pass that stands for it, followed by all of its passes and their total.
fn operation(sequence: &Sequence, at: Option<At>, lang: Lang) -> Value {
    let passes = &sequence.passes;
    let mut object = pass(&passes[sequence.foremost()], lang);
    object["passes"] = passes.iter().map(|each| pass(each, lang)).collect();
    object["total"] = total(sequence.expense());
    if let Some(at) = at {
        object["at"] = at.json(&passes[sequence.foremost()]);
    }
    object
}

fn total(expense: Option<Expense>) -> Value {
    match expense {
        Some(Expense { time, cost }) => json!({ "time": time, "cost": cost }),
        None => Value::Null,
    }
}

fn pass(pass: &Pass, lang: Lang) -> Value {
    let Pass { operation, plan } = pass;
    json!({
        "name": lang.pick(&operation.name),
        "diameter": operation.geometry().diameter,
        "depth": operation.depth(),
        "objective": plan.objective.id(),
        "feasible": plan.setting.is_some(),
        "optimum": plan.optimum.map(cutting_data),
        "setting": plan.setting.map(cutting_data),
        "values": plan.regime().map(|regime| readings(pass, regime)),
        "speed_source": speed_source(pass, lang),
        "opinions": opinions(pass),
        "binding": sorted_keys(plan.binding().map(|limit| limit.id)),
        "conflict": sorted_keys(plan.conflict.iter().map(|remedy| remedy.limit)),
        "give": remedies(plan),
        "limits": limits(operation, plan),
        "savings": by_limit(plan.savings(operation)),
        "scatter": plan.scatter(operation).map(scatter),
        "polygon": polygon(plan),
        "warnings": warnings(plan, lang),
    })
}

fn cutting_data(regime: Regime) -> Value {
    json!({ "v": regime.v, "s": regime.s, "n": regime.n, "time": regime.time })
}

/// Gives what follows from the cutting data, with null for a quantity that has no model.
pub fn readings(Pass { operation, plan }: &Pass, regime: Regime) -> Map<String, Value> {
    let mut readings = Map::new();
    for quantity in plan.readings(operation) {
        let value = plan.value(quantity, regime);
        readings.insert(quantity.id().to_owned(), json!(value));
    }
    readings
}

fn speed_source(Pass { operation, plan }: &Pass, lang: Lang) -> Option<Value> {
    let message = lang.speed_source(operation, plan)?;
    let mut source = output::warning(plan.speed_source(operation)?.code(), message);
    source["makers_range"] = json!(
        plan.makers_range(operation)
            .map(|range| [range.low, range.high])
    );
    Some(source)
}

fn opinions(Pass { operation, plan }: &Pass) -> Vec<Value> {
    let opinions = plan.opinions(operation).iter();
    opinions
        .map(|opinion| json!({ "model": opinion.model.id, "v": opinion.speed }))
        .collect()
}

fn sorted_keys(limits: impl Iterator<Item = LimitId>) -> BTreeSet<&'static str> {
    limits.map(LimitId::key).collect()
}

fn by_limit(values: &[(LimitId, f64)]) -> Map<String, Value> {
    values
        .iter()
        .map(|(limit, value)| (limit.key().to_owned(), json!(value)))
        .collect()
}

fn remedies(plan: &Plan) -> Map<String, Value> {
    let mut remedies = Map::new();
    for remedy in &plan.conflict {
        let object = json!({ "needed": remedy.needed, "suffices": remedy.suffices });
        remedies.insert(remedy.limit.key().to_owned(), object);
    }
    remedies
}

/// Gives each limit as the half-plane a1·ln n + a2·ln s ≤ b.
///
/// For a curved limit that is its tangent at the optimum, or with no optimum at the machine's lowest speed and feed.
fn limits(operation: &Operation, plan: &Plan) -> Map<String, Value> {
    let point = match plan.optimum {
        Some(optimum) => optimum.point(),
        None => operation.slowest_regime().point(),
    };

    let mut limits = Map::new();
    for limit in &plan.limits {
        let plane = limit.tangent(point);
        let bound = limit.tightest(point);
        let object = json!({
            "use": plan.optimum.map(|optimum| limit.use_at(optimum)),
            "a1": plane.a1,
            "a2": plane.a2,
            "b": plane.b,
            "allowed": bound.allowed,
            "curved": bound.law().is_none(),
        });
        limits.insert(limit.id.key().to_owned(), object);
    }
    limits
}

fn scatter(scatter: &Scatter) -> Value {
    let safe = match &scatter.safe {
        Some(safe) => {
            json!({ "setting": safe.plan.setting.map(cutting_data), "chance": safe.chance })
        }
        None => Value::Null,
    };
    json!({
        "chances": by_limit(&scatter.chances),
        "overall": scatter.overall,
        "tool_life": LIFE_QUANTILES.map(|share| scatter.life(share)),
        "safe": safe,
    })
}

/// Gives the feasible region as points of spindle speed and feed.
///
/// These are its corners if all limits are straight. A curved limit may cut it into pieces, and then they are the
/// outline of the tallest piece, which is the one with the most points.
fn polygon(plan: &Plan) -> Vec<[f64; 2]> {
    let mut limits = plan.limits.iter();
    let has_curved_limit = limits.any(|limit| limit.curves().next().is_some());
    if !has_curved_limit {
        let corners = plan.corners.iter();
        return corners.map(|corner| [corner.n, corner.s]).collect();
    }

    let Some(edge) = plan.outline().edges.iter().max_by_key(|edge| edge.len()) else {
        return Vec::new();
    };
    edge.iter()
        .map(|[ln_n, ln_s]| [ln_n.exp(), ln_s.exp()])
        .collect()
}

fn warnings(plan: &Plan, lang: Lang) -> Vec<Value> {
    plan.warnings
        .iter()
        .map(|warning| output::warning(warning.code(), lang.warning(warning)))
        .collect()
}
