// Package locale keeps Fyne from logging an error as it loads, which it does
// when the locale is C.UTF-8, as on most servers. Every command would print it.
//
// Go initialises packages in the order of their import paths, each as soon as
// its own imports are ready. This one comes before Fyne because of its path,
// and because it imports nothing but os. Keep it so.
package locale

import "os"

func init() {
	if os.Getenv("LANGUAGE") == "" && namesNoLanguage(current()) {
		_ = os.Setenv("LANGUAGE", "en") // at worst, Fyne logs its error
	}
}

func current() string {
	for _, name := range []string{"LC_ALL", "LC_MESSAGES", "LANG"} {
		if value := os.Getenv(name); value != "" {
			return value
		}
	}
	return ""
}

func namesNoLanguage(locale string) bool {
	for _, prefix := range []string{"C.", "POSIX.", "UTF-8"} {
		if len(locale) >= len(prefix) && locale[:len(prefix)] == prefix {
			return true
		}
	}
	return false
}
