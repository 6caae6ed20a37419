//! Saves a fit as a model, once the user has said what each column is.

use std::sync::Arc;

use egui::{ComboBox, Grid, Ui};

use super::{Page, Turn};
use crate::bilingual::Bilingual;
use crate::fit::{Data, Fit, FitError, Meaning};
use crate::model::{Model, Note, NoteKind, Process, Variable};
use crate::plan::Severity;
use crate::project::Project;
use crate::project::experiment::{Experiment, Fitted, Outcome};
use crate::text::{Lang, Naming, lowered, tr};
use crate::ui::cx::Jump;
use crate::ui::{Cx, widgets};
use crate::units::{Conversion, Quantity};

/// A column, the quantity that it is, and the place of its unit among that quantity's.
struct Choice {
    column: Variable,
    quantity: Option<Quantity>,
    unit: usize,
}

impl Choice {
    fn new(column: &Variable, quantity: Option<Quantity>) -> Self {
        Self {
            column: column.clone(),
            quantity,
            unit: quantity
                .and_then(|it| it.other_unit(&column.unit))
                .unwrap_or(0),
        }
    }

    fn meaning(&self) -> Meaning {
        let Some(quantity) = self.quantity else {
            return Meaning {
                variable: self.column.clone(),
                conversion: Conversion::NONE,
            };
        };
        let (symbol, unit) = (quantity.symbol().to_owned(), quantity.unit().to_owned());
        let variable = Variable {
            name: self.column.name.clone(),
            symbol,
            unit,
            quantity: Some(quantity),
            label: None,
        };
        Meaning {
            variable,
            conversion: quantity
                .units()
                .nth(self.unit)
                .map_or(Conversion::NONE, |(_, conversion)| conversion),
        }
    }

    /// Whether its header names a unit other than the one that is chosen.
    fn disagrees(&self, lang: Lang) -> bool {
        let (written, squeezed) = (&self.column.unit, |text: &str| {
            text.to_lowercase()
                .replace([' ', '.'], "")
                .replace(['μ', 'u'], "µ")
        });
        let chosen = self
            .quantity
            .and_then(|quantity| quantity.units().nth(self.unit))
            .map(|(unit, _)| unit);
        let is_it = |unit: &str| {
            [unit, lang.unit(unit), Lang::RU.unit(unit)]
                .into_iter()
                .any(|it| squeezed(it) == squeezed(written))
        };
        !written.is_empty()
            && chosen.is_some_and(|unit| !is_it(unit))
            && self.quantity.and_then(|it| it.other_unit(written)) != Some(self.unit)
    }
}

pub struct SavePage {
    fit: Fit,
    data: Data,
    /// The factors, and then the response.
    columns: Vec<Choice>,
    /// The name, the material and the tool's grade.
    texts: [String; 3],
    base: Model,
    error: Option<FitError>,
}

impl SavePage {
    pub fn new(experiment: &Experiment, outcome: &Outcome, fitted: &Fitted, lang: Lang) -> Self {
        let mut columns: Vec<Choice> = Vec::new();
        for (variable, title) in outcome.variables.iter().zip(&outcome.titles) {
            let guess = Quantity::guess(title)
                .filter(|guess| columns.iter().all(|it| it.quantity != Some(*guess)));
            // "Feed, mm/min" is no feed per revolution, and had better stay what its header says.
            columns.push(
                Some(Choice::new(variable, guess))
                    .filter(|it| !it.disagrees(lang))
                    .unwrap_or(Choice::new(variable, None)),
            );
        }
        let doubts = fitted.findings.iter().filter(|finding| {
            Naming::of(outcome, lang)
                .finding(finding)
                .1
                .is_some_and(|(code, _)| code != "aliased")
        });
        let doubts = doubts.map(|finding| Note {
            kind: NoteKind::Caution,
            text: Lang::bilingual(|lang| Naming::of(outcome, lang).finding(finding).0),
        });
        let origin = (!experiment.note.en.is_empty()).then(|| Note {
            kind: NoteKind::Remark,
            text: experiment.note.clone(),
        });
        let (form, runs) = (&fitted.fit.form, outcome.data.runs());
        let source = Lang::bilingual(|lang| {
            tr!(
                lang,
                "save-source",
                form = lang.form(form),
                runs = runs,
                experiment = lang.pick(&experiment.name)
            )
        });
        let name = format!(
            "{}: {}, {}",
            outcome.titles[outcome.titles.len() - 1],
            lang.pick(&experiment.name),
            lowered(&lang.form(form))
        );
        let is_simulated = experiment.mentions(&Lang::ALL.map(|lang| lang.t("thermo-simulated")));
        let simulated = is_simulated.then(|| Note {
            kind: NoteKind::Caution,
            text: Lang::bilingual(|lang| lang.t("save-simulated").to_owned()),
        });
        let name = lang.marked(name, is_simulated);
        let base = Model {
            source,
            notes: simulated.into_iter().chain(doubts).chain(origin).collect(),
            ..Model::default()
        };
        Self {
            fit: fitted.fit.clone(),
            data: outcome.data.clone(),
            columns,
            texts: [name, String::new(), String::new()],
            base,
            error: None,
        }
    }

    fn model(&self, project: &Project) -> Result<Model, FitError> {
        let meanings: Vec<Meaning> = self.columns.iter().map(Choice::meaning).collect();
        let ((response, factors), [name, material, grade]) = (
            meanings.split_last().ok_or(FitError::NoFactors)?,
            self.texts.each_ref().map(|it| Bilingual::same(it.trim())),
        );
        let grade = Some(grade).filter(|grade| !grade.en.is_empty());
        let base = Model {
            id: project.unused_model_id(&response.variable.name),
            name,
            material,
            grade,
            ..self.base.clone()
        };
        let mut model = self.fit.publish(
            &self.data,
            factors,
            response,
            base,
            Lang::bilingual(|lang| lang.t("save-points").to_owned()),
        )?;
        let quality = self.fit.quality;
        model.outputs[0].error = Some(Lang::bilingual(|lang| {
            tr!(
                lang,
                "save-error",
                mean = lang.percent(quality.mean_error),
                worst = lang.percent(quality.worst_error),
                r2 = lang.fixed(quality.own_r2, 4)
            )
        }));
        Ok(model)
    }

    fn column(ui: &mut Ui, lang: Lang, choice: &mut Choice) {
        let title = lang.variable(&choice.column);
        ui.label(lang.titled(&title, &choice.column.unit));
        let (name, mut quantity) = (
            |it: Option<Quantity>| it.map_or(lang.t("save-other"), |it| lang.quantity(it)),
            choice.quantity,
        );
        let list = ComboBox::from_id_salt((&title, "quantity"))
            .width(190.0)
            .height(360.0)
            .selected_text(name(quantity))
            .show_ui(ui, |ui| {
                for option in [None]
                    .into_iter()
                    .chain(Quantity::ALL.iter().copied().map(Some))
                {
                    ui.selectable_value(&mut quantity, option, name(option));
                }
            });
        list.response
            .accessible_name(tr!(lang, "save-quantity-of", column = title));
        if quantity != choice.quantity {
            *choice = Choice::new(&choice.column, quantity);
        }
        let units: Vec<&str> = quantity
            .into_iter()
            .flat_map(Quantity::units)
            .map(|(unit, _)| lang.unit(unit))
            .collect();
        if units.iter().any(|unit| !unit.is_empty()) {
            let list = ComboBox::from_id_salt((&title, "unit"))
                .width(110.0)
                .show_index(ui, &mut choice.unit, units.len(), |index| units[index]);
            list.accessible_name(tr!(lang, "save-unit-of", column = title));
        }
        ui.end_row();
    }
}

impl Page for SavePage {
    fn title(&self) -> &'static str {
        "save-model"
    }

    fn width(&self) -> f32 {
        560.0
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project) -> Turn {
        let lang = cx.lang;
        super::scrolled(ui, 200.0, |ui| {
            for (text, key) in
                self.texts
                    .iter_mut()
                    .zip(["operation-name", "plan-material", "plan-tool"])
            {
                widgets::labelled(ui, lang.t(key), |ui| {
                    ui.add(
                        egui::TextEdit::singleline(text)
                            .char_limit(200)
                            .desired_width(f32::INFINITY),
                    )
                });
            }
            ui.horizontal(|ui| {
                Process::ALL.into_iter().for_each(|it| {
                    _ = ui.radio_value(&mut self.base.process, it, lang.of("process", it.id()))
                })
            });
            widgets::section(ui, lang.t("save-columns"));
            widgets::small_print(ui, lang.t("save-columns-hint"));
            Grid::new("meanings").spacing([12.0, 4.0]).show(ui, |ui| {
                self.columns
                    .iter_mut()
                    .for_each(|choice| Self::column(ui, lang, choice))
            });
            for choice in self.columns.iter().filter(|choice| choice.disagrees(lang)) {
                let words = tr!(
                    lang,
                    "save-unit-differs",
                    column = lang.variable(&choice.column),
                    unit = choice.column.unit
                );
                widgets::notice(ui, cx, Severity::Caution, &words);
            }
        });
        let quantities: Vec<Quantity> = self
            .columns
            .iter()
            .filter_map(|choice| choice.quantity)
            .collect();
        let twice =
            (0..quantities.len()).find(|index| quantities[..*index].contains(&quantities[*index]));
        twice.into_iter().for_each(|it| {
            widgets::notice(
                ui,
                cx,
                Severity::Danger,
                &tr!(lang, "save-twice", quantity = lang.quantity(quantities[it])),
            )
        });
        if let Some(error) = &self.error {
            let titles: Vec<String> = self
                .columns
                .iter()
                .map(|choice| lang.variable(&choice.column))
                .collect();
            let naming = Naming {
                lang,
                titles: &titles,
                data: &self.data,
                units: &[],
                row_number: &|row| row + 1,
            };
            widgets::notice(ui, cx, Severity::Danger, &naming.error(error));
        }
        match widgets::buttons_if(
            ui,
            [lang.t("picker-save"), lang.t("cancel")],
            twice.is_none() && !self.texts[0].trim().is_empty(),
        ) {
            Some(0) => self
                .model(project)
                .map_err(|error| self.error = Some(error))
                .map(Arc::new)
                .map_or(Turn::Open, |model| {
                    cx.jump = Some(Jump::Model(model.clone()));
                    cx.edit(
                        lang.t("save-model").trim_end_matches('…'),
                        None,
                        |project| project.models.push(model),
                    );
                    Turn::Closed
                }),
            Some(_) => Turn::Closed,
            None => Turn::Open,
        }
    }
}
