//! The trial pass: its EMF, and the three forces that follow from it.

use egui::{Button, Id, ScrollArea, Ui};

use super::capture::Capture;
use super::{Instrument, Snapshot, fields};
use crate::plan::Severity;
use crate::project::{Project, builtin};
use crate::text::tr;
use crate::thermocouple::TrialPass;
use crate::ui::Cx;
use crate::ui::widgets::{self, NumberField, Reading};
use crate::units::{Span, check_range};

pub struct TrialPage {
    /// Of the bar, in mm.
    diameter: f64,
    capture: Capture,
    name: String,
    /// An EMF from a meter, for those with no connection.
    typed: Option<f64>,
    selected: usize,
    /// The speed, feed and depth of the cut whose forces are wanted.
    regime: [f64; 3],
}

impl Default for TrialPage {
    fn default() -> Self {
        let (capture, name, typed, selected) = Default::default();
        Self {
            diameter: 60.0,
            capture,
            name,
            typed,
            selected,
            regime: [TrialPass::SPEED, TrialPass::FEED, TrialPass::DEPTH],
        }
    }
}

impl TrialPage {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        project: &Project,
        instrument: &mut Instrument,
        now: &Snapshot,
    ) {
        let lang = cx.lang;
        fields::title(ui, lang.t("pass-title"), lang.t("pass-advice"));
        let height = ui.available_height();
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            let top = ui.cursor().top();
            widgets::two_forms(ui, |ui, side| {
                if side == 1 {
                    return self.forces(ui, cx, &project.trial_passes);
                }
                fields::number(
                    ui,
                    cx,
                    "pass-diameter",
                    "mm",
                    &mut self.diameter,
                    Span::new(1.0, 3000.0),
                );
                let amount = lang.with_unit(
                    lang.fixed(TrialPass::spindle_speed(self.diameter), 0),
                    "rpm",
                );
                Reading {
                    name: lang.t("pass-spindle"),
                    amount: &amount,
                    colour: cx.palette.text,
                    strong: true,
                }
                .show_plain(ui, cx);
                let before = self.capture.emf();
                self.capture.controls(ui, cx, instrument, now, None);
                self.typed.take_if(|_| self.capture.emf() != before);
                self.keep(ui, cx, project.trial_passes.len());
            });
            self.capture.figure(
                ui,
                cx,
                height - (ui.cursor().top() - top) - 6.0,
                ("thermo-emf", "mV"),
                &|emf| emf,
            );
        });
    }

    fn keep(&mut self, ui: &mut Ui, cx: &mut Cx, count: usize) {
        let (lang, check) = (cx.lang, |value| check_range(value, TrialPass::PLAUSIBLE));
        let measured = self
            .capture
            .emf()
            .map(|(emf, _)| (emf * 1000.0).round() / 1000.0);
        let field = NumberField::new(
            Id::unique("pass-emf"),
            lang.t("pass-emf"),
            "mV",
            self.typed.or(measured),
            &check,
        );
        self.typed = NumberField {
            optional: true,
            hint: lang.t("pass-emf-hint"),
            ..field
        }
        .show(ui, cx)
        .unwrap_or(self.typed);
        let emf = self.typed.or(measured);
        if emf.is_some_and(|emf| !TrialPass::PLAUSIBLE.contains(emf)) {
            widgets::notice(ui, cx, Severity::Caution, lang.t("pass-implausible"));
        }
        fields::text(
            ui,
            lang.t("pass-name"),
            &mut self.name,
            lang.t("pass-name-hint"),
        );
        let emf = emf.filter(|emf| {
            TrialPass::PLAUSIBLE.contains(*emf) && cx.drafts.errors().next().is_none()
        });
        let clicked = ui
            .add_enabled(emf.is_some(), Button::new(lang.t("pass-save")))
            .clicked();
        if let Some(emf) = emf.filter(|_| clicked) {
            let name = if self.name.trim().is_empty() {
                tr!(lang, "pass-numbered", number = count + 1)
            } else {
                self.name.clone()
            };
            let pass = TrialPass {
                name,
                emf,
                date: super::today(),
                simulated: self.typed.is_none() && self.capture.simulated,
            };
            cx.edit(lang.t("pass-save"), None, |project| {
                project.trial_passes.push(pass)
            });
            self.selected = count;
        }
    }

    fn forces(&mut self, ui: &mut Ui, cx: &mut Cx, passes: &[TrialPass]) {
        let (lang, model) = (
            cx.lang,
            builtin::catalog()
                .models
                .iter()
                .find(|model| model.id == "emf-forces"),
        );
        self.selected = self.selected.min(passes.len().saturating_sub(1));
        widgets::heading(ui, lang.t("pass-forces"));
        let Some((pass, model)) = passes.get(self.selected).zip(model) else {
            return widgets::small_print(ui, lang.t("pass-none"));
        };
        let name = |index: usize| {
            let it = &passes[index];
            lang.marked(
                format!("{}, {}", it.name, lang.given_amount(it.emf, "mV")),
                it.simulated,
            )
        };
        fields::choice(
            ui,
            lang.t("pass-saved"),
            &mut self.selected,
            0..passes.len(),
            name,
        );
        let rows = [
            ("quantity-speed", "m/min", [1.0, 1000.0]),
            ("quantity-feed", "mm/rev", [0.01, 5.0]),
            ("quantity-depth", "mm", [0.01, 30.0]),
        ];
        rows.into_iter()
            .zip(&mut self.regime)
            .for_each(|((key, unit, [low, high]), value)| {
                fields::number(ui, cx, key, unit, value, Span::new(low, high))
            });
        let [speed, feed, depth] = self.regime;
        let mut inputs = model.typical_inputs();
        for (name, value) in [("e", pass.emf), ("v", speed), ("s", feed), ("t", depth)] {
            model
                .input_named(name)
                .into_iter()
                .for_each(|place| inputs[place] = value);
        }
        let slots = model.evaluate(&inputs);
        for (index, output) in model.results() {
            let amount = lang.amount(slots[model.output_slot(index)], &output.variable.unit);
            Reading {
                name: &lang.variable(&output.variable),
                amount: &amount,
                colour: cx.palette.text,
                strong: true,
            }
            .show_plain(ui, cx);
        }
        widgets::small_print(ui, lang.t("pass-caution"));
        if ui.button(lang.t("saved-remove")).clicked() {
            let index = self.selected;
            cx.edit(lang.t("saved-remove"), None, move |project| {
                _ = (index < project.trial_passes.len()).then(|| project.trial_passes.remove(index))
            });
        }
    }
}
