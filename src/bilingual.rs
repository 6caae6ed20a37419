//! Text that belongs to the data, such as a material's name, in both languages.

/// The core carries both versions; a face picks one.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Bilingual {
    pub en: String,
    pub ru: String,
}

impl Bilingual {
    /// What a user typed: it reads the same in either language.
    pub fn same(text: impl Into<String>) -> Self {
        let en = text.into();
        Self { ru: en.clone(), en }
    }

    pub fn both(&self) -> [&str; 2] {
        [&self.en, &self.ru]
    }
}
