package ipynb

import (
	"bytes"
	"errors"
	"fmt"
	"image/png"
	"strings"
)

// Compare reports the first difference between the stored and the fresh outputs
// of a cell. GoNB reads printed text and displays from separate pipes, so
// neither their interleaving nor the way that the text is cut up counts.
func Compare(stored, fresh []Output) error {
	wasText, was := separate(stored)
	nowText, now := separate(fresh)
	for _, name := range []string{"stdout", "stderr"} {
		if err := compareText(wasText[name], nowText[name]); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	if len(was) != len(now) {
		return fmt.Errorf("%d displays are stored, but the cell shows %d", len(was), len(now))
	}
	for i := range was {
		err := compareText(was[i].Plain+"\n"+was[i].HTML, now[i].Plain+"\n"+now[i].HTML)
		if err == nil {
			err = comparePictures(was[i].PNG, now[i].PNG)
		}
		if err != nil {
			return fmt.Errorf("display %d: %w", i+1, err)
		}
	}
	return nil
}

func separate(outputs []Output) (streams map[string]Text, displays []Bundle) {
	streams = map[string]Text{}
	for _, o := range outputs {
		if o.Type == "stream" {
			streams[o.Name] += o.Text
		} else {
			displays = append(displays, o.Data)
		}
	}
	return streams, displays
}

func compareText(stored, fresh Text) error {
	if stored == fresh {
		return nil
	}
	was, now := strings.SplitAfter(string(stored), "\n"), strings.SplitAfter(string(fresh), "\n")
	i := 0
	for was[i] == now[i] {
		i++
	}
	return fmt.Errorf("line %d is stored as %q, but is now %q", i+1, was[i], now[i])
}

// comparePictures looks at pixels, since the bytes depend on the compressor.
// It forgives the shades that rounding gives to a smoothed edge on another
// processor, but not one pixel of a changed digit or a moved line.
func comparePictures(stored, fresh []byte) error {
	const shade = 0x4000 // of 0xffff
	if bytes.Equal(stored, fresh) {
		return nil
	}
	was, wasErr := png.Decode(bytes.NewReader(stored))
	now, nowErr := png.Decode(bytes.NewReader(fresh))
	if err := errors.Join(wasErr, nowErr); err != nil {
		return fmt.Errorf("a picture is missing or broken: %w", err)
	}
	if was.Bounds() != now.Bounds() {
		return fmt.Errorf("the picture is stored at %v pixels, but now has %v", was.Bounds().Size(), now.Bounds().Size())
	}
	far := func(a, b uint32) bool { return max(a, b)-min(a, b) > shade }
	for y := range was.Bounds().Dy() {
		for x := range was.Bounds().Dx() {
			r1, g1, b1, _ := was.At(x, y).RGBA()
			r2, g2, b2, _ := now.At(x, y).RGBA()
			if far(r1, r2) || far(g1, g2) || far(b1, b2) {
				return fmt.Errorf("the picture differs, first at pixel (%d, %d)", x, y)
			}
		}
	}
	return nil
}
