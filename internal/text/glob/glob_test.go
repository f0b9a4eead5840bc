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
