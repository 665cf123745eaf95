package literal

import "strings"

// Qualified returns the whole name of a keyword or a symbol that is a key in
// Clojure's #:namespace{…}.
func Qualified(namespace, name string) string {
	if rest, opted := strings.CutPrefix(name, "_/"); opted {
		return rest
	}
	if hasNamespace(name) {
		return name
	}
	return namespace + "/" + name
}

// Relative is the inverse of [Qualified].
func Relative(namespace, name string) string {
	if rest, inside := strings.CutPrefix(name, namespace+"/"); inside && !hasNamespace(rest) {
		return rest
	}
	if hasNamespace(name) {
		return name
	}
	return "_/" + name
}

// hasNamespace also holds for the name of ::keyword.
func hasNamespace(name string) bool {
	return (name != "/" && strings.Contains(name, "/")) || strings.HasPrefix(name, ":")
}
