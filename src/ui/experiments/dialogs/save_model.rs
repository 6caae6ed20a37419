//! Saves a fit as a model, once the user has said what each column is.

use std::sync::Arc;

use egui::{Grid, TextEdit, Ui};
use strum::VariantArray;

use super::column_meaning::ColumnMeaning;
use super::page::{self, Decision, Page, Status};
use crate::bilingual::Bilingual;
use crate::fit::{Data, Fit, FitError, Meaning};
use crate::model::{Machining, Model, Note, NoteKind};
use crate::plan::Severity;
use crate::project::Project;
use crate::project::experiment::{Experiment, Fitted, Outcome};
use crate::text::{Lang, Naming, lowered, tr};
use crate::ui::cx::Jump;
use crate::ui::{Cx, widgets};
use crate::units::Quantity;

/// The height, in points, that the form leaves for the title, the errors and the buttons.
const RESERVED_HEIGHT: f32 = 200.0;

/// The "Save as a model" dialog.
pub struct SavePage {
    fit: Fit,
    data: Data,
    /// The factors, and then the response.
    columns: Vec<ColumnMeaning>,
    name: String,
    material: String,
    tool_grade: String,
    process: Machining,
    source: Bilingual,
    notes: Vec<Note>,
    /// Why the last attempt to save failed.
    error: Option<FitError>,
}

impl SavePage {
    pub fn new(experiment: &Experiment, outcome: &Outcome, fitted: &Fitted, lang: Lang) -> Self {
        let form = &fitted.fit.form;
        let source = Lang::bilingual(|lang| {
            tr!(
                lang,
                "save-source",
                form = lang.form(form),
                runs = outcome.data.runs(),
                experiment = lang.pick(&experiment.name)
            )
        });

        let response_title = &outcome.titles[outcome.titles.len() - 1];
        let experiment_name = lang.pick(&experiment.name);
        let form_name = lowered(&lang.form(form));
        let name = format!("{response_title}: {experiment_name}, {form_name}");

        // Readings from the simulator are marked in the table, in the language of that moment.
        let is_simulated = experiment.mentions(&Lang::ALL.map(|lang| lang.t("thermo-simulated")));
        let mut notes = Vec::new();
        if is_simulated {
            notes.push(Note {
                kind: NoteKind::Caution,
                text: Lang::bilingual(|lang| lang.t("save-simulated").to_owned()),
            });
        }
        notes.extend(warnings_as_notes(outcome, fitted, lang));
        if !experiment.note.en.is_empty() {
            notes.push(Note {
                kind: NoteKind::Remark,
                text: experiment.note.clone(),
            });
        }

        Self {
            fit: fitted.fit.clone(),
            data: outcome.data.clone(),
            columns: guess_meanings(outcome, lang),
            name: lang.marked(name, is_simulated),
            material: String::new(),
            tool_grade: String::new(),
            process: Machining::default(),
            source,
            notes,
            error: None,
        }
    }

    fn form(&mut self, ui: &mut Ui, cx: &Cx) {
        let lang = cx.lang;
        text_field(ui, lang.t("operation-name"), &mut self.name);
        text_field(ui, lang.t("plan-material"), &mut self.material);
        text_field(ui, lang.t("plan-tool"), &mut self.tool_grade);
        ui.horizontal(|ui| {
            for process in Machining::VARIANTS.iter().copied() {
                ui.radio_value(&mut self.process, process, lang.of("process", process.id()));
            }
        });

        widgets::section(ui, lang.t("save-columns"));
        widgets::small_print(ui, lang.t("save-columns-hint"));
        Grid::new("meanings").spacing([12.0, 4.0]).show(ui, |ui| {
            for column in &mut self.columns {
                column.show_row(ui, lang);
            }
        });
        for column in &self.columns {
            if column.contradicts_header(lang) {
                let title = lang.variable(&column.variable);
                let unit = &column.variable.unit;
                let message = tr!(lang, "save-unit-differs", column = title, unit = unit);
                widgets::notice(ui, cx, Severity::Caution, &message);
            }
        }
    }

    /// The first quantity that is chosen for a second column.
    fn repeated_quantity(&self) -> Option<Quantity> {
        let mut seen = Vec::new();
        for quantity in self.columns.iter().filter_map(|column| column.quantity) {
            if seen.contains(&quantity) {
                return Some(quantity);
            }
            seen.push(quantity);
        }
        None
    }

    fn describe_error(&self, error: &FitError, lang: Lang) -> String {
        let titles: Vec<String> = self
            .columns
            .iter()
            .map(|column| lang.variable(&column.variable))
            .collect();
        let naming = Naming {
            lang,
            titles: &titles,
            data: &self.data,
            units: &[],
            row_number: &|row| row + 1,
        };
        naming.error(error)
    }

    /// Adds the model to the project and goes to it. If that fails, the dialog stays open.
    fn save(&mut self, cx: &mut Cx, project: &Project) -> Status {
        let model = match self.build_model(project) {
            Ok(model) => Arc::new(model),
            Err(error) => {
                self.error = Some(error);
                return Status::Open;
            }
        };
        cx.jump = Some(Jump::Model(model.clone()));
        let label = cx.lang.t("save-model").trim_end_matches('…');
        cx.edit(label, None, |project| project.models.push(model));
        Status::Closed
    }

    fn build_model(&self, project: &Project) -> Result<Model, FitError> {
        let meanings: Vec<Meaning> = self.columns.iter().map(ColumnMeaning::meaning).collect();
        let (response, factors) = meanings.split_last().ok_or(FitError::NoFactors)?;
        let grade = match self.tool_grade.trim() {
            "" => None,
            grade => Some(Bilingual::same(grade)),
        };
        let base = Model {
            id: project.unused_model_id(&response.variable.name),
            name: Bilingual::same(self.name.trim()),
            material: Bilingual::same(self.material.trim()),
            grade,
            process: self.process,
            source: self.source.clone(),
            notes: self.notes.clone(),
            ..Model::default()
        };

        let points_name = Lang::bilingual(|lang| lang.t("save-points").to_owned());
        let mut model = self
            .fit
            .publish(&self.data, factors, response, base, points_name)?;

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
}

impl Page for SavePage {
    fn title_key(&self) -> &'static str {
        "save-model"
    }

    fn width(&self) -> f32 {
        560.0
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project) -> Status {
        let lang = cx.lang;
        page::scrolled(ui, RESERVED_HEIGHT, |ui| self.form(ui, cx));

        let repeated = self.repeated_quantity();
        if let Some(quantity) = repeated {
            let message = tr!(lang, "save-twice", quantity = lang.quantity(quantity));
            widgets::notice(ui, cx, Severity::Danger, &message);
        }
        if let Some(error) = &self.error {
            widgets::notice(ui, cx, Severity::Danger, &self.describe_error(error, lang));
        }

        let is_ready = repeated.is_none() && !self.name.trim().is_empty();
        match page::accept_or_cancel(ui, lang, lang.t("picker-save"), is_ready) {
            Some(Decision::Accept) => self.save(cx, project),
            Some(Decision::Cancel) => Status::Closed,
            None => Status::Open,
        }
    }
}

/// Guesses each column's quantity from its header. No quantity is guessed twice.
fn guess_meanings(outcome: &Outcome, lang: Lang) -> Vec<ColumnMeaning> {
    let mut columns: Vec<ColumnMeaning> = Vec::new();
    for (variable, title) in outcome.variables.iter().zip(&outcome.titles) {
        let guess = ColumnMeaning::new(variable, Quantity::guess(title));
        let is_taken = columns
            .iter()
            .any(|column| column.quantity == guess.quantity);
        // "Feed, mm/min" is no feed per revolution, and had better stay what its header says.
        if is_taken || guess.contradicts_header(lang) {
            columns.push(ColumnMeaning::new(variable, None));
        } else {
            columns.push(guess);
        }
    }
    columns
}

/// The fit's warnings go with the model, except those about terms that were dropped as aliased.
fn warnings_as_notes(outcome: &Outcome, fitted: &Fitted, lang: Lang) -> Vec<Note> {
    let mut notes = Vec::new();
    for finding in &fitted.findings {
        let worded = Naming::of(outcome, lang).finding(finding);
        if let Some(warning) = worded.warning
            && warning.code != "aliased"
        {
            let text = Lang::bilingual(|lang| Naming::of(outcome, lang).finding(finding).sentence);
            notes.push(Note {
                kind: NoteKind::Caution,
                text,
            });
        }
    }
    notes
}

fn text_field(ui: &mut Ui, name: &str, text: &mut String) {
    let field = TextEdit::singleline(text)
        .char_limit(200)
        .desired_width(f32::INFINITY);
    widgets::labelled(ui, name, |ui| ui.add(field));
}
