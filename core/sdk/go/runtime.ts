/** The part of the Go SDK that is the same for every schema. `~` stands for a backquote. */
export const VALUES = `import (
	"encoding/json"
	"strconv"
	"strings"
	"time"
)

// Integer is sent as a string where a JSON number would lose digits.
type Integer int64

// MarshalJSON implements json.Marshaler.
func (n Integer) MarshalJSON() ([]byte, error) {
	if n >= 1<<53 || n <= -(1<<53) {
		return json.Marshal(strconv.FormatInt(int64(n), 10))
	}
	return json.Marshal(int64(n))
}

// UnmarshalJSON implements json.Unmarshaler.
func (n *Integer) UnmarshalJSON(data []byte) error {
	return json.Unmarshal([]byte(strings.Trim(string(data), "\\"")), (*int64)(n))
}

// Decimal is an exact number, such as "19.9".
type Decimal string

// Duration is in the form of ISO 8601, such as "P3D".
type Duration string

// Date is such as "2026-03-01".
type Date string

// Time gives the start of the day, in UTC.
func (d Date) Time() (time.Time, error) {
	return time.Parse("2006-01-02", string(d))
}

// DateTime is such as "2026-03-01T09:30:00". It may end in an offset or the name of a region.
type DateTime string

// Time takes a value without a zone to be in UTC.
func (d DateTime) Time() (time.Time, error) {
	if parsed, err := time.Parse(time.RFC3339Nano, string(d)); err == nil {
		return parsed, nil
	}
	moment, region, _ := strings.Cut(string(d), " ")
	location, err := time.LoadLocation(region)
	if err != nil {
		return time.Time{}, err
	}
	return time.ParseInLocation("2006-01-02T15:04:05.999999999", moment, location)
}

// RawJSON is any JSON value.
type RawJSON = json.RawMessage

// GeoPoint is a place on Earth, in degrees.
type GeoPoint struct {
	Latitude  float64 ~json:"latitude"~
	Longitude float64 ~json:"longitude"~
}

// Envelope is what the API gives with every object and link.
type Envelope struct {
	// ID is opaque. It survives renames and changes of key.
	ID string ~json:"id"~
	// Type may be a subtype of the one that was asked for.
	Type TypeName ~json:"type"~
	// Masked names the properties that the caller may not see.
	Masked []string ~json:"masked"~
}

// RolePlayer is an object or a link in a role. Decode Properties as its Type says.
type RolePlayer struct {
	Envelope
	Properties RawJSON ~json:"properties"~
}

// ResultPage is one page of a list. Next is nil on the last.
type ResultPage[T any] struct {
	Items []T     ~json:"items"~
	Total int     ~json:"total"~
	Next  *string ~json:"next"~
}

// Nullable is a new value or, if Value is nil, the removal of one. A nil *Nullable is no change.
type Nullable[T any] struct {
	Value *T
}

// MarshalJSON implements json.Marshaler.
func (n Nullable[T]) MarshalJSON() ([]byte, error) {
	return json.Marshal(n.Value)
}

// UnmarshalJSON implements json.Unmarshaler.
func (n *Nullable[T]) UnmarshalJSON(data []byte) error {
	return json.Unmarshal(data, &n.Value)
}

// SetTo gives a field a value.
func SetTo[T any](value T) *Nullable[T] {
	return &Nullable[T]{&value}
}

// SetNull removes a field's value.
func SetNull[T any]() *Nullable[T] {
	return &Nullable[T]{}
}

// TypeName names an object type or a link type.
type TypeName string

// ActionName names an action type.
type ActionName string

// TypeInfo describes a type, with all that it inherits.
type TypeInfo struct {
	Link     bool
	Abstract bool
	// Parents has the nearest first.
	Parents    []TypeName
	Interfaces []string
	// Keys each identify an instance.
	Keys        [][]string
	Properties  []PropertyInfo
	Roles       []RoleInfo
	Annotations map[string]string
}

// PropertyInfo describes a property. Max is -1 where there is no bound.
type PropertyInfo struct {
	Name, Base  string
	Min, Max    int
	Unique      bool
	Values      []string
	Annotations map[string]string
}

// RoleInfo describes a role. Players are types or interfaces. Max is -1 where there is no bound.
type RoleInfo struct {
	Name     string
	Min, Max int
	Players  []string
}

// IsA reports whether an instance of t counts as one of other.
func (t TypeName) IsA(other TypeName) bool {
	for _, parent := range TypeRegistry[t].Parents {
		if parent == other {
			return true
		}
	}
	return t == other
}

// A struct tag cannot hold a name with combining marks, so such a field has a stand-in for its tag.
// Each pair is a stand-in and the real name.
func renameKeys(data []byte, pairs [][2]string, from int) ([]byte, error) {
	var fields map[string]RawJSON
	if err := json.Unmarshal(data, &fields); err != nil {
		return nil, err
	}
	for _, pair := range pairs {
		if value, ok := fields[pair[from]]; ok {
			delete(fields, pair[from])
			fields[pair[1-from]] = value
		}
	}
	return json.Marshal(fields)
}

func marshalRenamed(value any, pairs [][2]string) ([]byte, error) {
	data, err := json.Marshal(value)
	if err != nil {
		return nil, err
	}
	return renameKeys(data, pairs, 0)
}

func unmarshalRenamed(data []byte, value any, pairs [][2]string) error {
	renamed, err := renameKeys(data, pairs, 1)
	if err != nil {
		return err
	}
	return json.Unmarshal(renamed, value)
}
`.replaceAll('~', '`');
