/* What a .steiner file holds.
 *
 * A document that has been handed on never changes. An edit works on a copy, which shares the elements
 * that it leaves alone. */
#pragma once

#include "model/document/element.h"

/* What heads each page of a calculation sheet. */
typedef enum {
  HEADING_PROJECT,
  HEADING_AUTHOR,
  HEADING_CHECKER,
  HEADING_DATE,
  N_HEADING_FIELDS,
} HeadingField;

typedef struct {
  const char *attribute;
  const char *label; /* to be translated */
} HeadingName;

extern const HeadingName heading_names[N_HEADING_FIELDS];

typedef struct {
  Unit unit;
  char *title;                             /* may be NULL */
  char *heading[N_HEADING_FIELDS];         /* each may be NULL */
  char *opening_comment, *closing_comment; /* XML comments with their markup, or NULL */
  GPtrArray *elements[N_ROLES];            /* Element, in order */
  char *assumption; /* what the reader had to guess about the body, as sentences; or NULL. It is not saved. */
  bool sealed;
} Document;

Document *document_new (Unit unit);
Document *document_copy (const Document *document);
Document *document_ref (Document *document);
void document_unref (Document *document);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Document, document_unref)

/* Call this on handing it on. From then it is a fault to change it, or any of its elements. */
void document_seal (Document *document);

/* From the id of each part to its number, counted from 1. */
GHashTable *document_number_parts (const Document *document);

/* 0 if there is no such part. */
static inline guint
part_number (GHashTable *numbers, ElementId id)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (numbers, GUINT_TO_POINTER (id)));
}

/* From the key of each part that has one to its number. Of two with one key it has the first. */
GHashTable *document_key_parts (const Document *document);

/* The index of the part that a @reference such as "web.top" is to, or −1. */
int part_referred_to (GHashTable *keys, const char *reference);

/* Whether they would be saved alike. */
bool document_equal (const Document *a, const Document *b);

static inline guint
document_count (const Document *document, Role role)
{
  return document->elements[role]->len;
}
static inline Element *
document_get (const Document *document, Role role, guint index)
{
  return document->elements[role]->pdata[index];
}

/* The index of the first element of that name, or −1. */
int document_find (const Document *document, Role role, const char *name);

/* Takes over @element, puts it last among those of its role, and returns it. */
Element *document_add (Document *document, Element *element);

/* Replaces an element with a copy, and returns that to be changed. */
Element *document_edit (Document *document, Role role, guint index);

/* Empty text is none. */
void document_set_title (Document *document, const char *title);
void document_set_heading (Document *document, HeadingField field, const char *text);

/* Gives an existing parameter a new expression, from "NAME=EXPRESSION". */
bool document_assign (Document *document, const char *assignment, GError **error);
