//! Text that belongs to the data, such as a material's name, in both languages.

/// A text in English and in Russian. The core carries both, and a face picks one.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Bilingual {
    pub en: String,
    pub ru: String,
}

impl Bilingual {
    /// What a user typed: it reads the same in either language.
    pub fn same(text: impl Into<String>) -> Self {
        let text = text.into();
        Self {
            en: text.clone(),
            ru: text,
        }
    }

    pub fn both(&self) -> [&str; 2] {
        [&self.en, &self.ru]
    }
}
