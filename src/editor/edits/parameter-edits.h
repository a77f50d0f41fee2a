/* Edits to a document's parameters. */
#pragma once

#include "model/document/document.h"

/* @wanted if no parameter has that name, or else @wanted with a number after it. */
char *parameter_free_name (const Document *document, const char *wanted);

/* No parameter may have that @name yet. */
void parameter_add_named (Document *document, const char *name, double value);

/* Adds a parameter with the first free letter for its name. */
void parameter_add (Document *document, double value);

/* Renames it wherever it is used too. */
bool parameter_rename (Document *document, guint index, const char *name, GError **error);

/* Refuses while it is in use, and says by what. */
bool parameter_remove (Document *document, guint index, GError **error);

/* Adds the parameters that @element uses to the set @names, which borrows them. */
void element_collect_names (const Element *element, GHashTable *names);
