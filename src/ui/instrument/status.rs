//! Shows how the connection stands, and the faults that the simulator can be given.

use egui::Ui;
use strum::VariantArray;

use super::{Instrument, Purpose, Snapshot};
use crate::daq::Status;
use crate::daq::simulator::InjectedFault;
use crate::plan::Severity;
use crate::text::Lang;
use crate::ui::Cx;
use crate::ui::widgets::{self, fields};

impl Instrument {
    /// Shows the status as a coloured line, with a notice under it if there is trouble.
    pub fn status(&self, ui: &mut Ui, cx: &Cx, snapshot: &Snapshot) {
        let key = match snapshot.status {
            Status::Off => "status-off",
            Status::Connecting => "status-connecting",
            Status::Live if snapshot.simulated => "status-simulated",
            Status::Live => "status-live",
            Status::Failed(_) => "status-paused",
        };
        let colour = match snapshot.status {
            Status::Off => cx.palette.weak,
            Status::Connecting => cx.palette.caution,
            Status::Live => cx.palette.good,
            Status::Failed(_) => cx.palette.danger,
        };
        ui.colored_label(colour, format!("● {}", cx.lang.t(key)));

        if let Some(message) = self.instrument_error(cx.lang) {
            widgets::notice(ui, cx, Severity::Danger, &message);
        }
    }

    /// Describes the trouble that has stopped the readings, if there is one.
    pub fn instrument_error(&self, lang: Lang) -> Option<String> {
        let live = self.station.live();
        let Status::Failed(trouble) = &live.status else {
            return None;
        };

        let port = if self.is_simulator() {
            lang.t("simulator-port")
        } else {
            &live.port
        };
        Some(lang.instrument_error(trouble, port))
    }

    /// Shows the list from which the user gives the simulator a fault.
    pub fn show_fault_choice(&self, ui: &mut Ui, cx: &Cx) {
        let lang = cx.lang;
        let is_offered = |mishap: &InjectedFault| match self.purpose {
            Purpose::Thermocouple => true,
            Purpose::Load => !mishap.needs_thermocouple(),
        };

        let mut chosen = self.simulator.bench().mishap;
        fields::choice(
            ui,
            lang.t("simulator-fault"),
            &mut chosen,
            InjectedFault::VARIANTS.iter().copied().filter(is_offered),
            |mishap| lang.of("mishap", mishap.id()).to_owned(),
        );
        self.simulator.bench().mishap = chosen;
    }
}
