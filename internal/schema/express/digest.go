package express

import (
	"crypto/sha256"
	"encoding/hex"
)

// Digest returns a short hash of a tree's NormalForm. Native functions, plain
// messages and policies store digests to recognise the text that they stand for,
// so a change to the normal form must come with a change to all of those.
func Digest(n Node) string {
	sum := sha256.Sum256([]byte(NormalForm(n)))
	return hex.EncodeToString(sum[:8])
}
