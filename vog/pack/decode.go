package pack

import (
	"cmp"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/pack/internal/arith"
	"github.com/vogkit/vogkit/vog/pack/internal/layout"
)

// decode is the inverse of encode. It returns the model, which may have up to
// room members, and the two ends of each edge.
func decode(f file, room int64) (model []vog.Structure, ends []int32, err error) {
	stream := arith.NewDecoder(f.description)
	naming := &modelCoder{Coder: stream, nodes: f.nodes, types: f.code.Vocabulary, room: room}
	cells := newCellCoder(stream, f.nodes, f.edges, f.code)
	fault := func() error {
		if stream.Failed() {
			return damaged("its description breaks off or makes no sense")
		}
		return cmp.Or(naming.err, cells.err)
	}
	addEdge := func(u, v int32) { ends = append(ends, u, v) }

	for range naming.counts(nil) {
		s := naming.structure(vog.Structure{})
		if err := fault(); err != nil {
			return nil, nil, err
		}
		own := int64(0)
		if block := cells.nearBlock(s); block != nil {
			own = block.Count()[layout.Free]
			edges := cells.near(s, nil, own)
			if err := fault(); err != nil {
				return nil, nil, err
			}
			block.Find(layout.Numbers{layout.Free: edges}, addEdge)
		}
		cells.add(s, own)
		model = append(model, s)
	}
	if err := fault(); err != nil {
		return nil, nil, err
	}
	whole := cells.matrix.Whole()
	edges := cells.errors(layout.Numbers{}, whole.Count())
	if err := fault(); err != nil {
		return nil, nil, err
	}
	if !stream.AtEnd() {
		return nil, nil, damaged("its description goes on after the last edge")
	}
	whole.Find(edges, addEdge)
	return model, ends, nil
}
