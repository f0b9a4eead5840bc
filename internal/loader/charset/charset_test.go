package charset_test

import (
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/steplint/steplint/internal/loader/charset"
)

func encode(t *testing.T, name, text string) string {
	t.Helper()
	e, err := htmlindex.Get(name)
	if err != nil {
		t.Fatal(err)
	}
	encoded, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func TestOneNameIsEnoughToDetectItsCodePage(t *testing.T) {
	for page, names := range map[charset.Encoding][]string{
		"windows-1251": {"Болт М8", "Болт М8х1", "ВАЛ", "Ось", "Деталь1", "корпус", "ГОСТ 7798-70", "Бобышка-Вытянуть1", "Любые", "Сборка №2", "Кришка підшипника", `C:\\Вал\\Ось`, `C:\Детали\Корпус\Вал`},
		"windows-1252": {"Gehäuse", "Größe", "Ø10", "90°", "±0.1 µm", "Pièce", "Área", "POSIÇÃO", "Bob’s", "Länge × Breite", "Écrou", "Körper1", "1–2–3"},
		"gbk":          {"任何", "零件1", "轴", "螺栓M8", "凸台-拉伸1", "装配体", "外壳", "底座", "圆角", "運動軸承", "螺栓運動"},
		"gb18030":      {"轴Ø10", "Ø10孔", "⌀8通孔", "面积mm²", "𠮷田零件", "㐀型支架", "螺栓™", "Ø10", "垫圈 Ø12 µm"},
		"shift_jis":    {"ボディ", "部品", "表", "ソケット", "ﾌｨﾚｯﾄ1", "ﾎﾞｽ - 押し出し1", "機能", "ねじ", "十字穴"},
	} {
		for _, name := range names {
			text := "#1=PRODUCT('" + name + "');"
			d := charset.Decode([]byte(encode(t, string(page), text)), "")
			if string(d.Text) != text || d.Legacy != page || !d.Guessed {
				t.Errorf("%s in %s is read as %s, in %s", text, page, d.Text, d.Legacy)
			}
			if stored := d.AppendStored(nil, 0, len(d.Text)); string(stored) != encode(t, string(page), text) {
				t.Errorf("%s in %s is stored as %q", text, page, stored)
			}
			// These could be Korean, Big5 or another candidate's text as well.
			if unclear := []string{"ГОСТ 7798-70", "任何", "零件1", "運動軸承", "螺栓運動"}; d.Doubtful != slices.Contains(unclear, name) {
				t.Errorf("%s in %s: doubtful is %v", name, page, d.Doubtful)
			}
		}
	}
}

func TestDecode(t *testing.T) {
	utf32le, _ := utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewEncoder().String("DATA;ä")
	for _, c := range []struct {
		name, content string
		given         charset.Encoding
		text, how     string
	}{
		{"ASCII", "'a'", "gbk", "'a'", ""},
		{"UTF-8", "'ボディ'", "", "'ボディ'", ""},
		{"a second byte that is a backslash", "'\x95\x5C\\\\'", "", `'表\\'`, "shift_jis"},
		{"a given code page", "'\xB3o\xBFe'", "windows-1250", "'łoże'", "windows-1250"},
		{"a given code page over UTF-8", "'\xCE\xB4\xD6\xAA'", "gbk", "'未知'", "gbk"},
		{"GB18030 given as GBK", "'\x81\x30\x89\x31'", "gbk", "'Ø'", "gbk"},
		{"a mark over a given code page", "\uFEFF'ä'", "gbk", "'ä'", "marked"},
		{"given UTF-8 that is not", "'\xE4','ä'", "utf-8", "'\uFFFD','ä'", "utf-8"},
		{"GBK that is UTF-8 by chance", "'\xC8\xCE\xBA\xCE','\xCE\xB4\xD6\xAA'", "", "'任何','未知'", "gbk"},
		{"a code page beside UTF-8", "'Geh\xE4use','Скругление'", "", "'Gehäuse','Скругление'", "windows-1252"},
		{"a mark amid a code page", "'Geh\xE4use';\uFEFF#2", "", "'Gehäuse';\uFEFF#2", "windows-1252"},
		{"UTF-8 wrapped in a character", "'\xE3\r\n\x83\x9C\xE3\x83\n\x87'", "", "'\r\nボ\nデ'", ""},
		{"Shift-JIS wrapped in a character", "'\x83\n\x5C\x83P'", "", "'\nソケ'", "shift_jis"},
		{"UTF-16", encode(t, "utf-16le", "\uFEFFDATA;😀\n"), "", "DATA;😀\n", "marked UTF-16"},
		{"big-endian UTF-16 without a mark", encode(t, "utf-16be", "DATA;ä\n"), "", "DATA;ä\n", "UTF-16"},
		{"UTF-16 that ends beyond ASCII", encode(t, "utf-16le", "DATA;\uFEFF"), "", "DATA;\uFEFF", "UTF-16"},
		{"UTF-16 cut in a character", encode(t, "utf-16le", "DATA;")[:9], "", "DATA", "UTF-16"},
		{"UTF-16 from mid-file", "DATA;" + encode(t, "utf-16le", "\uFEFF#1=A('ä');"), "", "DATA;#1=A('ä');", "UTF-16"},
		{"unmarked UTF-16 in mid-file", "DATA;" + encode(t, "utf-16le", "#1=A();\n") + "ENDSEC;", "", "DATA;#1=A();\nENDSEC;", "UTF-16"},
		{"UTF-32", utf32le, "", "DATA;ä", "UTF-32"},
	} {
		t.Run(c.name, func(t *testing.T) {
			content := []byte(c.content)
			d := charset.Decode(content, c.given)
			how := d.Wide + string(d.Legacy)
			if d.Marked {
				how = strings.TrimSpace("marked " + how)
			}
			if string(d.Text) != c.text || how != c.how {
				t.Errorf("got %q as %q, want %q as %q", d.Text, how, c.text, c.how)
			}
			if !slices.Equal(content, []byte(c.content)) {
				t.Error("the input has changed")
			}
		})
	}
}

func TestLookup(t *testing.T) {
	for name, want := range map[string]charset.Encoding{
		"": "", "UTF-16": "", "utf8": "utf-8", "CP1251": "windows-1251", "Latin-1": "windows-1252",
		"ISO-8859-1": "windows-1252", "gb2312": "gbk", "Shift-JIS": "shift_jis", "cp932": "shift_jis",
	} {
		if got, err := charset.Lookup(name); got != want || err != nil {
			t.Errorf("Lookup(%q) = %q, %v; want %q", name, got, err, want)
		}
	}
	for _, name := range []string{"klingon", "iso-2022-jp"} {
		if _, err := charset.Lookup(name); err == nil || !strings.Contains(err.Error(), "windows-1251") {
			t.Errorf("Lookup(%q) gives %v, which should list some names", name, err)
		}
	}
}

func TestAGuessAtAnotherCodePageIsDoubtful(t *testing.T) {
	for page, names := range map[string][]string{
		"windows-1250": {"Bryła", "Część", "Těleso", "Součást", "Śruba", "Łożysko", "Hřídel", "Wałek", "Płyta", "Pokrywa łożyska"},
		"windows-1254": {"Gövde kapağı", "Dişli", "Yatak yuvası"},
		"windows-1253": {"Άξονας", "Βίδα", "Εξάρτημα", "Κάλυμμα"},
		"koi8-r":       {"Корпус", "Крышка"},
		"euc-kr":       {"부품", "볼트", "하우징", "브라켓1", "조립품"},
		"big5":         {"零件", "螺絲", "外殼", "底座", "組合件"},
	} {
		for _, name := range names {
			if d := charset.Decode([]byte(encode(t, page, "#1=PRODUCT('"+name+"');")), ""); !d.Doubtful {
				t.Errorf("%s in %s is taken for %s", name, page, d.Text)
			}
		}
	}
}
