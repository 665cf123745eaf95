package lsp

// clientCapabilities are those that change what the server sends.
type clientCapabilities struct {
	Workspace    struct{ ApplyEdit bool }
	TextDocument struct {
		CodeAction     struct{ CodeActionLiteralSupport *struct{} }
		DocumentSymbol struct{ HierarchicalDocumentSymbolSupport bool }
		Hover          struct{ ContentFormat []string }
		Rename         struct{ PrepareSupport bool }
	}
}

func (c clientCapabilities) takesLiterals() bool {
	return c.TextDocument.CodeAction.CodeActionLiteralSupport != nil
}

// offer says what the server does. A client gets only the options that it knows.
func (c clientCapabilities) offer() any {
	type object = map[string]any
	const syncByChanges = 2
	offered := object{
		"positionEncoding":                 "utf-16",
		"textDocumentSync":                 object{"openClose": true, "change": syncByChanges, "save": true},
		"codeActionProvider":               true,
		"documentFormattingProvider":       true,
		"documentRangeFormattingProvider":  true,
		"documentOnTypeFormattingProvider": object{"firstTriggerCharacter": "\n"},
		"definitionProvider":               true,
		"referencesProvider":               true,
		"hoverProvider":                    true,
		"completionProvider":               object{},
		"renameProvider":                   true,
		"documentSymbolProvider":           true,
		"foldingRangeProvider":             true,
		"selectionRangeProvider":           true,
	}
	if c.TextDocument.Rename.PrepareSupport {
		offered["renameProvider"] = object{"prepareProvider": true}
	}
	if c.takesLiterals() {
		offered["codeActionProvider"] = object{"codeActionKinds": []string{quickFix}}
	} else {
		offered["executeCommandProvider"] = object{"commands": []string{fixCommand}}
	}
	return object{"serverInfo": object{"name": "sexprc"}, "capabilities": offered}
}
