# yaml-language-server: $schema=.steplint.schema.json
# Paths are relative to this file. Command-line flags win over it.
version: 1

# "recommended" fails where the receiver would get the model wrong;
# "strict" fails on every breach of the standard.
profile: recommended
fail-on: error

# Where schemas come from: catalogue names, .exp files or folders of them.
# With none, an installed schema is used (see `steplint schema list`).
# schemas: [schemas]

# Levels by rule: error, warning, note or off. See `steplint rules`.
# levels:
#   "mapping/*": error
#   topology/vertex-off-curve: off

# Levels by what a finding affects: file, shape, structure, pmi, properties,
# appearance, administration or nothing.
# affects:
#   administration: error

# Ready-made house rules, which are off until they are listed here. See `steplint rules 'house/*'`.
# parameters:
#   house/largest-size: {mm: 100}
#   house/colours: {}

# Files to leave out.
# exclude: [vendor]

# Other settings for some paths.
# overrides:
#   - paths: [release]
#     profile: strict

# Findings to accept. Each needs a reason, and one that matches nothing is reported.
# ignore:
#   - rule: topology/open-shell
#     paths: [legacy/bracket.stp]
#     reason: the supplier's model; a new export has been asked for
