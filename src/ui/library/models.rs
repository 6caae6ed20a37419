//! The card of a model. One of the user's own is edited as the text that a file would hold.

use std::sync::Arc;

use egui::{Button, TextEdit, Ui};

use super::{Action, Choice};
use crate::bilingual::Bilingual;
use crate::catalog::search;
use crate::model::Model;
use crate::plan::Severity;
use crate::project::{Project, library};
use crate::ui::cx::Jump;
use crate::ui::{Cx, widgets};

pub fn found(cx: &Cx, project: &Project, query: &str) -> [Vec<(usize, String)>; 2] {
    [cx.library.own.models.clone(), project.all_models()].map(|models| {
        let named = models.iter().map(|model| cx.lang.model(model)).enumerate();
        named
            .filter(|(_, name)| search::matches([name.as_str()], query))
            .collect()
    })
}

/// Texts that are being edited, each with the id of its model, so that looking at another loses nothing.
#[derive(Default)]
pub struct Editor {
    drafts: std::collections::HashMap<String, (String, Option<String>)>,
}

impl Editor {
    pub fn has_drafts(&self, models: &[Arc<Model>]) -> bool {
        models
            .iter()
            .any(|model| self.drafts.contains_key(&model.id))
    }

    pub fn card(&mut self, ui: &mut Ui, cx: &mut Cx, project: &Project, chosen: &mut Choice) {
        let (lang, Choice { is_own, place }) = (cx.lang, *chosen);
        let Some(model) = (if is_own {
            cx.library.own.models.clone()
        } else {
            project.all_models()
        })
        .get(place)
        .cloned() else {
            *chosen = Choice::default();
            return ui.ctx().request_repaint();
        };
        let replace = |cx: &mut Cx, gesture, new: Model| {
            cx.library.edit(gesture, |library| {
                library
                    .models
                    .get_mut(place)
                    .map_or((), |it| *it = Arc::new(new))
            })
        };
        match super::header(ui, cx, &lang.model(&model), is_own) {
            Some(Action::Copy) => {
                let id = library::new_id();
                *chosen = Choice {
                    is_own: true,
                    place: cx.library.own.models.len(),
                };
                return cx.library.edit(None, |library| {
                    library.models.push(Arc::new(Model {
                        id,
                        ..Model::clone(&model)
                    }))
                });
            }
            Some(Action::Delete) => {
                return cx.library.edit(None, |library| {
                    library.models.retain(|known| *known != model)
                });
            }
            None => {}
        }
        if let Some((name, id)) = is_own
            .then(|| widgets::text_row(ui, lang.t("entry-name"), lang.pick(&model.name)))
            .flatten()
        {
            replace(
                cx,
                Some(id.value()),
                Model {
                    name: Bilingual::same(name),
                    ..Model::clone(&model)
                },
            );
        }
        let slots = model.evaluate(&model.typical_inputs());
        model.results().take(6).for_each(|(output, _)| {
            widgets::stated(ui, cx, &model, &model.equation(output, &slots))
        });
        widgets::small_print(ui, lang.pick(&model.source));
        if ui.button(lang.t("library-explore")).clicked() {
            cx.jump = Some(Jump::Model(model.clone()));
        }
        if let Some(edited) = is_own.then(|| self.edit(ui, cx, &model)).flatten() {
            replace(cx, None, edited);
        }
    }

    fn edit(&mut self, ui: &mut Ui, cx: &Cx, model: &Model) -> Option<Model> {
        let lang = cx.lang;
        let label = widgets::section(ui, lang.t("library-definition"));
        widgets::small_print(ui, lang.t("library-definition-hint"));
        let draft = self.drafts.get(&model.id).cloned();
        let (mut text, error) = draft
            .clone()
            .unwrap_or_else(|| (library::write_model(model), None));
        let [apply, revert] = ui
            .horizontal(|ui| {
                ["library-apply", "library-revert"].map(|key| {
                    ui.add_enabled(draft.is_some(), Button::new(lang.t(key)))
                        .clicked()
                })
            })
            .inner;
        error
            .iter()
            .for_each(|error| widgets::notice(ui, cx, Severity::Danger, error));
        let field = TextEdit::multiline(&mut text)
            .code_editor()
            .desired_width(ui.available_width());
        if ui.add(field).labelled_by(label.id).changed() {
            self.drafts.insert(model.id.clone(), (text.clone(), error));
        }
        match apply.then(|| library::read_model(&text)) {
            Some(Ok(edited)) => {
                self.drafts.remove(&model.id);
                return Some(Model {
                    id: model.id.clone(),
                    ..Model::clone(&edited)
                });
            }
            Some(Err((fault, place))) => {
                _ = self.drafts.insert(
                    model.id.clone(),
                    (text, Some(lang.text_fault(&fault, place))),
                )
            }
            None if revert => _ = self.drafts.remove(&model.id),
            None => {}
        }
        None
    }
}
