//! A small sketch of the cut: the work, the tool and their sizes. The size that is being edited stands out.
//!
//! It is a scheme, and no drawing to scale. Its proportions follow the sizes only as far as all stays readable.

mod canvas;
mod lathe;
mod mill;

use canvas::Canvas;
use egui::{Role, Sense, Ui, WidgetInfo, vec2};

use crate::plan::{Field, Kind, Operation};
use crate::ui::Cx;
use crate::ui::forms::Form;

pub fn show(ui: &mut Ui, cx: &Cx, operation: &Operation) {
    let (area, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), canvas::SIZE.y), Sense::hover());
    let edited = edited_field(ui);
    response.widget_info(|| {
        let title = cx.lang.t("plan-sketch");
        let name = match edited {
            Some(field) => format!("{title}: {}", cx.lang.field(field)),
            None => title.to_owned(),
        };
        WidgetInfo::labeled(Role::Image, true, name)
    });
    if !ui.is_rect_visible(area) {
        return;
    }

    let canvas = Canvas::new(ui.painter_at(area), area, cx, operation, edited);
    match operation.kind {
        Kind::Turning => lathe::turning(&canvas),
        Kind::Facing => lathe::facing(&canvas),
        Kind::Boring => lathe::boring(&canvas),
        Kind::EndMilling | Kind::ShoulderMilling | Kind::FaceMilling => mill::milling(&canvas),
    }
}

/// The field that has the keyboard.
fn edited_field(ui: &Ui) -> Option<Field> {
    let focused = ui.memory(|memory| memory.focused())?;
    Field::all().find(|field| Form::id_of(*field) == focused)
}
