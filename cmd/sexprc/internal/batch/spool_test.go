package batch_test

import (
	"bytes"
	"path/filepath"
	"testing"

	"github.com/sexprc/sexprc/cmd/sexprc/internal/batch"
)

func TestSpoolKeepsAllWithOrWithoutAFile(t *testing.T) {
	for _, folder := range []string{t.TempDir(), filepath.Join(t.TempDir(), "missing")} {
		t.Setenv("TMPDIR", folder)
		var s batch.Spool
		var want, got bytes.Buffer
		for i, size := range []int{5, 700_000, 700_001, 3, 2_000_000, 7} {
			piece := bytes.Repeat([]byte{byte('a' + i)}, size)
			_, _ = s.Write(piece)
			want.Write(piece)
		}
		if _, err := s.WriteTo(&got); err != nil || !bytes.Equal(got.Bytes(), want.Bytes()) {
			t.Errorf("in %s: got %d bytes of %d, and %v", folder, got.Len(), want.Len(), err)
		}
		s.Discard()
	}
}
