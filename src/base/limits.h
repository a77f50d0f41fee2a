/* The most that a document may ask for. */
#pragma once

#define MAX_FILE_MEGABYTES 64
#define MAX_FILE_BYTES ((size_t) MAX_FILE_MEGABYTES * 1024 * 1024)
#define MAX_PARTS 100000
#define MAX_POINTS 2000000
#define MAX_NESTING 100
#define MAX_LENGTH 1e9
#define MAX_PIXELS 20000
#define MAX_SUBSTANCES 500 /* different materials and depths among the parts */

/* For a mass, a density and the like, so that no product of them overflows. */
#define MAX_QUANTITY 1e40

/* Fourth powers of anything much smaller would underflow. */
#define MIN_PART_SIZE 1e-30
