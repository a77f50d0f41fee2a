/* A file names the part that an annotation is on by its number. A document holds its id. */
#pragma once

#include "model/document/document.h"

/* Turns the numbers in a document that has just been read into ids. */
bool part_numbers_resolve (Document *document, GError **error);

/* A copy of @annotation to be written, with the @numbers of document_number_parts() among its values. */
Element *part_numbers_restore (const Element *annotation, GHashTable *numbers);
