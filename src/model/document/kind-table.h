/* The list of all kinds. A new one goes here. */
#pragma once

#include "model/document/kind.h"

/* Every kind that may stand directly in a document, ended by NULL. */
extern const Kind *const document_kinds[];

/* NULL if there is none. */
const Kind *kind_find (const char *tag);
