/* What each applet says of itself. */
#ifndef LIBBB_USAGE_H
#define LIBBB_USAGE_H

extern const char sed_usage[], sed_version[], psed_usage[], plan9_sed_usage[];

#endif
