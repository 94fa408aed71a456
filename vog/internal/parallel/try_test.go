package parallel

import (
	"errors"
	"strconv"
	"testing"
)

func TestTryReturnsTheErrorOfTheLowestJob(t *testing.T) {
	for workers := 1; workers <= 8; workers++ {
		err := Try(t.Context(), workers, 1000, func(_, i int) error {
			if i < 500 {
				return nil
			}
			return errors.New(strconv.Itoa(i))
		})
		if err == nil || err.Error() != "500" {
			t.Errorf("%d workers: got the error %v, want that of job 500", workers, err)
		}
	}
}
