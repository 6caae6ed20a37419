//! The table of channels, with the Modbus register map or the SCPI commands that define them.

use egui::emath::Numeric;
use egui::{Button, DragValue, Grid, ScrollArea, Ui};
use strum::VariantArray;

use crate::daq::{Channel, Protocol, Register, Settings, Unit, Word};
use crate::text::Lang;
use crate::ui::theme;
use crate::ui::widgets::{self, fields};
use crate::units::number;

const MOST_REGISTERS: usize = 64;

/// A number in a table is shown to this many significant digits.
const CELL_DIGITS: usize = 7;

// These widths are in points.
const CELL_WIDTH: f32 = 84.0;
const UNIT_LIST_WIDTH: f32 = 70.0;
const FUNCTION_LIST_WIDTH: f32 = 60.0;
const WORD_LIST_WIDTH: f32 = 230.0;
const WIDEST_COMMAND_FORM: f32 = 520.0;

/// The channel set says which channels have a row in the table.
#[derive(Clone, Copy)]
pub enum ChannelSet {
    /// Only the pair's channel has a row, as the spindle load.
    Load,
    /// The reference and the pair each have a row.
    Thermocouples { with_cold_junction: bool },
}

pub fn show(ui: &mut Ui, lang: Lang, settings: &mut Settings, channel_set: ChannelSet) {
    widgets::section(ui, lang.t("daq-channels"));
    let protocol_hint = lang.of("protocol-hint", settings.protocol.id());
    widgets::small_print(ui, format!("{protocol_hint} {}", lang.t("daq-scaling")));

    Grid::new("channels").show(ui, |ui| channel_table(ui, lang, settings, channel_set));

    match settings.protocol {
        Protocol::Modbus => register_map(ui, lang, &mut settings.registers),
        Protocol::Scpi => scpi_commands(ui, lang, settings),
        Protocol::Lines | Protocol::Dcon | Protocol::Mv110 => {}
    }
}

fn channel_table(ui: &mut Ui, lang: Lang, settings: &mut Settings, channel_set: ChannelSet) {
    // The column of the rows' names has no heading.
    ui.label("");
    heading_row(
        ui,
        lang,
        &["daq-channel", "daq-unit", "daq-gain", "daq-offset"],
    );

    let mut row = |key, channel, units| channel_row(ui, lang, key, channel, units);
    match channel_set {
        ChannelSet::Load => row("adaptive-load", &mut settings.pair, Unit::VOLTAGES),
        ChannelSet::Thermocouples { with_cold_junction } => {
            row("thermo-reference", &mut settings.reference, Unit::VARIANTS);
            row("wiring-pair", &mut settings.pair, Unit::VOLTAGES);
            if with_cold_junction {
                row("thermo-cold", &mut settings.cold, &[Unit::Celsius]);
            }
        }
    }
}

/// Shows one channel under the name that the message `key` gives it, and offers it these units.
fn channel_row(ui: &mut Ui, lang: Lang, key: &str, channel: &mut Channel, units: &[Unit]) {
    let name = lang.t(key);
    ui.label(name);
    number_cell(ui, lang, name, "daq-channel", &mut channel.number);

    let unit_list = fields::list(
        ui,
        key,
        UNIT_LIST_WIDTH,
        &mut channel.unit,
        units.iter().copied(),
        |unit| lang.unit(unit.symbol()).to_string(),
    );
    unit_list.accessible_name(cell_name(lang, name, "daq-unit"));

    number_cell(ui, lang, name, "daq-gain", &mut channel.gain);
    number_cell(ui, lang, name, "daq-offset", &mut channel.offset);
    ui.end_row();
}

fn scpi_commands(ui: &mut Ui, lang: Lang, settings: &mut Settings) {
    let width = ui.available_width().min(WIDEST_COMMAND_FORM);
    widgets::column(ui, width, |ui| {
        widgets::section(ui, lang.t("daq-queries"));
        fields::text(ui, lang.t("daq-setup"), &mut settings.setup, "");
        fields::text(ui, lang.t("daq-voltage"), &mut settings.voltage_query, "");
        fields::text(
            ui,
            lang.t("daq-temperature"),
            &mut settings.temperature_query,
            "",
        );
    });
}

fn register_map(ui: &mut Ui, lang: Lang, registers: &mut Vec<Register>) {
    widgets::section(ui, lang.t("daq-map"));
    ScrollArea::horizontal()
        .id_salt("registers")
        .show(ui, |ui| {
            Grid::new("registers").show(ui, |ui| register_table(ui, lang, registers));
        });
    ui.horizontal_wrapped(|ui| register_buttons(ui, lang, registers));
}

fn register_table(ui: &mut Ui, lang: Lang, registers: &mut [Register]) {
    let headings = [
        "daq-channel",
        "daq-function",
        "daq-address",
        "daq-type",
        "daq-gain",
        "daq-offset",
    ];
    heading_row(ui, lang, &headings);
    for (index, register) in registers.iter_mut().enumerate() {
        register_row(ui, lang, index, register);
    }
}

fn register_row(ui: &mut Ui, lang: Lang, index: usize, register: &mut Register) {
    let name = format!("{} {index}", lang.t("daq-channel"));
    ui.label(index.to_string());

    let function_list = fields::list(
        ui,
        &format!("function{index}"),
        FUNCTION_LIST_WIDTH,
        &mut register.function,
        Register::FUNCTIONS,
        |function| function.to_string(),
    );
    function_list.accessible_name(cell_name(lang, &name, "daq-function"));

    number_cell(ui, lang, &name, "daq-address", &mut register.address);

    let word_list = fields::list(
        ui,
        &name,
        WORD_LIST_WIDTH,
        &mut register.word,
        Word::VARIANTS.iter().copied(),
        |word| lang.of("word", word.id()).to_owned(),
    );
    word_list.accessible_name(cell_name(lang, &name, "daq-type"));

    number_cell(ui, lang, &name, "daq-gain", &mut register.gain);
    number_cell(ui, lang, &name, "daq-offset", &mut register.offset);
    ui.end_row();
}

fn register_buttons(ui: &mut Ui, lang: Lang, registers: &mut Vec<Register>) {
    let add = Button::new(lang.t("daq-add-register"));
    if ui
        .add_enabled(registers.len() < MOST_REGISTERS, add)
        .clicked()
    {
        let last = registers.last().copied();
        registers.push(last.unwrap_or(Register::m7018_input(0)));
    }

    let remove = Button::new(lang.t("daq-remove-register"));
    if ui.add_enabled(registers.len() > 1, remove).clicked() {
        registers.pop();
    }

    if ui.button(lang.t("daq-preset")).clicked() {
        *registers = Register::m7018();
    }
}

fn heading_row(ui: &mut Ui, lang: Lang, keys: &[&str]) {
    for key in keys {
        ui.weak(lang.t(key));
    }
    ui.end_row();
}

/// Shows a number that can be typed, but not dragged.
fn number_cell(
    ui: &mut Ui,
    lang: Lang,
    row_name: &str,
    column_key: &str,
    value: &mut impl Numeric,
) {
    let field = DragValue::new(value)
        .speed(0.0)
        .update_while_editing(false)
        .custom_formatter(|value, _| lang.decimal(number::round(value, CELL_DIGITS).to_string()))
        .custom_parser(number::parse);
    ui.add_sized([CELL_WIDTH, theme::ROW - 2.0], field)
        .accessible_name(cell_name(lang, row_name, column_key));
}

/// Names a cell by its row and its column, for screen readers.
fn cell_name(lang: Lang, row_name: &str, column_key: &str) -> String {
    format!("{row_name}, {}", lang.t(column_key))
}
