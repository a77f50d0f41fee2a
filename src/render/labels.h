/* Places labels clear of one another and of the lines of a picture.
 *
 * Ask for the labels while drawing the lines, and write them all at the end. Earlier ones choose first. */
#pragma once

#include "render/pen.h"

typedef struct Labels Labels;

Labels *labels_new (Pen *pen);
void labels_free (Labels *labels);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Labels, labels_free)

void labels_avoid_line (Labels *labels, Vec2 from, Vec2 to);
void labels_avoid_arc (Labels *labels, Vec2 centre, double radius, double from, double to);
void labels_avoid_path (Labels *labels, const Path *path, Transform to_screen);

/* As labels_avoid_line(), but weighed as another label would be. */
void labels_avoid_box (Labels *labels, Box box);
void labels_avoid_arrow (Labels *labels, Vec2 tip, Vec2 direction);

/* Labels that reach into @box get a halo, as they do where they cross a line. */
void labels_halo_within (Labels *labels, Box box);

/* Asks for a label next to @at, towards the screen direction @side if there is room there.
 * One whose point is off the screen is dropped. */
void labels_add (Labels *labels, Vec2 at, Vec2 side, Lettering lettering, const char *format, ...)
    G_GNUC_PRINTF (5, 6);

void labels_write (Labels *labels);

/* Whether @box is clear of all that is to be avoided. */
bool labels_has_room (const Labels *labels, Box box);
