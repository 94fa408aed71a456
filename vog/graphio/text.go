package graphio

import (
	"html"
	"regexp"
	"strings"
)

var entity = regexp.MustCompile(`&#?\w+;`)

// unescapeEntities decodes "&amp;" and "&#228;", and leaves "R&D" as it is.
func unescapeEntities(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	return entity.ReplaceAllStringFunc(text, html.UnescapeString)
}

// isLetter takes every byte beyond ASCII for a letter, as DOT does.
func isLetter(c byte) bool { return c|' '-'a' < 26 || c == '_' || c >= 0x80 }
