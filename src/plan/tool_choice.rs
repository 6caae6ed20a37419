//! Which tool materials suit a job, and what the job would take with each.

use strum::VariantArray;

use super::laws::corrections;
use super::{Expense, Operation, Pass, Regime, Sequence, SpeedSource};
use crate::model::ToolMaterial;

/// High-speed steel cannot cut what is harder than this, in HB.
const HARDEST_FOR_HSS: f64 = 400.0;

/// The job with one tool material.
pub struct Trial {
    pub material: ToolMaterial,
    pub verdict: Verdict,
    /// Trials may rest on different laws, and are then not strictly alike.
    pub source: Option<SpeedSource>,
}

/// How a tool material does in a job.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    /// The setting of the first pass, and what the whole operation takes.
    Cuts(Regime, Expense),
    /// It must not be used on this material.
    Unsuitable,
    NoData,
    /// It has data, but no speed and feed meet the limits.
    Infeasible,
}

impl Operation {
    /// Whether a tool of this material would fail at once on the work, at any speed.
    pub fn rules_out(&self, tool: ToolMaterial) -> bool {
        let group = self.material.group;
        match tool {
            ToolMaterial::Pcd => group.is_some_and(|group| group.dissolves_diamond()),
            ToolMaterial::Hss => {
                group.is_some_and(|group| group.is_hardened())
                    || corrections::hardness(self)
                        .is_some_and(|hardness| hardness > HARDEST_FOR_HSS)
            }
            ToolMaterial::Carbide
            | ToolMaterial::Coated
            | ToolMaterial::Cermet
            | ToolMaterial::Ceramic
            | ToolMaterial::Cbn => false,
        }
    }

    /// Whether its tool has the right shape, and is of a material that may cut the work.
    pub(super) fn has_a_usable_tool(&self) -> bool {
        self.has_a_fitting_tool()
            && !self
                .tool
                .material
                .is_some_and(|material| self.rules_out(material))
    }

    /// The tool materials that suit the work, and have makers' speeds for it.
    pub fn working_tool_materials(&self) -> Vec<ToolMaterial> {
        let has_data = |material| {
            self.material
                .speeds
                .find(self.tool.shape.work(), material)
                .is_some()
        };
        let all = ToolMaterial::VARIANTS.iter().copied();
        all.filter(|material| has_data(*material) && !self.rules_out(*material))
            .collect()
    }

    /// Plans the operation with each tool material in turn. All else stays, the price of an edge too.
    pub fn try_tool_materials(&self) -> Vec<Trial> {
        let all = ToolMaterial::VARIANTS.iter().copied();
        all.map(|material| self.trial_of(material)).collect()
    }

    fn trial_of(&self, material: ToolMaterial) -> Trial {
        let mut operation = self.clone();
        operation.set_tool_material(material);
        let sequence = Sequence::solve(&operation);
        let Pass { operation, plan } = &sequence.passes[0];

        let verdict = match (plan.setting, sequence.expense()) {
            _ if self.rules_out(material) => Verdict::Unsuitable,
            _ if !plan.is_a_recommendation() => Verdict::NoData,
            (Some(setting), Some(expense)) => Verdict::Cuts(setting, expense),
            _ => Verdict::Infeasible,
        };
        Trial {
            material,
            verdict,
            source: plan.speed_source(operation),
        }
    }
}
