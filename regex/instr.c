#include "regex/instr.h"

NOINLINE bool may_take(const struct instr *in, char byte)
{
	return may_take_inline(in, byte);
}

bool takes_stray(const struct instr *in)
{
	return in->op == OP_BYTE ? in->is_stray : !is_utf8(charset_numbered(in->arg)->flags);
}

NOINLINE size_t take_character(const struct instr *in, const char *at, const char *end)
{
	if (at == end)
		return 0;
	return in->op == OP_BYTE || !ENABLE_UTF8 ? may_take(in, *at)
	                                         : charset_take(charset_numbered(in->arg), at, end);
}

NOINLINE const struct instr *next_unavoidable(const struct instr *in)
{
	if (in->op != OP_FORK || in->arg < 0)
		return in + 1;
	in += in->arg;
	return in[-1].op == OP_JUMP ? in - 1 + in[-1].arg : in; /* the end of the first branch */
}

void open_spans(struct regex_span *groups, const struct instr *open, const char *at)
{
	unsigned left = groups_in(open) & ~(1U << UNNUMBERED_PART);

	for (struct regex_span *group = groups; (left >>= 1); group++)
		if (left & 1)
			*group = (struct regex_span){ 0 };
	if (open->part != UNNUMBERED_PART)
		groups[open->part - 1].start = at;
}
