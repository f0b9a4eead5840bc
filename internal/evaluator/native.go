package evaluator

import "github.com/steplint/steplint/internal/schema/express"

func (c *compiler) native(*express.Call, []expression) expression { return nil }
