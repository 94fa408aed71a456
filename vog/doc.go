// Package vog summarizes graphs by minimum description length.
//
// A summary is an ordered list of structures (cliques, bipartite cores, stars
// and chains) and the errors that remain. Its cost is the number of bits needed
// to send both, and the best summary is the one with the fewest. [Score] prices
// a list of structures, and [Summarize] looks for a cheap one.
//
// The cost and the method [Paper] are those of Koutra, Kang, Vreeken and
// Faloutsos, "VoG: Summarizing and Understanding Large Graphs", SDM 2014.
// In formulas, logarithms are base 2 and the graph has n nodes, m edges and
// P = n(n-1)/2 cells.
package vog

// Version is the release of vogkit.
const Version = "0.1.0"
