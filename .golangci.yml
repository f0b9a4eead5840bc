version: "2"

run:
  tests: true
  allow-parallel-runners: true

formatters:
  enable: [gofmt]

linters:
  default: standard
  enable:
    - bodyclose
    - depguard
    - errorlint
    - gocognit
    - gocritic
    - misspell
    - modernize
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usetesting
  exclusions:
    presets: [std-error-handling]
    rules:
      - {linters: [misspell], path: _test\.go} # Tests of suggestions misspell on purpose.
  settings:
    # Data moves one way. Each rule lists all of this module that a stage may import.
    depguard:
      rules:
        leaves:
          list-mode: lax
          files: ["${base-path}/finding/*.go", "${base-path}/policies/*.go", "!$test"]
          deny: [{pkg: github.com/steplint/steplint, desc: see docs/architecture.md}]
        schema:
          list-mode: lax
          files: ["${base-path}/schema/*.go", "${base-path}/internal/schema/**", "!$test"]
          deny: [{pkg: github.com/steplint/steplint, desc: see docs/architecture.md}]
          allow:
            - github.com/steplint/steplint/finding
            - github.com/steplint/steplint/internal/schema
            - github.com/steplint/steplint/internal/text/inert
            - github.com/steplint/steplint/internal/text/output
            - github.com/steplint/steplint/internal/text/suggest
            - github.com/steplint/steplint/internal/text/textfile
        loader:
          list-mode: lax
          files: ["${base-path}/loader/*.go", "${base-path}/internal/loader/**", "${base-path}/internal/evaluator/**", "!$test"]
          deny: [{pkg: github.com/steplint/steplint, desc: see docs/architecture.md}]
          allow:
            - github.com/steplint/steplint/finding
            - github.com/steplint/steplint/schema
            - github.com/steplint/steplint/internal/schema
            - github.com/steplint/steplint/internal/loader
            - github.com/steplint/steplint/internal/evaluator
            - github.com/steplint/steplint/internal/text/inert
            - github.com/steplint/steplint/internal/text/phrase
            - github.com/steplint/steplint/internal/text/suggest
            - github.com/steplint/steplint/internal/text/textfile
        checks:
          list-mode: lax
          files: ["${base-path}/checks/*.go", "${base-path}/internal/checks/**", "!$test"]
          deny: [{pkg: github.com/steplint/steplint, desc: see docs/architecture.md}]
          allow:
            - github.com/steplint/steplint/finding
            - github.com/steplint/steplint/loader
            - github.com/steplint/steplint/policies
            - github.com/steplint/steplint/internal/schema
            - github.com/steplint/steplint/internal/loader
            - github.com/steplint/steplint/internal/evaluator
            - github.com/steplint/steplint/internal/checks
            - github.com/steplint/steplint/internal/text/glob
            - github.com/steplint/steplint/internal/text/inert
            - github.com/steplint/steplint/internal/text/output
            - github.com/steplint/steplint/internal/text/phrase
            - github.com/steplint/steplint/internal/text/suggest
            - github.com/steplint/steplint/internal/text/textfile
        report:
          list-mode: lax
          files: ["${base-path}/report/*.go", "!$test"]
          deny: [{pkg: github.com/steplint/steplint, desc: see docs/architecture.md}]
          allow:
            - github.com/steplint/steplint/finding
            - github.com/steplint/steplint/internal/text/inert
            - github.com/steplint/steplint/internal/text/suggest
    errcheck:
      # A bufio.Writer keeps its first error for Flush, which is checked.
      exclude-functions: [(*bufio.Writer).Write, (*bufio.Writer).WriteByte, (*bufio.Writer).WriteString]
    gocognit:
      min-complexity: 30
    nolintlint:
      require-explanation: true
      require-specific: true
