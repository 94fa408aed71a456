// Package kernel runs notebook cells by the rules of GoNB, without GoNB.
//
// GoNB makes a program of each cell and of everything declared before it,
// passes it through goimports, builds it in a module of its own, and runs it as
// a new process in the notebook's folder. So does this package, with one
// difference. Linking takes most of a cell's time, so each program is
// type-checked alone, but all are linked into one binary, which runs one of
// them each time it starts.
package kernel
