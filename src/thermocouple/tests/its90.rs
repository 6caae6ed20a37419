//! Tests of the ITS-90 reference functions and their inverse.

use strum::VariantArray;

use crate::thermocouple::ThermocoupleType;

#[track_caller]
fn assert_tabled(thermocouple: ThermocoupleType, celsius: f64, tabled_emf: f64) {
    let emf = thermocouple.emf(celsius, 0.0).unwrap();
    assert!(
        (emf - tabled_emf).abs() <= 0.0005,
        "{thermocouple:?} at {celsius}"
    );
}

#[test]
fn every_type_gives_the_values_of_the_nist_tables() {
    assert_tabled(ThermocoupleType::B, 1000.0, 4.834);
    assert_tabled(ThermocoupleType::E, 500.0, 37.005);
    assert_tabled(ThermocoupleType::J, 500.0, 27.393);
    assert_tabled(ThermocoupleType::K, -200.0, -5.891);
    assert_tabled(ThermocoupleType::K, 100.0, 4.096);
    assert_tabled(ThermocoupleType::K, 1000.0, 41.276);
    assert_tabled(ThermocoupleType::N, 1000.0, 36.256);
    assert_tabled(ThermocoupleType::R, 1000.0, 10.506);
    assert_tabled(ThermocoupleType::S, 1000.0, 9.587);
    assert_tabled(ThermocoupleType::T, 100.0, 4.279);
}

#[test]
fn the_inverse_holds_to_a_thousandth_of_a_degree_with_any_cold_junction() {
    let mut random = fastrand::Rng::with_seed(1);
    for &thermocouple in ThermocoupleType::VARIANTS {
        for _ in 0..300 {
            let celsius = thermocouple.range().at(random.f64());
            let cold = 60.0 * random.f64();
            let emf = thermocouple.emf(celsius, cold).unwrap();

            if let Ok(found) = thermocouple.celsius(emf, cold) {
                let error = (found - celsius).abs();
                assert!(error < 0.001, "{thermocouple:?}: {found} for {celsius}");
            } else {
                // Only the cold end of type B has no single inverse.
                assert_eq!(thermocouple, ThermocoupleType::B);
                assert!(celsius < 42.2);
            }
        }
    }
}

#[test]
fn values_outside_the_tables_are_refused() {
    for &thermocouple in ThermocoupleType::VARIANTS {
        assert!(thermocouple.celsius(90.0, 0.0).is_err());
        assert!(thermocouple.emf(2000.0, 0.0).is_err());
        assert!(thermocouple.celsius(f64::NAN, 0.0).is_err());
    }
}
