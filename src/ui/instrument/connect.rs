//! The page on which the user chooses the port and the protocol, and connects.

use egui::{Button, ScrollArea, Ui};
use strum::VariantArray;

use super::channels::{self, ChannelSet};
use super::{Instrument, Purpose, Snapshot, line, traffic};
use crate::daq::simulator::Simulator;
use crate::daq::{self, Port, Protocol, Settings};
use crate::ui::widgets::fields;
use crate::ui::{Cx, widgets};

/// The log of traffic leaves this much of the page's height to the forms, in points.
const FORMS_HEIGHT: f32 = 380.0;
const SHORTEST_LOG: f32 = 100.0;
const TALLEST_LOG: f32 = 320.0;

/// The connect page holds the forms that set up an instrument.
#[derive(Default)]
pub struct ConnectPage {
    /// The ports that were found when the user last opened their menu.
    ports: Vec<Port>,
    /// The real instrument's settings, while the simulator's stand in their place.
    real_settings: Option<Settings>,
}

impl ConnectPage {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        instrument: &mut Instrument,
        snapshot: &Snapshot,
    ) {
        let log_height = (ui.available_height() - FORMS_HEIGHT).clamp(SHORTEST_LOG, TALLEST_LOG);
        let channel_set = match instrument.purpose {
            Purpose::Load => ChannelSet::Load,
            Purpose::Thermocouple => ChannelSet::Thermocouples {
                with_cold_junction: snapshot.run.setup.cold_is_measured,
            },
        };

        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            widgets::two_forms(ui, |ui, side| {
                if side == widgets::Side::First {
                    self.connection_form(ui, cx, instrument);
                    traffic::show(ui, cx, instrument, log_height);
                } else {
                    line::show(ui, cx, &mut instrument.settings);
                }
            });
            channels::show(ui, cx.lang, &mut instrument.settings, channel_set);
        });
    }

    /// Returns the settings to save for the next run. Trying the simulator must not lose the real instrument's.
    pub fn settings_to_keep(&self, instrument: &Instrument) -> Settings {
        match &self.real_settings {
            Some(settings) => settings.clone(),
            None => instrument.settings.clone(),
        }
    }

    fn connection_form(&mut self, ui: &mut Ui, cx: &Cx, instrument: &mut Instrument) {
        self.source_fields(ui, cx, &mut instrument.settings);
        ui.horizontal_wrapped(|ui| {
            if !instrument.settings.simulated {
                self.port_menu(ui, cx, &mut instrument.settings.port);
            }
            connect_buttons(ui, cx, instrument);
        });
    }

    /// Shows the choice between a port and the simulator, and the choice of protocol.
    fn source_fields(&mut self, ui: &mut Ui, cx: &Cx, settings: &mut Settings) {
        let lang = cx.lang;

        let mut simulated = settings.simulated;
        ui.horizontal_wrapped(|ui| {
            ui.radio_value(&mut simulated, false, lang.t("daq-real"));
            ui.radio_value(&mut simulated, true, lang.t("daq-simulator"));
        });
        if !simulated {
            let hint = lang.t("daq-port-hint");
            fields::text(ui, lang.t("daq-port"), &mut settings.port, hint);
        }

        let mut protocol = settings.protocol;
        fields::choice(
            ui,
            lang.t("daq-protocol"),
            &mut protocol,
            Protocol::VARIANTS.iter().copied(),
            |protocol| lang.of("protocol", protocol.id()).to_owned(),
        );

        if simulated && !settings.simulated {
            self.real_settings = Some(settings.clone());
            *settings = Simulator::settings(protocol);
        } else if !simulated && settings.simulated {
            let real_settings = self.real_settings.take();
            *settings = real_settings.unwrap_or_else(|| Settings::default_for(protocol));
        } else if protocol != settings.protocol {
            if simulated {
                *settings = Simulator::settings(protocol);
            } else {
                settings.switch_to(protocol);
            }
        }
    }

    /// Shows a menu of the computer's ports, which are listed afresh each time that it is opened.
    fn port_menu(&mut self, ui: &mut Ui, cx: &Cx, path: &mut String) {
        let menu = ui.menu_button(cx.lang.t("daq-find"), |ui| {
            for port in &self.ports {
                let label = format!("{} {}", port.path, port.description);
                if ui.button(label.trim_end()).clicked() {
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

fn connect_buttons(ui: &mut Ui, cx: &Cx, instrument: &mut Instrument) {
    if !instrument.is_connected() || instrument.has_unapplied_settings() {
        let label = if instrument.is_connected() {
            cx.lang.t("daq-apply")
        } else {
            cx.lang.t("daq-connect")
        };
        let button = Button::new(label).fill(ui.visuals().selection.bg_fill);
        if ui.add_enabled(instrument.can_connect(), button).clicked() {
            instrument.connect();
        }
    }

    if instrument.is_connected() && ui.button(cx.lang.t("daq-disconnect")).clicked() {
        instrument.disconnect();
    }
}
