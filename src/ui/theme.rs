//! Fonts, spacing, and the palette applied to egui's widgets.

use egui::{
    Context, CornerRadius, FontData, FontDefinitions, FontFamily, FontId, Stroke, Style, TextStyle,
    Theme, vec2,
};

use crate::figure::{Face, Font, Palette};

pub const BODY: f32 = 13.5;
pub const SMALL: f32 = 12.0;
pub const ROW: f32 = 22.0;
/// A row that has no field in it.
pub const LINE: f32 = 20.0;
pub const SECTION_GAP: f32 = 8.0;

pub fn install(ctx: &Context) {
    ctx.set_fonts(fonts());
    for theme in [Theme::Light, Theme::Dark] {
        ctx.style_mut_of(theme, |style| {
            dress(style, Palette::of(theme == Theme::Dark))
        });
    }
}

fn family(face: Face) -> FontFamily {
    static NAMED: std::sync::LazyLock<[FontFamily; 3]> = std::sync::LazyLock::new(|| {
        ["bold", "math", "math-italic"].map(|name| FontFamily::Name(name.into()))
    });
    match face {
        Face::Plain => FontFamily::Proportional,
        Face::Bold => NAMED[0].clone(),
        Face::Math => NAMED[1].clone(),
        Face::MathItalic => NAMED[2].clone(),
    }
}

pub fn font_id(font: Font) -> FontId {
    FontId::new(font.size, family(font.face))
}

pub fn bold(size: f32) -> FontId {
    font_id(Font {
        face: Face::Bold,
        size,
    })
}

/// DejaVu has Cyrillic, Greek and the mathematical signs, and its condensed cut fits Russian labels.
fn fonts() -> FontDefinitions {
    let mut fonts = FontDefinitions::default();
    let mut fallbacks = fonts
        .families
        .get(&FontFamily::Proportional)
        .cloned()
        .unwrap_or_default();
    for face in [Face::Plain, Face::Bold, Face::Math, Face::MathItalic] {
        let name = format!("DejaVu {face:?}");
        fonts.font_data.insert(
            name.clone(),
            FontData::from_static(crate::figure::font_bytes(face)).into(),
        );
        fonts.families.insert(
            family(face),
            [vec![name.clone()], fallbacks.clone()].concat(),
        );
        if face == Face::Plain {
            fonts
                .families
                .entry(FontFamily::Monospace)
                .or_default()
                .push(name.clone());
            fallbacks.insert(0, name);
        }
    }
    fonts
}

fn dress(style: &mut Style, palette: &Palette) {
    style.text_styles = [
        (TextStyle::Small, FontId::proportional(SMALL)),
        (TextStyle::Body, FontId::proportional(BODY)),
        (TextStyle::Button, FontId::proportional(BODY)),
        (TextStyle::Monospace, FontId::monospace(SMALL)),
        (TextStyle::Heading, bold(16.0)),
    ]
    .into();
    style.interaction.selectable_labels = false;
    style.interaction.tooltip_delay = 0.35;

    let spacing = &mut style.spacing;
    spacing.item_spacing = vec2(6.0, 4.0);
    spacing.button_padding = vec2(7.0, 3.0);
    spacing.interact_size = vec2(28.0, ROW);
    spacing.slider_rail_height = 4.0;
    spacing.tooltip_width = 380.0;
    spacing.indent = 16.0;
    // A bar that shows only under the pointer hides the fact that there is more below.
    spacing.scroll = egui::style::ScrollStyle {
        bar_width: 6.0,
        bar_inner_margin: 3.0,
        ..egui::style::ScrollStyle::solid()
    };

    let visuals = &mut style.visuals;
    (
        visuals.panel_fill,
        visuals.window_fill,
        visuals.extreme_bg_color,
    ) = (palette.panel, palette.panel, palette.paper);
    (
        visuals.warn_fg_color,
        visuals.error_fg_color,
        visuals.hyperlink_color,
    ) = (palette.caution, palette.danger, palette.accent);
    visuals.faint_bg_color = palette.text.gamma_multiply(0.045);
    visuals.weak_text_color = Some(palette.weak);
    visuals.window_stroke = Stroke::new(1.0, palette.border);
    visuals.selection.bg_fill = palette.selection;
    visuals.selection.stroke = Stroke::new(1.0, palette.accent);
    visuals.handle_shape = egui::style::HandleShape::Circle;
    // A blinking cursor would keep an idle window repainting.
    visuals.text_cursor.blink = false;

    let widgets = &mut visuals.widgets;
    let lit = palette.control.lerp_to_gamma(palette.accent, 0.16);
    let states = [
        (&mut widgets.noninteractive, palette.panel, palette.border),
        (&mut widgets.inactive, palette.control, palette.border),
        (&mut widgets.hovered, lit, palette.accent),
        (&mut widgets.active, palette.selection, palette.accent),
        (&mut widgets.open, lit, palette.border),
    ];
    for (state, fill, edge) in states {
        (state.bg_fill, state.weak_bg_fill, state.bg_stroke) = (fill, fill, Stroke::new(1.0, edge));
        state.fg_stroke = Stroke::new(1.2, palette.text);
        state.corner_radius = CornerRadius::same(4);
        state.expansion = 0.0;
    }
}
