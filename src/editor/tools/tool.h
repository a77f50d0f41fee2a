/* The tools: what starts each gesture, and what the gestures share. */
#pragma once

#include "editor/editor.h"
#include "editor/handles.h"
#include "editor/palette.h"
#include "model/analysis/annotation.h"

/* The length of a new part that has not been given one, in screen units. */
#define USUAL_PART_SIZE 130

/* Starts a zeroed gesture of @size bytes, settling whatever went before. With @changes_selection, the
 * selected parts are left out of the centroid that it can snap to. gesture_update() must follow. */
gpointer gesture_start (Editor *editor, const GestureType *type, gsize size, bool changes_selection);

/* For the kinds of gesture to use. */

/* Previews @edit, or records why it cannot be. */
void gesture_preview (Editor *editor, Edit *edit);
SnapQuery gesture_query (Editor *editor);

/* Snaps the pointer, moved by @offset. With Shift, and a point to start from, it keeps to 15° steps. */
Vec2 gesture_snap_pointer (Editor *editor, SnapQuery *query, Vec2 offset);

/* Holds @point to the nearest 15° step about @from while Shift is down. */
Vec2 gesture_hold_direction (Editor *editor, SnapQuery *query, Vec2 from, Vec2 point);

/* A size that the pointer has given along @direction: as it is if an object fixed it, and otherwise round. */
double gesture_round_size (Editor *editor, double size, Vec2 direction);

/* The pointer, moved by @offset. Only a definite point is worth aiming an angle at, so nothing else catches.
 */
Vec2 gesture_aim (Editor *editor, SnapQuery *query, Vec2 offset);

/* Whole degrees, drawn to the 15° steps at the end of an @arm. An object that is caught gives the exact
 * angle. */
double gesture_round_angle (Editor *editor, double degrees, double arm);

/* Puts the typed expression in @slot, or else @number. */
void gesture_store (Edit *edit, const Field *field, Expr **slot, double current, double number);

/* Adds the typed or pointed @offset to the x and y at the start of @values, keeping what was typed. */
void gesture_shift (Edit *edit, const Typed *typed, Expr **values, Vec2 offset);

/* The same for one of the two, in the form that arrange_shift() takes. @data is a Shift. */
typedef struct {
  const Typed *typed;
  Vec2 offset;
} Shift;
void gesture_shift_along (Edit *edit, Expr **slot, int axis, gconstpointer data);

/* Joins what the pointer has placed to the part that it meets, unless snapping is off. */
void gesture_join (Editor *editor, Edit *edit, Role role, guint index, Vec2 hint);

/* After a part has been added: offers to make it a cut if it adds nothing. */
void gesture_offer_hole (Editor *editor);

/* The typed or snapped point that a gesture starts from. It is the origin while the pointer is away. */
Vec2 gesture_first_point (Editor *editor);

/* The bulge of an arc between two points: through @through, or of the typed radius on that side. */
double gesture_bend (Editor *editor, Vec2 from, Vec2 through, Vec2 to);

/* A finish that zooms to fit if typed values have put the new part out of sight, or made it a speck. */
void gesture_reveal_typed (Gesture *gesture, Editor *editor);

/* The gestures. */

/* Moves the selection with the pointer, as if it had been picked up at @from. */
void gesture_move (Editor *editor, Vec2 from);
void gesture_handle (Editor *editor, const CanvasHandle *handle);
void gesture_band (Editor *editor, Vec2 from);

/* Carries a shape in from the palette, at a size that suits the zoom. */
void gesture_carry (Editor *editor, PaletteItem item);

/* The same for any part with its anchor at the origin. Unless it is being @dragged, a click puts it down. */
void gesture_carry_section (Editor *editor, Placed *section, bool dragged); /* of steel */
void gesture_draw (Editor *editor, PaletteItem item);
void gesture_outline (Editor *editor, const Kind *kind); /* a polygon or a wire */
void gesture_pick_origin (Editor *editor);
void command_move_origin (Editor *editor, Vec2 point); /* what that ends with */
void gesture_mirrored_copy (Editor *editor, bool upright);
void gesture_place_load (Editor *editor);
void gesture_measure (Editor *editor);

/* Typing: the sizes of a part that has just been dropped, one value of the selected part, or the chosen
 * dimension. */
void gesture_type_sizes (Editor *editor);
void gesture_type_value (Editor *editor, int value, Vec2 screen);
void gesture_type_dimension (Editor *editor);

void gesture_plumb (Editor *editor);
void gesture_new_axes (Editor *editor);
void gesture_turn_uv (Editor *editor, bool by_v);

/* With @any_length, the pointer chooses among horizontal, vertical and aligned. */
void gesture_annotate (Editor *editor, AnnotationType type, bool any_length);

/* These act on the chosen mark, as if it had been picked up at @from. */
void gesture_drag_axes (Editor *editor, Vec2 from, bool turning);
void gesture_drag_annotation (Editor *editor, Vec2 from);
