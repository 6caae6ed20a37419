## Every command

cli-about = A workbench for metal cutting. With no command it opens the window.
cli-usage = Usage
cli-commands = Commands
cli-arguments = Arguments
cli-project = A project to open in the window
cli-help = Print this help
cli-version = Print the version
cli-lang = The language; by default the system's
cli-json = Print one JSON document, at full precision
cli-missing-argument = { $name } is required; see --help
cli-unknown-argument = { $name } is not expected; see --help
cli-bad-argument = { $name } is not used correctly; see --help
cli-not-a-pair = “{ $found }” should be written as NAME=VALUE
cli-cannot-print = cannot write the result: { $reason }

## plan

cli-about-plan = Find the best speed and feed for a project's operations
cli-plan-project = The project's file
cli-plan-operation = Solve only the operation with this name
cli-plan-set = Change an input for this run, as in depth=1.5; may be repeated
cli-plan-unknown-key = --set has no key “{ $found }”. The keys are: { $known }
cli-plan-unknown-operation = there is no operation “{ $found }”; the project has { $known }
cli-plan-update = Take today's catalog data for this run; the file is not changed
cli-plan-outdated = The catalog has makers' data that this operation lacks. Add --update to use them.
cli-plan-at = Also report on a feed of your own: --at s=0.25. Add --at v=180 for a speed too
cli-plan-at-no-feed = --at needs a feed: add --at s=FEED
cli-plan-at-allowed = Your own point. At { $feed }, the tool life allows { $speed }.
cli-plan-at-no-life = Your own point. At { $feed }, no law of tool life gives a speed.
cli-plan-opinion = Second opinion: { $name }, { $speed }.
cli-plan-unknown-grade = “{ $found }” is no tool material or listed grade; use one of { $known }
cli-about-cut = Plan one cut, with no project file
cli-cut-material = The material of the work: an id such as ss304 or P2, or a name
cli-cut-tool = A tool of the catalog; with none, a generic one is sized to the job
cli-cut-tool-material = hss, carbide, coated, cermet, ceramic, cbn or pcd, or a grade such as T15K6
cli-cut-machine = A machine of the catalog; with none, a generic CNC one
cli-cut-output = Also save the operation as a project
cli-cut-unused = { $key } (“{ $input }”) has no effect in this cut; --set cutter_diameter gives a cutter's size
cli-about-catalog = List the built-in materials, tools and machines
cli-catalog-words = The list to show, and words to search for; both may be left out
cli-catalog-unknown = the catalog has no “{ $found }”; see cutbench catalog { $list }
cli-catalog-ambiguous = “{ $found }” may mean any of { $known }; give one of these

## models and predict

cli-about-models = List the models
cli-about-predict = Evaluate a model, or solve it for one input
cli-predict-model = The model's id, as “cutbench models” lists it
cli-predict-inputs = The inputs, as in v=240 s=0.16
cli-predict-solve = The input to find
cli-predict-target = The output that it must give, as in ra=1.6
cli-unknown-model = there is no model “{ $found }”; “cutbench models” lists them
cli-unknown-input = the model has no input “{ $found }”; it takes { $known }
cli-unknown-output = the model has no output “{ $found }”; it gives { $known }
cli-missing-inputs = the model also needs { $names }
cli-models-project = Also take the models saved in this project

## fit

cli-about-fit = Fit a model to a table of runs
cli-table = A CSV, TSV, TXT, XLSX, XLS, ODS or LVM file
cli-table-sheet = The sheet of a workbook; by default the first with a table
cli-table-header = The row of the header, or 0 for none; by default it is found
cli-table-separator = What parts the cells, if it is found wrongly
cli-table-decimal = The decimal mark, for numbers such as 1,435
cli-table-encoding = The text's encoding, such as windows-1251, if it is found wrongly
cli-fit-response = The column to predict, by its header or as #3
cli-fit-factors = The columns to predict it from
cli-fit-form = The form; by default quadratic
cli-fit-degree = The degree of a polynomial; by default 2
cli-fit-no-intercept = Fit with no constant term
cli-fit-block = A column of groups, each with its own offset
cli-fit-backward = Take out the terms that are not significant
cli-fit-compare = Also compare the usual forms, and recommend one
cli-fit-formula = Your own formula, as in b1*x^b2
cli-fit-start = A parameter's start value; one for each
cli-fit-no-start = “{ $name }” in the formula is not a factor ({ $factors }), and has no start value. Correct it, or add --start { $name }=1
cli-fit-stray-start = --start: the formula has no parameter “{ $found }”; it has { $known }
cli-fit-stray-degree = --degree goes with --form polynomial only

## design

cli-about-design = Make the run sheet of an experiment
cli-design-kind = Central composite, Box–Behnken or full factorial
cli-design-factor = A factor with its −1 and +1 levels, as in v=190:290
cli-design-alpha = How far out the star points lie; by default rotatable
cli-design-centre = How many runs at the centre
cli-design-levels = The levels of a factorial, 2 to 5; by default 2
cli-design-seed = Chooses the random order of the runs; by default 1
cli-design-output = Also write the sheet to this CSV or XLSX file
cli-design-bad-factor = --factor: “{ $found }” should be written as NAME=LOW:HIGH
cli-design-stray = --alpha goes with ccd only, and --levels with factorial only

## thermocouple, calibrate and daq

cli-about-thermocouple = Convert between mV and °C for a standard thermocouple
cli-thermocouple-type = B, E, J, K, N, R, S or T
cli-thermocouple-mv = The EMF that was read
cli-thermocouple-celsius = The temperature of the hot junction
cli-thermocouple-cold = The temperature of the cold junction; by default 0
cli-thermocouple-unknown = there is no thermocouple of type “{ $found }”; the types are B, E, J, K, N, R, S and T
cli-thermocouple-result = Type { $kind }: { $celsius } is { $emf }, with the cold junction at { $cold }
its90-celsius = the temperature is out of range: type { $kind } covers { $range }
its90-cold = the cold junction is out of range: type { $kind } covers { $range }
its90-emf = the EMF is out of range: with this cold junction, type { $kind } covers { $range }
cli-about-calibrate = Fit a tool-work pair's curve from mV to °C
cli-calibrate-reference = The column of reference temperatures, in °C
cli-calibrate-emf = The column of the pair's EMF, in mV
cli-calibrate-degree = From 1 to 4; by default chosen by cross-validation
cli-calibrate-type = The reference thermocouple's type, for the uncertainty; by default K
cli-about-daq = Work with a serial instrument
cli-about-ports = List the serial ports
cli-about-read = Read samples from an instrument
cli-about-simulate = Serve a simulated instrument on a pseudo-terminal, and print its path
cli-daq-protocol = The protocol
cli-daq-port = The port, such as /dev/ttyUSB0 or COM3
cli-daq-count = How many samples to read
cli-daq-channels = The channels, from 0 (for SCPI, the instrument's own numbers); by default the first two
cli-daq-address = The instrument's address; by default 1, and 16 for mv110
cli-daq-baud = The baud rate; by default 9600
cli-daq-checksum = DCON frames carry a checksum
cli-daq-register = A channel of a Modbus map, as in 3:100:f32; one for each. The types are i16, i16-limits, u16, f32 and f32-swapped
cli-daq-period = The time between polls; by default none
cli-daq-timeout = The longest silence between lines; by default 5
cli-daq-speed = How many times faster than real time the furnace runs; by default 1
cli-daq-fault = A fault to start with
cli-daq-bad-register = --register: “{ $found }” should be written as FUNCTION:ADDRESS:TYPE[:GAIN[:OFFSET]], with function 3 or 4
cli-daq-bad-channels = --channels: “{ $found }” should be whole numbers, as in 0,1
cli-daq-no-terminal = no pseudo-terminal can be served here ({ $reason }). The simulated instrument in the window needs none
cli-daq-serving = serving until Ctrl+C. To steer it, type one of: { $words }
cli-plan-choice = “{ $found }” is no value of { $name }; use one of { $known }
cli-about-adapt = Simulate adaptive feed control, or run it in a pipe
cli-about-live = Read a load from each line, and write a factor on the feed
cli-adapt-simulate = Compare feed control with a constant feed
cli-adapt-target = The load to hold, as it is read, with the idle load in it
cli-adapt-idle = The load in air; by default 0
cli-adapt-period = The time between lines; by default 0.05
cli-adapt-floor = The lowest factor short of a stop; by default 0.25
cli-adapt-response = From a change of feed until the load shows it; by default 0.4
cli-about-report = Write a project's documents, results or G-code
cli-report-output = The file to write: .pdf, .html, .xlsx, .csv or .ngc
cli-report-only = One part of the project only
cli-report-format = the name { $path } must end in one of: { $known }
cli-report-nothing = the project has nothing that this file could hold
cli-about-examples = List the built-in example projects, or write them into a folder
cli-examples-output = The folder to write them into
cli-examples-edited = { $path } is there already and differs, so nothing was written. Choose another folder.
