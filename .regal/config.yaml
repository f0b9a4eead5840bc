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
