## Beginning

experiments-heading = Experiments
experiments-new = New ▾
experiment-add = Add an experiment
experiment-delete = Delete the experiment
experiment-unnamed = My experiment
welcome-title = From your runs to a model
welcome-text = Plan the runs, or bring a table that you have. Cutbench compares the usual forms, says in plain words how far the best one can be trusted, and saves it as a model.
begin-design = Design the runs…
begin-import = Import a table…
begin-paste = Paste a table
begin-blank = Empty table
begin-sample = Power law of a model…
begin-dimensional = π model…
begin-example = Add the example
begin-hint-design = Factorial, central composite or Box–Behnken, in random order.
begin-hint-import = Excel, ODS, CSV, text or LabVIEW. You can also drop the file on this window.
begin-hint-paste = Cells that you copied in a spreadsheet.
begin-hint-blank = To type the runs in.
begin-hint-sample = Approximates any model over a range, and gives the worst error.
begin-hint-dimensional = Refits the TiAlN study's dimensional model over several materials.
begin-hint-example = The TiAlN study's 20 runs on four materials.
paste-waiting = Copy cells in your spreadsheet, with their header, and press Ctrl+V here.
job-stop = Stop
range-from = from
range-to = to

## Columns

experiments-columns = Columns
experiments-roles-hint = A factor is what you set. A response is what you measured.
role-of = Role of { $column }
role-unused = Not used
role-factor = Factor
role-response = Response
role-block = Block
role-hint-unused = Stays in the table, out of the fit.
role-hint-factor = Something that you set, such as speed or feed.
role-hint-response = Something that you measured, such as Ra.
role-hint-block = Names groups of runs, such as days or bars. Each group gets an offset of its own.

## The fit

experiments-tab-data = Data
experiments-tab-forms = Forms
experiments-tab-terms = Coefficients
experiments-tab-plots = Diagnostics
experiments-tab-surface = Surface
experiments-fit = Fit
experiments-form = Form
experiments-degree = Degree
experiments-formula = Formula
experiments-formula-hint = The factors are { $factors }. Any other name is a parameter. Use + − * / ^, exp, ln, log10, sqrt, sin, cos, tan, atan, abs and pi.
experiments-start = Start of { $name }
experiments-fitting = Fitting…
experiments-no-fit = There is no fit yet. The panel on the right says why.
experiments-no-response = Mark a column as a response, on the left.
experiments-show-cell = Show the cell
experiments-predict = Prediction
form-automatic = The recommended one
form-recommended = ★ { $form } (recommended)
quality-hint-runs = The rows that have every value and are not switched off.
quality-hint-adjusted = R² with a penalty for each term.
forms-recommended = Recommended: { $form }
forms-why = It best predicts runs that it has not seen, or comes within 5 % of the best with fewer terms. All forms are judged on the response's own scale.
forms-current = As you set it
forms-how-to-read = How to read it
terms-eliminate = Remove insignificant terms
terms-eliminate-hint = Takes out the weakest term until all are significant. A term stays while a higher one contains it.
terms-restore = Restore all
terms-intercept = Constant term
terms-switch = Switch of { $term }
terms-hint = These can be compared with each other. Grey ones are not significant. Untick a term to refit without it.
terms-hint-log = These are for the logarithm of the response. Grey ones are not significant. Untick a term to refit without it.
terms-average-block = The formula is for the average of the blocks.

## Designs

design-ccd = Central composite
design-box-behnken = Box–Behnken
design-factorial = Full factorial
design-hint-ccd = The usual choice for a curved surface. Its star points lie outside the ranges below.
design-hint-box-behnken = Fewer runs, all within the ranges, and none at their extreme corners. For 3 to 7 factors.
design-hint-factorial = Every combination of levels. The number of runs grows fast.
design-alpha = Star points:
alpha-rotatable = Rotatable
alpha-orthogonal = Orthogonal
alpha-face = On the faces
alpha-given = Given α
alpha-hint-rotatable = Equally sure in every direction from the centre.
alpha-hint-orthogonal = Each coefficient is found independently of the others.
alpha-hint-face = No run leaves the ranges.
alpha-hint-given = In half-ranges from the centre.
design-levels = Levels
design-centre = Runs at the centre
design-seed = Seed of the order
design-factors = Factors, and their −1 and +1 levels
design-factor = Factor { $number }
design-remove = Remove: { $factor }
design-add-factor = Add a factor
design-responses = Responses, parted by semicolons
design-runs = Runs: { $count }.
design-make = Make the run sheet
design-note = Make the runs in this order: it is random, so that wear does not pass for an effect.

## Power laws and the π model

sample-text = The model is worked out on a lattice over the ticked inputs, and a power law is fitted to those points.
sample-model = Model
sample-held = at
sample-needs = Tick from 1 to { $most ->
        [one] { $most } input
       *[other] { $most } inputs
    }, each with a rising range above zero.
sample-make = Fit
sample-name = Power law of { $model }
sample-note = These rows are computed, not measured: the errors are those of the approximation only.
sample-note-held = Held at { $held }.
dimensional-text = Finds the constant and the five exponents of both π equations anew, by Levenberg–Marquardt, over these materials:
dimensional-runs = From the measured runs
dimensional-surfaces = From a factorial computed by the regressions, as in the paper
dimensional-collinear = The π groups are nearly collinear, so the exponents may differ widely from the printed ones and still fit as well.
dimensional-too-few = It takes three materials to fix all five exponents. With fewer, add your own to the table.
dimensional-name = π model of several materials
dimensional-own = To add a material of your own, add its runs with its six properties.

## Saving a model

save-model = Save as a model…
save-columns = What each column is
save-columns-hint = These are guessed from the headers: check them. The model is converted to Cutbench's own units.
save-other = Something else
save-quantity-of = Quantity of { $column }
save-unit-of = Unit of { $column }
save-unit-differs = The header of “{ $column }” says { $unit }, which is not the unit chosen.
save-twice = Two columns are marked as “{ $quantity }”. Change one of them.
save-source = Fitted in Cutbench to the experiment “{ $experiment }”. Form: { $form }. Runs: { $runs }.
save-points = Runs
save-error = { $mean } on average and { $worst } at worst, R² = { $r2 }
save-simulated = The model was fitted to simulated readings, and describes no real cut.
