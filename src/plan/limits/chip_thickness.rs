//! The thickest chip of a milling tooth must not exceed what the cutter takes.

use super::{Context, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::plan::{Bound, Missing};
use crate::units::Quantity;

pub struct ChipThickness;

impl LimitRule for ChipThickness {
    fn key(&self) -> &'static str {
        "chip_thickness"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let allowed = operation.needed(Field::MaxChip)?;
        let thickest = operation
            .process()
            .derivation(operation, Quantity::ChipThickness)?;
        Ok(context.derived(thickest)?.at_most(allowed))
    }

    fn scatters(&self) -> Scatters {
        Scatters::Never
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::MaxChip]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::testing::{assert_close, job, optimum_of};

    fn feed_at_a_tenth_of_the_diameter(kind: Kind) -> f64 {
        let fields = [
            (Field::Width, 5.0),
            (Field::Depth, 4.0),
            (Field::QuotedSpeed, 200.0),
        ];
        optimum_of(&job(["steel-45", "mill-50", "haas-vf2"], kind, &fields)).s
    }

    #[test]
    fn a_narrow_shoulder_thins_the_chip_but_a_centred_face_mill_does_not() {
        // The cutter takes 0.15 mm, and at the shoulder the thickest chip is 0.6 of the feed.
        assert_close(
            feed_at_a_tenth_of_the_diameter(Kind::ShoulderMilling),
            0.25,
            1e-9,
        );
        assert_close(
            feed_at_a_tenth_of_the_diameter(Kind::FaceMilling),
            0.15,
            1e-9,
        );
    }
}
