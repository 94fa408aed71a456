// Package show puts graphs, matrices, costs and plots into a GoNB notebook, one
// call for each. Pictures are PNG and tables are plain HTML, so a saved notebook
// reads well where no script runs. Outside a kernel each call prints text.
//
// The functions return nothing: a thing that cannot be drawn is reported on
// standard error.
//
// The kernel reads one writer at a time. A cell that also uses GoNB's package
// gonbui must get its HTML and PNG from [Capture], and pass them on.
package show
