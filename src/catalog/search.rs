//! Finding a name typed in either alphabet: 40Х is found by 40Х, 40X and 40Kh.

/// How a Cyrillic letter gets typed in Latin: by its sound or by its look.
const SPELLINGS: &[(char, &[&str])] = &[
    ('а', &["a"]),
    ('б', &["b"]),
    ('в', &["v", "b", "w"]),
    ('г', &["g"]),
    ('д', &["d"]),
    ('е', &["e"]),
    ('ё', &["е", "e"]),
    ('ж', &["zh"]),
    ('з', &["z"]),
    ('и', &["i"]),
    ('й', &["y", "j"]),
    ('к', &["k"]),
    ('л', &["l"]),
    ('м', &["m"]),
    ('н', &["n", "h"]),
    ('о', &["o"]),
    ('п', &["p"]),
    ('р', &["r", "p"]),
    ('с', &["s", "c"]),
    ('т', &["t"]),
    ('у', &["u", "y"]),
    ('ф', &["f"]),
    ('х', &["kh", "x", "h"]),
    ('ц', &["ts", "c"]),
    ('ч', &["ch"]),
    ('ш', &["sh"]),
    ('ы', &["y"]),
    ('э', &["e"]),
    ('ю', &["yu"]),
    ('я', &["ya"]),
];

/// Longer texts are compared by their beginning, which keeps a search quick.
const MOST_LETTERS: usize = 200;

/// Whether every word of the query occurs in one of the names. Case and punctuation do not count.
pub fn matches<'a>(names: impl IntoIterator<Item = &'a str>, query: &str) -> bool {
    let names: Vec<String> = names.into_iter().map(fold).collect();
    let mut words = query.split_whitespace().map(fold);
    words.all(|word| word.is_empty() || names.iter().any(|name| contains(name, &word)))
}

/// Whether every word of the query is a whole word of the name.
/// So 16К20 is in "16K20 lathe", and not in "16K20F3 lathe".
pub fn names_exactly(name: &str, query: &str) -> bool {
    let mut words = query.split_whitespace();
    words.all(|word| name.split_whitespace().any(|known| same(known, word)))
}

/// Whether two spellings are the same designation, as ВК8 and VK8 are.
pub fn same(one: &str, other: &str) -> bool {
    // Every plan asks this of its grades, which are mostly spelt alike or differ in their digits.
    if one == other {
        return true;
    }
    if !digits(one).eq(digits(other)) {
        return false;
    }
    let one = fold(one);
    let other = fold(other);
    starts_with(&one, &other) && starts_with(&other, &one)
}

fn digits(text: &str) -> impl Iterator<Item = u8> {
    text.bytes().filter(u8::is_ascii_digit)
}

/// Keeps the letters and digits, in lower case.
fn fold(text: &str) -> String {
    let letters = text.chars().filter(|letter| letter.is_alphanumeric());
    letters
        .flat_map(char::to_lowercase)
        .take(MOST_LETTERS)
        .collect()
}

fn contains(name: &str, word: &str) -> bool {
    name.char_indices()
        .any(|(start, _)| starts_with(&name[start..], word))
}

/// Either text may have a Cyrillic letter where the other has a Latin spelling of it.
fn starts_with(name: &str, word: &str) -> bool {
    let Some(typed) = word.chars().next() else {
        return true;
    };
    let Some(letter) = name.chars().next() else {
        return false;
    };
    let name_rest = &name[letter.len_utf8()..];
    let word_rest = &word[typed.len_utf8()..];
    if letter == typed {
        return starts_with(name_rest, word_rest);
    }

    let mut after_latin_in_word = spellings(letter).filter_map(|latin| word.strip_prefix(latin));
    let mut after_latin_in_name = spellings(typed).filter_map(|latin| name.strip_prefix(latin));
    after_latin_in_word.any(|rest| starts_with(name_rest, rest))
        || after_latin_in_name.any(|rest| starts_with(rest, word_rest))
}

fn spellings(letter: char) -> impl Iterator<Item = &'static str> {
    SPELLINGS
        .iter()
        .filter(move |(cyrillic, _)| *cyrillic == letter)
        .flat_map(|(_, latin)| latin.iter().copied())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_a_grade_in_either_alphabet() {
        for query in [
            "х18н9т",
            "X18H9T",
            "kh18n9t",
            "x18n9",
            "сталь 18н",
            "",
            " - ",
        ] {
            assert!(matches(["Сталь Х18Н9Т"], query), "{query}");
        }
        assert!(matches(["Haas ST-10"], "st10"));
        assert!(matches(["40X"], "40Х"));
        assert!(!matches(["Сталь Х18Н9Т"], "x18n10"));
    }

    #[test]
    fn tells_grades_apart() {
        assert!(same("ВК8", "vk-8"));
        assert!(!same("ВК8", "ВК"));
        assert!(!same("ВК8", "Т15К6"));
    }
}
