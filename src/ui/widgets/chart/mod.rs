//! A chart in the window: it can be panned and zoomed, and says what is under the pointer.

mod plot;
mod pointer;

use egui::{Button, Frame, Margin, Pos2, Response, Role, Ui, Vec2, WidgetInfo, vec2};
use egui_plot::{PlotPoint, PlotTransform};
pub use pointer::ChartResponse;

use super::{paint, surface};
use crate::figure::{Chart, Overlay, Point, Viewport};
use crate::ui::Cx;
use crate::units::Span;

/// Whether the mouse moves the view of a chart.
#[derive(Clone, Copy, PartialEq)]
pub enum Navigation {
    PanAndZoom,
    /// The view stays still, so the caller can use the drag.
    Locked,
}

/// A chart view is what the window remembers about a chart between frames.
#[derive(Default)]
pub struct ChartView {
    /// The viewport that the user has panned or zoomed to, if any.
    moved: Option<Viewport>,
    /// The chart's own viewport. It is kept while a button is down, because under a dragged slider
    /// the lines should move and not the axes.
    home: Option<Viewport>,
    /// The names of the axes that the viewports belong to.
    axis_names: [String; 2],
    last_drawn: Option<Scales>,
}

/// How a drawn chart maps the screen to the values of its axes.
#[derive(Clone, Copy)]
struct Scales {
    /// This maps between the screen and plot coordinates.
    transform: PlotTransform,
    x_is_log: bool,
    y_is_log: bool,
}

impl ChartView {
    fn reset(&mut self) {
        self.moved = None;
        self.home = None;
    }

    /// Shows the button that undoes panning and zooming.
    pub fn reset_button(&mut self, ui: &mut Ui, cx: &Cx) {
        let name = cx.lang.t("chart-reset");
        let button = ui.add_enabled(self.moved.is_some(), Button::new("⟲"));
        if button.accessible_name(name).on_hover_text(name).clicked() {
            self.reset();
        }
    }

    /// Returns the values at a point of the screen, or at the nearest point within the plot.
    /// There are none until the chart has been drawn.
    pub fn value_at(&self, at: Pos2) -> Option<Point> {
        let scales = self.last_drawn.as_ref()?;
        let within_plot = scales.transform.frame().clamp(at);
        let PlotPoint { x, y } = scales.transform.value_from_position(within_plot);
        let x = if scales.x_is_log { x.exp() } else { x };
        let y = if scales.y_is_log { y.exp() } else { y };
        Some([x, y])
    }

    /// Shows a chart in the space that is left.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &Cx,
        name: &str,
        chart: &Chart,
        navigation: Navigation,
    ) -> ChartResponse {
        let available = ui.available_rect_before_wrap();
        plot::legend(ui, chart);

        let view = self.viewport(ui, chart);
        let shown = plot::show(ui, cx, name, chart, view);
        let response = shown.response;
        response.widget_info(|| WidgetInfo::labeled(Role::Figure, true, name));
        let scales = Scales {
            transform: shown.transform,
            x_is_log: chart.x.log,
            y_is_log: chart.y.log,
        };
        self.last_drawn = Some(scales);

        let to_screen = |[x, y]: Point| scales.transform.position_from_point(&PlotPoint::new(x, y));
        let overlay = Overlay::new(chart, view, &to_screen);
        let plot_area = *scales.transform.frame();
        let marks = paint::lay_out(ui, cx, |canvas| overlay.draw(canvas, plot_area));
        paint::paint(&ui.painter_at(plot_area), marks);

        let figure_area = available.with_max_y(ui.min_rect().bottom());
        super::figure_menu(ui, cx, &response, figure_area, &|canvas, page| {
            chart.draw(canvas, page, view)
        });

        if navigation == Navigation::PanAndZoom {
            self.pan_and_zoom(ui, &response, scales);
        }
        ChartResponse::new(response, &overlay, self)
    }

    /// Returns the viewport for this frame.
    fn viewport(&mut self, ui: &Ui, chart: &Chart) -> Viewport {
        // A viewport of other quantities means nothing here.
        let axis_names = [chart.x.name.clone(), chart.y.name.clone()];
        if axis_names != self.axis_names {
            self.reset();
            self.axis_names = axis_names;
        }

        if !ui.input(|input| input.pointer.any_down()) {
            self.home = None;
        }
        let home = *self.home.get_or_insert(chart.whole_view());
        self.moved.unwrap_or(home)
    }

    fn pan_and_zoom(&mut self, ui: &Ui, response: &Response, scales: Scales) {
        if response.double_clicked() {
            self.reset();
            return;
        }
        let drag = response.drag_delta();
        let zoom = if response.hovered() {
            surface::wheel_zoom(ui)
        } else {
            1.0
        };
        if drag == Vec2::ZERO && zoom == 1.0 {
            return;
        }

        let mut transform = scales.transform;
        let zoom_centre = response.hover_pos().unwrap_or(transform.frame().center());
        transform.translate_bounds((-f64::from(drag.x), -f64::from(drag.y)));
        transform.zoom(Vec2::splat(zoom), zoom_centre);

        let [left, bottom] = transform.bounds().min();
        let [right, top] = transform.bounds().max();
        let x_span = Span::new(left, right);
        let y_span = Span::new(bottom, top);
        if is_drawable(x_span, scales.x_is_log) && is_drawable(y_span, scales.y_is_log) {
            self.moved = Some([x_span, y_span]);
        }
        ui.ctx().request_repaint();
    }
}

/// Says whether a span of plot coordinates is neither too narrow nor too far out to draw ticks on.
fn is_drawable(span: Span, is_log: bool) -> bool {
    let magnitude = span.low.abs().max(span.high.abs());
    if is_log {
        // The ends differ by over 0.1 %, and lie between about 10⁻¹¹ and 10¹¹.
        span.width() > 1e-3 && magnitude < 25.0
    } else {
        span.width() > 1e-5 * magnitude && magnitude < 1e15
    }
}

/// Shows a chart that is one of several on a page. It cannot be moved, and shows the values under
/// the pointer.
pub fn small_chart(ui: &mut Ui, cx: &Cx, view: &mut ChartView, chart: &Chart, size: Vec2) {
    const MIN_SIZE: Vec2 = vec2(120.0, 90.0);
    /// The margin leaves room for the last tick's label.
    const MARGIN: Margin = Margin {
        right: 14,
        top: 4,
        ..Margin::ZERO
    };

    let name = format!("{} / {}", chart.y.name, chart.x.name);
    super::sized(ui, size.max(MIN_SIZE), |ui| {
        Frame::NONE.inner_margin(MARGIN).show(ui, |ui| {
            view.show(ui, cx, &name, chart, Navigation::Locked)
                .read_values(cx, chart);
        });
    });
}
