version: 1
schemas: [ap214e3]
profile: recommended
encoding: gbk
fail-on: warning
require-schema: true
schema-mirror: https://mirror.example/schemas
short-names: short.txt
policies: [rules]
parameters:
  custom/part-number: {pattern: "^P-"}
baseline: known.json
levels:
  practice/assembly-cycle: error
  "practice/*": off
exclude: [vendor]
overrides:
  - paths: [release]
    schemas: [core]
    profile: strict
    encoding: shift_jis
    levels: {"practice/*": error}
ignore:
  - rule: topology/*
    paths: [legacy]
    part: W-1
    entity: CLOSED_SHELL
    message: edges
    reason: no longer made
limits:
  max-file-size: 2GB
  max-unpacked-size: 1GiB
  max-unpack-ratio: 50
  max-archive-entries: 10
  max-nesting: 20
  max-syntax-findings: 30
  max-findings: 40
