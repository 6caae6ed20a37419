//! Makes the pictures of the manual. `docs/screenshots` runs this.

use egui::ThemePreference::{self, Dark, Light};

use super::User;
use crate::text::Lang;

/// Starts the program, lets the user `act`, and saves the window as `docs/images/NAME.png`.
fn picture(name: &str, lang: Lang, theme: ThemePreference, act: impl FnOnce(&mut User)) {
    let mut user = User::speaking(lang);
    user.window.state_mut().settings.theme = theme;
    user.window.ctx.set_theme(theme);

    act(&mut user);
    std::fs::write(format!("docs/images/{name}.png"), user.png()).unwrap();
}

#[test]
#[ignore = "it writes into docs/images"]
fn renew() {
    picture("plan", Lang::EN, Light, |_| {});
    picture("passes", Lang::EN, Light, |user| {
        user.plans_a_shaft_of_40x();
        user.clicks("4. Finish");
    });
    picture("tools", Lang::EN, Light, |user| {
        user.clicks_each(["File", "Examples", Lang::EN.t("example-pin-titanium")]);
        user.clicks("Tool material: ");
    });
    picture("curved", Lang::EN, Dark, |user| {
        user.clicks_each(["File", "Examples", Lang::EN.t("example-finish-ss316")])
    });
    picture("compare", Lang::RU, Light, |user| {
        user.compares_two_alloys();
        user.clicks_first(Lang::RU.t("figure-enlarge"));
    });
    picture("models", Lang::EN, Light, |user| user.clicks("Models"));
    picture("experiments", Lang::EN, Light, |user| {
        user.clicks_each(["Experiments", "Add the example", "Diagnostics"])
    });
    picture("thermocouple", Lang::EN, Light, User::calibrates);
    picture("adaptive", Lang::EN, Light, |user| user.clicks("Adaptive"));
    picture("library", Lang::EN, Light, |user| {
        user.clicks_each(["Library", "Steel 40Kh (", "Copy to your library"])
    });
    picture("lesson", Lang::RU, Dark, |user| {
        user.clicks_each(["Уроки", Lang::RU.t("lesson-next")])
    });
}
