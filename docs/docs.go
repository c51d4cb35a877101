// Package docs holds these pages for the window's Help menu, which must work
// without a network or any file beside the program.
package docs

import "embed"

// Files holds the pages, in Markdown, and their pictures.
//
//go:embed *.md images
var Files embed.FS
