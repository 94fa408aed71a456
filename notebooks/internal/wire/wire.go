// Package wire speaks GoNB's protocol for rich output: one gob stream on a
// named pipe. It stands in for gonbui, so that vogkit does not depend on GoNB.
package wire

import (
	"encoding/gob"
	"errors"
	"fmt"
	"os"
	"time"
)

// The variables in which the kernel names its pipes.
const (
	PipeVariable     = "GONB_PIPE"
	PipeBackVariable = "GONB_PIPE_BACK"
)

// CommType is the MIME type of a [CommValue].
const CommType = "gonb/comm_value"

// Message is one display. Data maps a MIME type to a string, to the bytes of a
// PNG, or to a CommValue.
type Message struct {
	Data map[string]any
}

// CommValue is a request to the kernel, or its reply.
type CommValue struct {
	Address string
	Value   any
}

func init() {
	gob.RegisterName("github.com/janpfeifer/gonb/gonbui/protocol.CommValue", CommValue{})
}

// Conn is a cell's end of the pipes. A cell must have only one, since the
// kernel reads one stream. It is not safe for concurrent use.
type Conn struct {
	encoder *gob.Encoder
	replies chan error
	syncs   int
}

// Dial opens the two pipes. With no pipe back, [Conn.Send] cannot wait.
func Dial(pipe, pipeBack string) (*Conn, error) {
	out, err := os.OpenFile(pipe, os.O_WRONLY, 0)
	if err != nil {
		return nil, err
	}
	c := &Conn{encoder: gob.NewEncoder(out)}
	if pipeBack != "" {
		c.replies = make(chan error)
		go c.readReplies(pipeBack)
	}
	return c, nil
}

// readReplies opens the pipe itself, since that too blocks until the kernel answers.
func (c *Conn) readReplies(path string) {
	in, err := os.Open(path)
	for decoder := gob.NewDecoder(in); err == nil; {
		if err = decoder.Decode(new(CommValue)); err == nil {
			c.replies <- nil
		}
	}
	c.replies <- err
}

// Send shows a message, and waits up to limit until the kernel has read it:
// what the kernel has not read when the cell ends is lost. After one wait in
// vain, later calls do not wait.
func (c *Conn) Send(m Message, limit time.Duration) error {
	if err := c.encoder.Encode(m); err != nil || c.replies == nil {
		return err
	}
	c.syncs++
	if err := c.encoder.Encode(Message{map[string]any{CommType: CommValue{"#gonbui/sync", c.syncs}}}); err != nil {
		return err
	}
	var err error
	select {
	case err = <-c.replies:
	case <-time.After(limit):
		err = errors.New("no answer in time")
	}
	if err != nil {
		c.replies = nil
		return fmt.Errorf("wait for the kernel: %w", err)
	}
	return nil
}
