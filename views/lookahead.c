/*
 * A line is dull if no regex matches it, no address has its number, and it is not the last. All
 * dull lines take the same way through the script, so one dry run tells what becomes of them, and
 * which regexes and numbers would end the stretch.
 */
#include "views/lookahead.h"

#include <string.h>

#include "libbb/chars.h"
#include "regex/sieve.h"

enum {
	WATCHES = 4,       /* the last serves all the regexes that find the others taken */
	MAX_JUMPS = 16,    /* in a dry run, as a script may loop */
	WORTHWHILE = 64,   /* bytes passed */
	LONG_LINE = 8192,  /* after one, a look would mostly sieve a line that is not yet whole */
	MAX_SETBACKS = 255 /* each fourth lengthens the pause between tries by a line */
};

#define NEVER UINT64_MAX

/* A sieve, and how far it has got through the reader's bytes, so that none is scanned twice. */
struct watch {
	const char *clear_until;
	struct sieve sieve;
};

static struct {
	uint64_t last_number; /* that matters to the script */
	unsigned watches_taken;
	unsigned setbacks;
	struct watch watches[WATCHES];
} A;

/* The stretch of dull lines, as a dry run narrows it. */
struct stretch {
	const struct reader *in; /* at whose next byte it starts */
	const char *start, *limit;
	uint64_t first_line, busy_line;
	const struct translation *translation; /* of what is printed, or NULL */
	char delimiter;
	bool holds; /* h takes each line, so the last must be left to the script */
};

static void note_numbers(const struct address *address)
{
	/* An address that has no number is due at 0. */
	uint64_t number = address->kind > ADDRESS_LINE ? NEVER : address->due;

	if (number > A.last_number)
		A.last_number = number;
}

void lookahead_reset(void)
{
	memset(&A, 0, sizeof A);
}

void lookahead_note(struct command *c)
{
	if (c->first.kind == ADDRESS_LINE && !c->last.kind && !c->negated && c->name != '{')
		c->only_line = (unsigned)c->first.line;
	note_numbers(&c->first);
	note_numbers(&c->last);
	if (c->name == '=')
		A.last_number = NEVER;
}

void lookahead_forget(void)
{
	for (size_t i = 0; i < WATCHES; i++)
		A.watches[i].clear_until = NULL;
}

/* NULL if there is no quick way to rule the regex out. */
static struct watch *new_watch(const struct sieve *sieve)
{
	struct watch *watch = A.watches + A.watches_taken;

	if (A.watches_taken < WATCHES - 1) {
		if (sieve_is_empty(sieve))
			return NULL;
		watch->sieve = *sieve;
		A.watches_taken++;
	} else {
		if (!sieve->width)
			return NULL;
		sieve_merge(&watch->sieve, sieve);
	}
	watch->clear_until = NULL;
	return watch;
}

/* How far a reader's bytes are clear of a pattern's matches, up to a limit. */
static const char *clear_of(struct pattern *pattern, const struct reader *in, const char *limit)
{
	struct watch *watch = pattern->watch;

	if (!watch && !(watch = pattern->watch = new_watch(regex_sieve(pattern->regex))))
		return in->next;
	if ((uintptr_t)watch->clear_until < (uintptr_t)in->next) { /* or it is NULL */
		const char *found = sieve_find(&watch->sieve, in->next, in->end);

		watch->clear_until = found ? found : in->end;
	}
	return watch->clear_until < limit ? watch->clear_until : limit;
}

/* The stretch itself is not handed on, so that it can stay in registers. */
static FOLDED void end_before_match(struct stretch *s, struct pattern *pattern)
{
	s->limit = clear_of(pattern, s->in, s->limit);
}

/* Whether a dull line is selected: only by the lack of an address, or by a range that is open. */
static bool selects(struct stretch *s, const struct command *c)
{
	bool open = c->range == RANGE_OPEN;
	const struct address *next = open ? &c->last : &c->first;
	bool spent = next->kind == ADDRESS_LINE && next->line < s->first_line &&
	             (!c->last.kind || c->range == RANGE_CLOSED);

	if (next->kind == ADDRESS_PATTERN)
		end_before_match(s, next->pattern);
	else if (next->kind >= ADDRESS_LINE && !spent && next->due < s->busy_line)
		s->busy_line = next->due;
	return (open || !c->first.kind) != c->negated;
}

/* Only BusyBox lets a script run with a label missing. */
static FOLDED bool has_target(const struct command *jump)
{
	return !ENABLE_BUSYBOX_LENIENT || jump->label->pointer;
}

/* How many times a dull line is printed. Twice stands for anything else that may happen. */
static unsigned dry_run(struct stretch *s, const struct script *script)
{
	enum { BUSY = 2 };
	unsigned prints = 0, jumps = 0;

	for (const struct command *c = script->commands, *next; c; c = next) {
		next = c->next;
		if (s->limit == s->start)
			return BUSY;
		if (!selects(s, c))
			next = c->argument == BLOCK_START ? *c->block_end : next;
		else if (c->name == 's')
			end_before_match(s, c->substitution->pattern);
		else if (c->name == 'd')
			return prints;
		else if (c->name == 'h')
			s->holds = true;
		else if (c->name == 'p')
			prints++;
		else if (c->name == 'b' && has_target(c) && jumps++ < MAX_JUMPS)
			next = jump_target(c);
		else if (c->name == 'y' && !c->next && !prints &&
		         translation_spares(c->translation, s->delimiter))
			s->translation = c->translation;
		else if (c->name != '{' && c->name != 't')
			return BUSY;
	}
	return script->quiet ? prints : prints + 1;
}

/* Whether a match or a number ends the stretch, let it end a line sooner. */
static void leave_last_line(struct stretch *s)
{
	s->limit = scan_last_byte(s->start, s->limit, (unsigned char)s->delimiter, 0);
	s->busy_line--;
}

/* Where the whole lines end, if the first is not busy. They are counted only if that matters. */
static const char *end_of_lines(const struct stretch *s, uint64_t *line_number)
{
	const char *at = s->start, *limit = s->limit, *found;
	unsigned char delimiter = (unsigned char)s->delimiter;
	/* If this wraps, the stretch only ends sooner than it need. */
	size_t count = 0, most = (size_t)(s->busy_line - s->first_line);

	if (s->first_line > A.last_number) {
		found = scan_last_byte(at, limit, delimiter, 0);
		return found == limit ? at : found + 1;
	}
	while ((found = scan_byte(at, limit, delimiter)) != limit) {
		at = found + 1;
		if (++count == most)
			break;
	}
	*line_number += count;
	return at;
}

unsigned lookahead_pass(const struct script *script, struct reader *in, struct output *out,
                        uint64_t *line_number, size_t last_len)
{
	struct stretch s = {
		.in = in,
		.start = in->next,
		.limit = in->end - 1, /* the last byte's line may be the last */
		.first_line = *line_number + 1,
		.busy_line = NEVER,
		.translation = NULL,
		.delimiter = out->delimiter,
		.holds = false,
	};
	size_t prints, len = 0;

	if (s.start == in->end || (HAS_SMALL_CORE && last_len >= LONG_LINE))
		return 0;
	if ((prints = dry_run(&s, script)) <= 1 && s.busy_line > s.first_line + s.holds) {
		if (s.holds)
			leave_last_line(&s);
		len = (size_t)(end_of_lines(&s, line_number) - s.start);
	}
	if (len) {
		if (s.translation)
			translate_bytes(s.translation->bytes, in->next, len);
		in->next += len;
		if (prints)
			output_line(out, s.start, len - 1, false);
	}
	A.setbacks = len >= WORTHWHILE ? A.setbacks / 2 : A.setbacks + (A.setbacks < MAX_SETBACKS);
	return A.setbacks / 4;
}
