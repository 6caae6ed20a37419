//! The form for the serial line's settings, with the timing and address that each protocol needs.

use egui::{Id, Ui};
use strum::VariantArray;

use crate::daq::{Flow, Parity, Protocol, Settings};
use crate::ui::Cx;
use crate::ui::widgets::{self, NumberField, fields};
use crate::units::{Span, check_whole};

const ADDRESS_RANGE: Span = Span::new(0.0, 255.0);
const CLOCK_CHANNEL_RANGE: Span = Span::new(0.0, 255.0);

pub fn show(ui: &mut Ui, cx: &mut Cx, settings: &mut Settings) {
    widgets::heading(ui, cx.lang.t("daq-line"));
    if settings.simulated {
        widgets::small_print(ui, cx.lang.t("simulator-about"));
        return;
    }

    serial_fields(ui, cx, settings);
    match settings.protocol {
        Protocol::Lines => {
            timeout_field(ui, cx, &mut settings.timeout);
            clock_field(ui, cx, &mut settings.clock);
        }
        Protocol::Dcon => {
            period_field(ui, cx, &mut settings.period);
            address_field(ui, cx, &mut settings.address);
            ui.checkbox(&mut settings.checksum, cx.lang.t("daq-checksum"));
        }
        Protocol::Mv110 | Protocol::Modbus => {
            period_field(ui, cx, &mut settings.period);
            address_field(ui, cx, &mut settings.address);
        }
        Protocol::Scpi => period_field(ui, cx, &mut settings.period),
    }
}

/// Shows the fields that every serial line has.
fn serial_fields(ui: &mut Ui, cx: &mut Cx, settings: &mut Settings) {
    let lang = cx.lang;
    settings.baud = fields::whole(ui, cx, "daq-baud", settings.baud, Settings::BAUD_RANGE);
    fields::choice(
        ui,
        lang.t("daq-parity"),
        &mut settings.parity,
        Parity::VARIANTS.iter().copied(),
        |parity| lang.of("parity", parity.id()).to_owned(),
    );
    fields::choice(
        ui,
        lang.t("daq-stop-bits"),
        &mut settings.two_stop_bits,
        [false, true],
        |is_two| String::from(if is_two { "2" } else { "1" }),
    );
    fields::choice(
        ui,
        lang.t("daq-flow"),
        &mut settings.flow,
        Flow::VARIANTS.iter().copied(),
        |flow| lang.of("flow", flow.id()).to_owned(),
    );
}

fn timeout_field(ui: &mut Ui, cx: &mut Cx, seconds: &mut f64) {
    fields::number(
        ui,
        cx,
        "daq-patience",
        "s",
        seconds,
        Settings::TIMEOUT_RANGE,
    );
}

fn period_field(ui: &mut Ui, cx: &mut Cx, seconds: &mut f64) {
    fields::number(ui, cx, "daq-period", "s", seconds, Settings::PERIOD_RANGE);
}

fn address_field(ui: &mut Ui, cx: &mut Cx, address: &mut u8) {
    *address = fields::whole(ui, cx, "daq-address", u32::from(*address), ADDRESS_RANGE) as u8;
}

/// Shows the number of the channel that holds the instrument's clock. The field may be left empty.
fn clock_field(ui: &mut Ui, cx: &mut Cx, clock: &mut Option<u16>) {
    let check = |value| check_whole(value, CLOCK_CHANNEL_RANGE);
    let id = Id::unique("daq-clock");
    let mut field = NumberField::new(id, cx.lang.t("daq-clock"), "", clock.map(f64::from), &check);
    field.optional = true;
    field.hint = cx.lang.t("daq-clock-hint");

    if let Some(edited) = field.show(ui, cx) {
        *clock = edited.map(|number| number as u16);
    }
}
