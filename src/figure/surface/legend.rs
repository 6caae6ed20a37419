//! The colour bar and the caption of a surface. Lengths are in points.

use emath::{Align2, Rect, pos2, vec2};

use super::Surface;
use crate::figure::palette::viridis;
use crate::figure::{Canvas, Font, Mark, Pen, Text};

const BAR_WIDTH: f32 = 13.0;
const MIN_BAR_HEIGHT: f32 = 20.0;
const MAX_BAR_HEIGHT: f32 = 420.0;
const TICK_SPACING: f32 = 30.0;

/// A tick of the colour bar.
struct BarTick {
    value: f64,
    label: String,
}

/// Draws the caption and the colour bar, and returns the part of the frame left for the surface.
pub fn draw(surface: &Surface, canvas: Canvas, frame: Rect, marks: &mut Vec<Mark>) -> Rect {
    let above_caption = draw_caption(&surface.caption, canvas, frame, marks);
    let bar_height = (above_caption.height() - 40.0).clamp(MIN_BAR_HEIGHT, MAX_BAR_HEIGHT);

    let mut ticks = Vec::new();
    let mut widest_label = 0.0f32;
    for value in surface.z.ticks(bar_height / TICK_SPACING) {
        let label = surface.z.tick_text(value, canvas.lang);
        widest_label = widest_label.max((canvas.measure)(&label, Font::TICK).x);
        ticks.push(BarTick { value, label });
    }

    // The ticks' labels and then the title stand to the right of the bar.
    let bar_centre = pos2(
        frame.right() - widest_label - 38.0,
        above_caption.center().y,
    );
    let bar = Rect::from_center_size(bar_centre, vec2(BAR_WIDTH, bar_height));
    let title_centre = pos2(frame.right() - 12.0, bar.center().y);
    let legend_left = bar.left() - 8.0;

    // This backing hides a zoomed surface where it passes behind the bar.
    marks.push(Mark::filled_rect(
        above_caption.with_min_x(legend_left),
        canvas.palette.paper,
    ));
    marks.push(gradient(bar));
    draw_ticks_and_level(surface, canvas, bar, &ticks, marks);
    marks.push(Mark::Text(
        canvas.axis_title(&surface.z, title_centre).reading_upward(),
    ));

    above_caption.with_max_x(legend_left)
}

/// Draws the caption at the bottom if it fits, and returns the part of the frame above it.
fn draw_caption(caption: &str, canvas: Canvas, frame: Rect, marks: &mut Vec<Mark>) -> Rect {
    let corner = frame.left_bottom() + vec2(4.0, -1.0);
    let (text, bounds) = canvas.text(caption, Font::TICK, Align2::LEFT_BOTTOM, corner);
    if caption.is_empty() || !frame.contains_rect(bounds) {
        return frame;
    }
    marks.push(Mark::Text(Text {
        colour: canvas.palette.weak,
        plate: Some(canvas.palette.paper),
        ..text
    }));
    frame.with_max_y(bounds.top())
}

/// Returns the y on the bar of a height from 0 to 1.
fn y_on_bar(bar: Rect, height: f32) -> f32 {
    bar.bottom() - height * bar.height()
}

fn gradient(bar: Rect) -> Mark {
    const BANDS: u8 = 32;

    let mut vertices = Vec::new();
    for band in 0..=BANDS {
        let height = f32::from(band) / f32::from(BANDS);
        let y = y_on_bar(bar, height);
        let colour = viridis(height);
        vertices.push((pos2(bar.left(), y), colour));
        vertices.push((pos2(bar.right(), y), colour));
    }
    Mark::triangle_strip(vertices)
}

fn draw_ticks_and_level(
    surface: &Surface,
    canvas: Canvas,
    bar: Rect,
    ticks: &[BarTick],
    marks: &mut Vec<Mark>,
) {
    let tick_pen = Pen::solid(1.0, canvas.palette.weak);
    for tick in ticks {
        let foot = pos2(bar.right(), y_on_bar(bar, surface.to_height(tick.value)));
        marks.push(Mark::Line(vec![foot, foot + vec2(3.0, 0.0)], tick_pen));
        marks.push(canvas.tick_label(&tick.label, Align2::LEFT_CENTER, foot + vec2(6.0, 0.0)));
    }

    if let Some(level) = surface.level_in_view() {
        let y = y_on_bar(bar, level.height);
        let ends = vec![pos2(bar.left() - 4.0, y), pos2(bar.right() + 2.0, y)];
        marks.push(Mark::Line(ends, Pen::solid(3.0, level.colour)));
    }
}
