# Hooks for https://pre-commit.com. sexprc works in parallel itself, hence require_serial.
- id: sexprc-check
  name: sexprc check
  description: Finds lost brackets, merge conflicts and other mistakes of syntax.
  entry: sexprc check --force-exclude
  language: golang
  require_serial: true
  files: &known '(?i)(\.(asd|bb|cl|clj[cs]?|edn|el|fnlm?|kicad_(dru|mod|pcb|sch|sym|wks)|l[123]|lisp|pddl|rkt[dl]?|scm|sexpr?|sld|sls|smt2|sps|ss|sx|was?t)|-lib-table|(^|/)(\.emacs|\.sexprc|dune(-project|-workspace)?))$'
- id: sexprc-fix
  name: sexprc fix
  description: Puts back lost brackets and quotes, where their place is sure.
  entry: sexprc fix -w --force-exclude
  language: golang
  require_serial: true
  files: *known
- id: sexprc-fmt
  name: sexprc fmt
  description: Lays files out.
  entry: sexprc fmt -w --force-exclude
  language: golang
  require_serial: true
  files: *known
