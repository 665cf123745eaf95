package main

import (
	"bytes"
	"compress/gzip"
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/sexprc/sexprc/internal/play"
)

var screenshots = flag.String("screenshots", "", "write a picture of each stage to this `folder`")

// A page is the playground, in a browser.
type page struct {
	*browser
	address string
}

// Expressions for what the page shows.
const (
	sourceText = `document.getElementById("source").value`
	stageShown = `document.getElementById("view")?.className`
	markedText = `document.querySelector("#mark span")?.textContent`
)

// TestPage uses the site as a student would, from a folder of a plain file server.
func TestPage(t *testing.T) {
	chromium, folder := findChromium(t), t.TempDir()
	files, err := build(t.Context())
	if err == nil {
		err = files.write(filepath.Join(folder, "course"))
	}
	if err != nil {
		t.Fatal(err)
	}
	checkSize(t, files)
	server := httptest.NewServer(http.FileServer(http.Dir(folder)))
	t.Cleanup(server.Close)
	p := page{startBrowser(t, chromium), server.URL + "/course/"}

	for _, test := range []struct {
		name string
		run  func(page)
	}{
		{"examples", page.examples}, {"links", page.links}, {"typing", page.typing}, {"pointing", page.pointing},
		{"mending", page.mending}, {"changing", page.changing}, {"tracing", page.tracing}, {"limits", page.limits},
		{"scrolling", page.scrolling}, {"recovering", page.recovering}, {"text", page.textStaysText},
		{"keyboard", page.keyboard}, {"screens", page.screens}, {"screenshots", page.takeScreenshots},
	} {
		t.Run(test.name, func(t *testing.T) {
			p.t, p.complaints = t, nil
			p.screen(1200, 680, "light")
			p.visit("")
			if test.run(p); len(p.complaints) > 0 {
				t.Errorf("the browser complains: %s", p.complaints)
			}
		})
	}
}

func checkSize(t *testing.T, files site) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	for _, contents := range files {
		_, _ = w.Write(contents) // to memory
	}
	if err := w.Close(); err != nil || packed.Len() > 4_000_000 {
		t.Errorf("the site is %d bytes gzipped (%v), and may be 4 MB", packed.Len(), err)
	}
}

// visit follows a link. Only the first one loads the page.
func (p page) visit(fragment string) {
	p.t.Helper()
	p.eval(`document.getElementById("view")?.setAttribute("class", "")`)
	if p.eval("location.href") == "about:blank" {
		p.call("Page.navigate", object{"url": p.address + "#" + fragment}, nil)
	} else {
		p.eval(fmt.Sprintf(`(history.replaceState(null, "", "#elsewhere"), location.hash = %q)`, fragment))
	}
	p.await(stageShown, func(got string) bool { return got != "" && got != "undefined" }, "a stage")
}

func (p page) open(language, text string) {
	p.t.Helper()
	p.visit("lang=" + language + "&src=" + url.PathEscape(text))
}

// show picks a stage, and a format unless that is "".
func (p page) show(stage play.Stage, format string) {
	p.t.Helper()
	p.click("#stages [value="+string(stage)+"]", "")
	if format != "" {
		p.click("#formats [value="+format+"]", "")
	}
	p.expect("document.body.ariaBusy + "+stageShown, "false"+string(stage))
}

func (p page) choose(menu string, value any) {
	p.eval(fmt.Sprintf(`((e) => (e.value = "%v", e.dispatchEvent(new Event("change"))))(document.getElementById(%q))`, value, menu))
	p.expect("document.body.ariaBusy", "false")
}

func (p page) putCursor(at int) {
	p.eval(fmt.Sprintf(`((e) => (e.focus(), e.setSelectionRange(%d, %[1]d)))(document.getElementById("source"))`, at))
}

func (p page) examples() {
	number := 0
	for _, course := range play.NewMenu().Courses {
		for _, example := range course.Examples {
			p.choose("example", number)
			p.expect(sourceText, example.Text)
			p.expect(stageShown, string(example.Stage))
			p.expect(`document.querySelector("#view [data-at]") !== null`, "true")
			number++
		}
	}
	p.eval("history.back()")
	p.expectIn(sourceText, ":name")
}

func (p page) links() {
	p.open("l3", "(+ 40 2) ; 100% & λ")
	p.expect(textOf("#view"), "42")
	p.expect(sourceText, "(+ 40 2) ; 100% & λ")
	p.open("l3", "(car 1)")
	p.expectIn(textOf("#view"), "car")
	p.expect(textOf("#underlines .error"), "1")
	p.open("sexpr", "(a b . c)")
	p.expect(`document.querySelectorAll("#view svg .pair").length`, "2")
	p.expect(`document.querySelector("[value=trace]").checkVisibility()`, "false")
	p.visit("lang=sexpr&dialect=clojure&src=%7B:a%201%7D")
	p.expect(textOf("#colours .keyword"), ":a")
	p.visit("src=1%0D%0A(-%205)%20;%zz%ff&lang=cobol")
	p.expect(textOf("#view"), "-5")
	p.expectIn(textOf("#status"), "not known")
}

func (p page) typing() {
	p.open("scheme--", "")
	p.click("#source", "")
	p.write(`  (+ "é😀"`)
	p.press("Enter")
	p.write(`"&")`)
	p.expect(textOf("#view"), `"é😀&"`)
	p.expect(textOf("#colours .string"), `"é😀"|"&"`)
	p.expect("location.hash", "#lang=scheme--&src=%20%20%28%2B%20%22%C3%A9%F0%9F%98%80%22%0A%20%20%22%26%22%29")

	p.eval("window.isOld = true")
	p.call("Page.reload", nil, nil)
	p.expect("window.isOld ?? "+textOf("#view"), `"é😀&"`)
}

// scrolling holds that the caret stays in sight, and the clear text on its colours.
func (p page) scrolling() {
	const scrolled = `["editor", "source"].map((id) => document.getElementById(id)).flatMap((e) => [e.scrollTop > 0, e.scrollLeft > 0])`
	p.open("sexpr", "")
	p.screen(1200, 300, "light")
	p.click("#source", "")
	p.press(slices.Repeat([]string{"Enter"}, 12)...)
	p.expect(scrolled, "true,false,false,false")
	p.write(strings.Repeat("wide ", 30))
	p.expect(scrolled, "true,true,false,false")
}

// recovering has the page's patience end at once.
func (p page) recovering() {
	p.eval(`(window.patient = setTimeout, window.setTimeout = (run, delay, ...args) => patient(run, delay > 1000 ? 0 : delay, ...args))`)
	p.open("l2", "(define (f) (f)) (f)")
	p.expectIn(textOf("#notice"), "takes too long")
	p.eval("window.setTimeout = patient")
	p.open("l2", "(+ 1 2)")
	p.expect(textOf("#view"), "3")
}

func (p page) pointing() {
	const text = `(list "😀" (* 6 789))`
	p.open("l3", text)
	p.show(play.Tokens, "")
	p.point("#view [data-at]", "789")
	p.expect(markedText, "789")
	for _, stage := range []play.Stage{play.Parse, play.Data, play.Nodes} {
		for _, format := range []string{"tree", "json", "repr", "svg"} {
			p.show(stage, format)
			p.expect(markedText, "undefined")
			p.point("#view [data-at]", "789")
			p.expect(markedText, "789")
			p.putCursor(len(`(list "..`))
			p.expectIn(textOf("#view .marked"), "😀")
		}
	}
	p.point("#view [data-at]", "AppExp")
	p.expect(markedText, text)
}

func (p page) mending() {
	p.open("l3", "(define (f x)\n  (* x 2)\n\n(f \"😀\" 4)")
	p.expect(textOf("#underlines .error"), "(")
	p.click(".fix", "Insert")
	p.expect(sourceText, "(define (f x)\n  (* x 2))\n\n(f \"😀\" 4)")
	p.expectIn(textOf("#mistakes"), "takes 1 argument")

	p.open("l3", "(define count 3) cuont")
	p.click(".fix", "count")
	p.expect(textOf("#view"), "3")
	p.expect(textOf("#mistakes li"), "")

	p.open("l2", "(car (list 1))")
	p.click(".fix", "Switch to L3")
	p.expect(textOf("#view"), "1")
}

func (p page) changing() {
	p.open("l3", "(let ((a   1))\n(if a 2 3))")
	for _, step := range [][2]string{
		{"Format", "(let ((a 1))\n  (if a 2 3))\n"},
		{"if → cond", "(cond (a 2) (else 3))"},
		{"cond → if", "(if a 2 3)"},
		{"let → app", "((lambda (a)"},
	} {
		p.click("#changes button", step[0])
		p.expectIn(sourceText, step[1])
		p.expect(textOf("#view"), "2")
	}
	p.click("#changes button", "let → app")
	p.expectIn(textOf("#status"), "nothing")
	p.eval(`document.execCommand("undo")`)
	p.expectIn(sourceText, "(let")
}

func (p page) tracing() {
	p.open("l2", "(define (f x) (+ 1 (* x 2))) (f 4)")
	p.show(play.Trace, "")
	for _, step := range [][3]string{
		{"Back", "(f 4)", "(f 4)"},
		{"Forward", "  (* 4 2) => 8", "(* x 2)"},
		{"Forward", "  (+ 1 8) => 9", "(+ 1 (* x 2))"},
		{"Forward", "=> 9", "(f 4)"},
		{"Forward", "=> 9", "(f 4)"},
		{"Back", "  (+ 1 8) => 9", "(+ 1 (* x 2))"},
	} {
		p.click("#stepper button", step[0])
		p.expect(textOf("#view .marked"), step[1])
		p.expect(markedText, step[2])
	}
}

func (p page) limits() {
	p.open("l2", "(define (f) (f)) (f)")
	p.expectIn(textOf("#view"), "has not finished after 1000000 steps")
	p.show(play.Trace, "")
	p.expectIn(textOf("#notice"), "cut short")
	p.open("sexpr", "("+strings.Repeat("a ", 20_000)+")")
	p.expectIn(textOf("#notice"), "cut short")
	p.open("sexpr", strings.Repeat("(", 9000)+strings.Repeat(")", 9000))
	p.expectIn(textOf("#mistakes"), "deep")

	// The deepest text that is read fits the browser's stack.
	p.open("l3", strings.Repeat("(- ", 250)+"1"+strings.Repeat(")", 250))
	p.expect(textOf("#view"), "1")
	for _, stage := range []play.Stage{play.Parse, play.Nodes} {
		for _, format := range []string{"repr", "json", "svg"} {
			p.show(stage, format)
			p.expect(`document.querySelector("#view [data-at]") !== null`, "true")
		}
	}
}

func (p page) textStaysText() {
	const markup = `</text></svg><img id='made' src='x'>&lt;`
	p.open("l3", `(car (list "`+markup+`" '`+"b))")
	for _, stage := range []play.Stage{play.Tokens, play.Parse, play.Data, play.Nodes, play.Value, play.Trace} {
		p.show(stage, "")
		p.expectIn(textOf("#view"), markup)
		p.expect(`document.getElementById("made")`, "null")
	}
	p.open("l3", `("<b id='made'>")`)
	p.expectIn(textOf("#mistakes"), "<b id='made'>")
	p.expect(`document.getElementById("made")`, "null")
}

func (p page) keyboard() {
	p.open("arith", "(+ 1 (* 2 3)")
	p.putCursor(0)
	p.press("Tab", "Tab", "Tab") // past the places of the mistake and of its note
	p.expectIn("document.activeElement.textContent", "nsert")
	p.press("Enter")
	p.expect(textOf("#view"), "7")
	p.press("Tab", "ArrowRight")
	p.expect(stageShown, "trace")
	p.press("Tab", "Tab", "Enter")
	p.expect(markedText, "(+ 1 (* 2 3))")
	p.press("Tab", "ArrowLeft")
	p.expect(markedText, "(* 2 3)")
}

func (p page) screens() {
	p.open("l3", "(list "+strings.Repeat("1234567 ", 30)+")")
	p.screen(320, 640, "dark")
	p.expect(`getComputedStyle(document.body).backgroundColor.match(/\d+/g).every((part) => part < 64)`, "true")
	for _, stage := range []play.Stage{play.Tokens, play.Parse, play.Data, play.Nodes, play.Value, play.Trace} {
		p.show(stage, "")
		p.expect("document.documentElement.scrollWidth <= innerWidth", "true")
	}
}

// takeScreenshots is for a person to look at. docs/playground.png is 1200-light-nodes.png.
func (p page) takeScreenshots() {
	if *screenshots == "" {
		p.t.Skip("it needs -screenshots")
	}
	for _, size := range [][2]int{{1200, 580}, {390, 840}} {
		for _, scheme := range []string{"light", "dark"} {
			p.screen(size[0], size[1], scheme)
			save := func(name string) {
				p.screenshot(filepath.Join(*screenshots, fmt.Sprintf("%d-%s-%s.png", size[0], scheme, name)))
			}
			for _, shot := range []struct {
				example int
				stage   play.Stage
				marked  string
			}{
				{10, play.Tokens, "12a"}, {9, play.Parse, "Unquoted"}, {8, play.Data, "green"},
				{0, play.Nodes, "AppExp"}, {4, play.Value, "(a . 1)"}, {2, play.Trace, "(power 2 1)"},
			} {
				p.choose("example", shot.example)
				p.show(shot.stage, "")
				p.click("#view [data-at]", shot.marked)
				save(string(shot.stage))
			}
			p.choose("example", 6)
			save("mistake")
		}
	}
}
