package loader_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/steplint/steplint/loader"
	"github.com/steplint/steplint/schema"
)

// Read a stream, and get an instance as a JSON document.
func ExampleRead() {
	const text = `ISO-10303-21;
HEADER; FILE_SCHEMA(('AUTOMOTIVE_DESIGN')); ENDSEC;
DATA; #7=APPLICATION_CONTEXT('design'); ENDSEC;
END-ISO-10303-21;`

	schemas, err := schema.NewFinder(schema.Options{Sources: []string{"core"}})
	if err != nil {
		log.Fatal(err)
	}
	population, err := loader.Read(context.Background(), "part.stp", strings.NewReader(text), loader.Options{Schemas: schemas})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(population.Len(), string(population.Document(7)))
	// Output:
	// 1 {"id":"#7","type":"application_context","types":["application_context"],"attributes":{"application":"design"}}
}
