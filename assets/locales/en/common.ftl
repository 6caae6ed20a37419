## Words

language-name = English
list-and = { $first } and { $last }
at-most = at most { $value }
at-least = at least { $value }

## Units

unit-mm = mm
unit-m_min = m/min
unit-mm_rev = mm/rev
unit-rpm = rpm
unit-min = min
unit-cm3_min = cm³/min
unit-N = N
unit-kW = kW
unit-um = µm
unit-MPa = MPa
unit-uV = µV
unit-kelvin = K
unit-_C_min = °C/min
unit-s = s
unit-h = h
unit-ft_min = ft/min
unit-in = in
unit-in_rev = in/rev
unit-thou_rev = thou/rev
unit-in_tooth = in/tooth
unit-uin = µin
unit-kN = kN
unit-kgf = kgf
unit-lbf = lbf
unit-V = V
unit-mm_tooth = mm/tooth
unit-m = m
unit-m_s = m/s
unit-m2_s = m²/s
unit-m3 = m³
unit-rad = rad
unit-W = W
unit-mV = mV
unit-MW_m2 = MW/m²
unit-W__m_K_ = W/(m·K)
unit-m2_K_W = m²·K/W
unit-kg_m3 = kg/m³
unit-J__kg_K_ = J/(kg·K)
unit-kJ__kg_K_ = kJ/(kg·K)
unit-1_K = 1/K
unit-kgf_mm2 = kgf/mm²

## Quantities

quantity-speed = Cutting speed
quantity-feed = Feed
quantity-depth = Depth of cut
quantity-spindle_speed = Spindle speed
quantity-time = Cutting time
quantity-removal_rate = Removal rate
quantity-force = Cutting force
quantity-power = Cutting power
quantity-temperature = Temperature
quantity-tool_life = Tool life
quantity-roughness = Roughness
quantity-hardness = Hardness
quantity-strength = Tensile strength
quantity-lead_angle = Lead angle
quantity-rake_angle = Rake angle
quantity-nose_radius = Nose radius
quantity-flank_wear = Flank wear
quantity-cut_width = Width of cut
quantity-feed_per_tooth = Feed per tooth
quantity-feed_force = Feed force
quantity-radial_force = Radial force
quantity-spacing = Spacing of marks
quantity-vickers_hardness = Vickers hardness
quantity-tool_conductivity = Tool conductivity
quantity-emf = Thermo-EMF
quantity-reference_speed = Reference speed
quantity-life_exponent = Exponent of tool life
quantity-density = Density
quantity-work_conductivity = Conductivity of the work
quantity-specific_heat = Specific heat
quantity-melting_point = Melting point
quantity-heat_rise = Rise without softening
quantity-calibration = Factor
quantity-peak_force = Peak force
quantity-stress = Bending stress
quantity-load = Load of the motor

## Models

model-source = Source: { $source }
model-range = Tested range: { $range }
model-error = Error: { $error }
model-not-given = not given by the source

## Bad input

input-not-a-number = must be a number, such as 0.15
input-not-positive = must be greater than zero
input-outside = must be from { $low } to { $high }
input-above = must be at most { $bound }, given the { $other }
input-below = must be at least { $bound }, given the { $other }
in-operation = operation “{ $operation }”: { $reason }
formula-error = in the formula, at character { $position }: { $reason }
formula-too-long = it is longer than { $most } characters
formula-too-deep = it is nested deeper than { $most } levels
formula-ends-early = a number or a name is missing at the end
formula-unexpected = “{ $found }” is not expected here; is an operator such as * missing?
formula-unclosed = this bracket is never closed
formula-bad-number = “{ $found }” is not a number
formula-unknown-name = the name “{ $found }” is unknown
formula-unknown-function = there is no function “{ $found }”; use exp, ln, log10, sqrt, sin, cos, tan, atan or abs

## Files

cannot-open = Cannot open { $path }: { $reason }
cannot-open-at = Cannot open { $path }, line { $line }, column { $column }: { $reason }
cannot-write = Cannot write { $path }: { $reason }
file-not-found = there is no such file
file-no-folder = its folder does not exist
file-is-folder = it is a folder, not a file
file-denied = access is denied, or it is read-only
file-disk-full = the disk is full
file-too-large = it is larger than the limit of { $most } MB
project-not-unicode = the text is not UTF-8; save it as UTF-8 in your editor
project-not-one = it is not a Cutbench project
project-newer = it was saved by a newer Cutbench (format { $version }, and this one reads up to { $known }). Update Cutbench to open it
project-unknown = “{ $name }” is unknown
project-repeated = “{ $name }” is given twice
project-too-many = “{ $name }” may hold at most { $most } entries
syntax-ends-early = the file ends too early
syntax-too-deep = brackets are nested too deeply
syntax-expected = expected “{ $mark }”
syntax-number = expected a number, such as 0.15
syntax-text = expected text in double quotes
syntax-name = expected the name of a field; note that numbers in a project take a decimal point, not a comma
syntax-missing = the field “{ $name }” is missing
syntax-unknown = “{ $name }” is unknown; expected one of: { $known }
syntax-other = the text is damaged ({ $detail })
project-incomplete = “{ $name }” lacks an input or a result, or has a table whose rows do not match its heading
project-tool-lacks = the tool “{ $tool }” lacks the size “{ $size }”, which its shape must have
list-more = { $count } more
input-not-whole = must be a whole number
quoted = “{ $text }”

## Milling, cost and inches

quantity-specific_force = Specific force
quantity-force_exponent = Force exponent
quantity-quoted_speed = Quoted speed
quantity-quoted_life = Quoted tool life
quantity-taylor_exponent = Taylor exponent
quantity-milling_width = Width of milling
quantity-cutter_diameter = Cutter diameter
quantity-teeth = Teeth
quantity-engagement = Angle of engagement
quantity-chip_thickness = Chip thickness
quantity-feed_rate = Feed rate
quantity-torque = Torque
quantity-deflection = Deflection
quantity-piece_time = Time with edge changes
quantity-cost = Cost
unit-mm_min = mm/min
unit-in_min = in/min
unit-in3_min = in³/min
unit-N_m = N·m
unit-GPa = GPa
unit-per_min = per min
fault-at = Line { $line }, column { $column }: { $reason }
