//! The regime, what follows from it, and how much of each limit it uses. A click on any number explains it.

use egui::{Align2, FontId, Rect, Response, Shape, Stroke, Ui, pos2, vec2};

use super::comparison::{self, Shown};
use crate::figure::plan::Drawn;
use crate::plan::{Limit, LimitId, Plan, Regime, Severity, Topic};
use crate::text::tr;
use crate::ui::{Cx, theme, widgets};
use crate::units::Quantity;

pub struct Results<'a> {
    pub drawn: Drawn<'a>,
    pub shown: &'a Shown,
    pub pinned: &'a mut Option<Shown>,
    pub trial: Option<Regime>,
    pub lit: Option<LimitId>,
    pub explaining: &'a mut Option<Topic>,
}

impl Results<'_> {
    /// Gives the limit whose bar is under the pointer.
    pub fn show(mut self, ui: &mut Ui, cx: &Cx) -> Option<LimitId> {
        let (lang, plan) = (cx.lang, self.drawn.plan);
        let warn = |ui: &mut Ui, severity| {
            for warning in plan
                .warnings
                .iter()
                .filter(|warning| warning.kind().1 == severity)
            {
                widgets::notice(ui, cx, severity, &lang.warning(warning));
            }
        };
        ui.add_space(4.0);
        ui.horizontal(|ui| {
            widgets::heading(
                ui,
                if plan.optimum.is_some() {
                    lang.t("plan-regime")
                } else {
                    lang.t("plan-infeasible")
                },
            );
            ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                self.pin_button(ui, cx)
            });
        });
        for error in cx.drafts.errors() {
            widgets::notice(
                ui,
                cx,
                Severity::Danger,
                &tr!(lang, "plan-input-refused", error = error),
            );
        }
        warn(ui, Severity::Danger);
        let mut hovered = None;
        match plan.regime() {
            Some(regime) => {
                self.tiles(ui, cx, regime);
                ui.label(lang.verdict(plan));
                if let Some(optimum) = plan.optimum.filter(|optimum| *optimum != regime) {
                    widgets::small_print(
                        ui,
                        tr!(lang, "plan-stepless", regime = lang.regime(optimum)),
                    );
                }
                warn(ui, Severity::Caution);
                self.pinned.iter().for_each(|pinned| {
                    comparison::why_not(ui, cx, pinned.pass(), self.shown.pass())
                });
                ui.add_space(4.0);
                ui.scope(|ui| {
                    ui.spacing_mut().item_spacing.y = 0.0;
                    plan.readings(self.drawn.operation)
                        .into_iter()
                        .for_each(|quantity| self.reading(ui, cx, quantity, regime));
                    if let Some(speed) = plan.advised_speed(regime) {
                        let (name, amount) = (
                            lang.t("plan-advised-speed"),
                            &lang.amount(speed, Quantity::Speed.unit()),
                        );
                        let reading = widgets::Reading {
                            name,
                            amount,
                            colour: cx.palette.weak,
                            strong: false,
                        };
                        let topic = Topic::Limit(LimitId::SpeedTable);
                        let row = reading
                            .show(ui, cx, *self.explaining == Some(topic))
                            .on_hover_text(lang.t("figure-advice-hint"));
                        self.toggle(&row, topic);
                    }
                });
            }
            None => {
                widgets::notice(ui, cx, Severity::Danger, &lang.verdict(plan));
                ui.label(lang.t("plan-remedies"));
                for give in plan.gives() {
                    let line = ui.horizontal_top(|ui| {
                        ui.colored_label(cx.palette.limit(give.limit), "■");
                        ui.add(egui::Label::new(lang.give(give)).wrap());
                    });
                    hovered = hovered.or(line.response.contains_pointer().then_some(give.limit));
                }
                warn(ui, Severity::Caution);
            }
        }
        self.scatter(ui, cx);
        self.pinned
            .iter()
            .for_each(|pinned| comparison::table(ui, cx, pinned, self.shown));
        if let Some(regime) = plan.regime().or(self.trial) {
            widgets::section(
                ui,
                if plan.optimum.is_some() {
                    lang.t("plan-limits")
                } else {
                    lang.t("plan-limits-trial")
                },
            );
            ui.scope(|ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                for limit in &plan.limits {
                    hovered = hovered.or(self
                        .bar(ui, cx, limit, regime)
                        .hovered()
                        .then_some(limit.id));
                }
            });
        }
        let savings = plan.savings(self.drawn.operation);
        if !savings.is_empty() {
            widgets::section(
                ui,
                lang.t(if plan.setting == plan.optimum {
                    "plan-savings"
                } else {
                    "plan-savings-stepless"
                }),
            );
            savings.iter().for_each(|(limit, saved)| {
                widgets::small_print(ui, lang.saving(*limit, *saved, plan.measure()))
            });
        }
        ui.add_space(theme::SECTION_GAP);
        warn(ui, Severity::Note);
        widgets::small_print(
            ui,
            if plan.optimum.is_some() {
                lang.t("plan-click-hint")
            } else {
                ""
            },
        );
        hovered
    }

    fn scatter(&self, ui: &mut Ui, cx: &Cx) {
        let (lang, Some(scatter)) = (cx.lang, self.drawn.plan.scatter(self.drawn.operation)) else {
            return;
        };
        widgets::section(ui, lang.t("scatter-chances"));
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let each = scatter
                .chances
                .iter()
                .map(|(limit, chance)| (lang.limit(*limit), *chance));
            for (name, chance) in each.chain([(lang.t("scatter-all"), scatter.overall)]) {
                let is_short = self
                    .drawn
                    .operation
                    .details
                    .probability
                    .is_some_and(|wanted| 100.0 * chance < wanted);
                let colour = if is_short {
                    cx.palette.danger
                } else {
                    cx.palette.text
                };
                widgets::Reading {
                    name,
                    amount: &lang.chance(chance),
                    colour,
                    strong: false,
                }
                .show_plain(ui, cx);
            }
        });
        lang.scatter(scatter, self.drawn.plan)
            .into_iter()
            .for_each(|line| _ = ui.label(line));
    }

    fn pin_button(&mut self, ui: &mut Ui, cx: &Cx) {
        let is_pinned = self.pinned.is_some();
        let button =
            egui::Button::new(cx.lang.t(if is_pinned { "plan-unpin" } else { "plan-pin" }))
                .selected(is_pinned);
        if (is_pinned || self.drawn.plan.setting.is_some())
            && ui
                .add(button)
                .on_hover_text(cx.lang.t("plan-pin-hint"))
                .clicked()
        {
            *self.pinned = self.pinned.take().xor(Some(self.shown.clone()));
        }
    }

    fn explains(
        &mut self,
        ui: &mut Ui,
        cx: &Cx,
        size: egui::Vec2,
        name: &str,
        topic: Topic,
    ) -> Response {
        let lit = *self.explaining == Some(topic) || self.lit.map(Topic::Limit) == Some(topic);
        let response = widgets::clickable(ui, cx, size, name, lit);
        self.toggle(&response, topic);
        response
    }

    fn toggle(&mut self, response: &Response, topic: Topic) {
        if response.clicked() {
            *self.explaining = Some(topic).filter(|_| *self.explaining != Some(topic));
        }
    }

    fn tiles(&mut self, ui: &mut Ui, cx: &Cx, regime: Regime) {
        let (lang, palette) = (cx.lang, cx.palette);
        let size = vec2(
            (ui.available_width() - ui.spacing().item_spacing.x) / 2.0,
            50.0,
        );
        for pair in Plan::headline(self.drawn.operation).chunks(2) {
            ui.horizontal(|ui| {
                for &quantity in pair {
                    let (name, value) = (
                        lang.quantity(quantity),
                        self.drawn.plan.value(quantity, regime).unwrap_or(f64::NAN),
                    );
                    ui.painter().rect_filled(
                        Rect::from_min_size(ui.cursor().min, size),
                        4.0,
                        palette.paper,
                    );
                    let spoken = format!("{name}: {}", lang.amount(value, quantity.unit()));
                    let tile = self
                        .explains(ui, cx, size, &spoken, Topic::Value(quantity))
                        .rect
                        .shrink2(vec2(7.0, 5.0));
                    let (painter, small) = (
                        ui.painter_at(tile.expand(6.0)),
                        FontId::proportional(theme::SMALL),
                    );
                    painter.text(
                        tile.left_top(),
                        Align2::LEFT_TOP,
                        name,
                        small.clone(),
                        palette.weak,
                    );
                    let (unit, factor) = lang.shown(quantity.unit());
                    let (number, unit) = (lang.number(value * factor), lang.unit(unit));
                    let unit_width = painter
                        .layout_no_wrap(unit.to_owned(), small.clone(), palette.weak)
                        .size()
                        .x;
                    let fitting = ((tile.width() - unit_width)
                        / (0.61 * number.chars().count() as f32))
                        .min(20.0);
                    let written = painter.text(
                        tile.left_bottom(),
                        Align2::LEFT_BOTTOM,
                        number,
                        theme::bold(fitting.floor()),
                        palette.text,
                    );
                    painter.text(
                        written.right_bottom() + vec2(3.0, -2.0),
                        Align2::LEFT_BOTTOM,
                        unit,
                        small,
                        palette.weak,
                    );
                }
            });
        }
    }

    fn reading(&mut self, ui: &mut Ui, cx: &Cx, quantity: Quantity, regime: Regime) {
        let (lang, name) = (cx.lang, cx.lang.quantity(quantity));
        let value = self.drawn.plan.value(quantity, regime);
        let amount = value.map_or(lang.t("plan-no-model").to_owned(), |value| {
            lang.amount(value, quantity.unit())
        });
        let is_estimate = quantity == Quantity::Roughness
            && self
                .drawn
                .plan
                .model(self.drawn.operation, quantity)
                .is_none();
        let name = if is_estimate {
            lang.t("plan-roughness-estimate")
        } else {
            name
        };
        let (reading, topic) = (
            widgets::Reading {
                name,
                amount: &amount,
                colour: cx.palette.text,
                strong: false,
            },
            Topic::Value(quantity),
        );
        let row = reading.show(ui, cx, *self.explaining == Some(topic));
        self.toggle(&row, topic);
    }

    fn bar(&mut self, ui: &mut Ui, cx: &Cx, limit: &Limit, regime: Regime) -> Response {
        let (lang, palette, used) = (cx.lang, cx.palette, limit.use_at(regime));
        let (name, percent) = (lang.limit(limit.id), lang.percent(used));
        let spoken = tr!(lang, "plan-bar", limit = name, used = percent);
        let response = self.explains(
            ui,
            cx,
            vec2(ui.available_width(), theme::LINE),
            &spoken,
            Topic::Limit(limit.id),
        );
        let (row, painter) = (response.rect.shrink2(vec2(4.0, 0.0)), ui.painter());

        let binds = self
            .drawn
            .plan
            .binding()
            .any(|binding| binding.id == limit.id);
        let font = if binds {
            theme::bold(theme::SMALL + 0.5)
        } else {
            FontId::proportional(theme::SMALL + 0.5)
        };
        let track = Rect::from_x_y_ranges(
            row.left() + 150.0..=row.right() - 46.0,
            row.center().y - 4.0..=row.center().y + 4.0,
        );
        painter.text(
            row.left_center(),
            Align2::LEFT_CENTER,
            name,
            font.clone(),
            palette.text,
        );
        let colour = if limit.is_broken_by(regime) {
            palette.danger
        } else {
            palette.text
        };
        painter.text(
            row.right_center(),
            Align2::RIGHT_CENTER,
            percent,
            font,
            colour,
        );
        let x_of = |used: f64| track.left() + track.width() * used.min(1.0) as f32;
        painter.rect_filled(track, 2.0, palette.control);
        painter.rect_filled(track.with_max_x(x_of(used)), 2.0, palette.limit(limit.id));
        if let Some(trial) = self.trial {
            let at = pos2(x_of(limit.use_at(trial)), track.center().y);
            let colour = if limit.is_broken_by(trial) {
                palette.danger
            } else {
                palette.good
            };
            let corners =
                [(0.0, -6.0), (5.0, 0.0), (0.0, 6.0), (-5.0, 0.0)].map(|(x, y)| at + vec2(x, y));
            painter.add(Shape::convex_polygon(
                corners.to_vec(),
                colour,
                Stroke::new(1.0, palette.paper),
            ));
        }
        response.on_hover_ui(|ui| {
            _ = ui.label(format!("{name}: {}", lang.bound_at(limit, Some(regime))))
        })
    }
}
