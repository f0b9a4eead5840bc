package inspect

import "testing"

func TestNoCellIsAFormula(t *testing.T) {
	for text, want := range map[string]string{
		"=1+1": "'=1+1", "+A1": "'+A1", "-2+3": "'-2+3", "@SUM(A1)": "'@SUM(A1)", " =1": "' =1", "＝1": "'＝1", "a;=1": "a;'=1",
		`a;"=1`: `a;'"=1`, "\t=1": `\t=1`, "a\r\n=1": `a\r\n=1`, "-0.2": "-0.2", "⌀35 +0/-0.2": "⌀35 +0/-0.2", "": "",
	} {
		if got := cell(text); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}
