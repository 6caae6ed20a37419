//! The cutting data as G-code in LinuxCNC's dialect. It sets modes, speeds and feeds, and moves or starts nothing.

use crate::plan::{Operation, Pass, Regime, Sequence, Severity, SpeedControl};
use crate::text::{Lang, tr};
use crate::units::Quantity;

/// The length at which a comment is cut off, in bytes. The interpreter refuses a line of over 255.
const MAX_COMMENT_LENGTH: usize = 200;

const MILLIMETRES: &str = "G21\n";
const END_PROGRAM: &str = "M2\n";

/// Writes the program for all operations.
pub fn program(operations: &[Sequence], lang: Lang) -> String {
    let mut code = comment(lang.t("gcode-heading"));
    code += MILLIMETRES;
    for (index, sequence) in operations.iter().enumerate() {
        code += "\n";
        code += &operation_code(sequence, index + 1, lang);
    }
    code += "\n";
    code += END_PROGRAM;
    code
}

fn operation_code(sequence: &Sequence, number: usize, lang: Lang) -> String {
    let operation = &sequence.passes[0].operation;
    let name = lang.pick(&operation.name);

    let mut code = comment(&tr!(lang, "sheet-title", number = number, name = name));
    for name in lang.setup_names(operation) {
        code += &comment(&name);
    }
    for (index, pass) in sequence.passes.iter().enumerate() {
        code += &pass_code(pass, index + 1, lang);
    }
    code
}

fn pass_code(pass: &Pass, number: usize, lang: Lang) -> String {
    let Pass { operation, plan } = pass;

    let mut code = comment(&lang.pass(number, operation));
    for warning in &plan.warnings {
        if warning.severity() != Severity::Note {
            code += &comment(&format!("! {}", lang.warning(warning)));
        }
    }

    if plan.refuses_the_tool() {
        return code + END_PROGRAM;
    }
    match plan.setting {
        Some(setting) if setting.feed == Quantity::FeedPerTooth => {
            code += &milling_code(operation, setting)
        }
        Some(setting) => code += &turning_code(operation, setting),
        // A pass with no cutting data must not run on with those of the pass before.
        None => {
            code += &comment(lang.t("plan-infeasible"));
            code += END_PROGRAM;
        }
    }
    code
}

/// Sets a constant spindle speed (G97) and a feed per minute (G94).
fn milling_code(operation: &Operation, setting: Regime) -> String {
    let rpm = round_down(setting.n, 1);
    let feed_rate = round_down(rpm * setting.s * operation.geometry().edges, 1);
    format!("G97 S{rpm}\nG94 F{feed_rate}\n")
}

/// Sets a constant spindle speed (G97) or a constant cutting speed (G96), and a feed per revolution (G95).
fn turning_code(operation: &Operation, setting: Regime) -> String {
    let rpm = round_down(setting.n, 1);
    let feed = round_down(setting.s, 4);

    let has_speed_steps = !operation.machine.n_steps.is_empty();
    if operation.kind.speed_control() == SpeedControl::SpindleSpeed || has_speed_steps {
        return format!("G97 S{rpm}\nG95 F{feed}\n");
    }
    // The plan's speed is at the diameter before the cut. The cap D keeps the smaller diameter at the tool's tip from
    // raising the rpm.
    let cutting_speed = round_down(setting.v, 2);
    format!("G96 D{rpm} S{cutting_speed}\nG95 F{feed}\n")
}

/// Rounds down, because the optimum lies on a limit.
fn round_down(value: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals);
    // The millionth keeps a value such as 0.7, which is stored as a little less, from losing a whole last digit.
    (value * scale + 1e-6).floor() / scale
}

/// Writes a line of comment that is safe whatever the text holds.
///
/// A round bracket would end the comment, and the dash keeps a text such as "MSG, …" from being taken for a command.
fn comment(text: &str) -> String {
    let is_odd_space = |letter: char| letter.is_control() || letter == '\u{a0}';
    let text = text
        .replace('(', "[")
        .replace(')', "]")
        .replace(is_odd_space, " ");
    let end = text.floor_char_boundary(MAX_COMMENT_LENGTH);
    format!("(- {})\n", &text[..end])
}
