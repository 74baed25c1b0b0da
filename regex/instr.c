#include "regex/instr.h"

NOINLINE bool may_take(const struct instr *in, char byte)
{
	return in->op == OP_BYTE
	               ? takes_byte(in, byte)
	               : charset_numbered(in->arg)->bytes[(unsigned char)byte] != NOT_MEMBER;
}

size_t take_character(const struct instr *in, const char *at, const char *end)
{
	if (at == end)
		return 0;
	return in->op == OP_BYTE || !ENABLE_UTF8 ? may_take(in, *at)
	                                         : charset_take(charset_numbered(in->arg), at, end);
}

const struct instr *after_character(const struct instr *in, const char *character, size_t size)
{
	const char *end = character + size;

	if (!ENABLE_UTF8)
		return may_take(in, *character) ? after_taking(in) : NULL;
	if (in->op != OP_BYTE)
		return take_character(in, character, end) ? after_taking(in) : NULL;
	for (; character != end; character++, in++)
		if (in->op != OP_BYTE || !takes_byte(in, *character))
			return NULL;
	return in;
}

NOINLINE const struct instr *next_unavoidable(const struct instr *in)
{
	if (in->op != OP_FORK || in->arg < 0)
		return in + 1;
	in += in->arg;
	return in[-1].op == OP_JUMP ? in - 1 + in[-1].arg : in; /* the end of the first branch */
}
