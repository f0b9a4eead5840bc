version: 1
ignore:
  - rule: topology/open-shell
    paths: [wedge-with-hole.stp]
    reason: the supplier's model; we have asked for a new export
