package editor

// A Key is a line of the help: some keys or clicks, and what they do.
type Key struct{ Keys, Meaning string }

// Keys lists what the grid responds to, apart from the shortcuts of menu items.
func Keys() []Key {
	return []Key{
		{"Arrows", "Move the cursor; with Alt, by a box"},
		{"Home, End", "Go to an end of the row"},
		{"Page Up, Page Down", "Go to an end of the column"},
		{"Shift+arrows, drag", "Select cells; with Regions, grow a region"},
		{"Ctrl+click, Ctrl+Space", "Add a cell to the selection, or take it out"},
		{"Ctrl+arrows", "Move the cursor and keep the selection"},
		{"Ctrl+A, Esc", "Select every cell, or none"},
		{"Digits, letters", "Enter a value: 1 then 6 makes 16, and Space ends a number early"},
		{"Delete, Backspace, Space, 0, dot", "Clear the cell; when the cursor moves on by itself, 0 or a dot skips it"},
		{"Ctrl+digit", "Toggle a centre mark"},
		{"Shift+symbol", "In Play, toggle a corner mark; elsewhere, and on a grid with letters, a centre mark"},
		{"Ctrl+Shift+digit", "In Play, toggle a colour"},
		{"Delete, again", "In Play, clear the value, then the centre marks, the corner marks and the colour"},
		{"Ctrl+Delete, Shift+Delete", "In Play, clear the centre marks, or the corner marks; with both, the colour"},
		{"Enter, double click", "Pick a value from a pop-up; on tiny cells a double click zooms in"},
		{"Menu key, right click", "Pick or type a centre mark, or with their tools a corner mark or a colour"},
		{"Space, Shift+arrows", "With Rules: draw a clue, or select one; Ctrl+Space starts a new one on an old"},
		{"Digits, Delete, Enter", "With Rules: give the clue its number, remove it, let go of it"},
		{"+, −, Ctrl+wheel", "Zoom"},
		{"Wheel, middle drag", "Pan; with Shift the wheel pans sideways"},
		{"Ctrl+Shift+G", "Press the button under the check of the puzzle, such as Keep looking"},
		{"Tab", "Leave the grid"},
	}
}
