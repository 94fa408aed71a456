// Package extra holds structure types beyond the paper's six. They use nothing
// but the public API of package vog, and so also show how to write a type.
//
// A type takes part once it is in [vog.Code.Vocabulary]. The paper's method
// needs subgraphs of the right shape too, which [Shapes] finds.
package extra

import "github.com/vogkit/vogkit/vog"

// Types returns [Cycle], [CorePeriphery] and [Jellyfish].
func Types() []vog.Type { return []vog.Type{Cycle, CorePeriphery, Jellyfish} }
