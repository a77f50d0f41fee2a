/* What the commands of steiner-cli share. */
#pragma once

#include "model/analysis/layers.h"
#include "model/analysis/warnings.h"

typedef enum {
  STATUS_DONE,
  STATUS_BAD_INPUT,
  STATUS_BAD_USAGE,
} Status;

/* The options that every command has. */
typedef struct {
  GStrv files; /* with the names of sections from the catalogue after the first @n_paths */
  guint n_paths;
  GStrv sections, assignments;
  char *units, *notation;

  Layers prepared; /* what is to be solved of torsion */
  bool caveats;    /* all results are printed, so what is withheld needs a warning */

  /* For imports. */
  char *drawn_in, *gap;
  GStrv layers;
  gboolean skip_open;
} CommonOptions;

void common_options_clear (CommonOptions *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CommonOptions, common_options_clear)

/* One input, evaluated. */
typedef struct {
  char *name; /* in UTF-8 */
  Results *results;
  GArray *warnings; /* first those about its import */
  Unit unit;        /* to show it in */
} Input;

void input_clear (Input *input);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Input, input_clear)

/* Reads a command's own @entries and the common ones, and says what is wrong if it returns false. */
bool command_parse (int argc, char **argv, const char *usage, const char *summary,
                    const GOptionEntry *entries, CommonOptions *options);

/* These print the error if they fail. The first reads one of the files and names @input, and the second fills
 * in the rest of it and prints its warnings. The third does both. */
Sketch *command_read (guint index, const CommonOptions *options, Input *input);
bool command_evaluate (Sketch *sketch, const CommonOptions *options, Input *input);
bool command_load (guint index, const CommonOptions *options, Input *input);

/* The items of @lists, which may be NULL, each of which has commas between its items. */
char **command_split_lists (char **lists);

/* Prints a complaint about the arguments, and returns STATUS_BAD_USAGE. */
Status command_misused (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Prints "FILE:LINE: message" to standard error. */
void command_complain (const char *file, int line, const char *message);
void command_warn (const char *file, int line, const char *message);

/* Writes UTF-8 to standard output, whatever the locale. */
void command_print (const char *text);

Status command_props (int argc, char **argv);
Status command_export (int argc, char **argv);
Status command_solve (int argc, char **argv);
Status command_sweep (int argc, char **argv);
Status command_sections (int argc, char **argv);
