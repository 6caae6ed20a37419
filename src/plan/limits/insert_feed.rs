//! The feed in turning is at most what makers give for an insert in this class of material.

use super::{Context, LimitId, LimitRule, Scatters, Switch};
use crate::field::Field;
use crate::model::ToolMaterial;
use crate::plan::rule::Rule;
use crate::plan::{Bound, Missing, Operation, Plan, Regime, Warning};
use crate::units::Quantity;

/// The makers' feed is for a nose of 0.8 mm. That it goes with the radius is assumed.
static HIGHEST_FEED: Rule<3> =
    Rule::new("s_max", Quantity::Feed, &["k", "s_0", "r"], "k*s_0*r/0.8");

/// High-speed steel is assumed to take this share of carbide's feed.
pub const HSS_SHARE_OF_FEED: f64 = 0.75;

/// The finest feed that Sumitomo gives for any insert, in mm/rev.
const FINEST_FEED: f64 = 0.05;

pub struct InsertFeed;

impl LimitRule for InsertFeed {
    fn key(&self) -> &'static str {
        "insert_feed"
    }

    fn switch(&self) -> Switch {
        Switch::On
    }

    fn bounds(&self, context: &Context) -> Result<Vec<Bound>, Missing> {
        let operation = context.operation;
        let for_the_tool = if operation.tool.material == Some(ToolMaterial::Hss) {
            HSS_SHARE_OF_FEED
        } else {
            1.0
        };
        let allowed = HIGHEST_FEED.allowing([
            for_the_tool,
            operation.needed(Field::InsertFeed)?,
            operation.number(Field::NoseRadius),
        ]);
        Ok(context.feed().at_most(allowed))
    }

    fn scatters(&self) -> Scatters {
        Scatters::Never
    }

    fn fields(&self) -> &'static [Field] {
        &[Field::InsertFeed, Field::NoseRadius]
    }

    /// An edge that cuts less than its own rounding rubs.
    fn hazard(&self, operation: &Operation, plan: &Plan, regime: Regime) -> Option<Warning> {
        plan.limit(LimitId::InsertFeed)?;
        let has_a_finish_to_meet =
            operation.applies(LimitId::Roughness) || operation.applies(LimitId::Spacing);
        if operation.finishing && !has_a_finish_to_meet {
            return Some(Warning::NoFinishAsked);
        }

        // The least depths are Sumitomo's for carbide, and Ingersoll's for CBN. A ground edge has none.
        let least_depth = match operation.tool.material? {
            ToolMaterial::Hss => return None,
            ToolMaterial::Cbn | ToolMaterial::Pcd => 0.04,
            ToolMaterial::Carbide
            | ToolMaterial::Coated
            | ToolMaterial::Cermet
            | ToolMaterial::Ceramic => 0.2,
        };
        if regime.s < FINEST_FEED - 1e-9 {
            return Some(Warning::LightCut {
                quantity: Quantity::Feed,
                least: FINEST_FEED,
            });
        }
        (operation.depth() < least_depth).then_some(Warning::LightCut {
            quantity: Quantity::Depth,
            least: least_depth,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plan::Kind;
    use crate::testing::{assert_close, job, optimum_of, warns};

    #[test]
    fn titanium_is_fed_less_than_the_nose_alone_would_allow() {
        let mut operation = job(["vt6", "cnmg-tialn", "generic-lathe"], Kind::Turning, &[]);
        assert_close(optimum_of(&operation).s, 0.35, 1e-9);

        operation.tool.set_material(ToolMaterial::Hss);
        assert_close(optimum_of(&operation).s, 0.75 * 0.35, 1e-9);
    }

    #[test]
    fn a_light_cut_only_warns_and_cbn_may_cut_lighter() {
        let mut operation = job(
            ["H38", "cnmg-tialn", "generic-lathe"],
            Kind::Turning,
            &[(Field::Depth, 0.1)],
        );
        assert!(warns(&Plan::solve(&operation), "light_cut"));

        operation.tool.set_material(ToolMaterial::Cbn);
        assert!(!warns(&Plan::solve(&operation), "light_cut"));
    }
}
