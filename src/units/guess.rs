//! Guessing which quantity a column of a lab's table holds, from its header.

use super::Quantity;

/// A keyword of up to this many letters is a symbol, and must match in case too: `t` is a depth, but `T` is not.
const LONGEST_SYMBOL: usize = 3;

/// The words that name each quantity in a header, separated by spaces.
const KEYWORDS: &[(Quantity, &str)] = &[
    (Quantity::ToolLife, "life стойкость"),
    (Quantity::FeedPerTooth, "fz sz Sz"),
    (Quantity::SpindleSpeed, "n rpm spindle частота"),
    (Quantity::Speed, "v V vc Vc speed скорость"),
    (Quantity::Feed, "s S f fn feed подача"),
    (Quantity::Depth, "t ap d DOC doc depth глубина"),
    (Quantity::Roughness, "Ra ra roughness шероховатость"),
    (Quantity::Spacing, "Sm RSm"),
    (Quantity::Temperature, "Θ temp temperature температура"),
    (Quantity::Force, "Pz Fz Fc pz force сила"),
    (Quantity::FeedForce, "Px px"),
    (Quantity::RadialForce, "Py py"),
    (Quantity::Power, "power мощность"),
    (Quantity::Hardness, "HB hb hardness твёрдость твердость"),
    (Quantity::VickersHardness, "HV hv"),
    (Quantity::FlankWear, "VB wear износ"),
];

impl Quantity {
    /// Guesses a quantity from the first word of `header` that names one. The user should confirm it.
    pub fn guess(header: &str) -> Option<Self> {
        for word in header.split(|character: char| !character.is_alphanumeric()) {
            for (quantity, keywords) in KEYWORDS {
                if keywords.split(' ').any(|keyword| is_keyword(word, keyword)) {
                    return Some(*quantity);
                }
            }
        }
        None
    }
}

fn is_keyword(word: &str, keyword: &str) -> bool {
    let ignores_case = keyword.chars().count() > LONGEST_SYMBOL;
    word == keyword || (ignores_case && word.to_lowercase() == keyword)
}
