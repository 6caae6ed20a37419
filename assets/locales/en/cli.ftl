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
cli-plan-objective = objective: “{ $found }” is not available; the only objective is productivity
cli-plan-unknown-operation = there is no operation “{ $found }”; the project has { $known }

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
