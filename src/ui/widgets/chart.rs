//! A chart in egui_plot, with real units on logarithmic axes and names on its lines.

use egui::{Button, Pos2, Response, Role, Stroke, Ui, Vec2, WidgetInfo};
use egui_plot::{
    AxisHints, GridInput, GridMark, Line, LineStyle, Plot, PlotBounds, PlotPoint, PlotTransform,
    Polygon,
};

use super::{paint, surface};
use crate::figure::labels::Track;
use crate::figure::{Axis, Chart, Font};
use crate::ui::{Cx, theme};
use crate::units::Span;

/// How near the pointer must be, in points, to count as on something.
const NEAR: f32 = 7.0;

/// egui_plot hands the spacer the length of this many points, from which it learns the axis's length.
const PROBE: f32 = 8.0;

#[derive(Default)]
pub struct ChartView {
    /// Set once the user pans or zooms, in straightened coordinates.
    moved: Option<[Span; 2]>,
    /// The chart's own view, held while a button is down: a line under a dragged slider should move, not the axes.
    resting: Option<[Span; 2]>,
    /// The names of the axes.
    subject: [String; 2],
    /// As last drawn, with whether each axis was logarithmic.
    drawn: Option<(PlotTransform, [bool; 2])>,
}

pub struct ChartResponse {
    pub response: Response,
    pub curve: Option<usize>,
    pub marker: Option<usize>,
    pointed: Option<[f64; 2]>,
}

impl ChartResponse {
    pub fn readout(&self, lines: &[String]) {
        surface::readout(&self.response, lines);
    }

    /// Shows the coordinates of the point or the curve under the pointer.
    pub fn read_values(&self, cx: &Cx, chart: &Chart) {
        let on_curve = self.curve.zip(self.pointed).and_then(|(curve, [x, _])| {
            chart.curves[curve]
                .points
                .iter()
                .copied()
                .min_by(|one, other| (one[0] - x).abs().total_cmp(&(other[0] - x).abs()))
        });
        if let Some([x, y]) = self
            .marker
            .map(|marker| chart.markers[marker].at)
            .or(on_curve)
        {
            self.readout(&[(&chart.y, y), (&chart.x, x)].map(|(axis, value)| {
                format!("{} = {}", axis.name, cx.lang.amount(value, &axis.unit))
            }));
        }
    }
}

impl ChartView {
    fn reset(&mut self) {
        (self.moved, self.resting) = (None, None);
    }

    pub fn reset_button(&mut self, ui: &mut Ui, cx: &Cx) {
        let reset = ui.add_enabled(self.moved.is_some(), Button::new("⟲"));
        if reset
            .accessible_name(cx.lang.t("chart-reset"))
            .on_hover_text(cx.lang.t("chart-reset"))
            .clicked()
        {
            self.reset();
        }
    }

    /// The values at a point of the screen, kept within the plot.
    pub fn value_at(&self, at: Pos2) -> Option<[f64; 2]> {
        let (transform, logs) = self.drawn.as_ref()?;
        let PlotPoint { x, y } = transform.value_from_position(transform.frame().clamp(at));
        Some([(x, logs[0]), (y, logs[1])].map(|(value, log)| if log { value.exp() } else { value }))
    }

    /// Fills the space that is left. While `held`, the caller is using the drag and the view stays still.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &Cx,
        name: &str,
        chart: &Chart,
        held: bool,
    ) -> ChartResponse {
        let whole = ui.available_rect_before_wrap();
        legend(ui, chart);
        // A view of other quantities means nothing here.
        let subject = [&chart.x, &chart.y].map(|axis| axis.name.clone());
        if subject != self.subject {
            self.reset();
            self.subject = subject;
        }
        self.resting
            .take_if(|_| !ui.input(|input| input.pointer.any_down()));
        let resting = *self.resting.get_or_insert(chart.whole_view());
        let view = self.moved.unwrap_or(resting);
        let pieces: Vec<_> = chart
            .curves
            .iter()
            .map(|curve| chart.visible_pieces(curve, view))
            .collect();
        let plot = still_plot(name, ui, cx)
            .custom_x_axes(vec![hints(AxisHints::new_x(), &chart.x, cx, 0.0)])
            .custom_y_axes(vec![
                hints(AxisHints::new_y(), &chart.y, cx, 0.01).min_thickness(52.0),
            ])
            .x_grid_spacer(|input| grid(&chart.x, input, 46.0))
            .y_grid_spacer(|input| grid(&chart.y, input, 24.0));
        let shown = plot.show(ui, |plot| {
            plot.set_plot_bounds(PlotBounds::from_min_max(
                view.map(|span| span.low),
                view.map(|span| span.high),
            ));
            for region in chart
                .regions
                .iter()
                .filter(|region| region.corners.len() > 2)
            {
                let corners: Vec<_> = region
                    .corners
                    .iter()
                    .map(|corner| chart.straighten(*corner))
                    .collect();
                plot.polygon(Polygon::new("", corners).fill_color(region.colour).stroke(
                    Stroke::new(
                        if region.colour.is_opaque() { 1.0 } else { 0.0 },
                        region.colour,
                    ),
                ));
            }
            for (curve, pieces) in chart.curves.iter().zip(&pieces) {
                let style = if curve.pen.dashed {
                    LineStyle::Dashed { length: 7.0 }
                } else {
                    LineStyle::Solid
                };
                for piece in pieces {
                    plot.line(
                        Line::new("", piece.clone())
                            .stroke((
                                curve.pen.width * if cx.presenting { 1.6 } else { 1.0 },
                                curve.pen.colour,
                            ))
                            .style(style),
                    );
                }
            }
        });
        let (transform, response) = (shown.transform, shown.response);
        response.widget_info(|| WidgetInfo::labeled(Role::Figure, true, name));
        self.drawn = Some((transform, [chart.x.log, chart.y.log]));

        let on_screen = |[x, y]: [f64; 2]| transform.position_from_point(&PlotPoint::new(x, y));
        let ((tracks, spots), frame) = (chart.placed(view, &on_screen), *transform.frame());
        paint::paint(
            &ui.painter_at(frame),
            paint::lay_out(ui, cx, |canvas| {
                chart.dots_and_names(canvas, frame, &tracks, &spots)
            }),
        );
        let whole = whole.with_max_y(ui.min_rect().bottom());
        super::figure_menu(ui, cx, &response, whole, &|canvas, page| {
            chart.draw(canvas, page, view)
        });

        let pointer = response.hover_pos().filter(|_| !response.dragged());
        let marker = pointer.and_then(|at| {
            nearest(
                spots
                    .iter()
                    .map(|spot| spot.at.distance(at) - spot.radius + 2.0),
            )
        });
        let curve = pointer.and_then(|at| nearest(tracks.iter().map(|track| distance(track, at))));
        if !held {
            self.steer(ui, &response, transform);
        }
        ChartResponse {
            response,
            curve: curve.filter(|_| marker.is_none()),
            marker,
            pointed: pointer.and_then(|at| self.value_at(at)),
        }
    }

    fn steer(&mut self, ui: &Ui, response: &Response, mut transform: PlotTransform) {
        let (drag, zoom) = (
            response.drag_delta(),
            if response.hovered() {
                surface::wheel_zoom(ui)
            } else {
                1.0
            },
        );
        if response.double_clicked() {
            self.reset();
        } else if drag != Vec2::ZERO || zoom != 1.0 {
            transform.translate_bounds((-f64::from(drag.x), -f64::from(drag.y)));
            transform.zoom(
                Vec2::splat(zoom),
                response.hover_pos().unwrap_or(transform.frame().center()),
            );
            let view = [0, 1].map(|axis| {
                Span::new(
                    transform.bounds().min()[axis],
                    transform.bounds().max()[axis],
                )
            });
            let logs = self.drawn.map_or([false; 2], |(_, logs)| logs);
            let sane = |(span, log): (&Span, bool)| {
                let reach = span.low.abs().max(span.high.abs());
                if log {
                    span.width() > 1e-3 && reach < 25.0
                } else {
                    span.width() > 1e-5 * reach && reach < 1e15
                }
            };
            self.moved = Some(view)
                .filter(|view| view.iter().zip(logs).all(sane))
                .or(self.moved);
            ui.ctx().request_repaint();
        }
    }
}

/// One of several on a page. It cannot be moved, and shows the values under the pointer.
pub fn small_chart(ui: &mut Ui, cx: &Cx, view: &mut ChartView, chart: &Chart, size: Vec2) {
    let name = format!("{} / {}", chart.y.name, chart.x.name);
    super::sized(ui, size.max(egui::vec2(120.0, 90.0)), |ui| {
        // Room for the last tick's label.
        let margin = egui::Margin {
            right: 14,
            top: 4,
            ..egui::Margin::ZERO
        };
        egui::Frame::NONE.inner_margin(margin).show(ui, |ui| {
            view.show(ui, cx, &name, chart, true).read_values(cx, chart)
        });
    });
}

/// The view is steered here and not by egui_plot, so that a point can be dragged in it.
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
        .grid_spacing(PROBE..=PROBE + 1.0)
}

fn legend(ui: &mut Ui, chart: &Chart) {
    if chart.legend.is_empty() {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = egui::vec2(14.0, 0.0);
        for key in &chart.legend {
            let sign = key
                .glyph
                .map_or('━', |glyph| ['●', '■', '◆'][glyph as usize]);
            let text = egui::RichText::new(format!("{sign} {}", key.name))
                .small()
                .color(key.colour);
            ui.add(egui::Label::new(text).extend());
        }
    });
    ui.add_space(3.0);
}

/// Ticks within the share `clear` of the low end get no text, which keeps the two axes apart at their corner.
fn hints<'a>(hints: AxisHints<'a>, axis: &'a Axis, cx: &Cx, clear: f64) -> AxisHints<'a> {
    let lang = cx.lang;
    hints
        .label(lang.titled(&axis.name, &axis.unit))
        .formatter(move |mark, range| {
            let in_corner =
                clear > 0.0 && mark.value < range.start() + clear * (range.end() - range.start());
            if in_corner {
                String::new()
            } else {
                axis.tick_text(axis.restore(mark.value), lang)
            }
        })
        .label_spacing(0.0..=1.0)
        .tick_label_color(cx.palette.weak)
        .tick_label_font(theme::font_id(Font::TICK))
}

fn grid(axis: &Axis, input: GridInput, spacing: f32) -> Vec<GridMark> {
    let (low, high) = input.bounds;
    let length = ((high - low) / input.base_step_size) as f32 * PROBE;
    let visible = Axis {
        span: Span::new(axis.restore(low), axis.restore(high)),
        ..axis.clone()
    };
    // The ticks are already far enough apart; a long step keeps egui_plot from fading any.
    visible
        .ticks(length / spacing)
        .into_iter()
        .map(|tick| GridMark {
            value: axis.straighten(tick),
            step_size: high - low,
        })
        .collect()
}

fn nearest(distances: impl Iterator<Item = f32>) -> Option<usize> {
    distances
        .enumerate()
        .filter(|(_, it)| *it < NEAR)
        .min_by(|one, other| one.1.total_cmp(&other.1))
        .map(|(index, _)| index)
}

fn distance(track: &Track, point: Pos2) -> f32 {
    let to_segment = |ends: &[Pos2]| {
        let run = ends[1] - ends[0];
        point.distance(
            ends[0] + run * ((point - ends[0]).dot(run) / run.length_sq()).clamp(0.0, 1.0),
        )
    };
    track
        .pieces
        .iter()
        .flat_map(|piece| piece.windows(2))
        .map(to_segment)
        .fold(f32::INFINITY, f32::min)
}
