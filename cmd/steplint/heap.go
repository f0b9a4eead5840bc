package main

import _ "github.com/steplint/steplint/internal/run/hugeheap" // It nearly halves the time of a short run.
