//! Flows a report's blocks down pages. Lengths are in the figures' points, not the PDF's.

use ecolor::Color32;
use emath::{Align2, Pos2, Rect, Vec2, pos2, vec2};

use super::columns::{Alignment, Column, TableColumns, wrap};
use crate::figure::{Canvas, Face, Font, Mark, Pen, Picture};
use crate::report::document::{Block, WIDTH};

/// A page has the proportions of A4.
const PAGE_SIZE: Vec2 = vec2(860.0, 1216.0);
// The text lies within these edges.
const LEFT: f32 = 70.0;
const TOP: f32 = 56.0;
const BOTTOM: f32 = PAGE_SIZE.y - 64.0;

const TITLE: Font = Font {
    face: Face::Bold,
    size: 21.0,
};
const HEADING: Font = Font {
    face: Face::Bold,
    size: 15.5,
};
const BANNER: Font = Font {
    face: Face::Bold,
    size: 14.0,
};
const BODY: Font = Font {
    face: Face::Plain,
    size: 14.0,
};
const SMALL: Font = Font {
    face: Face::Plain,
    size: 12.0,
};

/// A line is this many times as high as its font's size.
const LINE_SPACING: f32 = 1.35;
const BLOCK_GAP: f32 = 6.0;

/// A heading needs this much of the page, so that it is not parted from what follows.
const ROOM_FOR_HEADING: f32 = 120.0;
/// A table needs this much of the page for its heading and first rows.
const ROOM_FOR_TABLE: f32 = 90.0;

/// A table with more columns than this is set in the small font.
const MAX_COLUMNS_IN_BODY_FONT: usize = 8;

const WHOLE_WIDTH: Column = Column::left_aligned(0.0, WIDTH);
const FACT_NAME: Column = Column::left_aligned(0.0, 230.0);
const FACT_VALUE: Column = Column::left_aligned(245.0, WIDTH - 245.0);

/// One text of a row.
struct Cell<'a> {
    text: &'a str,
    colour: Color32,
    column: Column,
}

/// A layout holds the pages that are filled so far.
pub struct Layout {
    canvas: Canvas<'static>,
    full_pages: Vec<Vec<Mark>>,
    page: Vec<Mark>,
    /// The top of the free part of `page`.
    y: f32,
}

impl Layout {
    pub fn new(canvas: Canvas<'static>) -> Self {
        Self {
            canvas,
            full_pages: Vec::new(),
            page: Vec::new(),
            y: TOP,
        }
    }

    /// Adds a block under the last one, beginning new pages as needed.
    pub fn add_block(&mut self, block: &Block) {
        let palette = self.canvas.palette;
        match block {
            Block::Title(text) => {
                // Asking for a whole page puts each title at the top of one.
                self.make_room(PAGE_SIZE.y);
                self.add_paragraph(text, TITLE, palette.text);
                self.add_rule(WIDTH, Pen::solid(1.6, palette.text));
            }
            Block::Heading(text) => {
                self.y += 8.0;
                self.make_room(ROOM_FOR_HEADING);
                self.add_paragraph(text, HEADING, palette.text);
            }
            Block::Banner(text) => self.add_paragraph(&format!("⚠ {text}"), BANNER, palette.danger),
            Block::Paragraph(text) => self.add_paragraph(text, BODY, palette.text),
            Block::SmallPrint(text) => self.add_paragraph(text, SMALL, palette.weak),
            Block::Facts(facts) => self.add_facts(facts),
            Block::Table(rows) => self.add_table(rows),
            Block::Charts(..) | Block::Worked(_) | Block::Stated(..) => {
                if let Some(picture) = block.picture(self.canvas) {
                    self.add_picture(picture);
                }
            }
        }

        // Small print stays close to what follows it.
        if !matches!(block, Block::SmallPrint(_)) {
            self.y += BLOCK_GAP;
        }
    }

    /// Finishes the pages, each with its number at the foot.
    pub fn into_pages(mut self) -> Vec<Picture> {
        self.full_pages.push(self.page);
        let count = self.full_pages.len();
        let footer_corner = pos2(LEFT + WIDTH, BOTTOM + 16.0);

        let mut pictures = Vec::new();
        for (index, mut marks) in self.full_pages.into_iter().enumerate() {
            let footer = format!("Cutbench · {} / {count}", index + 1);
            let (footer, _) = self
                .canvas
                .text(&footer, SMALL, Align2::RIGHT_TOP, footer_corner);
            marks.push(Mark::Text(footer.with_colour(self.canvas.palette.weak)));
            pictures.push(Picture {
                frame: Rect::from_min_size(Pos2::ZERO, PAGE_SIZE),
                paper: Color32::WHITE,
                marks,
            });
        }
        pictures
    }

    /// Says whether something of this height must go on a new page. An empty page takes anything.
    fn needs_new_page(&self, height: f32) -> bool {
        self.y + height > BOTTOM && self.y > TOP
    }

    /// Begins a new page unless this one has room for something of this height.
    fn make_room(&mut self, height: f32) {
        if self.needs_new_page(height) {
            self.begin_page();
        }
    }

    fn begin_page(&mut self) {
        self.full_pages.push(std::mem::take(&mut self.page));
        self.y = TOP;
    }

    /// Adds cells side by side, each wrapped in its column. The row may continue on a new page.
    fn add_row(&mut self, cells: &[Cell], font: Font) {
        let wrapped: Vec<Vec<String>> = cells
            .iter()
            .map(|cell| wrap(self.canvas, cell.text, font, cell.column.width))
            .collect();
        let line_count = wrapped.iter().map(Vec::len).max().unwrap_or(0);
        let line_height = font.size * LINE_SPACING;

        for index in 0..line_count {
            self.make_room(line_height);
            let middle = self.y + line_height / 2.0;
            for (cell, lines) in cells.iter().zip(&wrapped) {
                if let Some(line) = lines.get(index) {
                    self.write_line(line, font, cell, middle);
                }
            }
            self.y += line_height;
        }
    }

    /// Writes one line of a cell, with its middle at `y`.
    fn write_line(&mut self, line: &str, font: Font, cell: &Cell, y: f32) {
        let Column {
            left,
            width,
            alignment,
        } = cell.column;
        let (text, _) = match alignment {
            Alignment::Left => {
                self.canvas
                    .text(line, font, Align2::LEFT_CENTER, pos2(LEFT + left, y))
            }
            Alignment::Right => {
                let right = left + width;
                self.canvas
                    .text(line, font, Align2::RIGHT_CENTER, pos2(LEFT + right, y))
            }
        };
        self.page.push(Mark::Text(text.with_colour(cell.colour)));
    }

    fn add_paragraph(&mut self, text: &str, font: Font, colour: Color32) {
        self.add_row(
            &[Cell {
                text,
                colour,
                column: WHOLE_WIDTH,
            }],
            font,
        );
    }

    fn add_rule(&mut self, width: f32, pen: Pen) {
        let y = self.y + 1.0;
        self.page
            .push(Mark::Line(vec![pos2(LEFT, y), pos2(LEFT + width, y)], pen));
        self.y += 3.0;
    }

    fn add_facts(&mut self, facts: &[[String; 2]]) {
        let palette = self.canvas.palette;
        for [name, value] in facts {
            let name = Cell {
                text: name,
                colour: palette.weak,
                column: FACT_NAME,
            };
            let value = Cell {
                text: value,
                colour: palette.text,
                column: FACT_VALUE,
            };
            self.add_row(&[name, value], BODY);
        }
    }

    /// Adds a table whose first row is its heading, which is repeated on each page.
    fn add_table(&mut self, rows: &[Vec<String>]) {
        let Some((heading, body)) = rows.split_first() else {
            return;
        };
        let palette = self.canvas.palette;
        let font = if heading.len() > MAX_COLUMNS_IN_BODY_FONT {
            SMALL
        } else {
            BODY
        };
        let TableColumns { columns, width } = TableColumns::fit(self.canvas, font, heading, body);

        for (index, row) in body.iter().enumerate() {
            let is_first = index == 0;
            let room = if is_first {
                ROOM_FOR_TABLE
            } else {
                2.0 * font.size
            };
            let begins_page = self.needs_new_page(room);
            if begins_page {
                self.begin_page();
            }
            if is_first || begins_page {
                self.add_row(&table_cells(heading, &columns, palette.weak), font);
                self.add_rule(width, Pen::solid(1.0, palette.text));
            }
            self.add_row(&table_cells(row, &columns, palette.text), font);
            self.add_rule(width, Pen::solid(0.5, palette.border));
        }
    }

    fn add_picture(&mut self, picture: Picture) {
        self.make_room(picture.frame.height());
        for mut mark in picture.marks {
            mark.shift(vec2(LEFT, self.y));
            self.page.push(mark);
        }
        self.y += picture.frame.height();
    }
}

fn table_cells<'a>(row: &'a [String], columns: &[Column], colour: Color32) -> Vec<Cell<'a>> {
    row.iter()
        .zip(columns)
        .map(|(text, &column)| Cell {
            text,
            colour,
            column,
        })
        .collect()
}
