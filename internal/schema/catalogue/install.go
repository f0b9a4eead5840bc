package catalogue

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/textfile"
)

// Installer fills a cache, and says what it does. One failure does not keep it from the rest.
type Installer struct {
	Cache      Cache
	Downloader Downloader
	Log        io.Writer
}

// Download installs the named entries. It fetches nothing unless each name is in the catalogue.
func (i Installer) Download(ctx context.Context, names []string) error {
	wanted, err := lookupAll(names)
	if err != nil {
		return err
	}
	var failures []error
	for _, e := range wanted {
		before := i.Cache.Status(e)
		if err := i.Downloader.Install(ctx, i.Cache, e); ctx.Err() != nil {
			return ctx.Err()
		} else if err != nil {
			failures = append(failures, err)
			continue
		}
		i.report(e, before)
	}
	return errors.Join(failures...)
}

// From installs copies of published files, whatever they are called. A path is a
// file, or a folder whose other files are passed over. With names, it installs only those.
func (i Installer) From(ctx context.Context, paths, names []string) error {
	wanted, err := lookupAll(names)
	if err != nil {
		return err
	}
	copies := map[*Entry][]byte{}
	var failures []error
	for _, path := range paths {
		failures = append(failures, gather(path, copies))
	}
	for _, e := range entries {
		switch content := copies[e]; {
		case content == nil && slices.Contains(wanted, e):
			failures = append(failures, fmt.Errorf("there is no copy of %s in %s", e.Name, strings.Join(paths, " or ")))
		case content != nil && (wanted == nil || slices.Contains(wanted, e)):
			before := i.Cache.Status(e)
			if err := i.Cache.store(ctx, e, content); err != nil {
				return err
			}
			i.report(e, before)
		}
	}
	return errors.Join(failures...)
}

func lookupAll(names []string) ([]*Entry, error) {
	var found []*Entry
	for _, name := range names {
		e, err := Lookup(name)
		if err != nil {
			return nil, err
		}
		if !slices.Contains(found, e) {
			found = append(found, e)
		}
	}
	return found, nil
}

// gather adds the published files at a path to copies. Finding none is an error.
func gather(path string, copies map[*Entry][]byte) error {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		return readCopy(path, copies)
	}
	files, err := express.Files(path, true)
	found := false
	for _, file := range files {
		if info, err := os.Stat(file); err == nil && OfSize(info.Size()) != nil {
			found = readCopy(file, copies) == nil || found
		}
	}
	if err == nil && !found {
		return fmt.Errorf("%s holds none of the catalogue's files; a folder of other schemas is used with --schema", path)
	}
	return err
}

func readCopy(path string, copies map[*Entry][]byte) error {
	content, err := express.ReadFile(path, express.MaxSize)
	if err != nil {
		return err
	}
	if e := OfContent(content); e != nil {
		copies[e] = content
		return nil
	}
	if resaved, _ := Identify(string(textfile.Decode(content))); resaved != nil {
		return fmt.Errorf("%s is %s saved with other blanks or another encoding, so its SHA-256 differs; copy it byte for byte, or use it with --schema",
			path, resaved.Name)
	}
	return fmt.Errorf("%s has the SHA-256 of no schema in the catalogue; any other schema is used with --schema", path)
}

func (i Installer) report(e *Entry, before Status) {
	verb := map[Status]string{Absent: "installed", Damaged: "replaced the damaged", Installed: "already installed:"}[before]
	fmt.Fprintf(i.Log, "%s %s (%s) in %s\n", verb, e.Name, e.Title, inert.Text(i.Cache.dir))
}
