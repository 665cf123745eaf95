package codec_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/codec"
)

func TestConcurrentDecodingKeepsOrderAndMistakes(t *testing.T) {
	var file struct {
		Stock struct {
			Items []struct{ Number int } `sexpr:"item"`
		}
	}
	var src strings.Builder
	const count = 5000
	for i := range count {
		fmt.Fprintf(&src, "(item (number %d))\n", i)
	}
	text := "(stock " + src.String() + ")"
	if err := codec.Unmarshal(text, &file); err != nil || len(file.Stock.Items) != count {
		t.Fatalf("got %d items, %v", len(file.Stock.Items), err)
	}
	for i, item := range file.Stock.Items {
		if item.Number != i {
			t.Fatalf("item %d has the number %d", i, item.Number)
		}
	}

	err := codec.Unmarshal(strings.NewReplacer(" 7)", " x)", " 4000)", " y)").Replace(text), &file)
	if lines := strings.Split(fmt.Sprint(err), "\n"); len(lines) != 2 || !strings.HasPrefix(lines[0], "8:15:") || !strings.HasPrefix(lines[1], "4001:15:") {
		t.Errorf("got %v", err)
	}
}
