//! Feed control and scatter in words.

use super::{Lang, lowered, tr};
use crate::adaptive::{Comparison, Plant, PlantError, Run};
use crate::plan::{Pass, Plan, Scatter, Severity};
use crate::units::{Span, number};

/// With a lower exponent of feed in the force, the feed has too little effect to control the force well.
const WEAK_FEED_EXPONENT: f64 = 0.4;

/// A higher probability is shown as "more than" this: 10,000 draws cannot tell it from a certainty.
const MAX_SHOWN_CHANCE: f64 = 0.999;

/// A remark on a simulation of feed control.
pub struct ControlNote {
    /// The code in JSON.
    pub code: &'static str,
    pub severity: Severity,
    pub text: String,
}

impl Lang {
    /// Says why a pass cannot be simulated.
    pub fn plant_error(self, error: PlantError) -> &'static str {
        match error {
            PlantError::NoCuttingData => self.t("adaptive-no-regime"),
            PlantError::NoForceModel => self.t("adaptive-no-force"),
        }
    }

    /// Sets the runs of a comparison side by side: a row of headings, and then a row for each result.
    pub fn comparison_table(self, comparison: &Comparison, plant: &Plant) -> Vec<Vec<String>> {
        let headings = vec![
            String::new(),
            self.t("adaptive-constant").to_owned(),
            self.t("adaptive-controlled").to_owned(),
            self.t("adaptive-equal-peak").to_owned(),
        ];
        let cell = |value: Option<f64>| match value {
            Some(value) => self.decimal(number::short(value, 3)),
            None => "—".to_owned(),
        };
        let row = |key: &str, unit: &str, result: fn(&Run) -> Option<f64>| {
            vec![
                self.titled(self.t(key), unit),
                cell(result(&comparison.constant)),
                cell(result(&comparison.adaptive)),
                cell(result(&comparison.equal_peak)),
            ]
        };

        let feed_unit = plant.regime.feed.unit();
        vec![
            headings,
            row("adaptive-highest-feed", feed_unit, |run| Some(run.max_feed)),
            row("daq-time", "min", time_if_finished),
            row("adaptive-peak", "N", |run| Some(run.peak_force)),
            row("adaptive-spread", "N", |run| Some(run.force_spread)),
            row("adaptive-worst-ra", "µm", |run| Some(run.worst_roughness)),
            row("adaptive-life-used", "%", percent_of_life_used),
        ]
    }

    /// Says what control gained or lost, or where it stopped the feed.
    pub fn control_verdict(self, comparison: &Comparison) -> String {
        let constant = &comparison.constant;
        let adaptive = &comparison.adaptive;
        let Some(saved) = comparison.time_saved() else {
            let position = self.amount(adaptive.stopped_at.unwrap_or(0.0), "mm");
            return tr!(self, "adaptive-stopped", place = position);
        };

        let peak = self.signed_percent(adaptive.peak_force / constant.peak_force - 1.0);
        let time = self.signed_percent(adaptive.time / constant.time - 1.0);
        let against_plan = tr!(self, "adaptive-against-plan", peak = peak, time = time);

        let share = self.percent(saved.abs());
        let against_equal_peak = if saved >= 0.0 {
            tr!(self, "adaptive-saves", share = share)
        } else {
            tr!(self, "adaptive-loses", share = share)
        };
        format!("{against_plan} {against_equal_peak}")
    }

    /// Writes a relative change in whole percent, with its sign: "+12 %".
    pub fn signed_percent(self, share: f64) -> String {
        let rounded = (100.0 * share).round();
        if rounded == 0.0 {
            "0\u{a0}%".to_owned()
        } else {
            format!("{rounded:+}\u{a0}%").replace('-', "−")
        }
    }

    /// Lists what the user should know about a simulation, the most severe first.
    pub fn control_notes(self, plant: &Plant, pass: &Pass) -> Vec<ControlNote> {
        let mut notes = Vec::new();
        let mut add = |code, severity, text| {
            notes.push(ControlNote {
                code,
                severity,
                text,
            });
        };
        let with_exponent = |key: &str, exponent: f64| {
            tr!(self, key, exponent = self.given(number::round(exponent, 2)))
        };
        let sensitivity = plant.force_sensitivity;
        let machine = &pass.operation.machine;

        for warning in &pass.plan.warnings {
            if warning.severity() == Severity::Danger {
                add(warning.code(), Severity::Danger, self.warning(warning));
            }
        }

        if sensitivity.feed < WEAK_FEED_EXPONENT {
            let text = with_exponent("adaptive-little-hold", sensitivity.feed);
            add("little_hold", Severity::Caution, text);
        }
        if !machine.s_steps.is_empty() || !machine.feed_rate_steps.is_empty() {
            let text = self.t("adaptive-stepped").to_owned();
            add("stepped", Severity::Caution, text);
        }
        if plant.is_force_relative {
            let text = self.t("adaptive-relative").to_owned();
            add("relative", Severity::Caution, text);
        }

        add("bounds", Severity::Note, self.controlled_feed_range(plant));
        if sensitivity.is_depth_assumed {
            let text = with_exponent("adaptive-depth-assumed", sensitivity.depth);
            add("assumed", Severity::Note, text);
        }
        if sensitivity.is_hardness_assumed {
            let text = with_exponent("adaptive-hardness-assumed", sensitivity.hardness);
            add("assumed", Severity::Note, text);
        }
        notes
    }

    fn controlled_feed_range(self, plant: &Plant) -> String {
        let unit = plant.regime.feed.unit();
        tr!(
            self,
            "adaptive-bounds",
            floor = self.amount(plant.min_feed, unit),
            cap = self.amount(plant.max_feed, unit),
            limit = lowered(self.limit(plant.max_feed_limit))
        )
    }

    /// Writes a probability that was found by random draws.
    pub fn chance(self, chance: f64) -> String {
        if chance > MAX_SHOWN_CHANCE {
            format!(">\u{a0}{}", self.percent(MAX_SHOWN_CHANCE))
        } else {
            self.percent(chance)
        }
    }

    /// Describes the safe cutting data with the time that it costs, and then the spread of tool life.
    pub fn scatter(self, scatter: &Scatter, nominal: &Plan) -> Vec<String> {
        let mut sentences = match self.safe_cutting_data(scatter, nominal) {
            Some(sentence) => vec![sentence],
            None => vec![self.t("scatter-none-safe").to_owned()],
        };

        // Nine edges in ten last between these two quantiles.
        if let Some(shortest) = scatter.life(0.05)
            && let Some(longest) = scatter.life(0.95)
        {
            let lives = Span::new(number::round(shortest, 2), number::round(longest, 2));
            sentences.push(tr!(self, "scatter-lives", range = self.span(lives, "min")));
        }
        sentences
    }

    fn safe_cutting_data(self, scatter: &Scatter, nominal: &Plan) -> Option<String> {
        let safe_plan = scatter.safe.as_ref()?;
        let safe = safe_plan.plan.setting?;
        let planned = nominal.regime()?;

        Some(tr!(
            self,
            "scatter-safe",
            chance = self.chance(safe_plan.chance),
            regime = self.regime(safe),
            time = self.amount(safe.time, "min"),
            change = self.signed_percent(safe.time / planned.time - 1.0)
        ))
    }
}

fn time_if_finished(run: &Run) -> Option<f64> {
    match run.stopped_at {
        Some(_) => None,
        None => Some(run.time),
    }
}

fn percent_of_life_used(run: &Run) -> Option<f64> {
    run.life_used.map(|share| 100.0 * share)
}
