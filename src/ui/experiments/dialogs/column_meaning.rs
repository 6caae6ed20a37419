//! What a column of a fit stands for: its quantity, and the unit that its numbers are in.

use egui::{ComboBox, Ui};

use crate::fit::Meaning;
use crate::model::Variable;
use crate::text::{Lang, tr};
use crate::units::{Conversion, Quantity};

/// The user's choice for one column.
pub struct ColumnMeaning {
    /// The column as its header describes it.
    pub variable: Variable,
    /// `None` is "something else", which keeps the header's name and unit.
    pub quantity: Option<Quantity>,
    /// The index of the column's unit among `Quantity::units`, where 0 is Cutbench's own.
    unit: usize,
}

impl ColumnMeaning {
    /// Takes the unit from the header, if the quantity has one that is written so.
    pub fn new(variable: &Variable, quantity: Option<Quantity>) -> Self {
        let header_unit = quantity.and_then(|quantity| quantity.other_unit(&variable.unit));
        Self {
            variable: variable.clone(),
            quantity,
            unit: header_unit.unwrap_or(0),
        }
    }

    /// The model's variable for this column, and how the column's numbers convert to its unit.
    pub fn meaning(&self) -> Meaning {
        let Some(quantity) = self.quantity else {
            return Meaning {
                variable: self.variable.clone(),
                conversion: Conversion::NONE,
            };
        };
        let variable = Variable {
            name: self.variable.name.clone(),
            symbol: quantity.symbol().to_owned(),
            unit: quantity.unit().to_owned(),
            quantity: Some(quantity),
            label: None,
        };
        let conversion = match quantity.units().nth(self.unit) {
            Some((_, conversion)) => conversion,
            None => Conversion::NONE,
        };
        Meaning {
            variable,
            conversion,
        }
    }

    /// Whether the header names a unit other than the chosen one.
    pub fn contradicts_header(&self, lang: Lang) -> bool {
        let header_unit = &self.variable.unit;
        let Some(quantity) = self.quantity else {
            return false;
        };
        let Some((chosen_unit, _)) = quantity.units().nth(self.unit) else {
            return false;
        };
        if header_unit.is_empty() || quantity.other_unit(header_unit) == Some(self.unit) {
            return false;
        }

        let written = normalised(header_unit);
        let spellings = [
            chosen_unit,
            lang.unit(chosen_unit),
            Lang::RU.unit(chosen_unit),
        ];
        spellings
            .into_iter()
            .all(|spelling| normalised(spelling) != written)
    }

    /// Shows one row of a grid: the header, the list of quantities, and the list of units.
    pub fn show_row(&mut self, ui: &mut Ui, lang: Lang) {
        let title = lang.variable(&self.variable);
        ui.label(lang.titled(&title, &self.variable.unit));
        self.quantity_list(ui, lang, &title);
        self.unit_list(ui, lang, &title);
        ui.end_row();
    }

    fn quantity_list(&mut self, ui: &mut Ui, lang: Lang, title: &str) {
        let name_of = |quantity: Option<Quantity>| match quantity {
            Some(quantity) => lang.quantity(quantity),
            None => lang.t("save-other"),
        };
        let mut chosen = self.quantity;
        let list = ComboBox::from_id_salt((title, "quantity"))
            .width(190.0)
            .height(360.0)
            .selected_text(name_of(chosen))
            .show_ui(ui, |ui| {
                ui.selectable_value(&mut chosen, None, name_of(None));
                for &quantity in Quantity::ALL.iter() {
                    ui.selectable_value(&mut chosen, Some(quantity), lang.quantity(quantity));
                }
            });
        list.response
            .accessible_name(tr!(lang, "save-quantity-of", column = title));

        if chosen != self.quantity {
            *self = Self::new(&self.variable, chosen);
        }
    }

    /// A quantity that has no unit gets no list.
    fn unit_list(&mut self, ui: &mut Ui, lang: Lang, title: &str) {
        let Some(quantity) = self.quantity else {
            return;
        };
        let units: Vec<&str> = quantity.units().map(|(unit, _)| lang.unit(unit)).collect();
        if units.iter().all(|unit| unit.is_empty()) {
            return;
        }

        let list = ComboBox::from_id_salt((title, "unit"))
            .width(110.0)
            .show_index(ui, &mut self.unit, units.len(), |index| units[index]);
        list.accessible_name(tr!(lang, "save-unit-of", column = title));
    }
}

/// Evens out the ways of writing a unit: case, spaces, dots, and "u" or the Greek mu for micro.
fn normalised(unit: &str) -> String {
    unit.to_lowercase()
        .replace([' ', '.'], "")
        .replace(['μ', 'u'], "µ")
}
