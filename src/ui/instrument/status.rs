//! How the connection stands, and the faults that the simulator can be given.

use egui::Ui;

use super::{Instrument, Snapshot};
use crate::daq::Status;
use crate::daq::simulator::Mishap;
use crate::plan::Severity;
use crate::text::Lang;
use crate::ui::Cx;
use crate::ui::widgets::{self, fields};

impl Instrument {
    pub fn status(&self, ui: &mut Ui, cx: &Cx, now: &Snapshot) {
        let (lang, palette) = (cx.lang, cx.palette);
        let (key, colour) = match now.status {
            Status::Off => ("status-off", palette.weak),
            Status::Connecting => ("status-connecting", palette.caution),
            Status::Live if now.simulated => ("status-simulated", palette.good),
            Status::Live => ("status-live", palette.good),
            Status::Troubled(_) => ("status-paused", palette.danger),
        };
        ui.colored_label(colour, format!("● {}", lang.t(key)));
        self.trouble(lang)
            .into_iter()
            .for_each(|reason| widgets::notice(ui, cx, Severity::Danger, &reason));
    }

    pub fn trouble(&self, lang: Lang) -> Option<String> {
        let live = self.station.live();
        let Status::Troubled(trouble) = &live.status else {
            return None;
        };
        Some(lang.trouble(
            trouble,
            if self.is_simulator() {
                lang.t("simulator-port")
            } else {
                &live.port
            },
        ))
    }

    pub fn mishaps(&self, ui: &mut Ui, cx: &Cx) {
        let (lang, mut mishap) = (cx.lang, self.simulator.bench().mishap);
        // The rest are a thermocouple's.
        let all = &Mishap::ALL[..if self.purpose == super::Purpose::Load {
            4
        } else {
            Mishap::ALL.len()
        }];
        let name = |mishap: Mishap| lang.of("mishap", mishap.id()).to_owned();
        fields::choice(
            ui,
            lang.t("simulator-fault"),
            &mut mishap,
            all.iter().copied(),
            name,
        );
        self.simulator.bench().mishap = mishap;
    }
}
