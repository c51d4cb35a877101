package playback

import (
	"reflect"

	"fixpoint/solver/internal/gi"
)

// cloneSize returns about how many bytes a clone of a loop would take. Like
// Clone, it goes by reflection, so that no function has to report its own size.
func cloneSize(loop *gi.Loop) int { return sizer{}.referred(reflect.ValueOf(loop)) }

// A sizer remembers the pointers that it has followed, to count each target once.
type sizer map[pointer]bool

type pointer struct {
	address uintptr
	to      reflect.Type
}

// referred returns the size of all that a value refers to.
func (s sizer) referred(v reflect.Value) (bytes int) {
	if !refers(v.Type()) {
		return 0
	}
	switch v.Kind() {
	case reflect.Pointer:
		if key := (pointer{v.Pointer(), v.Type()}); !s[key] {
			s[key] = true
			return s.whole(v.Elem())
		}
	case reflect.Interface:
		return s.whole(v.Elem())
	case reflect.Struct:
		for i := range v.NumField() {
			bytes += s.referred(v.Field(i))
		}
	case reflect.Slice:
		return v.Cap()*int(v.Type().Elem().Size()) + s.referredByItems(v)
	case reflect.Array:
		return s.referredByItems(v)
	}
	return bytes
}

func (s sizer) whole(v reflect.Value) int {
	if !v.IsValid() {
		return 0
	}
	return int(v.Type().Size()) + s.referred(v)
}

func (s sizer) referredByItems(items reflect.Value) (bytes int) {
	if refers(items.Type().Elem()) {
		for i := range items.Len() {
			bytes += s.referred(items.Index(i))
		}
	}
	return bytes
}

// refers reports whether a type can refer to memory that a clone copies.
func refers(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Pointer:
		return !t.Implements(reflect.TypeFor[gi.Shared]())
	case reflect.Slice, reflect.Interface:
		return true
	case reflect.Array:
		return refers(t.Elem())
	case reflect.Struct:
		for field := range t.Fields() {
			if refers(field.Type) {
				return true
			}
		}
	}
	return false
}
