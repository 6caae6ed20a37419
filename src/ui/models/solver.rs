//! "Which feed gives Ra 1.6?"

use std::sync::Arc;

use egui::{Id, Ui};

use super::Session;
use crate::model::{Inverse, Model};
use crate::plan::Severity;
use crate::text::{lowered, plain, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, NumberField};
use crate::units::Quantity;

#[derive(PartialEq)]
struct Question {
    inputs: Vec<f64>,
    input: usize,
    output: usize,
    target: f64,
}

#[derive(Default)]
pub struct Solver {
    input: Option<usize>,
    /// With the name of the output that it was typed for.
    target: Option<(String, f64)>,
    answered: Option<(Arc<Model>, Question, Inverse)>,
}

impl Solver {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx, session: &mut Session) {
        let (lang, model) = (cx.lang, session.model.clone());
        let is_feed = |input: &crate::model::Input| {
            matches!(
                input.variable.quantity,
                Some(Quantity::Feed | Quantity::FeedPerTooth)
            )
        };
        let mut input = self
            .input
            .or(model.inputs.iter().position(is_feed))
            .unwrap_or(0);
        widgets::section(ui, lang.t("solve-heading"));
        ui.horizontal_wrapped(|ui| {
            widgets::variable_list(
                ui,
                cx,
                lang.t("solve-find"),
                &mut input,
                model.inputs.iter().map(|it| &it.variable).enumerate(),
            );
        });
        ui.horizontal_wrapped(|ui| {
            widgets::variable_list(
                ui,
                cx,
                lang.t("solve-given"),
                &mut session.output,
                model.results().map(|(index, it)| (index, &it.variable)),
            );
        });
        self.input = Some(input);

        let (sought, given) = (
            &model.inputs[input].variable,
            &model.outputs[session.output].variable,
        );
        self.target.take_if(|(name, _)| *name != given.name);
        let check = |value| given.check(value);
        let target = self.target.as_ref().map(|(_, target)| *target);
        let field = NumberField::new(
            Id::unique("solve-target"),
            lang.t("solve-target"),
            &given.unit,
            target,
            &check,
        );
        if let Some(typed) = (NumberField {
            optional: true,
            ..field
        })
        .show(ui, cx)
        {
            self.target = typed.map(|target| (given.name.clone(), target));
        }
        let Some((_, target)) = self.target else {
            return;
        };

        let question = Question {
            inputs: session.inputs.clone(),
            input,
            output: session.output,
            target,
        };
        self.answered
            .take_if(|(known, asked, _)| !Arc::ptr_eq(known, &model) || *asked != question);
        let (_, _, inverse) = self.answered.get_or_insert_with(|| {
            let inverse = model.solve(&question.inputs, input, question.output, target);
            (model.clone(), question, inverse)
        });
        if inverse.roots.is_empty() {
            widgets::notice(
                ui,
                cx,
                Severity::Caution,
                &lang.solutions(inverse, sought, given).unwrap_or_default(),
            );
        } else if inverse.roots.len() > 1 {
            ui.label(tr!(lang, "solve-count", count = inverse.roots.len()));
        }
        for root in &inverse.roots {
            let answer = format!(
                "{} = {}",
                plain(&sought.symbol),
                lang.root(*root, &sought.unit)
            );
            let colour = if root.tested {
                cx.palette.accent
            } else {
                cx.palette.caution
            };
            let button =
                ui.add(egui::Button::new(egui::RichText::new(answer).color(colour)).wrap());
            if button
                .on_hover_text(tr!(
                    lang,
                    "solve-apply",
                    input = lowered(&lang.variable(sought))
                ))
                .clicked()
            {
                session.inputs[input] = root.value;
                ui.ctx().request_repaint();
            }
        }
    }
}
