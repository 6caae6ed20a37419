//! The certificate of a calibration, and its table of mV against °C.

use super::{Block, Report};
use crate::figure::Charts;
use crate::figure::{Palette, round_step};
use crate::table::{Cell, Column, Table};
use crate::text::{Lang, tr};
use crate::thermocouple::{Calibration, Curve, Point};
use crate::units::number;

/// mV at round steps within the curve's range, with °C and its uncertainty.
fn conversions(curve: &Curve) -> Vec<[f64; 3]> {
    let step = round_step(curve.range.width() / 40.0);
    let emfs = (0..=40).map(|count| {
        number::round(
            ((curve.range.low / step).ceil() + f64::from(count)) * step,
            12,
        ) + 0.0
    });
    emfs.filter(|emf| curve.range.contains(*emf))
        .map(|emf| [emf, curve.celsius(emf), curve.uncertainty(emf)])
        .collect()
}

fn conversion_headings(lang: Lang) -> [String; 3] {
    [
        lang.titled(lang.t("thermo-emf"), "mV"),
        lang.titled(lang.t("thermo-temperature"), "°C"),
        lang.titled(lang.t("thermo-uncertainty"), "°C"),
    ]
}

pub fn conversion_table(Calibration { run, curve }: &Calibration, lang: Lang) -> Table {
    let rows = conversions(curve);
    let rounded = |column: usize, value: f64| {
        Cell::Number(if column == 0 {
            value
        } else {
            (value * 10.0).round() / 10.0
        })
    };
    let column = |(index, name): (usize, &String)| {
        Column::new(name, "", rows.iter().map(|row| rounded(index, row[index])))
    };
    let mut columns: Vec<Column> = conversion_headings(lang)
        .iter()
        .enumerate()
        .map(column)
        .collect();
    if run.setup.simulated {
        columns.push(Column::new(
            lang.t("anova-source"),
            "",
            rows.iter().map(|_| lang.t("thermo-simulated").into()),
        ));
    }
    Table { columns }
}

pub fn certificate(Calibration { run, curve }: &Calibration, lang: Lang) -> Report {
    let (setup, text, degrees) = (
        &run.setup,
        |key| lang.t(key).to_owned(),
        |value: f64| lang.with_unit(lang.fixed(value, 1), "°C"),
    );
    let (range, temperatures) = (curve.range, curve.temperatures());
    let facts = [
        ("setup-tool", setup.tool.clone()),
        ("setup-work", setup.work.clone()),
        ("setup-reference", setup.reference.letter().to_owned()),
        ("setup-certificate", setup.certificate.clone()),
        ("certificate-instrument", setup.instrument.clone()),
        ("certificate-cold", degrees(curve.cold)),
        ("certificate-date", setup.date.clone()),
        ("setup-operator", setup.operator.clone()),
    ];
    let facts = facts.map(|(key, value)| {
        [
            text(key),
            if value.is_empty() {
                "—".to_owned()
            } else {
                value
            },
        ]
    });
    let result = [
        [text("certificate-curve"), lang.polynomial(curve)],
        [
            text("certificate-range"),
            format!(
                "{} … {}; {} … {}",
                lang.fixed(range.low, 3),
                lang.with_unit(lang.fixed(range.high, 3), "mV"),
                lang.fixed(temperatures.low, 1),
                degrees(temperatures.high)
            ),
        ],
        [
            text("thermo-uncertainty"),
            tr!(
                lang,
                "certificate-at-most",
                value = degrees(curve.largest_uncertainty())
            ),
        ],
    ];
    let point = |(point, number): (&Point, usize)| {
        let state = lang.t(if !point.used {
            "point-unused"
        } else if point.cooling {
            "point-cooling"
        } else {
            "point-heating"
        });
        let residual = lang.fixed(point.celsius - curve.celsius(point.emf), 2);
        vec![
            number.to_string(),
            lang.fixed(point.celsius, 2),
            lang.fixed(point.emf, 4),
            residual,
            state.to_owned(),
        ]
    };
    let titles = [
        ("№", ""),
        (lang.t("thermo-reference"), "°C"),
        (lang.t("thermo-emf"), "mV"),
        (lang.t("thermo-residual"), "°C"),
        ("", ""),
    ];
    let points = [titles.map(|(name, unit)| lang.titled(name, unit)).into()]
        .into_iter()
        .chain(run.points.iter().zip(1..).map(point));
    let table = conversions(curve).into_iter().map(|[emf, celsius, doubt]| {
        vec![
            lang.given(emf),
            lang.fixed(celsius, 1),
            lang.fixed(doubt, 1),
        ]
    });

    let mut blocks: Vec<Block> = vec![Block::Title(text("certificate-title"))];
    blocks.extend(
        setup
            .simulated
            .then(|| Block::Banner(text("certificate-simulated"))),
    );
    let charts = Charts {
        lang,
        palette: Palette::of(false),
    };
    blocks.extend([
        Block::Facts(facts.into()),
        Block::Heading(text("certificate-result")),
        Block::Facts(result.into()),
        Block::Charts(
            vec![
                charts.curve(curve, &run.points, &[]),
                charts.residuals(curve, &run.points, &[]),
            ],
            270.0,
        ),
        Block::Paragraph(text("certificate-method")),
        Block::Heading(text("budget-title")),
        Block::Table(lang.budget(curve)),
        Block::Paragraph(lang.allowances(setup)),
        Block::Heading(text("certificate-points")),
        Block::Table(points.collect()),
        Block::Heading(text("certificate-table")),
        Block::Table(
            [conversion_headings(lang).into()]
                .into_iter()
                .chain(table)
                .collect(),
        ),
        Block::Paragraph(String::new()),
        Block::Paragraph(text("certificate-signature")),
    ]);
    Report { lang, blocks }
}
