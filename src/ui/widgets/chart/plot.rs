//! Draws a chart's legend, axes, regions and curves with egui_plot, in real units even on
//! logarithmic axes.

use egui::{Label, RichText, Stroke, Ui, Vec2, vec2};
use egui_plot::{
    AxisHints, GridInput, GridMark, Line, LineStyle, Plot, PlotBounds, PlotResponse, PlotUi,
    Polygon,
};

use crate::figure::{Axis, Chart, Font, Viewport};
use crate::ui::{Cx, theme};
use crate::units::Span;

/// egui_plot tells a grid spacer how much of the axis this many points cover. From that,
/// `grid_marks` works out the axis's length on the screen.
const BASE_STEP: f32 = 8.0;

/// Ticks are at least this many points apart, along x and along y.
const TICK_SPACING: Vec2 = vec2(46.0, 24.0);

/// The y axis with its labels is at least this many points wide.
const Y_AXIS_WIDTH: f32 = 52.0;

/// Ticks in this fraction of the y axis at its low end get no label, which keeps the labels of the
/// two axes apart at their corner.
const CORNER_FRACTION: f64 = 0.01;

/// Lines are this many times thicker in the presentation mode.
const PRESENTATION_THICKNESS: f32 = 1.6;

/// Shows the chart's legend, if it has one, in rows that wrap.
pub fn legend(ui: &mut Ui, chart: &Chart) {
    if chart.legend.is_empty() {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = vec2(14.0, 0.0);
        for key in &chart.legend {
            let symbol = key.glyph.map_or('━', |glyph| glyph.symbol());
            let text = RichText::new(format!("{symbol} {}", key.name))
                .small()
                .color(key.colour);
            ui.add(Label::new(text).extend());
        }
    });
    ui.add_space(3.0);
}

/// Shows the part of a chart that `view` selects, without its markers and labels.
pub fn show(ui: &mut Ui, cx: &Cx, name: &str, chart: &Chart, view: Viewport) -> PlotResponse<()> {
    let lang = cx.lang;
    let tick_label =
        move |axis: &Axis, mark: GridMark| axis.tick_text(axis.to_value(mark.value), lang);

    let x_hints = styled(AxisHints::new_x(), &chart.x, cx)
        .formatter(move |mark, _| tick_label(&chart.x, mark));
    let y_hints = styled(AxisHints::new_y(), &chart.y, cx)
        .min_thickness(Y_AXIS_WIDTH)
        .formatter(move |mark, range| {
            let corner_end = Span::new(*range.start(), *range.end()).at(CORNER_FRACTION);
            if mark.value < corner_end {
                String::new()
            } else {
                tick_label(&chart.y, mark)
            }
        });

    let [x_span, y_span] = view;
    let bounds = PlotBounds::from_min_max([x_span.low, y_span.low], [x_span.high, y_span.high]);
    still_plot(name, ui, cx)
        .custom_x_axes(vec![x_hints])
        .custom_y_axes(vec![y_hints])
        .x_grid_spacer(|input| grid_marks(&chart.x, input, TICK_SPACING.x))
        .y_grid_spacer(|input| grid_marks(&chart.y, input, TICK_SPACING.y))
        .show(ui, |plot| {
            plot.set_plot_bounds(bounds);
            add_regions(plot, chart);
            add_curves(plot, cx, chart, view);
        })
}

/// Makes a plot that ignores the pointer. `ChartView` pans and zooms it instead, so that a point
/// can be dragged in it.
fn still_plot<'a>(name: &str, ui: &Ui, cx: &Cx) -> Plot<'a> {
    Plot::new(name)
        .width(ui.available_width())
        .height(ui.available_height())
        .allow_drag(false)
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false)
        .allow_axis_zoom_drag(false)
        .allow_double_click_reset(false)
        .show_x(false)
        .show_y(false)
        .grid_color(cx.palette.grid)
        .grid_spacing(BASE_STEP..=BASE_STEP + 1.0)
}

/// Gives an axis its title and the look of its ticks.
fn styled<'a>(hints: AxisHints<'a>, axis: &Axis, cx: &Cx) -> AxisHints<'a> {
    hints
        .label(cx.lang.titled(&axis.name, &axis.unit))
        .label_spacing(0.0..=1.0)
        .tick_label_color(cx.palette.weak)
        .tick_label_font(theme::font_id(Font::TICK))
}

/// Returns round ticks for the visible part of an axis, at least `spacing` points apart.
fn grid_marks(axis: &Axis, input: GridInput, spacing: f32) -> Vec<GridMark> {
    let (low, high) = input.bounds;
    let length_on_screen = ((high - low) / input.base_step_size) as f32 * BASE_STEP;
    let ticks = axis
        .with_plot_span(Span::new(low, high))
        .ticks(length_on_screen / spacing);

    // The ticks are already far enough apart; a long step keeps egui_plot from fading any.
    let mark = |tick| GridMark {
        value: axis.to_plot(tick),
        step_size: high - low,
    };
    ticks.into_iter().map(mark).collect()
}

fn add_regions(plot: &mut PlotUi, chart: &Chart) {
    for region in &chart.regions {
        if region.corners.len() < 3 {
            continue;
        }
        // An opaque region gets a rim of its own colour, or hairlines would show between neighbours.
        let rim_width = if region.colour.is_opaque() { 1.0 } else { 0.0 };
        let polygon = Polygon::new("", chart.plot_corners(region))
            .fill_color(region.colour)
            .stroke(Stroke::new(rim_width, region.colour));
        plot.polygon(polygon);
    }
}

const MOST_POINTS_OF_A_PLAIN_LINE: usize = 500;

fn add_curves(plot: &mut PlotUi, cx: &Cx, chart: &Chart, view: Viewport) {
    let thickness = if cx.presenting {
        PRESENTATION_THICKNESS
    } else {
        1.0
    };
    for curve in &chart.curves {
        let stroke = Stroke::new(curve.pen.width * thickness, curve.pen.colour);
        let style = if curve.pen.dashed {
            LineStyle::Dashed { length: 7.0 }
        } else {
            LineStyle::Solid
        };
        for piece in chart.visible_pieces(curve, view) {
            // egui_plot draws points that share a column of pixels as a band. That suits a dense trace, but
            // fills the whole corner of a line that turns upright.
            let is_dense = piece.len() > MOST_POINTS_OF_A_PLAIN_LINE;
            plot.line(
                Line::new("", piece)
                    .stroke(stroke)
                    .style(style)
                    .allow_band(is_dense),
            );
        }
    }
}
