//! Finding a model, or a ready-made figure.

use std::collections::BTreeSet;
use std::sync::Arc;

use egui::{ComboBox, Label, RichText, ScrollArea, TextEdit, Ui};

use crate::bilingual::Bilingual;
use crate::catalog::search;
use crate::model::{Model, Process};
use crate::project::gallery::{self, Exhibit};
use crate::text::Lang;
use crate::ui::{Cx, theme, widgets};
use crate::units::Quantity;

pub enum Choice {
    Model(Arc<Model>),
    Exhibit(&'static Exhibit),
}

#[derive(Default)]
pub struct Browser {
    figures: bool,
    staged: Option<&'static Exhibit>,
    query: String,
    quantity: Option<Quantity>,
    material: Option<Bilingual>,
    process: Option<Process>,
}

impl Browser {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &Cx,
        models: &[Arc<Model>],
        current: &Arc<Model>,
    ) -> Option<Choice> {
        let lang = cx.lang;
        ui.add_space(4.0);
        ui.horizontal(|ui| {
            ui.selectable_value(&mut self.figures, false, lang.t("models-all"));
            ui.selectable_value(&mut self.figures, true, lang.t("models-figures"));
        });
        let choice = if self.figures {
            self.exhibits(ui, lang).map(Choice::Exhibit)
        } else {
            self.filters(ui, lang, models);
            self.models(ui, lang, models, current).map(Choice::Model)
        };
        if let Some(choice) = &choice {
            self.staged = if let Choice::Exhibit(exhibit) = choice {
                Some(*exhibit)
            } else {
                None
            };
        }
        choice
    }

    fn filters(&mut self, ui: &mut Ui, lang: Lang, models: &[Arc<Model>]) {
        let search = TextEdit::singleline(&mut self.query)
            .hint_text(lang.t("search"))
            .char_limit(100)
            .desired_width(f32::INFINITY);
        ui.add(search).accessible_name(lang.t("search"));
        let quantities: BTreeSet<Quantity> = models
            .iter()
            .flat_map(|model| model.results())
            .filter_map(|(_, it)| it.variable.quantity)
            .collect();
        let materials: BTreeSet<&Bilingual> = models
            .iter()
            .map(|model| &model.material)
            .filter(|it| !it.en.is_empty())
            .collect();
        filter(
            ui,
            lang.t("models-any-quantity"),
            &mut self.quantity,
            quantities,
            |it| lang.quantity(*it).to_owned(),
        );
        filter(
            ui,
            lang.t("models-any-material"),
            &mut self.material,
            materials.into_iter().cloned(),
            |it| lang.pick(it).to_owned(),
        );
        filter(
            ui,
            lang.t("models-any-process"),
            &mut self.process,
            Process::ALL,
            |it| lang.of("process", it.id()).to_owned(),
        );
        ui.separator();
    }

    fn admits(&self, model: &Model) -> bool {
        let found = || {
            let outputs: Vec<String> = model
                .results()
                .flat_map(|(_, it)| Lang::ALL.map(|lang| lang.variable_with_symbol(&it.variable)))
                .collect();
            let texts = [&model.name, &model.material]
                .into_iter()
                .flat_map(Bilingual::both);
            let process = Lang::ALL.map(|lang| lang.of("process", model.process.id()));
            search::matches(
                texts
                    .chain([model.id.as_str()])
                    .chain(process)
                    .chain(outputs.iter().map(String::as_str)),
                &self.query,
            )
        };
        self.quantity
            .is_none_or(|quantity| model.output_of(quantity).is_some())
            && self
                .material
                .as_ref()
                .is_none_or(|material| *material == model.material)
            && self.process.is_none_or(|process| process == model.process)
            && (self.query.is_empty() || found())
    }

    fn models(
        &self,
        ui: &mut Ui,
        lang: Lang,
        models: &[Arc<Model>],
        current: &Arc<Model>,
    ) -> Option<Arc<Model>> {
        let found: Vec<&Arc<Model>> = models.iter().filter(|model| self.admits(model)).collect();
        let mut chosen = None;
        list(ui, "models", |ui| {
            for family in found.chunk_by(|one, other| one.name == other.name) {
                group_heading(ui, lang.pick(&family[0].name));
                for model in family {
                    let material = Some(lang.pick(&model.material))
                        .filter(|it| !it.is_empty())
                        .unwrap_or(lang.t("models-no-material"));
                    if widgets::list_row(ui, Arc::ptr_eq(model, current), material)
                        .accessible_name(lang.model(model))
                        .clicked()
                    {
                        chosen = Some(Arc::clone(model));
                    }
                }
            }
            if found.is_empty() {
                ui.weak(lang.t("search-nothing"));
            }
        });
        chosen
    }

    fn exhibits(&self, ui: &mut Ui, lang: Lang) -> Option<&'static Exhibit> {
        let mut chosen = None;
        list(ui, "exhibits", |ui| {
            for shelf in gallery::gallery() {
                group_heading(ui, lang.pick(&shelf.name.0));
                for exhibit in &shelf.exhibits {
                    let staged = self
                        .staged
                        .is_some_and(|staged| std::ptr::eq(staged, exhibit));
                    let row = egui::Button::selectable(staged, lang.pick(&exhibit.name.0))
                        .right_text("")
                        .wrap();
                    if ui
                        .add(row.min_size(egui::vec2(ui.available_width(), 0.0)))
                        .clicked()
                    {
                        chosen = Some(exhibit);
                    }
                }
            }
        });
        chosen
    }
}

fn list(ui: &mut Ui, id: &str, rows: impl FnOnce(&mut Ui)) {
    ScrollArea::vertical()
        .id_salt(id)
        .auto_shrink(false)
        .show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            rows(ui);
        });
}

fn group_heading(ui: &mut Ui, text: &str) {
    ui.add_space(6.0);
    ui.add(Label::new(RichText::new(text).font(theme::bold(theme::SMALL + 0.5))).wrap());
    ui.add_space(2.0);
}

fn filter<T: PartialEq>(
    ui: &mut Ui,
    any: &str,
    chosen: &mut Option<T>,
    options: impl IntoIterator<Item = T>,
    name: impl Fn(&T) -> String,
) {
    let current = chosen.as_ref().map_or(any.to_owned(), &name);
    let list = ComboBox::from_id_salt(any)
        .width(ui.available_width())
        .height(420.0)
        .selected_text(current)
        .show_ui(ui, |ui| {
            ui.selectable_value(chosen, None, any);
            for option in options {
                let name = name(&option);
                ui.selectable_value(chosen, Some(option), name);
            }
        });
    list.response.accessible_name(any);
}
