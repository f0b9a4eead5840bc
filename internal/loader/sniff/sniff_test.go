package sniff_test

import (
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/loader/sniff"
)

func TestIdentify(t *testing.T) {
	triangle := strings.Repeat("\x00\x00\x80\x3F", 12) + "\x00\x00"
	title := "solid made by a mesher" + strings.Repeat(" ", 58)
	for _, c := range []struct{ content, want string }{
		{"version https://git-lfs.github.com/spec/v1\noid sha256:16a7\nsize 10228\n", "Git LFS"},
		{"/annex/objects/SHA256E-s10--16a7.stp\n", "git-annex"},
		{"\n\n<!DOCTYPE html>\n<html>ISO-10303-21;", "web page"},
		{"<?xml version='1.0'?>\n<!-- saved -->\n<html xmlns='x'>", "web page"},
		{"404: Not Found", "error message"},
		{"<?xml version='1.0'?>\n<iso_10303_28 version='2.0'>", "STEP XML"},
		{"<?xml version='1.0'?>\n<n0:Uos xmlns:n0='x'>", "STEP XML"},
		{"<?xml version='1.0'?><Error>AccessDenied</Error>", "an XML document"},
		{strings.Repeat(" ", 72) + "S      1\n1H,,1H;,", "IGES"},
		{"Written by a CAD system" + strings.Repeat(" ", 49) + "S0000001\r\n", "IGES"},
		{"solid wedge\n facet normal 0 0 1\n", "STL"},
		{title + "\x02\x00\x00\x00" + triangle + triangle, "STL"},
		{title + "\x00\x00\x01\x00" + strings.Repeat(triangle, 100), "STL"},
		{"# a mesh\nmtllib a.mtl\nv 0.5 1 2\n", "OBJ"},
		{"  0\r\nSECTION\r\n  2\r\nHEADER", "DXF"},
		{"%PDF-1.7\n", "PDF"},
		{"V5_CFV2\x00\x00", "CATIA"},
		{"#UGC:2 PART 1 2", "Creo"},
		{"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "native CAD"},
		{"\x81\x23\x45\x67\x00\x00\x00\x04\x14", "SolidWorks"},
		{"7z\xBC\xAF\x27\x1C", "7-Zip"},
		{"\x00\x05\x16\x07\x00\x02", "macOS"},
		{"(* a schema *)\nSCHEMA shop;\nEND_SCHEMA;", "EXPRESS"},
		{`{"message": "Not Found"}`, "JSON"},
		{"../parts/wedge.stp", "symbolic link"},
	} {
		if format, known := sniff.Identify([]byte(c.content), []byte(c.content)); !known || !strings.Contains(format.Name, c.want) || format.Help == "" {
			t.Errorf("%.40q is taken for %+v, want %s", c.content, format, c.want)
		}
	}
}

func TestAnUnknownFormatIsTextOrBinary(t *testing.T) {
	for content, binary := range map[string]bool{"Dear Sir,": false, "\x12\x01\x99": true} {
		if format, known := sniff.Identify([]byte(content), []byte(content)); known || format.Binary != binary {
			t.Errorf("%q is taken for %+v", content, format)
		}
	}
}
