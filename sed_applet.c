/*
 * The sed language. From top to bottom: dialects, messages, the parser, --debug, input and
 * output, the executor, and the command line that drives them. docs/sedbox.1 is the reference,
 * and lists where this differs from GNU sed on purpose.
 */
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "libbb/applets.h"
#include "libbb/chars.h"
#include "libbb/compiler.h"
#include "libbb/environment.h"
#include "libbb/fd.h"
#include "libbb/memory.h"
#include "libbb/message.h"
#include "libbb/options.h"
#include "libbb/path.h"
#include "libbb/replace.h"
#include "libbb/scan.h"
#include "libbb/shell.h"
#include "libbb/space.h"
#include "libbb/textfile.h"
#include "libbb/utf8.h"
#include "sed_script.h"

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
	CATCHES_TYPOS = POSIX_SED | GNU_SED | PSED | PLAN9,
	BUSYBOX_LENIENCY = ENABLE_BUSYBOX_LENIENT ? POSIX_SED | GNU_SYNTAX : 0,
	HASH_N_IS_QUIET = ANY_SED | PSED,
	LABELS_FILL_LINE = PSED,
	STRICT_FLAGS_AND_NAMES = PSED, /* what its manual's DIAGNOSTICS add */
	TEXT_LOSES_INDENT = PLAN9,
	BRACKETS_HIDE_DELIMITER = ANY_SED | PSED,
	EMPTY_IS_LAST_MATCHED = PSED,
	EMPTY_IS_LAST_WRITTEN = PLAN9,
	LINES_ALWAYS_END = PSED | PLAN9,
	EMPTYING_D_READS = PSED,
	MISSING_INPUT_STOPS = PSED | PLAN9,
	R_IGNORES_ERRORS = PSED,
	W_APPENDS = PLAN9,
};

/* The pattern space or the hold space. */
struct line {
	struct space space;
	bool unterminated; /* it came from a last line without a delimiter */
};

/* Something for a, r or R to write when the cycle ends. */
struct queued {
	const struct command *command;
	size_t len; /* of R's line */
};

static struct {
	enum dialect dialect;
	struct script script;
	/* Options */
	bool extended, posix, posixly_correct, sandbox, debug, utf8, all_global;
	bool null_data, separate, unbuffered, in_place, follow_links, keep_inode;
	int list_width;
	const char *backup_suffix;
	struct piece *pieces, *last_piece;
	/* Parsing */
	struct place at;
	struct command *open_block; /* its `block_end` leads outward, until it is closed */
	struct name *labels, *outputs, *sources;
	const struct pattern *last_pattern;
	/* Input */
	char **files;
	struct reader standard_input, file, side_file, *input;
	const char *input_name;
	uint64_t line_number;
	/* Output */
	struct writer *standard_output;
	struct output output, *last_output; /* a list: the main output, then the w files */
	struct buffer queue, queued_lines;
	/* Running */
	struct line pattern, hold;
	struct buffer scratch;
	bool replaced, editing;
	bool needs_every_cycle; /* to count the lines, or to know what // stands for */
	int status, debug_depth;
} G;

static FOLDED bool follows(unsigned rule)
{
	return rule == ANY_DIALECT || rule & G.dialect;
}

static FOLDED bool in_utf8(void)
{
	return ENABLE_UTF8 && G.utf8;
}

static FOLDED char line_end(void)
{
	return ENABLE_GNU_EXTENSIONS && G.null_data ? '\0' : '\n';
}

static FOLDED bool is_unbuffered(void)
{
	return follows(GNU_QUIRKS | PLAN9) && G.unbuffered;
}

static FOLDED bool debugging(void)
{
	return ENABLE_DEBUG_TRACE && G.debug;
}

static FOLDED bool editing_in_place(void)
{
	return ENABLE_IN_PLACE && G.in_place;
}

static FOLDED bool files_are_separate(void)
{
	return (ENABLE_GNU_EXTENSIONS || ENABLE_IN_PLACE) && G.separate;
}

/* Read a byte or a UTF-8 character, as the locale has it, and return its length. */
static size_t decode(const char *text, size_t len, uint32_t *c)
{
	*c = (unsigned char)*text;
	return in_utf8() && *c >= 0x80 ? utf8_decode(text, len, c) : 1;
}

static void add_char(struct buffer *out, uint32_t c)
{
	if (in_utf8())
		utf8_add(out, c);
	else
		buffer_add_byte(out, (int)c);
}

static struct buffer *fresh_scratch(void)
{
	G.scratch.len = 0;
	return &G.scratch;
}

static struct text keep(const struct buffer *b)
{
	return (struct text){ xmemdup(b->data, b->len), b->len };
}

/* ---- Errors in the script ---- */

/* The part of a message that a small build leaves out. */
#define DETAIL IF_FULL_MESSAGES

/* Show the line that holds the byte at `offset`, or as much as fits, and point at that byte. */
static void add_caret(struct buffer *out, struct text script, size_t offset)
{
	enum { CONTEXT = 60 };
	size_t start = offset, end = offset;

	while (start && offset - start < CONTEXT && script.data[start - 1] != '\n')
		start--;
	while (end < script.len && end - offset < CONTEXT && script.data[end] != '\n')
		end++;
	buffer_add_string(out, "\n  ");
	for (size_t i = start; i < end; i++)
		buffer_add_byte(out, (unsigned char)script.data[i] < ' ' ? ' ' : script.data[i]);
	buffer_add_string(out, "\n  ");
	for (size_t i = start; i < offset; i++)
		if (!in_utf8() || (script.data[i] & 0xc0) != 0x80)
			buffer_add_byte(out, ' ');
	buffer_add_byte(out, '^');
}

/* Blame the last byte read. In `format`, %s stands for `subject`. */
static _Noreturn void fail_with(enum exit_status status, const char *format, const char *subject)
{
	static struct buffer prefix, caret;
	const struct piece *piece = G.at.piece;
	size_t culprit = G.at.offset ? G.at.offset - 1 : 0, position = G.at.offset;

	buffer_add_string(&prefix, message_prefix);
	buffer_add_string(&prefix, piece->file ? ": file " : ": -e expression #");
	if (piece->file) {
		buffer_add_string(&prefix, piece->file);
		position = 1;
		for (size_t i = 0; i < culprit; i++)
			position += piece->text.data[i] == '\n';
	} else {
		buffer_add_number(&prefix, piece->number);
	}
	buffer_add_string(&prefix, piece->file ? " line " : ", char ");
	buffer_add_number(&prefix, position);
	if (ENABLE_FULL_MESSAGES) {
		add_caret(&caret, piece->text, culprit);
		message_footnote = buffer_string(&caret);
	}
	message_prefix = buffer_string(&prefix);
	die(follows(ANY_SED) ? status : EXIT_USAGE, format, subject);
}

static _Noreturn void fail(const char *problem)
{
	fail_with(EXIT_USAGE, problem, NULL);
}

/* A character as a message shows it, after a quote or a backslash. */
static const char *shown(char before, int c)
{
	static char text[sizeof "'c'"];

	text[0] = before;
	text[1] = (char)(c < ' ' || c > '~' ? '?' : c);
	text[2] = before == '\'' ? before : '\0';
	return text;
}

static _Noreturn void fail_about(const char *format, int c)
{
	fail_with(EXIT_USAGE, format, shown('\'', c));
}

static void require_gnu(const char *feature)
{
	if (follows(POSIX_SED))
		fail_with(EXIT_USAGE, LACKS_SWITCH("GNU_EXTENSIONS"), feature);
	if (!follows(GNU_SYNTAX))
		fail_with(EXIT_USAGE, "%s is a GNU extension", feature);
}

/* ---- Parsing: characters ---- */

enum { END = -1 }; /* of the piece */

static int peek(void)
{
	const struct text *text = &G.at.piece->text;

	return G.at.offset < text->len ? (unsigned char)text->data[G.at.offset] : END;
}

static int next(void)
{
	int c = peek();

	G.at.offset += c != END;
	return c;
}

static int next_char(void)
{
	const struct text *text = &G.at.piece->text;
	uint32_t c;

	if (!in_utf8() || peek() == END)
		return next();
	G.at.offset += decode(text->data + G.at.offset, text->len - G.at.offset, &c);
	return (int)c;
}

static _Noreturn void fail_at_next(const char *problem)
{
	next();
	fail(problem);
}

static bool accept(int c)
{
	return peek() == c && next();
}

static int skip_blanks(void)
{
	while (peek() == ' ' || peek() == '\t')
		next();
	return peek();
}

static bool at_line_end(void)
{
	return peek() == END || peek() == '\n';
}

static bool at_command_end(void)
{
	return at_line_end() || is_one_of(";}#", peek());
}

static bool enter_piece(const struct piece *piece)
{
	if (!piece)
		return false;
	G.at = (struct place){ piece, 0 };
	if (follows(GNU_QUIRKS) && piece->posix)
		G.dialect = GNU_POSIX;
	return true;
}

/* After a backslash: the end of a piece counts as a newline, if another piece follows. */
static int next_escaped(void)
{
	return peek() == END && enter_piece(G.at.piece->next) ? '\n' : next_char();
}

/* Read digits, if any, for a number no greater than `max`. */
static uint64_t read_number(uint64_t max)
{
	uint64_t number = 0;

	while (is_digit(peek())) {
		unsigned digit = (unsigned)(next() - '0');

		if (number > INT64_MAX / 10 || (number = number * 10 + digit) > max)
			fail("number too large");
	}
	return number;
}

/* ---- Parsing: escapes and delimited strings ---- */

#define CONTROL_LETTERS "abfnrtv"
#define CONTROL_BYTES "\a\b\f\n\r\t\v"

/* A string from the script, with its backslashes still in it. */
struct cursor {
	const char *at, *end;
};

static struct cursor cursor_on(const struct buffer *b)
{
	return (struct cursor){ b->data, b->data + b->len };
}

/* The byte for \dNNN, \oNNN or \xHH, or the letter itself if no digit follows. */
static int take_byte_code(struct cursor *in, int letter)
{
	int base = letter == 'd' ? 10 : letter == 'o' ? 8 : 16, code = 0, digits = 0;

	for (; digits < (base == 16 ? 2 : 3) && in->at < in->end; digits++, in->at++) {
		int digit = index_in("0123456789abcdef", (int)ascii_lower((unsigned char)*in->at));

		if (digit < 0 || digit >= base)
			break;
		code = code * base + digit;
	}
	return digits ? code & 0xff : letter;
}

static int take_control(struct cursor *in)
{
	unsigned char c;

	if (in->at == in->end)
		return '\\';
	c = (unsigned char)*in->at++;
	if (c == '\\' && (in->at == in->end || *in->at++ != '\\'))
		fail("\\c cannot take an escape");
	return (int)ascii_upper(c) ^ 0x40;
}

/*
 * Just after a backslash: take an escape that stands for a byte, and return the byte. Otherwise
 * take nothing and return END. Every dialect knows \n in some places, where `newline` is set.
 */
static int take_byte_escape(struct cursor *in, bool newline)
{
	int letter = in->at < in->end ? (unsigned char)*in->at : END;

	if (letter != 'n' || !newline) {
		if (!follows(ANY_SED) || !is_one_of("afnrtvcdox", letter))
			return END;
		if (!follows(GNU_QUIRKS))
			require_gnu(shown('\\', letter));
	}
	in->at++;
	if (letter == 'c')
		return take_control(in);
	if (follows(GNU_QUIRKS) && is_one_of("dox", letter))
		return take_byte_code(in, letter);
	return CONTROL_BYTES[index_in(CONTROL_LETTERS, letter)];
}

/* Take one byte, of a string in which any other escape stands for its second character. */
static int take_plain_byte(struct cursor *in, bool newline)
{
	int c = (unsigned char)*in->at++;

	if (c != '\\' || in->at == in->end)
		return c;
	c = take_byte_escape(in, newline);
	return c == END ? (unsigned char)*in->at++ : c;
}

static struct buffer *unescape(const struct buffer *raw, bool newline)
{
	struct buffer *out = fresh_scratch();

	for (struct cursor in = cursor_on(raw); in.at < in.end;)
		buffer_add_byte(out, take_plain_byte(&in, newline));
	return out;
}

/* Just after a '[': where the bracket expression ends, or where the line does if that is first. */
static const char *skip_bracket(const char *at, const char *end)
{
	const char *first = at + (at < end && *at == '^'); /* where ] is only a member */
	char closer = 0; /* within [:name:], [.name.] or [=name=] */

	for (at = first; at < end && *at != '\n'; at++) {
		if (*at == ']' && !closer && at != first)
			break;
		if (*at == ']' && at[-1] == closer)
			closer = 0;
		else if (!closer && at[-1] == '[' && at != first && is_one_of(":.=", *at))
			closer = *at;
	}
	return at;
}

static void copy_bracket(struct buffer *out)
{
	const struct text *text = &G.at.piece->text;
	const char *start = text->data + G.at.offset;
	size_t len = (size_t)(skip_bracket(start, text->data + text->len) - start);

	buffer_add(out, start, len);
	G.at.offset += len;
	if (!accept(']'))
		fail(regex_error_text(REGEX_OPEN_BRACKET));
	buffer_add_byte(out, ']');
}

static int read_delimiter(void)
{
	int c = next_char();

	if (c == END || c == '\n' || (c == '\\' && !follows(GNU_QUIRKS)) ||
	    (follows(GNU_QUIRKS) && c > 0x7f && in_utf8() && c < UTF8_STRAY))
		fail("missing or bad delimiter");
	return c;
}

static bool is_extended(void)
{
	/* BusyBox lets -E reach back to the scripts before it. */
	return follows(PLAN9) || (follows(BUSYBOX_LENIENCY) ? G.extended : G.at.piece->extended);
}

/* An escaped delimiter is a plain character to POSIX. To GNU it is as if never escaped. */
static bool delimiter_keeps_backslash(int c, bool is_regex)
{
	if (!is_regex)
		return c == '&';
	return !follows(GNU_QUIRKS) && is_one_of(is_extended() ? ".*[^$+?(){|]-" : ".*[^$", c);
}

/* Read up to and over the delimiter. The result lasts until the next call. */
static const struct buffer *read_delimited(int delimiter, bool is_regex)
{
	static struct buffer raw;
	int c;

	raw.len = 0;
	buffer_reserve(&raw, 0);
	while (!at_line_end()) {
		if ((c = next_char()) == delimiter)
			return &raw;
		if (c == '\\') {
			/* GNU lets only the text of a, c and i run on into the next piece. */
			bool runs_on = !follows(GNU_QUIRKS) || follows(BUSYBOX_LENIENCY);

			if ((c = runs_on ? next_escaped() : next_char()) == END)
				break;
			if (c == delimiter ? delimiter_keeps_backslash(c, is_regex) : c != '\n')
				buffer_add_byte(&raw, '\\');
			add_char(&raw, (uint32_t)c);
			continue;
		}
		add_char(&raw, (uint32_t)c);
		if (c == '[' && is_regex && follows(BRACKETS_HIDE_DELIMITER))
			copy_bracket(&raw);
	}
	fail_about("missing" DETAIL(" closing") " %s", delimiter);
}

/* ---- Parsing: regular expressions and addresses ---- */

/* Turn sed's escapes for bytes into those bytes, and leave all others to the regex compiler. */
static void unescape_regex(struct buffer *out, struct cursor in)
{
	const char *bracket_end = in.at;

	out->len = 0;
	while (in.at < in.end) {
		bool in_bracket = in.at < bracket_end;
		int c = (unsigned char)*in.at++, byte;

		if (c == '[' && !in_bracket && follows(BRACKETS_HIDE_DELIMITER) &&
		    !follows(GNU_HABITS))
			bracket_end = skip_bracket(in.at, in.end);
		/* POSIX has no escapes in brackets, but to take [\t] its way would mislead. */
		if (c == '\\' && in.at < in.end && (!in_bracket || follows(POSIX_SED))) {
			if ((byte = take_byte_escape(&in, !in_bracket)) == END) {
				buffer_add_byte(out, c);
				byte = (unsigned char)*in.at++;
			}
			c = byte;
		}
		buffer_add_byte(out, c);
	}
	buffer_reserve(out, 0);
}

static unsigned dialect_regex_flags(void)
{
	const char *atoms = follows(PSED) ? environment_value("PSEDEXTBRE") : NULL;
	unsigned flags = (is_extended() ? REGEX_EXTENDED : 0) | (in_utf8() ? REGEX_UTF8 : 0) |
	                 (line_end() ? 0 : REGEX_NUL_LINES) |
	                 (follows(GNU_SYNTAX) ? REGEX_GNU : 0) |
	                 (follows(CATCHES_TYPOS) ? REGEX_NO_LONE_CLOSE : 0) |
	                 (follows(ANY_SED) && !G.posixly_correct ? REGEX_NO_BARE_CLASS : 0) |
	                 (follows(PSED) ? REGEX_PSED : 0) |
	                 (follows(PLAN9) ? REGEX_PLAN9 | REGEX_MULTILINE : 0);

	for (unsigned i = 0; atoms && REGEX_PSED_ATOMS[i]; i++)
		if (is_one_of(atoms, REGEX_PSED_ATOMS[i]))
			flags |= (unsigned)REGEX_PSED_ATOM << i;
	return flags;
}

/* A regex waits here while what follows it is read, for its flags. */
static struct buffer regex_source;

static void read_regex(int delimiter)
{
	unescape_regex(&regex_source, cursor_on(read_delimited(delimiter, true)));
}

static const struct pattern *compile_regex(unsigned flags, bool in_address)
{
	struct pattern *pattern = xzalloc(sizeof *pattern);
	enum regex_error error;

	if (!regex_source.len) {
		if (flags)
			fail("// takes no flags");
		G.needs_every_cycle = ENABLE_FAST_PATHS;
		return follows(EMPTY_IS_LAST_WRITTEN) && G.last_pattern ? G.last_pattern : pattern;
	}
	pattern->flags = flags | dialect_regex_flags();
	pattern->in_address = follows(GNU_QUIRKS) && in_address;
	if (debugging() || follows(PSED))
		pattern->source = keep(&regex_source);
	error = regex_compile(&pattern->regex, regex_source.data, regex_source.len, pattern->flags);
	if (ENABLE_FULL_MESSAGES && error == REGEX_NEEDS_GNU)
		fail_with(EXIT_USAGE, LACKS_SWITCH("GNU_EXTENSIONS"), regex_error_text(error));
	if (error)
		fail_with(error == REGEX_BARE_CLASS ? EXIT_TROUBLE : EXIT_USAGE,
		          regex_error_text(error), NULL);
	if (follows(EMPTY_IS_LAST_WRITTEN))
		G.last_pattern = pattern;
	return pattern;
}

static const struct pattern *read_address_pattern(void)
{
	unsigned flags = 0;

	read_regex(next() == '/' ? '/' : read_delimiter());
	while (is_one_of("IM", skip_blanks())) {
		int flag = next();

		require_gnu(shown('\'', flag));
		flags |= flag == 'I' ? REGEX_ICASE : REGEX_MULTILINE;
	}
	return compile_regex(flags, true);
}

/* Read the + or ~ that is next, and its number. */
static uint64_t read_step(void)
{
	require_gnu(shown('\'', next()));
	skip_blanks();
	return read_number(INT64_MAX);
}

static void read_address(struct address *address)
{
	int c = skip_blanks();

	if (c == '/' || c == '\\') {
		address->kind = ADDRESS_PATTERN;
		address->pattern = read_address_pattern();
	} else if (accept('$')) {
		address->kind = ADDRESS_LAST;
	} else if (is_digit(c)) {
		address->kind = ADDRESS_LINE;
		address->line = read_number(INT64_MAX);
		if (skip_blanks() == '~' && (address->step = read_step()))
			address->kind = ADDRESS_STEP;
	} else if (c == '+' || c == '~') {
		/* +0 and ~0 add nothing, so they are as an address that every line meets. */
		address->step = read_step();
		address->kind = c == '+' || !address->step ? ADDRESS_PLUS : ADDRESS_MULTIPLE;
	}
	skip_blanks();
}

static bool starts_at_zero(const struct command *command)
{
	return command->first.kind == ADDRESS_LINE && !command->first.line;
}

/* 0,/re/ is open from the start, and 0r reads its file before line 1. */
static void allow_line_zero(struct command *command)
{
	command->immediate = !command->last.kind && peek() == 'r';
	if (!command->immediate && command->last.kind != ADDRESS_PATTERN)
		fail_at_next("line 0 can only start 0,/re/ or 0r");
	command->first.line = command->immediate;
	command->range = RANGE_OPEN;
}

static void read_addresses(struct command *command)
{
	read_address(&command->first);
	if (ENABLE_GNU_EXTENSIONS && command->first.kind >= ADDRESS_PLUS && command->first.step)
		fail("+N and ~N can only end a range");
	if (command->first.kind && accept(',')) {
		read_address(&command->last);
		if (!command->last.kind)
			fail_at_next("missing address" DETAIL(" after the comma"));
	}
	if (starts_at_zero(command)) {
		require_gnu("line 0");
		allow_line_zero(command);
	}
	command->negated = accept('!');
	skip_blanks();
}

/* ---- Parsing: arguments ---- */

static struct buffer *read_rest_of_line(void)
{
	struct buffer *line = fresh_scratch();

	for (skip_blanks(); !at_line_end();)
		buffer_add_byte(line, next());
	return line;
}

static void refuse_in_sandbox(void)
{
	if (ENABLE_LONG_OPTIONS && G.sandbox)
		fail("--sandbox refuses e, r, R, w and W");
}

static struct name *read_file_name(struct name **table)
{
	const struct buffer *name;

	refuse_in_sandbox();
	name = read_rest_of_line();
	if (!name->len)
		fail("missing file name");
	return name_lookup(table, name->data, name->len);
}

/* Commands that name one file share it. It is opened only when the whole script is known good. */
static struct output *read_output(int command)
{
	struct output *output;
	struct name *name;

	if (!ENABLE_WRITE_FILES)
		fail_about(LACKS_SWITCH("WRITE_FILES"), command);
	name = read_file_name(&G.outputs);
	if (!name->pointer) {
		name->pointer = output = xzalloc(sizeof *output);
		output->name = name->text;
		G.last_output = G.last_output->next = output;
	}
	return name->pointer;
}

static struct buffer *read_word(void)
{
	struct buffer *word = fresh_scratch();

	for (skip_blanks(); !at_command_end() && !ascii_in_class((uint32_t)peek(), CLASS_SPACE);)
		buffer_add_byte(word, next());
	return word;
}

static struct name *read_label(void)
{
	struct buffer *label = follows(LABELS_FILL_LINE) ? read_rest_of_line() : read_word();

	while (follows(LABELS_FILL_LINE) && label->len &&
	       is_one_of(" \t", label->data[label->len - 1]))
		label->len--;
	return name_lookup(&G.labels, buffer_string(label), label->len);
}

static void define_label(struct command *command)
{
	struct name *label = command->label = read_label();

	if (!label->len) {
		if (!follows(LABELS_FILL_LINE))
			fail("missing label");
		return;
	}
	if (label->pointer && follows(STRICT_FLAGS_AND_NAMES))
		fail_with(EXIT_USAGE, "label '%s' is defined twice", label->text);
	label->pointer = command;
}

/* Read the backslash that leads to the text of a, c or i, and return the character after it. */
static int read_text_start(int command)
{
	int c = skip_blanks();

	if (accept('\\')) {
		bool cut_short = peek() == END && follows(GNU_POSIX);

		c = next_escaped();
		if (!cut_short && (follows(GNU_QUIRKS) || c == '\n'))
			return c;
	} else if (c != END && follows(GNU_SYNTAX)) {
		return '\n';
	}
	if ((ENABLE_FULL_MESSAGES || ENABLE_GNU_EXTENSIONS) && !at_line_end() && next())
		require_gnu("text on the same line");
	fail_about("%s needs \\, then lines of text", command);
}

/* The result ends in a newline, unless the script ends where the text should start. */
static struct text read_text(int command)
{
	static struct buffer raw;
	int c = read_text_start(command);

	raw.len = 0;
	if (c == END)
		return (struct text){ "", 0 };
	if (c != '\n')
		add_char(&raw, (uint32_t)c);
	for (;;) {
		if (c == '\n' && follows(TEXT_LOSES_INDENT))
			skip_blanks();
		if (follows(STRICT_FLAGS_AND_NAMES) && peek() == END &&
		    (c == END || (c == '\n' && G.at.offset)))
			fail_about("%s needs another line of text", command);
		if (at_line_end())
			break;
		if ((c = next()) == '\\') {
			if ((c = next_escaped()) == END)
				continue;
			buffer_add_byte(&raw, '\\');
			add_char(&raw, (uint32_t)c);
		} else {
			buffer_add_byte(&raw, c);
		}
	}
	buffer_add_byte(&raw, '\n');
	return keep(unescape(&raw, follows(PLAN9)));
}

static void require_exec(void)
{
	if (!ENABLE_EXEC)
		fail_about(LACKS_SWITCH("EXEC"), 'e');
	refuse_in_sandbox();
}

static int read_count(int command)
{
	if (!is_digit(skip_blanks()))
		return -1;
	if (!follows(GNU_SYNTAX) && next())
		require_gnu("a number here");
	if (command == 'l' && !ENABLE_LIST_WRAP)
		fail_with(EXIT_USAGE, LACKS_SWITCH("LIST_WRAP"), "a width");
	return (int)read_number(INT_MAX);
}

/* ---- Parsing: s and y ---- */

/* If a group or a change of case is next in a replacement, take it and return its action. */
static char take_action(struct cursor *in)
{
	char letter = in->end - in->at > 1 && in->at[0] == '\\' ? in->at[1] : '\0';

	if (*in->at == '&') {
		in->at++;
		return '0';
	}
	if (follows(POSIX_SED) && is_one_of("0LUElu", letter))
		require_gnu(shown('\\', letter));
	if ((letter < '1' || letter > '9') && !(letter == '0' && follows(GNU_QUIRKS)) &&
	    !(follows(GNU_SYNTAX) && is_one_of("LUElu", letter)))
		return '\0';
	in->at += 2;
	return letter;
}

static void parse_replacement(struct substitution *s, struct cursor in)
{
	struct insertion **link = &s->replacement;

	s->spans = 1;
	while (in.at < in.end) {
		struct insertion *insertion = *link = xzalloc(sizeof *insertion);
		struct buffer *text = fresh_scratch();

		while (in.at < in.end && !(insertion->action = take_action(&in)))
			buffer_add_byte(text, take_plain_byte(&in, follows(PLAN9)));
		insertion->text = keep(text);
		if (ENABLE_GNU_EXTENSIONS && insertion->action > '9')
			s->changes_case = true;
		else if (insertion->action >= '0' + (int)s->spans)
			s->spans = (unsigned)(insertion->action - '0' + 1);
		link = &insertion->next;
	}
}

static void set_flag_once(bool *flag, int letter)
{
	if (*flag && !follows(BUSYBOX_LENIENCY))
		fail_about(DETAIL("flag ") "%s" DETAIL(" is given") " twice", letter);
	*flag = true;
}

static void read_occurrence(struct substitution *s)
{
	bool repeated = s->occurrence;

	s->occurrence = read_number(follows(STRICT_FLAGS_AND_NAMES) ? 9 : INT64_MAX);
	if (!s->occurrence || (repeated && !follows(BUSYBOX_LENIENCY)))
		fail("bad count" DETAIL(": s takes one, from 1 up"));
}

/* Read one flag of s, other than a number, and return what it adds to the regex's flags. */
static unsigned read_flag(struct substitution *s)
{
	int flag = next();

	if (is_one_of(follows(GNU_POSIX) ? "eiImM" : "eImM", flag)) {
		require_gnu(shown('\'', flag));
		if (flag != 'e')
			return flag == 'm' || flag == 'M' ? REGEX_MULTILINE : REGEX_ICASE;
		require_exec();
		s->print_first |= s->print && !s->evaluate;
		s->evaluate = true;
	} else if (flag == 'i') {
		return REGEX_ICASE;
	} else if (flag == 'g' || flag == 'p') {
		set_flag_once(flag == 'g' ? &s->global : &s->print, flag);
	} else if (flag == 'w') {
		s->output = read_output(flag);
	} else if (!follows(GNU_QUIRKS) || flag != '\r' || peek() != '\n') {
		fail_about("unexpected %s" DETAIL(" among the flags of s"), flag);
	}
	return 0;
}

static void check_groups(const struct substitution *s, const struct regex *regex)
{
	if (s->spans > regex_groups(regex) + 1 && follows(CATCHES_TYPOS) &&
	    !follows(BUSYBOX_LENIENCY))
		fail_about("no group %s" DETAIL(" in the regex"), '0' + (int)s->spans - 1);
}

static struct substitution *read_substitution(void)
{
	struct substitution *s = xzalloc(sizeof *s);
	int delimiter = read_delimiter();
	unsigned flags = 0;

	read_regex(delimiter);
	parse_replacement(s, cursor_on(read_delimited(delimiter, false)));
	for (skip_blanks(); !at_command_end(); skip_blanks())
		if (is_digit(peek()))
			read_occurrence(s);
		else
			flags |= read_flag(s);
	if (s->global && s->occurrence && !follows(GNU_QUIRKS))
		require_gnu("g with a number");
	s->global |= follows(PLAN9) && G.all_global;
	if (follows(GNU_QUIRKS))
		accept(';'); /* GNU counts it in the place of an error in the regex */
	s->pattern = compile_regex(flags, false);
	if (s->pattern->regex)
		check_groups(s, s->pattern->regex);
	return s;
}

/* Read one side of y, as an array of characters. */
static const uint32_t *read_characters(int delimiter, size_t *count)
{
	const struct buffer *text = unescape(read_delimited(delimiter, false), true);
	uint32_t *chars = xzalloc((text->len + 1) * sizeof *chars);

	*count = 0;
	for (size_t at = 0; at < text->len;)
		at += decode(text->data + at, text->len - at, &chars[(*count)++]);
	return chars;
}

static uint32_t translate_char(const struct translation *y, uint32_t c)
{
	for (size_t i = 0; i < y->count; i++)
		if (y->from[i] == c)
			return y->to[i];
	return c;
}

static struct translation *read_translation(void)
{
	struct translation *y = xzalloc(sizeof *y);
	int delimiter = read_delimiter();
	size_t count;

	y->from = read_characters(delimiter, &y->count);
	y->to = read_characters(delimiter, &count);
	if (count != y->count)
		fail("y needs" DETAIL(" strings of") " equal length");
	y->bytewise = true;
	for (size_t c = 0; c < sizeof y->bytes; c++)
		y->bytes[c] = (unsigned char)c;
	for (size_t i = 0; i < count; i++) {
		/* Of two translations, GNU takes the last, but in UTF-8 the first. */
		uint32_t to = in_utf8() ? translate_char(y, y->from[i]) : y->to[i];

		if (follows(STRICT_FLAGS_AND_NAMES) && translate_char(y, y->from[i]) != y->to[i])
			fail_about("y has two translations for %s", (int)y->from[i]);
		if (in_utf8() && (y->from[i] | to) >= 0x80)
			y->bytewise = false;
		else
			y->bytes[y->from[i]] = (unsigned char)to;
	}
	return y;
}

/* ---- Parsing: commands ---- */

static void check_command(const struct command *command, int name)
{
	/* GNU lifts POSIX's limit of one address from all but q; its --posix limits l as well. */
	const char *one_address = follows(GNU_SYNTAX)  ? "qQ"
	                          : follows(GNU_POSIX) ? "q=ailr"
	                                               : "q=air";

	if (is_one_of("eFQRTvWz", name))
		require_gnu(shown('\'', name));
	if ((command->first.kind && is_one_of(":}#", name)) ||
	    (command->last.kind && is_one_of(one_address, name) &&
	     !(name == 'q' && follows(BUSYBOX_LENIENCY))))
		fail_about("too many addresses for %s", name);
}

static void close_block(struct command *command)
{
	struct command *start = G.open_block;

	if (!start)
		fail("} without {");
	G.open_block = start->block_end;
	start->block_end = command;
}

/* The number that a string starts with, which is 0 if it has no digits. -1 if it is too large. */
static int leading_number(const char *text)
{
	int number = 0;

	for (; is_digit(*text); text++) {
		if (number > (INT_MAX - 9) / 10)
			return -1;
		number = number * 10 + (*text - '0');
	}
	return number;
}

static void check_version(void)
{
	static const char ours[] = "4.9";
	const char *wanted = buffer_string(read_word());
	size_t same = common_prefix(wanted, ours);

	if ((unsigned char)wanted[same] > ours[same] || (unsigned)leading_number(wanted) > 4 ||
	    (same > 1 && (unsigned)leading_number(wanted + 2) > 9))
		fail("the script asks for more than GNU sed 4.9");
	G.dialect = GNU_SED;
}

/* The commands, by what follows them. */
#define TEXT_COMMANDS "aci"
#define JUMP_COMMANDS "bt" IF_GNU_EXTENSIONS("T")
#define READ_COMMANDS "r" IF_GNU_EXTENSIONS("R")
#define WRITE_COMMANDS "w" IF_GNU_EXTENSIONS("W")
#define COUNTED_COMMANDS "lq" IF_GNU_EXTENSIONS("Q")
#define BARE_COMMANDS "=dDgGhHnNpPx" IF_GNU_EXTENSIONS("Fz")

/* These must be followed by the end of the command. */
static void read_short_argument(struct command *command, int name)
{
	if (name == '}')
		close_block(command);
	else if (name == 'y')
		command->translation = read_translation();
	else if (is_one_of(COUNTED_COMMANDS, name))
		command->number = read_count(name);
	else if (!is_one_of(BARE_COMMANDS, name))
		fail_about(name < ' ' || name == ';' ? "missing command" : "unknown command %s",
		           name);
	skip_blanks();
	if (!at_command_end() && !follows(BUSYBOX_LENIENCY))
		fail_about("unexpected %s" DETAIL(" after the command"), next());
}

static void read_argument(struct command *command, int name)
{
	if (name == '{') {
		command->block_end = G.open_block;
		G.open_block = command;
	} else if (name == ':') {
		define_label(command);
	} else if (name == 's') {
		command->substitution = read_substitution();
	} else if (ENABLE_GNU_EXTENSIONS && name == 'e') {
		require_exec();
		if (skip_blanks() != END && peek() != '\n')
			command->text = read_text(name);
	} else if (is_one_of(TEXT_COMMANDS, name)) {
		command->text = read_text(name);
	} else if (is_one_of(JUMP_COMMANDS, name)) {
		command->label = read_label();
	} else if (is_one_of(READ_COMMANDS, name)) {
		command->source = read_file_name(&G.sources);
	} else if (is_one_of(WRITE_COMMANDS, name)) {
		command->output = read_output(name);
	} else {
		read_short_argument(command, name);
	}
}

/* Move to the start of the next command, and return whether there is one. */
static bool find_command(void)
{
	do
		while (peek() == ';' || ascii_in_class((uint32_t)peek(), CLASS_SPACE))
			next();
	while (peek() == END && enter_piece(G.at.piece->next));
	return peek() != END;
}

static void check_script(void)
{
	if (G.open_block) {
		G.at = G.open_block->place;
		fail("{ without }");
	}
	for (const struct command *c = G.script.commands; c; c = c->next) {
		G.at = c->place;
		if (is_one_of(JUMP_COMMANDS, c->name) && c->label->len && !c->label->pointer)
			fail_with(EXIT_TROUBLE, "no label '%s'", c->label->text);
	}
}

static bool is_numeric(const struct address *address)
{
	return address->kind == ADDRESS_LINE || address->kind >= ADDRESS_STEP;
}

static bool needs_line_numbers(const struct command *command)
{
	return command->name == '=' || is_numeric(&command->first) || is_numeric(&command->last);
}

static void parse_script(void)
{
	struct command **link = &G.script.commands;
	const struct text *first = &G.pieces->text;

	if (follows(HASH_N_IS_QUIET) && first->len > 1 && first->data[0] == '#' &&
	    first->data[1] == 'n')
		G.script.quiet = true;
	for (enter_piece(G.pieces); find_command();) {
		struct command *command = xzalloc(sizeof *command);
		int name;

		read_addresses(command);
		check_command(command, name = next());
		command->name = (char)name;
		command->place = G.at;
		if (ENABLE_FAST_PATHS && needs_line_numbers(command))
			G.needs_every_cycle = true;
		if (name == '#') {
			read_rest_of_line();
		} else if (ENABLE_GNU_EXTENSIONS && name == 'v') {
			check_version();
		} else {
			read_argument(*link = command, name);
			link = &command->next;
		}
	}
	check_script();
	if (follows(GNU_QUIRKS) && G.posix)
		G.dialect = GNU_POSIX;
}

/* ---- --debug: the script and its progress, laid out as GNU sed does ---- */

static struct buffer trace;

static void trace_string(const char *string)
{
	buffer_add_string(&trace, string);
}

static void trace_number(const char *before, uint64_t number)
{
	trace_string(before);
	buffer_add_number(&trace, number);
}

static void trace_line(const char *end)
{
	trace_string(end);
	buffer_add_byte(&trace, '\n');
	writer_put(G.standard_output, trace.data, trace.len);
	trace.len = 0;
}

static void trace_escaped(const char *text, size_t len, unsigned char quoted)
{
	for (size_t i = 0; i < len; i++) {
		unsigned char c = (unsigned char)text[i];
		int control = c == '\b' ? -1 : index_in(CONTROL_BYTES, c);
		bool printable = ascii_in_class(c, CLASS_PRINT);

		if (!printable || c == '\\' || c == quoted)
			trace_string("\\");
		if (printable || control >= 0) {
			buffer_add_byte(&trace, printable ? c : CONTROL_LETTERS[control]);
		} else {
			trace_string("o");
			buffer_add_octal(&trace, c);
		}
	}
}

static void trace_space(const struct line *line)
{
	trace_string(line == &G.hold ? "HOLD:    " : "PATTERN: ");
	trace_escaped(line->space.text, line->space.len, '\\');
	trace_line("");
}

static void trace_pattern(const struct pattern *pattern)
{
	trace_string("/");
	trace_escaped(pattern->source.data, pattern->source.len, '/');
	trace_string("/");
}

static void trace_flag(bool set, const char *flag)
{
	if (set)
		trace_string(flag);
}

static void trace_address(const struct address *address)
{
	if (address->kind == ADDRESS_PATTERN) {
		trace_pattern(address->pattern);
		trace_flag(address->pattern->flags & REGEX_ICASE, "I");
		trace_flag(address->pattern->flags & REGEX_MULTILINE, "M");
	}
	trace_flag(address->kind == ADDRESS_LAST, "$");
	if (address->kind == ADDRESS_LINE || address->kind == ADDRESS_STEP)
		trace_number("", address->line);
	if (address->kind >= ADDRESS_STEP)
		trace_number(address->kind == ADDRESS_PLUS ? "+" : "~", address->step);
}

static void trace_substitution(const struct substitution *s)
{
	trace_pattern(s->pattern);
	for (const struct insertion *in = s->replacement; in; in = in->next) {
		buffer_add(&trace, in->text.data, in->text.len);
		trace_flag(in->action && in->action != '0', "\\");
		if (in->action)
			buffer_add_byte(&trace, in->action == '0' ? '&' : in->action);
	}
	trace_string("/");
	trace_flag(s->pattern->flags & REGEX_ICASE, "i");
	trace_flag(s->pattern->flags & REGEX_MULTILINE, "m");
	trace_flag(s->global, "g");
	trace_flag(s->evaluate, "e");
	trace_flag(s->print, "p");
	if (s->occurrence)
		trace_number("", s->occurrence);
	if (s->output) {
		trace_string("w");
		trace_string(s->output->name);
	}
}

/* In bytes, GNU shows its table: the bytes that change, in order. */
static void trace_translation_side(const struct translation *y, const uint32_t *side)
{
	for (size_t i = 0; in_utf8() && i < y->count; i++)
		add_char(&trace, side[i]);
	for (unsigned c = 0; !in_utf8() && c < sizeof y->bytes; c++)
		if (y->bytes[c] != c)
			add_char(&trace, side == y->from ? c : y->bytes[c]);
	trace_string("/");
}

static void trace_argument(const struct command *command)
{
	char name = command->name;

	if (is_one_of("acie", name)) {
		trace_string(name == 'e' ? " " : "\\");
		buffer_add(&trace, command->text.data, command->text.len);
	} else if (is_one_of(":btTrR", name)) {
		const struct name *argument =
			is_one_of("rR", name) ? command->source : command->label;

		trace_flag(name != ':' && argument->len, " ");
		trace_string(argument->text);
	} else if (is_one_of("lqQ", name) && command->number >= 0) {
		trace_number(" ", (uint64_t)command->number);
	} else if (is_one_of("wW", name)) {
		trace_string(command->output->name);
	} else if (name == 's') {
		trace_substitution(command->substitution);
	} else if (name == 'y') {
		trace_string("/");
		trace_translation_side(command->translation, command->translation->from);
		trace_translation_side(command->translation, command->translation->to);
	}
}

static void trace_command(const char *heading, const struct command *command)
{
	trace_string(heading);
	G.debug_depth -= command->name == '}';
	for (int i = 0; i < G.debug_depth; i++)
		trace_string("  ");
	G.debug_depth += command->name == '{';
	trace_address(&command->first);
	trace_flag(command->last.kind, ",");
	trace_address(&command->last);
	trace_flag(command->negated, "!");
	trace_flag(command->first.kind, " ");
	buffer_add_byte(&trace, command->name);
	trace_argument(command);
	trace_line("");
}

static void trace_script(void)
{
	trace_line("SED PROGRAM:");
	for (const struct command *command = G.script.commands; command; command = command->next)
		trace_command("  ", command);
}

static void trace_input(void)
{
	trace_string("INPUT:   '");
	trace_string(G.input == &G.standard_input ? "STDIN" : G.input_name);
	trace_number("' line ", G.line_number);
	trace_line("");
	trace_space(&G.pattern);
}

static void trace_match(const struct regex_span *spans)
{
	trace_line("MATCHED REGEX REGISTERS");
	for (unsigned i = 0; i < REGEX_MAX_SPANS && spans[i].end != REGEX_UNSET; i++) {
		trace_number("  regex[", i);
		trace_number("] = ", spans[i].start);
		trace_number("-", spans[i].end);
		trace_string(" '");
		buffer_add(&trace, G.pattern.space.text + spans[i].start,
		           spans[i].end - spans[i].start);
		trace_line("'");
	}
}

static void trace_result(char name)
{
	if (is_one_of("sDGnNxyz", name))
		trace_space(&G.pattern);
	if (is_one_of("ghHx", name))
		trace_space(&G.hold);
}

/* ---- Output ---- */

static void open_output(struct output *output)
{
	int fd = STDERR_FILENO;

	if (same_string(output->name, "/dev/stdout")) {
		output->writer = G.standard_output;
		return;
	}
	if (!same_string(output->name, "/dev/stderr"))
		fd = fd_open(output->name,
		             O_WRONLY | O_CREAT | (follows(W_APPENDS) ? O_APPEND : O_TRUNC), 0666);
	if (fd < 0)
		die(EXIT_TROUBLE, "cannot write to %s: %m", output->name);
	output->writer = writer_new(fd, output->name, WRITER_SMALL);
}

/* In the order of the script, so that a failure spares the files named after it. */
static void open_outputs(void)
{
	for (struct output *output = G.output.next; output; output = output->next)
		open_output(output);
}

static HOT void pay_delimiter(struct output *output)
{
	if (output->owes_delimiter)
		writer_put_byte(output->writer, line_end());
	output->owes_delimiter = false;
}

static void write_line(struct output *output, const char *text, size_t len, bool unterminated)
{
	if (follows(PSED) && !output->writer)
		open_output(output);
	pay_delimiter(output);
	writer_put(output->writer, text, len);
	if (unterminated)
		output->owes_delimiter = true;
	else
		writer_put_byte(output->writer, line_end());
	if (is_unbuffered() || output->writer->fd == STDERR_FILENO)
		writer_flush(output->writer);
}

static void write_pattern(struct output *output)
{
	write_line(output, G.pattern.space.text, G.pattern.space.len, G.pattern.unterminated);
}

static void autoprint(void)
{
	if (!G.script.quiet)
		write_pattern(&G.output);
}

static size_t first_line_len(void)
{
	const struct space *space = &G.pattern.space;

	return scan_byte(space->text, 0, space->len, (unsigned char)line_end());
}

static void write_first_line(struct output *output)
{
	size_t len = first_line_len();

	write_line(output, G.pattern.space.text, len,
	           len == G.pattern.space.len && G.pattern.unterminated);
}

static void print_line(const char *text, size_t len)
{
	write_line(&G.output, text, len, false);
}

static void print_text(struct text text)
{
	if (text.len)
		print_line(text.data, text.len - 1);
}

static void print_line_number(void)
{
	buffer_add_number(fresh_scratch(), G.line_number);
	print_line(G.scratch.data, G.scratch.len);
}

static void print_all_of(struct reader *reader)
{
	char *block;

	for (size_t len; (len = reader_block(reader, &block));)
		writer_put(G.output.writer, block, len);
}

/* NULL if the file cannot be opened. /dev/stdin is the descriptor, whether or not /dev exists. */
static struct reader *open_reader(struct reader *reader, const char *path)
{
	if (same_string(path, "/dev/stdin"))
		return &G.standard_input;
	return reader_open(reader, path) ? reader : NULL;
}

static struct reader *open_operand(const char *path)
{
	return same_string(path, "-") ? &G.standard_input : open_reader(&G.file, path);
}

/* A file that cannot be opened counts as empty. */
static void print_file(const struct name *file)
{
	struct reader *reader = open_reader(&G.side_file, file->text);

	if (follows(R_IGNORES_ERRORS))
		G.side_file.forgiving = true;
	pay_delimiter(&G.output);
	if (reader)
		print_all_of(reader);
	reader_close(&G.side_file);
}

/* Add what l shows for a character. */
static void add_listed(struct buffer *out, uint32_t c)
{
	const char *bytes = follows(PSED)    ? "\\\a\f\n\r\t\033"
	                    : follows(PLAN9) ? "\\\b\n\r\t"
	                                     : "\\" CONTROL_BYTES;
	const char *letters = follows(PSED)    ? "\\afnrte"
	                      : follows(PLAN9) ? "\\bnrt"
	                                       : "\\" CONTROL_LETTERS;
	int named;

	if (c >= ' ' && c <= '~' && c != '\\') {
		buffer_add_byte(out, (int)c);
		return;
	}
	buffer_add_byte(out, '\\');
	if ((named = index_in(bytes, (int)c)) >= 0) {
		buffer_add_byte(out, letters[named]);
	} else if (follows(PLAN9)) {
		buffer_add_byte(out, 'x');
		c = c < UTF8_STRAY ? c : c - UTF8_STRAY;
		for (int shift = c > 0xffff ? 20 : 12; shift >= 0; shift -= 4)
			buffer_add_byte(out, "0123456789abcdef"[c >> shift & 0xf]);
	} else {
		buffer_add_octal(out, (unsigned char)c);
	}
}

static void list_pattern(int width)
{
	const struct space *space = &G.pattern.space;
	struct buffer *row = fresh_scratch();
	uint32_t c = 0;

	for (size_t at = 0; at < space->len;) {
		size_t fitted = row->len;

		if (follows(PLAN9))
			at += decode(space->text + at, space->len - at, &c);
		else
			c = (unsigned char)space->text[at++];
		add_listed(row, c);
		if (ENABLE_LIST_WRAP && width && row->len >= (size_t)width) {
			row->data[fitted] = '\\';
			print_line(row->data, fitted + 1);
			add_listed(fresh_scratch(), c);
		}
	}
	/* Plan 9 marks the end only where a blank would hide it. */
	buffer_add_string(row, !follows(PLAN9) ? "$" : c == ' ' ? "\\n" : "");
	print_line(row->data, row->len);
}

static void enqueue(const struct command *command, size_t len)
{
	struct queued item = { command, len };

	buffer_add(&G.queue, &item, sizeof item);
}

static void enqueue_next_line(const struct command *command)
{
	struct name *file = command->source;
	char *line;
	size_t len;

	if (!file->pointer) {
		struct reader *own = xzalloc(sizeof *own), *opened = open_reader(own, file->text);

		file->pointer = opened ? opened : own;
	}
	len = reader_line(file->pointer, line_end(), &line);
	if (len) {
		buffer_add(&G.queued_lines, line, len);
		enqueue(command, len);
	}
}

static NOINLINE void print_queue(void)
{
	const struct queued *items = (void *)G.queue.data;
	const char *line = G.queued_lines.data;

	pay_delimiter(&G.output);
	for (size_t i = 0; i < G.queue.len / sizeof *items; i++) {
		const struct command *command = items[i].command;

		if (command->name == 'a') {
			writer_put(G.output.writer, command->text.data, command->text.len);
		} else if (ENABLE_GNU_EXTENSIONS && command->name == 'R') {
			writer_put(G.output.writer, line, items[i].len);
			line += items[i].len;
		} else {
			print_file(command->source);
		}
	}
	G.queue.len = G.queued_lines.len = 0;
}

/* ---- Input ---- */

/*
 * The spaces may be borrowing from a reader, and someone may be waiting for the output. A needless
 * flush is not harmless: `sed -n /x/p f >>f` would read its own output for ever.
 */
static void prepare_to_read(bool never_waits)
{
	space_own(&G.pattern.space);
	space_own(&G.hold.space);
	if (!never_waits)
		writers_flush();
}

static void close_input(void)
{
	if (editing_in_place() && G.editing) {
		/* Lines moved to a w file must not leave this one before they arrive. */
		writers_flush();
		replace_commit(G.output.writer->data, G.output.writer->len);
		G.output.writer->len = 0;
		reader_attach(&G.file, -1, NULL);
		G.editing = G.output.owes_delimiter = false;
	} else {
		reader_close(&G.file);
	}
}

/* With -s or -i, each file is as the first, but for `w` files, standard input and the status. */
static void start_afresh(void)
{
	G.line_number = 0;
	G.hold.space.len = 0;
	for (struct command *command = G.script.commands; command; command = command->next) {
		command->range = starts_at_zero(command) ? RANGE_OPEN : RANGE_WAITING;
		if (ENABLE_GNU_EXTENSIONS && command->name == 'R' && command->source->pointer &&
		    command->source->pointer != &G.standard_input)
			reader_rewind(command->source->pointer);
	}
}

static struct reader *open_input(const char *path)
{
	if (ENABLE_LONG_OPTIONS && G.follow_links &&
	    (editing_in_place() || !same_string(path, "-")))
		G.input_name = path = path_follow_links(path);
	if (!editing_in_place())
		return open_operand(path);
	prepare_to_read(false);
	reader_attach(&G.file, replace_begin(path, G.backup_suffix, G.keep_inode), path);
	G.editing = G.file.fd >= 0;
	return G.editing ? &G.file : NULL;
}

static void open_next_input(void)
{
	const char *path = G.input_name = *G.files++;

	close_input();
	if (files_are_separate())
		start_afresh();
	if (!(G.input = open_input(path))) {
		G.input = &G.file;
		if (follows(MISSING_INPUT_STOPS))
			die(follows(PLAN9) ? EXIT_USAGE : EXIT_BAD_INPUT, "cannot read %s: %m",
			    path);
		warn("cannot read %s: %m", path);
		G.status = EXIT_BAD_INPUT;
	}
	/* What can seek is given back at the end, so only a pipe need be read byte by byte. */
	if (follows(GNU_QUIRKS) && G.unbuffered)
		G.input->unbuffered = lseek(G.input->fd, 0, SEEK_CUR) < 0;
}

/* As GNU does in its search for $. To stop there would lose the line in hand. */
static void pass_over_folder(void)
{
	if (G.input->has_more && G.input->kind == FD_FOLDER) {
		warn("cannot read %s: Is a directory", G.input->name);
		G.status = EXIT_TROUBLE;
		G.input->has_more = false;
	}
}

/* Open files until one has something to read. */
static NOINLINE bool find_input(bool looking_ahead)
{
	while (reader_at_end(G.input)) {
		if (!*G.files)
			return false;
		open_next_input();
		if (follows(GNU_QUIRKS) && looking_ahead)
			pass_over_folder();
	}
	return true;
}

static bool on_last_line(void)
{
	return reader_at_end(G.input) && (files_are_separate() || !find_input(true));
}

/* Add a line to the pattern or hold space. */
static void join(struct space *to, const char *text, size_t len)
{
	char separator = line_end();

	space_add(to, &separator, 1);
	space_add(to, text, len);
}

/* Replace the pattern space with the next line, or add the line to it. */
static HOT bool read_line(bool append)
{
	struct space *space = &G.pattern.space;
	char *line;
	size_t len;
	bool terminated;

	if (G.queue.len)
		print_queue();
	if (!append)
		space->len = 0;
	while (!(len = reader_line(G.input, line_end(), &line)))
		if (!find_input(false))
			return false;
	terminated = line[len - 1] == line_end();
	G.pattern.unterminated = !terminated && !follows(LINES_ALWAYS_END);
	G.line_number++;
	G.replaced = false;
	if (append)
		join(space, line, len - terminated);
	else
		space_borrow(space, line, len - terminated);
	return true;
}

/* ---- Running: addresses ---- */

static HOT bool search(const struct command *command, const struct pattern *pattern, size_t from,
                       struct regex_span *spans, unsigned wanted)
{
	enum regex_result result;

	if (!pattern->regex && !(pattern = G.last_pattern)) {
		G.at = command->place;
		fail("no regex before //" DETAIL(" for it to repeat"));
	}
	result = regex_search(pattern->regex, G.pattern.space.text, G.pattern.space.len, from,
	                      spans, wanted);
	if (result == REGEX_GAVE_UP) {
		G.at = command->place;
		fail_with(EXIT_TROUBLE, "back-references too costly" DETAIL("; simplify the regex"),
		          NULL);
	}
	if (result == REGEX_MATCH || !follows(EMPTY_IS_LAST_MATCHED) || !G.last_pattern)
		G.last_pattern = pattern;
	return result == REGEX_MATCH;
}

static bool meets(const struct command *command, const struct address *address)
{
	if (address->kind == ADDRESS_PATTERN)
		return search(command, address->pattern, 0, NULL, 0);
	if (address->kind == ADDRESS_LAST)
		return on_last_line();
	if (!ENABLE_GNU_EXTENSIONS || address->kind == ADDRESS_LINE)
		return G.line_number == address->line;
	return G.line_number >= address->line &&
	       (address->kind != ADDRESS_STEP ||
	        (G.line_number - address->line) % address->step == 0);
}

/* A range that starts at a line number opens once, even if n, N or d skipped that very line. */
static bool opens_range(const struct command *command)
{
	const struct address *first = &command->first, *last = &command->last;

	if (first->kind != ADDRESS_LINE)
		return meets(command, first);
	return command->range != RANGE_CLOSED && G.line_number >= first->line &&
	       (last->kind != ADDRESS_LINE || G.line_number <= last->line ||
	        G.line_number == first->line);
}

static bool in_range(struct command *command)
{
	struct address *last = &command->last;
	bool opening = command->range != RANGE_OPEN;

	if (opening) {
		if (!opens_range(command))
			return false;
		command->range = RANGE_OPEN;
		if (last->kind == ADDRESS_PATTERN)
			return true;
		if (ENABLE_GNU_EXTENSIONS && last->kind >= ADDRESS_PLUS)
			last->line = G.line_number + last->step;
		if (ENABLE_GNU_EXTENSIONS && last->kind == ADDRESS_MULTIPLE)
			last->line -= G.line_number % last->step;
	}
	if (last->kind == ADDRESS_LINE ? G.line_number >= last->line : meets(command, last))
		command->range = RANGE_CLOSED;
	return opening || last->kind != ADDRESS_LINE || G.line_number <= last->line;
}

static HOT bool selects(struct command *command)
{
	bool met = !command->first.kind ||
	           (command->last.kind ? in_range(command) : meets(command, &command->first));

	return met != command->negated;
}

/* ---- Running: e, s and y ---- */

/* Replace the pattern space with its output as a command, less the last delimiter. */
static void evaluate_pattern(void)
{
	struct buffer *text = fresh_scratch();
	char *block;
	pid_t child;

	buffer_add(text, G.pattern.space.text, G.pattern.space.len);
	child = shell_start(buffer_string(text), &G.side_file);
	text->len = 0;
	for (size_t len; (len = reader_block(&G.side_file, &block));)
		buffer_add(text, block, len);
	shell_finish(child, &G.side_file);
	text->len -= text->len && text->data[text->len - 1] == line_end();
	space_adopt(&G.pattern.space, text);
}

static void run_e_command(struct text command)
{
	pid_t child;

	if (!command.len) {
		evaluate_pattern();
		G.pattern.unterminated = false;
		return;
	}
	pay_delimiter(&G.output);
	child = shell_start(command.data, &G.side_file);
	print_all_of(&G.side_file);
	shell_finish(child, &G.side_file);
}

/* The changes of case in force: 'L' or 'U' until further notice, 'l' or 'u' for one character. */
struct casing {
	char lasting, once;
};

static void add_in_case(struct buffer *out, const char *text, size_t len, bool upper)
{
	for (size_t at = 0; at < len;) {
		size_t end = in_utf8() ? scan_byte_or_non_ascii(text, at, len, 0x80) : len;
		uint32_t c;

		ascii_copy_in_case(buffer_extend(out, end - at), text + at, end - at, upper);
		for (at = end; at < len && text[at] & 0x80;) {
			at += decode(text + at, len - at, &c);
			add_char(out, upper ? unicode_upper(c) : unicode_lower(c));
		}
	}
}

static void add_cased(struct buffer *out, const char *text, size_t len, struct casing *casing)
{
	size_t at = 0;

	if (casing->once && len) {
		uint32_t c;

		at = decode(text, len, &c);
		add_in_case(out, text, at, casing->once == 'u');
		casing->once = '\0';
	}
	if (casing->lasting)
		add_in_case(out, text + at, len - at, casing->lasting == 'U');
	else
		buffer_add(out, text + at, len - at);
}

static HOT void add_part(const struct substitution *s, const char *text, size_t len,
                         struct casing *casing)
{
	if (ENABLE_GNU_EXTENSIONS && s->changes_case)
		add_cased(&G.scratch, text, len, casing);
	else if (len)
		buffer_add(&G.scratch, text, len);
}

static HOT void add_replacement(const struct substitution *s, const struct regex_span *spans)
{
	struct casing casing = { 0 };

	for (const struct insertion *in = s->replacement; in; in = in->next) {
		add_part(s, in->text.data, in->text.len, &casing);
		if (is_digit(in->action)) {
			const struct regex_span *group = &spans[in->action - '0'];

			if (group->end != REGEX_UNSET)
				add_part(s, G.pattern.space.text + group->start,
				         group->end - group->start, &casing);
		} else if (in->action == 'l' || in->action == 'u') {
			casing.once = in->action;
		} else {
			casing = (struct casing){ in->action == 'E' ? '\0' : in->action, '\0' };
		}
	}
}

/* Put the scratch buffer in the place of the first `len` bytes of the pattern space. */
static void replace_front(size_t len)
{
	struct space *space = &G.pattern.space;

	if (ENABLE_FAST_PATHS && G.scratch.len <= len && G.scratch.len <= space->len - len) {
		/* It fits, and is less to copy than the rest is. */
		space->text += len - G.scratch.len;
		space->len -= len - G.scratch.len;
		copy_bytes(space->text, G.scratch.data, G.scratch.len);
	} else {
		buffer_add(&G.scratch, space->text + len, space->len - len);
		space_adopt(space, &G.scratch);
	}
}

static bool replace_matches(const struct command *command, const struct substitution *s)
{
	const struct space *space = &G.pattern.space;
	struct regex_span spans[REGEX_MAX_SPANS];
	size_t from = 0, copied = 0, previous_end = REGEX_UNSET;
	uint64_t count = 0;
	uint32_t c;

	G.scratch.len = 0;
	while (search(command, s->pattern, from, spans, debugging() ? REGEX_MAX_SPANS : s->spans)) {
		if (debugging() && !count)
			trace_match(spans);
		/* An empty match just after another match does not count. */
		if (spans->end != previous_end && ++count >= s->occurrence) {
			buffer_add(&G.scratch, space->text + copied, spans->start - copied);
			add_replacement(s, spans);
			copied = spans->end;
			if (!s->global)
				break;
		}
		from = previous_end = spans->end;
		if (from == space->len)
			break;
		if (spans->start == from)
			from += decode(space->text + from, space->len - from, &c);
	}
	if (!count || count < s->occurrence)
		return false;
	replace_front(copied);
	return true;
}

static void substitute(const struct command *command)
{
	const struct substitution *s = command->substitution;
	bool evaluates = ENABLE_EXEC && s->evaluate;

	if (follows(GNU_QUIRKS) && !s->pattern->regex && G.last_pattern &&
	    G.last_pattern->in_address) {
		G.at = command->place;
		check_groups(s, G.last_pattern->regex);
	}
	if (!replace_matches(command, s))
		return;
	G.replaced = true;
	if (evaluates && !s->print_first)
		evaluate_pattern();
	if (s->print)
		write_pattern(&G.output);
	if (evaluates && s->print_first)
		evaluate_pattern();
	if (ENABLE_WRITE_FILES && s->output)
		write_pattern(s->output);
}

static void translate(const struct translation *y)
{
	unsigned char *text = (unsigned char *)G.pattern.space.text;
	size_t len = G.pattern.space.len;
	uint32_t c;

	if (!ENABLE_UTF8 || y->bytewise) {
		for (size_t at = 0; at < len; at++)
			text[at] = y->bytes[text[at]];
		return;
	}
	buffer_reserve(fresh_scratch(), len);
	for (size_t at = 0; at < len;) {
		at += decode((char *)text + at, len - at, &c);
		add_char(&G.scratch, translate_char(y, c));
	}
	space_adopt(&G.pattern.space, &G.scratch);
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

/* g, G, h and H. */
static void copy_line(char name)
{
	bool to_hold = name == 'h' || name == 'H';
	struct line *to = to_hold ? &G.hold : &G.pattern;
	const struct line *from = to_hold ? &G.pattern : &G.hold;

	if (name == 'G' || name == 'H') {
		join(&to->space, from->space.text, from->space.len);
	} else {
		to->space.len = 0;
		space_add(&to->space, from->space.text, from->space.len);
	}
	to->unterminated = from->unterminated;
}

static void exchange(void)
{
	struct line pattern = G.pattern;

	G.pattern = G.hold;
	G.hold = pattern;
}

static enum outcome delete_first_line(void)
{
	struct space *space = &G.pattern.space;
	size_t len = first_line_len() + 1;

	if (len > space->len || (len == space->len && follows(EMPTYING_D_READS)))
		return NEXT_CYCLE;
	space->text += len;
	space->len -= len;
	return RESTART;
}

/* n and N. */
static enum outcome next_line(bool append)
{
	/* Print before looking for more input, which may be slow to come. */
	if (!append)
		autoprint();
	if (on_last_line())
		return append && follows(GNU_HABITS) ? END_SCRIPT : END_CYCLE;
	read_line(append);
	return CARRY_ON;
}

static enum outcome test_replaced(bool jump_if)
{
	bool replaced = G.replaced;

	G.replaced = false;
	return replaced == jump_if ? JUMP : CARRY_ON;
}

static enum outcome quit(const struct command *command)
{
	if (command->name == 'q') {
		autoprint();
		print_queue();
	}
	if (ENABLE_GNU_EXTENSIONS && command->number > 0 && !G.status)
		G.status = command->number & 0xff;
	return QUIT;
}

static enum outcome run_gnu_command(const struct command *command)
{
	switch (command->name) {
	case 'e':
		if (ENABLE_EXEC)
			run_e_command(command->text);
		break;
	case 'F':
		print_line(G.input_name, string_len(G.input_name));
		break;
	case 'Q':
		return quit(command);
	case 'R':
		enqueue_next_line(command);
		break;
	case 'T':
		return test_replaced(false);
	case 'W':
		if (ENABLE_WRITE_FILES)
			write_first_line(command->output);
		break;
	case 'z':
		G.pattern.space.len = 0;
		break;
	default:
		break;
	}
	return CARRY_ON;
}

/* The commands that only write. */
static enum outcome run_output_command(const struct command *command)
{
	switch (command->name) {
	case '=':
		print_line_number();
		break;
	case 'a':
	case 'r':
		if (ENABLE_GNU_EXTENSIONS && command->immediate)
			print_file(command->source);
		else
			enqueue(command, 0);
		break;
	case 'i':
		print_text(command->text);
		break;
	case 'l':
		list_pattern(follows(GNU_QUIRKS) && command->number >= 0 ? command->number
		                                                         : G.list_width);
		break;
	case 'p':
		write_pattern(&G.output);
		break;
	case 'P':
		write_first_line(&G.output);
		break;
	case 'w':
		if (ENABLE_WRITE_FILES)
			write_pattern(command->output);
		break;
	default:
		return ENABLE_GNU_EXTENSIONS ? run_gnu_command(command) : CARRY_ON;
	}
	return CARRY_ON;
}

static enum outcome run_command(const struct command *command)
{
	switch (command->name) {
	case '{':
	case '}':
	case ':':
		break;
	case 'b':
		return JUMP;
	case 't':
		return test_replaced(true);
	case 'c':
		if (command->range != RANGE_OPEN)
			print_text(command->text);
		return END_CYCLE;
	case 'd':
		return END_CYCLE;
	case 'D':
		return delete_first_line();
	case 'n':
	case 'N':
		return next_line(command->name == 'N');
	case 'q':
		return quit(command);
	case 'g':
	case 'G':
	case 'h':
	case 'H':
		copy_line(command->name);
		break;
	case 'x':
		exchange();
		break;
	case 's':
		substitute(command);
		break;
	case 'y':
		translate(command->translation);
		break;
	default:
		return run_output_command(command);
	}
	return CARRY_ON;
}

static enum outcome run_script(struct command *command)
{
	while (command) {
		enum outcome outcome;

		if (debugging())
			trace_command("COMMAND: ", command);
		if (!selects(command)) {
			command = command->name == '{' ? command->block_end : command->next;
			continue;
		}
		outcome = run_command(command);
		if (debugging() && outcome <= RESTART)
			trace_result(command->name);
		if (outcome > JUMP)
			return outcome;
		command = outcome == JUMP ? command->label->pointer : command->next;
	}
	return END_SCRIPT;
}

/* How much of some lines a command at the top level of the script would surely leave alone. */
static size_t untouched_prefix(const struct command *command, const char *text, size_t len)
{
	const struct pattern *gate = NULL;

	if (command->negated)
		return 0;
	if (command->first.kind == ADDRESS_LAST)
		return len;
	if (command->first.kind == ADDRESS_PATTERN)
		gate = command->first.pattern;
	else if (command->name == 's')
		gate = command->substitution->pattern;
	return gate ? regex_barren_prefix(gate->regex, text, len) : 0;
}

/* Add to the line just read the whole lines among the next `len` bytes. */
static void take_more_lines(size_t len)
{
	struct space *space = &G.pattern.space;
	size_t more =
		scan_last_byte(space->text + space->len, 0, len + 1, (unsigned char)line_end());

	space->len += more;
	reader_skip(G.input, more);
}

/*
 * The first command that may touch the line just read. Each looks ahead through the reader's
 * buffer once, and notes how long it will be idle. Lines for which all are idle pass as one.
 */
static struct command *first_busy_command(void)
{
	const struct space *line = &G.pattern.space;
	size_t ahead = reader_buffered(G.input);
	uint64_t line_start = reader_clock - line->len - 1,
		 all_idle_until = reader_clock + ahead - 1;

	for (struct command *c = G.script.commands; c; c = c->next) {
		/* The last byte is left out, as its line may be $. */
		if (c->idle_until < reader_clock)
			c->idle_until =
				line_start + untouched_prefix(c, line->text, line->len + ahead);
		if (c->idle_until < reader_clock || c->range == RANGE_OPEN)
			return c;
		if (c->idle_until < all_idle_until)
			all_idle_until = c->idle_until;
		if (c->name == '{')
			c = c->block_end;
	}
	take_more_lines((size_t)(all_idle_until - reader_clock));
	return NULL;
}

/* Where looking ahead does not pay, look seldom. */
static HOT struct command *start_of_cycle(void)
{
	enum { MAX_PAUSE = 256 };
	static unsigned misses, paused;
	struct command *busy;

	if (!ENABLE_FAST_PATHS || G.needs_every_cycle || debugging() || paused++ < misses / 4 ||
	    !reader_buffered(G.input))
		return G.script.commands;
	busy = first_busy_command();
	misses = busy != G.script.commands ? 0 : misses + (misses < MAX_PAUSE);
	paused = 0;
	return busy;
}

static void run_cycles(void)
{
	enum outcome outcome = CARRY_ON;

	while (outcome != QUIT && read_line(false)) {
		struct command *start = start_of_cycle();

		if (debugging())
			trace_input();
		while ((outcome = run_script(start)) == RESTART)
			start = G.script.commands;
		if (debugging() && outcome <= END_CYCLE)
			trace_line("END-OF-CYCLE:");
		if (outcome == END_SCRIPT)
			autoprint();
	}
}

/* What was written before a fatal error is still owed to its reader, unless it was an edit. */
static void clean_up(void)
{
	if (ENABLE_IN_PLACE)
		replace_abandon();
	writers_flush();
}

static int run(void)
{
	static char standard_input_name[] = "-";
	static char *only_standard_input[] = { standard_input_name, NULL };

	if (!*G.files && editing_in_place())
		die(EXIT_TROUBLE, "-i needs a file to edit", NULL);
	if (!*G.files)
		G.files = only_standard_input;
	G.output.writer = G.standard_output =
		writer_new(STDOUT_FILENO, "standard output", WRITER_LARGE);
	if (editing_in_place()) {
		G.output.writer = writer_new(-1, NULL, WRITER_LARGE);
		G.output.writer->divert = replace_write;
	}
	before_dying = clean_up;
	before_reading = prepare_to_read;
	G.input = &G.file;
	if (ENABLE_WRITE_FILES && !(follows(PSED) && G.script.opens_later))
		open_outputs();
	if (debugging())
		trace_script();
	run_cycles();
	close_input();
	if (editing_in_place())
		replace_finish();
	reader_give_back(&G.standard_input);
	writers_close();
	return G.status;
}

/* ---- The command line ---- */

/* Keys for the options that have no letter. */
#define DEBUG_KEY "\1"
#define FOLLOW_KEY "\2"
#define HELP_KEY "\3"
#define POSIX_KEY "\4"
#define SANDBOX_KEY "\5"
#define VERSION_KEY "\6"

enum { OPT_DEBUG = 1, OPT_FOLLOW, OPT_HELP, OPT_POSIX, OPT_SANDBOX, OPT_VERSION };

/* clang-format off */
static const char long_options[] =
	"bbinary\0" "ccopy\0" "eexpression\0" "ffile\0" "iin-place\0" "lline-length\0" "nquiet\0" "nsilent\0"
	"Eregexp-extended\0" "sseparate\0" "uunbuffered\0" "znull-data\0" "zzero-terminated\0"
	DEBUG_KEY "debug\0" FOLLOW_KEY "follow-symlinks\0" HELP_KEY "help\0" POSIX_KEY "posix\0"
	SANDBOX_KEY "sandbox\0" VERSION_KEY "version\0";

#define LONG(name) IF_LONG_OPTIONS(", --" name) "\n\t"

static const char sed_usage[] =
	"Usage: sed [-nE]" IF_IN_PLACE(" [-i[SUFFIX]]") " {[-e] SCRIPT | -f FILE} [FILE]..."
	IF_FULL_MESSAGES(
	"\nRun a script of editing commands on each line of the FILEs, or of standard input.\n\n"
	"  -e SCRIPT" LONG("expression=SCRIPT") "add to the script\n"
	"  -f FILE" LONG("file=FILE") "add the contents of FILE to the script\n"
	"  -n" LONG("quiet, --silent") "print only what the script asks for\n"
	"  -E" IF_GNU_EXTENSIONS(", -r") LONG("regexp-extended") "use extended regular expressions\n"
	IF_IN_PLACE(
	"  -i[SUFFIX]" LONG("in-place[=SUFFIX]") "replace each FILE, keeping the old as FILESUFFIX\n")
	IF_GNU_EXTENSIONS(
	IF_LIST_WRAP("  -l N" LONG("line-length=N") "wrap the output of l at N columns\n")
	"  -s" LONG("separate") "start afresh with each FILE\n"
	"  -u" LONG("unbuffered") "read no further than needed, and write at once\n"
	"  -z" LONG("null-data") "lines end in NUL\n")
	IF_LONG_OPTIONS(
	IF_DEBUG_TRACE("  --debug\n\tshow the script, and each step that it takes\n")
	"  --follow-symlinks\n\tedit what a link points to, not the link\n"
	"  --posix\n\trefuse GNU's extensions\n"
	"  --sandbox\n\trefuse the commands e, r, R, w and W\n"
	"  --help, --version\n")
	"\nThe manual page is sedbox(1).") "\n";

static const char version[] =
	"sed (sedbox) " SEDBOX_VERSION IF_GNU_EXTENSIONS(", compatible with GNU sed version 4.9") "\n";
/* clang-format on */

static const char *usage(void)
{
	if (follows(PSED))
		return "Usage: psed|s2p [-an] {[-e] SCRIPT | -f FILE} [FILE]...\n";
	if (follows(PLAN9))
		return "Usage: 9sed [-gln] {[-e] SCRIPT | -f FILE} [FILE]...\n";
	return sed_usage;
}

static _Noreturn void die_of_usage(void)
{
	(void)fd_write(STDERR_FILENO, usage(), string_len(usage())); /* the status says it too */
	_exit(EXIT_USAGE);
}

static struct piece *add_piece(const char *text, size_t len)
{
	struct piece *piece = xzalloc(sizeof *piece);

	piece->text = (struct text){ text, len };
	piece->number = G.last_piece ? G.last_piece->number : 0;
	piece->extended = G.extended;
	piece->posix = follows(GNU_QUIRKS) && G.posix;
	*(G.last_piece ? &G.last_piece->next : &G.pieces) = piece;
	return G.last_piece = piece;
}

static void add_expression(const char *text)
{
	add_piece(text, string_len(text))->number++;
}

static void add_script_file(const char *path)
{
	struct reader *reader = open_operand(path);
	struct buffer text;

	if (!reader)
		die(follows(ANY_SED) ? EXIT_TROUBLE : EXIT_USAGE, "cannot read %s: %m", path);
	text = reader_rest(reader);
	reader_close(&G.file);
	if (ENABLE_FULL_MESSAGES)
		textfile_normalize(&text, path);
	add_piece(text.data, text.len)->file = path;
}

static _Noreturn void refuse_option(const char *refusal, int key)
{
	const char option[] = { '-', (char)key, '\0' };

	die(EXIT_USAGE, refusal, option);
}

static void take_long_option(int key)
{
	if (key == OPT_HELP || key == OPT_VERSION)
		print_and_exit(key == OPT_HELP ? usage() : version);
	if (key == OPT_DEBUG && !ENABLE_DEBUG_TRACE)
		die(EXIT_USAGE, LACKS_SWITCH("DEBUG_TRACE"), "--debug");
	G.debug |= key == OPT_DEBUG;
	G.follow_links |= key == OPT_FOLLOW;
	G.posix |= key == OPT_POSIX;
	G.sandbox |= key == OPT_SANDBOX;
}

/* -b has nothing to do: files are always read as they are. */
static void take_gnu_option(int key, const char *value)
{
	if (!ENABLE_GNU_EXTENSIONS)
		refuse_option(LACKS_SWITCH("GNU_EXTENSIONS"), key);
	G.extended |= key == 'r';
	G.separate |= key == 's';
	G.unbuffered |= key == 'u';
	if (key == 'z')
		G.null_data = true;
	if (key == 'l') {
		if (!ENABLE_LIST_WRAP)
			refuse_option(LACKS_SWITCH("LIST_WRAP"), key);
		if ((G.list_width = leading_number(value)) < 0)
			die(EXIT_USAGE, "the width %s is too large", value);
	}
}

static void take_option(int key, const char *value)
{
	if (key == 'e') {
		add_expression(value);
	} else if (key == 'f') {
		add_script_file(value);
	} else if (key == 'n') {
		G.script.quiet = true;
	} else if (key == OPTION_BAD) {
		if (!follows(PLAN9)) /* which carries on after the warning */
			die_of_usage();
	} else if (follows(PSED)) {
		if (key != 'a')
			print_and_exit(usage());
		G.script.opens_later = true;
	} else if (follows(PLAN9)) {
		G.all_global |= key == 'g';
		G.unbuffered |= key == 'l';
	} else if (key == 'E') {
		G.extended = true;
	} else if (key == 'c') {
		if (!ENABLE_IN_PLACE_COPY)
			refuse_option(LACKS_SWITCH("IN_PLACE_COPY"), key);
		G.keep_inode = true;
	} else if (key == 'i') {
		if (!ENABLE_IN_PLACE)
			refuse_option(LACKS_SWITCH("IN_PLACE"), key);
		G.in_place = G.separate = true;
		G.backup_suffix = value;
	} else if (ENABLE_LONG_OPTIONS && key <= OPT_VERSION) {
		take_long_option(key);
	} else {
		take_gnu_option(key, value);
	}
}

static void read_environment(void)
{
	const char *columns = follows(GNU_QUIRKS) ? environment_value("COLS") : NULL;

	if (columns && leading_number(columns) > 1)
		G.list_width = leading_number(columns) - 1;
	if (follows(GNU_SED) && (G.posixly_correct = environment_value("POSIXLY_CORRECT")))
		G.dialect = GNU_CORRECT;
	/* psed works on bytes, as the Perl that s2p writes does. */
	G.utf8 = ENABLE_UTF8 && (follows(PLAN9) || (follows(ANY_SED) && environment_is_utf8()));
	if (in_utf8())
		unicode_init();
}

/* Read the options and the script. */
static void start(const char *name, enum dialect dialect, const char *letters, char **argv)
{
	struct options options;

	memset(&G, 0, sizeof G);
	message_prefix = name;
	G.dialect = dialect;
	G.last_output = &G.output;
	G.list_width = follows(PLAN9) ? 74 : 70;
	prepare_to_read(true); /* which gives the spaces their first, empty, text */
	reader_attach(&G.standard_input, STDIN_FILENO, "standard input");
	read_environment();
	options_start(&options, argv);
	options.letters = letters;
	options.long_names = ENABLE_LONG_OPTIONS && follows(ANY_SED) ? long_options : "";
	options.after_operands = follows(GNU_HABITS);
	for (int key; (key = option_next(&options)) != OPTIONS_END;)
		take_option(key, options.value);
	G.files = options.args;
	if (!G.pieces && !*G.files)
		die_of_usage();
	if (!G.pieces)
		add_expression(*G.files++);
	parse_script();
}

int sed_main(int argc, char **argv)
{
	(void)argc;
	start("sed", GNU_SED | POSIX_SED, "nEe:f:i::l:bcrsuz", argv);
	return run();
}

const struct script *psed_parse(const char *name, char **argv)
{
	start(name, PSED, "ne:f:ah", argv);
	return &G.script;
}

int psed_main(int argc, char **argv)
{
	(void)argc;
	psed_parse("psed", argv);
	return run();
}

int plan9_sed_main(int argc, char **argv)
{
	if (argc < 2)
		return 0;
	start("9sed", PLAN9, "ne:f:gl", argv);
	return run();
}
