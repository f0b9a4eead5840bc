package bench

import (
	"bufio"
	"bytes"
	"fmt"
	"regexp"
	"strconv"
	"testing"
)

// instanceName also matches strings and comments, so as to pass over what they hold.
var instanceName = regexp.MustCompile(`(?s)'[^']*'|/\*.*?\*/|#(\d+)`)

// tile repeats the DATA section of a file under fresh instance ids.
func tile(w *bufio.Writer, text []byte, copies int) {
	start, end := bytes.Index(text, []byte("DATA;"))+len("DATA;"), bytes.LastIndex(text, []byte("ENDSEC;"))
	type piece struct {
		before []byte
		id     int64
	}
	var pieces []piece
	var step int64
	body, at := text[start:end], 0
	for next := 0; ; {
		match := instanceName.FindSubmatchIndex(body[next:])
		if match == nil {
			break
		}
		if match[2] >= 0 {
			id, _ := strconv.ParseInt(string(body[next+match[2]:next+match[3]]), 10, 64)
			pieces = append(pieces, piece{body[at : next+match[2]], id})
			at, step = next+match[3], max(step, id)
		}
		next += match[1]
	}
	fmt.Fprintf(w, "%s", text[:start])
	for n := range int64(copies) {
		for _, p := range pieces {
			fmt.Fprintf(w, "%s%d", p.before, p.id+n*step)
		}
		fmt.Fprintf(w, "%s", body[at:])
	}
	fmt.Fprintf(w, "%s", text[end:])
}

func TestTileRenumbersInstancesAndNotText(t *testing.T) {
	const (
		file = "HEADER;ENDSEC;DATA;#1=A('#1');/* it's #9 */#4=B(#1);ENDSEC;END"
		want = "HEADER;ENDSEC;DATA;#1=A('#1');/* it's #9 */#4=B(#1);#5=A('#1');/* it's #9 */#8=B(#5);ENDSEC;END"
	)
	if got := written(func(w *bufio.Writer) { tile(w, []byte(file), 2) }); string(got) != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
