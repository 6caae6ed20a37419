//! The shop's own jobs, against figures worked by hand.

use crate::plan::*;
use crate::project::builtin;
use crate::project::entry::Entry;
use crate::project::operations;
use crate::testing::{assert_close, example, job};
use crate::units::Quantity;
use Field as F;

const STEEL: [&str; 3] = ["steel-45", "t15k6-45-20x25", "16k20f3"];

fn at(operation: &Operation, quantity: Quantity, v: f64, s: f64) -> f64 {
    Plan::solve(operation).law(quantity).unwrap().at(v, s)
}

fn has(plan: &Plan, code: &str) -> bool {
    plan.warnings.iter().any(|warning| warning.kind().0 == code)
}

#[test]
fn steels_force_is_the_handbooks_or_by_choice_kienzles() {
    let mut operation = job(
        STEEL,
        Kind::Turning,
        &[(F::Strength, 750.0), (F::LeadAngle, 90.0)],
    );
    assert_close(at(&operation, Quantity::Force, 150.0, 0.3), 1147.0, 1e-3);
    let kienzle = candidates(&operation, Quantity::Force).nth(1).unwrap().0;
    operation.chosen.insert(Quantity::Force, kienzle);
    operation.tool.lead_angle = 45.0;
    assert_close(at(&operation, Quantity::Force, 150.0, 0.3), 1266.0, 1e-3);
    assert_eq!(
        Plan::solve(&operation)
            .limit(LimitId::InsertStrength)
            .unwrap()
            .bounds[0]
            .law()
            .unwrap()
            .feed,
        0.78
    );
}

#[test]
fn the_speed_for_tool_life_takes_its_branch_and_every_factor() {
    let speed = |entries, kind, fields: &[_], s: f64| {
        let operation = job(
            entries,
            kind,
            &[fields, &[(F::SMin, s), (F::SMax, s), (F::Power, 100.0)]].concat(),
        );
        let plan = Plan::solve(&operation);
        assert!(
            plan.limit(LimitId::ToolLife)
                .unwrap()
                .binds(plan.optimum.unwrap())
        );
        plan.optimum.unwrap().v
    };
    let common = 30f64.powf(0.2) * 2f64.powf(0.15);
    for (s, constant, exponent) in [(0.2, 420.0, 0.2), (0.5, 350.0, 0.35), (0.8, 340.0, 0.45)] {
        let found = speed(
            STEEL,
            Kind::Turning,
            &[(F::Diameter, 100.0), (F::InsertThickness, 8.0)],
            s,
        );
        assert_close(
            found,
            constant * (750.0 / 650.0) / (common * f64::powf(s, exponent)),
            1e-9,
        );
    }
    let facing = speed(
        ["sch20", "vk8-75-20x25", "16k20f3"],
        Kind::Facing,
        &[(F::InnerDiameter, 30.0)],
        0.3,
    );
    assert_close(
        facing,
        292.0 * (190f64 / 180.0).powf(1.25) * 0.83 * 0.8 * 1.18 / (common * 0.3f64.powf(0.2)),
        1e-9,
    );
}

#[test]
fn with_the_speed_free_tool_life_is_the_textbooks() {
    let mut operation = job(
        STEEL,
        Kind::Turning,
        &[
            (F::Depth, 1.0),
            (F::Diameter, 200.0),
            (F::Power, 50.0),
            (F::Rate, 2.0),
            (F::EdgeCost, 14.0),
            (F::ChangeTime, 3.0),
        ],
    );
    for (objective, life) in [
        (Objective::Time, 4.0 * 3.0),
        (Objective::Cost, 4.0 * (3.0 + 14.0 / 2.0)),
    ] {
        operation.objective = objective;
        let plan = Plan::solve(&operation);
        assert_close(
            plan.value(Quantity::ToolLife, plan.optimum.unwrap())
                .unwrap(),
            life,
            1e-5,
        );
        let trade: Vec<[f64; 2]> = plan
            .trade(&operation)
            .iter()
            .map(|regime| plan.time_and_cost(*regime))
            .collect();
        assert!(
            trade.len() > 5
                && trade
                    .windows(2)
                    .all(|two| two[0][0] < two[1][0] && two[0][1] > two[1][1])
        );
    }
    operation
        .material
        .models
        .retain(|used| used.model.id != "handbook/steel");
    let plan = Plan::solve(&operation);
    assert!(
        plan.objective == Objective::Productivity
            && has(&plan, "objective")
            && has(&plan, "no_recommendation")
    );
    operation.details.quoted_speed = Some(300.0);
    let plan = Plan::solve(&operation);
    assert_close(
        plan.optimum.unwrap().v,
        300.0 * (15.0f64 / 30.0).powf(0.25),
        1e-5,
    );
}

#[test]
fn milling_counts_the_mean_chip_and_its_thinning() {
    let cut = |kind, width| {
        job(
            ["steel-45", "mill-50", "haas-vf2"],
            kind,
            &[
                (F::Width, width),
                (F::Depth, 4.0),
                (F::QuotedSpeed, 200.0),
                (F::ToolLife, 15.0),
            ],
        )
    };
    // A slot: hm = 2·sz/π, and the power is kc times the volume removed.
    let (slot, feed_rate) = (
        cut(Kind::EndMilling, 50.0),
        0.1 * 5.0 * 200_000.0 / (50.0 * std::f64::consts::PI),
    );
    let kc = 1500.0 * (0.2 / std::f64::consts::PI).powf(-0.22);
    assert_close(
        at(&slot, Quantity::Power, 200.0, 0.1),
        kc * 50.0 * 4.0 * feed_rate / 6e7,
        1e-9,
    );
    // At a tenth of the diameter the thickest chip is 0.6 of the feed, but a centred face mill gains nothing.
    let best = |operation: &Operation| Plan::solve(operation).optimum.unwrap();
    assert_close(best(&cut(Kind::ShoulderMilling, 5.0)).s, 0.25, 1e-9);
    assert_close(best(&cut(Kind::FaceMilling, 5.0)).s, 0.15, 1e-9);
    assert_close(best(&slot).time, 100.0 / (1.5 * feed_rate), 1e-9);
}

#[test]
fn a_mill_is_set_to_a_step_of_its_tables_speed() {
    let operation = example("shoulder-40x");
    let setting = Plan::solve(&operation).setting.unwrap();
    assert!(operation.machine.n_steps.contains(&setting.n));
    assert!(
        operation
            .machine
            .feed_rate_steps
            .iter()
            .any(|step| (step - 3.0 * setting.n * setting.s).abs() < 1e-6)
    );
}

#[test]
fn deflection_and_torque_bind_where_they_should() {
    let slender = job(
        STEEL,
        Kind::Turning,
        &[
            (F::Diameter, 32.0),
            (F::Depth, 1.0),
            (F::Length, 150.0),
            (F::Tolerance, 0.1),
        ],
    );
    let plan = Plan::solve(&slender);
    let force = plan.value(Quantity::Force, plan.optimum.unwrap()).unwrap();
    assert_close(
        0.5 * force * 150f64.powi(3) / (3.0 * 200e3 * std::f64::consts::PI * 30f64.powi(4) / 64.0),
        0.015,
        1e-9,
    );
    let plan = Plan::solve(&job(
        STEEL,
        Kind::Turning,
        &[(F::Diameter, 400.0), (F::Torque, 200.0)],
    ));
    assert_close(
        plan.value(Quantity::Force, plan.optimum.unwrap()).unwrap(),
        1000.0,
        1e-9,
    );
}

#[test]
fn a_response_surface_is_used_only_where_and_with_what_it_was_tested() {
    let operation = example("finish-ss316");
    let plan = Plan::solve(&operation);
    let (optimum, model) = (plan.optimum.unwrap(), &operation.material.models[0].model);
    let slots = model.evaluate(&[optimum.v, optimum.s, 0.8]);
    let [ra, temperature] = [0, 1].map(|output| slots[model.output_slot(output)]);
    assert!(
        model.is_tested_at(&slots)
            && ra <= 0.9 + 1e-9
            && temperature <= 780.0 + 1e-6
            && !has(&plan, "no_recommendation")
    );

    let other_tool = job(
        ["ss316", "vk8-45-20x25", "haas-st10"],
        Kind::Turning,
        &[(F::Depth, 0.8)],
    );
    for (changed, why) in [
        (
            Operation {
                depth: 3.0,
                ..operation.clone()
            },
            Missing::Outside(Quantity::Depth, crate::units::Span::new(0.6, 1.0)),
        ),
        (other_tool, Missing::OtherTool),
    ] {
        let plan = Plan::solve(&changed);
        assert!(
            plan.warnings
                .contains(&Warning::Unchecked(LimitId::Temperature, why))
                && has(&plan, "no_recommendation")
        );
    }
}

#[test]
fn a_curved_conflict_says_how_far_to_give() {
    let mut operation = example("finish-ss316");
    operation.details.max_ra = Some(0.05);
    let plan = Plan::solve(&operation);
    let give = plan
        .gives()
        .find(|give| give.limit == LimitId::Roughness)
        .unwrap();
    for (share, is_feasible) in [(1.001, true), (0.999, false)] {
        operation.details.max_ra = Some(share * give.needed);
        assert_eq!(Plan::solve(&operation).optimum.is_some(), is_feasible);
    }
}

#[test]
fn advice_tightens_the_region_but_is_no_recommendation() {
    let mut operation = example("shaft-x18n9t");
    operation.limits = [LimitId::HeatBalance, LimitId::InsertStrength].into();
    operation.max_temperature = 450.0;
    let plan = Plan::solve(&operation);
    assert!(
        plan.limit(LimitId::HeatBalance)
            .unwrap()
            .binds(plan.optimum.unwrap())
            && has(&plan, "no_recommendation")
    );

    let mut steel = job(STEEL, Kind::Turning, &[(F::MaxRa, 3.2)]);
    steel.limits.insert(LimitId::SpeedTable);
    let optimum = Plan::solve(&steel).optimum.unwrap();
    assert_close(
        optimum.v,
        4475.08 * 190f64.powf(-0.97911) * optimum.s.powf(-0.7982),
        1e-9,
    );
    let slow = Operation {
        finishing: true,
        ..job(STEEL, Kind::Turning, &[(F::NMax, 150.0)])
    };
    assert!(has(&Plan::solve(&slow), "built_up_edge"));
    assert!(has(
        &Plan::solve(&job(
            ["steel-45", "r18-45-20x25", "16k20"],
            Kind::Turning,
            &[]
        )),
        "no_recommendation"
    ));
}

#[test]
fn the_trial_pass_gives_the_force_and_ingemanssons_is_never_taken() {
    let mut operation = example("trial-20x13");
    assert_close(
        at(&operation, Quantity::Force, 100.0, 0.4),
        4681.5 * 10f64.powf(-0.102) * 2f64.powf(0.609) * 0.4f64.powf(0.649) * 100f64.powf(-0.035),
        1e-9,
    );
    operation.details.emf = None;
    let plan = Plan::solve(&operation);
    let ids = [Quantity::Force, Quantity::Roughness].map(|quantity| {
        plan.model(&operation, quantity)
            .unwrap()
            .0
            .model
            .id
            .as_str()
    });
    assert_eq!(
        ids,
        ["kienzle/turning", "ingemansson/stainless-turning-rough"]
    );
}

#[test]
fn a_fit_is_a_limit_by_its_mean_or_by_its_prediction_bound() {
    let project = crate::project::Project::open("tests/formats/lab-1.ron".as_ref()).unwrap();
    let (model, mut operation) = (&project.models[0], job(STEEL, Kind::Turning, &[]));
    operation.limits.remove(&LimitId::TestedRange);
    let value = model.evaluate(&[200.0, 0.2])[model.output_slot(0)];
    operation.own_limits.push(OwnLimit {
        used: model.clone().into(),
        output: 0,
        value,
        is_ceiling: true,
    });
    let slots = |operation: &Operation| {
        Plan::solve(operation)
            .optimum
            .map(|it| model.evaluate(&[it.v, it.s]))
            .unwrap()
    };
    assert_close(slots(&operation)[model.output_slot(0)], value, 1e-9);
    operation.own_limits[0].used.cautious = true;
    assert_close(
        model
            .intervals(0, &slots(&operation))
            .unwrap()
            .prediction
            .high,
        value,
        1e-6,
    );
}

#[test]
fn an_allowance_is_split_into_the_best_equal_passes_and_a_finish() {
    let operation = job(
        STEEL,
        Kind::Turning,
        &[
            (F::Diameter, 100.0),
            (F::Allowance, 12.5),
            (F::Depth, 12.0),
            (F::MaxRa, 1.6),
        ],
    );
    let passes = Sequence::solve(&operation).passes;
    let cuts: Vec<_> = passes
        .iter()
        .map(|pass| (pass.operation.diameter, pass.operation.depth))
        .collect();
    // The edge takes at most 5.99 mm, so two passes of 6 will not do.
    assert_eq!(cuts, [(100.0, 4.0), (92.0, 4.0), (84.0, 4.0), (76.0, 0.5)]);
    assert_eq!(
        passes
            .iter()
            .map(|pass| pass.plan.limit(LimitId::Roughness).is_some())
            .collect::<Vec<_>>(),
        [false, false, false, true]
    );
    let hopeless = Sequence::solve(&job(
        STEEL,
        Kind::Turning,
        &[(F::Allowance, 5.0), (F::Power, 0.001)],
    ));
    assert!(
        hopeless.time_and_cost().is_none()
            && hopeless.passes[hopeless.foremost()].plan.conflict.is_some()
    );
}

#[test]
fn a_saving_is_what_easing_that_limit_gives() {
    let operation = example("shaft-x18n9t");
    let plan = Plan::solve(&operation);
    let eased = Plan::solve(&Operation {
        max_temperature: 880.0,
        ..operation.clone()
    });
    assert_eq!(plan.savings(&operation)[0].0, LimitId::Temperature);
    assert_close(
        plan.savings(&operation)[0].1,
        plan.optimum.unwrap().time - eased.optimum.unwrap().time,
        1e-9,
    );
}

#[test]
fn every_material_on_every_machine_gets_a_plausible_regime_or_a_reason() {
    let catalog = builtin::catalog();
    for (material, machine) in catalog.materials.iter().flat_map(|material| {
        catalog
            .machines
            .iter()
            .map(move |machine| (material, machine))
    }) {
        let base = Operation {
            material: material.clone(),
            ..operations::around(machine)
        };
        for tool in catalog.tools.iter().filter(|tool| tool.suits(&base)) {
            let operation = Operation {
                tool: tool.clone(),
                ..base.clone()
            };
            let (plan, name) = (
                Plan::solve(&operation),
                [&material.about.id, &tool.about.id, &machine.about.id],
            );
            operation.validate().unwrap();
            match plan.setting {
                // Silumin with a law of tool life is the fastest, and a superalloy the slowest.
                Some(Regime { v, s, .. }) if !has(&plan, "no_recommendation") => {
                    assert!(
                        (5.0..650.0).contains(&v) && (0.05..=1.1).contains(&s),
                        "{name:?}: {v}, {s}"
                    );
                    assert!(
                        plan.value(Quantity::Power, plan.setting.unwrap()).unwrap()
                            <= machine.power,
                        "{name:?}"
                    );
                }
                Some(_) => assert!(
                    plan.warnings
                        .iter()
                        .any(|it| matches!(it, Warning::Unchecked(LimitId::ToolLife, _))),
                    "{name:?}"
                ),
                None => assert!(
                    plan.gives().count() > 0 || has(&plan, "no_steps"),
                    "{name:?}"
                ),
            }
        }
    }
    for name in ["40Х", "40X", "40Kh", "41Cr4", "5140"] {
        assert_eq!(
            catalog
                .materials
                .iter()
                .find(|it| it.about.matches(name))
                .unwrap()
                .about
                .id,
            "40x",
            "{name}"
        );
    }
}

#[test]
fn a_split_never_wins_by_leaving_a_models_tested_depths() {
    for fields in [
        &[(F::Allowance, 1.6), (F::FinishDepth, 0.8)][..],
        &[(F::Allowance, 0.8)],
        &[(F::Allowance, 2.4), (F::QuotedSpeed, 400.0)],
    ] {
        let mut operation = example("finish-ss316");
        fields
            .iter()
            .for_each(|(field, value)| field.set(&mut operation, Some(*value)));
        let passes = Sequence::solve(&operation).passes;
        assert!(
            passes
                .iter()
                .all(|pass| pass.plan.limit(LimitId::Temperature).is_some()
                    && pass.plan.setting.is_some()),
            "{fields:?}"
        );
    }
}

#[test]
fn what_no_limit_prevents_is_said() {
    let with = |material, tool| [material, tool, "16k20f3"];
    let cases = [
        (
            STEEL,
            Kind::Turning,
            &[(F::Diameter, 20.0), (F::Length, 1000.0)][..],
            "deflection",
        ),
        (
            with("sch20", "bar-vk6-32"),
            Kind::Boring,
            &[(F::Overhang, 400.0)],
            "deflection",
        ),
        (
            with("sch20", "bar-vk6-32"),
            Kind::Boring,
            &[(F::Diameter, 12.0)],
            "no_room",
        ),
        (
            with("x18n9t", "r18-45-20x25"),
            Kind::Turning,
            &[],
            "no_recommendation",
        ),
        (
            with("steel-45", "vk3-45-20x25"),
            Kind::Turning,
            &[],
            "no_recommendation",
        ),
        (
            with("sch20", "t30k4-45-20x25"),
            Kind::Turning,
            &[],
            "no_recommendation",
        ),
        (
            STEEL,
            Kind::Turning,
            &[(F::Diameter, 900.0), (F::Length, 3000.0)],
            "short_life",
        ),
        (STEEL, Kind::Turning, &[(F::Emf, 12.0)], "unused_input"),
        (
            STEEL,
            Kind::Turning,
            &[(F::RakeAngle, -20.0)],
            "unused_input",
        ),
        (STEEL, Kind::Facing, &[(F::Tolerance, 0.01)], "unused_input"),
        (
            STEEL,
            Kind::Turning,
            &[(F::Strength, 100.0)],
            "out_of_range",
        ),
        (
            with("20x13", "cnmg-h01"),
            Kind::Turning,
            &[(F::Emf, 90.0)],
            "out_of_range",
        ),
    ];
    let plain = Plan::solve(&job(STEEL, Kind::Turning, &[]));
    for (entries, kind, fields, code) in cases {
        assert!(
            has(&Plan::solve(&job(entries, kind, fields)), code) && !has(&plain, code),
            "{entries:?} {fields:?}"
        );
    }
}

#[test]
fn a_copy_of_a_restricted_model_stays_restricted() {
    let gives_force = |id: &str| {
        let model = builtin::catalog()
            .models
            .iter()
            .find(|model| model.id == id)
            .unwrap();
        let copy = std::sync::Arc::new(crate::model::Model {
            id: "library/1".to_owned(),
            ..(**model).clone()
        });
        operations::use_of(&copy)
            .unwrap()
            .gives(Quantity::Force)
            .is_some()
    };
    assert_eq!(
        ["ingemansson/steel-turning-rough", "zantur/x18n9t"].map(gives_force),
        [false, true]
    );
}

#[test]
fn a_model_of_the_feed_per_turn_gets_that_feed_in_milling_and_a_turning_one_is_flagged() {
    let text = r#"(id: "", name: "", inputs: [(name: "s", quantity: "feed")], outputs: [(name: "y", formula: "s")])"#;
    let mut operation = example("shoulder-40x");
    let used = crate::project::library::read_model(text).unwrap().into();
    operation.own_limits.push(OwnLimit {
        used,
        output: 0,
        value: 0.36,
        is_ceiling: true,
    });
    let plan = Plan::solve(&operation);
    assert_close(plan.optimum.unwrap().s, 0.36 / operation.teeth(), 1e-9);
    assert!(
        operation.teeth() > 1.0
            && plan
                .warnings
                .iter()
                .any(|it| matches!(it, Warning::OtherProcess(_)))
    );
}

#[test]
fn an_assumed_finishing_pass_is_no_deeper_than_the_depth_allowed() {
    let operation = job(
        STEEL,
        Kind::Turning,
        &[(F::Depth, 0.1), (F::Allowance, 0.6), (F::MaxRa, 1.6)],
    );
    let passes = Sequence::solve(&operation).passes;
    assert!(passes.len() == 6 && passes.iter().all(|pass| pass.operation.depth < 0.1 + 1e-12));
}

#[test]
fn a_copy_of_a_misprinted_equation_is_no_limit() {
    for (family, is_usable) in [("tialn-rsm-printed/", false), ("tialn-rsm/", true)] {
        for model in builtin::catalog()
            .models
            .iter()
            .filter(|model| model.id.starts_with(family))
        {
            let copy = crate::model::Model {
                id: "library/1".into(),
                ..(**model).clone()
            };
            assert_eq!(
                operations::use_of(&copy.into()).is_some(),
                is_usable,
                "{}",
                model.id
            );
        }
    }
}
