//! Text that is being typed into a number field, and the rules for when it becomes the value.

use egui::{Id, IdMap, Key, Response, Ui};

use super::NumberField;
use crate::text::Lang;

/// The text of a field while it is being typed, or after it was refused.
pub(super) struct Draft {
    pub text: String,
    /// The value when typing began. A bad entry falls back to this, and not to the "30" that was
    /// passed on the way to "30x".
    value_before: Option<f64>,
    /// Why the text is refused.
    pub error: Option<String>,
}

impl Draft {
    /// The draft after a keystroke has changed the text of a field that holds `value`.
    pub fn typed(text: String, earlier: Option<Self>, value: Option<f64>) -> Self {
        let value_before = match earlier {
            Some(earlier) => earlier.value_before,
            None => value,
        };
        Self {
            text,
            value_before,
            error: None,
        }
    }
}

/// The drafts of all number fields, by the field's id.
#[derive(Default)]
pub struct Drafts(IdMap<Draft>);

impl Drafts {
    /// Drops every draft, so that each field shows its value again.
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// The messages of the drafts that were refused.
    pub fn errors(&self) -> impl Iterator<Item = &str> {
        self.0.values().filter_map(|draft| draft.error.as_deref())
    }

    pub(super) fn take(&mut self, field: Id) -> Option<Draft> {
        self.0.remove(&field)
    }

    pub(super) fn keep(&mut self, field: Id, draft: Draft) {
        self.0.insert(field, draft);
    }
}

/// What comes of a draft in one frame.
pub(super) struct Verdict {
    /// The value that the field now has.
    pub value: Option<f64>,
    /// The draft, if it is still needed.
    pub draft: Option<Draft>,
}

impl NumberField<'_> {
    /// Decides whether the draft gives the field a new value, is refused, or is dropped.
    pub(super) fn judge(&self, mut draft: Draft, ui: &Ui, field: &Response, lang: Lang) -> Verdict {
        let parsed = self.parse(&draft.text, lang);

        // Refused text is stale once the value is changed from elsewhere, as by choosing a tool.
        let is_stale = parsed.is_err() && !field.changed() && self.value != draft.value_before;
        if is_stale {
            return Verdict {
                value: self.value,
                draft: None,
            };
        }

        let escaped = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Escape));
        if escaped {
            return Verdict {
                value: draft.value_before,
                draft: None,
            };
        }

        match parsed {
            Ok(typed) => {
                // A typed value is handed over once only, because the caller may round it.
                let is_new = field.changed() || draft.error.is_some();
                draft.error = None;
                Verdict {
                    value: if is_new { typed } else { self.value },
                    draft: if field.has_focus() { Some(draft) } else { None },
                }
            }
            Err(fault) => {
                let reason = lang.input_fault(&fault, self.unit);
                draft.error = Some(format!("{}: {reason}", self.name));
                Verdict {
                    value: draft.value_before,
                    draft: Some(draft),
                }
            }
        }
    }
}
