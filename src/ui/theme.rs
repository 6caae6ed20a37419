//! Fonts, spacing, and the palette applied to egui's widgets.

use std::sync::LazyLock;

use egui::style::{HandleShape, ScrollStyle, Spacing, WidgetVisuals};
use egui::{
    Color32, Context, CornerRadius, FontData, FontDefinitions, FontFamily, FontId, Stroke, Style,
    TextStyle, Theme, Visuals, vec2,
};

use crate::figure::{Face, Font, Palette, font_bytes};

/// The size of ordinary text. Like every size here, it is in points.
pub const BODY: f32 = 13.5;
/// The size of small print.
pub const SMALL: f32 = 12.0;
/// The size of a page's heading.
const HEADING: f32 = 16.0;
/// The height of a row that has a field or a button in it.
pub const ROW: f32 = 22.0;
/// The height of a row that has only text in it.
pub const LINE: f32 = 20.0;
/// The space above a section's heading.
pub const SECTION_GAP: f32 = 8.0;

/// Gives egui our fonts, and our style for both the light and the dark theme.
pub fn install(ctx: &Context) {
    ctx.set_fonts(fonts());
    for theme in [Theme::Light, Theme::Dark] {
        let palette = match theme {
            Theme::Light => Palette::light(),
            Theme::Dark => Palette::dark(),
        };
        ctx.style_mut_of(theme, |style| set_style(style, palette));
    }
}

/// egui's name for the font of a figure.
pub fn font_id(font: Font) -> FontId {
    FontId::new(font.size, family(font.face))
}

pub fn bold(size: f32) -> FontId {
    FontId::new(size, family(Face::Bold))
}

fn family(face: Face) -> FontFamily {
    // Each name is allocated once, because a figure asks for its fonts in every frame.
    static BOLD: LazyLock<FontFamily> = LazyLock::new(|| FontFamily::Name("bold".into()));
    static MATH: LazyLock<FontFamily> = LazyLock::new(|| FontFamily::Name("math".into()));
    static MATH_ITALIC: LazyLock<FontFamily> =
        LazyLock::new(|| FontFamily::Name("math-italic".into()));

    match face {
        Face::Plain => FontFamily::Proportional,
        Face::Bold => BOLD.clone(),
        Face::Math => MATH.clone(),
        Face::MathItalic => MATH_ITALIC.clone(),
    }
}

/// DejaVu has Cyrillic, Greek and the mathematical signs, and its condensed cut fits Russian labels.
fn fonts() -> FontDefinitions {
    let mut fonts = FontDefinitions::default();

    // A letter that a font lacks is looked for in the later fonts of its family.
    let plain = add_font(&mut fonts, Face::Plain);
    let monospace = fonts.families.entry(FontFamily::Monospace).or_default();
    monospace.push(plain.clone());
    let proportional = fonts.families.entry(family(Face::Plain)).or_default();
    proportional.insert(0, plain);
    let fallbacks = proportional.clone();

    for face in [Face::Bold, Face::Math, Face::MathItalic] {
        let mut names = vec![add_font(&mut fonts, face)];
        names.extend_from_slice(&fallbacks);
        fonts.families.insert(family(face), names);
    }
    fonts
}

/// Adds the font file of a face, and returns the name that it is listed under.
fn add_font(fonts: &mut FontDefinitions, face: Face) -> String {
    let name = format!("DejaVu {face:?}");
    let data = FontData::from_static(font_bytes(face));
    fonts.font_data.insert(name.clone(), data.into());
    name
}

fn set_style(style: &mut Style, palette: &Palette) {
    style.text_styles = [
        (TextStyle::Small, FontId::proportional(SMALL)),
        (TextStyle::Body, FontId::proportional(BODY)),
        (TextStyle::Button, FontId::proportional(BODY)),
        (TextStyle::Monospace, FontId::monospace(SMALL)),
        (TextStyle::Heading, bold(HEADING)),
    ]
    .into();
    style.interaction.selectable_labels = false;
    style.interaction.tooltip_delay = 0.35; // seconds

    set_spacing(&mut style.spacing);
    set_visuals(&mut style.visuals, palette);
}

fn set_spacing(spacing: &mut Spacing) {
    spacing.item_spacing = vec2(6.0, 4.0);
    spacing.button_padding = vec2(7.0, 3.0);
    spacing.interact_size = vec2(28.0, ROW);
    spacing.slider_rail_height = 4.0;
    spacing.tooltip_width = 380.0;
    spacing.indent = 16.0;

    // A bar that shows only under the pointer hides the fact that there is more below.
    spacing.scroll = ScrollStyle {
        bar_width: 6.0,
        bar_inner_margin: 3.0,
        ..ScrollStyle::solid()
    };
}

fn set_visuals(visuals: &mut Visuals, palette: &Palette) {
    visuals.panel_fill = palette.panel;
    visuals.window_fill = palette.panel;
    visuals.extreme_bg_color = palette.paper;
    visuals.faint_bg_color = palette.text.gamma_multiply(0.045);

    visuals.warn_fg_color = palette.caution;
    visuals.error_fg_color = palette.danger;
    visuals.hyperlink_color = palette.accent;
    visuals.weak_text_color = Some(palette.weak);

    visuals.window_stroke = Stroke::new(1.0, palette.border);
    visuals.selection.bg_fill = palette.selection;
    visuals.selection.stroke = Stroke::new(1.0, palette.accent);
    visuals.handle_shape = HandleShape::Circle;
    // A blinking cursor would keep an idle window repainting.
    visuals.text_cursor.blink = false;

    let set_state = |state: &mut WidgetVisuals, fill: Color32, edge: Color32| {
        state.bg_fill = fill;
        state.weak_bg_fill = fill;
        state.bg_stroke = Stroke::new(1.0, edge);
        state.fg_stroke = Stroke::new(1.2, palette.text);
        state.corner_radius = CornerRadius::same(4);
        state.expansion = 0.0;
    };
    let highlighted = palette.control.lerp_to_gamma(palette.accent, 0.16);
    let widgets = &mut visuals.widgets;
    set_state(&mut widgets.noninteractive, palette.panel, palette.border);
    set_state(&mut widgets.inactive, palette.control, palette.border);
    set_state(&mut widgets.hovered, highlighted, palette.accent);
    set_state(&mut widgets.active, palette.selection, palette.accent);
    set_state(&mut widgets.open, highlighted, palette.border);
}
