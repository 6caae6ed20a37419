//! The log of the raw bytes that pass over the serial line.

use egui::{Frame, Label, RichText, ScrollArea, Ui};

use super::Instrument;
use crate::daq::{Direction, Protocol, Transfer};
use crate::ui::{Cx, widgets};

/// The height of one row of the log, in points.
const ROW_HEIGHT: f32 = 15.0;

/// Shows the log in a box of this height, and keeps the newest transfer in view.
pub fn show(ui: &mut Ui, cx: &Cx, instrument: &Instrument, height: f32) {
    widgets::section(ui, cx.lang.t("daq-traffic"));
    let transfers = instrument.station.live().traffic.clone();

    let frame = Frame::new()
        .fill(cx.palette.panel)
        .corner_radius(4)
        .inner_margin(5);
    let scroll_area = ScrollArea::both()
        .id_salt("traffic")
        .max_height(height)
        .min_scrolled_height(height)
        .auto_shrink(false)
        .stick_to_bottom(true);

    frame.show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        scroll_area.show_rows(ui, ROW_HEIGHT, transfers.len(), |ui, visible_rows| {
            for transfer in transfers.range(visible_rows) {
                transfer_row(ui, cx, transfer, instrument.settings.protocol);
            }
        });
    });
}

/// Shows one transfer: in hex if it is Modbus, and otherwise as text.
fn transfer_row(ui: &mut Ui, cx: &Cx, transfer: &Transfer, protocol: Protocol) {
    let bytes: String = if protocol.is_modbus() {
        transfer
            .bytes
            .iter()
            .map(|byte| format!("{byte:02X} "))
            .collect()
    } else {
        transfer.bytes.escape_ascii().to_string()
    };
    let text = match transfer.direction {
        Direction::Sent => RichText::new(format!("→ {bytes}")).color(cx.palette.accent),
        Direction::Received => RichText::new(format!("← {bytes}")).color(cx.palette.text),
    };
    ui.add(Label::new(text.small().line_height(Some(ROW_HEIGHT))).extend());
}
