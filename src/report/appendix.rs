//! The worked calculation behind each operation sheet.

use super::document::Block;
use crate::model::formula::Equation;
use crate::plan::{Operation, Pass, Plan, Sequence, Step, Topic};
use crate::text::{Lang, tr};
use crate::units::Quantity;

/// Makes an appendix for each operation. They are numbered from 1, as the sheets are.
pub fn appendices(operations: &[Sequence], lang: Lang) -> Vec<Block> {
    let mut blocks = Vec::new();
    for (index, sequence) in operations.iter().enumerate() {
        blocks.extend(appendix(sequence, index + 1, lang));
    }
    blocks
}

/// Works through the first and the last pass. Those between differ from the first in their diameter only.
fn appendix(sequence: &Sequence, number: usize, lang: Lang) -> Vec<Block> {
    let first = &sequence.passes[0];
    let name = lang.pick(&first.operation.name);
    let title = tr!(lang, "sheet-appendix", number = number, name = name);
    let mut appendix = Appendix {
        lang,
        blocks: vec![Block::Title(title)],
        model_sources: Vec::new(),
    };

    let pass_count = sequence.passes.len();
    if pass_count == 1 {
        appendix.add_pass(first, None);
    } else {
        appendix.add_pass(first, Some(1));
        appendix.add_pass(&sequence.passes[pass_count - 1], Some(pass_count));
    }
    appendix.finish_with_sources(&first.operation)
}

/// An appendix while it is being written.
struct Appendix {
    lang: Lang,
    blocks: Vec<Block>,
    /// The sources of the models that were used so far, each once.
    model_sources: Vec<String>,
}

impl Appendix {
    /// Explains each topic of a pass. If the pass has a `number`, the headings name the pass too.
    fn add_pass(&mut self, pass: &Pass, number: Option<usize>) {
        let lang = self.lang;
        let mut worked = Vec::new();
        for topic in topics(&pass.plan) {
            let title = match topic {
                Topic::Value(quantity) => lang.quantity(quantity),
                Topic::Limit(limit) => lang.limit(limit),
            };
            let heading = match number {
                Some(number) => format!("{}: {title}", lang.pass(number, &pass.operation)),
                None => title.to_owned(),
            };
            self.blocks.push(Block::Heading(heading));

            let explanation = pass.plan.explain(&pass.operation, topic);
            self.add_steps(explanation.steps, &mut worked);
            if let Some((model, _)) = explanation.model {
                let source = format!("{}. {}", lang.model(&model), lang.pick(&model.source));
                if !self.model_sources.contains(&source) {
                    self.model_sources.push(source);
                }
            }
        }
    }

    /// Leaves out the equations that are in `worked` already, since several limits rest on the same force.
    fn add_steps(&mut self, steps: Vec<Step>, worked: &mut Vec<Equation>) {
        for step in steps {
            match step {
                Step::Say(remark) => self
                    .blocks
                    .push(Block::Paragraph(self.lang.remark(&remark))),
                Step::Work(equation) => {
                    if !worked.contains(&equation) {
                        worked.push(equation.clone());
                        self.blocks.push(Block::Worked(equation));
                    }
                }
            }
        }
    }

    /// Ends with the sources of the models, and then those of the material, the tool and the machine.
    fn finish_with_sources(self, operation: &Operation) -> Vec<Block> {
        let lang = self.lang;
        let mut blocks = self.blocks;

        blocks.push(Block::Heading(lang.t("sheet-sources").to_owned()));
        blocks.extend(self.model_sources.into_iter().map(Block::Paragraph));
        for about in [
            &operation.material.about,
            &operation.tool.about,
            &operation.machine.about,
        ] {
            let source = format!("{}. {}", lang.pick(&about.name), lang.pick(&about.source));
            blocks.push(Block::Paragraph(source));
        }
        blocks
    }
}

/// Lists what is worth explaining: how the optimum is found, and each limit other than the machine's plain ranges.
fn topics(plan: &Plan) -> Vec<Topic> {
    let mut topics = Vec::new();
    if plan.optimum.is_some() {
        topics.push(Topic::Value(Quantity::SpindleSpeed));
        topics.push(Topic::Value(Quantity::Time));
    }
    for limit in &plan.limits {
        if !limit.id.is_machine_range() {
            topics.push(Topic::Limit(limit.id));
        }
    }
    topics
}
