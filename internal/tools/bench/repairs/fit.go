package main

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"

	"github.com/sexprc/sexprc/internal/reader/repair/guess"
)

// A constant is one number of a [guess.Tuning].
type constant struct {
	name        string
	value       reflect.Value
	probability bool
}

// constantsOf lists the numbers in c but those that are zero, which stay so.
func constantsOf(c constant) (all []constant) {
	switch v := c.value; v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			field := v.Type().Field(i)
			all = append(all, constantsOf(constant{c.name + "." + field.Name, v.Field(i), c.probability || field.Tag.Get("is") == "probability"})...)
		}
	case reflect.Array:
		for i := range v.Len() {
			all = append(all, constantsOf(constant{fmt.Sprintf("%s[%d]", c.name, i), v.Index(i), c.probability})...)
		}
	default:
		if !v.IsZero() {
			all = append(all, c)
		}
	}
	return all
}

// scaled returns a value times a factor, to three digits. For a probability, it
// is the odds that are scaled.
func (c constant) scaled(value, factor float64) float64 {
	result := value * factor
	if c.probability {
		result /= 1 - value + result
	}
	rounded, _ := strconv.ParseFloat(fmt.Sprintf("%.3g", result), 64)
	if c.probability && rounded >= 1 {
		return value
	}
	return rounded
}

// score is what fitting makes greatest. To harm a file is far worse than to leave it.
func (t tally) score() int { return 2*t.mended + t.safe - 8*t.harmed }

// measure also returns the trials that could go better.
func measure(trials []trial) (counts tally, hard []trial, hardCounts tally) {
	for _, t := range trials {
		o := t.run()
		if counts.add(o); !o.mended || !o.sure {
			hard = append(hard, t)
			hardCounts.add(o)
		}
	}
	return counts, hard, hardCounts
}

// climb moves one constant at a time up or down, and keeps each move that gains
// more than chance would. It leaves the result in use.
func climb(tuning guess.Tuning, trials []trial, passes int) {
	const step, leastGain = 1.5, 4
	guess.Retune(tuning)
	counts, hard, hardCounts := measure(trials)
	gains := func() bool {
		guess.Retune(tuning)
		// Only the hard trials can gain, and they are few. So they go first.
		if now, _, _ := measure(hard); now.score() < hardCounts.score()+leastGain {
			return false
		}
		now, nowHard, nowHardCounts := measure(trials)
		if now.score() < counts.score()+leastGain {
			return false
		}
		counts, hard, hardCounts = now, nowHard, nowHardCounts
		return true
	}
	for range passes {
		for _, c := range constantsOf(constant{name: "tuned", value: reflect.ValueOf(&tuning).Elem()}) {
			was := c.value.Float()
			if slices.ContainsFunc([]float64{step, 1 / step}, func(factor float64) bool {
				c.value.SetFloat(c.scaled(was, factor))
				return gains()
			}) {
				fmt.Printf("%s: %.3g, not %.3g, scores %d\n", c.name, c.value.Float(), was, counts.score())
			} else {
				c.value.SetFloat(was)
			}
		}
	}
	guess.Retune(tuning)
}

// fitTuning prints the changes that suit some trials, and what they do to others.
func fitTuning(training, heldOut []trial, passes int) {
	rows := func(tuning string) string {
		fitted, _, _ := measure(training)
		other, _, _ := measure(heldOut)
		return fmt.Sprintf("| %s | training | %v | %d |\n| %[1]s | held out | %[4]v | %[5]d |\n", tuning, fitted, fitted.score(), other, other.score())
	}
	before := rows("present")
	climb(guess.Tuned(), training, passes)
	fmt.Println("| Tuning | Files | Trials | Mended | Mended and sure | Wrong and sure | Score |")
	fmt.Println("| --- | --- | ---: | ---: | ---: | ---: | ---: |")
	fmt.Print(before, rows("fitted"))
}
