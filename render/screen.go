package render

import "reflect"

// A Screen is a terminal that text is drawn for.
type Screen struct {
	// Width is in columns. Zero means that lines may be of any length.
	Width int
	// Color allows ANSI escape codes, so that what takes part in a parse stands out.
	Color bool
}

// Text is like view.String, but fits the screen if the view knows how: if it has
// a method Fit(Screen) string, or is a struct that embeds such a [View].
func (s Screen) Text(view View) string {
	if fitter, ok := view.(interface{ Fit(Screen) string }); ok {
		return fitter.Fit(s)
	}
	if result := reflect.Indirect(reflect.ValueOf(view)); result.Kind() == reflect.Struct {
		if field := result.FieldByName("View"); field.IsValid() && field.CanInterface() {
			if embedded, ok := field.Interface().(View); ok {
				return s.Text(embedded)
			}
		}
	}
	return view.String()
}
