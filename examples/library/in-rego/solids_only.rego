package custom.solids_only

deny contains {"instance": step.surfaces("model")[0], "message": "this surface is part of no solid"}
