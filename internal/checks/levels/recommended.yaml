# The recommended profile. A breach is an error unless an entry here lowers it:
# to a note where the schema is at fault or nearly every exporter does the same,
# to a warning where readers cope and no data is lost. Being frequent is not enough.
# The first entry whose rules and condition match decides.
lower: []
