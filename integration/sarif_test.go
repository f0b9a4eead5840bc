package integration

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/steplint/steplint/internal/testing/testenv"
)

func TestSARIFOfTheCorpusPassesItsSchema(t *testing.T) {
	compiler := jsonschema.NewCompiler()
	compiler.AssertFormat()
	schema, err := compiler.Compile(testenv.Path(t, "schemas", "sarif-schema-2.1.0.json"))
	if err != nil {
		t.Fatal(err)
	}
	p := newProject(t)
	p.onPath(installed(t))
	p.env = append(p.env, "DATA="+testenv.Path(t))
	p.exits(1, `out=$PWD; cd "$DATA"; steplint check corpus cases --no-config --profile strict --format sarif="$out/all.sarif"`)

	text := read(t, p.dir, "all.sarif")
	var log any
	if err := json.Unmarshal([]byte(text), &log); err != nil {
		t.Fatal(err)
	}
	if err := schema.Validate(log); err != nil {
		t.Error(err)
	}
	if !strings.Contains(text, `"uri":"corpus/`) {
		t.Error("no result lies in the corpus")
	}
}

func TestSARIFLeavesOutWhatIsIgnoredOrInTheBaseline(t *testing.T) {
	p := newProject(t)
	p.onPath(installed(t))
	p.add("models/hole.stp", faulty)
	const check = "steplint check models --format sarif "
	p.exits(1, check, `"ruleId":"`+brokenRule)
	p.exits(0, check+"--write-baseline known.json")
	p.exits(0, check+"--baseline known.json", `"results":[]`, "known finding")

	p.write(".steplint.yaml", "version: 1\nignore:\n  - rule: "+brokenRule+"\n    reason: it is a sheet\n")
	if output, status := p.shell(check); status != 0 || strings.Contains(output, brokenRule) {
		t.Errorf("exit status %d:\n%s", status, output)
	}
}

func TestOneRunWritesEveryFormatAndNamesThePart(t *testing.T) {
	p := newProject(t)
	p.onPath(installed(t))
	p.add("models/hole.stp", faulty)
	formats := []string{"text", "json", "sarif", "github", "gitlab", "junit", "html"}
	script := "steplint check models/hole.stp"
	for _, format := range formats {
		script += " --format " + format + "=report." + format
	}
	p.exits(1, script)
	for _, format := range formats {
		p.says(read(t, p.dir, "report."+format), brokenRule, "W-1")
	}
}
