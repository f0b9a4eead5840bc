package finder

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/core"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/internal/text/textfile"
)

var (
	separators = regexp.MustCompile(`[\s,;|"']+`)
	entityName = regexp.MustCompile(`^[a-z]\w*$`)
)

// readShortNames returns the modules' short names, with those of a table on top.
// A row is an entity and its short name, in either order; any further column is ignored.
func readShortNames(path string) (map[string]string, error) {
	if path == "" {
		return core.ShortNames(), nil
	}
	table, err := textfile.Read(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read the short names %s: %w", path, output.Cause(err))
	}
	given := map[string]string{}
	for i, line := range strings.Split(strings.ToLower(string(table)), "\n") {
		line, _, _ = strings.Cut(line, "#")
		line, _, _ = strings.Cut(line, "--")
		row := slices.DeleteFunc(separators.Split(line, -1), func(field string) bool { return field == "" })
		if len(row) == 0 {
			continue
		}
		if len(row) < 2 || !entityName.MatchString(row[0]) || !entityName.MatchString(row[1]) {
			return nil, fmt.Errorf("%s:%d: expected an entity and its short name, such as CARTESIAN_POINT,CRTPNT", path, i+1)
		}
		long, short := row[0], row[1]
		if len(short) > len(long) {
			long, short = short, long
		}
		if other, ok := given[short]; ok && other != long {
			return nil, fmt.Errorf("%s:%d: %s is already the short name of %s", path, i+1, strings.ToUpper(short), other)
		}
		given[short] = long
	}
	if len(given) == 0 {
		return nil, fmt.Errorf("%s holds no short names", path)
	}
	names := core.ShortNames()
	maps.Copy(names, given)
	return names, nil
}

// expand returns a file's usage with entities under their full names.
func (f *Finder) expand(usage []dictionary.Usage) []dictionary.Usage {
	usage = slices.Clone(usage)
	for i, u := range usage {
		if long, ok := f.shortNames[u.Entity]; ok {
			usage[i].Entity = long
		}
	}
	return usage
}
