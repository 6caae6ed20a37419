//! Factors on the speed, for a cut that differs from the one that its law was made for.
//! The tables are in `assets/corrections.ron`.

use std::sync::LazyLock;

use serde::Deserialize;

/// The corrections that a model takes.
#[derive(Clone, Debug, PartialEq)]
pub struct Corrections {
    /// The coefficient that the factors multiply, by its place among the model's.
    pub coefficient: usize,
    pub tables: Vec<&'static Correction>,
}

/// One table of factors.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Correction {
    /// Saved models refer to a table by this, so a table keeps its id and its figures.
    pub id: String,
    pub factors: Factors,
}

/// What a factor depends on, and its values.
#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Factors {
    /// Pairs of an angle in degrees and its factor. They count relative to the model's own angle.
    LeadAngle(Vec<(f64, f64)>),
    Grade {
        factors: Vec<(String, f64)>,
        /// Grades for other work, which would wear far faster than the law says.
        unsuited: Vec<String>,
    },
    /// Pairs of the largest ratio of the inner diameter to the outer, and its factor.
    Facing(Vec<(f64, f64)>),
    Boring(f64),
    Skin {
        rolled: f64,
        forged: f64,
        cast: f64,
    },
    Interrupted(f64),
    /// A narrow milling cut lets the edge cool: (0.75·D/ae) to the exponent, from 1 up to `most`.
    Engagement {
        slot: f64,
        exponent: f64,
        most: f64,
    },
    /// (HB₀/HB) to the exponent, up to `most`. HB₀ is the hardness that the makers' speeds are for.
    Hardness {
        exponent: f64,
        most: f64,
    },
}

impl Correction {
    pub fn find(id: &str) -> Option<&'static Self> {
        static ALL: LazyLock<Vec<Correction>> = LazyLock::new(|| {
            ron::from_str(include_str!("../../assets/corrections.ron"))
                .expect("the built-in models take these tables, and a test reads them")
        });
        ALL.iter().find(|correction| correction.id == id)
    }
}
