## Forms

form-linear = Linear
form-interactions = With interactions
form-quadratic = Quadratic
form-polynomial = Polynomial
form-of-degree = Polynomial of degree { $degree }
form-power = Power law
form-exponential = Exponential
form-pi-ra = π model of Ra
form-pi-temperature = π model of temperature
form-formula = Your own formula

## Tables of results

term-constant = Constant term
term-block = Block { $name }
estimate-term = Term
estimate-value = Coefficient
estimate-error = Std. error
estimates-natural = In the factors' own units
estimates-coded = Coded: each factor's range in the table is −1 to 1
anova-title = Analysis of variance
anova-source = Source
anova-freedom = DF
anova-sum = Sum of squares
anova-mean = Mean square
anova-model = Model
anova-blocks = Blocks
anova-linear = Linear terms
anova-interactions = Interactions
anova-powers = Powers
anova-residual = Residual
anova-lack_of_fit = Lack of fit
anova-pure_error = Pure error
anova-total = Total
quality-runs = Runs used
quality-r2-log = R² of the logarithm
quality-adjusted = Adjusted R²
quality-predicted = Predicted R²
quality-mean = Mean error
quality-worst = Worst error
score-of = { $part } of { $all }
score-terms = Significant
score-r2 = R²
score-predicted = Pred. R²
score-mean = Mean err.
score-worst = Worst
score-fisher = F
score-lack = Fit, p
score-hint-terms = How many of the form's terms are significant by Student's t, at 5 %.
score-hint-r2 = The share of the variation that the form explains. More terms always raise it.
score-hint-predicted = The same for runs that the fit has not seen: each is predicted from the others. This is the figure to go by.
score-hint-mean = The mean relative error over the runs.
score-hint-worst = The largest relative error of any run.
score-hint-fisher = Fisher's F: what the form explains, against what it leaves.
score-hint-lack = The p-value of the lack of fit. Below 0.05, the form misses something that repeated runs show to be real.

## The verdict

finding-good = The model predicts well: { $share } of the variation in runs that it has not seen.
finding-fair = The model predicts fairly: { $share } of the variation in runs that it has not seen.
finding-poor = The model predicts poorly: { $share } of the variation in runs that it has not seen. Try another form, or look for a missing factor.
finding-unproven = One run alone decides a term, so the model's predictions cannot be tested. Add runs, or switch terms off.
finding-not-significant = The model is not significant: it does no better than the average. Do not use it.
finding-most = { $factor } matters most: over its range it moves { $response } by about { $swing }.
finding-little =
    { $count ->
        [one] Little effect: { $factors }.
       *[other] Little effect: { $factors }.
    }
finding-lack-of-fit = The lack of fit is significant (p { $p }): the model misses by more than repeated runs differ.
finding-no-lack-of-fit = There is no significant lack of fit.
finding-no-repeats = No run is repeated, so the lack of fit cannot be tested.
finding-outliers = Far from the rest, and worth checking: { $rows }.
finding-dropped = Dropped { $terms }: { $reason }.
alias-levels =
    { $count ->
        [one] “{ $factor }” has one level
       *[other] “{ $factor }” has only { $count } levels
    }
alias-confounded = these runs cannot tell it from other terms
shape-minimum = a minimum
shape-maximum = a maximum
shape-saddle = a saddle
stationary-inside = The surface has { $shape } at { $place }.
stationary-outside = The surface has { $shape } at { $place }, which is outside the tested range.
fit-skipped = Left out for a missing value: { $rows }.

## Why a fit failed

fit-no-factors = Mark at least one column as a factor.
fit-too-many-factors = There are more than the limit of { $most } { $most ->
        [one] factor
       *[other] factors
    }. Leave some out.
fit-too-many-blocks = The block column has more than { $most } { $most ->
        [one] different value
       *[other] different values
    }. Choose a column that names groups of runs.
fit-factor-count =
    { $count ->
        [one] The form “{ $form }” takes one factor only. Keep one, or choose a form for several, such as the quadratic.
       *[other] The form “{ $form }” takes exactly { $count } factors. Change the factors, or choose another form.
    }
fit-no-runs = No row has values for every factor and for “{ $response }” yet. Fill them in.
fit-too-few-runs = Too few rows: { $runs } can be used, and this form needs at least { $needed }. Add runs, or choose a simpler form or fewer factors.
fit-constant-response = “{ $response }” is constant, so there is nothing to fit. Choose a column that varies as the response.
fit-constant-factors = Every factor is constant ({ $factors }). Choose a column that varies, or add runs at other levels.
fit-not-positive = Row { $row }, column “{ $column }”: this form takes logarithms, so the value must be above zero. Correct it, leave the row out, or choose another form.
fit-too-large = The numbers are too large to compute with. Change their units, or choose another form.
fit-no-parameters = The formula has nothing to fit. Put parameters in it, as in b1*x^b2.
fit-no-factor-in-formula = The formula uses no factor. Write it in terms of { $factors }.
fit-misspelt = The formula has { $typed }, but does not use { $meant }. Did you mean { $meant }? Capital and small letters differ.
fit-too-many-parameters = The formula has more than { $most } { $most ->
        [one] parameter
       *[other] parameters
    }. Simplify it.
fit-blocks-with-formula = This form takes no blocks. Leave the block column out.
fit-not-finite = With these start values the formula has no value in row { $row }. Look for a division by zero or the root of a negative number, and change the start values.
fit-no-convergence = The fit did not converge. Give start values nearer the answer, or simplify the formula.
fit-inseparable = The fit did not converge on one answer: the data do not fix “{ $name }” apart from the other parameters. Try other start values, take it out of the formula, or add runs that differ more.
fit-cancelled = The fit was stopped. Change anything to run it again.
fit-needs-column = The π model needs a column named “{ $name }”. New → π model makes a table with all of them.

## Designs

design-factor-count = This design takes from { $least } to { $most } { $most ->
        [one] factor
       *[other] factors
    }.
design-empty-range = The high level of “{ $factor }” must be above its low level.
design-bad-levels = The number of levels must be from 2 to 5.
design-bad-alpha = alpha must be rotatable, orthogonal, face, or a number above 0 and up to 10.
design-bad-centre = There may be at most { $most } { $most ->
        [one] centre point
       *[other] centre points
    }.
design-too-many-runs = That would be more than { $most } { $most ->
        [one] run
       *[other] runs
    }. Take fewer levels or factors.
design-low-star = The low star point of “{ $factor }” is { $value }, at or below zero. Narrow its range, or take a smaller α.

## Plots

figure-residual = Residual, in std. errors
figure-row = Row
figure-normal-score = Expected if normal
figure-set-aside = Switched off
figure-significant = Student's t; significant beyond { $t }
diagnostic-predicted = Calculated against measured
diagnostic-residuals = Residuals
diagnostic-normal = Normal plot
diagnostic-order = Residuals in order of rows
diagnostic-effects = Size of each effect
diagnostic-hint-predicted = Good points lie along the line.
diagnostic-hint-residuals = Look for a bend or a funnel.
diagnostic-hint-normal = Points off the line's ends are suspect.
diagnostic-hint-order = A trend means drift, such as wear.
diagnostic-hint-effects = Blue raises the response, orange lowers it.
diagnostic-row = Row { $row }
diagnostic-click = Click to switch this run off or on.
fit-no-terms = No term is left, and there is no intercept. Switch one of them on.
