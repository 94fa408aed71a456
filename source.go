// Package vogkit is the root of a toolkit that summarizes graphs by minimum
// description length. The library is the package vog, and the command cmd/vog.
package vogkit

import (
	"embed"
	"io/fs"
)

// Only a package at the root can embed go.mod and the folders beside it.
//
//go:embed LICENSE go.mod go.sum vog datasets experiments plots
//go:embed notebooks/*.ipynb notebooks/show notebooks/toy notebooks/internal/wire
var source embed.FS

// Source returns the files of the libraries and of the course. The command
// writes them out together, so that the lessons' cells compile against the very
// code that made their stored outputs, with no checkout.
func Source() fs.FS { return source }
