//! Named values, as the pages of this workspace show them.

use egui::Ui;

use crate::text::Lang;
use crate::ui::Cx;
use crate::ui::widgets::Reading;

/// This is shown in place of a value that is not known.
pub const NO_VALUE: &str = "—";

/// Writes a value to a fixed number of decimals, with its unit.
pub fn amount(lang: Lang, value: f64, decimals: usize, unit: &str) -> String {
    lang.with_unit(lang.fixed(value, decimals), unit)
}

/// Shows one of the main results of a page.
pub fn strong(ui: &mut Ui, cx: &Cx, name: &str, amount: &str) {
    let reading = Reading {
        name,
        amount,
        colour: cx.palette.text,
        strong: true,
    };
    reading.show_plain(ui, cx);
}

/// Shows a supporting figure.
pub fn plain(ui: &mut Ui, cx: &Cx, name: &str, amount: &str) {
    let reading = Reading {
        name,
        amount,
        colour: cx.palette.text,
        strong: false,
    };
    reading.show_plain(ui, cx);
}
