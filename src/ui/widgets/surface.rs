//! The response surface, for any model: drag to turn, scroll to zoom, double-click to reset. Charts
//! share its handling of the pointer and the wheel.

use egui::{
    Button, CursorIcon, EventFilter, Key, PopupAnchor, Pos2, Response, Role, Sense, TextWrapMode,
    Tooltip, Ui, Vec2, WidgetInfo, vec2,
};

use super::paint;
use crate::figure::Axis;
use crate::figure::surface::{Surface, View};
use crate::ui::Cx;

/// A surface view is what the window remembers about a surface between frames.
#[derive(Default)]
pub struct SurfaceView {
    view: View,
    /// The view that resetting returns to.
    home: View,
    /// The names of the axes that the views belong to. Other quantities get a view of their own.
    axis_names: [String; 3],
}

impl SurfaceView {
    /// Shows the reset button and the choice of solid or flat, for a toolbar that fills from the
    /// right.
    pub fn controls(&mut self, ui: &mut Ui, cx: &Cx) {
        let name = cx.lang.t("surface-reset");
        let can_reset = !self.view.flat && self.view != self.home;
        let button = ui.add_enabled(can_reset, Button::new("⟲"));
        if button.accessible_name(name).on_hover_text(name).clicked() {
            self.reset();
        }

        ui.selectable_value(&mut self.view.flat, true, cx.lang.t("surface-flat"));
        ui.selectable_value(&mut self.view.flat, false, cx.lang.t("surface-solid"));
    }

    /// Shows a surface in the space that is left.
    pub fn show(&mut self, ui: &mut Ui, cx: &Cx, surface: &Surface) {
        const MIN_SIZE: Vec2 = vec2(10.0, 10.0);

        let size = ui.available_size().max(MIN_SIZE);
        let (frame, response) = ui.allocate_exact_size(size, Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Figure, true, cx.lang.t("surface-name")));

        let axis_names = [&surface.x, &surface.y, &surface.z].map(|axis| axis.name.clone());
        if axis_names != self.axis_names {
            self.axis_names = axis_names;
            self.home = surface.best_view();
            self.reset();
        }
        if !self.view.flat {
            self.follow_pointer(ui, &response);
            self.follow_keys(ui, &response);
        }

        let pointer = idle_pointer(&response);
        let drawing = paint::lay_out(ui, cx, |canvas| {
            surface.draw(canvas, frame, self.view, pointer)
        });
        paint::paint(&ui.painter_at(frame), drawing.marks);
        super::figure_menu(ui, cx, &response, frame, &|canvas, page| {
            surface.draw(canvas, page, self.view, None).marks
        });

        if let Some([x, y]) = drawing.pointed {
            let lines = [
                readout_line(cx, &surface.z, surface.value_at([x, y])),
                readout_line(cx, &surface.x, x),
                readout_line(cx, &surface.y, y),
            ];
            readout(&response, &lines);
        }
    }

    /// Returns to the home view, and keeps the choice of solid or flat.
    fn reset(&mut self) {
        self.view = View {
            flat: self.view.flat,
            ..self.home
        };
    }

    fn follow_pointer(&mut self, ui: &Ui, response: &Response) {
        let cursor = if response.dragged() {
            CursorIcon::Grabbing
        } else {
            CursorIcon::Grab
        };
        let response = response.clone().on_hover_cursor(cursor);

        self.view.turn(response.drag_delta());
        if response.hovered() {
            self.view.magnify(wheel_zoom(ui));
        }
        if response.double_clicked() {
            self.reset();
        }
        if response.clicked() || response.drag_started() {
            response.request_focus();
        }
    }

    /// While the surface has the focus, the arrows turn it, and Page Up and Page Down zoom it.
    fn follow_keys(&mut self, ui: &Ui, response: &Response) {
        /// An arrow key turns the surface as a drag of this many points would.
        const DRAG_PER_PRESS: f32 = 10.0;
        const ZOOM_PER_PRESS: f32 = 1.15;

        if !response.has_focus() {
            return;
        }
        // Otherwise the arrows would move the focus.
        let arrows = EventFilter {
            horizontal_arrows: true,
            vertical_arrows: true,
            ..EventFilter::default()
        };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(response.id, arrows));

        let presses = |key| ui.input(|input| input.num_presses(key)) as f32;
        let right = presses(Key::ArrowRight) - presses(Key::ArrowLeft);
        let down = presses(Key::ArrowDown) - presses(Key::ArrowUp);
        let closer = presses(Key::PageUp) - presses(Key::PageDown);
        self.view.turn(DRAG_PER_PRESS * vec2(right, down));
        self.view.magnify(ZOOM_PER_PRESS.powf(closer));
    }
}

/// Returns the pointer's position if it is over a figure and not dragging it.
pub fn idle_pointer(response: &Response) -> Option<Pos2> {
    if response.dragged() {
        None
    } else {
        response.hover_pos()
    }
}

/// Returns the factor by which the wheel or a pinch zooms in this frame.
pub fn wheel_zoom(ui: &Ui) -> f32 {
    /// Scrolling by this many points zooms by a factor of e.
    const SCROLL_SCALE: f32 = 300.0;

    ui.input(|input| input.zoom_delta() * (input.smooth_scroll_delta.y / SCROLL_SCALE).exp())
}

/// Writes a value of an axis for a readout, such as "Feed = 0.2 mm/rev".
pub fn readout_line(cx: &Cx, axis: &Axis, value: f64) -> String {
    format!("{} = {}", axis.name, cx.lang.amount(value, &axis.unit))
}

/// Shows lines of text that follow the pointer with no delay. The first is the main one.
pub fn readout(response: &Response, lines: &[String]) {
    let id = response.id.with("readout");
    let tooltip = Tooltip::always_open(
        response.ctx.clone(),
        response.layer_id,
        id,
        PopupAnchor::Pointer,
    );
    tooltip.gap(16.0).show(|ui| {
        ui.style_mut().wrap_mode = Some(TextWrapMode::Extend);
        ui.spacing_mut().item_spacing.y = 1.0;
        if let Some((main, others)) = lines.split_first() {
            super::heading(ui, main);
            for line in others {
                ui.label(line);
            }
        }
    });
}
