//! Whole frames with no window, up to the triangles that would go to the graphics driver.

use std::hint::black_box;
use std::sync::Arc;

use egui::{Context, Pos2, RawInput, Rect, vec2};

use super::{App, Settings};

/// Each call runs a frame at 1280×720. With `editing`, the depth changes first, as under a dragged slider.
pub fn frames(editing: bool) -> Box<dyn FnMut()> {
    let ctx = Context::default();
    let mut app = App::new(&ctx, Settings::default());
    let mut count = 0u32;
    let mut frame = move || {
        count += 1;
        if editing {
            let depth = 1.0 + f64::from(count % 400) / 100.0;
            app.document
                .edit(String::new(), Some(0), |project| Arc::make_mut(&mut project.operations[0]).depth = depth);
        }
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(1280.0, 720.0)));
        let mut output = ctx.run_ui(RawInput { screen_rect, ..RawInput::default() }, |ui| app.show(ui));
        black_box(ctx.tessellate(std::mem::take(&mut output.shapes), output.pixels_per_point));
        output.drop_without_applying_deltas();
    };
    // The first frames load the fonts and settle the layout.
    (0..5).for_each(|_| frame());
    Box::new(frame)
}
