//! The Compare tab: choosing what to compare, and the plot of it.

use std::collections::BTreeMap;
use std::sync::Arc;

use egui::{Button, ComboBox, RichText, Ui};

use super::Session;
use crate::catalog::search;
use crate::figure::study::Rival;
use crate::model::Model;
use crate::text::{Lang, lowered, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, ChartView, Chooser, Navigation};

/// The palette has this many colours beside the first model's.
const MAX_RIVALS: usize = 7;

/// What the session's model is compared with, and how.
pub struct Comparison {
    /// The input along the plot. With none, calculated values are plotted against measured ones.
    pub across: Option<usize>,
    pub rivals: Vec<Rival>,
    pub chart: ChartView,
}

impl Default for Comparison {
    fn default() -> Self {
        Self {
            across: Some(0),
            rivals: Vec::new(),
            chart: ChartView::default(),
        }
    }
}

impl Comparison {
    /// Shows the controls and the plot. Any of `models` may be added to it.
    pub fn show(&mut self, ui: &mut Ui, cx: &Cx, session: &Session, models: &[Arc<Model>]) {
        ui.horizontal_wrapped(|ui| {
            self.across_list(ui, cx.lang, &session.model);
            ui.add_enabled_ui(self.rivals.len() < MAX_RIVALS, |ui| {
                self.rival_chooser(ui, cx, session, models);
                if self.across.is_some() {
                    self.keep_button(ui, cx.lang, session);
                }
            });
        });
        ui.horizontal_wrapped(|ui| self.remove_buttons(ui, cx, session));
        self.plot(ui, cx, session);
    }

    fn across_list(&mut self, ui: &mut Ui, lang: Lang, model: &Model) {
        let name_of = |across: Option<usize>| match across {
            Some(input) => lang.variable_with_symbol(&model.inputs[input].variable),
            None => lang.t("compare-measured").to_owned(),
        };
        let label = ui.label(lang.t("compare-across"));
        let list = ComboBox::from_id_salt("across")
            .height(420.0)
            .selected_text(name_of(self.across))
            .show_ui(ui, |ui| {
                for input in 0..model.inputs.len() {
                    ui.selectable_value(&mut self.across, Some(input), name_of(Some(input)));
                }
                ui.selectable_value(&mut self.across, None, name_of(None));
            });
        list.response.labelled_by(label.id);
    }

    /// Offers the models that can be compared with this one, and are not on the plot yet.
    fn rival_chooser(&mut self, ui: &mut Ui, cx: &Cx, session: &Session, models: &[Arc<Model>]) {
        let lang = cx.lang;
        let study = session.study(cx);
        let is_plotted = |model: &Arc<Model>| {
            *model == session.model || self.rivals.iter().any(|rival| rival.model == *model)
        };
        let candidates = |query: &str| {
            models
                .iter()
                .filter(|model| !is_plotted(model) && study.can_compare(model, self.across))
                .map(|model| (lang.model(model), model.clone()))
                .filter(|(name, _)| search::matches([name.as_str()], query))
                .collect()
        };

        let output = lowered(&lang.variable(session.output_variable()));
        let chooser = Chooser {
            name: &tr!(lang, "compare-models-of", output = output),
            current: lang.t("compare-add"),
            width: 150.0,
        };
        if let Some(model) = chooser.show(ui, cx, candidates) {
            let held = BTreeMap::new();
            self.rivals.push(Rival { model, held });
        }
    }

    /// Keeps the current curve, as a rival that is the same model with its inputs held.
    fn keep_button(&mut self, ui: &mut Ui, lang: Lang, session: &Session) {
        let button = ui.button(lang.t("compare-keep"));
        if !button.on_hover_text(lang.t("compare-keep-hint")).clicked() {
            return;
        }

        let mut held = BTreeMap::new();
        for (input, value) in session.model.inputs.iter().zip(&session.inputs) {
            let is_at_default = input.optional && input.typical == *value;
            if !is_at_default {
                held.insert(input.variable.name.clone(), *value);
            }
        }
        let model = session.model.clone();
        self.rivals.push(Rival { model, held });
    }

    /// Shows a button that removes each rival. One that cannot be drawn is struck through.
    fn remove_buttons(&mut self, ui: &mut Ui, cx: &Cx, session: &Session) {
        let lang = cx.lang;
        let study = session.study(cx);
        let mut removed = None;
        for (index, rival) in self.rivals.iter().enumerate() {
            let name = if rival.held.is_empty() {
                lang.model(&rival.model)
            } else {
                tr!(lang, "compare-kept", number = index + 1)
            };
            let mut text = RichText::new(format!("✕ {name}")).small();
            let mut hint = lang.t("compare-remove");
            if !study.can_compare(&rival.model, self.across) {
                text = text.strikethrough();
                hint = lang.t("compare-unsuited");
            }
            let button = ui.add(Button::new(text).small());
            if button.on_hover_text(hint).clicked() {
                removed = Some(index);
            }
        }
        if let Some(index) = removed {
            self.rivals.remove(index);
        }
    }

    fn plot(&mut self, ui: &mut Ui, cx: &Cx, session: &Session) {
        let lang = cx.lang;
        let study = session.study(cx);
        let chart = match self.across {
            Some(across) => study.comparison(across, &self.rivals),
            None => study.against_measured(&self.rivals),
        };
        if chart.legend.is_empty() {
            ui.centered_and_justified(|ui| ui.weak(lang.t("compare-no-points")));
            return;
        }

        if self.across.is_some() {
            widgets::small_print(ui, lang.t("compare-hint"));
        }
        let response = self.chart.show(
            ui,
            cx,
            lang.t("models-tab-compare"),
            &chart,
            Navigation::PanAndZoom,
        );
        response.read_values(cx, &chart);
    }
}
