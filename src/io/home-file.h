/* The file that an open document belongs to, and what that held when it was last read or written. */
#pragma once

#include "model/document/document.h"

typedef struct {
  char *path;      /* NULL until it has been saved */
  char *checksum;  /* of the file's bytes */
  Document *saved; /* NULL if it is not known, as after a recovery */
} HomeFile;

void home_file_clear (HomeFile *home);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (HomeFile, home_file_clear)

/* These change @home only if they succeed. */
bool home_file_load (HomeFile *home, const char *path, GError **error);
bool home_file_save (HomeFile *home, const char *path, Document *document, GError **error);

/* Whether @document holds something that the file does not. */
bool home_file_lacks (const HomeFile *home, const Document *document);

/* Whether something else has written to the file since. One that has gone has nothing to lose. */
bool home_file_was_changed (const HomeFile *home);
