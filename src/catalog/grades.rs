//! The material of a tool, from the name of its grade. The list is `assets/catalog/grades.ron`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::search;
use crate::bilingual::Bilingual;
use crate::model::ToolMaterial;

struct Grade {
    name: String,
    material: ToolMaterial,
}

static GRADES: LazyLock<Vec<Grade>> = LazyLock::new(|| {
    let by_material: BTreeMap<String, Vec<String>> =
        ron::from_str(include_str!("../../assets/catalog/grades.ron"))
            .expect("a test reads the list");
    let mut grades = Vec::new();
    for (material, names) in by_material {
        let material = material.parse().expect("a test reads the list");
        grades.extend(names.into_iter().map(|name| Grade { name, material }));
    }
    grades
});

/// `None` for a grade that is not listed: a guess could give high-speed steel the speeds of carbide.
pub fn material_of(grade: &Bilingual) -> Option<ToolMaterial> {
    let [english, russian] = grade.both();
    if english == russian {
        return material_named(english);
    }
    [english, russian]
        .into_iter()
        .filter_map(material_named)
        .min()
}

/// Takes either alphabet, in any case, and a grade among other words.
pub fn material_named(name: &str) -> Option<ToolMaterial> {
    if let Some(material) = listed(name) {
        return Some(material);
    }

    // The least heat-resistant reading wins, so "HSS, TiAlN" is high-speed steel and no coated carbide.
    let words: Vec<&str> = name
        .split(|letter: char| !letter.is_alphanumeric())
        .take(MOST_WORDS)
        .collect();
    let phrases = (1..=LONGEST_PHRASE).flat_map(|length| words.windows(length));
    phrases.filter_map(|phrase| listed(&phrase.concat())).min()
}

/// A longer text is no name of a grade, and is not searched to its end.
const MOST_WORDS: usize = 12;

/// "High-speed steel" has three words.
const LONGEST_PHRASE: usize = 3;

fn listed(name: &str) -> Option<ToolMaterial> {
    // Comparing across alphabets is slow, so the usual spelling is tried first.
    let as_spelt = GRADES.iter().find(|grade| grade.name == name);
    let grade = as_spelt.or_else(|| GRADES.iter().find(|grade| search::same(&grade.name, name)))?;
    Some(grade.material)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(names: &[&str], material: Option<ToolMaterial>) {
        for name in names {
            assert_eq!(material_named(name), material, "{name}");
        }
    }

    #[test]
    fn high_speed_steel_is_known_by_any_of_its_names() {
        let names = [
            "High-speed steel",
            "T15",
            "M7",
            "m42",
            "Р6М5",
            "R6M5",
            "P6M5",
            "p18",
            "ASP 2030",
            "HSS-E",
            "HSS, TiAlN",
            "Быстрорежущая сталь",
            "Coated high speed steel",
        ];
        check(&names, Some(ToolMaterial::Hss));
    }

    #[test]
    fn a_name_that_only_looks_like_high_speed_steel_is_not_taken_for_it() {
        check(
            &["Р20", "P20", "T15K6", "Т15 К6", "vk-8"],
            Some(ToolMaterial::Carbide),
        );
        check(&["R390", "M10", "", "unobtainium"], None);
    }

    #[test]
    fn no_name_is_listed_for_two_materials() {
        for grade in GRADES.iter() {
            let alike = GRADES
                .iter()
                .filter(|other| search::same(&other.name, &grade.name));
            for other in alike {
                assert_eq!(
                    other.material, grade.material,
                    "{} and {}",
                    grade.name, other.name
                );
            }
        }
    }
}
