//! The charts of the instrument's readings, under the Check and Record steps.

use egui::{Ui, vec2};

use crate::figure::Charts;
use crate::ui::Cx;
use crate::ui::instrument::Snapshot;
use crate::ui::widgets::{self, ChartView};

/// The views of the three charts.
#[derive(Default)]
pub struct LiveCharts {
    reference_against_time: ChartView,
    emf_against_time: ChartView,
    reference_against_emf: ChartView,
}

impl LiveCharts {
    /// Fills the rest of the page: both channels against time on the left, and against each other on the right.
    pub fn show(&mut self, ui: &mut Ui, cx: &Cx, snapshot: &Snapshot) {
        let charts = Charts {
            lang: cx.lang,
            palette: cx.palette,
        };
        let history = &snapshot.history;

        ui.separator();
        let room = ui.available_size() - ui.spacing().item_spacing;
        let quarter = room / 2.0;
        let right_half = vec2(room.x / 2.0, room.y);

        ui.horizontal_top(|ui| {
            ui.vertical(|ui| {
                let chart = charts.reference_against_time(history);
                widgets::small_chart(ui, cx, &mut self.reference_against_time, &chart, quarter);

                let chart = charts.emf_against_time(history);
                widgets::small_chart(ui, cx, &mut self.emf_against_time, &chart, quarter);
            });

            let chart = charts.reference_against_emf(history, &snapshot.run.points);
            widgets::small_chart(ui, cx, &mut self.reference_against_emf, &chart, right_half);
        });
    }
}
