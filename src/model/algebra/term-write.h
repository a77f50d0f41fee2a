/* Terms as text. They must hold nothing unknown, and no TERM_ANGLE. */
#pragma once

#include "model/algebra/term.h"

/* As the expression language reads it: "b*h^3/12". */
char *term_to_text (const Term *term);

/* As a book sets it, in the notation that stands between dollar signs. */
char *term_to_notation (const Term *term);

/* About how many signs it takes. */
guint term_length (const Term *term);
