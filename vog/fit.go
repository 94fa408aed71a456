package vog

func (clique) Fit(*Graph) [][]int32 { return nil }
func (core) Fit(*Graph) [][]int32   { return nil }
func (star) Fit(*Graph) [][]int32   { return nil }
func (chain) Fit(*Graph) [][]int32  { return nil }
