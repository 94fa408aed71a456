// Package ablation measures what a structure type, a decomposer, a heuristic or
// any other setting buys, by running variants of a baseline on several graphs.
//
// [Run] takes a [Plan] to its tables and figures. Each run of the plan has a
// result file of its own, keyed by the graph's content, the settings, the files
// that they name and the build of the program, so an interrupted plan goes on
// where it stopped. A [Study] gives the steps one by one, to share the work
// among processes or the nodes of a Slurm cluster.
package ablation
