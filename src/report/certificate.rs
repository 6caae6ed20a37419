//! The certificate of a calibration, and its table of mV against °C.

use super::{Block, Report};
use crate::figure::{Charts, Palette, round_step};
use crate::table::{Cell, Column, Table};
use crate::text::{Lang, tr};
use crate::thermocouple::{Calibration, Curve, Point};
use crate::units::number;

/// The conversion table divides the curve's range into at most this many steps.
const MAX_TABLE_STEPS: u32 = 40;

const CHART_HEIGHT: f32 = 270.0;

/// Builds the certificate of a calibration.
pub fn certificate(calibration: &Calibration, lang: Lang) -> Report {
    let Calibration { run, curve } = calibration;
    let text = |key| lang.t(key).to_owned();

    let mut blocks = vec![Block::Title(text("certificate-title"))];
    if run.setup.simulated {
        blocks.push(Block::Banner(text("certificate-simulated")));
    }
    blocks.extend([
        setup_block(calibration, lang),
        Block::Heading(text("certificate-result")),
        result_block(curve, lang),
        charts_block(calibration, lang),
        Block::Paragraph(text("certificate-method")),
        Block::Heading(text("budget-title")),
        Block::Table(lang.budget(curve)),
        Block::Paragraph(lang.allowances(&run.setup)),
        Block::Heading(text("certificate-points")),
        points_block(calibration, lang),
        Block::Heading(text("certificate-table")),
        conversions_block(curve, lang),
        // An empty line leaves room to sign.
        Block::Paragraph(String::new()),
        Block::Paragraph(text("certificate-signature")),
    ]);
    Report { lang, blocks }
}

/// Builds the table from mV to °C, for export. Every row of a simulated calibration says that it is one.
pub fn conversion_table(calibration: &Calibration, lang: Lang) -> Table {
    let rows = conversion_rows(&calibration.curve);
    let to_tenths = |value: f64| Cell::Number((value * 10.0).round() / 10.0);
    let emfs = rows.iter().map(|row| Cell::Number(row.emf));
    let temperatures = rows.iter().map(|row| to_tenths(row.celsius));
    let uncertainties = rows.iter().map(|row| to_tenths(row.uncertainty));

    let headings = ConversionHeadings::new(lang);
    let mut columns = vec![
        Column::new(&headings.emf, "", emfs),
        Column::new(&headings.temperature, "", temperatures),
        Column::new(&headings.uncertainty, "", uncertainties),
    ];
    if calibration.run.setup.simulated {
        let marks = rows.iter().map(|_| lang.t("thermo-simulated").into());
        columns.push(Column::new(lang.t("anova-source"), "", marks));
    }
    Table { columns }
}

/// One row of the table from mV to °C.
struct ConversionRow {
    emf: f64,
    celsius: f64,
    /// The expanded uncertainty (k = 2), in °C.
    uncertainty: f64,
}

/// Gives a row for each round EMF within the curve's range.
fn conversion_rows(curve: &Curve) -> Vec<ConversionRow> {
    let step = round_step(curve.range.width() / f64::from(MAX_TABLE_STEPS));
    let first_multiple = (curve.range.low / step).ceil();

    let mut rows = Vec::new();
    for index in 0..=MAX_TABLE_STEPS {
        // Rounding removes the error of binary arithmetic, and adding zero turns −0 into 0.
        let emf = number::round((first_multiple + f64::from(index)) * step, 12) + 0.0;
        if curve.range.contains(emf) {
            rows.push(ConversionRow {
                emf,
                celsius: curve.celsius(emf),
                uncertainty: curve.uncertainty(emf),
            });
        }
    }
    rows
}

struct ConversionHeadings {
    emf: String,
    temperature: String,
    uncertainty: String,
}

impl ConversionHeadings {
    fn new(lang: Lang) -> Self {
        Self {
            emf: lang.titled(lang.t("thermo-emf"), "mV"),
            temperature: lang.titled(lang.t("thermo-temperature"), "°C"),
            uncertainty: lang.titled(lang.t("thermo-uncertainty"), "°C"),
        }
    }
}

/// Lists what was calibrated, against what, when and by whom.
fn setup_block(calibration: &Calibration, lang: Lang) -> Block {
    let setup = &calibration.run.setup;
    let fact = |key: &str, value: &str| {
        let value = if value.is_empty() { "—" } else { value };
        [lang.t(key).to_owned(), value.to_owned()]
    };

    Block::Facts(vec![
        fact("setup-tool", &setup.tool),
        fact("setup-work", &setup.work),
        fact("setup-reference", setup.reference.letter()),
        fact("setup-certificate", &setup.certificate),
        fact("certificate-instrument", &setup.instrument),
        fact("certificate-cold", &degrees(calibration.curve.cold, lang)),
        fact("certificate-date", &setup.date),
        fact("setup-operator", &setup.operator),
    ])
}

/// States the curve, its range and its uncertainty.
fn result_block(curve: &Curve, lang: Lang) -> Block {
    let temperatures = curve.temperatures();
    let range = format!(
        "{} … {}; {} … {}",
        lang.fixed(curve.range.low, 3),
        lang.with_unit(lang.fixed(curve.range.high, 3), "mV"),
        lang.fixed(temperatures.low, 1),
        degrees(temperatures.high, lang)
    );
    let largest = degrees(curve.largest_uncertainty(), lang);
    let uncertainty = tr!(lang, "certificate-at-most", value = largest);

    let fact = |key: &str, value: String| [lang.t(key).to_owned(), value];
    Block::Facts(vec![
        fact("certificate-curve", lang.polynomial(curve)),
        fact("certificate-range", range),
        fact("thermo-uncertainty", uncertainty),
    ])
}

fn charts_block(calibration: &Calibration, lang: Lang) -> Block {
    let Calibration { run, curve } = calibration;
    let light_palette = Palette::light();
    let charts = Charts {
        lang,
        palette: light_palette,
    };
    let side_by_side = vec![
        charts.curve(curve, &run.points, &[]),
        charts.residuals(curve, &run.points, &[]),
    ];
    Block::Charts(side_by_side, CHART_HEIGHT)
}

/// Lists every point, the unused ones too, with its distance from the curve.
fn points_block(calibration: &Calibration, lang: Lang) -> Block {
    let mut rows = vec![vec![
        "№".to_owned(),
        lang.titled(lang.t("thermo-reference"), "°C"),
        lang.titled(lang.t("thermo-emf"), "mV"),
        lang.titled(lang.t("thermo-residual"), "°C"),
        String::new(),
    ]];
    for (index, point) in calibration.run.points.iter().enumerate() {
        let residual = point.celsius - calibration.curve.celsius(point.emf);
        rows.push(vec![
            (index + 1).to_string(),
            lang.fixed(point.celsius, 2),
            lang.fixed(point.emf, 4),
            lang.fixed(residual, 2),
            point_state(point, lang).to_owned(),
        ]);
    }
    Block::Table(rows)
}

fn point_state(point: &Point, lang: Lang) -> &'static str {
    if !point.used {
        lang.t("point-unused")
    } else if point.cooling {
        lang.t("point-cooling")
    } else {
        lang.t("point-heating")
    }
}

fn conversions_block(curve: &Curve, lang: Lang) -> Block {
    let headings = ConversionHeadings::new(lang);
    let mut rows = vec![vec![
        headings.emf,
        headings.temperature,
        headings.uncertainty,
    ]];
    for row in conversion_rows(curve) {
        rows.push(vec![
            lang.given(row.emf),
            lang.fixed(row.celsius, 1),
            lang.fixed(row.uncertainty, 1),
        ]);
    }
    Block::Table(rows)
}

/// Writes a temperature to a tenth of a degree, with its unit.
fn degrees(celsius: f64, lang: Lang) -> String {
    lang.with_unit(lang.fixed(celsius, 1), "°C")
}
