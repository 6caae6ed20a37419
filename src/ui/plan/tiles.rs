//! The four large tiles at the top of the results: cutting speed, feed, spindle speed and time.

use egui::{Align2, FontId, Rect, Response, Ui, Vec2, vec2};

use super::explanation::ExplanationWindow;
use crate::figure::plan::Drawn;
use crate::plan::{Plan, Regime, Topic};
use crate::ui::{Cx, theme, widgets};
use crate::units::Quantity;

const TILE_HEIGHT: f32 = 50.0;
const PADDING: Vec2 = vec2(7.0, 5.0);
/// The font size of the number, where it fits.
const LARGEST_FONT: f32 = 20.0;
/// The approximate width of a bold digit, as a share of the font size.
const DIGIT_WIDTH: f32 = 0.61;

/// Shows the tiles, two to a row. A click on one explains its number.
pub fn show(
    ui: &mut Ui,
    cx: &Cx,
    drawn: Drawn,
    regime: Regime,
    explanation: &mut ExplanationWindow,
) {
    let width = (ui.available_width() - ui.spacing().item_spacing.x) / 2.0;
    for row in Plan::headline(drawn.operation).chunks(2) {
        ui.horizontal(|ui| {
            for &quantity in row {
                let topic = Topic::Value(quantity);
                let tile = Tile {
                    quantity,
                    // These four need no model. One is `None` only if the arithmetic gave NaN, which is shown as such.
                    value: drawn.plan.value(quantity, regime).unwrap_or(f64::NAN),
                    is_advice: drawn.plan.is_a_recommendation(),
                    size: vec2(width, TILE_HEIGHT),
                    is_highlighted: explanation.is_open_on(topic),
                };
                let response = tile.show(ui, cx);
                explanation.toggle_on_click(&response, topic);
            }
        });
    }
}

struct Tile {
    quantity: Quantity,
    value: f64,
    /// If not, the number only shows what the machine and the holder would bear, and is drawn faint.
    is_advice: bool,
    size: Vec2,
    is_highlighted: bool,
}

impl Tile {
    fn show(&self, ui: &mut Ui, cx: &Cx) -> Response {
        let background = Rect::from_min_size(ui.cursor().min, self.size);
        ui.painter().rect_filled(background, 4.0, cx.palette.paper);

        let name = cx.lang.quantity(self.quantity);
        let amount = cx.lang.amount(self.value, self.quantity.unit());
        let accessible_name = format!("{name}: {amount}");
        let response = widgets::clickable(ui, cx, self.size, &accessible_name, self.is_highlighted);

        self.paint_text(ui, cx, name, response.rect.shrink2(PADDING));
        response
    }

    /// Paints the name at the top of `area`, and the number with its unit at the bottom.
    fn paint_text(&self, ui: &Ui, cx: &Cx, name: &str, area: Rect) {
        let lang = cx.lang;
        let weak = cx.palette.weak;
        let small = FontId::proportional(theme::SMALL);
        // The text may run into the padding, but not into the next tile.
        let painter = ui.painter_at(area.expand(6.0));
        painter.text(area.left_top(), Align2::LEFT_TOP, name, small.clone(), weak);

        let (unit, factor) = lang.shown(self.quantity.unit());
        let unit = lang.unit(unit);
        let number = lang.number(self.value * factor);

        let unit_text = painter.layout_no_wrap(unit.to_owned(), small.clone(), weak);
        let room = area.width() - unit_text.size().x;
        let font_size = (room / (DIGIT_WIDTH * number.chars().count() as f32)).min(LARGEST_FONT);
        let (font, colour) = if self.is_advice {
            (theme::bold(font_size.floor()), cx.palette.text)
        } else {
            (FontId::proportional(theme::BODY), weak)
        };
        let number_area = painter.text(
            area.left_bottom(),
            Align2::LEFT_BOTTOM,
            number,
            font,
            colour,
        );

        let unit_position = number_area.right_bottom() + vec2(3.0, -2.0);
        painter.text(unit_position, Align2::LEFT_BOTTOM, unit, small, weak);
    }
}
