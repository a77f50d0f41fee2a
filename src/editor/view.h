/* Panning and zooming the editor's view. */
#pragma once

#include "editor/editor.h"

void view_resize (Editor *editor, Vec2 size);
void view_pan (Editor *editor, Vec2 screen_offset);
void view_zoom (Editor *editor, Vec2 screen, double factor);

/* Zooms out if that is needed to show @box with the drawing. */
void view_include (Editor *editor, Box box);

/* Zooms about the middle, if that is needed for something of that @size to be seen whole and clearly. */
void view_make_room (Editor *editor, double size);

/* Brings @point to the middle, at the same zoom. */
void view_centre_on (Editor *editor, Vec2 point);

/* The step that is set, or else a round one that suits the zoom. */
double view_grid_step (Editor *editor);

/* A step for the sizes of new parts: a multiple of the grid's, large enough to see. */
double view_round_size (Editor *editor);

/* The power of ten just below a pixel. Finer digits from the pointer would only be noise. */
double view_pixel_step (Editor *editor);

/* The pointer in the document's coordinates. */
Vec2 view_pointer (Editor *editor);
