package compatibility

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/steplint/steplint/internal/testing/script"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// testScripts runs each script of a release in a copy of its project. $RECORDED is the
// folder of its records, and $DATA that of the published schemas, where [data] holds.
func testScripts(t *testing.T, r release) {
	recorded, err := filepath.Abs(r.path(""))
	must(t, err)
	data := os.Getenv(testenv.Variable)
	conditions := map[string]bool{"recording": r.recording, "data": data != ""}
	testscript.Run(t, testscript.Params{
		Dir:  r.dir,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": script.Exits, "keeps": r.keeps},
		Condition: func(name string) (bool, error) {
			holds, known := conditions[name]
			if !known {
				return false, fmt.Errorf("unknown condition %q", name)
			}
			return holds, nil
		},
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", bin)
			env.Setenv("RECORDED", recorded)
			env.Setenv("DATA", data)
			env.Setenv("STEPLINT_CACHE_DIR", filepath.Join(env.WorkDir, "cache"))
			return os.CopyFS(env.WorkDir, os.DirFS(filepath.Join(r.dir, "project")))
		},
	})
}

// keeps is the script command `keeps RECORD PATH...`. The JSON that was last printed must have
// each key that the release printed, with its type, and at the paths each value too. It may have more.
func (r release) keeps(ts *testscript.TestScript, _ bool, args []string) {
	present := outline{valued: args[1:], lines: map[string]bool{}}
	for decoder := json.NewDecoder(strings.NewReader(ts.ReadFile("stdout"))); decoder.More(); {
		var document any
		ts.Check(decoder.Decode(&document))
		present.add("", document)
	}
	record, err := r.record(args[0], present.String)
	ts.Check(err)
	for _, path := range present.valued {
		if !strings.Contains(record, path+" = ") {
			ts.Fatalf("%s has no value at %s", args[0], path)
		}
	}
	if lost := slices.DeleteFunc(lines(record), func(line string) bool { return present.lines[line] }); len(lost) > 0 {
		ts.Fatalf("the output no longer has these lines of %s:\n%s", args[0], strings.Join(lost, "\n"))
	}
}

// outline is JSON as a set of lines, such as ".files[].path string" and ".version = 1".
type outline struct {
	valued []string
	lines  map[string]bool
}

// instanceID matches the keys of a dump's instances, which all stand under one path.
var instanceID = regexp.MustCompile(`^#\d+$`)

func (o outline) add(path string, value any) {
	switch value := value.(type) {
	case map[string]any:
		for key, member := range value {
			o.add(path+"."+instanceID.ReplaceAllString(key, "*"), member)
		}
	case []any:
		o.lines[path+" array"] = true
		for _, member := range value {
			o.add(path+"[]", member)
		}
	default:
		kind := map[string]string{"string": "string", "float64": "number", "bool": "boolean", "<nil>": "null"}
		o.lines[path+" "+kind[fmt.Sprintf("%T", value)]] = true
		if slices.Contains(o.valued, path) {
			o.lines[fmt.Sprint(path, " = ", value)] = true
		}
	}
}

func (o outline) String() string { return strings.Join(slices.Sorted(maps.Keys(o.lines)), "\n") + "\n" }
