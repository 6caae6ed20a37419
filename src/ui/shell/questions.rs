//! The dialogs about a project's file. Each gives `None` until it is answered.

use egui::Context;

use crate::project::Document;
use crate::text::{Lang, tr};
use crate::ui::widgets;

#[derive(Clone, Copy)]
pub enum Unsaved {
    Save,
    GiveUp,
    Stay,
}

#[derive(Clone, Copy)]
pub enum Conflict {
    Load,
    SaveAs,
    WriteOver,
    Later,
}

/// The first answer is the usual one, and Escape gives the last.
fn ask<A: Copy, const N: usize>(
    ctx: &Context,
    lang: Lang,
    title: &str,
    text: &[&str],
    answers: [(A, &str); N],
) -> Option<A> {
    let width = if N > 3 { 620.0 } else { 500.0 };
    let (choice, dismissed) = widgets::dialog(ctx, title, lang.t(title), width, |ui| {
        text.iter()
            .for_each(|paragraph| _ = ui.add(egui::Label::new(*paragraph).selectable(true)));
        widgets::buttons(ui, answers.map(|(_, key)| lang.t(key)))
    });
    choice
        .or(dismissed.then_some(N - 1))
        .map(|place| answers[place].0)
        .inspect(|_| ctx.request_repaint())
}

/// Gives whether to save somewhere else.
pub fn failure(ctx: &Context, lang: Lang, error: &str, was_saving: bool) -> Option<bool> {
    match was_saving {
        true => {
            let answers = [(true, "command-save-as"), (false, "close")];
            ask(
                ctx,
                lang,
                "dialog-error",
                &[error, lang.t("dialog-error-unsaved")],
                answers,
            )
        }
        false => ask(
            ctx,
            lang,
            "dialog-error",
            &[error, lang.t("dialog-error-safe")],
            [(false, "close")],
        ),
    }
}

pub fn unsaved(
    ctx: &Context,
    lang: Lang,
    document: &Document,
    library_loss: Option<&str>,
) -> Option<Unsaved> {
    let library = library_loss.map_or("", |key| lang.t(key));
    if !document.is_modified() {
        let answers = [(Unsaved::GiveUp, "command-quit"), (Unsaved::Stay, "cancel")];
        return ask(ctx, lang, "dialog-quit", &[library], answers);
    }
    let text = [
        &tr!(
            lang,
            "dialog-unsaved-text",
            name = super::file_name(document, lang)
        ),
        library,
    ];
    let answers = [
        (Unsaved::Save, "picker-save"),
        (Unsaved::GiveUp, "dialog-discard"),
        (Unsaved::Stay, "cancel"),
    ];
    ask(
        ctx,
        lang,
        "dialog-unsaved",
        &text[..1 + usize::from(library_loss.is_some())],
        answers,
    )
}

pub fn conflict(ctx: &Context, lang: Lang, document: &Document) -> Option<Conflict> {
    let text = tr!(
        lang,
        "conflict-text",
        name = super::file_name(document, lang)
    );
    let (load, save_as) = (
        (Conflict::Load, "conflict-load"),
        (Conflict::SaveAs, "command-save-as"),
    );
    let [first, second] = if document.is_modified() {
        [save_as, load]
    } else {
        [load, save_as]
    };
    let answers = [
        first,
        second,
        (Conflict::WriteOver, "conflict-write-over"),
        (Conflict::Later, "later"),
    ];
    ask(
        ctx,
        lang,
        "conflict-title",
        &[&text, lang.t("conflict-advice")],
        answers,
    )
}
