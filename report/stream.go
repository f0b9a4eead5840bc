package report

import (
	"bufio"
	"bytes"
	"encoding/json"

	"github.com/steplint/steplint/internal/text/inert"
)

// encode returns a value as JSON that is inert in a terminal, a log and a web page.
func encode(value any) ([]byte, error) {
	encoded, err := json.Marshal(value)
	return inert.JSON(encoded), err
}

func streamValue(out *bufio.Writer, value any) error {
	encoded, err := encode(value)
	if err != nil {
		return err
	}
	_, err = out.Write(encoded)
	return err
}

// streamArray writes an array of count elements, each of which element writes.
func streamArray(out *bufio.Writer, count int, element func(int) error) error {
	out.WriteByte('[')
	for i := range count {
		if i > 0 {
			out.WriteByte(',')
		}
		out.WriteByte('\n')
		if err := element(i); err != nil {
			return err
		}
	}
	return out.WriteByte(']')
}

// streamObject writes the fields of head, and then an array under key.
func streamObject(out *bufio.Writer, head any, key string, count int, element func(int) error) error {
	encoded, err := encode(head)
	if err != nil {
		return err
	}
	out.Write(bytes.TrimSuffix(encoded, []byte("}")))
	out.WriteString(`,"` + key + `":`)
	if err := streamArray(out, count, element); err != nil {
		return err
	}
	return out.WriteByte('}')
}
