package custom.coloured

deny contains {"instance": step.uncoloured("model")[0], "message": "this body has faces with no colour"}
