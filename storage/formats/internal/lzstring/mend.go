package lzstring

import (
	"errors"
	"strings"

	"fixpoint/storage/formats/internal/limit"
)

const (
	// Mending gives up after so many tries, or once they have unpacked limit.Bytes.
	maxTries = 400
	// suspects is how many slashes before a fault may be its cause. Unpacking
	// seldom goes on for long after a character is lost.
	suspects = 6
)

// Mend unpacks a text that has been the path of an address, where browsers and
// servers collapse two slashes into one. It doubles slashes until use, which is
// given the unpacked text, returns anything but ErrDamaged.
func Mend(packed string, use func(text string) error) error {
	tries, work := 0, 0
	var try func(packed string, from int) error
	try = func(packed string, from int) error {
		r := bitReader{text: packed}
		text, size, err := r.unpack()
		if tries, work = tries+1, work+size; err == nil {
			err = use(text)
		}
		end := min(r.read/6+1, len(packed))
		for range suspects {
			slash := strings.LastIndexByte(packed[:end], '/')
			if !errors.Is(err, ErrDamaged) || slash < from || tries > maxTries || work > limit.Bytes {
				break
			}
			err, end = try(packed[:slash]+"/"+packed[slash:], slash+2), slash
		}
		return err
	}
	return try(packed, 0)
}
