/* A copy of unsaved work that outlives a crash.
 *
 * Each is a .steiner file and, beside it, a note of the file that it belongs to. Whoever owns the copy holds
 * a lock on the note, which the system drops when the process dies. */
#pragma once

#include "io/home-file.h"

typedef struct Recovery Recovery;

/* Where the application keeps them. */
char *recovery_folder (void);

/* Makes no file until there is something to keep. */
Recovery *recovery_new (const char *folder);

/* Leaves any copy where it is. */
void recovery_free (Recovery *recovery);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Recovery, recovery_free)

/* Starts writing in the background, as a disk can take longer than a frame. */
void recovery_keep (Recovery *recovery, Document *document, const HomeFile *home);

/* While it is, the other calls wait for the disk. */
bool recovery_is_writing (const Recovery *recovery);

/* Waits for the writing, and says how it went. */
bool recovery_wait (Recovery *recovery, GError **error);
void recovery_discard (Recovery *recovery);

/* Takes over the copies in @folder that nobody owns. The array frees them. */
GPtrArray *recovery_find_orphans (const char *folder);

const char *recovery_path (const Recovery *recovery);

/* Fills the empty @home with the file that the copy belongs to, if any. */
Document *recovery_read (const Recovery *recovery, HomeFile *home, GError **error);
