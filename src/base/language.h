/* The user's locale. */
#pragma once

#include <stdbool.h>

/* Adopts the user's locale and finds the translations. Call it first. */
void language_set_up (void);

/* Whether the locale writes one and a half as 1,5. */
bool comma_is_decimal (void);

/* A copy of a number or an expression with the locale's decimal mark. */
char *language_mark_decimals (const char *text);

/* From here on messages are in English, with decimal points: for output that programs read. */
void language_make_neutral (void);
