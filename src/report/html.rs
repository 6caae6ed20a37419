//! A report as one HTML file that needs nothing else.

use super::{Block, Report};
use crate::figure::{Canvas, escaped};

const STYLE: &str = "body{font:11pt sans-serif;max-width:740px;margin:2em auto;padding:0 1em;color:#1c2026}\
h1{font-size:1.5em;border-bottom:2px solid}h1~h1{break-before:page;margin-top:2.5em}svg{display:block;max-width:100%;height:auto}\
.small{font-size:.85em;color:#5c6370;margin:.2em 0}h2{font-size:1.1em;margin-top:1.5em;break-after:avoid}table{border-collapse:collapse}tr{break-inside:avoid}\
td,th{padding:.15em 1.4em .15em 0;text-align:left;vertical-align:top}\
.figures td,.figures th{border-bottom:1px solid #c3c8d0}.figures :is(td,th)+:is(td,th){text-align:right}\
.banner{border:2px solid #be2525;color:#be2525;font-weight:bold;padding:.5em}";

fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>", escaped(text))
}

fn row(tag: &str, cells: &[String]) -> String {
    format!(
        "<tr>{}</tr>\n",
        cells
            .iter()
            .map(|cell| element(tag, cell))
            .collect::<String>()
    )
}

impl Report {
    pub fn html(&self) -> String {
        let blocks = self.blocks.iter().map(|block| match block {
            Block::Banner(text) => format!("<p class=\"banner\">{}</p>", escaped(text)),
            Block::Title(text) => element("h1", text),
            Block::SmallPrint(text) => format!("<p class=\"small\">{}</p>", escaped(text)),
            Block::Charts(..) | Block::Worked(_) | Block::Stated(..) => block
                .picture(Canvas::for_paper(self.lang))
                .map(|it| it.svg())
                .unwrap_or_default(),
            Block::Heading(text) => element("h2", text),
            Block::Paragraph(text) => element("p", text),
            Block::Facts(facts) => {
                format!(
                    "<table>\n{}</table>",
                    facts.iter().map(|fact| row("td", fact)).collect::<String>()
                )
            }
            Block::Table(rows) => {
                let heading: String = rows.iter().take(1).map(|cells| row("th", cells)).collect();
                format!(
                    "<table class=\"figures\"><thead>{heading}</thead>{}</table>",
                    rows.iter()
                        .skip(1)
                        .map(|it| row("td", it))
                        .collect::<String>()
                )
            }
        });
        format!(
            "<!DOCTYPE html>\n<html lang=\"{}\"><head><meta charset=\"utf-8\">{}<style>{STYLE}</style></head>\n<body>\n{}\n</body></html>\n",
            self.lang.code(),
            element("title", self.title()),
            blocks.collect::<Vec<_>>().join("\n"),
        )
    }
}
