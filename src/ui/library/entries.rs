//! The card of a material, a tool or a machine.

use egui::{Label, Ui};

use super::{Action, Choice};
use crate::catalog::{Catalog, Material};
use crate::plan::{Field, Group, MODELLED, Operation};
use crate::project::entry::Entry;
use crate::project::operations;
use crate::project::{Project, builtin};
use crate::ui::forms::{self, Form};
use crate::ui::{Cx, widgets};
use crate::units::Quantity;

/// The places and names of the user's own that suit a query, and of the built-in ones.
pub fn found<E: Entry>(cx: &Cx, query: &str) -> [Vec<(usize, String)>; 2] {
    [&*cx.library.own, builtin::catalog()].map(|catalog: &Catalog| {
        let found = E::list(catalog)
            .iter()
            .enumerate()
            .filter(|(_, entry)| entry.about().matches(query));
        found
            .map(|(place, entry)| (place, cx.lang.pick(&entry.about().name).to_owned()))
            .collect()
    })
}

pub fn card<E: Entry>(ui: &mut Ui, cx: &mut Cx, project: &Project, chosen: &mut Choice) {
    let (lang, Choice { is_own, place }) = (cx.lang, *chosen);
    let Some(entry) = E::list(if is_own {
        &cx.library.own
    } else {
        builtin::catalog()
    })
    .get(place)
    .cloned() else {
        *chosen = Choice::default();
        return ui.ctx().request_repaint();
    };
    let action = super::header(ui, cx, lang.pick(&entry.about().name), is_own);
    let mut form = Form::new(operations::around(&entry), &project.models);
    widgets::two_forms(ui, |ui, side| match (side, is_own) {
        (0, true) => {
            forms::properties(ui, cx, &mut form, E::GROUP);
            aliases(ui, cx, &mut form, E::GROUP);
        }
        (0, false) => facts(ui, cx, &form.operation, E::GROUP),
        _ if E::GROUP == Group::Material => coverage(ui, cx, &form.operation.material),
        _ => {}
    });
    match (action, form.change) {
        (Some(Action::Copy), _) => {
            cx.library.add(entry);
            *chosen = Choice {
                is_own: true,
                place: E::list(&cx.library.own).len().saturating_sub(1),
            };
        }
        (Some(Action::Delete), _) => cx.library.edit(None, |library| {
            E::list_mut(library).retain(|known| *known != entry)
        }),
        (None, Some((_, gesture))) => {
            let edited = E::within(&form.operation).clone();
            cx.library.edit(gesture.map(|id| id.value()), |library| {
                E::list_mut(library)
                    .get_mut(place)
                    .map_or((), |it| *it = edited)
            });
        }
        (None, None) => {}
    }
}

fn aliases(ui: &mut Ui, cx: &Cx, form: &mut Form, group: Group) {
    let (name, known) = (
        cx.lang.t("library-aliases"),
        form.operation
            .about(group)
            .map(|about| about.aliases.join(";")),
    );
    if let Some((typed, id)) = widgets::text_row(ui, name, &known.unwrap_or_default()) {
        form.edit(name, Some(id))
            .about_mut(group)
            .into_iter()
            .for_each(|about| about.aliases = typed.split(';').map(str::to_owned).collect());
    }
}

fn facts(ui: &mut Ui, cx: &Cx, operation: &Operation, group: Group) {
    let (lang, Some(about)) = (cx.lang, operation.about(group)) else {
        return;
    };
    let mut row = |name: &str, amount: &str, colour| {
        _ = widgets::Reading {
            name,
            amount,
            colour,
            strong: false,
        }
        .show_plain(ui, cx)
    };
    if group == Group::Tool {
        row(
            lang.t("entry-grade"),
            lang.pick(&operation.tool.grade),
            cx.palette.text,
        );
    }
    for field in Field::ALL
        .iter()
        .copied()
        .filter(|field| field.group() == group && field.applies(operation))
    {
        match field
            .get(operation)
            .map(|value| lang.given_amount(value, field.unit_in(operation)))
        {
            Some(amount) if field.is_assumed(operation) => row(
                lang.field(field),
                &format!("{amount} ({})", lang.t("flag-assumed")),
                cx.palette.caution,
            ),
            Some(amount) => row(lang.field(field), &amount, cx.palette.text),
            None => row(lang.field(field), "—", cx.palette.weak),
        }
    }
    let machine = &operation.machine;
    let lists = [
        ("entry-n-steps", &machine.n_steps, "rpm"),
        ("entry-s-steps", &machine.s_steps, "mm/rev"),
        ("entry-s-steps", &machine.feed_rate_steps, "mm/min"),
    ];
    for (key, steps, unit) in lists
        .into_iter()
        .filter(|(_, steps, _)| group == Group::Machine && !steps.is_empty())
    {
        let steps: Vec<String> = steps
            .iter()
            .map(|step| lang.given(lang.converted(*step, unit)))
            .collect();
        ui.add(
            Label::new(format!(
                "{}: {}",
                lang.titled(lang.t(key), lang.shown(unit).0),
                steps.join("; ")
            ))
            .wrap(),
        );
    }
    ui.add_space(6.0);
    if !about.aliases.is_empty() {
        widgets::small_print(
            ui,
            format!(
                "{}: {}",
                lang.t("library-aliases"),
                about.aliases.join("; ")
            ),
        );
    }
    widgets::small_print(ui, lang.pick(&about.source));
}

/// Which limits a material has models for.
fn coverage(ui: &mut Ui, cx: &Cx, material: &Material) {
    let lang = cx.lang;
    widgets::heading(ui, lang.t("library-coverage"));
    for quantity in MODELLED {
        let lacks = |input: &crate::model::Input| match input.variable.quantity {
            Some(Quantity::QuotedSpeed) => true,
            Some(Quantity::SpecificForce | Quantity::ForceExponent) => {
                material.kc11.and(material.mc).is_none()
            }
            _ => false,
        };
        let models = material
            .models
            .iter()
            .filter(|used| used.gives(quantity).is_some() && !used.model.inputs.iter().any(lacks));
        let names: Vec<&str> = models.map(|used| lang.pick(&used.model.name)).collect();
        let (sign, colour) = if names.is_empty() {
            ("○", cx.palette.weak)
        } else {
            ("✓", cx.palette.good)
        };
        ui.colored_label(colour, format!("{sign} {}", lang.modelled(quantity)));
        widgets::small_print(
            ui,
            if names.is_empty() {
                lang.of("library-lacks", quantity.id()).to_owned()
            } else {
                names.join("; ")
            },
        );
    }
}
