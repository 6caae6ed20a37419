//! The settings of the serial line, of the channels, and of each protocol.

use egui::{DragValue, Grid, Id, Ui};

use crate::daq::{Flow, Parity, Protocol, Register, Settings, Unit, Word};
use crate::text::Lang;
use crate::ui::Cx;
use crate::ui::widgets::{self, NumberField, fields};
use crate::units::{Span, check_whole, number};

const MOST_REGISTERS: usize = 64;

pub fn settings(ui: &mut Ui, cx: &mut Cx, settings: &mut Settings) {
    let lang = cx.lang;
    widgets::heading(ui, lang.t("daq-line"));
    if settings.simulated {
        return widgets::small_print(ui, lang.t("simulator-about"));
    }
    settings.baud = fields::whole(ui, cx, "daq-baud", settings.baud, Settings::BAUDS);
    fields::choice(
        ui,
        lang.t("daq-parity"),
        &mut settings.parity,
        Parity::ALL.iter().copied(),
        |it| lang.of("parity", it.id()).to_owned(),
    );
    fields::choice(
        ui,
        lang.t("daq-stop-bits"),
        &mut settings.two_stop_bits,
        [false, true],
        |two| (1 + u8::from(two)).to_string(),
    );
    fields::choice(
        ui,
        lang.t("daq-flow"),
        &mut settings.flow,
        Flow::ALL.iter().copied(),
        |it| lang.of("flow", it.id()).to_owned(),
    );
    if settings.protocol == Protocol::Lines {
        fields::number(
            ui,
            cx,
            "daq-patience",
            "s",
            &mut settings.patience,
            Settings::PATIENCES,
        );
        let check = |value| check_whole(value, Span::new(0.0, 255.0));
        let field = NumberField::new(
            Id::unique("daq-clock"),
            lang.t("daq-clock"),
            "",
            settings.clock.map(f64::from),
            &check,
        );
        if let Some(clock) = (NumberField {
            optional: true,
            hint: lang.t("daq-clock-hint"),
            ..field
        })
        .show(ui, cx)
        {
            settings.clock = clock.map(|number| number as u16);
        }
        return;
    }
    fields::number(
        ui,
        cx,
        "daq-period",
        "s",
        &mut settings.period,
        Settings::PERIODS,
    );
    if settings.protocol != Protocol::Scpi {
        settings.address = fields::whole(
            ui,
            cx,
            "daq-address",
            settings.address.into(),
            Span::new(0.0, 255.0),
        ) as u8;
    }
    if settings.protocol == Protocol::Dcon {
        ui.checkbox(&mut settings.checksum, lang.t("daq-checksum"));
    }
}

/// A number in a table, named by its row and column.
fn cell<N: egui::emath::Numeric>(ui: &mut Ui, lang: Lang, row: &str, key: &str, value: &mut N) {
    let field = DragValue::new(value).speed(0.0).update_while_editing(false);
    let field = field
        .custom_formatter(|value, _| lang.decimal(number::round(value, 7).to_string()))
        .custom_parser(number::parse);
    ui.add_sized([84.0, crate::ui::theme::ROW - 2.0], field)
        .accessible_name(format!("{row}, {}", lang.t(key)));
}

fn headings(ui: &mut Ui, lang: Lang, keys: &[&str]) {
    keys.iter().for_each(|key| _ = ui.weak(lang.t(key)));
    ui.end_row();
}

/// `shown` is of the reference, the pair and the cold junction. The pair's channel alone is a load.
pub fn channels(ui: &mut Ui, cx: &mut Cx, settings: &mut Settings, shown: std::ops::Range<usize>) {
    let lang = cx.lang;
    widgets::section(ui, lang.t("daq-channels"));
    widgets::small_print(
        ui,
        format!(
            "{} {}",
            lang.of("protocol-hint", settings.protocol.id()),
            lang.t("daq-scaling")
        ),
    );
    Grid::new("channels").show(ui, |ui| {
        ui.label("");
        headings(
            ui,
            lang,
            &["daq-channel", "daq-unit", "daq-gain", "daq-offset"],
        );
        let Settings {
            reference,
            pair,
            cold,
            ..
        } = settings;
        let (any, voltages) = (Unit::ALL, &Unit::ALL[..3]);
        let rows = [
            ("thermo-reference", reference, any),
            (
                if shown.len() == 1 {
                    "adaptive-load"
                } else {
                    "wiring-pair"
                },
                pair,
                voltages,
            ),
            ("thermo-cold", cold, &[Unit::Celsius]),
        ];
        for (key, channel, units) in rows.into_iter().take(shown.end).skip(shown.start) {
            let name = lang.t(key);
            ui.label(name);
            cell(ui, lang, name, "daq-channel", &mut channel.number);
            let list = fields::list(
                ui,
                key,
                70.0,
                &mut channel.unit,
                units.iter().copied(),
                |unit| lang.unit(unit.id()).to_string(),
            );
            list.accessible_name(format!("{name}, {}", lang.t("daq-unit")));
            cell(ui, lang, name, "daq-gain", &mut channel.gain);
            cell(ui, lang, name, "daq-offset", &mut channel.offset);
            ui.end_row();
        }
    });
    match settings.protocol {
        Protocol::Modbus => register_map(ui, lang, &mut settings.registers),
        Protocol::Scpi => widgets::column(ui, ui.available_width().min(520.0), |ui| {
            widgets::section(ui, lang.t("daq-queries"));
            fields::text(ui, lang.t("daq-setup"), &mut settings.setup, "");
            fields::text(ui, lang.t("daq-voltage"), &mut settings.voltage_query, "");
            fields::text(
                ui,
                lang.t("daq-temperature"),
                &mut settings.temperature_query,
                "",
            );
        }),
        _ => {}
    }
}

fn register_map(ui: &mut Ui, lang: Lang, registers: &mut Vec<Register>) {
    widgets::section(ui, lang.t("daq-map"));
    egui::ScrollArea::horizontal()
        .id_salt("registers")
        .show(ui, |ui| {
            Grid::new("registers").show(ui, |ui| {
                headings(
                    ui,
                    lang,
                    &[
                        "daq-channel",
                        "daq-function",
                        "daq-address",
                        "daq-type",
                        "daq-gain",
                        "daq-offset",
                    ],
                );
                for (index, register) in registers.iter_mut().enumerate() {
                    let name = format!("{} {index}", lang.t("daq-channel"));
                    ui.label(index.to_string());
                    let list = fields::list(
                        ui,
                        &format!("function{index}"),
                        60.0,
                        &mut register.function,
                        [3, 4],
                        |it| it.to_string(),
                    );
                    list.accessible_name(format!("{name}, {}", lang.t("daq-function")));
                    cell(ui, lang, &name, "daq-address", &mut register.address);
                    let list = fields::list(
                        ui,
                        &name,
                        230.0,
                        &mut register.word,
                        Word::ALL.iter().copied(),
                        |it| lang.of("word", it.id()).to_owned(),
                    );
                    list.accessible_name(format!("{name}, {}", lang.t("daq-type")));
                    cell(ui, lang, &name, "daq-gain", &mut register.gain);
                    cell(ui, lang, &name, "daq-offset", &mut register.offset);
                    ui.end_row();
                }
            });
        });
    ui.horizontal_wrapped(|ui| {
        if ui
            .add_enabled(
                registers.len() < MOST_REGISTERS,
                egui::Button::new(lang.t("daq-add-register")),
            )
            .clicked()
        {
            registers.push(registers.last().copied().unwrap_or(Register::m7018()[0]));
        }
        if ui
            .add_enabled(
                registers.len() > 1,
                egui::Button::new(lang.t("daq-remove-register")),
            )
            .clicked()
        {
            registers.pop();
        }
        if ui.button(lang.t("daq-preset")).clicked() {
            *registers = Register::m7018();
        }
    });
}
