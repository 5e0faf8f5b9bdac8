// A regexam adapter for Go's regexp.
//
//	go build -o go-adapter adapter.go && regexam engines --smoke cmd:./go-adapter
package main

import (
	"encoding/json"
	"errors"
	"io"
	"log"
	"os"
	"regexp"
	"regexp/syntax"
	"runtime"
	"strings"
)

type object = map[string]any

type subject struct {
	Text  string
	Start int
}

type request struct {
	Pattern   string
	Flags     []string
	Subjects  []subject
	Operation string
}

var settings = map[string]string{"caseless": "(?i)", "multiline": "(?m)", "dotall": "(?s)", "ungreedy": "(?U)"}

func search(compiled *regexp.Regexp, asked subject, operation string) any {
	if asked.Start > 0 {
		// Slicing the text would hide what comes before from ^ and \b.
		return object{"limit": "regexp has no start offset", "unsupported": true}
	}
	if operation == "all" {
		matches := []any{}
		for _, offsets := range compiled.FindAllStringSubmatchIndex(asked.Text, -1) {
			matches = append(matches, paired(offsets))
		}
		return matches
	}
	return paired(compiled.FindStringSubmatchIndex(asked.Text))
}

func paired(offsets []int) [][]int {
	if offsets == nil {
		return nil
	}
	spans := make([][]int, len(offsets)/2)
	for group := range spans {
		if offsets[2*group] >= 0 {
			spans[group] = offsets[2*group : 2*group+2]
		}
	}
	return spans
}

func reply(asked request) object {
	lead := ""
	for _, flag := range asked.Flags {
		lead += settings[flag]
	}
	compiled, err := regexp.Compile(lead + asked.Pattern)
	var rejection *syntax.Error
	// Go 1.19 reports a pattern that is too large as an internal error.
	tooLarge := errors.As(err, &rejection) &&
		(rejection.Code == syntax.ErrInternalError || rejection.Code == "expression too large")
	if err != nil && !tooLarge {
		return object{"error": err.Error()}
	}
	results := make([]any, len(asked.Subjects))
	for index, each := range asked.Subjects {
		if tooLarge {
			results[index] = object{"limit": "the pattern is too large"}
		} else {
			results[index] = search(compiled, each, asked.Operation)
		}
	}
	return object{"results": results}
}

func main() {
	input, output := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	output.Encode(object{
		"protocol":   1,
		"name":       "go",
		"version":    strings.TrimPrefix(runtime.Version(), "go"),
		"dialect":    "re2",
		"offsets":    "utf8",
		"modes":      []string{"text"},
		"flags":      []string{"caseless", "multiline", "dotall", "ungreedy"},
		"lineage":    "re2",
		"operations": []string{"search", "all"},
	})
	for {
		var asked request
		if err := input.Decode(&asked); err == io.EOF {
			return
		} else if err != nil {
			log.Fatal(err)
		}
		output.Encode(reply(asked))
	}
}
