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

/// Whether every word of the query occurs in one of the names. Case and punctuation do not count.
pub fn matches<'a>(names: impl IntoIterator<Item = &'a str>, query: &str) -> bool {
    let names: Vec<String> = names.into_iter().map(fold).collect();
    query.split_whitespace().map(fold).all(|word| {
        word.is_empty()
            || names.iter().any(|name| {
                name.char_indices()
                    .any(|(start, _)| starts_with(&name[start..], &word))
            })
    })
}

/// Whether every word of the query is a whole word of the name: 16К20 is in "16K20 lathe", and not in "16K20F3 lathe".
pub fn names_exactly(name: &str, query: &str) -> bool {
    query
        .split_whitespace()
        .all(|word| name.split_whitespace().any(|known| same(known, word)))
}

/// Whether two spellings are the same designation, as ВК8 and VK8 are.
pub fn same(one: &str, other: &str) -> bool {
    // Every plan asks this of its grades, which are mostly spelt alike.
    one == other || {
        let (one, other) = (fold(one), fold(other));
        starts_with(&one, &other) && starts_with(&other, &one)
    }
}

fn fold(text: &str) -> String {
    text.chars()
        .filter(|letter| letter.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .take(200)
        .collect()
}

fn starts_with(name: &str, word: &str) -> bool {
    let Some(typed) = word.chars().next() else {
        return true;
    };
    let Some(letter) = name.chars().next() else {
        return false;
    };
    let (name_rest, word_rest) = (&name[letter.len_utf8()..], &word[typed.len_utf8()..]);
    if letter == typed {
        return starts_with(name_rest, word_rest);
    }
    spellings(letter)
        .filter_map(|latin| word.strip_prefix(latin))
        .any(|rest| starts_with(name_rest, rest))
        || spellings(typed)
            .filter_map(|latin| name.strip_prefix(latin))
            .any(|rest| starts_with(rest, word_rest))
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
