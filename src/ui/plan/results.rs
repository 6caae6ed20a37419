//! The results panel: the cutting data, what follows from them, and how much of each limit they use.
//! A click on any number explains it.

use egui::{Align, Button, Color32, Label, Layout, Ui};

use super::explanation::ExplanationWindow;
use super::limit_bar::LimitBar;
use super::shown::ShownPass;
use super::{advice, comparison, tiles};
use crate::figure::plan::Drawn;
use crate::plan::{Field, LimitId, Regime, Severity, Temperature, Topic, Warning};
use crate::text::tr;
use crate::ui::widgets::{self, Reading};
use crate::ui::{Cx, theme};
use crate::units::{Quantity, number};

/// The results panel for one frame, with the parts of the workspace's state that it may change.
pub struct Results<'a> {
    pub drawn: Drawn<'a>,
    pub shown: &'a ShownPass,
    pub pinned: &'a mut Option<ShownPass>,
    pub trial: Option<Regime>,
    pub highlighted: Option<LimitId>,
    pub explanation: &'a mut ExplanationWindow,
}

impl Results<'_> {
    /// Shows the panel, and returns the limit whose bar or remedy is under the pointer.
    ///
    /// `offers` shows the data that could be taken in. They come first where the plan has no advice without them.
    pub fn show(
        mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        offers: impl Fn(&mut Ui, &mut Cx),
    ) -> Option<LimitId> {
        let lang = cx.lang;
        let plan = self.drawn.plan;

        ui.add_space(4.0);
        ui.horizontal(|ui| self.header(ui, cx));
        for error in cx.drafts.errors() {
            let text = tr!(lang, "plan-input-refused", error = error);
            widgets::notice(ui, cx, Severity::Danger, &text);
        }
        self.warnings(ui, cx, Severity::Danger);
        if !plan.is_a_recommendation() {
            offers(ui, cx);
        }
        // The regime would only show what the machine and the holder bear.
        if plan.refuses_the_tool() {
            self.warnings(ui, cx, Severity::Caution);
            return None;
        }

        let mut hovered_remedy = None;
        match plan.regime() {
            Some(regime) => self.cutting_data(ui, cx, regime),
            None => hovered_remedy = self.conflict(ui, cx),
        }
        advice::notes(ui, cx, &plan.warnings);
        if plan.is_a_recommendation() {
            offers(ui, cx);
        }
        advice::opinions(ui, cx, self.drawn);
        self.chances(ui, cx);
        if let Some(pinned) = self.pinned.as_ref() {
            comparison::table(ui, cx, pinned, self.shown);
        }
        let hovered_bar = self.limit_bars(ui, cx);
        self.savings(ui, cx);

        ui.add_space(theme::SECTION_GAP);
        let hint = if plan.optimum.is_some() {
            lang.t("plan-click-hint")
        } else {
            ""
        };
        widgets::small_print(ui, hint);

        hovered_remedy.or(hovered_bar)
    }

    fn header(&mut self, ui: &mut Ui, cx: &Cx) {
        let plan = self.drawn.plan;
        let heading = if plan.optimum.is_none() {
            cx.lang.t("plan-infeasible")
        } else if plan.is_a_recommendation() {
            cx.lang.t("plan-regime")
        } else {
            cx.lang.t("plan-no-advice")
        };
        widgets::heading(ui, heading);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            self.pin_button(ui, cx)
        });
    }

    fn pin_button(&mut self, ui: &mut Ui, cx: &Cx) {
        let is_pinned = self.pinned.is_some();
        if !is_pinned && self.drawn.plan.setting.is_none() {
            return;
        }
        let name = if is_pinned {
            cx.lang.t("plan-unpin")
        } else {
            cx.lang.t("plan-pin")
        };
        let button = ui
            .add(Button::new(name).selected(is_pinned))
            .on_hover_text(cx.lang.t("plan-pin-hint"));
        if button.clicked() {
            *self.pinned = if is_pinned {
                None
            } else {
                Some(self.shown.clone())
            };
        }
    }

    fn warnings(&self, ui: &mut Ui, cx: &Cx, severity: Severity) {
        for warning in &self.drawn.plan.warnings {
            if warning.severity() == severity {
                widgets::notice(ui, cx, severity, &cx.lang.warning(warning));
            }
        }
    }

    /// Shows the results of a feasible plan.
    fn cutting_data(&mut self, ui: &mut Ui, cx: &Cx, regime: Regime) {
        let lang = cx.lang;
        let plan = self.drawn.plan;

        tiles::show(ui, cx, self.drawn, regime, self.explanation);
        ui.label(lang.verdict(plan));
        advice::source(ui, self.drawn);
        if let Some(optimum) = plan.optimum
            && optimum != regime
        {
            let text = tr!(lang, "plan-stepless", regime = lang.regime(optimum));
            widgets::small_print(ui, text);
        }
        self.warnings(ui, cx, Severity::Caution);
        if let Some(pinned) = self.pinned.as_ref() {
            comparison::limits_broken_by_pinned(ui, cx, pinned.pass(), self.shown.pass());
        }

        ui.add_space(4.0);
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for quantity in plan.readings(self.drawn.operation) {
                self.reading(ui, cx, quantity, regime);
            }
        });
    }

    fn reading(&mut self, ui: &mut Ui, cx: &Cx, quantity: Quantity, regime: Regime) {
        let lang = cx.lang;
        let plan = self.drawn.plan;

        let name = lang.reading_name(quantity, self.drawn.operation, plan);
        let is_estimated = quantity == Quantity::Temperature
            && plan.temperature(self.drawn.operation) == Some(Temperature::Estimated);
        let amount = match plan.value(quantity, regime) {
            Some(value) if is_estimated => format!(
                "≈ {}",
                lang.given_amount(number::round(value, 2), quantity.unit())
            ),
            Some(value) => lang.amount(value, quantity.unit()),
            None => lang.t("plan-no-model").to_owned(),
        };

        let topic = Topic::Value(quantity);
        let is_explained = self.explanation.is_open_on(topic);
        let row = row(name, &amount, cx.palette.text).show(ui, cx, is_explained);
        self.explanation.toggle_on_click(&row, topic);
        if is_estimated {
            row.on_hover_text(lang.warning(&Warning::TemperatureEstimated));
        }
    }

    /// Shows why a plan is infeasible and how to fix it. Returns the limit whose remedy is under the pointer.
    fn conflict(&self, ui: &mut Ui, cx: &Cx) -> Option<LimitId> {
        let lang = cx.lang;
        let plan = self.drawn.plan;

        widgets::notice(ui, cx, Severity::Danger, &lang.verdict(plan));
        ui.label(lang.t("plan-remedies"));
        let mut hovered = None;
        for remedy in &plan.conflict {
            let line = ui.horizontal_top(|ui| {
                ui.colored_label(cx.palette.limit(remedy.limit), "■");
                ui.add(Label::new(lang.remedy(remedy)).wrap());
            });
            if hovered.is_none() && line.response.contains_pointer() {
                hovered = Some(remedy.limit);
            }
        }
        if let Some(hint) = lang.conflict_hint(plan) {
            ui.label(hint);
        }
        self.warnings(ui, cx, Severity::Caution);
        hovered
    }

    /// Shows the chance that each limit holds under scatter, if the user asked for a probability.
    fn chances(&self, ui: &mut Ui, cx: &Cx) {
        let lang = cx.lang;
        let plan = self.drawn.plan;
        let Some(scatter) = plan.scatter(self.drawn.operation) else {
            return;
        };

        widgets::section(ui, lang.t("scatter-chances"));
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for &(limit, chance) in &scatter.chances {
                self.chance(ui, cx, lang.limit(limit), chance);
            }
            self.chance(ui, cx, lang.t("scatter-all"), scatter.overall);
        });
        for line in lang.scatter(scatter, plan) {
            ui.label(line);
        }
    }

    fn chance(&self, ui: &mut Ui, cx: &Cx, name: &str, chance: f64) {
        let wanted_percent = Field::Probability.get(self.drawn.operation);
        let colour = if wanted_percent.is_some_and(|wanted| 100.0 * chance < wanted) {
            cx.palette.danger
        } else {
            cx.palette.text
        };
        row(name, &cx.lang.chance(chance), colour).show_plain(ui, cx);
    }

    /// Shows a bar for each limit, at the plan's cutting data or failing those at the trial point.
    /// Returns the limit whose bar is under the pointer.
    fn limit_bars(&mut self, ui: &mut Ui, cx: &Cx) -> Option<LimitId> {
        let plan = self.drawn.plan;
        let regime = plan.regime().or(self.trial)?;
        let heading = if plan.optimum.is_some() {
            cx.lang.t("plan-limits")
        } else {
            cx.lang.t("plan-limits-trial")
        };
        widgets::section(ui, heading);

        let mut hovered = None;
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for limit in &plan.limits {
                let topic = Topic::Limit(limit.id);
                let bar = LimitBar {
                    limit,
                    regime,
                    trial: self.trial,
                    is_binding: plan.binding().any(|binding| binding.id == limit.id),
                    is_highlighted: self.explanation.is_open_on(topic)
                        || self.highlighted == Some(limit.id),
                };
                let response = bar.show(ui, cx);
                self.explanation.toggle_on_click(&response, topic);
                if hovered.is_none() && response.hovered() {
                    hovered = Some(limit.id);
                }
            }
        });
        hovered
    }

    /// Shows what relaxing each binding limit would save.
    fn savings(&self, ui: &mut Ui, cx: &Cx) {
        let plan = self.drawn.plan;
        let savings = plan.savings(self.drawn.operation);
        if savings.is_empty() {
            return;
        }
        widgets::section(ui, cx.lang.savings_heading(plan));
        for &(limit, saved) in savings {
            widgets::small_print(ui, cx.lang.saving(limit, saved, plan.measure()));
        }
    }
}

/// Returns a row with a name on the left and an amount in ordinary type on the right.
fn row<'a>(name: &'a str, amount: &'a str, colour: Color32) -> Reading<'a> {
    Reading {
        name,
        amount,
        colour,
        strong: false,
    }
}
