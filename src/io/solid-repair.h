/* Move Origin in version 1 could save a revolved body with its kind or its axis missing, or with a stray word
 * for either. Such files still open. */
#pragma once

#include "model/document/document.h"

/* Completes @solid, whose kind and axis are set only where the file's words for them were known. @kind and
 * @axis are those words, or NULL. Returns what was assumed, as sentences; or NULL if nothing was. */
char *solid_repair (Element *solid, const char *kind, const char *axis);
