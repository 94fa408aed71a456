// Package plots draws figures from summaries and from plain numbers.
//
// Each function returns a [Figure], which is saved as PNG, SVG or PDF. Figures
// share one look: legends stand above the data, colours can be told apart with
// any common colour blindness, and a type of structure has one colour everywhere.
package plots
