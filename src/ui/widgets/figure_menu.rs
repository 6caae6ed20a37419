//! The menu that saves or copies any figure.

use egui::{
    Button, ColorImage, Context, Popup, Rect, Response, RichText, Ui, UiBuilder, Vec2, vec2,
};

use super::Export;
use crate::figure::{Canvas, Mark, Picture};
use crate::ui::Cx;

/// A pane of a small window is too cramped for a slide, so its figure is laid out anew at no less
/// than this size, in points.
const MIN_PICTURE_SIZE: Vec2 = vec2(800.0, 480.0);

const BUTTON_SIZE: Vec2 = vec2(26.0, 20.0);

/// Adds the menu to the figure in `frame`. It opens by a right click, or by a button in the corner.
/// `draw` lays the figure out again for the picture.
pub fn figure_menu(
    ui: &mut Ui,
    cx: &Cx,
    figure: &Response,
    frame: Rect,
    draw: &dyn Fn(Canvas, Rect) -> Vec<Mark>,
) {
    let picture = || {
        let page = Rect::from_min_size(frame.min, frame.size().max(MIN_PICTURE_SIZE));
        let canvas = Canvas {
            palette: cx.palette,
            ..Canvas::for_paper(cx.lang)
        };
        Picture {
            frame: page,
            paper: cx.palette.paper,
            marks: draw(canvas, page),
        }
    };
    let items = |ui: &mut Ui| {
        if ui.button(cx.lang.t("export-svg")).clicked() {
            save(ui.ctx(), picture(), "export-svg", &["svg"]);
        }
        if ui.button(cx.lang.t("export-png")).clicked() {
            save(ui.ctx(), picture(), "export-png", &["png"]);
        }
        if ui.button(cx.lang.t("export-copy")).clicked() {
            copy(ui.ctx(), &picture());
        }
    };

    figure.context_menu(items);

    let corner = Rect::from_min_max(frame.max - BUTTON_SIZE, frame.max);
    let mut corner_ui = ui.new_child(UiBuilder::new().max_rect(corner).id_salt(figure.id));
    let name = cx.lang.t("export-figure");
    let button = Button::new(RichText::new("⋯").weak())
        .small()
        .frame_when_inactive(false);
    let button = corner_ui
        .add(button)
        .accessible_name(name)
        .on_hover_text(name);
    Popup::menu(&button).show(items);
}

fn save(
    ctx: &Context,
    picture: Picture,
    title_key: &'static str,
    endings: &'static [&'static str],
) {
    Export::ask(ctx, title_key, "figure", endings, move |path| {
        picture.contents(path)
    });
}

fn copy(ctx: &Context, picture: &Picture) {
    if let Ok(pixels) = picture.pixels() {
        let size = [pixels.width() as usize, pixels.height() as usize];
        ctx.copy_image(ColorImage::from_rgba_premultiplied(size, pixels.data()));
    }
}
