package external

import (
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// References returns the paths of the local files that the population of the
// exchange file at a path refers to: sorted, each once, and spelt as on disk.
// It leaves out URLs, missing files, and all that lies outside root, by its name
// or by a symbolic link. The files may be of any format.
func References(p *population.Population, root, file string) []string {
	locator := NewLocator(root, file)
	var paths []string
	for _, names := range slices.Concat(documentFiles(p), resources(p.File)) {
		for _, name := range names {
			if found := locator.Look(name); found.Path != "" {
				paths = append(paths, locator.join(file, found.Path))
				break
			}
		}
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

// Names returns all by which the documents of a population may go.
func Names(p *population.Population) []string { return slices.Concat(documentFiles(p)...) }

// documentFiles returns, for each document_file, the names by which it may go.
// The recommended practice has the name in an external identification and the
// folder in its source; older writers put the name in the source or in the id.
func documentFiles(p *population.Population) [][]string {
	const assignment = "applied_external_identification_assignment"
	text := func(i part21.Instance, entity, attribute string) string {
		v := p.Value(i, p.Attribute(entity, attribute))
		if v.Kind() == part21.Typed {
			_, v = p.Typed(v)
		}
		return strings.TrimSpace(p.Text(v))
	}
	var files [][]string
	for _, file := range p.Extent(p.Schema.Entity("document_file")) {
		var names []string
		for i := range p.Users(file, p.Attribute(assignment, "items")) {
			name := text(i, assignment, "assigned_id")
			source := text(p.Value(i, p.Attribute(assignment, "source")).Instance(), "external_source", "source_id")
			names = append(names, strings.TrimRight(source, `/\`)+"/"+name, name, source)
		}
		files = append(files, append(names, text(file, "document", "id")))
	}
	return files
}

// resources returns the names of the files that edition 3 lists in SCHEMA_POPULATION.
func resources(file *part21.File) [][]string {
	var files [][]string
	for _, record := range file.Header {
		if record.Name != "schema_population" || len(record.Values) == 0 {
			continue
		}
		for _, identification := range file.List(record.Values[0]) {
			if members := file.List(identification); len(members) > 0 {
				files = append(files, uriNames(file.Text(members[0])))
			}
		}
	}
	return files
}

// uriNames returns a relative URI's path, decoded and as it is written.
func uriNames(uri string) []string {
	name, _, _ := strings.Cut(uri, "#")
	if decoded, err := url.PathUnescape(name); err == nil {
		return []string{decoded, name}
	}
	return []string{name}
}

// join returns the path of what Look found. It keeps the form in which the
// exchange file's path was given, unless ".." would then undo a symbolic link
// and lead to another file.
func (l *Locator) join(file, found string) string {
	actual := filepath.Join(l.home, filepath.FromSlash(found))
	if given := filepath.Join(filepath.Dir(file), filepath.FromSlash(found)); realPath(given) == realPath(actual) {
		return given
	}
	return actual
}
