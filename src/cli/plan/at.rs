//! `--at s=S --at v=V`: what a plan says of a speed and feed of the user's own.

use clap::{Arg, ArgAction, ArgMatches};
use serde_json::{Value, json};

use super::{json, text};
use crate::catalog::Observation;
use crate::cli::arguments;
use crate::plan::{LimitId, Pass, Regime};
use crate::text::{Lang, tr};
use crate::units::{InputFault, Span, check_range, number};

/// The point that was asked about.
#[derive(Clone, Copy)]
pub struct At {
    /// In mm, for each turn or for each tooth.
    feed: f64,
    /// In m/min. Without it, the highest that the tool life allows is taken.
    speed: Option<f64>,
}

impl At {
    pub fn argument(lang: Lang) -> Arg {
        arguments::option("at", "s=S|v=V", lang.t("cli-plan-at")).action(ArgAction::Append)
    }

    /// `None` if no point was asked about. The error is a message for the user.
    pub fn parse(matches: &ArgMatches, lang: Lang) -> Result<Option<Self>, String> {
        let mut feed = None;
        let mut speed = None;
        for (key, typed) in arguments::pairs(matches, "at", lang)? {
            let refusal = |fault| format!("--at {key}: {}", lang.input_fault(&fault, ""));
            match key {
                "s" => feed = Some(within(typed, Observation::FEEDS).map_err(refusal)?),
                "v" => speed = Some(within(typed, Observation::SPEEDS).map_err(refusal)?),
                _ => {
                    return Err(tr!(
                        lang,
                        "cli-plan-choice",
                        name = "--at",
                        found = key,
                        known = "s, v"
                    ));
                }
            }
        }
        match (feed, speed) {
            (Some(feed), speed) => Ok(Some(Self { feed, speed })),
            (None, Some(_)) => Err(lang.t("cli-plan-at-no-feed").to_owned()),
            (None, None) => Ok(None),
        }
    }

    pub fn json(self, pass: &Pass) -> Value {
        let regime = self.regime(pass);
        let mut broken = Vec::new();
        if let Some(regime) = regime {
            broken.extend(pass.plan.broken_by(regime).map(|breach| breach.limit));
            broken.extend(pass.plan.unguarded_breaches(&pass.operation, regime));
        }
        let broken: Vec<&str> = broken.into_iter().map(LimitId::key).collect();
        json!({
            "v": regime.map(|regime| regime.v),
            "s": self.feed,
            "n": regime.map(|regime| regime.n),
            "allowed_speed": self.allowed_speed(pass),
            "values": regime.map(|regime| json::readings(pass, regime)),
            "broken": broken,
        })
    }

    pub fn text(self, pass: &Pass, lang: Lang) -> String {
        let feed = lang.given_amount(self.feed, pass.operation.feed().unit());
        let heading = match self.allowed_speed(pass) {
            Some(speed) => tr!(
                lang,
                "cli-plan-at-allowed",
                feed = feed,
                speed = lang.amount(speed, "m/min")
            ),
            None => tr!(lang, "cli-plan-at-no-life", feed = feed),
        };
        match self.regime(pass) {
            Some(regime) => {
                let values = text::values_table(pass, regime, lang);
                format!(
                    "  {heading}\n\n{values}\n  {}\n\n",
                    lang.trial_verdict(&pass.plan, regime)
                )
            }
            None => format!("  {heading}\n\n"),
        }
    }

    fn allowed_speed(self, pass: &Pass) -> Option<f64> {
        pass.plan.speed_for_life(&pass.operation, self.feed)
    }

    fn regime(self, pass: &Pass) -> Option<Regime> {
        let speed = self.speed.or_else(|| self.allowed_speed(pass))?;
        Some(pass.operation.regime_at_speed(speed, self.feed))
    }
}

fn within(typed: &str, range: Span) -> Result<f64, InputFault> {
    let value = number::parse(typed).ok_or(InputFault::NotANumber)?;
    check_range(value, range)?;
    Ok(value)
}
