/* Errors in what a user typed or opened. Each is a sentence for that user, with the line if there is one. */
#pragma once

#include <glib/gi18n.h>
#include <stdbool.h>

#define INPUT_ERROR (input_error_quark ())

typedef enum {
  INPUT_ERROR_INVALID,
} InputError;

GQuark input_error_quark (void);

/* Sets @error and returns false. */
bool refuse (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Puts "PLACE: " before the message of a set @error, records @line unless it is 0, and returns false. */
bool error_add_place (GError **error, int line, const char *place);

/* 0 if the error has no line. */
int error_line (const GError *error);

/* "FILE:LINE: message", without the line if it is 0. */
char *message_at (const char *file, int line, const char *message);

/* @message as it is shown by itself: with a capital. */
char *sentence_from (const char *message);

/* @text cut to a length that suits a message. */
char *excerpt (const char *text);

/* The one of the NULL-terminated @words that @word is most likely a slip for, or NULL. */
const char *closest_word (const char *word, const char *const *words);
