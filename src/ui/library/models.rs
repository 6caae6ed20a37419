//! The card of a model. One of the user's own is edited as the text that a file would hold.

use std::collections::HashMap;
use std::sync::Arc;

use egui::{Button, Id, TextEdit, Ui};

use super::header::{self, Action};
use super::{SearchHit, Selection, Source};
use crate::bilingual::Bilingual;
use crate::catalog;
use crate::model::Model;
use crate::plan::Severity;
use crate::project::{Project, library};
use crate::text::Lang;
use crate::ui::cx::Jump;
use crate::ui::{Cx, widgets};

/// A card shows the equations of this many of a model's results at most.
const MAX_EQUATIONS: usize = 6;

/// The project's saved fits are listed with the built-in models.
fn models_of(cx: &Cx, project: &Project, source: Source) -> Vec<Arc<Model>> {
    match source {
        Source::Own => cx.library.own.models.clone(),
        Source::BuiltIn => project.all_models(),
    }
}

/// The models from `source` whose names suit a query.
pub(super) fn search(cx: &Cx, project: &Project, source: Source, query: &str) -> Vec<SearchHit> {
    let mut hits = Vec::new();
    for (index, model) in models_of(cx, project, source).iter().enumerate() {
        let name = cx.lang.model(model);
        if catalog::search::matches([name.as_str()], query) {
            hits.push(SearchHit {
                index,
                name,
                letter: None,
            });
        }
    }
    hits
}

/// A model's definition that was typed and not yet applied.
#[derive(Clone)]
struct Draft {
    text: String,
    /// Why the last attempt to apply it failed.
    error: Option<String>,
}

/// The card of a model, with the definitions that are being edited.
#[derive(Default)]
pub struct Editor {
    /// The drafts are kept by model id, so that looking at another model loses nothing.
    drafts: HashMap<String, Draft>,
}

impl Editor {
    /// Whether any of these models has a definition that was typed and not applied.
    pub fn has_drafts(&self, models: &[Arc<Model>]) -> bool {
        models
            .iter()
            .any(|model| self.drafts.contains_key(&model.id))
    }

    /// Shows the selected model. One of the user's own can be renamed and redefined.
    pub(super) fn card(
        &mut self,
        ui: &mut Ui,
        cx: &mut Cx,
        project: &Project,
        selection: &mut Selection,
    ) {
        let Selection { source, index } = *selection;
        let Some(model) = models_of(cx, project, source).get(index).cloned() else {
            // The model was deleted, or its adding was undone.
            *selection = Selection::default();
            ui.ctx().request_repaint();
            return;
        };

        match header::show(ui, cx, &cx.lang.model(&model), source) {
            Some(Action::Copy) => {
                *selection = Selection::own(cx.library.own.models.len());
                add_copy(cx, &model);
            }
            Some(Action::Delete) => cx.library.edit(None, |library| {
                library.models.retain(|known| *known != model);
            }),
            None => match source {
                Source::Own => self.own_model(ui, cx, &model, index),
                Source::BuiltIn => summary(ui, cx, &model),
            },
        }
    }

    fn own_model(&mut self, ui: &mut Ui, cx: &mut Cx, model: &Arc<Model>, index: usize) {
        let lang = cx.lang;
        let typed_name = widgets::text_row(ui, lang.t("entry-name"), lang.pick(&model.name));
        if let Some((name, field_id)) = typed_name {
            let renamed = Model {
                name: Bilingual::same(name),
                ..Model::clone(model)
            };
            replace(cx, index, renamed, Some(field_id));
        }

        summary(ui, cx, model);

        if let Some(redefined) = self.definition(ui, cx, model) {
            replace(cx, index, redefined, None);
        }
    }

    /// Shows the model's definition for editing, and returns the new model when one is applied.
    fn definition(&mut self, ui: &mut Ui, cx: &Cx, model: &Model) -> Option<Model> {
        let lang = cx.lang;
        let heading = widgets::section(ui, lang.t("library-definition"));
        widgets::small_print(ui, lang.t("library-definition-hint"));

        let is_edited = self.drafts.contains_key(&model.id);
        let mut draft = match self.drafts.get(&model.id) {
            Some(draft) => draft.clone(),
            None => Draft {
                text: library::write_model(model),
                error: None,
            },
        };

        let mut wants_apply = false;
        let mut wants_revert = false;
        ui.horizontal(|ui| {
            let apply = Button::new(lang.t("library-apply"));
            let revert = Button::new(lang.t("library-revert"));
            wants_apply = ui.add_enabled(is_edited, apply).clicked();
            wants_revert = ui.add_enabled(is_edited, revert).clicked();
        });
        if let Some(error) = &draft.error {
            widgets::notice(ui, cx, Severity::Danger, error);
        }
        let field = TextEdit::multiline(&mut draft.text)
            .code_editor()
            .desired_width(ui.available_width());
        let was_typed_in = ui.add(field).labelled_by(heading.id).changed();

        if wants_apply {
            return self.apply(&model.id, draft.text, lang);
        }
        if wants_revert {
            self.drafts.remove(&model.id);
        } else if was_typed_in {
            self.drafts.insert(model.id.clone(), draft);
        }
        None
    }

    /// Reads `text` as the new definition of the model `id`. A faulty text stays as its draft.
    fn apply(&mut self, id: &str, text: String, lang: Lang) -> Option<Model> {
        match library::read_model(&text) {
            Ok(redefined) => {
                self.drafts.remove(id);
                Some(Model {
                    id: id.to_owned(),
                    ..Model::clone(&redefined)
                })
            }
            Err((fault, place)) => {
                let error = Some(lang.text_fault(&fault, place));
                self.drafts.insert(id.to_owned(), Draft { text, error });
                None
            }
        }
    }
}

/// The model's equations and source, with a button that opens it in Models.
fn summary(ui: &mut Ui, cx: &mut Cx, model: &Arc<Model>) {
    let values = model.evaluate(&model.typical_inputs());
    for (output, _) in model.results().take(MAX_EQUATIONS) {
        widgets::stated(ui, cx, model, &model.equation(output, &values));
    }
    widgets::small_print(ui, cx.lang.pick(&model.source));

    if ui.button(cx.lang.t("library-explore")).clicked() {
        cx.jump = Some(Jump::Model(model.clone()));
    }
}

/// Appends a copy of the model to the user's own, under a new id.
fn add_copy(cx: &mut Cx, model: &Model) {
    let copy = Model {
        id: library::new_id(),
        ..model.clone()
    };
    cx.library
        .edit(None, |library| library.models.push(Arc::new(copy)));
}

/// Writes a model over the user's own at `index`. Typing in one `field` is undone together.
fn replace(cx: &mut Cx, index: usize, model: Model, field: Option<Id>) {
    cx.library.edit(field.map(|id| id.value()), |library| {
        if let Some(known) = library.models.get_mut(index) {
            *known = Arc::new(model);
        }
    });
}
