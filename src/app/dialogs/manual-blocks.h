/* The widget for each block of a page of the manual. */
#pragma once

#include "app/dialogs/manual.h"
#include "app/widgets/widget.h"

/* A click on a link in it activates "help.follow" with the link's address. */
GtkWidget *manual_block_new (const Block *block);
