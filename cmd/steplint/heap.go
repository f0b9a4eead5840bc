package main

import _ "github.com/steplint/steplint/internal/run/hugeheap" // It shortens a short run: see docs/performance.md.
