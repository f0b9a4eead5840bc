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
    # Data moves one way. Each layer lists all of this module that it may import.
    # "&name" names a layer's packages, and "*name" stands for them after that.
    depguard:
      rules:
        leaves: &layer
          list-mode: lax
          deny: [{pkg: github.com/steplint/steplint, desc: see docs/architecture.md}]
          files: ["${base-path}/{finding,policies}/**", "!$test"]
        geom:
          <<: *layer
          files: ["${base-path}/internal/geom/**", "!$test"]
          allow: [&geom github.com/steplint/steplint/internal/geom]
        text:
          <<: *layer
          files: ["${base-path}/internal/text/**", "!$test"]
          allow: [&text github.com/steplint/steplint/internal/text]
        page:
          <<: *layer
          files: ["${base-path}/internal/page/**", "!$test"]
          allow: [*text, &finding github.com/steplint/steplint/finding]
        report:
          <<: *layer
          files: ["${base-path}/report/**", "!$test"]
          allow: [*text, *finding, &page github.com/steplint/steplint/internal/page]
        schema:
          <<: *layer
          files: ["${base-path}/internal/schema/**", "!$test"]
          allow: [*text, *finding, &schema github.com/steplint/steplint/internal/schema]
        loader:
          <<: *layer
          files: ["${base-path}/internal/loader/**", "!$test"]
          allow: [*text, *finding, *schema, &loader github.com/steplint/steplint/internal/loader]
        breach:
          <<: *layer
          files: ["${base-path}/internal/breach/**", "!$test"]
          allow: [*finding, *loader, *geom]
        evaluator:
          <<: *layer
          files: ["${base-path}/internal/evaluator/**", "!$test"]
          allow: [*text, *schema, *loader]
        model:
          <<: *layer
          files: ["${base-path}/internal/model/**", "!$test"]
          allow: [*text, *finding, *schema, *loader,
            &evaluator github.com/steplint/steplint/internal/evaluator,
            *geom,
            &model github.com/steplint/steplint/internal/model]
        scene:
          <<: *layer
          files: ["${base-path}/internal/scene/**", "!$test"]
          allow: [*text, *finding, *loader, *geom, *model, &breach github.com/steplint/steplint/internal/breach]
        inspect:
          <<: *layer
          files: ["${base-path}/internal/inspect/**", "!$test"]
          allow: [*text, *finding, *loader, *geom, *model, *page, &scene github.com/steplint/steplint/internal/scene]
        diff:
          <<: *layer
          files: ["${base-path}/internal/diff/**", "!$test"]
          allow: [*text, *finding, *schema, *loader, *geom, *model, *page, *scene,
            github.com/steplint/steplint/internal/inspect, github.com/steplint/steplint/internal/diff]
        rego:
          <<: *layer
          files: ["${base-path}/internal/rego/**", "!$test"]
          allow: [*text, *finding, *schema, *loader, *geom, *model, github.com/steplint/steplint/policies,
            *breach,
            &rego github.com/steplint/steplint/internal/rego]
        checks:
          <<: *layer
          files: ["${base-path}/{checks,internal/checks}/**", "!$test"]
          allow: [*text, *finding, *schema, *loader, *evaluator, *geom, *model, *breach, *rego, *scene,
            github.com/steplint/steplint/internal/inspect,
            github.com/steplint/steplint/loader, github.com/steplint/steplint/internal/checks]
        fix:
          <<: *layer
          files: ["${base-path}/internal/fix/**", "!$test"]
          allow: [*text, *finding, *schema, *loader, *model, *breach,
            github.com/steplint/steplint/internal/checks, github.com/steplint/steplint/internal/diff]
        public:
          <<: *layer
          files: ["${base-path}/{schema,loader}/**", "!$test"]
          allow: [*schema, *loader, *model, github.com/steplint/steplint/schema]
    errcheck:
      # A bufio.Writer keeps its first error for Flush, which is checked.
      exclude-functions: [(*bufio.Writer).Write, (*bufio.Writer).WriteByte, (*bufio.Writer).WriteString]
    gocognit:
      min-complexity: 30
    nolintlint:
      require-explanation: true
      require-specific: true
