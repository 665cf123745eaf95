version: "2"

linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - gocritic
    - gocyclo
    - intrange
    - misspell
    - nilerr
    - nolintlint
    - predeclared
    - revive
    - unconvert
    - unparam
    - usetesting
    - wastedassign
  settings:
    errcheck:
      # It returns the diagnostic that it was given.
      exclude-functions: ["(github.com/sexprc/sexprc/internal/diag.Hint).On"]
    gocyclo:
      min-complexity: 25
    predeclared:
      ignore: [real, imag]
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: var-naming
        - name: receiver-naming
        - name: indent-error-flow
        - name: unused-parameter
    # Imports run one way: lexer, grammar, lower, cmd.
    depguard:
      rules:
        library:
          files: ["!**/cmd/**", "!**/internal/tools/bench/**"]
          deny:
            - pkg: github.com/alecthomas/kong
              desc: importers must not compile kong in
        below-lower:
          files: ["**/lexer/*", "**/grammar/*", "**/ast/**", "!$test"]
          deny:
            - pkg: github.com/sexprc/sexprc/lower
              desc: lower comes after this package
        below-grammar:
          files: ["**/lexer/*", "**/ast/**", "!$test"]
          deny:
            - pkg: github.com/sexprc/sexprc/grammar
              desc: grammar comes after this package

formatters:
  enable:
    - gofmt
    - goimports
  settings:
    goimports:
      local-prefixes: [github.com/sexprc/sexprc]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
