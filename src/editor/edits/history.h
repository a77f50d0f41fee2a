/* Undo and redo by whole documents, so that no edit needs an inverse. */
#pragma once

#include "model/document/document.h"

typedef struct {
  Document *document;
  GArray *selection;
} Snapshot;

typedef struct History History;

History *history_new (void);
void history_free (History *history);

/* Records an edit, and forgets what could have been redone. @label must outlive the history. */
void history_record (History *history, const char *label, Snapshot before, Snapshot after);

/* The label of the edit that would be undone or redone, or NULL if there is none. */
const char *history_undo_label (const History *history);
const char *history_redo_label (const History *history);

/* The state to go to, which the history still owns. There must be one. */
Snapshot history_undo (History *history);
Snapshot history_redo (History *history);
