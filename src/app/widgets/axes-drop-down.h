/* Chooses among the centroid, the origin and the named axes. It emits "chosen" when the user does. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_AXES_DROP_DOWN (axes_drop_down_get_type ())
G_DECLARE_FINAL_TYPE (AxesDropDown, axes_drop_down, STEINER, AXES_DROP_DOWN, AdwBin)

/* Lists the axes of @results, with @about chosen if there is such a one. */
void axes_drop_down_show (AxesDropDown *self, const Results *results, guint about, bool of_mass);
guint axes_drop_down_get (AxesDropDown *self);
