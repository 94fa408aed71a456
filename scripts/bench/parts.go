package main

import (
	"context"
	"math"
	"slices"
	"strings"
)

var (
	partNames = []string{"real", "scaling", "shapes", "step", "pack"}
	parts     = map[string]func(bench, context.Context){
		"real": bench.real, "scaling": bench.scaling, "shapes": bench.shapes, "step": bench.step, "pack": bench.pack,
	}
)

// noLimit marks a figure that is only shown.
var noLimit = math.Inf(1)

// method holds a method's flags and its limits.
type method struct {
	flags                         []string
	timesGzip, megabytes          float64 // on the real graphs
	chocolateSeconds              float64
	tenfoldTime, tenfoldMegabytes float64 // as factors
	shapeSeconds                  float64
}

var (
	methodNames = []string{"paper", "search"}
	methods     = map[string]method{
		"paper": {
			flags:     []string{"--method", "paper", "--min-size", "10"},
			timesGzip: 3, megabytes: 400, chocolateSeconds: noLimit, tenfoldTime: 15, tenfoldMegabytes: 12, shapeSeconds: 30,
		},
		"search": {
			flags:     []string{"--method", "search"},
			timesGzip: 40, megabytes: 1000, chocolateSeconds: 1, tenfoldTime: 15, tenfoldMegabytes: noLimit, shapeSeconds: 60,
		},
	}
)

// each calls measure for those of the graphs that were asked for, and records its error.
func (b bench) each(ctx context.Context, what string, graphs []string, measure func(graph string) error) {
	for _, graph := range graphs {
		if ctx.Err() == nil && strings.Contains(graph, b.only) {
			if err := measure(graph); err != nil {
				b.fail(what, graph, err)
			}
		}
	}
}

func (b bench) summarize(ctx context.Context, graph string, flags ...string) (usage, error) {
	file, err := b.graphFile(ctx, graph)
	if err != nil {
		return usage{}, err
	}
	return b.measure(ctx, b.binary(), slices.Concat([]string{"summarize", file, "--keep-gaps"}, flags)...)
}

func (b bench) real(ctx context.Context) {
	for _, name := range b.methods {
		m := methods[name]
		b.each(ctx, name, []string{"chocolate"}, b.timed(ctx, name, m.chocolateSeconds, m.flags...))
		b.each(ctx, name, []string{"enron", "epinions", "www"}, func(graph string) error {
			own, err := b.summarize(ctx, graph, m.flags...)
			if err != nil {
				return err
			}
			gzip, err := b.measure(ctx, "gzip", "-6", "-c", b.path(graph+".csv"))
			if err != nil {
				return err
			}
			b.ratio(name, graph, "time / gzip -6", own.seconds, gzip.seconds, "s", m.timesGzip)
			b.amount(name, graph, "memory", own.megabytes, "MB", m.megabytes)
			return nil
		})
	}
}

func (b bench) scaling(ctx context.Context) {
	for _, name := range b.methods {
		m := methods[name]
		b.each(ctx, name, []string{"power-law"}, func(graph string) error {
			small, err := b.summarize(ctx, graph+"-1M", m.flags...)
			if err != nil {
				return err
			}
			large, err := b.summarize(ctx, graph+"-10M", m.flags...)
			if err != nil {
				return err
			}
			b.ratio(name, graph, "time, 10M / 1M edges", large.seconds, small.seconds, "s", m.tenfoldTime)
			b.ratio(name, graph, "memory, 10M / 1M edges", large.megabytes, small.megabytes, "MB", m.tenfoldMegabytes)
			return nil
		})
	}
}

// shapes leaves the minimum size at its default, which gives the most candidates.
func (b bench) shapes(ctx context.Context) {
	for _, name := range b.methods {
		b.each(ctx, name, shapeNames(), b.timed(ctx, name, methods[name].shapeSeconds, "--method", name))
	}
}

func (b bench) step(ctx context.Context) {
	flags := []string{"--method", "paper", "--select", "step"}
	b.each(ctx, "step", []string{"chocolate"}, b.timed(ctx, "step", 1, flags...))
	b.each(ctx, "step", []string{"www"}, b.timed(ctx, "step", noLimit, append(flags, "--min-size", "10")...))
}

// timed returns a function that reports the time to summarize a graph.
func (b bench) timed(ctx context.Context, what string, limit float64, flags ...string) func(graph string) error {
	return func(graph string) error {
		used, err := b.summarize(ctx, graph, flags...)
		if err == nil {
			b.duration(what, graph, used, limit)
		}
		return err
	}
}

// pack packs with the model of each method, since they overlap very differently.
func (b bench) pack(ctx context.Context) {
	const limit = 5
	once := b
	once.runs = 1
	for _, name := range b.methods {
		b.each(ctx, "pack "+name, []string{"www"}, func(graph string) error {
			model, packed := b.path(graph+".model"), b.path(graph+".vog")
			if _, err := once.summarize(ctx, graph, slices.Concat(methods[name].flags, []string{"--model", model})...); err != nil {
				return err
			}
			used, err := b.measure(ctx, b.binary(), "pack", b.path(graph+".csv"), "--keep-gaps", "--model", model, "-o", packed)
			if err != nil {
				return err
			}
			b.duration("pack "+name, graph, used, limit)
			if used, err = b.measure(ctx, b.binary(), "unpack", packed); err == nil {
				b.duration("unpack "+name, graph, used, limit)
			}
			return err
		})
	}
}
