/* Makes terms as short as a book's: collected, cancelled and factored. Signs under roots are taken as they
 * are at the present parameters. */
#pragma once

#include "model/algebra/term.h"

#include <gio/gio.h>

/* It must stay on one thread, and the pool of the terms that it is given must outlast it. */
typedef struct Algebra Algebra;

Algebra *algebra_new (GCancellable *cancellable);
void algebra_free (Algebra *algebra);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Algebra, algebra_free)

/* Letters are written in the order in which they are first met. A TERM_UNKNOWN has the reason for a failure,
 * which may be that the algebra has done all the work that it is allowed. */
const Term *algebra_shorten (Algebra *algebra, const Term *term);
