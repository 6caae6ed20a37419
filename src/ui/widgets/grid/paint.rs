//! Draws the cells that are in view, under a header and beside row numbers that stay in place.

use egui::{Align2, FontId, Rect, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, pos2, vec2};

use super::{Geometry, GridView, HEADER, ROW, RowState, Sheet, written};
use crate::table::Cell;
use crate::text::tr;
use crate::ui::{Cx, theme};

/// Gives the row whose tick was clicked.
pub(super) fn draw(
    ui: &mut Ui,
    cx: &Cx,
    sheet: &Sheet,
    geometry: &Geometry,
    view: &GridView,
) -> Option<usize> {
    let ([top, left], [bottom, right]) = (
        geometry.at(geometry.window.min),
        geometry.at(geometry.window.max),
    );
    let body = Rect::from_min_max(
        geometry.window.min + vec2(geometry.gutter, HEADER),
        geometry.window.max,
    );
    let mut toggled = None;
    for row in top..=bottom {
        (left..=right).for_each(|column| {
            cell(
                ui,
                cx,
                sheet,
                geometry.cell(Some(row), column),
                body,
                [row, column],
            )
        });
        let place = Rect::from_min_size(
            pos2(geometry.window.left(), geometry.cell(Some(row), 0).top()),
            vec2(geometry.gutter, ROW),
        );
        toggled = toggled.or(number(ui, cx, sheet, place, body.top(), row).then_some(row));
    }
    if sheet.editable {
        let (painter, [cursor, anchor]) = (
            ui.painter_at(body),
            [view.cursor, view.anchor].map(|[row, column]| geometry.cell(Some(row), column)),
        );
        painter.rect_filled(
            cursor.union(anchor),
            0.0,
            cx.palette.accent.gamma_multiply(0.12),
        );
        painter.rect_stroke(
            cursor,
            0.0,
            Stroke::new(1.5, cx.palette.accent),
            StrokeKind::Inside,
        );
    }
    let strip = geometry
        .window
        .with_min_x(body.left())
        .with_max_y(body.top());
    (left..=right)
        .for_each(|column| header(ui, cx, sheet, geometry.cell(None, column), strip, column));
    toggled
}

fn cell(ui: &Ui, cx: &Cx, sheet: &Sheet, place: Rect, body: Rect, [row, column]: [usize; 2]) {
    let (palette, value, painter) = (
        cx.palette,
        sheet.table.columns[column].get(row),
        ui.painter_at(place.intersect(body)),
    );
    let state = if row < sheet.table.rows() {
        (sheet.row_state)(row)
    } else {
        RowState::Plain
    };
    let is_wrong = value.text().is_some()
        && !value.is_missing()
        && (sheet.role)(column).is_some_and(|(.., numeric)| numeric);
    match state {
        _ if is_wrong => _ = painter.rect_filled(place, 0.0, palette.danger.gamma_multiply(0.3)),
        RowState::Flagged(colour) => {
            _ = painter.rect_filled(place, 0.0, colour.gamma_multiply(0.14))
        }
        _ => {}
    }
    painter.line(
        vec![place.left_bottom(), place.max, place.right_top()],
        Stroke::new(1.5, palette.grid),
    );

    let (inside, font) = (
        place.shrink2(vec2(6.0, 0.0)),
        FontId::proportional(theme::BODY),
    );
    let colour = if state == RowState::SwitchedOff {
        palette.weak
    } else {
        palette.text
    };
    let (text, anchor, at) = match value {
        Cell::Number(number) => (
            cx.lang.given(*number),
            Align2::RIGHT_CENTER,
            inside.right_center(),
        ),
        _ => (
            value
                .text()
                .unwrap_or_default()
                .chars()
                .take(40)
                .filter(|it| !it.is_control())
                .collect(),
            Align2::LEFT_CENTER,
            inside.left_center(),
        ),
    };
    let room = painter.text(at, anchor, text, font, colour);
    if state == RowState::SwitchedOff {
        painter.hline(room.x_range(), room.center().y, Stroke::new(1.0, colour));
    }
    let spoken = ui.interact(
        place.intersect(body),
        ui.scope_id().with((row, column)),
        Sense::hover(),
    );
    spoken.widget_info(|| {
        let name = tr!(
            cx.lang,
            "grid-cell",
            row = (sheet.row_number)(row),
            column = sheet.table.title(column)
        );
        WidgetInfo::labeled(
            Role::GridCell,
            true,
            format!("{name}: {}", written(value, cx.lang)),
        )
    });
}

/// Says whether the row's tick was clicked.
fn number(ui: &Ui, cx: &Cx, sheet: &Sheet, place: Rect, top: f32, row: usize) -> bool {
    let (palette, shown) = (cx.palette, place.with_min_y(place.top().max(top)));
    let (painter, font) = (ui.painter_at(shown), FontId::proportional(theme::SMALL));
    painter.rect_filled(place, 0.0, palette.panel);
    let number = if row < sheet.table.rows() {
        (sheet.row_number)(row).to_string()
    } else {
        "+".to_owned()
    };
    painter.text(
        place.right_center() - vec2(7.0, 0.0),
        Align2::RIGHT_CENTER,
        &number,
        font.clone(),
        palette.weak,
    );
    if !sheet.editable || row >= sheet.table.rows() || !shown.is_positive() {
        return false;
    }
    let (used, tick) = (
        (sheet.row_state)(row) != RowState::SwitchedOff,
        Rect::from_center_size(place.left_center() + vec2(12.0, 0.0), vec2(14.0, 14.0)),
    );
    // Not a stop for Tab: Space in the grid does the same.
    let response = ui.interact(
        tick.expand(3.0).intersect(shown),
        ui.scope_id().with(("use", row)),
        Sense::CLICK,
    );
    response.widget_info(|| {
        WidgetInfo::selected(
            Role::CheckBox,
            true,
            used,
            tr!(cx.lang, "grid-use-row", row = number),
        )
    });
    painter.rect(
        tick,
        3.0,
        palette.paper,
        Stroke::new(
            1.0,
            if response.hovered() {
                palette.accent
            } else {
                palette.border
            },
        ),
        StrokeKind::Inside,
    );
    painter.text(
        tick.center(),
        Align2::CENTER_CENTER,
        if used { "✓" } else { "" },
        font,
        palette.accent,
    );
    response.clicked()
}

fn header(ui: &Ui, cx: &Cx, sheet: &Sheet, place: Rect, strip: Rect, column: usize) {
    let (palette, painter) = (cx.palette, ui.painter_at(place.intersect(strip)));
    painter.rect_filled(place.with_max_x(place.right() - 1.0), 0.0, palette.panel);
    let (inside, role) = (place.shrink2(vec2(6.0, 3.0)), (sheet.role)(column));
    painter.text(
        inside.left_top(),
        Align2::LEFT_TOP,
        sheet.table.title(column),
        theme::bold(theme::BODY - 0.5),
        palette.text,
    );
    let unit = cx.lang.unit(sheet.table.columns[column].name_and_unit().1);
    let (word, colour) = role.map_or(("", palette.border), |(word, colour, _)| (word, colour));
    let small = FontId::proportional(theme::SMALL - 1.0);
    let unit = painter.text(
        inside.left_bottom(),
        Align2::LEFT_BOTTOM,
        unit,
        small.clone(),
        palette.weak,
    );
    let word = painter.layout_no_wrap(word.to_owned(), small, colour);
    if unit.right() + word.size().x < inside.right() {
        painter.galley(inside.max - word.size(), word, colour);
    }
    painter.hline(
        place.x_range(),
        place.bottom() - 1.0,
        Stroke::new(2.0, colour),
    );
}
