/* The .steiner format, which docs/file-format.md describes. */
#pragma once

#include "model/document/document.h"

/* The newest that is read. A file states the lowest that holds its document. */
#define FORMAT_VERSION 2
#define FILE_EXTENSION ".steiner"

/* Checks the structure and the syntax. What needs values, such as sizes, is left to sketch_new(). */
Document *steiner_parse (GBytes *contents, GError **error);
Document *steiner_load (const char *path, GError **error);

/* UTF-8 that steiner_parse() turns back into an equal document. */
GBytes *steiner_serialise (const Document *document);

/* These first read it back, and fail if it would be refused or need repair. */
GBytes *steiner_serialise_checked (const Document *document, GError **error);
bool steiner_save (const Document *document, const char *path, GError **error);
