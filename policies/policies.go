// Package policies holds the built-in Rego policies. docs/reference/policies.md says how
// they are written.
package policies

import "embed"

// Files holds each policy under the path of its package, such as
// "where/altered_packaged_part.rego", and its tests beside it.
//
//go:embed */*.rego wordings.yaml
var Files embed.FS
