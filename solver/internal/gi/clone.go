package gi

import (
	"reflect"
	"unsafe"
)

// Shared marks a pointer type that a clone keeps as it is, because what it
// points to never changes or belongs to the whole run.
type Shared interface{ Shared() }

// Clone returns a loop that takes the same steps as this one from here on.
//
// It copies by reflection, so that no function needs copying code of its own
// to get wrong. Unlike the general-purpose copiers, it moves a slice of plain
// structs as one block, which matters for a trail of a million removals.
func (loop *Loop) Clone() *Loop {
	clone := loop
	copier{}.detach(reflect.ValueOf(&clone).Elem())
	return clone
}

// Copy returns a lane like this one, but without peers, to try something out in.
// It shares the goal and the observer, which must not hear of that.
func (l *Lane) Copy() *Lane {
	alone := *l
	alone.Peers = nil
	copier{}.detach(reflect.ValueOf(&alone).Elem())
	return &alone
}

// A copier remembers each pointer's copy, so that what was shared within the
// loop stays shared within the clone.
type copier map[pointer]reflect.Value

type pointer struct {
	address unsafe.Pointer
	to      reflect.Type
}

// detach takes a shallow copy, and replaces all that it refers to with copies.
func (c copier) detach(v reflect.Value) {
	if flat(v.Type()) || v.IsZero() {
		return
	}
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(c.copyPointer(v))
	case reflect.Interface:
		v.Set(c.copyOf(v.Elem()))
	case reflect.Struct:
		for i := range v.NumField() {
			field := v.Field(i)
			c.detach(reflect.NewAt(field.Type(), field.Addr().UnsafePointer()).Elem())
		}
	case reflect.Slice:
		items := reflect.MakeSlice(v.Type(), v.Cap(), v.Cap())
		reflect.Copy(items, v.Slice(0, v.Cap()))
		v.Set(items.Slice(0, v.Len()))
		c.detachItems(v)
	case reflect.Array:
		c.detachItems(v)
	default:
		panic("gi: a lane cannot be cloned with a " + v.Type().String() + " in it")
	}
}

func (c copier) detachItems(items reflect.Value) {
	if !flat(items.Type().Elem()) {
		for i := range items.Len() {
			c.detach(items.Index(i))
		}
	}
}

func (c copier) copyOf(v reflect.Value) reflect.Value {
	clone := reflect.New(v.Type()).Elem()
	clone.Set(v)
	c.detach(clone)
	return clone
}

func (c copier) copyPointer(v reflect.Value) reflect.Value {
	key := pointer{v.UnsafePointer(), v.Type()}
	clone, known := c[key]
	if !known {
		clone = reflect.New(v.Type().Elem())
		c[key] = clone
		clone.Elem().Set(v.Elem())
		c.detach(clone.Elem())
	}
	return clone
}

// flat reports whether a plain assignment copies all that can change in a type.
func flat(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Pointer:
		return t.Implements(reflect.TypeFor[Shared]())
	case reflect.Slice, reflect.Interface, reflect.Map, reflect.Chan, reflect.UnsafePointer:
		return false
	case reflect.Array:
		return flat(t.Elem())
	case reflect.Struct:
		for field := range t.Fields() {
			if !flat(field.Type) {
				return false
			}
		}
		return true
	default:
		return true
	}
}
