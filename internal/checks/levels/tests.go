package levels

import "github.com/steplint/steplint/internal/loader/part21"

// tests are the conditions that must read values.
var tests = map[string]func(*facts, part21.Instance) bool{}
