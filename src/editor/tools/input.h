/* The pointer and the keys on the canvas. Points are in screen coordinates. */
#pragma once

#include "editor/editor.h"

typedef enum {
  KEY_CHARACTER,
  KEY_ENTER,
  KEY_ESCAPE,
  KEY_TAB,
  KEY_BACKSPACE,
  KEY_DELETE,
  KEY_LEFT,
  KEY_RIGHT,
  KEY_UP,
  KEY_DOWN,
} Key;

void input_motion (Editor *editor, Vec2 point, Modifiers modifiers);
void input_leave (Editor *editor);
void input_modifiers (Editor *editor, Modifiers modifiers);

/* The primary button. @clicks is 2 for a double click. */
void input_press (Editor *editor, Vec2 point, Modifiers modifiers, int clicks);
void input_release (Editor *editor, Vec2 point, Modifiers modifiers);

/* Before a context menu: selects what is at @point, unless it is selected already. */
void input_context (Editor *editor, Vec2 point);

/* Returns whether the key was used. */
bool input_key (Editor *editor, Key key, gunichar character, Modifiers modifiers);

/* The part that a press at the pointer would take, or −1. */
int input_part_at_pointer (Editor *editor);

bool input_is_on_handle (Editor *editor);

/* Whether the pointer is on a size or a link that can be clicked. */
bool input_is_on_label (Editor *editor);
