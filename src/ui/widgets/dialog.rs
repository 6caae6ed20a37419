//! Modal dialogs, and the row of buttons that ends one.

use egui::{Align, Button, Context, Frame, Id, Key, Layout, Modal, Modifiers, Ui, Vec2, vec2};

const MIN_BUTTON_SIZE: Vec2 = vec2(84.0, 26.0);

/// A dialog's contents are narrower than the window by at least this much.
const WINDOW_MARGIN: f32 = 60.0;

/// Shows a modal dialog. It returns what `contents` returns, and whether Escape was pressed.
pub fn dialog<R>(
    ctx: &Context,
    id: &str,
    title: &str,
    width: f32,
    contents: impl FnOnce(&mut Ui) -> R,
) -> (R, bool) {
    let frame = Frame::popup(&ctx.global_style()).inner_margin(16);
    let modal = Modal::new(Id::unique(id)).frame(frame).show(ctx, |ui| {
        ui.set_width(width.min(ctx.content_rect().width() - WINDOW_MARGIN));
        ui.spacing_mut().item_spacing.y = 8.0;
        // The title may be the name of the menu item that opened the dialog.
        ui.heading(title.trim_end_matches('…'));
        contents(ui)
    });

    // Escape belongs to whatever lies over the dialog: another one, or a drop-down list.
    let is_on_top = modal.is_top_modal && !modal.any_popup_open;
    let dismissed =
        is_on_top && ctx.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape));
    (modal.inner, dismissed)
}

/// Shows a dialog's buttons, each an answer with its name, and returns the answer that was clicked.
///
/// The first is the usual answer, and is highlighted.
pub fn answer_buttons<Answer: Copy, const N: usize>(
    ui: &mut Ui,
    answers: [(Answer, &str); N],
) -> Option<Answer> {
    let index = buttons(ui, answers.map(|(_, name)| name))?;
    let (answer, _) = answers[index];
    Some(answer)
}

/// Shows a dialog's buttons, and returns the index of the one that was clicked.
///
/// The first is the usual answer, and is highlighted.
pub fn buttons<const N: usize>(ui: &mut Ui, names: [&str; N]) -> Option<usize> {
    buttons_if(ui, names, true)
}

/// Like [`buttons`], but the first button is disabled unless `ready`.
pub fn buttons_if<const N: usize>(ui: &mut Ui, names: [&str; N], ready: bool) -> Option<usize> {
    ui.add_space(4.0);
    let size = vec2(ui.available_width(), MIN_BUTTON_SIZE.y);
    let mut clicked = None;

    // The row is set against the right edge, so its last button is placed first.
    ui.allocate_ui_with_layout(size, Layout::right_to_left(Align::Center), |ui| {
        for (index, name) in names.into_iter().enumerate().rev() {
            let is_usual = index == 0;
            let mut button = Button::new(name).min_size(MIN_BUTTON_SIZE);
            if is_usual {
                button = button.fill(ui.visuals().selection.bg_fill);
            }
            if ui.add_enabled(ready || !is_usual, button).clicked() {
                clicked = Some(index);
            }
        }
    });
    clicked
}
