//! Every colour of the product, named by its role.

use std::sync::LazyLock;

use ecolor::Color32;

use crate::plan::LimitId;

/// A palette holds the colours of one theme, light or dark.
#[derive(Debug, PartialEq)]
pub struct Palette {
    pub dark: bool,
    /// The background of figures and of fields.
    pub paper: Color32,
    /// The background of panels.
    pub panel: Color32,
    /// The fill of buttons and other controls.
    pub control: Color32,
    pub grid: Color32,
    pub border: Color32,
    pub text: Color32,
    /// The colour of secondary text, such as ticks and captions.
    pub weak: Color32,
    pub accent: Color32,
    pub selection: Color32,
    pub good: Color32,
    pub caution: Color32,
    pub danger: Color32,
    /// The colours of data follow Okabe and Ito's colour-blind-safe set, with the lightness
    /// adjusted so that they read as text on the paper.
    series: [Color32; 8],
}

/// Makes a colour from `0xRRGGBB`.
const fn rgb(hex: u32) -> Color32 {
    Color32::from_rgb((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
}

static LIGHT: Palette = Palette {
    dark: false,
    paper: rgb(0xffffff),
    panel: rgb(0xf3f4f6),
    control: rgb(0xe2e5ea),
    grid: rgb(0xe6e8ec),
    border: rgb(0xc3c8d0),
    text: rgb(0x1c2026),
    weak: rgb(0x5c6470),
    accent: rgb(0x0b5fa5),
    selection: rgb(0xcbe1f6),
    good: rgb(0x14794f),
    caution: rgb(0x935b00),
    danger: rgb(0xbe2525),
    series: [
        rgb(0x0072b2),
        rgb(0xcf5400),
        rgb(0x008763),
        rgb(0xb65a90),
        rgb(0xa97800),
        rgb(0x2c93c9),
        rgb(0x5b46a8),
        rgb(0x7a4a2a),
    ],
};

static DARK: Palette = Palette {
    dark: true,
    paper: rgb(0x15181d),
    panel: rgb(0x20242b),
    control: rgb(0x343a44),
    grid: rgb(0x2a2f37),
    border: rgb(0x49515d),
    text: rgb(0xe4e7eb),
    weak: rgb(0xa0a8b4),
    accent: rgb(0x78bbf5),
    selection: rgb(0x24496d),
    good: rgb(0x58cf9b),
    caution: rgb(0xf0bb55),
    danger: rgb(0xff8580),
    series: [
        rgb(0x4fa3ec),
        rgb(0xf9793a),
        rgb(0x2cc39a),
        rgb(0xe095c0),
        rgb(0xeec13e),
        rgb(0x9bdcf7),
        rgb(0xab9af2),
        rgb(0xc9a283),
    ],
};

impl Palette {
    pub fn light() -> &'static Self {
        &LIGHT
    }

    pub fn dark() -> &'static Self {
        &DARK
    }

    /// Returns the colour of a series of data. The colours repeat after the eighth.
    pub fn series(&self, index: usize) -> Color32 {
        self.series[index % self.series.len()]
    }

    /// Returns the colour of a limit, which is the same in every figure.
    pub fn limit(&self, limit: LimitId) -> Color32 {
        match limit {
            LimitId::ToolLife => self.series(0),
            LimitId::Temperature => self.series(1),
            LimitId::Power => self.series(2),
            LimitId::HolderStrength => self.series(3),
            LimitId::InsertStrength => self.series(4),
            LimitId::Roughness => self.series(5),
            LimitId::NoseFeed => self.series(6),
            LimitId::EdgeLength | LimitId::Spacing => self.series(7),
            // These share a colour with a limit that they seldom meet.
            LimitId::ShortestLife => self.series(0),
            LimitId::EstimatedTemperature => self.series(1),
            LimitId::PowerCurve => self.series(2),
            LimitId::ChipThickness => self.series(4),
            LimitId::InsertFeed | LimitId::CutterStrength => self.series(5),
            LimitId::RoughDeflection | LimitId::CutterDeflection | LimitId::FeedForce => {
                self.series(7)
            }
            LimitId::Torque | LimitId::Deflection => self.series(3),
            LimitId::SpeedTable | LimitId::BuiltUpEdge => self.series(6),
            LimitId::HeatBalance => self.caution,
            LimitId::TestedRange => self.text,
            LimitId::Own(_) => self.danger,
            LimitId::NMin | LimitId::NMax | LimitId::SMin | LimitId::SMax | LimitId::FeedRate => {
                self.weak
            }
        }
    }

    /// Returns the colour that ISO 513 gives a class of materials. It is the same in both themes, and takes black text.
    pub fn iso_class(letter: char) -> Color32 {
        match letter {
            'P' => rgb(0x5cb8f0),
            'M' => rgb(0xf7dc3c),
            'K' => rgb(0xf4766c),
            'N' => rgb(0x5fcb8a),
            'S' => rgb(0xe0a060),
            _ => rgb(0xb4b9c0),
        }
    }

    /// Returns a faint, opaque tint of a colour over the paper.
    pub fn wash(&self, colour: Color32) -> Color32 {
        self.paper.lerp_to_gamma(colour, 0.16)
    }
}

/// Returns the colour of a height from 0 to 1 on the viridis scale.
pub fn viridis(height: f32) -> Color32 {
    // A surface asks for thousands of colours in each frame, so they are worked out once.
    static TABLE: LazyLock<[Color32; 256]> = LazyLock::new(|| {
        std::array::from_fn(|index| {
            let colour = colorous::VIRIDIS.eval_continuous(index as f64 / 255.0);
            Color32::from_rgb(colour.r, colour.g, colour.b)
        })
    });
    TABLE[((height * 255.0).round() as usize).min(255)]
}
