/* Lines parts up with one another. */
#pragma once

#include "editor/edits/edit.h"

/* Brings the low side, the middle or the high side (BOX_LOW and so on) of each selected part or group, along
 * @axis, to that of the first, which stays. One part or group alone goes to the x or y axis. Those that then
 * meet are joined. */
void align_selection (Edit *edit, int axis, int side);
