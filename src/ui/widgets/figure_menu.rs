//! Saving or copying any figure.

use egui::{Button, Rect, Response, Ui, UiBuilder, vec2};

use super::Export;
use crate::figure::{Canvas, Mark, Picture};
use crate::ui::Cx;

/// A pane of a small window is too cramped for a slide, so its figure is laid out anew.
const SMALLEST: egui::Vec2 = vec2(800.0, 480.0);

/// The menu that saves or copies the figure in `frame`: by a right click, or by a button in its corner.
pub fn figure_menu(
    ui: &mut Ui,
    cx: &Cx,
    figure: &Response,
    frame: Rect,
    draw: &dyn Fn(Canvas, Rect) -> Vec<Mark>,
) {
    let page = Rect::from_min_size(frame.min, frame.size().max(SMALLEST));
    let picture = || Picture {
        frame: page,
        paper: cx.palette.paper,
        marks: draw(
            Canvas {
                palette: cx.palette,
                ..Canvas::for_paper(cx.lang)
            },
            page,
        ),
    };
    let items = |ui: &mut Ui| {
        for (title, endings) in [("export-svg", &["svg"]), ("export-png", &["png"])] {
            if ui.button(cx.lang.t(title)).clicked() {
                let picture = picture();
                Export::ask(ui.ctx(), title, "figure", endings, move |path| {
                    picture.contents(path)
                });
            }
        }
        if let Some(Ok(pixels)) = ui
            .button(cx.lang.t("export-copy"))
            .clicked()
            .then(|| picture().pixels())
        {
            ui.ctx()
                .copy_image(egui::ColorImage::from_rgba_premultiplied(
                    [pixels.width(), pixels.height()].map(|it| it as usize),
                    pixels.data(),
                ));
        }
    };
    figure.context_menu(items);
    let corner = Rect::from_min_max(frame.max - vec2(26.0, 20.0), frame.max);
    let mut ui = ui.new_child(UiBuilder::new().max_rect(corner).id_salt(figure.id));
    let button = ui.add(
        Button::new(egui::RichText::new("⋯").weak())
            .small()
            .frame_when_inactive(false),
    );
    egui::Popup::menu(
        &button
            .accessible_name(cx.lang.t("export-figure"))
            .on_hover_text(cx.lang.t("export-figure")),
    )
    .show(items);
}
