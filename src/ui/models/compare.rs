//! Choosing what to compare, and the plot of it.

use std::sync::Arc;

use egui::{Button, ComboBox, Ui};

use super::Session;
use crate::catalog::search;
use crate::figure::study::Rival;
use crate::model::Model;
use crate::text::{Lang, lowered, tr};
use crate::ui::Cx;
use crate::ui::widgets::{self, ChartView, Chooser};

/// The palette has this many colours beside the first model's.
const MOST_RIVALS: usize = 7;

pub struct Comparing {
    /// The input along the plot; with none, calculated is plotted against measured.
    pub across: Option<usize>,
    pub rivals: Vec<Rival>,
    pub chart: ChartView,
}

impl Default for Comparing {
    fn default() -> Self {
        Self {
            across: Some(0),
            rivals: Vec::new(),
            chart: ChartView::default(),
        }
    }
}

impl Comparing {
    pub fn show(&mut self, ui: &mut Ui, cx: &Cx, session: &Session, models: &[Arc<Model>]) {
        let (lang, study) = (cx.lang, session.study(cx));
        ui.horizontal_wrapped(|ui| {
            self.across_list(ui, lang, &session.model);
            ui.add_enabled_ui(self.rivals.len() < MOST_RIVALS, |ui| {
                self.add_rival(ui, cx, session, models);
                if self.across.is_some()
                    && ui
                        .button(lang.t("compare-keep"))
                        .on_hover_text(lang.t("compare-keep-hint"))
                        .clicked()
                {
                    let inputs = session
                        .model
                        .inputs
                        .iter()
                        .zip(&session.inputs)
                        .filter(|(it, value)| !it.optional || it.typical != **value);
                    let held = inputs
                        .map(|(input, value)| (input.variable.name.clone(), *value))
                        .collect();
                    self.rivals.push(Rival {
                        model: session.model.clone(),
                        held,
                    });
                }
            });
        });
        ui.horizontal_wrapped(|ui| {
            let mut number = 0;
            self.rivals.retain(|rival| {
                number += 1;
                let kept = if rival.held.is_empty() {
                    lang.model(&rival.model)
                } else {
                    tr!(lang, "compare-kept", number = number)
                };
                let suits = study.can_compare(&rival.model, self.across);
                let name = egui::RichText::new(format!("✕ {kept}")).small();
                let button =
                    ui.add(Button::new(if suits { name } else { name.strikethrough() }).small());
                let hint = if suits {
                    lang.t("compare-remove")
                } else {
                    lang.t("compare-unsuited")
                };
                !button.on_hover_text(hint).clicked()
            });
        });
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
        self.chart
            .show(ui, cx, lang.t("models-tab-compare"), &chart, false)
            .read_values(cx, &chart);
    }

    fn across_list(&mut self, ui: &mut Ui, lang: Lang, model: &Model) {
        let name = |across: Option<usize>| {
            across.map_or(lang.t("compare-measured").to_owned(), |input| {
                lang.variable_with_symbol(&model.inputs[input].variable)
            })
        };
        let label = ui.label(lang.t("compare-across"));
        let list = ComboBox::from_id_salt("across")
            .height(420.0)
            .selected_text(name(self.across))
            .show_ui(ui, |ui| {
                for across in (0..model.inputs.len()).map(Some).chain([None]) {
                    ui.selectable_value(&mut self.across, across, name(across));
                }
            });
        list.response.labelled_by(label.id);
    }

    fn add_rival(&mut self, ui: &mut Ui, cx: &Cx, session: &Session, models: &[Arc<Model>]) {
        let (lang, study) = (cx.lang, session.study(cx));
        let is_new = |model: &Arc<Model>| {
            *model != session.model && !self.rivals.iter().any(|rival| rival.model == *model)
        };
        let output = lowered(&lang.variable(&session.model.outputs[session.output].variable));
        let chooser = Chooser {
            name: &tr!(lang, "compare-models-of", output = output),
            current: lang.t("compare-add"),
            width: 150.0,
        };
        let chosen = chooser.show(ui, cx, |query| {
            let suited = models
                .iter()
                .filter(|model| is_new(model) && study.can_compare(model, self.across));
            suited
                .map(|model| (lang.model(model), model.clone()))
                .filter(|(name, _)| search::matches([name.as_str()], query))
                .collect()
        });
        self.rivals.extend(chosen.map(|model| Rival {
            model,
            held: Default::default(),
        }));
    }
}
