package plots_test

import (
	"bytes"
	"fmt"
	"image/png"
	"log"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/plots"
	"github.com/vogkit/vogkit/vog"
)

func Example() {
	g, truth := datasets.Cavemen()
	summary, err := vog.Score(g, truth, vog.Code{})
	if err != nil {
		log.Fatal(err)
	}
	figure := plots.CostCurves("Cavemen", plots.CurveOf("The planted model", summary))

	var picture bytes.Buffer // or figure.Save("cost.pdf")
	if err := figure.Write(&picture, plots.PNG); err != nil {
		log.Fatal(err)
	}
	size, _ := png.DecodeConfig(&picture)
	fmt.Println(size.Width, "by", size.Height, "pixels")
	// Output: 832 by 560 pixels
}
