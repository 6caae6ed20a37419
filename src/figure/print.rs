//! Draws a whole chart, with its axes and legend, as plain marks for a file or a page.

use emath::{Align2, Pos2, Rect, Vec2, pos2, vec2};

use super::clip::clip_polygon;
use super::{Canvas, Chart, Font, Mark, Overlay, Pen, Point, Viewport};

// The margins around the plot area hold the ticks and the titles. All lengths are in points.
const LEFT_MARGIN: f32 = 72.0;
const TOP_MARGIN: f32 = 8.0;
const RIGHT_MARGIN: f32 = 18.0;
const BOTTOM_MARGIN: f32 = 42.0;

/// The middle of an axis's title is this far from the edge of the figure.
const TITLE_INSET: f32 = 11.0;

/// Ticks are at least this far apart, along x and along y.
const TICK_SPACING: Vec2 = vec2(56.0, 26.0);

const GRID_WIDTH: f32 = 0.8;

/// The rectangle between the axes, and the part of the chart that it shows.
#[derive(Clone, Copy)]
struct PlotArea {
    rect: Rect,
    view: Viewport,
}

impl PlotArea {
    /// Converts plot coordinates to a position on the page.
    fn position(self, [x, y]: Point) -> Pos2 {
        let [x_span, y_span] = self.view;
        let across = ((x - x_span.low) / x_span.width()) as f32;
        let up = ((y - y_span.low) / y_span.width()) as f32;
        self.rect.lerp_inside(vec2(across, 1.0 - up))
    }
}

impl Chart {
    /// Draws the part of the chart that `view` selects, so that it fills `frame`.
    pub fn draw(&self, canvas: Canvas, frame: Rect, view: Viewport) -> Vec<Mark> {
        let mut marks = Vec::new();
        let legend_bottom = self.draw_legend(canvas, frame, &mut marks);
        let rect = Rect::from_min_max(
            pos2(frame.left() + LEFT_MARGIN, legend_bottom + TOP_MARGIN),
            frame.max - vec2(RIGHT_MARGIN, BOTTOM_MARGIN),
        );
        let area = PlotArea { rect, view };

        self.draw_regions(area, &mut marks);
        self.draw_x_axis(canvas, frame, area, &mut marks);
        self.draw_y_axis(canvas, frame, area, &mut marks);
        marks.push(Mark::outline(rect, Pen::solid(1.0, canvas.palette.border)));

        let overlay = Overlay::new(self, view, &|point| area.position(point));
        for (curve, line) in self.curves.iter().zip(&overlay.lines) {
            for piece in &line.pieces {
                marks.push(Mark::Line(piece.clone(), curve.pen));
            }
        }
        marks.extend(overlay.draw(canvas, rect));
        marks
    }

    /// Draws the legend in rows along the top of the frame, and returns the y at which it ends.
    fn draw_legend(&self, canvas: Canvas, frame: Rect, marks: &mut Vec<Mark>) -> f32 {
        const ROW_PITCH: f32 = 16.0;
        const TEXT_HEIGHT: f32 = 14.0;
        const KEY_GAP: f32 = 14.0;

        if self.legend.is_empty() {
            return frame.top();
        }

        let start = frame.min + vec2(8.0, 2.0);
        let mut at = start;
        for key in &self.legend {
            let symbol = key.glyph.map_or('—', |glyph| glyph.symbol());
            let entry = format!("{symbol} {}", key.name);
            let is_first_in_row = at.x <= start.x;
            if !is_first_in_row && at.x + (canvas.measure)(&entry, Font::TICK).x > frame.right() {
                at = pos2(start.x, at.y + ROW_PITCH);
            }
            let (text, bounds) = canvas.text(&entry, Font::TICK, Align2::LEFT_TOP, at);
            marks.push(Mark::Text(text.with_colour(key.colour)));
            at.x = bounds.right() + KEY_GAP;
        }
        at.y + TEXT_HEIGHT
    }

    fn draw_regions(&self, area: PlotArea, marks: &mut Vec<Mark>) {
        for region in &self.regions {
            let corners = clip_polygon(self.plot_corners(region), area.view);
            if corners.len() > 2 {
                let corners = corners.into_iter().map(|corner| area.position(corner));
                marks.push(Mark::Fill(corners.collect(), region.colour));
            }
        }
    }

    fn draw_x_axis(&self, canvas: Canvas, frame: Rect, area: PlotArea, marks: &mut Vec<Mark>) {
        let [x_span, y_span] = area.view;
        let axis = self.x.with_plot_span(x_span);
        let grid_pen = Pen::solid(GRID_WIDTH, canvas.palette.grid);

        for tick in axis.ticks(area.rect.width() / TICK_SPACING.x) {
            let x = axis.to_plot(tick);
            let bottom = area.position([x, y_span.low]);
            let top = area.position([x, y_span.high]);
            marks.push(Mark::Line(vec![bottom, top], grid_pen));

            let label = axis.tick_text(tick, canvas.lang);
            marks.push(canvas.tick_label(&label, Align2::CENTER_TOP, bottom + vec2(0.0, 3.0)));
        }

        let title_centre = pos2(area.rect.center().x, frame.bottom() - TITLE_INSET);
        marks.push(Mark::Text(canvas.axis_title(&axis, title_centre)));
    }

    fn draw_y_axis(&self, canvas: Canvas, frame: Rect, area: PlotArea, marks: &mut Vec<Mark>) {
        let [x_span, y_span] = area.view;
        let axis = self.y.with_plot_span(y_span);
        let grid_pen = Pen::solid(GRID_WIDTH, canvas.palette.grid);

        for tick in axis.ticks(area.rect.height() / TICK_SPACING.y) {
            let y = axis.to_plot(tick);
            let left = area.position([x_span.low, y]);
            let right = area.position([x_span.high, y]);
            marks.push(Mark::Line(vec![left, right], grid_pen));

            let label = axis.tick_text(tick, canvas.lang);
            marks.push(canvas.tick_label(&label, Align2::RIGHT_CENTER, left - vec2(4.0, 0.0)));
        }

        let title_centre = pos2(frame.left() + TITLE_INSET, area.rect.center().y);
        marks.push(Mark::Text(
            canvas.axis_title(&axis, title_centre).reading_upward(),
        ));
    }
}
