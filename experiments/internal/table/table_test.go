package table

import (
	"math"
	"testing"
)

func TestFormats(t *testing.T) {
	table := Table{Columns: []Column{
		{Title: "Graph"}, {Title: "paper", Key: "a", Group: "Bits", Right: true}, {Title: "ours", Key: "b", Group: "Bits", Right: true},
	}}
	table.Add(Text("=a|b_c"), Int(1234567), Float(-1234.56, 1))
	table.Add(Text("short"))
	for _, c := range [][2]string{
		{table.Markdown(), `| Graph    | Bits: paper | Bits: ours |
| -------- | ----------: | ---------: |
| =a\|b\_c |   1,234,567 |   -1,234.6 |
| short    |             |            |
`},
		{table.Terminal(), `| Graph  | Bits: paper | Bits: ours |
| ------ | ----------: | ---------: |
| =a|b_c |   1,234,567 |   -1,234.6 |
| short  |             |            |
`},
		{table.CSV(), "Graph,a,b\n'=a|b_c,1234567,-1234.5600\nshort,,\n"},
		{table.LaTeX(), `% Needs \usepackage{booktabs}. If it is too wide: \resizebox{\linewidth}{!}{\input{FILE}}, from graphicx.
\begin{tabular}{lrr}
\toprule
 & \multicolumn{2}{c}{Bits} \\
\cmidrule(lr){2-3}
Graph & paper & ours \\
\midrule
=a\textbar{}b\_c & 1,234,567 & $-$1,234.6 \\
short &  &  \\
\bottomrule
\end{tabular}
`},
	} {
		if c[0] != c[1] {
			t.Errorf("got\n%s\nwant\n%s", c[0], c[1])
		}
	}
}

func TestThousands(t *testing.T) {
	for x, want := range map[float64]string{0: "0", 999: "999", -999: "-999", 1000: "1,000", -100_000: "-100,000", math.Inf(1): "+Inf"} {
		if got := Float(x, 0).Shown; got != want {
			t.Errorf("%v is shown as %s, want %s", x, got, want)
		}
	}
}
