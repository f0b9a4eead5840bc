capabilities:
  minus:
    # "product" and "units" are STEP's words too. No policy calls these functions, so a variable may take their names.
    builtins:
      - name: product
      - name: units.parse
      - name: units.parse_bytes

rules:
  idiomatic:
    # A package is one file, named for it, and a Go test holds the two together.
    directory-package-mismatch:
      level: ignore
    # The engine finds each rule by its name.
    no-defined-entrypoint:
      level: ignore
  imports:
    # The export writes the package steplint.rules, and the example reads a data file.
    unresolved-import:
      except-imports: [data.steplint.rules]
    prefer-package-imports:
      ignore-import-paths: [data.steplint.rules]
    unresolved-reference:
      except-paths: [data.steplint.rules.*, data.approved.*]
  style:
    # These functions exist to read the dump, which is the input.
    external-reference:
      ignore:
        files: [internal/run/bundle/steplint/dump.rego]
