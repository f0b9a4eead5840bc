package part21

// ParseInPieces is Parse with another size for the pieces that are read in parallel.
var ParseInPieces = parse
