//! Where a plan's speed comes from, how sure that is, and what other laws would say.

use std::borrow::Cow;
use std::sync::Arc;

use super::laws::{self, experience};
use super::solver::{Point, evenly};
use super::{Limit, LimitId, Operation, Plan, Regime, Response, Temperature};
use crate::catalog::{ModelUse, Support};
use crate::field::Field;
use crate::model::{Basis, Model};
use crate::units::{Quantity, Span};

/// What the speed of a plan rests on, from the surest down.
#[derive(Clone, Debug, PartialEq)]
pub enum SpeedSource {
    /// So many tool lives that the shop has recorded.
    Records(usize),
    /// Readings of temperature, whose limit holds the speed below what the tool life allows.
    Readings,
    /// The speed that the user took from the tool's maker.
    Quoted,
    /// A law of tool life or of temperature: the user's own, a paper's, or the handbook's.
    Model(Arc<Model>),
    /// The pooled tables of makers. Their range is in m/min, for this very cut.
    Makers { sources: u8, range: Span },
    /// No table has this cut. Its speed is inferred from other work on this group.
    Inferred,
    /// No table has this tool material in this work. Its speed is scaled from coated carbide's.
    Assumed,
}

impl SpeedSource {
    /// Its name in JSON, which never changes.
    pub fn code(&self) -> &'static str {
        match self {
            Self::Records(_) => "records",
            Self::Readings => "readings",
            Self::Quoted => "quoted",
            Self::Model(model) => match model.basis {
                Basis::Paper => "paper",
                Basis::Handbook => "handbook",
                Basis::Unstated | Basis::Makers | Basis::Estimate => "model",
            },
            Self::Makers { .. } => "makers",
            Self::Inferred => "inferred",
            Self::Assumed => "assumed",
        }
    }
}

/// The speed that a law which is not in use gives for the plan's feed and tool life.
#[derive(Clone)]
pub struct Opinion {
    pub model: Arc<Model>,
    /// In m/min.
    pub speed: f64,
}

/// The makers' law for an operation, untouched by the shop's records, with the spread of its sources.
struct MakersLaw {
    life: Response,
    /// As factors on the speed.
    spread: Option<Span>,
}

impl MakersLaw {
    fn of(operation: &Operation) -> Option<Self> {
        if !operation.has_a_usable_tool() {
            return None;
        }
        let row = operation.makers_speed()?;
        let unobserved = without_observations(operation);
        let (_, life) = laws::rivals(&unobserved, Quantity::ToolLife)
            .find(|(used, _)| used.model.basis == Basis::Makers)?;
        Some(Self {
            life,
            spread: row.spread(),
        })
    }

    /// The speeds from the slowest source to the fastest, for this tool life and feed.
    fn range(&self, minutes: f64, s: f64) -> Option<Span> {
        let speed = self.life.speed_at(minutes, s)?;
        let spread = self.spread?;
        Some(Span::new(speed * spread.low, speed * spread.high))
    }
}

/// The operation as it would be if the shop had recorded nothing.
fn without_observations(operation: &Operation) -> Cow<'_, Operation> {
    let mut operation = Cow::Borrowed(operation);
    if !operation.observations.is_empty() {
        operation.to_mut().observations.clear();
    }
    operation
}

impl Plan {
    /// `None` if the plan is no recommendation.
    pub fn speed_source(&self, operation: &Operation) -> Option<SpeedSource> {
        if !self.is_a_recommendation() {
            return None;
        }
        let binds = |id| self.binding().any(|limit| limit.id == id);
        if self.temperature(operation) == Some(Temperature::Calibrated)
            && binds(LimitId::Temperature)
            && !binds(LimitId::ToolLife)
        {
            return Some(SpeedSource::Readings);
        }

        let used = self.model_behind_the_speed(operation)?;
        let model = &used.model;
        if model.takes(Quantity::QuotedSpeed) {
            return Some(SpeedSource::Quoted);
        }
        if model.basis != Basis::Makers {
            return Some(SpeedSource::Model(model.clone()));
        }
        if experience::calibrates(operation, model) {
            return Some(SpeedSource::Records(operation.recorded_lives().count()));
        }

        Some(match operation.makers_speed().map(|row| row.support) {
            Some(Support::Sources { count, .. }) => SpeedSource::Makers {
                sources: count,
                range: self.makers_range(operation)?,
            },
            Some(Support::Inferred) => SpeedSource::Inferred,
            Some(Support::Assumed) | None => SpeedSource::Assumed,
        })
    }

    /// The law of tool life, unless another limit that protects the edge is what holds the speed back.
    fn model_behind_the_speed<'a>(&self, operation: &'a Operation) -> Option<&'a ModelUse> {
        let protects = |limit: &&Limit| limit.id.rule().protects_the_edge(operation, limit);
        let of_binding = self
            .binding()
            .filter(protects)
            .flat_map(|limit| limit.id.models());
        let of_any = self
            .limits
            .iter()
            .filter(protects)
            .flat_map(|limit| limit.id.models());

        let mut quantities = of_binding.chain(&[Quantity::ToolLife]).chain(of_any);
        let (used, _) = quantities.find_map(|quantity| self.model(operation, *quantity))?;
        Some(used)
    }

    /// The tool life that the speed is chosen for: the required one, or where that is free, the one that results.
    fn life_aimed_at(&self, operation: &Operation, regime: Regime) -> Option<f64> {
        if self.objective.counts_wear() {
            return self.value(Quantity::ToolLife, regime);
        }
        Some(self.required_life(operation))
    }

    fn required_life(&self, operation: &Operation) -> f64 {
        let shortest = self
            .limit(LimitId::ShortestLife)
            .map_or(0.0, |limit| limit.bounds[0].allowed);
        shortest.max(operation.number(Field::ToolLife))
    }

    /// The highest speed at which the edge lasts the required time, at one feed.
    /// `None` with no law of tool life, or for a tool that must not be used.
    pub fn speed_for_life(&self, operation: &Operation, s: f64) -> Option<f64> {
        if !operation.has_a_usable_tool() {
            return None;
        }
        self.law(Quantity::ToolLife)?
            .speed_at(self.required_life(operation), s)
    }

    /// The makers' speeds for this very cut, from the slowest source to the fastest.
    pub fn makers_range(&self, operation: &Operation) -> Option<Span> {
        let regime = self.regime()?;
        MakersLaw::of(operation)?.range(self.life_aimed_at(operation, regime)?, regime.s)
    }

    /// The makers' range along the line of tool life, as convex parts in ln n and ln s.
    pub fn makers_band(&self, operation: &Operation) -> Option<Vec<Vec<Point>>> {
        const STRIPS: usize = 12;
        let law = MakersLaw::of(operation)?;
        let minutes = match self.regime() {
            Some(regime) => self.life_aimed_at(operation, regime)?,
            None => operation.number(Field::ToolLife),
        };

        let feeds = Span::new(
            operation.number(Field::SMin).ln(),
            operation.number(Field::SMax).ln(),
        );
        let to_x1 = |speed: f64| (speed / self.laws.speed_per_rpm).ln();
        let mut rungs = Vec::new();
        for x2 in evenly(feeds.low, feeds.high, STRIPS) {
            let range = law.range(minutes, x2.exp())?;
            rungs.push([[to_x1(range.low), x2], [to_x1(range.high), x2]]);
        }
        Some(
            rungs
                .windows(2)
                .map(|pair| vec![pair[0][0], pair[1][0], pair[1][1], pair[0][1]])
                .collect(),
        )
    }

    /// What each other law of tool life that suits the tool says of the speed.
    pub fn opinions(&self, operation: &Operation) -> &[Opinion] {
        self.on_demand
            .opinions
            .get_or_init(|| self.ask_the_other_laws(operation).unwrap_or_default())
    }

    fn ask_the_other_laws(&self, operation: &Operation) -> Option<Vec<Opinion>> {
        let regime = self.advised_regime()?;
        let minutes = self.life_aimed_at(operation, regime)?;
        let (in_use, _) = self.model(operation, Quantity::ToolLife)?;
        let is_calibrated = experience::calibrates(operation, &in_use.model);

        // Beside the shop's records, the makers' own figure is a second opinion too.
        let unobserved = without_observations(operation);
        let mut opinions = Vec::new();
        for (used, life) in laws::rivals(&unobserved, Quantity::ToolLife) {
            if (is_calibrated || !Arc::ptr_eq(&used.model, &in_use.model))
                && let Some(speed) = life.speed_at(minutes, regime.s)
            {
                opinions.push(Opinion {
                    model: used.model.clone(),
                    speed,
                });
            }
        }
        Some(opinions)
    }

    /// The fastest of the makers' speeds for this cut, if the handbook's law is far above it.
    pub(super) fn outruns_the_makers(&self, operation: &Operation) -> Option<f64> {
        const FAR_ABOVE: f64 = 1.5;
        let (used, _) = self.model(operation, Quantity::ToolLife)?;
        // A paper has tested this very material, and so is not overruled by tables for its group.
        if used.model.basis != Basis::Handbook {
            return None;
        }

        let regime = self.regime()?;
        let minutes = self.life_aimed_at(operation, regime)?;
        let makers = MakersLaw::of(operation)?;
        let fastest = makers.life.speed_at(minutes, regime.s)?
            * makers.spread.map_or(1.0, |spread| spread.high);
        // Another limit may hold the plan itself to a speed that makers would give.
        let by_the_law = self.law(Quantity::ToolLife)?.speed_at(minutes, regime.s)?;
        (by_the_law > FAR_ABOVE * fastest && regime.v > fastest).then_some(fastest)
    }
}
