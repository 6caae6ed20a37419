//! Feed control and scatter in words.

use super::{Lang, lowered, tr};
use crate::adaptive::{Comparison, Plant, Run, Unfit};
use crate::plan::{Pass, Plan, Scatter, Severity};
use crate::units::number;

impl Lang {
    pub fn unfit(self, unfit: Unfit) -> &'static str {
        self.t(if unfit == Unfit::NoRegime {
            "adaptive-no-regime"
        } else {
            "adaptive-no-force"
        })
    }

    /// A heading, and a row for each figure.
    pub fn comparison(self, found: &Comparison, plant: &Plant) -> Vec<Vec<String>> {
        let row = |key: &str, unit: &str, figure: &dyn Fn(&Run) -> Option<f64>| {
            let cell = |run| {
                figure(run).map_or("—".to_owned(), |value| {
                    self.decimal(number::short(value, 3))
                })
            };
            [self.titled(self.t(key), unit)]
                .into_iter()
                .chain([&found.constant, &found.adaptive, &found.equal_peak].map(cell))
                .collect()
        };
        vec![
            [
                "",
                self.t("adaptive-constant"),
                self.t("adaptive-controlled"),
                self.t("adaptive-equal-peak"),
            ]
            .map(str::to_owned)
            .into(),
            row("adaptive-highest-feed", plant.regime.feed.unit(), &|run| {
                Some(run.feeds[1])
            }),
            row("daq-time", "min", &|run| {
                run.stopped_at.is_none().then_some(run.time)
            }),
            row("adaptive-peak", "N", &|run| Some(run.peak_force)),
            row("adaptive-spread", "N", &|run| Some(run.spread)),
            row("adaptive-worst-ra", "µm", &|run| Some(run.worst_roughness)),
            row("adaptive-life-used", "%", &|run| {
                run.life_used.map(|used| 100.0 * used)
            }),
        ]
    }

    pub fn control_verdict(self, found: &Comparison) -> String {
        let Some(saved) = found.time_saved() else {
            return tr!(
                self,
                "adaptive-stopped",
                place = self.amount(found.adaptive.stopped_at.unwrap_or(0.0), "mm")
            );
        };
        let change = |of: fn(&Run) -> f64| {
            self.signed_percent(of(&found.adaptive) / of(&found.constant) - 1.0)
        };
        let against_plan = tr!(
            self,
            "adaptive-against-plan",
            peak = change(|run| run.peak_force),
            time = change(|run| run.time)
        );
        format!(
            "{against_plan} {}",
            tr!(
                self,
                if saved >= 0.0 {
                    "adaptive-saves"
                } else {
                    "adaptive-loses"
                },
                share = self.percent(saved.abs())
            )
        )
    }

    pub fn signed_percent(self, share: f64) -> String {
        let rounded = (100.0 * share).round() + 0.0;
        if rounded == 0.0 {
            "0\u{a0}%".to_owned()
        } else {
            format!("{rounded:+}\u{a0}%").replace('-', "−")
        }
    }

    /// Each with its code and its weight.
    pub fn control_notes(
        self,
        plant: &Plant,
        Pass { operation, plan }: &Pass,
    ) -> Vec<(&'static str, Severity, String)> {
        let (of_force, machine, unit) =
            (plant.of_force, &operation.machine, plant.regime.feed.unit());
        let exponent =
            |key, value: f64| tr!(self, key, exponent = self.given(number::round(value, 2)));
        let bounds = tr!(
            self,
            "adaptive-bounds",
            floor = self.amount(plant.floor, unit),
            cap = self.amount(plant.cap, unit),
            limit = lowered(self.limit(plant.capped_by))
        );
        let notes = [
            (
                of_force.feed < 0.4,
                "little_hold",
                Severity::Caution,
                exponent("adaptive-little-hold", of_force.feed),
            ),
            (
                !machine.s_steps.is_empty() || !machine.feed_rate_steps.is_empty(),
                "stepped",
                Severity::Caution,
                self.t("adaptive-stepped").to_owned(),
            ),
            (
                plant.is_relative,
                "relative",
                Severity::Caution,
                self.t("adaptive-relative").to_owned(),
            ),
            (true, "bounds", Severity::Note, bounds),
            (
                of_force.is_depth_assumed,
                "assumed",
                Severity::Note,
                exponent("adaptive-depth-assumed", of_force.depth),
            ),
            (
                of_force.is_hardness_assumed,
                "assumed",
                Severity::Note,
                exponent("adaptive-hardness-assumed", of_force.hardness),
            ),
        ];
        let grave = plan
            .warnings
            .iter()
            .filter(|it| it.kind().1 == Severity::Danger)
            .map(|it| (it.kind().0, Severity::Danger, self.warning(it)));
        grave
            .chain(
                notes
                    .into_iter()
                    .filter(|(holds, ..)| *holds)
                    .map(|(_, code, severity, text)| (code, severity, text)),
            )
            .collect()
    }

    /// With 10,000 draws, a certainty cannot be told from nearly one.
    pub fn chance(self, chance: f64) -> String {
        if chance > 0.999 {
            format!(">\u{a0}{}", self.percent(0.999))
        } else {
            self.percent(chance)
        }
    }

    /// The safe regime with its price, and the spread of tool life.
    pub fn scatter(self, scatter: &Scatter, nominal: &Plan) -> Vec<String> {
        let safe = scatter
            .safe
            .as_ref()
            .and_then(|(safe, chance)| Some((safe.setting?, *chance, nominal.regime()?)));
        let safe = safe.map_or(
            self.t("scatter-none-safe").to_owned(),
            |(safe, chance, planned)| {
                tr!(
                    self,
                    "scatter-safe",
                    chance = self.chance(chance),
                    regime = self.regime(safe),
                    time = self.amount(safe.time, "min"),
                    change = self.signed_percent(safe.time / planned.time - 1.0)
                )
            },
        );
        let lives = scatter
            .life(0.05)
            .zip(scatter.life(0.95))
            .map(|(low, high)| [low, high].map(|life| number::round(life, 2)));
        [safe]
            .into_iter()
            .chain(lives.map(|[low, high]| {
                tr!(
                    self,
                    "scatter-lives",
                    range = self.span(crate::units::Span::new(low, high), "min")
                )
            }))
            .collect()
    }
}
