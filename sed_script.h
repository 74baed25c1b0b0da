/* A parsed sed script: what sed_applet.c runs, and the files in views/ read. */
#ifndef SED_SCRIPT_H
#define SED_SCRIPT_H

#include <stdbool.h>
#include <stdint.h>

#include "libbb/names.h"
#include "libbb/output.h"
#include "libbb/source.h"
#include "libbb/translation.h"
#include "regex/replacement.h"

struct pattern {
	struct regex *regex; /* NULL for //, which stands for an earlier one */
	union {
		const struct pattern *earlier; /* written before //, which may fall back on it */
		struct watch *watch;           /* the look-ahead's, once it has met the regex */
	};
	unsigned flags;
	bool in_address;
	struct text source[]; /* one, for those who show it */
};

enum address_kind {
	ADDRESS_NONE,
	ADDRESS_LAST,
	ADDRESS_PATTERN,
	/* The rest go by the line's number. */
	ADDRESS_LINE,
	ADDRESS_STEP,     /* line~step */
	ADDRESS_PLUS,     /* +step */
	ADDRESS_MULTIPLE, /* ~step */
};

struct address {
	enum address_kind kind;
	bool is_line_zero; /* which opens its range before any line is read */
	union {
		uint64_t line;
		struct pattern *pattern;
	};
	uint64_t step;
	uint64_t due; /* as the script runs: it is not met before this line */
};

/* The flags e and p act in the order in which they were given. */
enum evaluation {
	NO_EVALUATION,
	BEFORE_PRINTING,
	AFTER_PRINTING,
};

struct substitution {
	struct pattern *pattern;
	struct replacement replacement;
	struct output *output;
	bool print;
	uint8_t evaluation; /* enum evaluation */
};

/* What follows a command's name. Each has its member in the union below, if it needs one. */
enum argument {
	NO_ARGUMENT,
	TRANSLATION,
	NUMBER,
	BLOCK_END,
	/* The rest say for themselves where the command ends. */
	LABEL,
	BLOCK_START,
	TARGET,
	SUBSTITUTION,
	TEXT,
	SHELL_COMMAND,
	FILE_TO_READ,
	FILE_TO_WRITE,
	/* These two leave no command behind. */
	COMMENT,
	VERSION,
};

enum range_state {
	RANGE_WAITING,
	RANGE_OPEN,
	RANGE_CLOSED,
};

struct command {
	struct command *next;
	char name;
	uint8_t argument; /* enum argument */
	uint8_t range;    /* enum range_state */
	bool negated;
	unsigned only_line; /* if not 0, the low bits of the only line on which it runs */
	union {
		struct translation *translation;
		int number;                  /* -1 if none is given */
		struct command *outer_block; /* BLOCK_START, while it is open */
		struct command **block_end;  /* then, the link that leads out of it */
		struct name *label;          /* LABEL and TARGET */
		struct substitution *substitution;
		struct text text;            /* TEXT and SHELL_COMMAND, with the last newline */
		struct {                     /* FILE_TO_READ */
			struct name *source; /* its `pointer` is R's reader, once open */
			bool immediate;      /* 0r */
		};
		struct output *output;
	};
	struct address first, last;
	struct place place;
};

struct script {
	struct command *commands;
	bool has_empty_regex;
	bool quiet;       /* -n */
	bool opens_later; /* -a */
};

/*
 * NULL for the end of the script. A label's `pointer` is the link to the command at that place, or
 * NULL if it is not defined. The empty label is at the end.
 */
static inline struct command *jump_target(const struct command *jump)
{
	return *(struct command **)jump->label->pointer;
}

/* The file that w, W or s writes to, or NULL. */
static inline struct output *command_output(const struct command *command)
{
	if (command->argument == SUBSTITUTION)
		return command->substitution->output;
	return command->argument == FILE_TO_WRITE ? command->output : NULL;
}

/* Read psed's options and script, but open no file that the script names. */
const struct script *psed_parse(const char *name, char **argv);

#endif
