//! The dialogs about a project's file. Each returns `None` until it is answered.

use egui::{Context, Label};

use super::file_name;
use crate::project::Document;
use crate::text::{Lang, tr};
use crate::ui::cx::LibraryLoss;
use crate::ui::widgets;

const DIALOG_WIDTH: f32 = 500.0;

/// The width of a dialog that has more than three buttons.
const WIDE_DIALOG_WIDTH: f32 = 620.0;

/// A failure that the user must be told of, with its message.
pub enum Failure {
    Opening(String),
    Saving(String),
}

/// What the user does about a failure.
#[derive(Clone, Copy)]
pub enum FailureAnswer {
    SaveAs,
    Close,
}

/// What the user does about work that is about to be lost.
#[derive(Clone, Copy)]
pub enum UnsavedAnswer {
    Save,
    Discard,
    Cancel,
}

/// What the user does about a file that somebody else has changed.
#[derive(Clone, Copy)]
pub enum ConflictAnswer {
    Load,
    SaveAs,
    Overwrite,
    Later,
}

/// Reports a failure, and after a failed save offers to save somewhere else.
pub fn failure(ctx: &Context, lang: Lang, failure: &Failure) -> Option<FailureAnswer> {
    let close = (FailureAnswer::Close, lang.t("close"));
    match failure {
        Failure::Opening(message) => {
            let paragraphs = [message.as_str(), lang.t("dialog-error-safe")];
            ask(ctx, lang, "dialog-error", &paragraphs, [close])
        }
        Failure::Saving(message) => {
            let paragraphs = [message.as_str(), lang.t("dialog-error-unsaved")];
            let save_as = (FailureAnswer::SaveAs, lang.t("command-save-as"));
            ask(ctx, lang, "dialog-error", &paragraphs, [save_as, close])
        }
    }
}

/// Asks about the project's unsaved changes, about what the library would lose, or about both.
pub fn unsaved(
    ctx: &Context,
    lang: Lang,
    document: &Document,
    library_loss: Option<LibraryLoss>,
) -> Option<UnsavedAnswer> {
    let library_warning = library_loss.map(|loss| match loss {
        LibraryLoss::UnsavedChanges => lang.t("dialog-unsaved-library"),
        LibraryLoss::UnappliedModel => lang.t("dialog-unapplied-model"),
    });
    let cancel = (UnsavedAnswer::Cancel, lang.t("cancel"));

    if !document.is_modified() {
        let answers = [(UnsavedAnswer::Discard, lang.t("command-quit")), cancel];
        return ask(
            ctx,
            lang,
            "dialog-quit",
            library_warning.as_slice(),
            answers,
        );
    }

    let name = file_name(document, lang);
    let project_warning = tr!(lang, "dialog-unsaved-text", name = name);
    let mut paragraphs = vec![project_warning.as_str()];
    if let Some(warning) = library_warning {
        paragraphs.push(warning);
    }
    let answers = [
        (UnsavedAnswer::Save, lang.t("picker-save")),
        (UnsavedAnswer::Discard, lang.t("dialog-discard")),
        cancel,
    ];
    ask(ctx, lang, "dialog-unsaved", &paragraphs, answers)
}

/// Asks which version to keep of a project whose file somebody else has changed.
pub fn conflict(ctx: &Context, lang: Lang, document: &Document) -> Option<ConflictAnswer> {
    let text = tr!(lang, "conflict-text", name = file_name(document, lang));
    let paragraphs = [text.as_str(), lang.t("conflict-advice")];

    let load = (ConflictAnswer::Load, lang.t("conflict-load"));
    let save_as = (ConflictAnswer::SaveAs, lang.t("command-save-as"));
    let overwrite = (ConflictAnswer::Overwrite, lang.t("conflict-write-over"));
    let later = (ConflictAnswer::Later, lang.t("later"));
    // The usual answer is the one that loses nobody's work.
    let answers = if document.is_modified() {
        [save_as, load, overwrite, later]
    } else {
        [load, save_as, overwrite, later]
    };
    ask(ctx, lang, "conflict-title", &paragraphs, answers)
}

/// Shows a question with a button for each answer. The first is the usual answer, and Escape
/// gives the last.
fn ask<Answer: Copy, const N: usize>(
    ctx: &Context,
    lang: Lang,
    title_key: &str,
    paragraphs: &[&str],
    answers: [(Answer, &str); N],
) -> Option<Answer> {
    let width = if N > 3 {
        WIDE_DIALOG_WIDTH
    } else {
        DIALOG_WIDTH
    };
    let (clicked, dismissed) = widgets::dialog(ctx, title_key, lang.t(title_key), width, |ui| {
        for &paragraph in paragraphs {
            ui.add(Label::new(paragraph).selectable(true));
        }
        widgets::answer_buttons(ui, answers)
    });

    let answer = match clicked {
        Some(answer) => answer,
        None if dismissed => answers.last()?.0,
        None => return None,
    };
    ctx.request_repaint();
    Some(answer)
}
