package datasets

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// sampleEdges is a triangle on the ids 1, 2 and 4.
const sampleEdges = "1,2,1\n2,4,1\n4,1,1\n"

// sample returns a dataset of the test's own. With no source it is not public.
func sample(sources ...string) Dataset {
	d := Dataset{Name: "sample", Title: "Sample", File: "sample.graph", Nodes: 4, Edges: 3, sources: sources}
	if len(sources) > 0 {
		d.sha256, d.bytes = checksum([]byte(sampleEdges)), int64(len(sampleEdges))
	}
	return d
}

func folderWith(t *testing.T, content string) string {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "sample.graph"), []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	return dir
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) || strings.Contains(err.Error(), "\n") {
			t.Errorf("got the error %v, want one line with %q", err, part)
		}
	}
}

func TestDirComesBeforeCacheAndCacheBeforeNetwork(t *testing.T) {
	server := serve(t, answerWith(sampleEdges))
	dir, cache := folderWith(t, sampleEdges), folderWith(t, sampleEdges)
	for want, store := range map[string]Store{dir: {Dir: dir, Cache: cache}, cache: {Dir: t.TempDir(), Cache: cache}} {
		g, file, err := store.Load(t.Context(), sample(server.source))
		if err != nil || filepath.Dir(file.Path) != want || file.SHA256 != checksum([]byte(sampleEdges)) || g.NumNodes() != 4 {
			t.Errorf("got %+v, %v; want the file in %s", file, err, want)
		}
	}
	server.wantRequests(t, 0)
}

func TestOfflineSaysWhichFileToPutWhere(t *testing.T) {
	server := serve(t, answerWith(sampleEdges))
	store := Store{Cache: filepath.Join(t.TempDir(), "cache"), Offline: true}
	_, err := store.Fetch(t.Context(), sample(server.source))
	wantError(t, err, "offline", server.source+"sample.graph", store.Cache, "VOG_DATA")
	if !errors.Is(err, ErrNotAvailable) {
		t.Errorf("%v is not ErrNotAvailable", err)
	}
	server.wantRequests(t, 0)
}

func TestNoOtherGraphStandsUnderAName(t *testing.T) {
	server := serve(t, answerWith(sampleEdges))
	sameSize := folderWith(t, "1,2,1\n2,3,1\n3,4,1\n")
	_, _, err := Store{Dir: sameSize, Cache: t.TempDir()}.Load(t.Context(), sample(server.source))
	wantError(t, err, sameSize, "checksum differs")
	server.wantRequests(t, 0)

	_, err = Store{Dir: folderWith(t, "1 2\n")}.Fetch(t.Context(), sample())
	wantError(t, err, "2 nodes and 1 edges, want 4 and 3")
	_, err = Store{Dir: t.TempDir()}.Fetch(t.Context(), sample())
	wantError(t, err, "no public copy", "4 nodes and 3 edges", "sample.graph")
}

func TestAUsersFileOfTheRightSizeIsTaken(t *testing.T) {
	for _, content := range []string{sampleEdges, "0 1\n1 2\n2 3\n", "10 20\n20 30\n30 40\n", "a b\nb c\nc d\n"} {
		_, file, err := Store{Dir: folderWith(t, content)}.Load(t.Context(), sample())
		if err != nil || file.SHA256 != checksum([]byte(content)) {
			t.Errorf("%q: got %+v, %v", content, file, err)
		}
	}
}

func TestDefaultStoreFollowsTheEnvironment(t *testing.T) {
	t.Setenv("VOG_DATA", "graphs")
	for value, want := range map[string]bool{"": false, "0": false, "false": false, "1": true, "true": true} {
		t.Setenv("VOG_OFFLINE", value)
		if s := DefaultStore(); s.Offline != want || s.Dir != "graphs" {
			t.Errorf("VOG_OFFLINE=%s gives %+v", value, s)
		}
	}
}

func TestCatalogAgreesWithTheRealFiles(t *testing.T) {
	if testing.Short() {
		t.Skip("reads two million edges")
	}
	store := Store{Dir: os.Getenv("VOG_DATA"), Offline: true}
	for _, d := range All() {
		if len(d.sources) == 0 {
			continue
		}
		_, file, err := store.Load(t.Context(), d) // which checks the checksum, the nodes and the edges
		if errors.Is(err, ErrNotAvailable) && os.Getenv("VOG_REQUIRE_ALL") != "1" {
			t.Skip(err)
		} else if err != nil {
			t.Fatal(err)
		}
		if stat, err := os.Stat(file.Path); err != nil || stat.Size() != d.bytes {
			t.Errorf("%s does not have %d bytes (%v)", file.Path, d.bytes, err)
		}
	}
}
