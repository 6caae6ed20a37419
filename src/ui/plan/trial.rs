//! The trial point: a regime of the user's own, to see what it would break.

use egui::{Id, Label, RichText, Ui};

use crate::figure::plan::Drawn;
use crate::plan::{Field, Regime};
use crate::text::{lowered, tr};
use crate::ui::Cx;
use crate::ui::widgets::NumberField;
use crate::units::{Quantity, check_range, number};

/// Its spindle speed and feed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Trial {
    pub n: f64,
    pub s: f64,
}

impl Trial {
    pub fn rounded(n: f64, s: f64) -> Self {
        Self {
            n: number::round(n, 3),
            s: number::round(s, 3),
        }
    }

    /// Its fields, for the keyboard, and its verdict.
    pub fn strip(&mut self, ui: &mut Ui, cx: &mut Cx, drawn: Drawn) {
        let lang = cx.lang;
        ui.columns_const(|[left, right]| {
            let fields = [
                (left, &mut self.n, Quantity::SpindleSpeed, Field::NMin),
                (right, &mut self.s, Quantity::Feed, Field::SMin),
            ];
            for (ui, value, quantity, like) in fields {
                let (name, check) = (lang.of("trial", quantity.id()), |value| {
                    check_range(value, like.range())
                });
                ui.set_max_width(ui.available_width().min(if quantity == Quantity::Feed {
                    224.0
                } else {
                    250.0
                }));
                let field = NumberField::new(
                    Id::unique(("trial", quantity)),
                    name,
                    like.unit_in(drawn.operation),
                    Some(*value),
                    &check,
                );
                *value = field.show(ui, cx).flatten().unwrap_or(*value);
            }
        });
        let regime = drawn.operation.regime(self.n, self.s);
        let verdict = RichText::new(verdict(cx, drawn, regime)).color(drawn.trial_colour(regime));
        // A second line would resize the plot under the point that is being dragged.
        ui.add(Label::new(verdict).truncate());
    }
}

fn verdict(cx: &Cx, drawn: Drawn, regime: Regime) -> String {
    let lang = cx.lang;
    let mut broken: Vec<_> = drawn
        .plan
        .limits
        .iter()
        .filter(|limit| limit.is_broken_by(regime))
        .collect();
    broken.sort_by(|one, other| other.use_at(regime).total_cmp(&one.use_at(regime)));
    let broken: Vec<String> = broken
        .iter()
        .map(|limit| {
            format!(
                "{} {}",
                lowered(lang.limit(limit.id)),
                lang.percent(limit.use_at(regime))
            )
        })
        .collect();
    let (speed, time) = (
        lang.amount(regime.v, "m/min"),
        lang.amount(regime.time, "min"),
    );
    match broken.is_empty() {
        true => tr!(lang, "trial-holds", speed = speed, time = time),
        false => tr!(
            lang,
            "trial-breaks",
            speed = speed,
            time = time,
            limits = broken.join(", ")
        ),
    }
}
