//! The worked calculation behind each operation sheet.

use super::Block;
use crate::plan::{Operation, Pass, Sequence, Step, Topic};
use crate::text::{Lang, tr};
use crate::units::Quantity;

pub fn appendices(operations: &[Sequence], lang: Lang) -> impl Iterator<Item = Block> {
    operations
        .iter()
        .zip(1..)
        .flat_map(move |(sequence, number)| appendix(sequence, number, lang))
}

/// Of its first and its last pass. Those between differ from the first in their diameter only.
fn appendix(sequence: &Sequence, number: usize, lang: Lang) -> Vec<Block> {
    let (name, last) = (
        lang.pick(&sequence.passes[0].operation.name),
        sequence.passes.len() - 1,
    );
    let (mut blocks, mut sources) = (
        vec![Block::Title(tr!(
            lang,
            "sheet-appendix",
            number = number,
            name = name
        ))],
        Vec::new(),
    );
    for (place, Pass { operation, plan }) in sequence
        .passes
        .iter()
        .enumerate()
        .filter(|(place, _)| [0, last].contains(place))
    {
        let limits = plan
            .limits
            .iter()
            .filter(|limit| !limit.id.is_machine_range())
            .map(|limit| (Topic::Limit(limit.id), lang.limit(limit.id)));
        let values = [Quantity::SpindleSpeed, Quantity::Time]
            .map(|quantity| (Topic::Value(quantity), lang.quantity(quantity)));
        let mut worked = Vec::new();
        for (topic, title) in values
            .into_iter()
            .filter(|_| plan.optimum.is_some())
            .chain(limits)
        {
            let explanation = plan.explain(operation, topic);
            blocks.push(Block::Heading(if last > 0 {
                format!("{}: {title}", lang.pass(place + 1, operation))
            } else {
                title.to_owned()
            }));
            for step in explanation.steps {
                match step {
                    Step::Say(remark) => blocks.push(Block::Paragraph(lang.remark(&remark))),
                    // Several limits rest on the one force.
                    Step::Work(equation) if worked.contains(&equation) => {}
                    Step::Work(equation) => {
                        worked.push(equation.clone());
                        blocks.push(Block::Worked(equation));
                    }
                }
            }
            let source = explanation
                .model
                .map(|(model, _)| format!("{}. {}", lang.model(&model), lang.pick(&model.source)));
            sources.extend(source.filter(|source| !sources.contains(source)));
        }
    }
    let Operation {
        material,
        tool,
        machine,
        ..
    } = &sequence.passes[0].operation;
    sources.extend(
        [&material.about, &tool.about, &machine.about]
            .map(|about| format!("{}. {}", lang.pick(&about.name), lang.pick(&about.source))),
    );
    blocks.push(Block::Heading(lang.t("sheet-sources").to_owned()));
    blocks
        .into_iter()
        .chain(sources.into_iter().map(Block::Paragraph))
        .collect()
}
