package compatibility

import (
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// testFlags tries each released flag. A line of the record is "steplint dump: value --format -f".
func testFlags(t *testing.T, r release) {
	record, err := r.record("flags.txt", func() string { return listFlags(t, nil) })
	must(t, err)
	owners := map[string]map[string]string{}
	for _, line := range lines(record) {
		name, rest, _ := strings.Cut(line, ":")
		command, words := strings.Fields(name)[1:], strings.Fields(rest)
		kind, long := words[0], words[1]
		if owners[name] == nil {
			owners[name] = shorthands(t, command)
		}
		for _, flag := range words[1:] {
			if got := kindOf(t, command, flag); got != kind {
				t.Errorf("%s %s was a %s, and now gives: %s", name, flag, kind, got)
			}
			if owner := owners[name][flag]; owner != "" && owner != long {
				t.Errorf("%s %s stood for %s, and now stands for %s", name, flag, long, owner)
			}
		}
	}
}

// kindOf tells a flag that takes a value from one that does not. With --help, no command does its job.
func kindOf(t *testing.T, command []string, flag string) string {
	out, err := steplint(t, command, flag+"=false", "--help", flag)
	if err == nil {
		return "switch"
	}
	if out, _ := steplint(t, command, "--help", flag); strings.Contains(out, "needs an argument") {
		return "value"
	}
	return strings.TrimSpace(out)
}

// listFlags returns a line for each flag of a command, and of the commands below it.
func listFlags(t *testing.T, command []string) string {
	var list strings.Builder
	for _, word := range completions(t, command, "-") {
		if strings.HasPrefix(word, "--") {
			name := strings.Join(append([]string{"steplint"}, command...), " ")
			list.WriteString("\n" + name + ": " + kindOf(t, command, word))
		}
		list.WriteString(" " + word)
	}
	for _, word := range completions(t, command, "") {
		if word != "help" { // It completes to all the other commands.
			list.WriteString("\n" + strings.TrimSpace(listFlags(t, append(slices.Clip(command), word))))
		}
	}
	return strings.TrimSpace(list.String()) + "\n"
}

// shorthands gives the flag that each shorthand stands for, which is the completion before it.
func shorthands(t *testing.T, command []string) map[string]string {
	owners := map[string]string{}
	words := completions(t, command, "-")
	for i, word := range words {
		if !strings.HasPrefix(word, "--") {
			owners[word] = words[i-1]
		}
	}
	return owners
}

// completions returns what a shell would offer after a command.
func completions(t *testing.T, command []string, prefix string) []string {
	out, err := steplint(t, append([]string{"__completeNoDesc"}, command...), prefix)
	must(t, err)
	words, _, _ := strings.Cut(out, ":")
	return lines(words)
}

func steplint(t *testing.T, command []string, args ...string) (string, error) {
	out, err := exec.CommandContext(t.Context(), filepath.Join(bin, "steplint"), slices.Concat(command, args)...).CombinedOutput()
	return string(out), err
}
