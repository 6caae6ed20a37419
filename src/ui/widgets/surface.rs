//! The response surface, for any model: drag to turn, scroll to zoom, double-click to reset.

use egui::{Button, CursorIcon, EventFilter, Key, Response, Role, Sense, Ui, WidgetInfo, vec2};

use super::paint;
use crate::figure::surface::{Surface, View};
use crate::ui::Cx;

#[derive(Default)]
pub struct SurfaceView {
    view: View,
    home: View,
    /// The names of the axes. Other quantities get a view of their own.
    subject: [String; 3],
}

impl SurfaceView {
    /// For a toolbar that fills from the right.
    pub fn controls(&mut self, ui: &mut Ui, cx: &Cx) {
        let home = View {
            flat: self.view.flat,
            ..self.home
        };
        let reset = ui.add_enabled(!self.view.flat && self.view != home, Button::new("⟲"));
        if reset
            .accessible_name(cx.lang.t("surface-reset"))
            .on_hover_text(cx.lang.t("surface-reset"))
            .clicked()
        {
            self.view = home;
        }
        ui.selectable_value(&mut self.view.flat, true, cx.lang.t("surface-flat"));
        ui.selectable_value(&mut self.view.flat, false, cx.lang.t("surface-solid"));
    }

    /// Fills the space that is left.
    pub fn show(&mut self, ui: &mut Ui, cx: &Cx, surface: &Surface) {
        let (frame, response) = ui.allocate_exact_size(
            ui.available_size().max(vec2(10.0, 10.0)),
            Sense::click_and_drag(),
        );
        response.widget_info(|| WidgetInfo::labeled(Role::Figure, true, cx.lang.t("surface-name")));
        let subject = [&surface.x, &surface.y, &surface.z].map(|axis| axis.name.clone());
        if subject != self.subject {
            (self.subject, self.home) = (subject, surface.best_view());
            self.view = View {
                flat: self.view.flat,
                ..self.home
            };
        }
        if !self.view.flat {
            self.steer(ui, &response);
        }
        let pointer = response.hover_pos().filter(|_| !response.dragged());
        let drawing = paint::lay_out(ui, cx, |canvas| {
            surface.draw(canvas, frame, self.view, pointer)
        });
        paint::paint(&ui.painter_at(frame), drawing.marks);
        super::figure_menu(ui, cx, &response, frame, &|canvas, page| {
            surface.draw(canvas, page, self.view, None).marks
        });
        if let Some(at) = drawing.pointed {
            let values = [
                (&surface.z, surface.value_at(at)),
                (&surface.x, at[0]),
                (&surface.y, at[1]),
            ];
            let lines = values.map(|(axis, value)| {
                format!("{} = {}", axis.name, cx.lang.amount(value, &axis.unit))
            });
            readout(&response, &lines);
        }
    }

    fn steer(&mut self, ui: &Ui, response: &Response) {
        let response = response.clone().on_hover_cursor(if response.dragged() {
            CursorIcon::Grabbing
        } else {
            CursorIcon::Grab
        });
        self.view.turn(response.drag_delta());
        if response.hovered() {
            self.view.magnify(wheel_zoom(ui));
        }
        if response.double_clicked() {
            self.view = self.home;
        }
        if response.clicked() || response.drag_started() {
            response.request_focus();
        }
        if response.has_focus() {
            let arrows = EventFilter {
                horizontal_arrows: true,
                vertical_arrows: true,
                ..EventFilter::default()
            };
            ui.memory_mut(|memory| memory.set_focus_lock_filter(response.id, arrows));
            let presses = |more, less| {
                ui.input(|input| input.num_presses(more) as f32 - input.num_presses(less) as f32)
            };
            self.view.turn(
                10.0 * vec2(
                    presses(Key::ArrowRight, Key::ArrowLeft),
                    presses(Key::ArrowDown, Key::ArrowUp),
                ),
            );
            self.view
                .magnify(1.15f32.powf(presses(Key::PageUp, Key::PageDown)));
        }
    }
}

pub fn wheel_zoom(ui: &Ui) -> f32 {
    ui.input(|input| input.zoom_delta() * (input.smooth_scroll_delta.y / 300.0).exp())
}

/// Lines of text that follow the pointer with no delay. The first is the main one.
pub fn readout(response: &Response, lines: &[String]) {
    let id = response.id.with("readout");
    egui::Tooltip::always_open(
        response.ctx.clone(),
        response.layer_id,
        id,
        egui::PopupAnchor::Pointer,
    )
    .gap(16.0)
    .show(|ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        ui.spacing_mut().item_spacing.y = 1.0;
        for (index, line) in lines.iter().enumerate() {
            if index == 0 {
                super::heading(ui, line)
            } else {
                ui.label(line)
            };
        }
    });
}
