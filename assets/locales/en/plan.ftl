## Fields

field-diameter = Diameter
field-length = Length
field-depth = Depth of cut
field-tool_life = Required tool life
field-max_temperature = Allowed temperature
field-max_ra = Allowed Ra
field-strength = Tensile strength
field-hardness = Hardness
field-lead_angle = Lead angle
field-rake_angle = Rake angle
field-nose_radius = Nose radius
field-edge_length = Edge length
field-insert_thickness = Insert thickness
field-flank_wear = Flank wear
field-holder_width = Holder width
field-holder_height = Holder height
field-overhang = Overhang
field-holder_stress = Allowed stress
field-power = Motor power
field-efficiency = Drive efficiency
field-n_min = Lowest spindle speed
field-n_max = Highest spindle speed
field-s_min = Lowest feed
field-s_max = Highest feed
hint-diameter = D: the diameter of the work before this pass.
hint-length = L: the length of the pass.
hint-depth = t: the depth on the radius.
hint-tool_life = T: the minutes of cutting that one edge must last.
hint-max_temperature = Θmax: the highest cutting temperature that the tool and the surface may see.
hint-max_ra = The roughness on the drawing. Leave it empty in roughing.
hint-strength = σ: used by the models that take it, and compared with the strength that the others were made for.
hint-hardness = Brinell hardness, for the models that take it.
hint-lead_angle = φ: between the cutting edge and the direction of feed. It enters insert strength, width of cut and tool life.
hint-rake_angle = γ: compared with the angle that the models were made for.
hint-nose_radius = r: sets the roughness and the largest sensible feed.
hint-edge_length = The length of the insert's cutting edge. About two thirds of it can be used.
hint-insert_thickness = c: sets the force that the insert bears.
hint-flank_wear = h: compared with the wear that the models were made for.
hint-holder_width = B: the width of the holder's section.
hint-holder_height = H: the height of the holder's section, along the cutting force.
hint-overhang = l: from the clamp to the tip.
hint-holder_stress = σ/K: the holder's bending strength over its safety factor.
hint-power = N: the continuous rating of the spindle motor.
hint-efficiency = η: the share of the motor's power that reaches the spindle, from 0 to 1.
hint-n_min = The slowest that the spindle can turn.
hint-n_max = The fastest that the spindle, or the chuck, may turn.
hint-s_min = The finest feed of the machine.
hint-s_max = The coarsest feed of the machine.

## Limits

limit-tool_life = Tool life
limit-power = Power
limit-temperature = Temperature
limit-holder_strength = Holder strength
limit-insert_strength = Insert strength
limit-roughness = Roughness
limit-nose_feed = Feed for the nose
limit-edge_length = Edge length
limit-n_min = Lowest rpm
limit-n_max = Highest rpm
limit-s_min = Lowest feed
limit-s_max = Highest feed
about-tool_life = The edge must last the required time. The use is the cutting speed over the speed at which it lasts just that long.
about-power = The cutting power must not exceed the motor's power N times the drive's efficiency η.
about-temperature = The cutting temperature must not exceed the allowed one.
about-holder_strength = The holder is a cantilever of section B × H with overhang l. The cutting force must not bend it past the allowed stress.
about-insert_strength = The force must not exceed what an insert of thickness c bears. As in Zantur et al., the force is taken without its speed term. Their paper prints 34 and the exponent 1.35, but its own numbers need 340 and 1.25.
about-roughness = Ra must not exceed the drawing's. It is estimated from the marks that the nose radius r leaves; a real surface is usually rougher.
about-nose_feed = A rule of thumb: the feed is at most two thirds of the nose radius r.
about-edge_length = A rule of thumb: the width of cut is at most two thirds of the edge's length. It does not depend on speed or feed, so it has no line.
about-n_min = The spindle cannot turn slower than this. The use is this speed over the one chosen.
about-n_max = The spindle cannot turn faster than this.
about-s_min = The machine has no finer feed. The use is this feed over the one chosen.
about-s_max = The machine has no coarser feed.

## Results

plan-regime = Best regime
plan-infeasible = No feasible regime
plan-binding = Limited by { $limits }.
plan-conflict = These limits cannot hold together: { $limits }.
plan-conflict-one = No speed or feed can meet this limit: { $limit }.
plan-remedies = One of them must give:
plan-give = { $limit }: from { $allowed } to { $needed }.
plan-give-partly = { $limit }: from { $allowed } to { $needed }, though another conflict then remains.
plan-stepless = The machine has steps. With none, the optimum would be { $regime }.
plan-no-operations = the project has no operations
plan-empty = This project has no operations. Add one with + on the left.
plan-no-model = no model
plan-limits = Use of each limit
plan-limits-trial = Limits at the trial point
plan-bar = { $limit }: { $used } used
plan-click-hint = Click any number to see how it is found.
plan-input-refused = { $error }. The results are for its earlier value.
warning-no-recommendation = This is no recommendation: neither tool life nor temperature bounds the speed, so it may burn the tool.
warning-no-steps = The machine cannot be set to this regime, and no pair of its steps lies in the feasible region.
warning-unchecked = { $limit } is not checked: { $reason }.
missing-model = the material has no model for it
missing-input = its model needs the { $input }
missing-unsuitable = its model is not a usable power law of speed and feed
warning-other-condition = { $input } is { $value }, but the models were made for { $tested } and do not follow the change.
warning-lead-corrected = The models were made for a lead angle of { $tested }. For { $value }, the speed for tool life is scaled by { $factor }; force and temperature are not corrected.
warning-other-grade = The models were made with { $tested } and are not corrected for { $used }.
warning-hardness-unused = Hardness has no effect: this material's models do not take it.
warning-changed = Changed from the published values: { $names }.
warning-assumed = Assumed, not from a source: { $fields }.
warning-roughness-estimated = Ra is a geometric estimate; a real surface is usually rougher.
warning-no-tested-range = The source gives no tested range for these models.

## Explanations

explain-limit = Limit: { $limit }
explain-nothing = There is no value to explain: the plan has no feasible regime, or the material has no such model.
remark-corner = Output n·s is highest at the corner where two limits meet. With the depth and the other inputs put in, each is a power law of v and s:
remark-binding = { $number }. { $limit }: { $bound }
remark-speed-omitted = As in Zantur et al., the insert is checked against the force without its speed term, { $checked }. With that term, the cutting force here is { $actual }.
remark-solve = Set both to their allowed values A, and solve for s, then for v:
remark-stepped = The machine cannot be set to that. Of all pairs of its steps that break no limit, the most productive is { $n } with { $s }.
remark-lead = Kv includes { $factor } for the lead angle, after the handbook of Kosilova and Meshcheryakov.
remark-use = { $value } against a limit of { $allowed }: { $used } used.

## Inputs

plan-operations = Operations
operation-name = Name
operation-numbered = Operation { $number }
operation-copy = { $name } (copy)
operation-add = Add an operation
operation-duplicate = Duplicate the operation
operation-up = Move the operation up
operation-down = Move the operation down
operation-delete = Delete the operation
plan-material = Material
plan-tool = Tool
plan-machine = Machine
plan-material-properties = Properties of the material
plan-tool-properties = Properties of the tool
plan-machine-properties = Properties of the machine
plan-cut = Cut
plan-requirements = Requirements
plan-switches = Limits: { $on } of { $all } on
entry-name = Called
entry-grade = Grade
entry-coefficients = Coefficients of the models
entry-published = As published, { $symbol } = { $value }
entry-restore = * Restore the catalog's values
entry-changed = This operation's copy differs from the catalog.
entry-n-steps = Spindle steps, rpm: { $steps }
entry-s-steps = Feed steps, mm/rev: { $steps }
flag-assumed = assumed
flag-changed = changed

## Figures

figure-polygon = Feasible region
figure-polygon-short = Region
figure-surface = Surface
figure-objective = Equal output, n·s
figure-objective-hint = Every point on this line takes as long as the optimum.
figure-optimum = optimum
figure-setting = setting
figure-trial = trial
figure-used = { $used } used
figure-faded-infeasible = Full colour: the feasible region.
figure-no-model = The material has no model of this quantity.
figure-across = Across the plot: { $quantity }
figure-trial-point = Trial point
figure-trial-hint = Try a regime of your own: click the plot, drag the point, or type its values.
trial-spindle_speed = Trial spindle speed
trial-feed = Trial feed
trial-holds = { $speed }, { $time }. It breaks no limit.
trial-breaks = { $speed }, { $time }. It breaks: { $limits }.
