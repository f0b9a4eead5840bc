package glob

import "testing"

func TestRule(t *testing.T) {
	const id = "where/direction.wr1"
	for pattern, want := range map[string]bool{
		"*": true, "**": true, "where/*": true, "where/**": true, "*.wr1": true, "WHERE/Direction.WR1": true,
		"where/direction.wr{1,2}": true, "where": false, "global/*": false, "where/direction.wr": false,
	} {
		if got := Rule(pattern, id); got != want {
			t.Errorf("Rule(%q) = %v", pattern, got)
		}
	}
}

func TestPath(t *testing.T) {
	const name = "models/vendor/bolt.stp"
	for pattern, want := range map[string]bool{
		"vendor": true, "vendor/": true, "*.stp": true, "models/**": true, "./models/vendor": true, "/models": true,
		"vendor/*.stp": false, "/vendor": false, "bolt": false,
	} {
		if got := Path(pattern, name); got != want {
			t.Errorf("Path(%q) = %v", pattern, got)
		}
	}
}

func TestPathMatchesANameHoweverItIsStored(t *testing.T) {
	for _, c := range []struct {
		pattern, name string
		want          bool
	}{
		{"Gehäuse.stp", "a/Geha\u0308use.stp", true},
		{"Geha\u0308use", "Gehäuse/a.stp", true},
		{"Geh?use.stp", "Geha\u0308use.stp", true},
		{"Gehäuse.stp", "Geh\xe4use.stp", true},
		{`Geh\xe4use.stp`, "Geh\xe4use.stp", true},
		{"Geh\ufffduse.stp", "Geh\xe4use.stp", true},
		{"*.stp", "\xc2\xe0\xeb.stp", true},
		{"Gehöuse.stp", "Geh\xe4use.stp", false},
		{"Gehause.stp", "Geha\u0308use.stp", false},
	} {
		if got := Path(c.pattern, c.name); got != c.want {
			t.Errorf("Path(%+q, %+q) = %v", c.pattern, c.name, got)
		}
	}
}
