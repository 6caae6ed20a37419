//! The heat-balance model: its worked values, and the physics that it must obey.

use std::f64::consts::PI;

use super::predict;
use crate::testing::assert_close;

const X18N9T: &str = "heat-balance/x18n9t";
const EI867: &str = "heat-balance/ei867";

#[test]
fn the_heat_balance_gives_its_worked_values() {
    for (output, for_x18n9t, for_ei867) in [
        ("l", 1.2728e-3, 1.2728e-3),
        ("M_1", 1.7422, 1.7422),
        ("M_2", 2.9790, 2.9790),
        ("N_m", 1.7791, 1.7791),
        ("θ_d", 338.98, 1005.34),
        ("q1", 11.374, 33.980),
        ("q2", -9.424, -30.045),
        ("theta1", 402.0, 1188.6),
        ("theta2", 370.2, 1085.3),
        ("temperature", 397.7, 1174.5),
    ] {
        assert_close(predict(X18N9T, &[], output), for_x18n9t, 2e-4);
        assert_close(predict(EI867, &[], output), for_ei867, 2e-4);
    }
}

#[test]
fn the_heat_balance_conserves_energy_and_agrees_on_each_pad() {
    /// The tool's thermal conductivity, in W/(m·K).
    const CONDUCTIVITY: f64 = 54.4;

    for given in [
        [("v", 30.0), ("rake", 0.0)],
        [("s", 0.7), ("rake", 15.0)],
        [("wear", 0.0), ("k", 3.0)],
        [("wear", 0.5), ("lead", 75.0)],
    ] {
        let value = |output| predict(EI867, &given, output);

        let heat = value("W_d") + value("W_1") + value("W_2");
        let cutting_power = value("u") * value("P_z");
        assert_close(heat, cutting_power, 1e-12);

        // Each pad is heated by its own flux and by the other's. The fluxes are in MW/m².
        let rake = 1e6 * value("q1") * value("l") / CONDUCTIVITY;
        let flank = 1e6 * value("q2") * value("h") / CONDUCTIVITY;
        let rake_temperature = value("M_1") * rake + value("N_m") * flank;
        assert_close(rake_temperature, value("theta1"), 1e-9);
        if value("h") > 0.0 {
            let flank_temperature = value("M_2") * flank + value("N_m") * rake;
            assert_close(flank_temperature, value("theta2"), 1e-9);
        }
    }
}

#[test]
fn a_sharp_tool_is_as_hot_as_a_barely_worn_one() {
    let sharp = predict(X18N9T, &[("wear", 0.0)], "temperature");
    let barely_worn = predict(X18N9T, &[("wear", 1e-7)], "temperature");
    assert_close(sharp, barely_worn, 1e-3);
}

#[test]
fn the_closed_form_of_the_coupling_is_the_mean_that_defines_it() {
    const STEPS: u32 = 400;

    // The model's symbols: the width of cut, and the lengths of the rake and flank pads.
    let value = |output| predict(X18N9T, &[("t", 0.8), ("wear", 0.4)], output);
    let b = value("b");
    let l = value("l");
    let h = value("h");

    // The midpoint rule over both pads, where d is the distance from a point on one to a point on the other.
    let midpoint = |step: u32, length: f64| (f64::from(step) + 0.5) * length / f64::from(STEPS);
    let mut sum = 0.0;
    for rake_step in 0..STEPS {
        for flank_step in 0..STEPS {
            let d = midpoint(rake_step, l).hypot(midpoint(flank_step, h));
            sum += (2.0 * b * (2.0 * b / d).asinh() - (2.0 * b).hypot(d) + d) / (PI * b);
        }
    }
    let mean = sum / f64::from(STEPS * STEPS);

    // The factor scales a right-angled wedge to this tool's 82°.
    assert_close(value("N_m"), 90.0 / 82.0 * mean, 1e-5);
}
