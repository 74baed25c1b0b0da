/* A parsed sed script: what sed_applet.c runs, and s2p_applet.c translates. */
#ifndef SED_SCRIPT_H
#define SED_SCRIPT_H

#include <stdbool.h>
#include <stdint.h>

#include "libbb/names.h"
#include "libbb/reader.h"
#include "libbb/writer.h"
#include "regex/regex.h"

struct text {
	const char *data;
	size_t len;
};

/* One -e or -f. */
struct piece {
	struct piece *next;
	struct text text;
	const char *file; /* NULL for -e */
	unsigned number;  /* among the -e pieces */
	bool extended, posix;
};

struct place {
	const struct piece *piece;
	size_t offset;
};

struct pattern {
	struct regex *regex; /* NULL for //, which stands for an earlier one */
	struct text source;  /* kept only for those who show it */
	unsigned flags;
	bool in_address;
};

enum address_kind {
	ADDRESS_NONE,
	ADDRESS_LINE,
	ADDRESS_LAST,
	ADDRESS_PATTERN,
	ADDRESS_STEP,     /* line~step */
	ADDRESS_PLUS,     /* +step; `line` is where the open range ends */
	ADDRESS_MULTIPLE, /* ~step; likewise */
};

struct address {
	union {
		uint64_t line;
		const struct pattern *pattern;
	};
	uint64_t step;
	enum address_kind kind;
};

/* Part of a replacement: some text, and then what its `action` says. */
struct insertion {
	struct insertion *next;
	struct text text;
	char action; /* '0' to '9' for a group, one of "LUlu" or 'E' for case, or NUL for nothing */
};

struct output {
	struct output *next;
	struct writer *writer; /* NULL until the file is opened */
	const char *name;
	bool owes_delimiter; /* the last line written had none, which is right only at the end */
};

struct substitution {
	const struct pattern *pattern;
	struct insertion *replacement;
	struct output *output;
	uint64_t occurrence; /* 0 if none is given */
	unsigned spans;      /* one more than the highest group used */
	bool global, print, evaluate, print_first, changes_case;
};

struct translation {
	const uint32_t *from, *to;
	size_t count;
	bool bytewise; /* `bytes` says it all */
	unsigned char bytes[256];
};

enum range_state {
	RANGE_WAITING,
	RANGE_OPEN,
	RANGE_CLOSED,
};

struct command {
	struct command *next;
	struct address first, last;
	struct place place;
	char name;
	bool negated;
	bool immediate; /* 0r */
	uint8_t range;  /* enum range_state */
	union {
		struct text text;                  /* a c e i, with the last newline */
		struct command *block_end;         /* { */
		struct name *label;                /* : b t T; its `pointer` is the : command */
		struct substitution *substitution; /* s */
		struct translation *translation;   /* y */
		struct output *output;             /* w W */
		struct name *source;               /* r R; its `pointer` is R's reader, once open */
		int number;                        /* l q Q; -1 if none is given */
	};
	uint64_t idle_until; /* by reader_clock: it leaves alone the lines that end by then */
};

struct script {
	struct command *commands;
	bool quiet;       /* -n */
	bool opens_later; /* -a */
};

/* Read psed's options and script, but open no file that the script names. */
const struct script *psed_parse(const char *name, char **argv);

#endif
