//! The thickest chip of a milling tooth must not exceed what the cutter takes, or what makers give for this material.

use super::insert_feed::HSS_SHARE_OF_FEED;
use super::{Context, LimitId, LimitRule, Scatters, Switch};
use crate::catalog::Shape;
use crate::field::Field;
use crate::model::ToolMaterial;
use crate::plan::rule::{Allowed, Rule};
use crate::plan::{Bound, Missing, Operation, Plan, Regime, Warning};
use crate::units::Quantity;

static OF_AN_INSERT: Rule<2> = Rule::new("h_a", Quantity::ChipThickness, &["k", "h_0"], "k*h_0");

static OF_AN_END_MILL: Rule<4> = Rule::new(
    "h_a",
    Quantity::ChipThickness,
    &["k", "k_B", "c", "D"],
    "k*k_B*c*D",
);

/// Dormer Pramet's table for narrow cuts with solid end mills ends at this factor.
static THINNED_FEED: Rule<1> = Rule::new("s_max", Quantity::FeedPerTooth, &["h_a"], "2.29*h_a");

/// Kennametal's share of the feed for a full slot.
const SLOT_SHARE_OF_FEED: f64 = 0.8;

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
        let by_the_tool = Field::MaxChip.get(operation).map(Allowed::from);
        let lowest = by_the_tool
            .into_iter()
            .chain(by_the_material(operation))
            .min_by(|one, other| one.value.total_cmp(&other.value));
        let allowed = lowest.ok_or(Missing::Needs(Field::MaxChip))?;

        let mut bounds = Vec::new();
        if operation.has_end_mill_data() {
            bounds.extend(
                context
                    .feed()
                    .at_most(THINNED_FEED.allowing([allowed.value])),
            );
        }
        let thickest = operation
            .process()
            .derivation(operation, Quantity::ChipThickness)?;
        bounds.extend(context.derived(thickest)?.at_most(allowed));
        Ok(bounds)
    }

    fn scatters(&self) -> Scatters {
        Scatters::Never
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::MaxChip, Field::InsertChip, Field::EndMillChip]
    }

    /// A tooth that takes far less than its chip rubs. A third is well below ISCAR's least feeds.
    fn hazard(&self, operation: &Operation, plan: &Plan, regime: Regime) -> Option<Warning> {
        by_the_material(operation)?;
        let chip = plan.limit(LimitId::ChipThickness)?.bounds.last()?;
        let least = chip.allowed / 3.0;
        let is_thin = chip.demand.at(regime.v, regime.s) < least;
        is_thin.then_some(Warning::LightCut {
            quantity: Quantity::ChipThickness,
            least,
        })
    }
}

/// The chip that makers give for this class of material.
fn by_the_material(operation: &Operation) -> Option<Allowed> {
    let for_the_tool = if operation.tool.material == Some(ToolMaterial::Hss) {
        HSS_SHARE_OF_FEED
    } else {
        1.0
    };
    if operation.tool.shape != Shape::EndMill {
        return Some(OF_AN_INSERT.allowing([for_the_tool, Field::InsertChip.get(operation)?]));
    }
    let for_the_cut = if operation.is_a_full_slot() {
        SLOT_SHARE_OF_FEED
    } else {
        1.0
    };
    let diameter = operation.number(Field::CutterDiameter);
    Some(OF_AN_END_MILL.allowing([
        for_the_tool,
        for_the_cut,
        Field::EndMillChip.get(operation)?,
        diameter,
    ]))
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
    fn a_solid_end_mill_is_fed_by_its_diameter_and_the_material() {
        let feed = |material, kind, width| {
            let fields = [(Field::Width, width), (Field::Depth, 1.0)];
            optimum_of(&job([material, "mill-10", "generic-mill"], kind, &fields)).s
        };
        assert_close(feed("steel-45", Kind::ShoulderMilling, 5.0), 0.075, 1e-9);
        assert_close(feed("vt6", Kind::ShoulderMilling, 5.0), 0.03, 1e-9);
        assert_close(feed("steel-45", Kind::EndMilling, 10.0), 0.06, 1e-9);
        assert_close(
            feed("steel-45", Kind::ShoulderMilling, 0.1),
            2.29 * 0.075,
            1e-9,
        );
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
