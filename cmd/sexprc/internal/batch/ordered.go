package batch

import (
	"iter"
	"runtime"
)

// Ordered runs work on the items in parallel, and yields the results in the
// order of the items. It keeps only a few results waiting.
func Ordered[T, R any](items []T, work func(T) R) iter.Seq[R] {
	return func(yield func(R) bool) {
		workers := runtime.GOMAXPROCS(0)
		running, pending := make(chan struct{}, workers), make(chan chan R, 8*workers)
		stop := make(chan struct{})
		go func() {
			defer close(pending)
			for _, item := range items {
				result := make(chan R, 1)
				select {
				case <-stop:
					return
				case pending <- result:
				}
				running <- struct{}{}
				go func() {
					result <- work(item)
					<-running
				}()
			}
		}()
		for result := range pending {
			if !yield(<-result) {
				break
			}
		}
		// Let work that has begun finish: it may be replacing a file.
		close(stop)
		for result := range pending {
			<-result
		}
	}
}
