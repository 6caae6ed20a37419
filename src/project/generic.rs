//! Generic tools and jobs: the sizes that stand in until the user gives their own. All are assumed.

use super::builtin::catalog;
use crate::catalog::{Shape, Tool};
use crate::model::{Machining, ToolMaterial};
use crate::plan::{Field, Kind, Operation};
use crate::units::number;

/// The preferred diameters of cutters and bars, in mm.
const DIAMETERS: [f64; 22] = [
    3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 32.0, 40.0, 50.0, 63.0, 80.0, 100.0,
    125.0, 160.0, 200.0, 250.0, 315.0, 400.0,
];

/// Above this diameter in mm, carbide comes as inserts.
const LARGEST_SOLID_CARBIDE: f64 = 20.0;

/// The catalog's generic tool of a shape.
pub fn tool(shape: Shape) -> &'static Tool {
    let mut tools = catalog().tools.iter();
    tools
        .find(|tool| tool.is_generic() && tool.shape == shape)
        .expect("a test finds one of each shape")
}

/// Puts in the generic tool of another shape. The edge stays the same, and so does a diameter that was given.
pub fn reshape(operation: &mut Operation, shape: Shape) {
    let diameter = Field::CutterDiameter.stated(operation);
    let earlier = std::mem::replace(&mut operation.tool, tool(shape).clone());
    operation.tool.material = earlier.material;
    operation.tool.grade = earlier.grade;
    operation.forget_pair();

    if let Some(diameter) = diameter
        && Field::CutterDiameter.applies(operation)
    {
        operation
            .tool
            .sizes
            .set(Field::CutterDiameter, Some(diameter));
        operation
            .tool
            .about
            .assumed
            .retain(|size| *size != Field::CutterDiameter);
    }
}

/// The shape that a shop would reach for, given what is known of the tool.
pub fn usual_shape(operation: &Operation) -> Shape {
    let kind = operation.kind;
    let mut diameter = Field::CutterDiameter.stated(operation);
    if kind == Kind::EndMilling {
        diameter = diameter.or(Field::Width.get(operation));
    }
    match kind {
        Kind::Turning | Kind::Facing | Kind::Boring | Kind::FaceMilling => kind.usual_shape(),
        Kind::EndMilling | Kind::ShoulderMilling => match diameter {
            _ if operation.tool.material == Some(ToolMaterial::Hss) => Shape::EndMill,
            Some(..=LARGEST_SOLID_CARBIDE) => Shape::EndMill,
            Some(_) => Shape::ShoulderMill,
            None => kind.usual_shape(),
        },
    }
}

/// A depth of cut in mm that any machine of its kind takes, with this tool in this material.
pub fn usual_depth(operation: &Operation) -> f64 {
    let is_hardened = operation
        .material
        .group
        .is_some_and(|group| group.is_hardened());
    let is_light = is_hardened || operation.finishing;
    let depth: f64 = match (operation.kind.machining(), operation.tool.shape) {
        (Machining::Milling, Shape::EndMill) => {
            let share = if is_light { 0.05 } else { 0.5 };
            share
                * operation
                    .number(Field::CutterDiameter)
                    .min(LARGEST_SOLID_CARBIDE)
        }
        _ if is_hardened => 0.3,
        _ if is_light => 0.5,
        _ => 2.0,
    };
    let deepest = match operation.kind.machining() {
        Machining::Turning => 0.05 * operation.number(Field::Diameter),
        Machining::Milling => operation.number(Field::EdgeLength) / 2.0,
    };
    number::round(depth.min(deepest), 3)
}

/// A length of cut in mm, short enough for the work or the boring bar not to bend.
pub fn usual_length(operation: &Operation) -> f64 {
    let diameter = operation.number(Field::Diameter);
    match operation.kind {
        Kind::Turning => (2.0 * diameter).min(100.0),
        Kind::Boring => diameter.min(50.0),
        Kind::Facing | Kind::EndMilling | Kind::ShoulderMilling | Kind::FaceMilling => 100.0,
    }
}

/// Fits the assumed sizes of a generic tool to the job. Those that the user gave stay.
pub fn fit_tool(operation: &mut Operation) {
    if !operation.tool.is_generic() {
        return;
    }
    match operation.tool.shape {
        Shape::TurningTool => {}
        Shape::BoringBar => fit_bar(operation),
        Shape::EndMill => {
            fit_diameter(operation);
            fit_end_mill(operation);
        }
        Shape::ShoulderMill | Shape::FaceMill => {
            fit_diameter(operation);
            let diameter = operation.number(Field::CutterDiameter);
            // A medium pitch: 4 inserts at 32 mm, and 7 at 100.
            assume(operation, Field::Teeth, (0.72 * diameter.sqrt()).floor());
        }
    }
}

fn fit_diameter(operation: &mut Operation) {
    let usual = tool(operation.tool.shape)
        .sizes
        .get(Field::CutterDiameter)
        .unwrap_or(DIAMETERS[0]);
    let diameter = match Field::Width.get(operation) {
        None => usual,
        Some(width) if operation.kind == Kind::EndMilling => width,
        Some(width) => {
            let least = usual.max(width / 0.75);
            DIAMETERS
                .into_iter()
                .find(|diameter| *diameter >= least)
                .unwrap_or(least)
        }
    };
    assume(operation, Field::CutterDiameter, diameter);
}

fn fit_end_mill(operation: &mut Operation) {
    let diameter = operation.number(Field::CutterDiameter);
    // Soft metals need more room for their chips.
    let is_non_ferrous = operation
        .material
        .group
        .is_some_and(|group| group.letter() == 'N');
    assume(
        operation,
        Field::Teeth,
        if is_non_ferrous { 3.0 } else { 4.0 },
    );
    assume(operation, Field::NoseRadius, (diameter / 20.0).min(0.2));

    let mut flutes = (2.0 * diameter).max(operation.depth());
    if !Field::Overhang.is_assumed(operation) {
        flutes = flutes.min(operation.number(Field::Overhang));
    }
    assume(operation, Field::EdgeLength, flutes);
    assume(
        operation,
        Field::Overhang,
        operation.number(Field::EdgeLength) + diameter,
    );
}

fn fit_bar(operation: &mut Operation) {
    // The rest of the bore is room for the chips.
    let thickest = (0.7 * operation.number(Field::Diameter)).min(50.0);
    let preferred = DIAMETERS
        .into_iter()
        .rfind(|diameter| *diameter <= thickest);
    let given = Field::HolderWidth
        .stated(operation)
        .or(Field::HolderHeight.stated(operation));
    let diameter = given.or(preferred).unwrap_or(thickest);
    assume(operation, Field::HolderWidth, diameter);
    assume(operation, Field::HolderHeight, diameter);
    assume(
        operation,
        Field::Overhang,
        operation.number(Field::Length) + diameter / 2.0,
    );

    // The inserts CC.. 0602, 09T3 and 1204.
    let [edge, thickness, nose] = match diameter {
        ..16.0 => [6.4, 2.38, 0.4],
        16.0..32.0 => [9.7, 3.97, 0.8],
        _ => [12.9, 4.76, 0.8],
    };
    assume(operation, Field::EdgeLength, edge);
    assume(operation, Field::InsertThickness, thickness);
    assume(operation, Field::NoseRadius, nose);
}

/// Changes a size that is still assumed, and leaves it so.
fn assume(operation: &mut Operation, size: Field, value: f64) {
    if size.is_assumed(operation) {
        let range = size.range();
        operation.tool.sizes.set(
            size,
            Some(number::round(value, 6).clamp(range.low, range.high)),
        );
    }
}
