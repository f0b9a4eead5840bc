package report

import (
	"bufio"
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/steplint/steplint/finding"
)

// jsonVersion changes when a field is removed or changes its meaning.
const jsonVersion = 1

type jsonHead struct {
	Version  int         `json:"version"`
	Steplint string      `json:"steplint,omitempty"`
	Profile  string      `json:"profile,omitempty"`
	Summary  jsonSummary `json:"summary"`
	Rules    []jsonRule  `json:"rules"`
}

type jsonSummary struct {
	tally
	Affects map[finding.Affects]levelCounts `json:"affects"`
}

type jsonRule struct {
	ID          string `json:"id"`
	Title       string `json:"title,omitempty"`
	Description string `json:"description,omitempty"`
	Help        string `json:"help,omitempty"`
	Source      string `json:"source,omitempty"`
}

type jsonFile struct {
	Path      string         `json:"path"`
	Verdict   verdict        `json:"verdict"`
	Failure   string         `json:"failure,omitempty"`
	Schema    jsonSchema     `json:"schema"`
	Instances int            `json:"instances"`
	Coverage  jsonCoverage   `json:"coverage"`
	Ignored   int            `json:"ignored,omitempty"`
	Baselined int            `json:"baselined,omitempty"`
	Fixed     map[string]int `json:"fixed,omitempty"`
}

type jsonSchema struct {
	Declared []string `json:"declared"`
	Used     string   `json:"used"`
	Note     string   `json:"note,omitempty"`
	Install  string   `json:"install,omitempty"`
}

type jsonCoverage struct {
	UntypedInstances     int                `json:"untyped_instances"`
	UntypedEntities      map[string]int     `json:"untyped_entities,omitempty"`
	ExternalReferences   int                `json:"external_references,omitempty"`
	UnverifiedSignatures int                `json:"unverified_signatures,omitempty"`
	RulesEvaluated       int                `json:"rules_evaluated"`
	ChecksSkipped        int                `json:"checks_skipped"`
	RulesNotEvaluated    []jsonNotEvaluated `json:"rules_not_evaluated"`
	Faces                int                `json:"faces"`
	FacesEvaluated       int                `json:"faces_evaluated"`
	Disabled             []string           `json:"disabled,omitempty"`
	Unchecked            []string           `json:"unchecked,omitempty"`
}

type jsonNotEvaluated struct {
	Rule   string `json:"rule"`
	Reason string `json:"reason"`
}

type jsonRegion struct {
	Line      int `json:"line"`
	Column    int `json:"column"`
	EndLine   int `json:"end_line"`
	EndColumn int `json:"end_column"`
}

type jsonFinding struct {
	Rule     string          `json:"rule"`
	Level    finding.Level   `json:"level"`
	Message  string          `json:"message"`
	Affects  finding.Affects `json:"affects,omitempty"`
	Instance string          `json:"instance,omitempty"`
	Entity   string          `json:"entity,omitempty"`
	Part     string          `json:"part,omitempty"`
	jsonRegion
	WholeFile   bool          `json:"whole_file,omitempty"`
	Label       string        `json:"label,omitempty"`
	Details     []string      `json:"details,omitempty"`
	Help        string        `json:"help,omitempty"`
	Lowered     string        `json:"lowered,omitempty"`
	Fixable     bool          `json:"fixable"`
	Fingerprint string        `json:"fingerprint,omitempty"`
	Related     []jsonRelated `json:"related"`
}

type jsonRelated struct {
	Instance string `json:"instance,omitempty"`
	jsonRegion
	Message string `json:"message"`
}

// writeJSON encodes one finding at a time, each on a line of its own.
func writeJSON(out *bufio.Writer, results []finding.Result, options Options) error {
	summary := jsonSummary{tallyOf(options, results...), affectedIn(results...).byName()}
	head := jsonHead{jsonVersion, options.Version, options.Profile, summary, jsonRules(results)}
	err := streamObject(out, head, "files", len(results), func(i int) error {
		result := &results[i]
		findings := options.kept(result)
		return streamObject(out, jsonFileOf(result, options), "findings", len(findings), func(j int) error {
			return streamValue(out, jsonFindingOf(findings[j]))
		})
	})
	out.WriteByte('\n')
	return err
}

func jsonRules(results []finding.Result) []jsonRule {
	byID := map[string]jsonRule{}
	for _, result := range slices.Backward(results) {
		for _, rule := range result.Rules {
			byID[rule.ID] = jsonRule{rule.ID, rule.Title, rule.Description, rule.Help, rule.Source}
		}
	}
	rules := slices.AppendSeq([]jsonRule{}, maps.Values(byID))
	slices.SortFunc(rules, func(a, b jsonRule) int { return cmp.Compare(a.ID, b.ID) })
	return rules
}

func jsonFileOf(result *finding.Result, options Options) jsonFile {
	schema, c := result.Schema, result.Coverage
	notEvaluated := make([]jsonNotEvaluated, len(c.RulesNotEvaluated))
	for i, rule := range c.RulesNotEvaluated {
		notEvaluated[i] = jsonNotEvaluated(rule)
	}
	return jsonFile{
		Path:      result.Path,
		Verdict:   tallyOf(options, *result).Verdict,
		Failure:   result.Failure,
		Schema:    jsonSchema{append([]string{}, schema.Declared...), schema.Used, schema.Note, schema.Install},
		Instances: result.Instances,
		Coverage: jsonCoverage{
			UntypedInstances:     c.UntypedInstances,
			UntypedEntities:      c.UntypedEntities,
			ExternalReferences:   c.ExternalReferences,
			UnverifiedSignatures: c.UnverifiedSignatures,
			RulesEvaluated:       c.RulesEvaluated,
			ChecksSkipped:        c.ChecksSkipped,
			RulesNotEvaluated:    notEvaluated,
			Faces:                c.Faces,
			FacesEvaluated:       c.FacesEvaluated,
			Disabled:             c.Disabled,
			Unchecked:            uncheckedTexts(math.MaxInt32, *result),
		},
		Ignored:   result.Ignored,
		Baselined: result.Baselined,
		Fixed:     result.Fixed,
	}
}

func jsonFindingOf(f *finding.Finding) jsonFinding {
	related := make([]jsonRelated, len(f.Related))
	for i, r := range f.Related {
		related[i] = jsonRelated{r.Instance, jsonRegion(complete(r.Region)), r.Message}
	}
	return jsonFinding{
		Rule: f.Rule, Level: f.Level, Affects: f.Affects, Message: f.Message,
		Instance: f.Instance, Entity: f.Entity, Part: f.Part,
		jsonRegion: jsonRegion(complete(f.Region)), WholeFile: f.Line == 0,
		Label: f.Label, Details: f.Details, Help: f.Help, Lowered: f.Lowered, Fixable: f.Fixable,
		Fingerprint: f.Fingerprint, Related: related,
	}
}
