package cli

import (
	"bufio"
	"context"
	"io"
	"iter"
	"runtime/debug"
	"sync"
	"time"
)

// lookahead bounds how far each worker runs ahead of a slow puzzle, and with
// that the memory that a collection needs.
const lookahead = 128

// A task is an item to work on.
type task struct {
	item
	// alone is set if the input has no other item, so it may use every thread.
	alone bool
}

// tasks holds back the first item until it knows whether there is a second.
func tasks(items iter.Seq[item]) iter.Seq[task] {
	return func(yield func(task) bool) {
		var first item
		count := 0
		for it := range items {
			if count++; count == 1 {
				first = it
				continue
			}
			if count == 2 {
				// Small searches leave little alive, so the collector would run all the time.
				debug.SetGCPercent(200)
				if !yield(task{item: first}) {
					return
				}
			}
			if !yield(task{item: it}) {
				return
			}
		}
		if count == 1 {
			yield(task{first, true})
		}
	}
}

// inOrder does tasks on several threads, and hands their answers to deliver in
// the tasks' order. It stops at an error, and begins no task after ctx is done.
func inOrder[Answer any](ctx context.Context, all iter.Seq[task], threads int, do func(context.Context, task) Answer, deliver func(Answer) error) error {
	if threads == 1 {
		return inTurn(ctx, all, do, deliver)
	}
	threads = atOnce(threads)
	type job struct {
		task
		answer chan Answer
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	queue, answers := make(chan job, lookahead*threads), make(chan chan Answer, lookahead*threads)
	go func() { // not waited for, as it may be stuck reading a pipe
		defer close(answers)
		defer close(queue)
		for t := range all {
			j := job{t, make(chan Answer, 1)}
			if !send(ctx, answers, j.answer) || !send(ctx, queue, j) {
				close(j.answer)
				return
			}
		}
	}()
	for range threads {
		go func() {
			for j := range queue {
				if ctx.Err() == nil {
					j.answer <- do(ctx, j.task)
				}
				close(j.answer)
			}
		}()
	}
	for {
		next, more := receive(ctx, answers)
		if !more {
			return nil
		}
		answer, begun := <-next
		if !begun {
			return nil
		}
		if err := deliver(answer); err != nil {
			return err
		}
	}
}

// inTurn is inOrder on one thread, where handing tasks over would only cost time.
func inTurn[Answer any](ctx context.Context, all iter.Seq[task], do func(context.Context, task) Answer, deliver func(Answer) error) error {
	for t := range all {
		if err := deliver(do(ctx, t)); err != nil || ctx.Err() != nil {
			return err
		}
	}
	return nil
}

func send[T any](ctx context.Context, to chan<- T, value T) bool {
	select {
	case to <- value:
		return true
	case <-ctx.Done():
		return false
	}
}

// receive prefers what is ready to a context that is done.
func receive[T any](ctx context.Context, from <-chan T) (value T, ok bool) {
	select {
	case value, ok = <-from:
	case <-ctx.Done():
		select {
		case value, ok = <-from:
		default:
		}
	}
	return value, ok
}

// A promptWriter gathers small writes, but holds none back for long: an answer
// shows while the next puzzle is still being solved.
type promptWriter struct {
	mutex  sync.Mutex
	buffer *bufio.Writer
	timer  *time.Timer
}

func newPromptWriter(w io.Writer) *promptWriter {
	return &promptWriter{buffer: bufio.NewWriterSize(w, 64<<10)}
}

func (w *promptWriter) Write(data []byte) (int, error) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if w.timer == nil {
		w.timer = time.AfterFunc(50*time.Millisecond, func() { _ = w.flush() }) // the error stays for the next call
	}
	return w.buffer.Write(data)
}

func (w *promptWriter) flush() error {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if w.timer != nil {
		w.timer.Stop()
		w.timer = nil
	}
	return w.buffer.Flush()
}
