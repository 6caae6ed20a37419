//! A report on A4 pages. Each page is laid out as a picture, and drawn as vectors with real text.

use ecolor::Color32;
use emath::{Align2, Pos2, Rect, Vec2, pos2, vec2};
use krilla::geom::Size;
use krilla::metadata::Metadata;
use krilla::page::PageSettings;
use krilla_svg::{SurfaceExt, SvgSettings};

use super::{Block, Report, WIDTH};
use crate::figure::{Canvas, Face, Font, Mark, Pen, Picture, Text};

/// A4 in the PDF's points, and in ours.
const A4: [f32; 2] = [595.28, 841.89];
const PAGE: Vec2 = vec2(860.0, 1216.0);
const LEFT: f32 = 70.0;
const TOP: f32 = 56.0;
const BOTTOM: f32 = PAGE.y - 64.0;

const BODY: Font = Font {
    face: Face::Plain,
    size: 14.0,
};
const SMALL: Font = Font {
    face: Face::Plain,
    size: 12.0,
};
const LEADING: f32 = 1.35;
const GAP: f32 = 16.0;

struct Pages {
    canvas: Canvas<'static>,
    /// Never empty.
    pages: Vec<Vec<Mark>>,
    y: f32,
}

/// A cell of a row: its left edge, its width, and whether its text is set to the right.
type Column = (f32, f32, bool);

impl Pages {
    fn add(&mut self, mark: Mark) {
        self.pages
            .last_mut()
            .into_iter()
            .for_each(|page| page.push(mark.clone()));
    }

    /// Begins a new page unless there is this much room. Says whether it did.
    fn need(&mut self, height: f32) -> bool {
        let turns = self.y + height > BOTTOM && self.y > TOP;
        if turns {
            self.pages.push(Vec::new());
            self.y = TOP;
        }
        turns
    }

    /// A word that is wider than the line is broken.
    fn wrapped(&self, text: &str, font: Font, width: f32) -> Vec<String> {
        let (mut lines, mut line, mut used) = (Vec::new(), String::new(), 0.0);
        for letter in text.chars() {
            let advance = (self.canvas.measure)(letter.encode_utf8(&mut [0; 4]), font).x;
            if used + advance > width + 0.5 && !line.is_empty() {
                let rest = line
                    .rfind(' ')
                    .filter(|_| letter != ' ')
                    .map(|space| line.split_off(space + 1))
                    .unwrap_or_default();
                lines.push(std::mem::replace(&mut line, rest).trim_end().to_owned());
                used = (self.canvas.measure)(&line, font).x;
            }
            if letter != ' ' || !line.is_empty() {
                line.push(letter);
                used += advance;
            }
        }
        lines.into_iter().chain([line]).collect()
    }

    fn row(&mut self, cells: &[(&str, Font, Color32)], columns: &[Column]) {
        let lines: Vec<_> = cells
            .iter()
            .zip(columns)
            .map(|((text, font, _), (_, width, _))| self.wrapped(text, *font, *width))
            .collect();
        let height = cells
            .iter()
            .map(|(_, font, _)| font.size * LEADING)
            .fold(0.0, f32::max);
        for line in 0..lines.iter().map(Vec::len).max().unwrap_or(0) {
            self.need(height);
            for (((_, font, colour), (left, width, is_right)), lines) in
                cells.iter().zip(columns).zip(&lines)
            {
                let (anchor, x) = if *is_right {
                    (Align2::RIGHT_CENTER, left + width)
                } else {
                    (Align2::LEFT_CENTER, *left)
                };
                let text = lines.get(line).map(|words| {
                    self.canvas
                        .text(words, *font, anchor, pos2(LEFT + x, self.y + height / 2.0))
                        .0
                });
                text.into_iter().for_each(|text| {
                    self.add(Mark::Text(Text {
                        colour: *colour,
                        ..text
                    }))
                });
            }
            self.y += height;
        }
    }

    fn paragraph(&mut self, text: &str, font: Font, colour: Color32) {
        self.row(&[(text, font, colour)], &[(0.0, WIDTH, false)]);
    }

    fn rule(&mut self, width: f32, pen: Pen) {
        self.add(Mark::Line(
            vec![pos2(LEFT, self.y + 1.0), pos2(LEFT + width, self.y + 1.0)],
            pen,
        ));
        self.y += 3.0;
    }

    /// Its heading is repeated on each page, and may wrap where the figures leave no room for it.
    fn table(&mut self, rows: &[Vec<String>]) {
        let (Some((heading, body)), palette) = (rows.split_first(), self.canvas.palette) else {
            return;
        };
        let font = if heading.len() > 8 { SMALL } else { BODY };
        let widest = |texts: &mut dyn Iterator<Item = &str>| {
            texts
                .map(|text| (self.canvas.measure)(text, font).x)
                .fold(8.0, f32::max)
        };
        let widths = |whole: bool| -> Vec<f32> {
            let cells = |at: usize| {
                body.iter()
                    .filter_map(move |row| row.get(at))
                    .map(String::as_str)
            };
            (0..heading.len())
                .map(|at| {
                    widest(&mut cells(at).chain(heading[at].split(|it| it == ' ' && !whole))) + GAP
                })
                .collect()
        };
        let widths = Some(widths(true))
            .filter(|it| it.iter().sum::<f32>() <= WIDTH + GAP)
            .unwrap_or_else(|| widths(false));
        let (total, mut columns) = (widths.iter().sum::<f32>(), Vec::<Column>::new());
        for width in widths {
            let left = columns
                .last()
                .map_or(0.0, |(left, width, _)| left + width + GAP);
            columns.push((
                left,
                (width * ((WIDTH + GAP) / total).min(1.0) - GAP).max(8.0),
                !columns.is_empty(),
            ));
        }
        let width = (total - GAP).min(WIDTH);
        for (index, row) in body.iter().enumerate() {
            if self.need(if index == 0 { 90.0 } else { 2.0 * font.size }) || index == 0 {
                self.row(
                    &heading
                        .iter()
                        .map(|it| (it.as_str(), font, palette.weak))
                        .collect::<Vec<_>>(),
                    &columns,
                );
                self.rule(width, Pen::solid(1.0, palette.text));
            }
            self.row(
                &row.iter()
                    .map(|it| (it.as_str(), font, palette.text))
                    .collect::<Vec<_>>(),
                &columns,
            );
            self.rule(width, Pen::solid(0.5, palette.border));
        }
    }

    fn block(&mut self, block: &Block) {
        let (palette, bold) = (self.canvas.palette, |size| Font {
            face: Face::Bold,
            size,
        });
        match block {
            Block::Title(text) => {
                self.need(PAGE.y);
                self.paragraph(text, bold(21.0), palette.text);
                self.rule(WIDTH, Pen::solid(1.6, palette.text));
            }
            Block::Heading(text) => {
                self.y += 8.0;
                self.need(120.0);
                self.paragraph(text, bold(15.5), palette.text);
            }
            Block::Banner(text) => self.paragraph(&format!("⚠ {text}"), bold(14.0), palette.danger),
            Block::Paragraph(text) => self.paragraph(text, BODY, palette.text),
            Block::SmallPrint(text) => return self.paragraph(text, SMALL, palette.weak),
            Block::Facts(facts) => {
                let columns = [(0.0, 230.0, false), (245.0, WIDTH - 245.0, false)];
                facts.iter().for_each(|[name, value]| {
                    self.row(
                        &[(name, BODY, palette.weak), (value, BODY, palette.text)],
                        &columns,
                    )
                });
            }
            Block::Table(rows) => self.table(rows),
            _ => {
                let Some(Picture { frame, marks, .. }) = block.picture(self.canvas) else {
                    return;
                };
                self.need(frame.height());
                for mut mark in marks {
                    mark.shift(vec2(LEFT, self.y));
                    self.add(mark);
                }
                self.y += frame.height();
            }
        }
        self.y += 6.0;
    }
}

impl Report {
    pub(super) fn pages(&self) -> Vec<Picture> {
        let canvas = Canvas::for_paper(self.lang);
        let mut laid = Pages {
            canvas,
            pages: vec![Vec::new()],
            y: TOP,
        };
        self.blocks.iter().for_each(|block| laid.block(block));
        let count = laid.pages.len();
        let page = |(mut marks, number): (Vec<Mark>, usize)| {
            let foot = canvas
                .text(
                    &format!("Cutbench · {number} / {count}"),
                    SMALL,
                    Align2::RIGHT_TOP,
                    pos2(LEFT + WIDTH, BOTTOM + 16.0),
                )
                .0;
            marks.push(Mark::Text(Text {
                colour: canvas.palette.weak,
                ..foot
            }));
            Picture {
                frame: Rect::from_min_size(Pos2::ZERO, PAGE),
                paper: Color32::WHITE,
                marks,
            }
        };
        laid.pages.into_iter().zip(1..).map(page).collect()
    }

    pub(super) fn pdf(&self) -> Result<Vec<u8>, String> {
        let (mut document, size) = (
            krilla::Document::new(),
            Size::from_wh(A4[0], A4[1]).ok_or("A4")?,
        );
        document.set_metadata(
            Metadata::new()
                .title(self.title().to_owned())
                .creator("Cutbench".to_owned())
                .language(self.lang.code().to_owned()),
        );
        for picture in self.pages() {
            let (tree, mut page) = (
                picture.tree()?,
                document.start_page_with(PageSettings::new(size)),
            );
            page.surface()
                .draw_svg(&tree, size, SvgSettings::default())
                .ok_or("SVG")?;
        }
        document.finish().map_err(|error| format!("{error:?}"))
    }
}
