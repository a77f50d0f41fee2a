/* Works out a document's parameters, which may use one another in any order. */
#pragma once

#include "model/document/document.h"

/* Checks that a parameter may be called @name. */
bool parameter_check_name (const char *name, GError **error);

/* Fills @values, one for each parameter, and enters them in the empty table of @scope. The table then
 * points into @values and @document. Names must already be known to be valid and distinct. */
bool parameters_evaluate (const Document *document, Scope *scope, double *values, GError **error);

/* Refuses a key that a part may not have. */
bool part_check_key (const char *key, GError **error);
