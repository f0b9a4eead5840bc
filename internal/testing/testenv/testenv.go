// Package testenv gives tests the published schemas, the corpus and the outside
// suites, which are other people's work and live outside the repository.
package testenv

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Variable names the folder that holds the test data.
const Variable = "STEPLINT_TEST_DATA"

// Path returns the path of a file in the test data, and skips the test without it.
func Path(t testing.TB, elements ...string) string {
	t.Helper()
	root := os.Getenv(Variable)
	if root == "" {
		t.Skipf("set %s to the folder with the corpus and the published schemas", Variable)
	}
	return filepath.Join(root, filepath.Join(elements...))
}

// Read returns the content of a file in the test data.
func Read(t testing.TB, elements ...string) []byte {
	t.Helper()
	content, err := os.ReadFile(Path(t, elements...))
	if err != nil {
		t.Fatal(err)
	}
	return content
}

// Table returns the rows of a tab-separated file in the test data, each by column name.
func Table(t testing.TB, elements ...string) []map[string]string {
	t.Helper()
	lines := strings.Split(strings.TrimRight(string(Read(t, elements...)), "\n"), "\n")
	columns := strings.Split(lines[0], "\t")
	rows := make([]map[string]string, 0, len(lines)-1)
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, cell := range strings.SplitN(line, "\t", len(columns)) {
			row[columns[i]] = cell
		}
		rows = append(rows, row)
	}
	return rows
}
