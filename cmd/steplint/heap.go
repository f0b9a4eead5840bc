package main

import _ "github.com/steplint/steplint/internal/hugeheap" // It nearly halves the time of a short run.
