//! The card of a material, a tool or a machine.

use egui::{Color32, Label, Ui};

use super::header::{self, Action};
use super::{SearchHit, Selection, Source};
use crate::catalog::{Catalog, Machine, Material};
use crate::model::Input;
use crate::plan::{Field, Group, MODELLED, Operation};
use crate::project::entry::Entry;
use crate::project::{Project, builtin, operations};
use crate::text::{Lang, lowered};
use crate::ui::forms::{self, Form};
use crate::ui::{Cx, widgets};
use crate::units::Quantity;

fn entries_of<E: Entry>(cx: &Cx, source: Source) -> &[E] {
    match source {
        Source::Own => E::list(&cx.library.own),
        Source::BuiltIn => E::list(builtin::catalog()),
    }
}

/// The ids of a catalog's entries of one kind, in order.
pub fn ids<E: Entry>(catalog: &Catalog) -> Vec<&str> {
    let entries = E::list(catalog).iter();
    entries.map(|entry| entry.about().id.as_str()).collect()
}

/// The entries from `source` that suit a query.
pub(super) fn search<E: Entry>(cx: &Cx, source: Source, query: &str) -> Vec<SearchHit> {
    let mut hits = Vec::new();
    for (index, entry) in entries_of::<E>(cx, source).iter().enumerate() {
        let about = entry.about();
        if about.matches(query) {
            let name = cx.lang.pick(&about.name).to_owned();
            hits.push(SearchHit {
                index,
                name,
                letter: entry.letter(),
            });
        }
    }
    hits
}

/// Shows the selected entry: as a form if it is the user's own, and otherwise only to be read.
pub(super) fn card<E: Entry>(
    ui: &mut Ui,
    cx: &mut Cx,
    project: &Project,
    selection: &mut Selection,
) {
    let Selection { source, index } = *selection;
    let Some(entry) = entries_of::<E>(cx, source).get(index).cloned() else {
        // The entry was deleted, or its adding was undone.
        *selection = Selection::default();
        ui.ctx().request_repaint();
        return;
    };
    let action = header::show(ui, cx, cx.lang.pick(&entry.about().name), source);

    // A form edits an operation, so the entry is put into one that is made for it.
    let mut form = Form::new(operations::sample_with(&entry), &project.models);
    widgets::two_forms(ui, |ui, side| {
        if side == widgets::Side::First {
            properties(ui, cx, &mut form, E::GROUP, source);
        } else if E::GROUP == Group::Material {
            model_coverage(ui, cx, &form.operation.material);
        }
    });

    match action {
        Some(Action::Copy) => {
            cx.library.add(entry);
            let last = E::list(&cx.library.own).len().saturating_sub(1);
            *selection = Selection::own(last);
        }
        Some(Action::Delete) => cx.library.edit(None, |library| {
            E::list_mut(library).retain(|known| *known != entry);
        }),
        None => store_change::<E>(cx, &form, index),
    }
}

/// Writes the form's entry over the user's own at `index`, if the form was changed.
fn store_change<E: Entry>(cx: &mut Cx, form: &Form, index: usize) {
    let Some((_, gesture)) = &form.change else {
        return;
    };
    let edited = E::within(&form.operation).clone();
    cx.library.edit(gesture.map(|id| id.value()), |library| {
        if let Some(entry) = E::list_mut(library).get_mut(index) {
            *entry = edited;
        }
    });
}

fn properties(ui: &mut Ui, cx: &mut Cx, form: &mut Form, group: Group, source: Source) {
    match source {
        Source::Own => {
            forms::properties(ui, cx, form, group);
            aliases_field(ui, cx, form, group);
        }
        Source::BuiltIn => read_only_properties(ui, cx, &form.operation, group),
    }
}

/// The other names that a search finds the entry by, separated by semicolons.
fn aliases_field(ui: &mut Ui, cx: &Cx, form: &mut Form, group: Group) {
    let name = cx.lang.t("library-aliases");
    let aliases = match form.operation.about(group) {
        Some(about) => about.aliases.join(";"),
        None => String::new(),
    };
    let Some((typed, field_id)) = widgets::text_row(ui, name, &aliases) else {
        return;
    };
    if let Some(about) = form.edit(name, Some(field_id)).about_mut(group) {
        about.aliases = typed.split(';').map(str::to_owned).collect();
    }
}

fn read_only_properties(ui: &mut Ui, cx: &Cx, operation: &Operation, group: Group) {
    let lang = cx.lang;
    let Some(about) = operation.about(group) else {
        return;
    };

    words_rows(ui, cx, operation, group);
    for field in Field::of_group(group) {
        if field.applies(operation) {
            field_row(ui, cx, operation, field);
        }
    }
    if group == Group::Machine {
        machine_steps(ui, lang, &operation.machine);
    }

    ui.add_space(6.0);
    if !about.aliases.is_empty() {
        let aliases = about.aliases.join("; ");
        widgets::small_print(ui, format!("{}: {aliases}", lang.t("library-aliases")));
    }
    widgets::small_print(ui, lang.pick(&about.source));
}

/// Shows what an entry says of itself in words, before its numbers.
fn words_rows(ui: &mut Ui, cx: &Cx, operation: &Operation, group: Group) {
    let lang = cx.lang;
    let mut row = |name, words: &str| property_row(ui, cx, name, words, cx.palette.text);
    match group {
        Group::Material => {
            if let Some(group) = operation.material.group {
                row(lang.t("entry-group"), &group.to_string());
            }
        }
        Group::Tool => {
            let tool = &operation.tool;
            row(lang.t("entry-shape"), lang.shape(tool.shape));
            row(
                lang.t("entry-tool-material"),
                lang.tool_material(tool.material),
            );
            row(lang.t("entry-grade"), lang.pick(&tool.grade));
        }
        Group::Machine => {
            let does = operation.machine.does.iter();
            let names = does.map(|machining| lowered(lang.of("process", machining.id())));
            row(lang.t("entry-does"), &lang.list(names));
        }
        _ => {}
    }
}

fn field_row(ui: &mut Ui, cx: &Cx, operation: &Operation, field: Field) {
    let lang = cx.lang;
    let name = lang.field(field);
    let Some(value) = field.get(operation) else {
        property_row(ui, cx, name, "—", cx.palette.weak);
        return;
    };

    let amount = lang.given_amount(value, field.unit_in(operation));
    if field.is_assumed(operation) {
        let flagged = format!("{amount} ({})", lang.t("flag-assumed"));
        property_row(ui, cx, name, &flagged, cx.palette.caution);
    } else {
        property_row(ui, cx, name, &amount, cx.palette.text);
    }
}

fn property_row(ui: &mut Ui, cx: &Cx, name: &str, amount: &str, colour: Color32) {
    let reading = widgets::Reading {
        name,
        amount,
        colour,
        strong: false,
    };
    reading.show_plain(ui, cx);
}

/// The spindle speeds and feeds of a machine that has them only in steps.
fn machine_steps(ui: &mut Ui, lang: Lang, machine: &Machine) {
    let speeds_name = lang.t("entry-n-steps");
    let feeds_name = lang.t("entry-s-steps");
    steps_row(ui, lang, speeds_name, &machine.n_steps, "rpm");
    steps_row(ui, lang, feeds_name, &machine.s_steps, "mm/rev");
    steps_row(ui, lang, feeds_name, &machine.feed_rate_steps, "mm/min");
}

fn steps_row(ui: &mut Ui, lang: Lang, name: &str, steps: &[f64], unit: &str) {
    if steps.is_empty() {
        return;
    }
    let (shown_unit, _) = lang.shown(unit);
    let title = lang.titled(name, shown_unit);
    let values: Vec<String> = steps
        .iter()
        .map(|&step| lang.given(lang.converted(step, unit)))
        .collect();
    ui.add(Label::new(format!("{title}: {}", values.join("; "))).wrap());
}

/// Lists the quantities that a material has models for, and what a plan does about the others.
fn model_coverage(ui: &mut Ui, cx: &Cx, material: &Material) {
    let lang = cx.lang;
    widgets::heading(ui, lang.t("library-coverage"));

    for quantity in MODELLED {
        let title = lang.modelled(quantity);
        let names = usable_model_names(material, quantity, lang);
        if names.is_empty() {
            ui.colored_label(cx.palette.weak, format!("○ {title}"));
            widgets::small_print(ui, lang.of("library-lacks", quantity.id()));
        } else {
            ui.colored_label(cx.palette.good, format!("✓ {title}"));
            widgets::small_print(ui, names.join("; "));
        }
    }
}

/// The names of the material's models that give `quantity` and lack none of their inputs.
fn usable_model_names(material: &Material, quantity: Quantity, lang: Lang) -> Vec<&str> {
    let mut names = Vec::new();
    for used in &material.models {
        let inputs = &used.model.inputs;
        if used.gives(quantity).is_some() && !inputs.iter().any(|input| lacks(material, input)) {
            names.push(lang.pick(&used.model.name));
        }
    }
    names
}

/// Whether a model's input is a datum that the material does not have.
fn lacks(material: &Material, input: &Input) -> bool {
    let quantity = input.variable.quantity;
    // The tool maker's speed is typed into a plan, so no material has it.
    let is_quoted_speed = quantity == Some(Quantity::QuotedSpeed);
    let is_force_constant = matches!(
        quantity,
        Some(Quantity::SpecificForce | Quantity::ForceExponent)
    );
    let has_force_constants = [Field::SpecificForce, Field::ForceExponent]
        .into_iter()
        .all(|field| material.properties.get(field).is_some());

    is_quoted_speed || (is_force_constant && !has_force_constants)
}
