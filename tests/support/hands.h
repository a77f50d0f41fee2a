/* Works an editor by pointer and keys. Points are in the document's coordinates. */
#pragma once

#include "editor/tools/commands.h"
#include "editor/tools/input.h"
#include "editor/tools/tool.h"
#include "support/support.h"

/* At 2 pixels to the millimetre, which gives a grid of 10 and a catch radius of 4.5. */
Editor *editor_of (const char *body);

void hover (Editor *editor, double x, double y);
void click (Editor *editor, double x, double y);

/* A drag is a hold, and then letting go. */
void hold (Editor *editor, Vec2 from, Vec2 to, Modifiers modifiers);
void let_go (Editor *editor);
void drag (Editor *editor, Vec2 from, Vec2 to);

/* "\t", "\n", "\b" and "\033" are Tab, Enter, Backspace and Escape. */
void type (Editor *editor, const char *text);

/* Picks up the first palette entry of a kind. */
void draw (Editor *editor, const char *tag);

/* The document, as it would be saved, holds @xml, in which ' stands for ". */
void assert_holds (Editor *editor, const char *xml);

/* The same, once every joint and anchor has been written out as numbers. */
void assert_lies (Editor *editor, const char *xml);

/* Drags the palette entry of that label to a point, and lets go. */
void drop (Editor *editor, const char *label, double x, double y);

/* The editor's notices and offers from now on, each on a line. It lasts as long as the editor. */
GString *listen_to (Editor *editor);

const Results *results_in (Editor *editor);
