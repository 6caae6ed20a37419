//! A bar that shows how much of one limit the cutting data use.

use egui::{Align2, FontId, Painter, Rect, Response, Shape, Stroke, Ui, pos2, vec2};

use crate::figure::Palette;
use crate::plan::{Limit, Regime};
use crate::text::tr;
use crate::ui::{Cx, theme, widgets};

/// The room for the limit's name to the left of the track, and for the percentage to its right, in points.
const NAME_WIDTH: f32 = 150.0;
const PERCENT_WIDTH: f32 = 46.0;
const TRACK_HEIGHT: f32 = 8.0;
const FONT_SIZE: f32 = theme::SMALL + 0.5;

/// One row of the results: a limit's name, a track that is filled as far as the limit is used, and the percentage.
pub struct LimitBar<'a> {
    pub limit: &'a Limit,
    pub regime: Regime,
    /// The trial point, which is marked on the track with a diamond.
    pub trial: Option<Regime>,
    /// Whether the limit passes through the optimum, in which case it is written in bold.
    pub is_binding: bool,
    pub is_highlighted: bool,
}

impl LimitBar<'_> {
    pub fn show(&self, ui: &mut Ui, cx: &Cx) -> Response {
        let lang = cx.lang;
        let name = lang.limit(self.limit.id);
        let usage = self.limit.use_at(self.regime);
        let percent = lang.percent(usage);

        let size = vec2(ui.available_width(), theme::LINE);
        let accessible_name = tr!(lang, "plan-bar", limit = name, used = percent);
        let response = widgets::clickable(ui, cx, size, &accessible_name, self.is_highlighted);

        let row = response.rect.shrink2(vec2(4.0, 0.0));
        self.paint_text(ui.painter(), cx.palette, row, name, percent);
        self.paint_track(ui.painter(), cx.palette, row, usage);

        response.on_hover_ui(|ui| {
            let bound = lang.bound_at(self.limit, Some(self.regime));
            ui.label(format!("{name}: {bound}"));
        })
    }

    fn paint_text(
        &self,
        painter: &Painter,
        palette: &Palette,
        row: Rect,
        name: &str,
        percent: String,
    ) {
        let font = if self.is_binding {
            theme::bold(FONT_SIZE)
        } else {
            FontId::proportional(FONT_SIZE)
        };
        let left = row.left_center();
        painter.text(left, Align2::LEFT_CENTER, name, font.clone(), palette.text);

        let colour = if self.limit.is_broken_by(self.regime) {
            palette.danger
        } else {
            palette.text
        };
        let right = row.right_center();
        painter.text(right, Align2::RIGHT_CENTER, percent, font, colour);
    }

    fn paint_track(&self, painter: &Painter, palette: &Palette, row: Rect, usage: f64) {
        let middle = row.center().y;
        let track = Rect::from_x_y_ranges(
            row.left() + NAME_WIDTH..=row.right() - PERCENT_WIDTH,
            middle - TRACK_HEIGHT / 2.0..=middle + TRACK_HEIGHT / 2.0,
        );
        let x_at = |usage: f64| track.left() + track.width() * usage.min(1.0) as f32;

        let filled = track.with_max_x(x_at(usage));
        painter.rect_filled(track, 2.0, palette.control);
        painter.rect_filled(filled, 2.0, palette.limit(self.limit.id));

        let Some(trial) = self.trial else {
            return;
        };
        let colour = if self.limit.is_broken_by(trial) {
            palette.danger
        } else {
            palette.good
        };
        let centre = pos2(x_at(self.limit.use_at(trial)), track.center().y);
        let diamond = vec![
            centre + vec2(0.0, -6.0),
            centre + vec2(5.0, 0.0),
            centre + vec2(0.0, 6.0),
            centre + vec2(-5.0, 0.0),
        ];
        let outline = Stroke::new(1.0, palette.paper);
        painter.add(Shape::convex_polygon(diamond, colour, outline));
    }
}
