//! A report as one HTML file that needs nothing else.

use super::{Block, Report};
use crate::figure::{Canvas, escaped};

const STYLE: &str = concat!(
    "body{font:11pt sans-serif;max-width:740px;margin:2em auto;padding:0 1em;color:#1c2026}",
    "h1{font-size:1.5em;border-bottom:2px solid}",
    "h1~h1{break-before:page;margin-top:2.5em}",
    "svg{display:block;max-width:100%;height:auto}",
    ".small{font-size:.85em;color:#5c6370;margin:.2em 0}",
    "h2{font-size:1.1em;margin-top:1.5em;break-after:avoid}",
    "table{border-collapse:collapse}",
    "tr{break-inside:avoid}",
    "td,th{padding:.15em 1.4em .15em 0;text-align:left;vertical-align:top}",
    ".figures td,.figures th{border-bottom:1px solid #c3c8d0}",
    ".figures :is(td,th)+:is(td,th){text-align:right}",
    ".banner{border:2px solid #be2525;color:#be2525;font-weight:bold;padding:.5em}",
);

impl Report {
    /// Writes the report as a whole HTML document, with its charts and formulas as inline SVG.
    pub fn html(&self) -> String {
        let canvas = Canvas::for_paper(self.lang);
        let blocks: Vec<String> = self
            .blocks
            .iter()
            .map(|block| block_html(block, canvas))
            .collect();
        let body = blocks.join("\n");

        let language = self.lang.code();
        let title = element("title", self.title());
        let head = format!(r#"<head><meta charset="utf-8">{title}<style>{STYLE}</style></head>"#);
        format!(
            "<!DOCTYPE html>\n<html lang=\"{language}\">{head}\n<body>\n{body}\n</body></html>\n"
        )
    }
}

fn block_html(block: &Block, canvas: Canvas) -> String {
    match block {
        Block::Title(text) => element("h1", text),
        Block::Heading(text) => element("h2", text),
        Block::Paragraph(text) => element("p", text),
        Block::Banner(text) => paragraph_of_class("banner", text),
        Block::SmallPrint(text) => paragraph_of_class("small", text),
        Block::Facts(facts) => {
            let rows: String = facts.iter().map(|fact| row("td", fact)).collect();
            format!("<table>\n{rows}</table>")
        }
        Block::Table(rows) => table(rows),
        Block::Charts(..) | Block::Worked(_) | Block::Stated(..) => match block.picture(canvas) {
            Some(picture) => picture.svg(),
            None => String::new(),
        },
    }
}

/// Writes a table of figures, whose first row is its heading.
fn table(rows: &[Vec<String>]) -> String {
    let heading = match rows.first() {
        Some(cells) => row("th", cells),
        None => String::new(),
    };
    let body: String = rows.iter().skip(1).map(|cells| row("td", cells)).collect();
    format!(r#"<table class="figures"><thead>{heading}</thead>{body}</table>"#)
}

fn row(cell_tag: &str, cells: &[String]) -> String {
    let cells: String = cells.iter().map(|cell| element(cell_tag, cell)).collect();
    format!("<tr>{cells}</tr>\n")
}

fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>", escaped(text))
}

fn paragraph_of_class(class: &str, text: &str) -> String {
    format!(r#"<p class="{class}">{}</p>"#, escaped(text))
}
