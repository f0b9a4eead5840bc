package charset

import (
	"fmt"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
)

// Encoding names a character encoding. The zero value stands for none.
type Encoding string

// aliases are names in common use that the WHATWG Encoding Standard lacks.
var aliases = map[string]string{
	"latin-1": "latin1", "latin-2": "latin2", "latin-9": "l9", "shiftjis": "shift_jis",
	"cp874": "windows-874", "cp932": "shift_jis", "cp936": "gbk", "cp949": "euc-kr", "cp950": "big5",
}

// titles are what messages call the encodings that are detected.
var titles = map[Encoding]string{
	"windows-1251": "Windows-1251 (CP1251, Cyrillic)",
	"windows-1252": "Windows-1252 (Latin-1)",
	"gbk":          "GBK (Chinese)",
	"gb18030":      "GB18030 (Chinese)",
	"shift_jis":    "Shift-JIS (Japanese)",
}

// Lookup returns the encoding that goes by a name, in any case. The empty name
// gives the zero Encoding, and so does UTF-16, which needs no naming.
func Lookup(name string) (Encoding, error) {
	label := strings.ToLower(strings.TrimSpace(name))
	if label == "" {
		return "", nil
	}
	if alias, ok := aliases[label]; ok {
		label = alias
	}
	var canonical string
	if found, err := htmlindex.Get(label); err == nil {
		canonical, _ = htmlindex.Name(found) // Whatever Get returns has a name.
	}
	switch canonical {
	case "utf-16le", "utf-16be":
		return "", nil
	case "", "replacement", "x-user-defined", "iso-2022-jp":
		return "", fmt.Errorf("%q is not an encoding that steplint reads: try windows-1251, windows-1250, latin-1, gbk, big5, shift_jis, euc-kr or utf-8", name)
	}
	return Encoding(canonical), nil
}

// Title returns what a message calls the encoding.
func (e Encoding) Title() string {
	if title, ok := titles[e]; ok {
		return title
	}
	return string(e)
}

func (e Encoding) decoder() *encoding.Decoder { return e.codec().NewDecoder() }

func (e Encoding) codec() encoding.Encoding {
	if e == "gbk" {
		e = "gb18030" // It only adds to GBK, and the WHATWG reads both alike.
	}
	found, err := htmlindex.Get(string(e))
	if err != nil {
		return UTF8.codec()
	}
	return found
}
