# One run takes as many files as a command line holds: steplint is parallel itself, and reads each schema once.
# The "--" keeps a file whose name starts with a dash from being read as a flag.
- id: steplint
  name: steplint
  description: Check STEP files (ISO 10303-21). Builds steplint with Go on first use.
  language: golang
  entry: steplint check
  args: [--]
  files: (?i)\.(stp|step|p21|210|stpz)$
  require_serial: true

- id: steplint-system
  name: steplint
  description: Check STEP files (ISO 10303-21) with the steplint on PATH.
  language: system
  entry: steplint check
  args: [--]
  files: (?i)\.(stp|step|p21|210|stpz)$
  require_serial: true

- id: steplint-fix
  name: steplint fix
  description: Mend what has only one right answer in STEP files, and check them. Builds steplint with Go on first use.
  language: golang
  entry: steplint fix --in-place
  args: [--]
  files: (?i)\.(stp|step|p21|210|stpz)$
  require_serial: true

- id: steplint-fix-system
  name: steplint fix
  description: Mend what has only one right answer in STEP files, and check them, with the steplint on PATH.
  language: system
  entry: steplint fix --in-place
  args: [--]
  files: (?i)\.(stp|step|p21|210|stpz)$
  require_serial: true
