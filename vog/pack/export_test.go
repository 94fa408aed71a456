package pack

// For the tests that read real graphs, which must stand outside this package
// because graphio imports it.
var (
	CheckNearPrediction = checkNearPrediction
	MeasureBesideScore  = measureBesideScore
)
