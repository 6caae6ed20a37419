//! The list in which the user finds a model, or a ready-made figure.

use std::collections::BTreeSet;
use std::sync::Arc;

use egui::{Button, ComboBox, Label, RichText, ScrollArea, TextEdit, Ui, vec2};
use strum::VariantArray;

use crate::bilingual::Bilingual;
use crate::catalog::search;
use crate::model::{Machining, Model};
use crate::project::gallery::{self, Exhibit};
use crate::text::Lang;
use crate::ui::{Cx, theme, widgets};
use crate::units::Quantity;

/// What was clicked in the list.
pub enum Choice {
    Model(Arc<Model>),
    Exhibit(&'static Exhibit),
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Listing {
    #[default]
    Models,
    Exhibits,
}

/// The panel on the left of the Models workspace.
#[derive(Default)]
pub struct Browser {
    listing: Listing,
    /// The figure that was clicked last, until a model is.
    selected_exhibit: Option<&'static Exhibit>,
    filter: Filter,
}

impl Browser {
    /// Shows the list, and returns what was clicked in this frame.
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
            ui.selectable_value(&mut self.listing, Listing::Models, lang.t("models-all"));
            ui.selectable_value(
                &mut self.listing,
                Listing::Exhibits,
                lang.t("models-figures"),
            );
        });

        match self.listing {
            Listing::Models => {
                self.filter.show(ui, lang, models);
                ui.separator();
                let model = self.model_list(ui, lang, models, current)?;
                self.selected_exhibit = None;
                Some(Choice::Model(model))
            }
            Listing::Exhibits => {
                let exhibit = self.exhibit_list(ui, lang)?;
                self.selected_exhibit = Some(exhibit);
                Some(Choice::Exhibit(exhibit))
            }
        }
    }

    /// Lists the models that pass the filter: a heading for each family, and a row for each of
    /// its materials.
    fn model_list(
        &self,
        ui: &mut Ui,
        lang: Lang,
        models: &[Arc<Model>],
        current: &Arc<Model>,
    ) -> Option<Arc<Model>> {
        let found: Vec<&Arc<Model>> = models
            .iter()
            .filter(|model| self.filter.admits(model))
            .collect();

        let mut clicked = None;
        scrolled_list(ui, "models", |ui| {
            for family in found.chunk_by(|one, other| one.name == other.name) {
                group_heading(ui, lang.pick(&family[0].name));
                for model in family {
                    let material = match lang.pick(&model.material) {
                        "" => lang.t("models-no-material"),
                        material => material,
                    };
                    let row = widgets::list_row(ui, Arc::ptr_eq(model, current), material);
                    if row.accessible_name(lang.model(model)).clicked() {
                        clicked = Some(Arc::clone(model));
                    }
                }
            }
            if found.is_empty() {
                ui.weak(lang.t("search-nothing"));
            }
        });
        clicked
    }

    fn exhibit_list(&self, ui: &mut Ui, lang: Lang) -> Option<&'static Exhibit> {
        let mut clicked = None;
        scrolled_list(ui, "exhibits", |ui| {
            for shelf in gallery::gallery() {
                group_heading(ui, lang.pick(&shelf.name.0));
                for exhibit in &shelf.exhibits {
                    let is_selected = self
                        .selected_exhibit
                        .is_some_and(|selected| std::ptr::eq(selected, exhibit));
                    // The empty text on the right pushes the name to the left.
                    let row = Button::selectable(is_selected, lang.pick(&exhibit.name.0))
                        .right_text("")
                        .wrap()
                        .min_size(vec2(ui.available_width(), 0.0));
                    if ui.add(row).clicked() {
                        clicked = Some(exhibit);
                    }
                }
            }
        });
        clicked
    }
}

/// What a model must have to be listed. An empty query, or a `None`, admits every model.
#[derive(Default)]
struct Filter {
    query: String,
    /// The quantity of one of its results.
    quantity: Option<Quantity>,
    material: Option<Bilingual>,
    process: Option<Machining>,
}

impl Filter {
    /// The lists offer only the quantities and materials that some model has.
    fn show(&mut self, ui: &mut Ui, lang: Lang, models: &[Arc<Model>]) {
        let search = TextEdit::singleline(&mut self.query)
            .hint_text(lang.t("search"))
            .char_limit(100)
            .desired_width(f32::INFINITY);
        ui.add(search).accessible_name(lang.t("search"));

        let quantities: BTreeSet<Quantity> = models
            .iter()
            .flat_map(|model| model.results())
            .filter_map(|(_, output)| output.variable.quantity)
            .collect();
        filter_list(
            ui,
            lang.t("models-any-quantity"),
            &mut self.quantity,
            quantities,
            |quantity| lang.quantity(*quantity).to_owned(),
        );

        let materials: BTreeSet<&Bilingual> = models
            .iter()
            .map(|model| &model.material)
            .filter(|material| !material.en.is_empty())
            .collect();
        let materials = materials.into_iter().cloned();
        filter_list(
            ui,
            lang.t("models-any-material"),
            &mut self.material,
            materials,
            |material| lang.pick(material).to_owned(),
        );

        filter_list(
            ui,
            lang.t("models-any-process"),
            &mut self.process,
            Machining::VARIANTS.iter().copied(),
            |process| lang.of("process", process.id()).to_owned(),
        );
    }

    fn admits(&self, model: &Model) -> bool {
        if let Some(quantity) = self.quantity
            && model.output_of(quantity).is_none()
        {
            return false;
        }
        if let Some(material) = &self.material
            && *material != model.material
        {
            return false;
        }
        if let Some(process) = self.process
            && process != model.process
        {
            return false;
        }
        self.query.is_empty() || matches_query(model, &self.query)
    }
}

/// Searches a model's name, material, id, process and results, in both languages.
fn matches_query(model: &Model, query: &str) -> bool {
    let processes = Lang::ALL.map(|lang| lang.of("process", model.process.id()));
    let mut results = Vec::new();
    for (_, output) in model.results() {
        results.extend(Lang::ALL.map(|lang| lang.variable_with_symbol(&output.variable)));
    }

    let texts = model
        .name
        .both()
        .into_iter()
        .chain(model.material.both())
        .chain([model.id.as_str()])
        .chain(processes)
        .chain(results.iter().map(String::as_str));
    search::matches(texts, query)
}

/// A drop-down list whose first entry, named `any`, switches the filter off.
fn filter_list<T: PartialEq>(
    ui: &mut Ui,
    any: &str,
    chosen: &mut Option<T>,
    options: impl IntoIterator<Item = T>,
    name_of: impl Fn(&T) -> String,
) {
    let current = match chosen {
        Some(option) => name_of(option),
        None => any.to_owned(),
    };
    let list = ComboBox::from_id_salt(any)
        .width(ui.available_width())
        .height(420.0)
        .selected_text(current)
        .show_ui(ui, |ui| {
            ui.selectable_value(chosen, None, any);
            for option in options {
                let name = name_of(&option);
                ui.selectable_value(chosen, Some(option), name);
            }
        });
    list.response.accessible_name(any);
}

fn scrolled_list(ui: &mut Ui, id: &str, rows: impl FnOnce(&mut Ui)) {
    ScrollArea::vertical()
        .id_salt(id)
        .auto_shrink(false)
        .show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            rows(ui);
        });
}

fn group_heading(ui: &mut Ui, text: &str) {
    let heading = RichText::new(text).font(theme::bold(theme::SMALL + 0.5));
    ui.add_space(6.0);
    ui.add(Label::new(heading).wrap());
    ui.add_space(2.0);
}
