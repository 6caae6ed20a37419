//! The port, the protocol, and what passes over the line.

use egui::{Button, Label, RichText, ScrollArea, Ui};

use super::{Instrument, Purpose, Snapshot, line};
use crate::daq::simulator::Simulator;
use crate::daq::{self, Port, Protocol, Settings};
use crate::ui::widgets::fields;
use crate::ui::{Cx, widgets};

#[derive(Default)]
pub struct ConnectPage {
    ports: Vec<Port>,
    /// The real instrument's settings, while the simulator's stand in their place.
    real: Option<Settings>,
}

impl ConnectPage {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut Cx, instrument: &mut Instrument, now: &Snapshot) {
        let height = (ui.available_height() - 380.0).clamp(100.0, 320.0);
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            widgets::two_forms(ui, |ui, side| {
                if side == 1 {
                    return line::settings(ui, cx, &mut instrument.settings);
                }
                self.source(ui, cx, &mut instrument.settings);
                ui.horizontal_wrapped(|ui| {
                    if !instrument.settings.simulated {
                        self.finder(ui, cx, &mut instrument.settings.port);
                    }
                    buttons(ui, cx, instrument);
                });
                traffic(ui, cx, instrument, height);
            });
            let rows = if instrument.purpose == Purpose::Load {
                1..2
            } else {
                0..2 + usize::from(now.run.setup.cold_is_measured)
            };
            line::channels(ui, cx, &mut instrument.settings, rows);
        });
    }

    /// A trial of the simulator must not cost the real instrument its settings.
    pub fn remembered(&self, instrument: &Instrument) -> Settings {
        self.real.as_ref().unwrap_or(&instrument.settings).clone()
    }

    fn source(&mut self, ui: &mut Ui, cx: &Cx, settings: &mut Settings) {
        let (lang, mut simulated, mut protocol) = (cx.lang, settings.simulated, settings.protocol);
        ui.horizontal_wrapped(|ui| {
            ui.radio_value(&mut simulated, false, lang.t("daq-real"));
            ui.radio_value(&mut simulated, true, lang.t("daq-simulator"));
        });
        if !simulated {
            fields::text(
                ui,
                lang.t("daq-port"),
                &mut settings.port,
                lang.t("daq-port-hint"),
            );
        }
        let name = |protocol: Protocol| lang.of("protocol", protocol.id()).to_owned();
        fields::choice(
            ui,
            lang.t("daq-protocol"),
            &mut protocol,
            Protocol::ALL.iter().copied(),
            name,
        );

        match (settings.simulated, simulated) {
            (false, true) => {
                self.real = Some(std::mem::replace(settings, Simulator::settings(protocol)))
            }
            (true, false) => {
                *settings = self
                    .real
                    .take()
                    .unwrap_or_else(|| Settings::usual(protocol))
            }
            (true, true) if protocol != settings.protocol => {
                *settings = Simulator::settings(protocol)
            }
            (false, false) if protocol != settings.protocol => settings.switch_to(protocol),
            _ => {}
        }
    }

    fn finder(&mut self, ui: &mut Ui, cx: &Cx, path: &mut String) {
        let menu = ui.menu_button(cx.lang.t("daq-find"), |ui| {
            for port in &self.ports {
                if ui
                    .button(format!("{} {}", port.path, port.description).trim_end())
                    .clicked()
                {
                    path.clone_from(&port.path);
                }
            }
            if self.ports.is_empty() {
                ui.weak(cx.lang.t("daq-no-ports"));
            }
        });
        if menu.response.clicked() {
            self.ports = daq::ports();
        }
    }
}

fn buttons(ui: &mut Ui, cx: &Cx, instrument: &mut Instrument) {
    let (key, is_due) = if instrument.is_on() {
        ("daq-apply", instrument.has_unapplied_settings())
    } else {
        ("daq-connect", true)
    };
    let button = Button::new(cx.lang.t(key)).fill(ui.visuals().selection.bg_fill);
    if is_due && ui.add_enabled(instrument.can_connect(), button).clicked() {
        instrument.connect();
    }
    if instrument.is_on() && ui.button(cx.lang.t("daq-disconnect")).clicked() {
        instrument.disconnect();
    }
}

fn traffic(ui: &mut Ui, cx: &Cx, instrument: &Instrument, height: f32) {
    widgets::section(ui, cx.lang.t("daq-traffic"));
    let (traffic, is_binary) = (
        instrument.station.live().traffic.clone(),
        matches!(
            instrument.settings.protocol,
            Protocol::Modbus | Protocol::Mv110
        ),
    );
    egui::Frame::new()
        .fill(cx.palette.panel)
        .corner_radius(4)
        .inner_margin(5)
        .show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let area = ScrollArea::both()
                .id_salt("traffic")
                .max_height(height)
                .min_scrolled_height(height)
                .auto_shrink(false);
            area.stick_to_bottom(true)
                .show_rows(ui, 15.0, traffic.len(), |ui, rows| {
                    for (sent, bytes) in traffic.range(rows) {
                        let text = if is_binary {
                            bytes.iter().map(|byte| format!("{byte:02X} ")).collect()
                        } else {
                            bytes.escape_ascii().to_string()
                        };
                        let (arrow, colour) = if *sent {
                            ("→", cx.palette.accent)
                        } else {
                            ("←", cx.palette.text)
                        };
                        ui.add(
                            Label::new(
                                RichText::new(format!("{arrow} {text}"))
                                    .small()
                                    .line_height(Some(15.0))
                                    .color(colour),
                            )
                            .extend(),
                        );
                    }
                });
        });
}
