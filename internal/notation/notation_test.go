package notation

import (
	"reflect"
	"slices"
	"testing"
)

func TestLines(t *testing.T) {
	got := slices.Collect(Lines("\nlet* + : a? b* c+ '+ | d\nPairs : [ e ... k v ]\nexit :\n"))
	want := []Line{
		{[]string{"let*", "+"}, []Sequence{
			{Slots: []Slot{{"a", true, false}, {"b", true, true}, {"c", false, true}, {Word: "'+"}}},
			{Slots: []Slot{{Word: "d"}}},
		}},
		{[]string{"Pairs"}, []Sequence{{"[", []Slot{{Word: "e"}, {Word: "k"}, {Word: "v"}}, 2}}},
		{[]string{"exit"}, []Sequence{{}}},
	}
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("got %v, want %v", got, want)
	}
	if got[0].DefinesSlot() || !got[1].DefinesSlot() {
		t.Error("only a capital word defines a slot")
	}
}
