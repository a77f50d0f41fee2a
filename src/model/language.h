/* The user's locale. */
#pragma once

#include <stdbool.h>

/* Adopts the user's locale and finds the translations. Call it first. */
void language_set_up (void);

/* Whether the locale writes one and a half as 1,5. */
bool comma_is_decimal (void);
