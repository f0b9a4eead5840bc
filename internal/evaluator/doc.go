// Package evaluator runs the expressions and algorithms of an EXPRESS schema
// (ISO 10303-11) over a population. The prefix of a file's name is its stage.
//
// A rule goes through these stages, in order:
//
//  1. rule_: A caller makes an [Evaluator] and asks about a rule. A [Clause] is a
//     WHERE rule of an entity or a type, and gives a [Verdict] on one instance or
//     value. A [Global] is a global rule, and names the instances that violate it.
//  2. compile: The rule's syntax tree becomes Go closures, and so does each function
//     or derived attribute when it is first needed. Variables become slots of a
//     frame, and type names and roles are looked up once.
//  3. run: The closures run on a machine that holds the frames and counts steps
//     against a budget. Costly results are memoised, and the values that last for
//     one verdict come from an arena.
//  4. explain: If the rule is FALSE, it is compiled a second time, into closures
//     that gather the [Evidence] for a message. A rule that holds pays nothing for this.
//
// The running closures call on two layers:
//
//   - read_: reads the population. It finds an attribute, decodes a parameter of the
//     file, and lists the users of an instance.
//   - value: defines [Value], with the operators and built-in functions on it.
//
// Two more make rules fast without changing a verdict, and tests compare each with
// the text as it is written:
//
//   - plan: gives a QUERY or a loop that pairs two extents an index, as a database
//     does for a join. It works on any schema.
//   - native: replaces a few published functions that walk the whole graph of
//     instances with Go code. It knows them by the digest of their text.
//
// Evaluation never fails on account of the file. Reading a value that is damaged or
// unknown sets a flag, the taint, which passes to all that is computed from the value,
// and a tainted rule is [Skipped]. A flaw in the schema, or the end of the step budget,
// unwinds to the entry point, and the rule has [Failed].
package evaluator
