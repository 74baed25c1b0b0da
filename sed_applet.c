/*
 * The sed language, in the order that data goes: the dialects, the options, the parser and the
 * executor. Each keeps its state in a struct of its own, which those above it cannot see.
 * docs/sedbox.1 is the reference, and lists where this differs from GNU sed on purpose.
 */
#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "libbb/applets.h"
#include "libbb/chars.h"
#include "libbb/environment.h"
#include "libbb/escape.h"
#include "libbb/input.h"
#include "libbb/listing.h"
#include "libbb/options.h"
#include "libbb/parsing.h"
#include "libbb/queue.h"
#include "libbb/shell.h"
#include "libbb/textfile.h"
#include "libbb/usage.h"
#include "libbb/utf8.h"
#include "sed_script.h"
#include "views/hints.h"
#include "views/lookahead.h"
#include "views/trace.h"

/* ---- Dialects ---- */

/* One bit each, or none if the build lacks it, so that its rules cost no bytes. */
enum dialect {
	POSIX_SED = !ENABLE_GNU_EXTENSIONS << 0,
	GNU_SED = ENABLE_GNU_EXTENSIONS << 1,
	GNU_CORRECT = ENABLE_GNU_EXTENSIONS << 2, /* under POSIXLY_CORRECT */
	GNU_POSIX = ENABLE_GNU_EXTENSIONS << 3,   /* under --posix */
	PSED = ENABLE_PSED << 4,
	PLAN9 = ENABLE_PLAN9_SED << 5,
	ANY_SED = POSIX_SED | GNU_SED | GNU_CORRECT | GNU_POSIX,
	ANY_DIALECT = ANY_SED | PSED | PLAN9,
};

/* A rule is the set of dialects that follow it. */
enum rule {
	GNU_SYNTAX = GNU_SED | GNU_CORRECT,
	GNU_QUIRKS = GNU_SYNTAX | GNU_POSIX, /* escapes like \t, and more that --posix keeps */
	GNU_HABITS = GNU_SED,                /* those that go against POSIX */
	LENIENCY = ENABLE_BUSYBOX_LENIENT ? POSIX_SED | GNU_SYNTAX : 0, /* BusyBox's */
	CATCHES_TYPOS = POSIX_SED | GNU_SED | PSED | PLAN9,
	REFUSES_MISSING_GROUP = CATCHES_TYPOS & ~LENIENCY,
	ERE_CLOSE_MAY_BE_PLAIN = POSIX_SED | LENIENCY,
	LATE_OPTIONS_COUNT = POSIX_SED | LENIENCY,
	HASH_N_IS_QUIET = ANY_SED | PSED,
	LABELS_FILL_LINE = PSED,
	STRICT_FLAGS_AND_NAMES = PSED, /* what its manual's DIAGNOSTICS add */
	TEXT_LOSES_INDENT = PLAN9,
	BRACKETS_HIDE_DELIMITER = ANY_SED | PSED,
	EMPTY_IS_LAST_MATCHED = PSED,
	EMPTY_IS_LAST_WRITTEN = PLAN9,
	LINES_ALWAYS_END = PSED | PLAN9,
	EMPTYING_D_READS = PSED,
	R_IGNORES_ERRORS = POSIX_SED | PSED,
	W_APPENDS = PLAN9,
};

/* ---- Options ---- */

/*
 * A name, a spelling as libbb/options.h has it, the dialects that take it, and its switch. Options
 * that are tested together stand together, which makes the tests shorter. Other applets' come last.
 */
/* clang-format off */
#define OPTIONS(X) \
	X(QUIET,      "n"  IF_LONG_OPTIONS("quiet"),           ANY_DIALECT, ALWAYS) \
	X(SILENT,     " "  IF_LONG_OPTIONS("silent"),          LONG_ONLY,   ALWAYS) \
	X(EXPRESSION, "e:" IF_LONG_OPTIONS("expression"),      ANY_DIALECT, ALWAYS) \
	X(FILE,       "f:" IF_LONG_OPTIONS("file"),            ANY_DIALECT, ALWAYS) \
	X(EXTENDED,   "E"  IF_LONG_OPTIONS("regexp-extended"), ANY_SED,     ALWAYS) \
	X(R,          "r",                                     ANY_SED,     GNU_EXTENSIONS) \
	X(IN_PLACE,   "i?" IF_LONG_OPTIONS("in-place"),        ANY_SED,     IN_PLACE) \
	X(SEPARATE,   "s"  IF_LONG_OPTIONS("separate"),        ANY_SED,     GNU_EXTENSIONS) \
	X(COPY,       "c"  IF_LONG_OPTIONS("copy"),            ANY_SED,     IN_PLACE_COPY) \
	X(FOLLOW,     " "  IF_LONG_OPTIONS("follow-symlinks"), LONG_ONLY,   ALWAYS) \
	X(UNBUFFERED, "u"  IF_LONG_OPTIONS("unbuffered"),      ANY_SED,     GNU_EXTENSIONS) \
	X(NULL_DATA,  "z"  IF_LONG_OPTIONS("null-data"),       ANY_SED,     GNU_EXTENSIONS) \
	X(ZERO,       " "  IF_LONG_OPTIONS("zero-terminated"), ANY_SED,     GNU_EXTENSIONS) \
	X(BINARY,     "b"  IF_LONG_OPTIONS("binary"),          ANY_SED,     GNU_EXTENSIONS) \
	X(WIDTH,      "l:" IF_LONG_OPTIONS("line-length"),     ANY_SED,     GNU_EXTENSIONS) \
	X(DEBUG,      " "  IF_LONG_OPTIONS("debug"),           LONG_ONLY,   DEBUG_TRACE) \
	X(HELP,       " "  IF_LONG_OPTIONS("help"),            LONG_ONLY,   ALWAYS) \
	X(VERSION,    " "  IF_LONG_OPTIONS("version"),         LONG_ONLY,   ALWAYS) \
	X(MINIMAL,    " "  IF_LONG_OPTIONS("minimal-repeats"), LONG_ONLY,   MINIMAL_REPEATS) \
	X(POSIX,      " "  IF_LONG_OPTIONS("posix"),           LONG_ONLY,   ALWAYS) \
	X(SANDBOX,    " "  IF_LONG_OPTIONS("sandbox"),         LONG_ONLY,   ALWAYS) \
	X(OPEN_LATER, IF_SHARED("a"),                          PSED,        ALWAYS) \
	X(PSED_HELP,  IF_SHARED("h"),                          PSED,        ALWAYS) \
	X(ALL_GLOBAL, IF_SHARED("g"),                          PLAN9,       ALWAYS) \
	X(FLUSH,      IF_SHARED("l"),                          PLAN9,       ALWAYS)
/* clang-format on */

enum { LONG_ONLY = ENABLE_LONG_OPTIONS ? ANY_SED : 0 };
enum option_row { OPTIONS(AS_ROW) };
enum option { OPTIONS(AS_BIT) }; /* one bit each, or none, as for dialects */

static struct {
	uint8_t dialect; /* enum dialect */
	bool utf8, posixly_correct;
	struct option_set given; /* of enum option */
	int list_width;
	struct source source;
} settings;

static struct input input; /* which the options name, and -f - reads from */

static FOLDED bool follows(unsigned rule)
{
	return rule == ANY_DIALECT || rule & settings.dialect;
}

static FOLDED bool given(unsigned options)
{
	return option_set_has(&settings.given, options);
}

/* Whether --debug or s2p may want the script as it was written. */
static FOLDED bool is_shown(void)
{
	return given(OPT_DEBUG) || follows(PSED);
}

static bool in_utf8(void)
{
	return ENABLE_UTF8 && settings.utf8;
}

static FOLDED char line_end(void)
{
	return given(OPT_NULL_DATA | OPT_ZERO) ? '\0' : '\n';
}

static const char *usage(void)
{
	return follows(PSED) ? psed_usage : follows(PLAN9) ? plan9_sed_usage : sed_usage;
}

static void add_piece(struct text text, const char *file)
{
	source_add(&settings.source, text, file)->options = settings.given.bits;
}

static void add_expression(const char *text)
{
	add_piece((struct text){ text, string_len(text) }, NULL);
}

static void add_script_file(const char *path)
{
	add_piece(textfile_read(&input, path, follows(ANY_SED) ? EXIT_TROUBLE : EXIT_USAGE), path);
}

static void set_list_width(const struct options *o)
{
	if (!ENABLE_LIST_WRAP)
		die(EXIT_USAGE, LACKS_SWITCH("LIST_WRAP"), o->name);
	if ((settings.list_width = leading_number(o->value)) < 0)
		die(EXIT_USAGE, "the width %s is too large", o->value);
	if (ENABLE_HINTS)
		hint_at_width(o);
}

static void take_option(int row, const struct options *o)
{
	const char *refusal = OPTIONS(AS_REFUSAL) NULL;
	unsigned option = 1U << row;

	if (refusal)
		die(EXIT_USAGE, refusal, o->name);
	option_set_add(&settings.given, row);
	if (option & OPT_VERSION)
		print_and_exit(sed_version);
	if (option & (OPT_HELP | OPT_PSED_HELP))
		print_and_exit(usage());
	if (option & OPT_IN_PLACE)
		input.backup_suffix = o->value;
	if (option & OPT_IN_PLACE && ENABLE_HINTS)
		hint_at_suffix(o);
	if (option & OPT_WIDTH)
		set_list_width(o);
	if (option & OPT_EXPRESSION)
		add_expression(o->value);
	if (option & OPT_FILE)
		add_script_file(o->value);
}

static void read_environment(void)
{
	int width = follows(PLAN9) ? 74 : 70;

	settings.list_width = follows(GNU_QUIRKS) ? environment_width(width) : width;
	settings.posixly_correct = follows(ANY_SED) && environment_value("POSIXLY_CORRECT");
	if (ENABLE_GNU_EXTENSIONS && settings.posixly_correct)
		settings.dialect = GNU_CORRECT;
	/* psed works on bytes, as the Perl that s2p writes does. */
	if (ENABLE_UTF8)
		settings.utf8 = follows(PLAN9) || (follows(ANY_SED) && environment_is_utf8());
}

static FOLDED uint32_t options_of(enum dialect applet)
{
	return 0 OPTIONS(AS_KNOWN);
}

static void read_options(uint32_t known, char **argv)
{
	struct options o;

	o.table = OPTIONS(AS_SPELLING);
	if (OPTIONS_ARE_SHARED) {
		o.known = known;
		o.long_names = follows(ANY_SED);
	}
	o.after_operands = follows(GNU_HABITS);
	options_start(&o, argv);
	while (option_next(&o)) {
		int row = option_take(&o);

		if (row != OPTION_BAD) {
			take_option(row, &o);
		} else if (!follows(PLAN9)) { /* which carries on after the warning */
			if (ENABLE_HINTS && follows(ANY_SED))
				hint_at_bad_option(&o);
			die_of_usage(usage());
		}
	}
	input.paths = o.operands;
	if (!settings.source.first && !*input.paths)
		die_of_usage(usage());
	if (!settings.source.first)
		add_expression(*input.paths++);
}

/* ---- Parsing: characters and faults ---- */

static struct script script;

static struct {
	struct command **link; /* that the next command goes in */
	struct name *labels, *sources, *outputs;
	struct command *open_block;
	struct pattern *last_pattern;
} parser;

/* Each holds one string at a time, and is reused, as is `parse_word`. */
static struct buffer delimited, regex_source;
static struct cursor unread; /* in `delimited`, once that is whole */

/* The part of a message that a small build leaves out. */
#define DETAIL IF_FULL_MESSAGES

#define SPACES " \t\n\v\f\r"

/* Blame the last byte read. In `format`, %s stands for `subject`. */
static FOLDED _Noreturn void fail_with(int status, const char *format, const char *subject)
{
	die_at(&parse_place, follows(ANY_SED) ? status : EXIT_USAGE, format, subject);
}

static _Noreturn void fail(const char *problem)
{
	fail_with(EXIT_USAGE, problem, NULL);
}

static _Noreturn void fail_about(const char *format, int c)
{
	fail_with(EXIT_USAGE, format, quoted_byte('\'', c));
}

static SLOW_PATH _Noreturn void fail_in(const struct command *command, int status,
                                        const char *format, const char *subject)
{
	parse_place = command->place;
	fail_with(status, format, subject);
}

static void require_gnu(const char *feature)
{
	if (follows(POSIX_SED))
		fail_with(EXIT_USAGE, LACKS_SWITCH("GNU_EXTENSIONS"), feature);
	if (!follows(GNU_SYNTAX))
		fail_with(EXIT_USAGE, "%s is a GNU extension", feature);
}

static void require_gnu_letter(int letter)
{
	require_gnu(quoted_byte('\'', letter));
}

static int next_char(void)
{
	return in_utf8() ? next_utf8() : next_byte();
}

static _Noreturn void fail_at_next(const char *problem)
{
	next_byte();
	fail(problem);
}

static bool at_command_end(void)
{
	if (at_line_end())
		return true;
	return at_one_of(";}#");
}

static void enter_piece(const struct piece *piece)
{
	parse_place = (struct place){ piece, piece->start };
	if (follows(GNU_QUIRKS) && piece->options & OPT_POSIX)
		settings.dialect = GNU_POSIX;
}

/* As next_char(), but the end of a piece counts as a newline, if another piece follows. */
static int next_in_script(void)
{
	if (peek_byte() != END || !parse_place.piece->next)
		return next_char();
	enter_piece(parse_place.piece->next);
	return '\n';
}

/* BusyBox also lets a line be continued, and takes the CR of a Windows line end for a blank. */
static bool accept_lenient_blank(void)
{
	if (!follows(LENIENCY) || !at_one_of("\\\r\f\v"))
		return false;
	if (next_byte() != '\\' || (at_line_end() && next_in_script()))
		return true;
	parse_place.at--;
	return false;
}

/* Skip what may stand between the parts of a command. */
static int skip_gap(void)
{
	int c = skip_blanks();

	while (accept_lenient_blank())
		c = skip_blanks();
	return c;
}

/* ---- Parsing: escapes and delimited strings ---- */

/*
 * Just after a backslash: take an escape that stands for a byte, and return the byte. Otherwise
 * take nothing and return END. Every dialect knows \n in some places, where `newline` is set.
 */
static int take_byte_escape(bool newline)
{
	int letter = (unsigned char)*unread.at, byte;

	/* GNU's escapes include \n, so a build with no other dialect never tests `newline`. */
	if (follows(GNU_QUIRKS) || letter != 'n' || !newline) {
		if (!follows(ANY_SED) || !is_one_of(ESCAPE_LETTERS, letter))
			return END;
		if (!follows(GNU_QUIRKS))
			require_gnu(quoted_byte('\\', letter));
	}
	if ((byte = escape_take(&unread)) == ESCAPE_NESTED && ENABLE_GNU_EXTENSIONS)
		fail("\\c cannot take an escape");
	return byte;
}

/* Take one byte or END, of a string in which any other escape stands for its second character. */
static int take_plain_byte(bool newline)
{
	int c = cursor_next(&unread);

	if (c == '\\' && (c = take_byte_escape(newline)) == END)
		c = cursor_next(&unread);
	return c;
}

/* A lasting copy of what is unread, with its escapes turned into bytes. */
static struct text unescape(bool newline)
{
	parse_word.len = 0;
	for (int byte; (byte = take_plain_byte(newline)) != END;)
		if (!ENABLE_GNU_EXTENSIONS || byte != ESCAPE_CUT_SHORT)
			add_to_word(byte);
	return keep_word();
}

static void gather(int c)
{
	char_add(&delimited, (uint32_t)c, in_utf8());
}

/* Up to its ], in which the delimiter is ordinary. */
static void copy_bracket(void)
{
	const char *end = regex_bracket_end(parse_place.at, parse_place.piece->end);

	while (parse_place.at <= end) {
		int c;

		if (at_line_end())
			fail(regex_error_text(REGEX_OPEN_BRACKET));
		if ((c = next_char()) == '\\' && follows(LENIENCY) && accept_byte('\n'))
			c = '\n';
		gather(c);
	}
}

static int read_delimiter(void)
{
	/* The character need not be whole. */
	bool starts_wide = peek_byte() >= 0xc2 && peek_byte() <= 0xfd && in_utf8();
	int c = next_char();

	if (c == END || c == '\n' || (follows(GNU_QUIRKS) ? starts_wide : c == '\\'))
		fail(DETAIL("missing or ") "bad delimiter");
	return c;
}

static FOLDED bool is_extended(void)
{
	return follows(PLAN9) ||
	       (follows(LATE_OPTIONS_COUNT) ? settings.given.bits : parse_place.piece->options) &
	               (OPT_EXTENDED | OPT_R);
}

/* An escaped delimiter is a plain character to POSIX. To GNU it is as if never escaped. */
static bool delimiter_keeps_backslash(int c, bool is_regex)
{
	if (!is_regex)
		return c == '&';
	return !follows(GNU_QUIRKS) && is_one_of(is_extended() ? ".*[^$+?(){|]-" : ".*[^$", c);
}

/* Read up to and over the delimiter. The string is left `unread`, with its backslashes. */
static void read_delimited(int delimiter, bool is_regex)
{
	for (delimited.len = 0; !at_line_end();) {
		int c = next_char();

		if (c == delimiter) {
			cursor_start(&unread, &delimited);
			return;
		}
		if (c == '\\') {
			/* GNU lets only the text of a, c and i run on into the next piece. */
			bool runs_on = !follows(GNU_QUIRKS) || follows(LENIENCY);

			if ((c = runs_on ? next_in_script() : next_char()) == END)
				break;
			if (c == delimiter ? delimiter_keeps_backslash(c, is_regex) : c != '\n')
				gather('\\');
			gather(c);
			continue;
		}
		gather(c);
		if (c == '[' && is_regex && follows(BRACKETS_HIDE_DELIMITER))
			copy_bracket();
	}
	if (ENABLE_HINTS && peek_byte() == '\n')
		hint_at_delimiter(delimiter);
	fail_about("missing" DETAIL(" closing") " %s", delimiter);
}

/* ---- Parsing: regular expressions and addresses ---- */

/* Keep it in `regex_source` until its flags are known, with sed's escapes turned into bytes. */
static void read_regex(int delimiter)
{
	/* POSIX has no escapes in brackets, but to take [\t] its way unasked would mislead. */
	bool checks_brackets = follows(POSIX_SED) && !settings.posixly_correct;
	const char *bracket_end;

	read_delimited(delimiter, true);
	bracket_end = unread.at;
	regex_source.len = 0;
	for (int c; (c = cursor_next(&unread)) != END; buffer_add_byte(&regex_source, c)) {
		bool in_bracket = unread.at <= bracket_end;

		if (c == '[' && !in_bracket && follows(BRACKETS_HIDE_DELIMITER) &&
		    !follows(GNU_HABITS))
			bracket_end = regex_bracket_end(unread.at, unread.end);
		if (c == '\\' && (!in_bracket || checks_brackets) && unread.at != unread.end &&
		    (c = take_byte_escape(!in_bracket)) == END) {
			buffer_add_byte(&regex_source, '\\');
			c = cursor_next(&unread);
		}
	}
}

static unsigned dialect_regex_flags(void)
{
	const char *atoms = follows(PSED) ? environment_value("PSEDEXTBRE") : NULL;
	bool extended = is_extended();
	unsigned flags = extended ? REGEX_EXTENDED : 0;

	if (in_utf8())
		flags |= REGEX_UTF8;
	if (!line_end())
		flags |= REGEX_NUL_LINES;
	if (follows(GNU_SYNTAX))
		flags |= REGEX_GNU;
	if (follows(POSIX_SED) || given(OPT_MINIMAL))
		flags |= REGEX_MINIMAL;
	if (follows(extended ? CATCHES_TYPOS & ~ERE_CLOSE_MAY_BE_PLAIN : CATCHES_TYPOS))
		flags |= REGEX_NO_LONE_CLOSE;
	if (follows(ANY_SED & ~LENIENCY) && !settings.posixly_correct)
		flags |= REGEX_NO_BARE_CLASS;
	if (follows(PSED))
		flags |= REGEX_PSED;
	if (follows(PLAN9))
		flags |= REGEX_PLAN9 | REGEX_MULTILINE;
	for (unsigned i = 0; atoms && REGEX_PSED_ATOMS[i]; i++)
		if (is_one_of(atoms, REGEX_PSED_ATOMS[i]))
			flags |= (unsigned)REGEX_PSED_ATOM << i;
	return flags;
}

static _Noreturn void refuse_regex(enum regex_error error, unsigned flags)
{
	if (ENABLE_HINTS && error != REGEX_BAD_RANGE && error != REGEX_BAD_CLASS)
		hint_at_regex(&regex_source, flags);
	if (!ENABLE_GNU_EXTENSIONS && ENABLE_FULL_MESSAGES && error == REGEX_NEEDS_GNU)
		require_gnu(regex_error_text(error));
	if (follows(POSIX_SED) && !ENABLE_MINIMAL_REPEATS && error == REGEX_NEEDS_MINIMAL)
		fail_with(EXIT_USAGE, LACKS_SWITCH("MINIMAL_REPEATS"), regex_error_text(error));
	fail_with(error == REGEX_BARE_CLASS ? EXIT_TROUBLE : EXIT_USAGE, regex_error_text(error),
	          NULL);
}

static struct pattern *compile_regex(unsigned flags)
{
	struct pattern *pattern = xzalloc(sizeof *pattern + is_shown() * sizeof(struct text));
	enum regex_error error;

	if (!regex_source.len) {
		if (follows(LENIENCY))
			pattern->earlier = parser.last_pattern;
		else if (flags)
			fail("// takes no flags");
		if (follows(EMPTY_IS_LAST_WRITTEN) && parser.last_pattern)
			return parser.last_pattern;
		script.has_empty_regex = true;
		return pattern;
	}
	flags |= dialect_regex_flags();
	pattern->flags = flags;
	if (is_shown())
		*pattern->source = buffer_keep(&regex_source);
	if (ENABLE_BUSYBOX_LENIENT || ENABLE_PLAN9_SED)
		parser.last_pattern = pattern;
	error = regex_compile(&pattern->regex, regex_source.data, regex_source.len, flags);
	if (error)
		refuse_regex(error, flags);
	return pattern;
}

static struct pattern *read_address_pattern(void)
{
	unsigned flags = 0;

	read_regex(next_byte() == '/' ? '/' : read_delimiter());
	for (int flag; (flag = skip_gap()) == 'I' || flag == 'M';) {
		flags |= flag == 'I' ? REGEX_ICASE : REGEX_MULTILINE;
		require_gnu_letter(next_byte());
	}
	return compile_regex(flags);
}

/* Read the + or ~ that is next, and its number. */
static uint64_t read_step(void)
{
	require_gnu_letter(next_byte());
	skip_blanks();
	return read_number();
}

static void read_address(struct address *address)
{
	int c = skip_gap();

	if (c == '/' || c == '\\') {
		address->kind = ADDRESS_PATTERN;
		address->pattern = read_address_pattern();
		if (follows(GNU_QUIRKS) && REFUSES_MISSING_GROUP != 0)
			address->pattern->in_address = true;
	} else if (c == '$') {
		address->kind = ADDRESS_LAST;
		next_byte();
	} else if (is_digit(c)) {
		address->kind = ADDRESS_LINE;
		address->due = address->line = read_number();
		if (skip_blanks() == '~' && (address->step = read_step()))
			address->kind = ADDRESS_STEP;
	} else if (c == '+' || c == '~') {
		/* +0 and ~0 add nothing, so they are as an address that every line meets. */
		address->step = read_step();
		address->kind = c == '+' || !address->step ? ADDRESS_PLUS : ADDRESS_MULTIPLE;
	}
	skip_gap();
}

/* 0,/re/ is open from the start, and 0r reads its file before line 1. */
static void allow_line_zero(struct command *command)
{
	require_gnu("line 0");
	if (!command->last.kind && peek_byte() == 'r') {
		command->immediate = true;
		command->first.due = command->first.line = 1;
	} else if (command->last.kind == ADDRESS_PATTERN) {
		command->first.is_line_zero = true;
		command->range = RANGE_OPEN;
	} else {
		fail_at_next("line 0 can only start 0,/re/ or 0r");
	}
}

static void read_addresses(struct command *command)
{
	read_address(&command->first);
	if (ENABLE_GNU_EXTENSIONS && command->first.kind >= ADDRESS_PLUS && command->first.step)
		fail("+N and ~N can only end a range");
	if (command->first.kind && accept_byte(',')) {
		read_address(&command->last);
		if (!command->last.kind)
			fail_at_next("missing address" DETAIL(" after the comma"));
	}
	if (!command->first.line && command->first.kind == ADDRESS_LINE)
		allow_line_zero(command);
	command->negated = accept_byte('!');
	skip_gap();
}

/* ---- Parsing: arguments ---- */

static void read_word(void)
{
	parse_word.len = 0;
	for (skip_gap(); !at_command_end() && !at_one_of(SPACES) && !accept_lenient_blank();)
		add_to_word(next_byte());
}

static void refuse_in_sandbox(void)
{
	if (given(OPT_SANDBOX))
		fail("--sandbox refuses e, r, R, w and W");
}

static struct name *read_file_name(struct name **table)
{
	refuse_in_sandbox();
	read_rest_of_line();
	if (!parse_word.len)
		fail("missing file name");
	return look_up_word(table);
}

/* Commands that name one file share it. It is opened only when the whole script is known good. */
static struct output *read_output(int command)
{
	struct name *name;

	if (!ENABLE_WRITE_FILES)
		fail_about(LACKS_SWITCH("WRITE_FILES"), command);
	name = read_file_name(&parser.outputs);
	if (!name->pointer)
		name->pointer = output_new(name->text);
	return name->pointer;
}

static NOINLINE struct name *read_label(void)
{
	if (follows(LABELS_FILL_LINE))
		read_trimmed_line();
	else
		read_word();
	return look_up_word(&parser.labels);
}

static void define_label(struct command *command)
{
	struct name *label = command->label = read_label();

	if (!label->len && !follows(LABELS_FILL_LINE | LENIENCY))
		fail("missing label");
	if (label->pointer && label->len && follows(STRICT_FLAGS_AND_NAMES))
		fail_with(EXIT_USAGE, "label '%s' is defined twice", label->text);
	label->pointer = parser.link;
}

/* Read the backslash that leads to the text of a, c or i, and return the character after it. */
static int read_text_start(int command)
{
	int c = skip_blanks();

	if (accept_byte('\\')) {
		bool is_whole = peek_byte() != END || !follows(GNU_POSIX);

		c = next_in_script(); /* which may change the dialect */
		if (follows(GNU_QUIRKS) ? is_whole : c == '\n')
			return c;
		if (!follows(GNU_QUIRKS) && c == '\r') /* GNU's come here only at the end */
			fail_about("unexpected %s", c);
	} else if (follows(c == END ? LENIENCY : GNU_SYNTAX)) {
		return '\n';
	}
	if ((ENABLE_FULL_MESSAGES || ENABLE_GNU_EXTENSIONS) && !at_line_end() && next_byte())
		require_gnu("text on the same line");
	fail_about("%s needs \\" DETAIL(", then lines of text"), command);
}

/* Gather the lines of a, c or i. `c` is the character after the leading backslash. */
static void gather_text(int command, int c)
{
	if (c != '\n')
		gather(c);
	for (;;) {
		if (c == '\n' && follows(TEXT_LOSES_INDENT))
			skip_blanks();
		if (follows(STRICT_FLAGS_AND_NAMES) && peek_byte() == END &&
		    (c == END || (c == '\n' && parse_place.at != parse_place.piece->start)))
			fail_about("%s needs another line of text", command);
		if (at_line_end())
			break;
		if ((c = next_char()) != '\\') {
			gather(c);
		} else if ((c = next_in_script()) != END) {
			gather('\\');
			gather(c);
		}
	}
	gather('\n');
}

/* The result ends in a newline, unless the script ends where the text should start. */
static struct text read_text(int command)
{
	int c = read_text_start(command);

	delimited.len = 0;
	if (c != END)
		gather_text(command, c);
	cursor_start(&unread, &delimited);
	return unescape(follows(PLAN9));
}

static FOLDED void require_exec(void)
{
	if (!ENABLE_EXEC)
		fail_about(LACKS_SWITCH("EXEC"), 'e');
	refuse_in_sandbox();
}

static int read_count(int command)
{
	if (!is_digit(skip_gap()))
		return -1;
	if (!follows(GNU_SYNTAX)) {
		next_byte();
		require_gnu("a number here");
	}
	if (command == 'l' && !ENABLE_LIST_WRAP)
		fail_with(EXIT_USAGE, LACKS_SWITCH("LIST_WRAP"), "a width");
	return (int)read_number_up_to(INT_MAX);
}

static void check_version(void)
{
	read_word();
	if (is_later_than_gnu_version(buffer_string(&parse_word)))
		fail("needs more than GNU sed 4.9");
	settings.dialect = GNU_SED;
}

/* ---- Parsing: s and y ---- */

/* If a group or a change of case is next in a replacement, take it and return its action. */
static char take_action(void)
{
	char letter;

	if (*unread.at == '&') {
		unread.at++;
		return '0';
	}
	if (*unread.at != '\\')
		return '\0';
	letter = unread.at[1];
	if (follows(POSIX_SED) && is_one_of("0LUElu", letter))
		require_gnu(quoted_byte('\\', letter));
	if (is_digit(letter) ? letter == '0' && !follows(GNU_QUIRKS)
	                     : !follows(GNU_SYNTAX) || !is_one_of("LUElu", letter))
		return '\0';
	unread.at += 2;
	return letter;
}

static void read_replacement(struct replacement *replacement, int delimiter)
{
	struct insertion **link = &replacement->first;

	read_delimited(delimiter, false);
	for (parse_word.len = 0; unread.at != unread.end;) {
		char action = take_action();

		if (!action)
			add_to_word(take_plain_byte(follows(PLAN9)));
		if (action || unread.at == unread.end) {
			struct insertion *insertion = replacement_add(replacement, link, action);

			link = &insertion->next;
			insertion->text = keep_word();
			parse_word.len = 0;
		}
	}
}

static void set_flag_once(bool *flag, int letter)
{
	if (*flag && !follows(LENIENCY))
		fail_about(DETAIL("flag ") "%s" DETAIL(" is given") " twice", letter);
	*flag = true;
}

static void read_occurrence(struct replacement *r)
{
	uint64_t count = follows(STRICT_FLAGS_AND_NAMES) ? read_number_up_to(9) : read_number();

	if (!follows(LENIENCY) && (!count || r->occurrence))
		fail("bad count" DETAIL(": s takes one, from 1 up"));
	if (ENABLE_BUSYBOX_LENIENT && !count)
		r->global = true;
	r->occurrence = count > SIZE_MAX ? SIZE_MAX : (size_t)count;
}

/* Read one flag of s, other than a number, and return what it adds to the regex's flags. */
static unsigned read_flag(struct substitution *s, int delimiter)
{
	int flag = next_byte();

	if (flag == 'i' && !follows(GNU_QUIRKS)) /* POSIX has it, but not GNU's --posix */
		return REGEX_ICASE;
	if (is_one_of("eiImM", flag)) {
		require_gnu_letter(flag);
		if (flag != 'e')
			return flag == 'm' || flag == 'M' ? REGEX_MULTILINE : REGEX_ICASE;
		require_exec();
		if (!s->evaluation)
			s->evaluation = s->print ? AFTER_PRINTING : BEFORE_PRINTING;
	} else if (flag == 'g' || flag == 'p') {
		set_flag_once(flag == 'g' ? &s->replacement.global : &s->print, flag);
	} else if (flag == 'w') {
		s->output = read_output(flag);
	} else if (!follows(GNU_QUIRKS) || flag != '\r' || peek_byte() != '\n') {
		if (ENABLE_HINTS)
			hint_at_delimiter(delimiter);
		fail_about("unexpected %s" DETAIL(" among the flags of s"), flag);
	}
	return 0;
}

static bool lacks_group(const struct substitution *s, const struct pattern *pattern)
{
	return follows(REFUSES_MISSING_GROUP) &&
	       s->replacement.last_group > regex_groups(pattern->regex);
}

static _Noreturn void refuse_group(const struct substitution *s)
{
	fail_about("no group %s" DETAIL(" in the regex"), '0' + (int)s->replacement.last_group);
}

static NOINLINE struct substitution *read_substitution(void)
{
	struct substitution *s = xzalloc(sizeof *s);
	int delimiter = read_delimiter();
	unsigned flags = 0;

	read_regex(delimiter);
	read_replacement(&s->replacement, delimiter);
	for (skip_gap(); !at_command_end(); skip_gap())
		if (is_digit(peek_byte()))
			read_occurrence(&s->replacement);
		else
			flags |= read_flag(s, delimiter);
	if (s->replacement.global && s->replacement.occurrence && !follows(GNU_QUIRKS))
		require_gnu("g with a number");
	if (given(OPT_ALL_GLOBAL))
		s->replacement.global = true;
	if (follows(GNU_QUIRKS))
		accept_byte(';'); /* GNU counts it in the place of an error in the regex */
	s->pattern = compile_regex(flags);
	if (s->pattern->regex && lacks_group(s, s->pattern)) {
		if (ENABLE_HINTS)
			hint_at_regex(&regex_source, s->pattern->flags);
		refuse_group(s);
	}
	return s;
}

static struct text read_side(int delimiter)
{
	read_delimited(delimiter, false);
	return unescape(!follows(GNU_QUIRKS));
}

static struct translation *read_translation(void)
{
	int delimiter = read_delimiter();
	struct text from = read_side(delimiter);
	struct text to = read_side(delimiter);
	struct translation *y = xzalloc(sizeof *y);

	if (!translation_fill(y, from, to, in_utf8()))
		fail("y needs" DETAIL(" strings of") " equal length");
	for (size_t i = 0; follows(STRICT_FLAGS_AND_NAMES) && i < from.len; i++)
		if (y->bytes[(unsigned char)from.data[i]] != (unsigned char)to.data[i])
			fail_about("y has two translations for %s", from.data[i]);
	return y;
}

/* ---- Parsing: commands ---- */

enum {
	GNU_ONLY = 1 << 7,   /* beside a command's argument */
	NO_ADDRESS = 1 << 7, /* beside the dialects in which it takes two */
};

/* GNU lifts POSIX's limit of one address from all but q; its --posix limits l as well. */
/* clang-format off */
static const struct syntax {
	char name;
	uint8_t argument, takes_range;
} commands[] UNPADDED = {
	{ '{', BLOCK_START,              ANY_DIALECT },
	{ '}', BLOCK_END,                NO_ADDRESS | LENIENCY },
	{ ':', LABEL,                    NO_ADDRESS | LENIENCY },
	{ '#', COMMENT,                  NO_ADDRESS },
	{ '=', NO_ARGUMENT,              GNU_SYNTAX },
	{ 'a', TEXT,                     GNU_SYNTAX },
	{ 'b', TARGET,                   ANY_DIALECT },
	{ 'c', TEXT,                     ANY_DIALECT },
	{ 'd', NO_ARGUMENT,              ANY_DIALECT },
	{ 'D', NO_ARGUMENT,              ANY_DIALECT },
	{ 'e', SHELL_COMMAND | GNU_ONLY, ANY_DIALECT },
	{ 'F', NO_ARGUMENT | GNU_ONLY,   ANY_DIALECT },
	{ 'g', NO_ARGUMENT,              ANY_DIALECT },
	{ 'G', NO_ARGUMENT,              ANY_DIALECT },
	{ 'h', NO_ARGUMENT,              ANY_DIALECT },
	{ 'H', NO_ARGUMENT,              ANY_DIALECT },
	{ 'i', TEXT,                     GNU_SYNTAX },
	{ 'l', NUMBER,                   ANY_DIALECT & ~GNU_POSIX },
	{ 'n', NO_ARGUMENT,              ANY_DIALECT },
	{ 'N', NO_ARGUMENT,              ANY_DIALECT },
	{ 'p', NO_ARGUMENT,              ANY_DIALECT },
	{ 'P', NO_ARGUMENT,              ANY_DIALECT },
	{ 'q', NUMBER,                   LENIENCY },
	{ 'Q', NUMBER | GNU_ONLY,        0 },
	{ 'r', FILE_TO_READ,             GNU_SYNTAX },
	{ 'R', FILE_TO_READ | GNU_ONLY,  ANY_DIALECT },
	{ 's', SUBSTITUTION,             ANY_DIALECT },
	{ 't', TARGET,                   ANY_DIALECT },
	{ 'T', TARGET | GNU_ONLY,        ANY_DIALECT },
	{ 'v', VERSION | GNU_ONLY,       ANY_DIALECT },
	{ 'w', FILE_TO_WRITE,            ANY_DIALECT },
	{ 'W', FILE_TO_WRITE | GNU_ONLY, ANY_DIALECT },
	{ 'x', NO_ARGUMENT,              ANY_DIALECT },
	{ 'y', TRANSLATION,              ANY_DIALECT },
	{ 'z', NO_ARGUMENT | GNU_ONLY,   ANY_DIALECT },
};
/* clang-format on */

static void read_name(struct command *command)
{
	const struct syntax *syntax = commands;
	const char *refusal = at_command_end() ? "missing command" : "unknown command %s";
	int name = next_byte();

	while (syntax->name != name)
		if (++syntax == commands + ARRAY_SIZE(commands))
			fail_about(refusal, name);
	if (syntax->argument & GNU_ONLY)
		require_gnu_letter(name);
	if (!(syntax->takes_range & settings.dialect) &&
	    (command->last.kind || (syntax->takes_range & NO_ADDRESS && command->first.kind)))
		fail_about("too many addresses for %s", name);
	command->name = (char)name;
	command->argument = syntax->argument & (GNU_ONLY - 1);
	command->place = parse_place;
}

static void close_block(void)
{
	struct command *start = parser.open_block;

	if (start) {
		parser.open_block = start->outer_block;
		start->block_end = parser.link;
	} else if (!follows(LENIENCY)) {
		fail("} without {");
	}
}

static void open_block(struct command *command)
{
	command->outer_block = parser.open_block;
	parser.open_block = command;
}

/* The text of e is optional. */
static bool has_shell_command(void)
{
	require_exec();
	skip_blanks();
	return !at_line_end();
}

static void read_argument(struct command *command)
{
	enum argument kind = command->argument;

	if (kind == BLOCK_START)
		open_block(command);
	else if (kind == BLOCK_END)
		close_block();
	else if (kind == LABEL)
		define_label(command);
	else if (kind == TARGET)
		command->label = read_label();
	else if (kind == SUBSTITUTION)
		command->substitution = read_substitution();
	else if (kind == NUMBER)
		command->number = read_count(command->name);
	else if (kind == FILE_TO_READ)
		command->source = read_file_name(&parser.sources);
	else if (kind == FILE_TO_WRITE)
		command->output = read_output(command->name);
	else if (kind == TRANSLATION)
		command->translation = read_translation();
	else if (kind == COMMENT)
		read_rest_of_line();
	else if (kind == VERSION && ENABLE_GNU_EXTENSIONS)
		check_version();
	else if (kind == TEXT ||
	         (kind == SHELL_COMMAND && ENABLE_GNU_EXTENSIONS && has_shell_command()))
		command->text = read_text(command->name);
}

static void require_command_end(void)
{
	skip_blanks();
	if (!at_command_end())
		fail_about("unexpected %s" DETAIL(" after the command"), next_byte());
}

/* Move to the start of the next command, and return whether there is one. */
static bool find_command(void)
{
	for (int c; (c = skip_gap()) == END || is_one_of(";" SPACES, c);)
		if (next_in_script() == END)
			return false;
	return true;
}

static void check_label(const struct command *jump)
{
	if (!jump->label->pointer)
		fail_in(jump, EXIT_TROUBLE, "no label '%s'", jump->label->text);
}

static void check_script(void)
{
	if (parser.open_block)
		fail_in(parser.open_block, EXIT_USAGE, "{ without }", NULL);
	/* To BusyBox a missing label is a fault only when the jump is taken. */
	for (const struct command *c = script.commands; c && !follows(LENIENCY); c = c->next)
		if (c->argument == TARGET)
			check_label(c);
}

/* A label or a } does nothing. */
static bool is_kept(const struct command *command)
{
	if (ENABLE_FAST_PATHS && (command->argument == LABEL || command->argument == BLOCK_END))
		return is_shown();
	return command->argument < COMMENT;
}

static NOINLINE void parse_script(void)
{
	parser.link = &script.commands;
	if (given(OPT_QUIET | OPT_SILENT) ||
	    (follows(HASH_N_IS_QUIET) && common_prefix(settings.source.first->start, "#n") == 2))
		script.quiet = true;
	for (enter_piece(settings.source.first); find_command();) {
		struct command *command = xzalloc(sizeof *command);

		read_addresses(command);
		read_name(command);
		read_argument(command);
		if (ENABLE_FAST_PATHS && !given(OPT_DEBUG))
			lookahead_note(command);
		if (command->argument < LABEL && !follows(LENIENCY))
			require_command_end();
		if (is_kept(command)) {
			*parser.link = command;
			parser.link = &command->next;
		}
	}
	name_lookup(&parser.labels, "", 0)->pointer = parser.link; /* a bare b goes to the end */
	check_script();
	if (follows(GNU_QUIRKS) && given(OPT_POSIX))
		settings.dialect = GNU_POSIX;
}

/* ---- Running: output ---- */

static struct {
	struct space pattern;
	bool replaced;
	const struct pattern *last_pattern;
	uint64_t line_number;
	struct output output;
	struct queue queue; /* what a, r and R write when the cycle ends */
	struct space hold;
} run;

static struct output *opened(struct output *output)
{
	if (given(OPT_OPEN_LATER))
		output_open(output, follows(W_APPENDS), &run.output);
	return output;
}

static WARM void autoprint(void)
{
	if (!script.quiet)
		output_space(&run.output, &run.pattern);
}

static void list_pattern(int width)
{
	list_text(&run.output, run.pattern.text, run.pattern.len,
	          (size_t)(follows(GNU_QUIRKS) && width >= 0 ? width : settings.list_width),
	          follows(PSED)    ? LISTING_PERL
	          : follows(PLAN9) ? LISTING_PLAN9
	                           : LISTING_POSIX);
}

static FOLDED void flush_queue(void)
{
	if (run.queue.entries.len)
		queue_write(&run.queue, &input, &run.output);
}

/* ---- Running: input ---- */

/* The spaces may be borrowing from the reader. */
static void before_refill(void)
{
	lookahead_forget();
	space_own(&run.pattern);
	space_own(&run.hold);
}

/* With -s or -i, each file is as the first, but for `w` files, standard input and the status. */
static void start_file(void)
{
	run.line_number = 0;
	run.hold.len = 0;
	for (struct command *c = script.commands; c; c = c->next) {
		c->range = c->first.is_line_zero ? RANGE_OPEN : RANGE_WAITING;
		c->first.due = c->first.line;
		c->last.due = c->last.line;
		if (ENABLE_GNU_EXTENSIONS && c->name == 'R' && c->source->pointer &&
		    c->source->pointer != &input.standard)
			reader_rewind(c->source->pointer);
	}
}

static WARM bool has_next_line(void)
{
	if (input_has_bytes_in_hand(&input))
		return true;
	return input_has_more(&input, given(OPT_SEPARATE | OPT_IN_PLACE));
}

static bool read_line(bool append)
{
	if (!input_read_line(&input, &run.pattern, append))
		return false;
	if (follows(LINES_ALWAYS_END))
		run.pattern.unterminated = false;
	run.line_number++;
	run.replaced = false;
	return true;
}

/* ---- Running: addresses ---- */

static WARM const struct pattern *resolve(const struct command *command,
                                          const struct pattern *pattern)
{
	if (pattern->regex)
		return pattern;
	if (run.last_pattern)
		return run.last_pattern;
	if (!follows(LENIENCY) || !pattern->earlier)
		fail_in(command, EXIT_USAGE, "no regex before //", NULL);
	return pattern->earlier;
}

static SLOW_PATH _Noreturn void give_up_on(const struct command *command)
{
	fail_in(command, EXIT_TROUBLE, "back-references too costly" DETAIL("; simplify the regex"),
	        NULL);
}

/* Take in how many matches a search found, or REGEX_GAVE_UP, and return whether it found any. */
static HOT bool note_matches(const struct command *command, const struct pattern *pattern,
                             ptrdiff_t matches)
{
	if (matches < 0)
		give_up_on(command);
	if (matches || !follows(EMPTY_IS_LAST_MATCHED) || !run.last_pattern)
		run.last_pattern = pattern;
	return matches;
}

static bool meets(const struct command *command, struct address *address)
{
	if (address->kind == ADDRESS_PATTERN) {
		const struct pattern *pattern = resolve(command, address->pattern);

		return note_matches(command, pattern,
		                    regex_test(pattern->regex, run.pattern.text, run.pattern.len));
	}
	if (address->kind == ADDRESS_LAST)
		return !has_next_line();
	if (!ENABLE_GNU_EXTENSIONS || address->kind == ADDRESS_LINE)
		return run.line_number == address->line;
	/* By adding, since a 32-bit machine would need a large routine to divide. */
	while (address->kind == ADDRESS_STEP && address->due < run.line_number)
		address->due += address->step;
	return run.line_number >= address->due;
}

/* A range that starts at a line number opens once, even if n, N or d skipped that very line. */
static bool opens_range(struct command *command, uint64_t line)
{
	struct address *first = &command->first, *last = &command->last;

	if (first->kind != ADDRESS_LINE)
		return meets(command, first);
	if (command->range == RANGE_CLOSED || line < first->line)
		return false;
	if (line == first->line || last->kind != ADDRESS_LINE)
		return true;
	return line <= last->line;
}

static SLOW_PATH bool in_range(struct command *command)
{
	struct address *last = &command->last;
	bool opening = command->range != RANGE_OPEN;
	uint64_t line = run.line_number;

	if (opening) {
		if (!opens_range(command, line))
			return false;
		command->range = RANGE_OPEN;
		if (last->kind == ADDRESS_PATTERN)
			return true;
		if (ENABLE_GNU_EXTENSIONS && last->kind == ADDRESS_PLUS)
			last->due = line + last->step;
		while (ENABLE_GNU_EXTENSIONS && last->kind == ADDRESS_MULTIPLE && last->due <= line)
			last->due += last->step;
	}
	if (last->kind != ADDRESS_LINE) {
		if (meets(command, last))
			command->range = RANGE_CLOSED;
		return true;
	}
	if (line < last->line)
		return true;
	command->range = RANGE_CLOSED;
	return opening | (line == last->line);
}

static HOT bool selects(struct command *command)
{
	bool met = true;

	if (command->last.kind)
		met = in_range(command);
	else if (command->first.kind)
		met = meets(command, &command->first);
	return met != command->negated;
}

/* ---- Running: e and s ---- */

/* Without a command, run the pattern space and replace it. */
static void run_shell(const char *command)
{
	if (given(OPT_UNBUFFERED))
		reader_give_back(&input.standard);
	if (command)
		shell_print(command, &run.output);
	else
		shell_evaluate(&run.pattern);
}

static HOT void substitute(const struct command *command)
{
	const struct substitution *s = command->substitution;
	const struct pattern *pattern = resolve(command, s->pattern);
	ptrdiff_t matches;

	if (follows(GNU_QUIRKS) && pattern->in_address && lacks_group(s, pattern)) {
		parse_place = command->place;
		refuse_group(s);
	}
	if (given(OPT_DEBUG))
		trace_match(pattern->regex, &run.pattern);
	matches = replacement_apply(&s->replacement, pattern->regex, &run.pattern, in_utf8());
	if (!note_matches(command, pattern, matches) || (size_t)matches < s->replacement.occurrence)
		return;
	run.replaced = true;
	if (ENABLE_EXEC && s->evaluation == BEFORE_PRINTING)
		run_shell(NULL);
	if (s->print)
		output_space(&run.output, &run.pattern);
	if (ENABLE_EXEC && s->evaluation == AFTER_PRINTING)
		run_shell(NULL);
	if (ENABLE_WRITE_FILES && s->output)
		output_space(opened(s->output), &run.pattern);
}

/* ---- Running: commands and cycles ---- */

enum outcome {
	CARRY_ON,
	JUMP,
	RESTART,    /* the script, without printing the pattern space or reading a line */
	END_SCRIPT, /* as at its last command */
	END_CYCLE,  /* without printing the pattern space */
	NEXT_CYCLE, /* likewise, and with no word of it from --debug */
	QUIT,
};

static enum outcome delete_first_line(void)
{
	size_t len = space_first_line(&run.pattern) + 1;

	if (len > run.pattern.len || (len == run.pattern.len && follows(EMPTYING_D_READS)))
		return NEXT_CYCLE;
	run.pattern.text += len;
	run.pattern.len -= len;
	return RESTART;
}

/* n and N. */
static WARM enum outcome next_line(bool append)
{
	/* Print before looking for more input, which may be slow to come. */
	if (!append)
		autoprint();
	if (!has_next_line())
		return append && follows(GNU_HABITS) ? END_SCRIPT : END_CYCLE;
	flush_queue();
	read_line(append);
	return CARRY_ON;
}

static enum outcome test_replaced(bool jump_if)
{
	bool replaced = run.replaced;

	run.replaced = false;
	return replaced == jump_if ? JUMP : CARRY_ON;
}

static enum outcome quit(const struct command *command)
{
	if (command->name == 'q') {
		autoprint();
		queue_write(&run.queue, &input, &run.output);
	}
	if (ENABLE_GNU_EXTENSIONS && command->number > 0 && !input.status)
		input.status = (uint8_t)command->number;
	return QUIT;
}

/* A capital is a variant of its small letter, as G is of g, so the two share a case. */
static HOT int small_letter(const struct command *command)
{
	return command->name | 0x20; /* = : { and } have that bit already */
}

static HOT bool is_capital(const struct command *command)
{
	return command->name < 'a';
}

/* r and R. */
static void read_file(const struct command *command)
{
	if (ENABLE_GNU_EXTENSIONS && is_capital(command))
		queue_line(&run.queue, &input, command->source, run.output.delimiter);
	else if (ENABLE_GNU_EXTENSIONS && command->immediate)
		input_copy(&input, command->source->text, &run.output);
	else
		queue_file(&run.queue, command->source->text);
}

/* p, P, w and W. */
static HOT void print_pattern(const struct command *command, struct output *output)
{
	if (is_capital(command))
		output_first_line(output, &run.pattern);
	else
		output_space(output, &run.pattern);
}

static void execute(struct text command)
{
	run_shell(command.len ? command.data : NULL);
	if (!command.len)
		run.pattern.unterminated = false;
}

/* The commands that seldom run on every line. */
static enum outcome run_rare_command(const struct command *command)
{
	switch (small_letter(command)) {
	case '=':
		output_string(&run.output, in_decimal(run.line_number));
		break;
	case 'a':
		queue_text(&run.queue, command->text.data, command->text.len);
		break;
	case 'c':
	case 'i':
		/* The text that replaces a range comes at its end. */
		if (command->name == 'i' || command->range != RANGE_OPEN)
			output_text(&run.output, command->text);
		if (command->name == 'c')
			return END_CYCLE;
		break;
	case 'e':
		if (ENABLE_EXEC)
			execute(command->text);
		break;
	case 'f': /* F has no small form */
		if (ENABLE_GNU_EXTENSIONS)
			output_string(&run.output, input.name);
		break;
	case 'l':
		list_pattern(command->number);
		break;
	case 'q':
		return quit(command);
	case 'r':
		read_file(command);
		break;
	case 'z':
		if (ENABLE_GNU_EXTENSIONS)
			run.pattern.len = 0;
		break;
	default: /* a label or a }, which as cases would lengthen run_command() */
		break;
	}
	return CARRY_ON;
}

static WARM enum outcome run_command(const struct command *command)
{
	if (command->name == 's') {
		substitute(command);
		return CARRY_ON;
	}
	switch (small_letter(command)) {
	case '{':
		break;
	case 'b':
		return JUMP;
	case 't':
		return test_replaced(!ENABLE_GNU_EXTENSIONS || !is_capital(command));
	case 'd':
		return is_capital(command) ? delete_first_line() : END_CYCLE;
	case 'g':
		space_copy(&run.pattern, &run.hold, is_capital(command));
		break;
	case 'h':
		space_copy(&run.hold, &run.pattern, is_capital(command));
		break;
	case 'x':
		space_swap(&run.pattern, &run.hold);
		break;
	case 'n':
		return next_line(is_capital(command));
	case 'p':
		print_pattern(command, &run.output);
		break;
	case 'w':
		if (ENABLE_WRITE_FILES)
			print_pattern(command, opened(command->output));
		break;
	case 'y':
		translate(command->translation, &run.pattern);
		break;
	default:
		return run_rare_command(command);
	}
	return CARRY_ON;
}

/*
 * Where to go on after a command that is not selected. Commands like 42d for other lines are
 * skipped here too, as a generated script may have thousands.
 */
static HOT struct command *pass_over(struct command *command)
{
	if (command->name == '{')
		return *command->block_end;
	do
		command = command->next;
	while (ENABLE_FAST_PATHS && command && command->only_line &&
	       command->only_line != (unsigned)run.line_number);
	return command;
}

static WARM enum outcome run_script(void)
{
	for (struct command *command = script.commands; command;) {
		enum outcome outcome;

		if (given(OPT_DEBUG))
			trace_command(command);
		if (!selects(command)) {
			command = pass_over(command);
			continue;
		}
		outcome = run_command(command);
		if (outcome > RESTART)
			return outcome;
		if (given(OPT_DEBUG))
			trace_result(command, &run.pattern, &run.hold);
		if (ENABLE_BUSYBOX_LENIENT && outcome == JUMP)
			check_label(command);
		command = outcome == CARRY_ON ? command->next
		          : outcome == JUMP   ? jump_target(command)
		                              : script.commands;
	}
	return END_SCRIPT;
}

static NOINLINE void run_cycles(void)
{
	enum outcome outcome;
	unsigned pause = 0;

	for (;;) {
		flush_queue();
		if (ENABLE_FAST_PATHS && !pause-- && !script.has_empty_regex && !given(OPT_DEBUG))
			pause = lookahead_pass(&script, input.reader, &run.output, &run.line_number,
			                       run.pattern.len);
		if (!read_line(false))
			return;
		if (given(OPT_DEBUG))
			trace_input(&input, run.line_number, &run.pattern);
		if ((outcome = run_script()) == QUIT)
			return;
		if (given(OPT_DEBUG) && outcome <= END_CYCLE)
			trace_end_of_cycle();
		if (outcome == END_SCRIPT)
			autoprint();
	}
}

/* ---- The applets ---- */

static void set_up_input(void)
{
	if (given(OPT_SEPARATE | OPT_IN_PLACE))
		input.after_opening = start_file;
	if (given(OPT_IN_PLACE))
		input.edit = &run.output;
	if (follows(PSED | PLAN9))
		input.fatal_status = follows(PSED) ? EXIT_BAD_INPUT : EXIT_USAGE;
	input.keeps_inode = given(OPT_COPY);
	input.follows_links = given(OPT_FOLLOW);
	input.unbuffered = given(OPT_UNBUFFERED);
	input.ignores_folders = follows(LENIENCY);
	if (follows(R_IGNORES_ERRORS))
		input.copied.forgiving = true;
	input_begin(&input, ENABLE_FAST_PATHS ? before_refill : NULL);
}

/* In the order of the script, so that a failure spares the files named after it. */
static void open_outputs(void)
{
	for (const struct command *c = script.commands; c; c = c->next)
		if (command_output(c))
			output_open(command_output(c), follows(W_APPENDS), &run.output);
}

static int run_sed(void)
{
	struct writer *standard = writer_new(STDOUT_FILENO, "standard output", WRITER_LARGE);

	if (!*input.paths && given(OPT_IN_PLACE))
		die(EXIT_TROUBLE, "-i needs a file to edit", NULL);
	run.output.delimiter = run.pattern.delimiter = run.hold.delimiter = line_end();
	run.output.writer = standard;
	run.output.eager = given(OPT_UNBUFFERED | OPT_FLUSH);
	space_set(&run.hold, standard->data, 0);
	if (ENABLE_WRITE_FILES && !given(OPT_OPEN_LATER))
		open_outputs();
	if (given(OPT_DEBUG))
		trace_script(&script, standard);
	set_up_input(); /* last, since -i takes over the output */
	run_cycles();
	input_finish(&input);
	writers_close();
	return input.status;
}

/* Read the options and the script. */
static void start(const char *name, enum dialect first_dialect, uint32_t options, char **argv)
{
	message_prefix = name;
	settings.dialect = (uint8_t)first_dialect;
	input_prepare(&input);
	read_environment();
	read_options(options, argv);
	parse_script();
}

int sed_applet(char **argv)
{
	start("sed", GNU_SED | POSIX_SED, options_of(ANY_SED), argv);
	return run_sed();
}

int sed_main(int argc, char **argv)
{
	(void)argc;
	memset(&settings, 0, sizeof settings);
	memset(&input, 0, sizeof input);
	memset(&parser, 0, sizeof parser);
	memset(&script, 0, sizeof script);
	memset(&run, 0, sizeof run);
	lookahead_reset();
	return sed_applet(argv);
}

const struct script *psed_parse(const char *name, char **argv)
{
	start(name, PSED, options_of(PSED), argv);
	script.opens_later = given(OPT_OPEN_LATER);
	return &script;
}

int psed_applet(char **argv)
{
	psed_parse("psed", argv);
	return run_sed();
}

int plan9_sed_applet(char **argv)
{
	if (!argv[1])
		return 0;
	start("9sed", PLAN9, options_of(PLAN9), argv);
	return run_sed();
}
