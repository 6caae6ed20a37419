//! Draws the cells that are in view, under headers and beside row numbers that stay in place.

use egui::{Align2, FontId, Painter, Rect, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

use super::geometry::Geometry;
use super::{GridData, GridView, Position, RowState, cell_text};
use crate::table::Cell;
use crate::text::tr;
use crate::ui::{Cx, theme};

/// The space on either side of a cell's or a header's text, in points.
const TEXT_MARGIN: f32 = 6.0;

/// No column is wide enough for more characters than this, so the rest are not laid out.
const MAX_SHOWN_CHARACTERS: usize = 40;

const SELECTION_OPACITY: f32 = 0.12;
const FLAGGED_ROW_OPACITY: f32 = 0.14;
const BAD_CELL_OPACITY: f32 = 0.3;

/// Draws the grid, and returns the row whose tick was clicked.
pub(super) fn draw(
    ui: &Ui,
    cx: &Cx,
    sheet: &GridData,
    geometry: &Geometry,
    view: &GridView,
) -> Option<usize> {
    let painter = GridPainter {
        ui,
        cx,
        sheet,
        geometry,
    };
    let first = geometry.position_at(geometry.window.min);
    let last = geometry.position_at(geometry.window.max);

    let mut clicked_row = None;
    for row in first.row..=last.row {
        for column in first.column..=last.column {
            painter.cell(Position { row, column });
        }
        let clicked = painter.gutter(row);
        if clicked && clicked_row.is_none() {
            clicked_row = Some(row);
        }
    }
    if sheet.editable {
        painter.selection(view);
    }
    for column in first.column..=last.column {
        painter.header(column);
    }
    clicked_row
}

/// What every part of the grid is drawn with.
struct GridPainter<'a> {
    ui: &'a Ui,
    cx: &'a Cx,
    sheet: &'a GridData<'a>,
    geometry: &'a Geometry,
}

impl GridPainter<'_> {
    fn cell(&self, position: Position) {
        let Position { row, column } = position;
        let palette = self.cx.palette;
        let rect = self.geometry.cell(position);
        let visible = rect.intersect(self.geometry.body());
        let painter = self.ui.painter_at(visible);

        let value = self.sheet.table.columns[column].get(row);
        let state = if row < self.sheet.table.rows() {
            (self.sheet.row_state)(row)
        } else {
            RowState::Plain
        };

        let holds_text = value.text().is_some() && !value.is_missing();
        if holds_text && self.needs_numbers(column) {
            painter.rect_filled(rect, 0.0, palette.danger.gamma_multiply(BAD_CELL_OPACITY));
        } else if let RowState::Flagged(colour) = state {
            painter.rect_filled(rect, 0.0, colour.gamma_multiply(FLAGGED_ROW_OPACITY));
        }
        let border = vec![rect.left_bottom(), rect.right_bottom(), rect.right_top()];
        painter.line(border, Stroke::new(1.5, palette.grid));

        self.cell_value(&painter, rect, value, state);
        self.name_for_screen_readers(visible, position, value);
    }

    fn needs_numbers(&self, column: usize) -> bool {
        (self.sheet.role)(column).is_some_and(|role| role.needs_numbers)
    }

    /// Numbers go on the right and text on the left, as in a spreadsheet.
    fn cell_value(&self, painter: &Painter, rect: Rect, value: &Cell, state: RowState) {
        let palette = self.cx.palette;
        let is_switched_off = state == RowState::SwitchedOff;
        let colour = if is_switched_off {
            palette.weak
        } else {
            palette.text
        };
        let font = FontId::proportional(theme::BODY);
        let inside = rect.shrink2(vec2(TEXT_MARGIN, 0.0));

        let text_rect = if let Cell::Number(number) = value {
            let text = self.cx.lang.given(*number);
            painter.text(
                inside.right_center(),
                Align2::RIGHT_CENTER,
                text,
                font,
                colour,
            )
        } else {
            let text = shortened(value.text().unwrap_or_default());
            painter.text(
                inside.left_center(),
                Align2::LEFT_CENTER,
                text,
                font,
                colour,
            )
        };
        if is_switched_off {
            let stroke = Stroke::new(1.0, colour);
            painter.hline(text_rect.x_range(), text_rect.center().y, stroke);
        }
    }

    fn name_for_screen_readers(&self, visible: Rect, position: Position, value: &Cell) {
        let lang = self.cx.lang;
        let id = self.ui.scope_id().with((position.row, position.column));
        let response = self.ui.interact(visible, id, Sense::hover());
        response.widget_info(|| {
            let number = (self.sheet.row_number)(position.row);
            let title = self.sheet.table.title(position.column);
            let name = tr!(lang, "grid-cell", row = number, column = title);
            let label = format!("{name}: {}", cell_text(value, lang));
            WidgetInfo::labeled(Role::GridCell, true, label)
        });
    }

    /// Draws a row's number and its tick. Returns whether the tick was clicked.
    fn gutter(&self, row: usize) -> bool {
        let palette = self.cx.palette;
        let rect = self.geometry.gutter(row);
        let visible = rect.with_min_y(rect.top().max(self.geometry.body().top()));
        let painter = self.ui.painter_at(visible);
        painter.rect_filled(rect, 0.0, palette.panel);

        let is_spare_row = row >= self.sheet.table.rows();
        let number = if is_spare_row {
            "+".to_owned()
        } else {
            (self.sheet.row_number)(row).to_string()
        };
        let end = rect.right_center() - vec2(7.0, 0.0);
        let font = FontId::proportional(theme::SMALL);
        painter.text(end, Align2::RIGHT_CENTER, &number, font, palette.weak);

        if !self.sheet.editable || is_spare_row || !visible.is_positive() {
            return false;
        }
        self.tick(&painter, visible, row, &number)
    }

    /// Draws the box that switches a row on and off. Returns whether it was clicked.
    fn tick(&self, painter: &Painter, visible: Rect, row: usize, number: &str) -> bool {
        let palette = self.cx.palette;
        let is_used = (self.sheet.row_state)(row) != RowState::SwitchedOff;
        let centre = self.geometry.gutter(row).left_center() + vec2(12.0, 0.0);
        let rect = Rect::from_center_size(centre, vec2(14.0, 14.0));

        // Tab does not stop at a tick, since Space in the grid does the same as a click on it.
        let id = self.ui.scope_id().with(("use", row));
        let clickable = rect.expand(3.0).intersect(visible);
        let response = self.ui.interact(clickable, id, Sense::CLICK);
        response.widget_info(|| {
            let name = tr!(self.cx.lang, "grid-use-row", row = number);
            WidgetInfo::selected(Role::CheckBox, true, is_used, name)
        });

        let border = if response.hovered() {
            palette.accent
        } else {
            palette.border
        };
        let stroke = Stroke::new(1.0, border);
        painter.rect(rect, 3.0, palette.paper, stroke, StrokeKind::Inside);
        let mark = if is_used { "✓" } else { "" };
        let font = FontId::proportional(theme::SMALL);
        painter.text(
            rect.center(),
            Align2::CENTER_CENTER,
            mark,
            font,
            palette.accent,
        );
        response.clicked()
    }

    fn selection(&self, view: &GridView) {
        let accent = self.cx.palette.accent;
        let cursor = self.geometry.cell(view.cursor);
        let selected = cursor.union(self.geometry.cell(view.anchor));

        let painter = self.ui.painter_at(self.geometry.body());
        painter.rect_filled(selected, 0.0, accent.gamma_multiply(SELECTION_OPACITY));
        painter.rect_stroke(cursor, 0.0, Stroke::new(1.5, accent), StrokeKind::Inside);
    }

    /// Draws a column's name, with its unit and its role on a second line.
    fn header(&self, column: usize) {
        let palette = self.cx.palette;
        let table = self.sheet.table;
        let body = self.geometry.body();
        let strip = self
            .geometry
            .window
            .with_min_x(body.left())
            .with_max_y(body.top());
        let rect = self.geometry.header(column);
        let painter = self.ui.painter_at(rect.intersect(strip));
        painter.rect_filled(rect.with_max_x(rect.right() - 1.0), 0.0, palette.panel);

        let inside = rect.shrink2(vec2(TEXT_MARGIN, 3.0));
        let title = table.title(column);
        let bold = theme::bold(theme::BODY - 0.5);
        painter.text(
            inside.left_top(),
            Align2::LEFT_TOP,
            title,
            bold,
            palette.text,
        );

        let (_name, unit) = table.columns[column].name_and_unit();
        let small = FontId::proportional(theme::SMALL - 1.0);
        let unit_rect = painter.text(
            inside.left_bottom(),
            Align2::LEFT_BOTTOM,
            self.cx.lang.unit(unit),
            small.clone(),
            palette.weak,
        );

        let role = (self.sheet.role)(column);
        let name = role.map_or("", |role| role.name);
        let colour = role.map_or(palette.border, |role| role.colour);
        let word = painter.layout_no_wrap(name.to_owned(), small, colour);
        let fits_beside_unit = unit_rect.right() + word.size().x < inside.right();
        if fits_beside_unit {
            painter.galley(inside.max - word.size(), word, colour);
        }
        painter.hline(
            rect.x_range(),
            rect.bottom() - 1.0,
            Stroke::new(2.0, colour),
        );
    }
}

/// The start of a text, on one line.
fn shortened(text: &str) -> String {
    text.chars()
        .take(MAX_SHOWN_CHARACTERS)
        .filter(|letter| !letter.is_control())
        .collect()
}
