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

/* As labels_add(), for the name of a mark of that @radius. It goes further off, at the end of a leader, if
 * the mark is @crowded by others, or on paper if there is no clear place next to it. */
void labels_name_mark (Labels *labels, Vec2 at, double radius, bool crowded, Vec2 side, Lettering lettering,
                       const char *notation);

void labels_write (Labels *labels);

/* Whether @box is clear of all that is to be avoided. */
bool labels_has_room (const Labels *labels, Box box);

/* How bad a place @box is, with a leader to it from @tip. It is 0 if both are clear of everything, and counts
 * in ems that it would be worth going further for that. */
double labels_weigh_leader (const Labels *labels, Vec2 tip, Box box);

/* Draws the line from @clearance past @tip to the edge of @box, and keeps later labels off both. */
void labels_paint_leader (Labels *labels, Vec2 tip, double clearance, Box box, Colour colour);
