/* Reads XML as a stream of events, in any encoding. Nothing is fetched, and a DOCTYPE is refused. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
  const char *name;
  const char *const *attributes; /* name, value, name, value, …, NULL */
  int line;                      /* on which the tag opens */
} XmlTag;

/* Returning false with @error set stops the reading. */
typedef struct {
  bool (*open) (gpointer data, const XmlTag *tag, GError **error);
  bool (*close) (gpointer data, GError **error);
  void (*comment) (gpointer data, const char *text);
} XmlHandler;

/* Text between the tags is refused unless it is white space. Errors carry their line. */
bool xml_read (GBytes *contents, const XmlHandler *handler, gpointer data, GError **error);
