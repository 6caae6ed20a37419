//! A row with a name on the left and its value on the right.

use std::sync::Arc;

use egui::{
    Align2, Color32, FontId, Galley, Rect, Response, Role, Sense, Ui, Vec2, WidgetInfo, vec2,
};

use super::clickable;
use crate::ui::{Cx, theme};

/// The space at each end of the row, and between the name and the amount.
const PADDING: f32 = 4.0;

/// The name has this much room, however long the amount is.
const MIN_NAME_WIDTH: f32 = 60.0;

/// A named result. A name that is too long for its line wraps.
pub struct Reading<'a> {
    pub name: &'a str,
    /// The value, with its unit.
    pub amount: &'a str,
    /// The colour of the amount.
    pub colour: Color32,
    /// Whether the amount is in bold.
    pub strong: bool,
}

impl Reading<'_> {
    /// Shows it as a button, for a result that has an explanation. `lit` keeps it highlighted.
    pub fn show(self, ui: &mut Ui, cx: &Cx, lit: bool) -> Response {
        let row = self.lay_out(ui, cx);
        let response = clickable(ui, cx, row.size, &self.accessible_name(), lit);
        row.paint(ui, cx, response.rect);
        response
    }

    /// Shows it as text that cannot be clicked.
    pub fn show_plain(self, ui: &mut Ui, cx: &Cx) -> Response {
        let row = self.lay_out(ui, cx);
        let response = ui.allocate_response(row.size, Sense::hover());
        response.widget_info(|| WidgetInfo::labeled(Role::Label, true, self.accessible_name()));
        row.paint(ui, cx, response.rect);
        response
    }

    fn accessible_name(&self) -> String {
        format!("{}: {}", self.name, self.amount)
    }

    fn lay_out(&self, ui: &Ui, cx: &Cx) -> Row {
        let painter = ui.painter();
        let plain_font = FontId::proportional(theme::BODY);
        let amount_font = if self.strong {
            theme::bold(theme::BODY)
        } else {
            plain_font.clone()
        };
        let amount = painter.layout_no_wrap(self.amount.to_owned(), amount_font, self.colour);

        let width = ui.available_width();
        let name_width = (width - amount.size().x - 3.0 * PADDING).max(MIN_NAME_WIDTH);
        let name = painter.layout(
            self.name.to_owned(),
            plain_font,
            cx.palette.weak,
            name_width,
        );

        let height = if name.rows.len() > 1 {
            name.size().y + PADDING
        } else if self.strong {
            theme::ROW
        } else {
            theme::LINE
        };
        Row {
            size: vec2(width, height),
            name,
            amount,
        }
    }
}

/// A reading whose texts are laid out.
struct Row {
    size: Vec2,
    name: Arc<Galley>,
    amount: Arc<Galley>,
}

impl Row {
    fn paint(self, ui: &Ui, cx: &Cx, rect: Rect) {
        let inside = rect.shrink2(vec2(PADDING, 0.0));
        let paint_text = |text: Arc<Galley>, side: Align2| {
            let corner = side.align_size_within_rect(text.size(), inside).min;
            ui.painter().galley(corner, text, cx.palette.text);
        };
        paint_text(self.name, Align2::LEFT_CENTER);
        paint_text(self.amount, Align2::RIGHT_CENTER);
    }
}
