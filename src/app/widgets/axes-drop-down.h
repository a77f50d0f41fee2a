/* Chooses among the centroid, the origin and the named axes. It emits "chosen" when the user does. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_ABOUT_DROP_DOWN (about_drop_down_get_type ())
G_DECLARE_FINAL_TYPE (AboutDropDown, about_drop_down, STEINER, ABOUT_DROP_DOWN, AdwBin)

/* Lists the axes of @results, with @about chosen if there is such a one. */
void about_drop_down_show (AboutDropDown *self, const Results *results, guint about, bool of_mass);
guint about_drop_down_get (AboutDropDown *self);
