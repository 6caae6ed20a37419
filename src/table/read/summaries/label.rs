//! Recognises the labels of summary rows, such as "Total" and "Std. dev.", in English and Russian.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::table::read::grid::starts_with_digit;

const EXTREMES: &str = "min max minimum maximum мин макс минимум максимум";

const STATISTICS: &str = "total totals subtotal sum mean means average avg median \
    std stdev stddev sd dev deviation variance σ \
    итого итог всего сумма среднее средние сред средн ср срзнач медиана ско откл отклонение дисперсия";

/// Words that may go with the others in a label, but are no label by themselves.
const QUALIFIERS: &str = "value values grand overall standard st error \
    знач значение значения общее общий ст станд стандартное кв квадратичное квадратическое арифметическое";

/// Longer text is not a label.
const MAX_LABEL_BYTES: usize = 80;

static KNOWN_WORDS: LazyLock<HashMap<&str, Label>> = LazyLock::new(|| {
    let lists = [
        (EXTREMES, Label::Extreme),
        (STATISTICS, Label::Statistic),
        (QUALIFIERS, Label::Unrelated),
    ];
    let mut known = HashMap::new();
    for (words, label) in lists {
        known.extend(words.split(' ').map(|word| (word, label)));
    }
    known
});

/// How much a text is like the label of a summary, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Label {
    Unrelated,
    /// A summary's word stands among others, as in "Average of 3", which may be a note on a run.
    Mention,
    /// The text is such as "Max", which may also be a level of a factor, or a person.
    Extreme,
    /// The text is such as "Std. dev."
    Statistic,
}

impl Label {
    pub fn of(text: &str) -> Self {
        if text.len() > MAX_LABEL_BYTES || starts_with_digit(text) {
            return Self::Unrelated;
        }

        let lower_case = text.to_lowercase();
        let words = lower_case
            .split(|letter: char| !letter.is_alphanumeric())
            .filter(|word| !word.is_empty());
        let mut strongest = Self::Unrelated;
        let mut has_unknown_word = false;
        for word in words {
            match KNOWN_WORDS.get(word) {
                Some(label) => strongest = strongest.max(*label),
                None => has_unknown_word = true,
            }
        }

        if has_unknown_word {
            strongest.min(Self::Mention)
        } else {
            strongest
        }
    }
}
