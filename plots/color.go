package plots

import (
	"hash/crc32"
	"image/color"
)

func rgb(hex uint32) color.RGBA {
	return color.RGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}

var (
	ink   = rgb(0x222222)
	grey  = rgb(0x8a8a8a)
	faint = rgb(0xe6e6e6)
)

// The paper's types take Okabe and Ito's colours: blues for cliques and warm
// ones for cores, darker where they are full.
var typeColors = map[string]color.RGBA{
	"fc": rgb(0x0072b2), "nc": rgb(0x56b4e9),
	"fb": rgb(0xd55e00), "nb": rgb(0xe69f00),
	"st": rgb(0x009e73), "ch": rgb(0xcc79a7),
	"cy": rgb(0x882255), "cp": rgb(0x332288), "jf": rgb(0x999933),
}

var otherTypeColors = []color.RGBA{rgb(0x663333), rgb(0x225555), rgb(0x666633)}

// seriesColors, from Paul Tol's schemes, are for all that is not a type. The
// first three differ in lightness too, so they survive printing in grey.
var seriesColors = []color.RGBA{
	rgb(0x004488), rgb(0xbb5566), rgb(0xddaa33), ink, rgb(0x44aa99), rgb(0x6699cc), rgb(0xaa4499), rgb(0x117733),
}

// TypeColor returns the colour of the type with the given code, such as "st".
// A type of your own gets a dark one that depends only on its code.
func TypeColor(code string) color.RGBA {
	if c, ok := typeColors[code]; ok {
		return c
	}
	return otherTypeColors[crc32.ChecksumIEEE([]byte(code))%uint32(len(otherTypeColors))]
}

func seriesColor(i int) color.RGBA { return seriesColors[i%len(seriesColors)] }
