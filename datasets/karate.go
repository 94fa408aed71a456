package datasets

import "github.com/vogkit/vogkit/vog"

// Karate returns the friendships in Zachary's karate club: 34 members, named
// 1 to 34, and 78 edges. Member 1 is the instructor and 34 the president.
//
// The data is from W. W. Zachary, "An Information Flow Model for Conflict and
// Fission in Small Groups", Journal of Anthropological Research 33 (1977).
func Karate() *vog.Graph {
	var b vog.Builder
	for member, friends := range karateFriends {
		for _, friend := range friends {
			b.AddIntEdge(int64(member), friend)
		}
	}
	g, _, err := b.Graph()
	if err != nil {
		panic(err) // the table below is far within a Builder's limits
	}
	return g
}

// karateFriends lists each member's friends with a higher number.
var karateFriends = [][]int64{
	1:  {2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 14, 18, 20, 22, 32},
	2:  {3, 4, 8, 14, 18, 20, 22, 31},
	3:  {4, 8, 9, 10, 14, 28, 29, 33},
	4:  {8, 13, 14},
	5:  {7, 11},
	6:  {7, 11, 17},
	7:  {17},
	9:  {31, 33, 34},
	10: {34},
	14: {34},
	15: {33, 34},
	16: {33, 34},
	19: {33, 34},
	20: {34},
	21: {33, 34},
	23: {33, 34},
	24: {26, 28, 30, 33, 34},
	25: {26, 28, 32},
	26: {32},
	27: {30, 34},
	28: {34},
	29: {32, 34},
	30: {33, 34},
	31: {33, 34},
	32: {33, 34},
	33: {34},
}
