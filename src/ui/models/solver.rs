//! Solves the model for one input, to answer a question such as "Which feed gives Ra 1.6?"

use std::sync::Arc;

use egui::{Button, Id, RichText, Ui};

use super::{Session, feed_input};
use crate::model::{Inverse, Model, Root, Variable};
use crate::plan::Severity;
use crate::text::{lowered, plain, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, NumberField};

/// The value that the user wants of an output.
struct Target {
    /// The name of the output that it was typed for. It means nothing for another.
    output_name: String,
    value: f64,
}

/// Everything that the solutions depend on, beside the model.
#[derive(PartialEq)]
struct Question {
    inputs: Vec<f64>,
    sought_input: usize,
    output: usize,
    target: f64,
}

struct CachedAnswer {
    model: Arc<Model>,
    question: Question,
    inverse: Inverse,
}

/// The "Solve for an input" section.
#[derive(Default)]
pub struct Solver {
    /// `None` until the section is first shown. It then starts at the feed.
    sought_input: Option<usize>,
    target: Option<Target>,
    cache: Option<CachedAnswer>,
}

impl Solver {
    /// Shows the question and its solutions. A click on a solution moves the slider there.
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx, session: &mut Session) {
        let lang = cx.lang;
        let model = session.model.clone();
        widgets::section(ui, lang.t("solve-heading"));
        let sought_input = self.variable_lists(ui, cx, session);

        let input = &model.inputs[sought_input].variable;
        let output = &model.outputs[session.output].variable;
        let Some(target) = self.target_field(ui, cx, output) else {
            return;
        };
        let question = Question {
            inputs: session.inputs.clone(),
            sought_input,
            output: session.output,
            target,
        };
        let inverse = self.solve(&model, question);

        if inverse.roots.is_empty() {
            let message = lang.solutions(inverse, input, output).unwrap_or_default();
            widgets::notice(ui, cx, Severity::Caution, &message);
        } else if inverse.roots.len() > 1 {
            ui.label(tr!(lang, "solve-count", count = inverse.roots.len()));
        }
        for root in &inverse.roots {
            if solution_button(ui, cx, input, *root) {
                session.inputs[sought_input] = root.value;
                ui.ctx().request_repaint();
            }
        }
    }

    /// Shows the lists of inputs and of outputs, and returns the input to solve for.
    fn variable_lists(&mut self, ui: &mut Ui, cx: &Cx, session: &mut Session) -> usize {
        let model = &session.model;
        let sought_input = self
            .sought_input
            .get_or_insert_with(|| feed_input(model).unwrap_or(0));

        ui.horizontal_wrapped(|ui| {
            let inputs = model.inputs.iter().map(|input| &input.variable).enumerate();
            widgets::variable_list(ui, cx, cx.lang.t("solve-find"), sought_input, inputs);
        });
        ui.horizontal_wrapped(|ui| {
            let results = model
                .results()
                .map(|(index, output)| (index, &output.variable));
            let label = cx.lang.t("solve-given");
            widgets::variable_list(ui, cx, label, &mut session.output, results);
        });
        *sought_input
    }

    /// Shows the field for the target, and returns its value unless it is empty.
    fn target_field(&mut self, ui: &mut Ui, cx: &mut Cx, output: &Variable) -> Option<f64> {
        self.target
            .take_if(|target| target.output_name != output.name);

        let id = Id::unique("solve-target");
        let value = self.target.as_ref().map(|target| target.value);
        let check = |value| output.check(value);
        let mut field =
            NumberField::new(id, cx.lang.t("solve-target"), &output.unit, value, &check);
        field.optional = true;

        let Some(typed) = field.show(ui, cx) else {
            return value;
        };
        self.target = typed.map(|value| Target {
            output_name: output.name.clone(),
            value,
        });
        typed
    }

    /// Solves again only when the model or the question has changed.
    fn solve(&mut self, model: &Arc<Model>, question: Question) -> &Inverse {
        self.cache
            .take_if(|cached| !Arc::ptr_eq(&cached.model, model) || cached.question != question);
        let cached = self.cache.get_or_insert_with(|| {
            let inverse = model.solve(
                &question.inputs,
                question.sought_input,
                question.output,
                question.target,
            );
            CachedAnswer {
                model: model.clone(),
                question,
                inverse,
            }
        });
        &cached.inverse
    }
}

/// Returns whether the button was clicked.
fn solution_button(ui: &mut Ui, cx: &Cx, input: &Variable, root: Root) -> bool {
    let lang = cx.lang;
    let text = format!(
        "{} = {}",
        plain(&input.symbol),
        lang.root(root, &input.unit)
    );
    let colour = if root.tested {
        cx.palette.accent
    } else {
        cx.palette.caution
    };
    let hint = tr!(lang, "solve-apply", input = lowered(&lang.variable(input)));

    let button = Button::new(RichText::new(text).color(colour)).wrap();
    ui.add(button).on_hover_text(hint).clicked()
}
