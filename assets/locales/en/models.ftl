## What goes with an answer

caveat-impossible = { $output } comes out as { $value }, which cannot be.
caveat-no-value = { $output } has no value at these inputs.
caveat-out-of-range = { $input } { $value } is outside the tested range, { $range }.
caveat-overridden = { $input } is { $value }, but the model was fitted with { $range }.
caveat-corner = Each input is within its range, but they were not tested this far out together.
caveat-no-range = The source gives no tested range.

## The list

process-turning = Turning
process-milling = Milling
models-all = All models
models-figures = Ready figures
models-any-quantity = Any quantity
models-any-material = Any material
models-any-process = Any process
models-no-material = No material given

## Inputs and outputs

models-inputs = Inputs
models-more-inputs = More inputs
models-reset = Reset the inputs
models-outputs = Outputs
models-invalid = not valid
models-invalid-why = At these inputs the result cannot be, or the model does not apply.
models-from-table = Read from the model's table.
solve-heading = Solve for an input
solve-find = Find
solve-given = that gives
solve-target = Target value
solve-none = No solution: no { $input } within { $range } gives this.
solve-closest = The closest in the usual range is { $reached }, at { $at }.
solve-count = { $count ->
        [one] There is { $count } solution:
       *[other] There are { $count } solutions:
    }
solve-several = { $count ->
        [one] There is { $count } solution
       *[other] There are { $count } solutions
    }: { $roots }. The first is used.
solve-apply = Click to set the { $input } to this
root-level = anywhere within { $range }
root-untested = { $value } (untested)

## Views

models-tab-surface = Surface
models-tab-curves = Curves
models-tab-compare = Compare
models-tab-zone = Cutting zone
models-tab-card = Formulas and source
models-shown = Show
models-curves-hint = Each input in turn, with the others where their sliders stand. Dashed: untested. Dots: measured.
surface-over = Over
surface-and = and
caption-untested = Faded: untested.
caption-points = ● Measured at these inputs.
caption-other-points = ■ At other inputs.
caption-holes = Gaps: no valid value.
compare-across = Against
compare-measured = Measured values
compare-add = Add a model
compare-models-of = Models of { $output }
compare-keep = Keep this curve
compare-keep-hint = Leaves this curve on the plot while you move the sliders.
compare-kept = Kept curve { $number }
compare-remove = Remove from the plot
compare-unsuited = This model lacks one of the two quantities, so it is not drawn. Click to remove it.
compare-no-points = These models have no measured points for this quantity.
compare-hint = Dashed: untested. Points show where they were measured at the sliders' values.
figure-impossible = not valid
figure-measured = { $name }, measured
figure-calculated = { $name }, calculated
figure-equal = calculated = measured
figure-agreement = { $name }: off by { $mean } on average, { $worst } at worst
zone-tool = Tool
zone-chip = Chip
zone-work = Work
zone-shear = Shear
zone-rake = Rake friction
zone-flank = Flank friction
zone-flux-in = heats the tool
zone-flux-out = cools the tool
zone-total = All of the cutting power, { $power }, turns into heat:

## The card

card-formulas = Formulas
card-inverses = The feed for a required finish
card-ranges = Tested range
card-default = { $value } unless you change it
card-assumed = { $value }, assumed
card-held = held at { $value }
card-corners = The corners of this box were not tested.
card-error = Error
card-agreement = { $points } ({ $count ->
        [one] { $count } point
       *[other] { $count } points
    }): off by { $mean } on average, { $worst } at worst
card-misprints = Misprints
card-notes = Notes
card-source = Source
models-tested = tested

## Fitted models

interval-confidence = Mean, 95 %
interval-prediction = One run, 95 %
interval-hint-confidence = The confidence interval: the true mean at these inputs lies within it, with a chance of 95 %.
interval-hint-prediction = The prediction interval: one new run at these inputs falls within it, with a chance of 95 %.
models-power-law = Fit a power law to it…
models-delete = Delete this model
models-plan = Plan with this model
models-plan-hint = Adds a copy of the last operation that uses this model, within the range that it was tested in.
