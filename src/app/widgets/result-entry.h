/* An entry for an expression of results, with a menu of their names. */
#pragma once

#include "app/widgets/widget.h"

#define TYPE_RESULT_ENTRY (result_entry_get_type ())
G_DECLARE_FINAL_TYPE (ResultEntry, result_entry, STEINER, RESULT_ENTRY, GtkBox)

/* A name from the menu goes in at the cursor if @inserts, and else takes the place of all the text. */
void result_entry_attach (ResultEntry *self, Editor *editor, const char *label, bool inserts);
GtkEntry *result_entry_get_entry (ResultEntry *self);
