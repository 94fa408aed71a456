package cells

import (
	"cmp"
	"slices"
)

// sweep is the scratch space for counting one region.
type sweep struct {
	rows, columns []int32
	within        bool
	merging       bool    // column is not filled in: the one row is merged with the columns
	column        []int32 // by node: 1 + its place in columns, or 0
	brushOf       []int32 // by side: 1 + its place in brushes, or 0
	brushes       []brush
	paint         []int32 // by column: its place in counts
	undo          []painted
	counts        []Count
	exactAt       map[Level]int32 // places in counts
	raising       bool            // fill in met
	met           []hole          // the listed cells of the region
	inRow         []hole
	leftOut       Level
}

// brush is the part of a remembered side that lies among the columns.
type brush struct {
	side    int32
	columns []int32
}

type painted struct{ column, was int32 }

// paintedRow is a row with the brushes that cross it, the widest first.
type paintedRow struct {
	node    int32
	brushes []int32
}

func (m *Matrix) begin(r Region) {
	m.rows, m.columns, m.within = r.A, r.B, r.B == nil
	if m.within {
		m.columns = r.A
	} else if len(r.A) > 1 && m.g.Volume(r.A)+len(r.A) > m.g.Volume(r.B)+len(r.B) {
		m.rows, m.columns = r.B, r.A
	}
	// In a large graph each mark is a cache miss, which one row does not repay.
	m.merging = !m.within && len(m.rows) == 1 && (m.holes == nil || len(m.holes[m.rows[0]]) == 0) && slices.IsSorted(m.columns)
	if m.merging {
		return
	}
	for j, v := range m.columns {
		m.column[v] = int32(j + 1)
	}
}

func (m *Matrix) end() {
	if m.merging {
		return
	}
	for _, v := range m.columns {
		m.column[v] = 0
	}
}

// count leaves out the sides of the structure skip, and one listing at the level leftOut.
func (m *Matrix) count(r Region, skip int32, leftOut Level) []Count {
	m.begin(r)
	defer m.end()
	m.leftOut, m.met = leftOut, m.met[:0]
	m.counts = append(m.counts[:0], Count{Level: Free}, Count{Level: Zero}, Count{Level: One})
	if len(m.exactAt) > 0 || m.exactAt == nil {
		m.exactAt = map[Level]int32{}
	}
	m.counts[Free].Cells = int64(len(m.rows)) * int64(len(m.columns))
	m.paint = append(m.paint[:0], make([]int32, len(m.columns))...)
	if rows := m.cutBrushes(skip); rows != nil {
		m.paintRows(rows, 0)
	} else {
		for _, u := range m.rows {
			m.correctRow(u)
		}
	}
	if m.within {
		for i := range m.counts {
			m.counts[i].Cells /= 2
		}
	}
	return m.counts
}

// place returns where counts holds a level.
func (m *Matrix) place(l Level) int32 {
	if l <= One {
		return int32(l)
	}
	at, ok := m.exactAt[l]
	if !ok {
		at = int32(len(m.counts))
		m.exactAt[l] = at
		m.counts = append(m.counts, Count{Level: l})
	}
	return at
}

// cutBrushes returns the rows so ordered that those with the same widest
// brushes stand together, or nil if no remembered region crosses them.
func (m *Matrix) cutBrushes(skip int32) []paintedRow {
	if m.sidesOf == nil {
		return nil
	}
	m.brushes = m.brushes[:0]
	crossings := 0
	for _, u := range m.rows {
		crossings += len(m.sidesOf[u])
		for _, s := range m.sidesOf[u] {
			if facing := m.sides[s].facing; m.brushOf[facing] == 0 && m.sides[s].structure != skip {
				m.brushes = append(m.brushes, brush{side: facing})
				m.brushOf[facing] = int32(len(m.brushes))
			}
		}
	}
	if len(m.brushes) == 0 {
		return nil
	}
	for j, v := range m.columns {
		for _, s := range m.sidesOf[v] {
			if at := m.brushOf[s]; at != 0 {
				m.brushes[at-1].columns = append(m.brushes[at-1].columns, int32(j))
			}
		}
	}
	slices.SortFunc(m.brushes, func(a, b brush) int { return cmp.Compare(len(b.columns), len(a.columns)) })
	for i, b := range m.brushes {
		m.brushOf[b.side] = int32(i + 1)
	}
	rows := make([]paintedRow, len(m.rows))
	all := make([]int32, 0, crossings)
	for i, u := range m.rows {
		from := len(all)
		for _, s := range m.sidesOf[u] {
			if at := m.brushOf[m.sides[s].facing]; at != 0 && len(m.brushes[at-1].columns) > 0 {
				all = append(all, at-1)
			}
		}
		slices.Sort(all[from:])
		rows[i] = paintedRow{u, all[from:]}
	}
	for _, b := range m.brushes {
		m.brushOf[b.side] = 0
	}
	slices.SortFunc(rows, func(a, b paintedRow) int { return slices.Compare(a.brushes, b.brushes) })
	return rows
}

// paintRows counts rows that share their first depth brushes, which are painted.
func (m *Matrix) paintRows(rows []paintedRow, depth int) {
	for len(rows) > 0 && len(rows[0].brushes) == depth {
		m.correctRow(rows[0].node)
		rows = rows[1:]
	}
	for len(rows) > 0 {
		same := 1
		for same < len(rows) && rows[same].brushes[depth] == rows[0].brushes[depth] {
			same++
		}
		b := m.brushes[rows[0].brushes[depth]]
		level := m.sides[b.side].level
		at, mark := m.place(level), len(m.undo)
		for _, j := range b.columns {
			if was := m.paint[j]; m.counts[was].Level < level {
				m.undo = append(m.undo, painted{j, was})
				m.paint[j] = at
				m.counts[was].Cells -= int64(same)
				m.counts[at].Cells += int64(same)
			}
		}
		m.paintRows(rows[:same], depth+1)
		for _, p := range m.undo[mark:] {
			m.paint[p.column] = p.was
		}
		m.undo, rows = m.undo[:mark], rows[same:]
	}
}

// correctRow counts the edges of row u, and moves its listed cells from the
// painted level to their own where that is higher.
func (m *Matrix) correctRow(u int32) {
	weight := int64(1)
	if m.within {
		weight = 2 // painting counts both halves of the square
		m.counts[m.paint[m.column[u]-1]].Cells--
	}
	found := m.listedIn(u)
	if m.raising {
		m.met = append(m.met, found...)
	}
	// Neighbouring cells are mostly alike, so they are counted in runs.
	listed, paint, edgeCount := m.listed, m.paint, int32(m.g.M())
	for len(found) > 0 {
		first, at := listed[found[0].cell], paint[found[0].other]
		run, edges := 0, int64(0)
		for ; run < len(found) && listed[found[run].cell] == first && paint[found[run].other] == at; run++ {
			if found[run].cell < edgeCount {
				edges++
			}
		}
		level := first.top
		if level == m.leftOut {
			level = first.second
		}
		if level > m.counts[at].Level {
			m.counts[at].Cells -= weight * int64(run)
			at = m.place(level)
			m.counts[at].Cells += weight * int64(run)
		}
		m.counts[at].Edges += edges
		found = found[run:]
	}
}

// inColumns returns those of a row's edges that end in a column, in the space of
// found. It does not branch on them, since in a dense graph they are a toss-up.
func inColumns(found []hole, column, row, ids []int32) []hole {
	found, ids = slices.Grow(found, len(row))[:len(row)], ids[:len(row)]
	count := 0
	for i, v := range row {
		j := column[v]
		found[count] = hole{j - 1, ids[i]}
		count += int(uint32(-j) >> 31)
	}
	return found[:count]
}

// listedIn returns the listed cells of row u, each with its place in columns.
// Within a square it returns only those above the diagonal.
func (m *Matrix) listedIn(u int32) []hole {
	found, above := m.inRow[:0], int32(-1)
	if m.within {
		above = u
	}
	const searchCost = 16
	if row := m.g.Row(u); len(row) > searchCost*len(m.columns) {
		for j, v := range m.columns {
			if slot, ok := m.g.Slot(u, v); ok && v > above {
				found = append(found, hole{int32(j), m.edgeID[slot]})
			}
		}
	} else if ids := m.edgeID[m.g.Start[u]:]; m.merging {
		i := 0
		for j, v := range m.columns {
			for i < len(row) && row[i] < v {
				i++
			}
			if i < len(row) && row[i] == v {
				found = append(found, hole{int32(j), ids[i]})
			}
		}
	} else {
		from := 0
		if m.within {
			from, _ = slices.BinarySearch(row, above)
		}
		found = inColumns(found, m.column, row[from:], ids[from:])
	}
	if m.holes != nil {
		for _, h := range m.holes[u] {
			if j := m.column[h.other]; j != 0 && h.other > above {
				found = append(found, hole{j - 1, h.cell})
			}
		}
	}
	m.inRow = found
	return found
}
