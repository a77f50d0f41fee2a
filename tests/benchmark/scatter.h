#pragma once

#include "model/document/document.h"

/* Rectangles and circles at a density at which many overlap. One in five is a cut, and the last is large. */
Document *scatter (int count);

/* With @holes round ones, ten to a row. */
Document *perforated_plate (int holes);
