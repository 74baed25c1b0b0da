#include "views/trace.h"

#include "libbb/chars.h"
#include "libbb/escape.h"
#include "libbb/utf8.h"

static struct {
	struct writer *writer;
	struct buffer line;
	int depth; /* of blocks */
} T;

static void add(const char *string)
{
	buffer_add_string(&T.line, string);
}

static NOINLINE void add_byte(int byte)
{
	buffer_add_byte(&T.line, byte);
}

static FOLDED void add_if(bool condition, int byte)
{
	if (condition)
		add_byte(byte);
}

static void add_number(const char *before, uint64_t number)
{
	add(before);
	buffer_add_number(&T.line, number);
}

static void end_line(const char *end)
{
	add(end);
	add_byte('\n');
	writer_put(T.writer, T.line.data, T.line.len);
	T.line.len = 0;
}

/* As l would, but an octal escape has an o. */
static void add_escaped(const char *text, size_t len, char quoted)
{
	for (; len; len--, text++) {
		const char *name = *text == '\b' ? "\\010" : escape_name((unsigned char)*text);

		if (is_digit(name[1])) {
			add("\\o");
			name++;
		} else if (*text == '\\' || *text == quoted) {
			add_byte('\\');
		}
		add(name);
	}
}

static void show_space(const char *heading, const struct space *space)
{
	add(heading);
	add_escaped(space->text, space->len, '\\');
	end_line("");
}

static void add_pattern(const struct pattern *pattern)
{
	add_byte('/');
	add_escaped(pattern->source->data, pattern->source->len, '/');
	add_byte('/');
}

static void add_address(const struct address *address)
{
	if (address->kind == ADDRESS_PATTERN) {
		add_pattern(address->pattern);
		add_if(address->pattern->flags & REGEX_ICASE, 'I');
		add_if(address->pattern->flags & REGEX_MULTILINE, 'M');
	}
	add_if(address->kind == ADDRESS_LAST, '$');
	if (address->kind == ADDRESS_LINE || address->kind == ADDRESS_STEP)
		add_number("", address->line);
	if (address->kind >= ADDRESS_STEP)
		add_number(address->kind == ADDRESS_PLUS ? "+" : "~", address->step);
}

static void add_substitution(const struct substitution *s)
{
	add_pattern(s->pattern);
	for (const struct insertion *in = s->replacement.first; in; in = in->next) {
		buffer_add(&T.line, in->text.data, in->text.len);
		if (in->action == '0') {
			add_byte('&');
		} else if (in->action) {
			add_byte('\\');
			add_byte(in->action);
		}
	}
	add_byte('/');
	add_if(s->pattern->flags & REGEX_ICASE, 'i');
	add_if(s->pattern->flags & REGEX_MULTILINE, 'm');
	add_if(s->replacement.global, 'g');
	add_if(s->evaluation, 'e');
	add_if(s->print, 'p');
	if (s->replacement.occurrence)
		add_number("", s->replacement.occurrence);
	if (s->output) {
		add_byte('w');
		add(s->output->name);
	}
}

/* In bytes, GNU shows its table: the bytes that change, in order. */
static void add_translation_side(const struct translation *y, bool source)
{
	for (size_t at = 0; ENABLE_UTF8 && at < y->pairs.len; at += sizeof(struct char_pair)) {
		const struct char_pair *pair = translation_pair(y, at);

		utf8_add(&T.line, source ? pair->from : pair->to);
	}
	for (unsigned c = 0; !y->pairs.len && c < sizeof y->bytes; c++)
		if (y->bytes[c] != c)
			add_byte(source ? (int)c : y->bytes[c]);
	add_byte('/');
}

static void add_argument(const struct command *command)
{
	enum argument kind = command->argument;

	if (kind == TEXT || kind == SHELL_COMMAND) {
		add_byte(kind == TEXT ? '\\' : ' ');
		buffer_add(&T.line, command->text.data, command->text.len);
	} else if (kind == LABEL || kind == TARGET) {
		add_if(kind == TARGET && command->label->len, ' ');
		add(command->label->text);
	} else if (kind == FILE_TO_READ) {
		add_byte(' ');
		add(command->source->text);
	} else if (kind == FILE_TO_WRITE) {
		add(command->output->name);
	} else if (kind == NUMBER && command->number >= 0) {
		add_number(" ", (uint64_t)command->number);
	} else if (kind == SUBSTITUTION) {
		add_substitution(command->substitution);
	} else if (kind == TRANSLATION) {
		add_byte('/');
		add_translation_side(command->translation, true);
		add_translation_side(command->translation, false);
	}
}

static void show_command(const char *heading, const struct command *command)
{
	add(heading);
	if (command->argument == BLOCK_END)
		T.depth--;
	for (int i = 0; i < T.depth; i++)
		add("  ");
	if (command->argument == BLOCK_START)
		T.depth++;
	add_address(&command->first);
	add_if(command->last.kind, ',');
	add_address(&command->last);
	add_if(command->negated, '!');
	add_if(command->first.kind, ' ');
	add_byte(command->name);
	add_argument(command);
	end_line("");
}

void trace_script(const struct script *script, struct writer *writer)
{
	T.writer = writer;
	T.depth = 0;
	end_line("SED PROGRAM:");
	for (const struct command *command = script->commands; command; command = command->next)
		show_command("  ", command);
}

void trace_input(const struct input *in, uint64_t line_number, const struct space *pattern)
{
	add("INPUT:   '");
	add(in->reader == &in->standard ? "STDIN" : in->name);
	add_number("' line ", line_number);
	end_line("");
	show_space("PATTERN: ", pattern);
}

void trace_command(const struct command *command)
{
	show_command("COMMAND: ", command);
}

NOINLINE void trace_match(struct regex *re, const struct space *pattern)
{
	struct regex_search search;
	const struct regex_span *span = search.spans;

	search.text = pattern->text;
	search.end = pattern->text + pattern->len;
	search.wanted = REGEX_MAX_SPANS;
	if (regex_search(re, &search, search.text) != REGEX_MATCH)
		return;
	search.spans[regex_groups(re) + 1].end = NULL;
	end_line("MATCHED REGEX REGISTERS");
	for (unsigned i = 0; span->end; i++, span++) {
		add_number("  regex[", i);
		add_number("] = ", (size_t)(span->start - search.text));
		add_number("-", (size_t)(span->end - search.text));
		add(" '");
		buffer_add(&T.line, span->start, (size_t)(span->end - span->start));
		end_line("'");
	}
}

/* GNU picks these by no rule: after g it shows only the space that did not change. */
void trace_result(const struct command *command, const struct space *pattern,
                  const struct space *hold)
{
	if (is_one_of("sDGnNxyz", command->name))
		show_space("PATTERN: ", pattern);
	if (is_one_of("ghHx", command->name))
		show_space("HOLD:    ", hold);
}

void trace_end_of_cycle(void)
{
	end_line("END-OF-CYCLE:");
}
