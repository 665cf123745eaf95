package main

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestFindSource(t *testing.T) {
	want, err := filepath.Abs("../..")
	if got, _ := findSource(t.Context()); err != nil || !sameFolder(got, want) {
		t.Errorf("in the checkout: got %q, want %q", got, want)
	}
	t.Chdir(t.TempDir())
	got, err := findSource(t.Context())
	if filepath.IsAbs(compiledFrom(t.Context())) {
		if !sameFolder(got, want) {
			t.Errorf("elsewhere: got %q, %v", got, err)
		}
	} else if err == nil || !strings.Contains(err.Error(), "in a checkout") {
		t.Errorf("elsewhere, with -trimpath: got %q, %v", got, err)
	}
}

func sameFolder(a, b string) bool {
	first, _ := os.Stat(a)
	second, _ := os.Stat(b)
	return os.SameFile(first, second)
}

func TestBuildingAsksForGo(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if _, err := build(t.Context()); err == nil || !strings.Contains(err.Error(), "needs Go") {
		t.Errorf("got %v", err)
	}
}

func TestOnlyTheSiteIsServed(t *testing.T) {
	files := site{"index.html": []byte("page"), "sexprc.wasm": []byte("code")}
	for path, want := range map[string]string{"/": "page", "/sexprc.wasm": "code", "/main.go": "404 page not found\n"} {
		reply := httptest.NewRecorder()
		if files.ServeHTTP(reply, httptest.NewRequestWithContext(t.Context(), http.MethodGet, path, nil)); reply.Body.String() != want {
			t.Errorf("%s: got %q, want %q", path, reply.Body, want)
		}
	}
}

func TestListensOnlyOnLoopback(t *testing.T) {
	listener, err := (&command{Port: new(uint16)}).listen(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if address := listener.Addr().String(); listener.Close() != nil || !strings.HasPrefix(address, "127.0.0.1:") {
		t.Errorf("got %s", address)
	}
}
