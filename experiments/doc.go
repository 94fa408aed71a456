// Package experiments reproduces the tables and figures of the VoG paper.
//
// [Run] is the driver for one dataset, and its [Result] is plain data. [Reproduce]
// runs several and stores their results in a folder, and [Redraw] makes the tables,
// the figures and a README from what is stored there, without running anything.
// The published values are only ever shown beside ours: no driver reads them.
package experiments
