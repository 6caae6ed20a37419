//! `cutbench catalog` lists the built-in materials, tools and machines. Other commands find an entry by name here.

use clap::{Arg, ArgMatches, Command};
use serde_json::{Map, Value, json};

use super::{Report, Status, arguments, output};
use crate::catalog::{Machine, Material, Tool};
use crate::field::Numbers;
use crate::project::builtin::catalog;
use crate::project::entry::Entry;
use crate::text::{Lang, tr};

/// How many of the entries that a name could mean are listed in an error.
const MOST_NAMED: usize = 12;

pub fn command(lang: Lang) -> Command {
    let words = Arg::new("words")
        .value_name("WORD")
        .num_args(0..)
        .help(lang.t("cli-catalog-words"));
    arguments::command("catalog", lang)
        .override_usage("cutbench catalog [materials|tools|machines] [QUERY] [OPTIONS]")
        .arg(words)
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let words: Vec<&str> = matches
        .get_many::<String>("words")
        .unwrap_or_default()
        .map(String::as_str)
        .collect();
    let (only, query) = match words.split_first() {
        Some((&first, rest)) if [Material::LIST, Tool::LIST, Machine::LIST].contains(&first) => {
            (Some(first), rest.join(" "))
        }
        _ => (None, words.join(" ")),
    };

    let mut listing = Listing {
        lang,
        only,
        query,
        rows: Vec::new(),
        json: json!({ "warnings": [] }),
    };
    listing.add::<Material>();
    listing.add::<Tool>();
    listing.add::<Machine>();

    let text = if listing.rows.is_empty() {
        lang.t("search-nothing").to_owned()
    } else {
        output::table(&listing.rows)
    };
    Ok(Report {
        text,
        json: listing.json,
        status: Status::Done,
    })
}

/// The one entry that has this id or name, or that a search for it finds. The error is a message for the user.
pub fn find<E: Listed>(name: &str, lang: Lang) -> Result<E, String> {
    let entries = E::list(catalog());
    if let Some(entry) = entries
        .iter()
        .find(|entry| entry.about().id.eq_ignore_ascii_case(name))
    {
        return Ok(entry.clone());
    }

    let mut found: Vec<&E> = entries
        .iter()
        .filter(|entry| entry.about().matches(name))
        .collect();
    if found.iter().any(|entry| entry.about().is_called(name)) {
        found.retain(|entry| entry.about().is_called(name));
    }
    match found[..] {
        [entry] => Ok(entry.clone()),
        [] => Err(tr!(
            lang,
            "cli-catalog-unknown",
            found = name,
            list = E::LIST
        )),
        _ => {
            let mut ids: Vec<&str> = found
                .iter()
                .map(|entry| entry.about().id.as_str())
                .collect();
            if ids.len() > MOST_NAMED {
                ids.truncate(MOST_NAMED);
                ids.push("…");
            }
            Err(tr!(
                lang,
                "cli-catalog-ambiguous",
                found = name,
                known = ids.join(", ")
            ))
        }
    }
}

/// The entries that are found, in both forms of the output.
struct Listing<'a> {
    lang: Lang,
    /// The one list that was asked for, if any.
    only: Option<&'a str>,
    query: String,
    rows: Vec<Vec<String>>,
    json: Value,
}

impl Listing<'_> {
    fn add<E: Listed>(&mut self) {
        if self.only.is_some_and(|list| list != E::LIST) {
            return;
        }
        let mut objects = Vec::new();
        for entry in E::list(catalog()) {
            let about = entry.about();
            if !about.id.eq_ignore_ascii_case(&self.query) && !about.matches(&self.query) {
                continue;
            }
            let name = self.lang.pick(&about.name);
            self.rows.push(vec![
                about.id.clone(),
                entry.class(self.lang),
                name.to_owned(),
            ]);

            let mut object = entry.details(self.lang);
            object["id"] = json!(about.id);
            object["name"] = json!(name);
            object["aliases"] = json!(about.aliases);
            object["assumed"] = about.assumed.iter().map(|field| field.key()).collect();
            object["source"] = json!(self.lang.pick(&about.source));
            objects.push(object);
        }
        self.json[E::LIST] = objects.into();
    }
}

/// How one kind of entry is listed.
pub trait Listed: Entry {
    /// Its word on the command line, and its key in the JSON.
    const LIST: &str;

    /// The short text that stands between its id and its name.
    fn class(&self, lang: Lang) -> String;

    /// The JSON fields that the other kinds of entry lack.
    fn details(&self, lang: Lang) -> Value;
}

impl Listed for Material {
    const LIST: &str = "materials";

    fn class(&self, _: Lang) -> String {
        self.group
            .map(|group| group.to_string())
            .unwrap_or_default()
    }

    fn details(&self, _: Lang) -> Value {
        json!({ "group": self.group.map(|group| group.to_string()), "figures": by_key(&self.properties) })
    }
}

impl Listed for Tool {
    const LIST: &str = "tools";

    fn class(&self, lang: Lang) -> String {
        lang.tool_material(self.material).to_owned()
    }

    fn details(&self, lang: Lang) -> Value {
        json!({
            "shape": self.shape.id(),
            "material": self.material.map(|material| material.id()),
            "grade": lang.pick(&self.grade),
            "figures": by_key(&self.sizes),
        })
    }
}

impl Listed for Machine {
    const LIST: &str = "machines";

    fn class(&self, lang: Lang) -> String {
        lang.list(
            self.does
                .iter()
                .map(|machining| lang.of("process", machining.id())),
        )
    }

    fn details(&self, _: Lang) -> Value {
        let does: Vec<&str> = self.does.iter().map(|machining| machining.id()).collect();
        json!({ "does": does, "figures": by_key(&self.ratings), "power_curve": self.power_curve })
    }
}

fn by_key(numbers: &Numbers) -> Map<String, Value> {
    numbers
        .iter()
        .map(|(field, value)| (field.key().to_owned(), json!(value)))
        .collect()
}
