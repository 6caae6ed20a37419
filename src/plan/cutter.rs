//! A milling cutter as a cantilever, loaded at its tip. Its fluted length bends as a thinner core.

use super::Operation;
use super::rule::{Derivation, Rule, Term};
use crate::catalog::Shape;
use crate::field::Field;
use crate::model::ToolMaterial;
use crate::units::Quantity;

static STRESS: Rule<3> = Rule::new("σ", Quantity::Stress, &["F", "x", "d"], "32*F*x/(pi*d^3)");

/// E is in GPa. d is the core of the flutes, and D the shank.
static DEFLECTION: Rule<6> = Rule::new(
    "y",
    Quantity::Deflection,
    &["F", "E", "L_f", "d", "L", "D"],
    "64*F/(3000*pi*E)*(L_f^3/d^4 + (L^3 - L_f^3)/D^4)",
);

/// The fluted length bends as a round bar of this share of the diameter.
const CORE: f64 = 0.8;

/// The sizes that a cutter bends by, in mm.
pub struct Cutter {
    diameter: f64,
    flutes: f64,
    overhang: f64,
    /// E, in GPa.
    modulus: f64,
}

impl Cutter {
    /// `None` for a face mill, whose short body on an arbor is no cantilever, and for a tool that is no cutter.
    pub fn of(operation: &Operation) -> Option<Self> {
        const STEEL: f64 = 200.0;
        const CARBIDE: f64 = 600.0;
        let tool = &operation.tool;
        let modulus = match (tool.shape, tool.material) {
            (Shape::TurningTool | Shape::BoringBar | Shape::FaceMill, _) => return None,
            (Shape::ShoulderMill, _) | (Shape::EndMill, Some(ToolMaterial::Hss) | None) => STEEL,
            (Shape::EndMill, Some(_)) => CARBIDE,
        };
        let overhang = operation.number(Field::Overhang);
        Some(Self {
            diameter: operation.number(Field::CutterDiameter),
            flutes: operation.number(Field::EdgeLength).min(overhang),
            overhang,
            modulus,
        })
    }

    /// The bending stress that a cutter may bear, in MPa. Both figures are assumed.
    pub fn usual_stress(shape: Shape) -> Option<f64> {
        match shape {
            // Carbide cutters break near 2100 MPa, and the load pulses. Hardened high-speed steel is no weaker.
            Shape::EndMill => Some(800.0),
            // The steel body of a cutter with inserts is taken as a lathe tool's holder is.
            Shape::ShoulderMill => Some(400.0),
            Shape::TurningTool | Shape::BoringBar | Shape::FaceMill => None,
        }
    }

    /// The stress where it is highest: at the root of the flutes, or at the holder.
    pub fn stress(&self) -> Derivation {
        let is_worst_at_the_flutes = self.flutes / CORE.powi(3) > self.overhang;
        let (arm, diameter) = if is_worst_at_the_flutes {
            (self.flutes, CORE * self.diameter)
        } else {
            (self.overhang, self.diameter)
        };
        STRESS.with([
            Term::Of(Quantity::PeakForce),
            Term::Number(arm),
            Term::Number(diameter),
        ])
    }

    /// How far its tip is pushed aside.
    pub fn deflection(&self) -> Derivation {
        DEFLECTION.with([
            Term::Of(Quantity::PeakForce),
            Term::Number(self.modulus),
            Term::Number(self.flutes),
            Term::Number(CORE * self.diameter),
            Term::Number(self.overhang),
            Term::Number(self.diameter),
        ])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_close;

    fn under_500_newtons(derivation: Derivation) -> f64 {
        let value_of = |term: &Term| match term {
            Term::Number(value) => *value,
            _ => 500.0,
        };
        derivation
            .rule
            .evaluate(&derivation.terms.iter().map(value_of).collect::<Vec<f64>>())
    }

    #[test]
    fn a_cutter_worked_by_hand() {
        let cutter = Cutter {
            diameter: 10.0,
            flutes: 22.0,
            overhang: 40.0,
            modulus: 600.0,
        };
        assert_close(under_500_newtons(cutter.deflection()), 0.0449, 1e-3);
        assert_close(under_500_newtons(cutter.stress()), 218.8, 1e-3);

        let with_short_flutes = Cutter {
            flutes: 10.0,
            ..cutter
        };
        assert_close(under_500_newtons(with_short_flutes.stress()), 203.7, 1e-3);
    }
}
