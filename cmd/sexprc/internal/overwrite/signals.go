package overwrite

import (
	"os"
	"os/signal"
	"sync"
	"syscall"
)

var (
	writing  sync.RWMutex // read-locked by each write
	watching sync.Once
)

// holdSignals makes Ctrl-C and its kin wait for release, so that they leave no
// file half written and no temporary one behind.
func holdSignals() (release func()) {
	watching.Do(func() {
		caught := make(chan os.Signal, 1)
		for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
			if !signal.Ignored(s) {
				signal.Notify(caught, s)
			}
		}
		go func() {
			s := <-caught
			writing.Lock()
			signal.Stop(caught)
			if self, err := os.FindProcess(os.Getpid()); err != nil || self.Signal(s) != nil {
				os.Exit(130) // Windows cannot send it again
			}
		}()
	})
	writing.RLock()
	return writing.RUnlock
}
