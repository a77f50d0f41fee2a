/* A file names the part that an annotation is on by its key if it has one, and else by its number. A document
 * holds its id. */
#pragma once

#include "model/document/document.h"

/* Turns the numbers in a document that has just been read into ids. */
bool part_numbers_resolve (Document *document, GError **error);

/* A copy of @annotation to be written, with its parts among its values. @numbers are from
 * document_number_parts(). */
Element *part_numbers_restore (const Document *document, const Element *annotation, GHashTable *numbers);
