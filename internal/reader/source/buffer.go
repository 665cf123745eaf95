package source

import (
	"unsafe"

	"github.com/sexprc/sexprc/internal/reader/bulk"
)

// A buffer holds a stretch of the input. It is only ever appended to, so
// strings can share its memory, as they do a strings.Builder's.
type buffer struct {
	bytes []byte
	start int // the offset of bytes in the whole input
}

func (b *buffer) end() int     { return b.start + len(b.bytes) }
func (b *buffer) room() []byte { return b.bytes[len(b.bytes):cap(b.bytes)] }

// textFrom returns the text from an offset on.
func (b *buffer) textFrom(offset int) string {
	return unsafe.String(unsafe.SliceData(b.bytes), len(b.bytes))[offset-b.start:]
}

// renew moves the text from an offset on into a buffer that has room.
func (in *Input) renew(offset int) {
	kept := in.Slice(offset, in.End())
	size, old := in.capacity(len(kept)), in.retired
	// Nothing refers to the retired buffer any more, if the caller keeps no
	// data and both the current datum and the pinned one lie outside it.
	free := in.Config.Reuse && old.end() <= offset && (in.Pinned < old.start || in.Pinned >= old.end())
	if !free || cap(old.bytes) < size {
		old.bytes = bulk.Make[byte](size)
	}
	if in.Config.Reuse {
		in.retired = in.buffer
	}
	in.buffer = buffer{append(old.bytes[:0], kept...), offset}
}

// capacity sizes a buffer. A datum's nodes keep its outgrown buffers alive, so
// growth is steep; pages that are never written cost nothing.
func (in *Input) capacity(kept int) int {
	size := max(8*kept, 2*chunkSize)
	if kept > 1<<19 || (kept > chunkSize && in.size >= 0) {
		size = max(4*kept, 16<<20)
	}
	if ceiling := in.Config.MaxDatumSize + 4*chunkSize; kept+chunkSize < ceiling && size > ceiling/5 {
		size = ceiling
	}
	if rest := in.size - in.End(); rest >= 0 {
		size = min(size, kept+rest+1)
	}
	return size
}
