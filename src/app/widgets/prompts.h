/* Questions, errors and the choice of a file. */
#pragma once

#include "app/widgets/widget.h"

typedef struct {
  const char *id; /* NULL ends the list */
  const char *label;
  AdwResponseAppearance appearance;
} Answer;

/* Escape gives the first answer, and Enter the suggested one. Connect to "response" of the result. */
GtkWidget *dialog_ask (gpointer parent, const char *heading, const char *body, const Answer *answers);

/* Names the file and the line, unless @path is NULL, and the cause. */
void dialog_show_error (gpointer parent, const char *heading, const char *path, const GError *error);

typedef struct {
  const char *label;     /* to be translated; NULL ends the list */
  const char *extension; /* with its dot */
} FileType;

typedef struct {
  const char *title;
  const FileType *types;
  const char *beside; /* a file in the folder to start in, or NULL */
  const char *name;   /* to suggest for saving; NULL to open */
} FileQuestion;

typedef void (*FileFunc) (gpointer parent, const char *path);

/* Calls @chosen with NULL if no file is chosen. A file to be saved gets one of the extensions if it has
 * none of them, and replaces another only by the user's leave. */
void dialog_choose_file (gpointer parent, FileQuestion question, FileFunc chosen);
