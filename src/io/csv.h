/* Writing CSV, which is the same in every locale. */
#pragma once

#include "model/quantities/parameter-sweep.h"

/* Quoted as RFC 4180 has it. An apostrophe keeps a spreadsheet from running the text as a formula. */
char *csv_quote (const char *text);

/* A header, and a row for each point. A cell is empty where there is no result. */
char *parameter_sweep_to_csv (const ParameterSweep *sweep);
