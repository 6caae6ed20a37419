//! The messages of one language, from every file in its folder of `assets/locales/`.

use std::collections::HashMap;
use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use include_dir::{Dir, File, include_dir};

static FOLDERS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/locales");

pub static ENGLISH: LazyLock<Locale> = LazyLock::new(|| Locale::load("en"));
pub static RUSSIAN: LazyLock<Locale> = LazyLock::new(|| Locale::load("ru"));

/// The messages of one language.
pub struct Locale {
    bundle: FluentBundle<FluentResource>,
    /// The messages that take no arguments. They are resolved once, since a frame asks for hundreds.
    plain: HashMap<&'static str, String>,
}

impl Locale {
    fn load(code: &str) -> Self {
        let mut bundle = FluentBundle::new_concurrent(code.parse().into_iter().collect());
        // The marks that isolate an argument's direction of writing would show in files and terminals.
        bundle.set_use_isolating(false);
        for source in sources(code) {
            // A test checks the syntax. Here, whatever parses is used.
            let resource = FluentResource::try_new(source.to_owned());
            bundle.add_resource_overriding(resource.unwrap_or_else(|(partial, _)| partial));
        }

        let mut locale = Self {
            bundle,
            plain: HashMap::new(),
        };
        for key in sources(code).flat_map(str::lines).filter_map(key_of) {
            if let Some(message) = locale.format(key, &[]) {
                locale.plain.insert(key, message);
            }
        }
        locale
    }

    pub fn plain(&self, key: &str) -> Option<&str> {
        self.plain.get(key).map(String::as_str)
    }

    /// `None` if there is no such message, or it takes an argument that is not given.
    pub fn format(&self, key: &str, arguments: &[(&str, FluentValue)]) -> Option<String> {
        let pattern = self.bundle.get_message(key)?.value()?;
        let arguments: FluentArgs = arguments.iter().cloned().collect();
        let mut errors = Vec::new();
        let message = self
            .bundle
            .format_pattern(pattern, Some(&arguments), &mut errors);
        errors.is_empty().then(|| message.into_owned())
    }
}

/// The text of each of a language's files.
pub fn sources(code: &str) -> impl Iterator<Item = &'static str> {
    let files = FOLDERS.get_dir(code).into_iter().flat_map(Dir::files);
    files
        .filter(|file| {
            file.path()
                .extension()
                .is_some_and(|ending| ending == "ftl")
        })
        .filter_map(File::contents_utf8)
}

/// The key of the message that begins on this line, if one does.
pub fn key_of(line: &str) -> Option<&str> {
    if !line.starts_with(char::is_alphabetic) {
        return None;
    }
    line.split(" =").next()
}
