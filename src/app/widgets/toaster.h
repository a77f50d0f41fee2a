/* A window's one toast. */
#pragma once

#include "app/widgets/widget.h"

/* All zero but the overlay to start with. */
typedef struct {
  AdwToastOverlay *overlay;
  AdwToast *toast; /* on show, or NULL */
  gint64 shown_at;
  guint withdrawal;
} Toaster;

/* With a button if @label and @action are not NULL. */
void toaster_show (Toaster *toaster, const char *text, const char *label, const char *action);
void toaster_withdraw (Toaster *toaster);
void toaster_clear (Toaster *toaster);
