package finding

// Rule describes one thing that steplint checks.
type Rule struct {
	// ID names the rule, such as "structure/dangling-reference".
	ID string
	// Level is that of the rule's findings under the strict profile.
	Level Level
	// Bent marks a rule whose breach leaves the meaning plain, so that the receiver loses nothing.
	Bent bool
	// Title says in one line what the rule demands.
	Title string
	// Heading says in one line what is wrong where the rule is broken. It may be empty.
	Heading string
	// Description says why the rule matters.
	Description string
	// Help says how to mend a breach.
	Help string
	// Source names the standard and clause, the schema or the practice.
	Source string
	// Text is the rule's Rego or EXPRESS. It is empty for a check written in Go.
	Text string
	// Language is that of Text: "rego" or "express".
	Language string
}
