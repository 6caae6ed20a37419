## Documents

sheet-title = Operation { $number }. { $name }
sheet-appendix = Appendix to operation { $number }. { $name }
sheet-tool = Tool
sheet-sizes = Sizes
sheet-regime = Regime
sheet-pass = Pass
sheet-time = For one part: { $time }, with any returns between passes and changes of the edge.
sheet-notes = Notes
sheet-sources = Sources
sheet-signatures = Planned by ______________________ Checked by ______________________ Date ______________
gcode-heading = Cutbench: speeds and feeds only. Put the moves of each pass under its lines.
report-experiment = Experiment: { $name }
report-runs = Runs
report-excluded = × marks a run that is switched off.
report-first-runs = The first { $shown } of { $all } { $all ->
    [one] run
   *[other] runs
} are listed. All are fitted.
report-no-fit = No model could be fitted. The Experiments workspace says why.

## Exporting

menu-export = Export
export-sheets = Operation sheets (PDF, HTML)…
export-experiments = Experiment reports (PDF, HTML)…
export-certificates = Certificates (PDF, HTML)…
export-results = Results (XLSX, CSV)…
export-gcode = Regimes as G-code…
export-figure = Save or copy the figure
export-svg = Save as SVG…
export-png = Save as PNG…
export-copy = Copy
export-writing = Writing the file

## Lessons

workspace-lessons = Lessons
command-present = Presentation
lesson-list = Lesson
lesson-previous = Previous lesson
lesson-next = Next lesson
lesson-question = Question
lesson-reveal = Show the answer
lesson-hide = Hide the answer
lesson-open = Open this case
lesson-no-figure = These values give no figure. Move a slider back.
lesson-untested = outside its tests
lesson-lives = Tool life for least time: { $fastest }. For least cost: { $cheapest }.
sheet-size-after = To Ø
