//! The regimes as G-code in LinuxCNC's dialect. It sets modes, speeds and feeds, and neither moves nor starts anything.

use crate::plan::{Kind, Pass, Regime, Sequence, Severity};
use crate::text::{Lang, tr};

/// Bytes. The interpreter refuses a line of over 255.
const LONGEST_COMMENT: usize = 200;

/// The dash keeps a text such as "MSG, …" from being taken for a command, and a bracket would end the comment.
fn comment(text: &str) -> String {
    let text = text.replace('(', "[").replace(')', "]").replace(
        |letter: char| letter.is_control() || letter == '\u{a0}',
        " ",
    );
    format!(
        "(- {})\n",
        &text[..text.floor_char_boundary(LONGEST_COMMENT)]
    )
}

/// Rounded down, since the optimum lies on a limit.
fn word(value: f64, decimals: i32) -> f64 {
    (value * 10f64.powi(decimals) + 1e-6).floor() / 10f64.powi(decimals)
}

fn regime(Pass { operation, .. }: &Pass, Regime { v, s, n, .. }: Regime) -> String {
    let rpm = word(n, 1);
    if operation.is_milling() {
        return format!(
            "G97 S{rpm}\nG94 F{}\n",
            word(rpm * s * operation.teeth(), 1)
        );
    }
    // The plan's speed is at the diameter before the cut. The cap keeps the tip's smaller one from raising the rpm.
    let is_constant_rpm = operation.kind == Kind::Facing || !operation.machine.n_steps.is_empty();
    let speed = if is_constant_rpm {
        format!("G97 S{rpm}")
    } else {
        format!("G96 D{rpm} S{}", word(v, 2))
    };
    format!("{speed}\nG95 F{}\n", word(s, 4))
}

pub fn program(operations: &[Sequence], lang: Lang) -> String {
    let mut text = comment(lang.t("gcode-heading")) + "G21\n";
    for (sequence, number) in operations.iter().zip(1..) {
        let first = &sequence.passes[0].operation;
        text += &format!(
            "\n{}",
            comment(&tr!(
                lang,
                "sheet-title",
                number = number,
                name = lang.pick(&first.name)
            ))
        );
        text.extend(
            [
                &first.material.about,
                &first.tool.about,
                &first.machine.about,
            ]
            .map(|about| comment(lang.pick(&about.name))),
        );
        for (pass, number) in sequence.passes.iter().zip(1..) {
            text += &comment(&lang.pass(number, &pass.operation));
            text.extend(
                pass.plan
                    .warnings
                    .iter()
                    .filter(|it| it.kind().1 != Severity::Note)
                    .map(|it| comment(&format!("! {}", lang.warning(it)))),
            );
            // A pass with no regime must not run on with the last one's.
            text += &pass.plan.setting.map_or_else(
                || comment(lang.t("plan-infeasible")) + "M2\n",
                |setting| regime(pass, setting),
            );
        }
    }
    text + "\nM2\n"
}
